//! A gateway of a test's own: a temporary data folder and a server on free loopback ports.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::sync::Mutex;
use std::thread;

use tempfile::TempDir;

use super::Builder;
use super::deployment::Deployment;
use super::process::{Finished, Process, eppgate, run};
use super::shortcuts::folder_in_memory;

const LOG_LINES_SHOWN: usize = 60;

/// A gateway must pass `eppgate audit` when it is dropped. If the test has failed, the gateway
/// shows its log instead.
pub struct Gateway {
    // Fields are dropped in order, so the server ends before its store and its folder go.
    server: Mutex<Option<Server>>,
    pub(super) deployment: Deployment,
    folder: TempDir,
    flags: Vec<String>,
    /// Whether the store is a copy of the template, to which accounts are added as rows.
    pub(super) takes_shortcuts: bool,
}

struct Server {
    process: Process,
    listeners: HashMap<String, String>,
}

impl Gateway {
    pub fn builder() -> Builder {
        Builder::default()
    }

    pub(super) fn new(deployment: Deployment, folder: TempDir, flags: Vec<String>) -> Self {
        Self {
            server: Mutex::default(),
            deployment,
            folder,
            flags,
            takes_shortcuts: false,
        }
    }

    /// Starts a gateway with the default configuration.
    pub fn start() -> Self {
        Self::builder().start()
    }

    /// Starts a gateway with the default configuration. See [`Builder::without_shortcuts`].
    pub fn without_shortcuts() -> Self {
        Self::builder().without_shortcuts().start()
    }

    /// Starts a second server on the same store, with a data folder of its own.
    pub fn another_node(&self) -> Self {
        assert!(
            self.database().is_some(),
            "nodes need PostgreSQL: use .ci/postgres"
        );
        let node = Self::new(
            self.deployment.clone(),
            folder_in_memory(),
            self.flags.clone(),
        );
        fs::create_dir(node.data()).unwrap();
        fs::copy(
            self.data().join("eppgate.toml"),
            node.data().join("eppgate.toml"),
        )
        .unwrap();
        node.serve();
        node
    }

    /// Starts the server on the data as it is, and waits until it is ready.
    pub fn serve(&self) {
        self.serve_by(self.command(&["serve"]));
    }

    pub(super) fn serve_by(&self, mut command: Command) {
        command
            .args(&self.flags)
            .arg("--trace-epp")
            .arg(self.path("trace"));
        for listener in ["--http", "--tcp", "--smtp"] {
            if !self.flags.iter().any(|flag| flag == listener) {
                command.args([listener, "127.0.0.1:0"]);
            }
        }
        command.env("EPPGATE_LOG", "debug");
        let log = File::options()
            .create(true)
            .append(true)
            .open(self.path("log"));
        command.stderr(log.unwrap());
        let process = Process::spawn(&mut command);
        let lines = process.lines_until(|line| line == "ready");
        let listeners = lines
            .iter()
            .filter_map(|line| line.strip_prefix("listening ")?.split_once(' '))
            .map(|(name, address)| (name.to_owned(), address.to_owned()))
            .collect();
        *self.server.lock().unwrap() = Some(Server { process, listeners });
    }

    /// Ends the server with SIGKILL. The data stays.
    pub fn kill(&self) {
        drop(self.take_server());
    }

    /// Ends the server with SIGTERM. The data stays.
    pub fn stop(&self) {
        self.signal("TERM");
        self.await_end();
    }

    /// Sends the server a signal, such as `STOP`.
    pub fn signal(&self, name: &str) {
        self.with_process(|process| process.signal(name));
    }

    pub fn restart(&self) {
        self.stop();
        self.serve();
    }

    /// Waits for the end of a server that has been sent a signal.
    pub fn await_end(&self) {
        let status = self.take_server().process.wait();
        assert!(status.success(), "the server ended with {status}");
    }

    pub(super) fn process_id(&self) -> String {
        self.with_process(Process::id)
    }

    fn with_process<T>(&self, action: impl FnOnce(&Process) -> T) -> T {
        let server = self.server.lock().unwrap();
        action(&server.as_ref().expect("the server is not running").process)
    }

    fn take_server(&self) -> Server {
        let server = self.server.lock().unwrap().take();
        server.expect("the server is not running")
    }

    /// Returns `HOST:PORT` of the listener with this name, if it is open.
    pub fn listener(&self, name: &str) -> Option<String> {
        let server = self.server.lock().unwrap();
        server.as_ref()?.listeners.get(name).cloned()
    }

    pub fn address(&self, listener: &str) -> String {
        self.listener(listener)
            .unwrap_or_else(|| panic!("no {listener} listener is open"))
    }

    /// Runs a subcommand on this gateway's data. A subcommand of the registry runs on the data of
    /// the eppgate that has the registry.
    pub fn run(&self, arguments: &[&str]) -> Finished {
        self.run_with_input(arguments, "")
    }

    pub fn run_with_input(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Finished {
        let run_here = |arguments: &[&str]| run(&mut self.command(arguments), input.as_ref());
        match (arguments, self.deployment.second()) {
            (["registry" | "registrar", ..], Some(second)) => {
                second.run_with_input(arguments, input.as_ref())
            }
            (["clock", "advance", ..], Some(second)) => {
                // The gateway goes first, so that it gets no news from its future.
                let finished = run_here(arguments);
                if finished.code == Some(0) {
                    second.run(arguments).success();
                    run_here(&["clock", "advance", "0s"]).success();
                }
                finished
            }
            _ => run_here(arguments),
        }
    }

    /// Runs `eppgate send` against the HTTP listener.
    pub fn send_files(&self, files: &[&str]) -> Finished {
        let url = format!("http://{}/payload", self.address("http"));
        self.run(&[&["send", "--url", &url], files].concat())
    }

    pub(super) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = eppgate(arguments);
        command.arg("--data").arg(self.data());
        command
    }

    pub fn data(&self) -> PathBuf {
        self.path("data")
    }

    /// Returns a path beside the data folder that lasts as long as the gateway.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes a file beside the data folder and returns its path.
    pub fn file(&self, name: &str, content: impl ToString) -> String {
        fs::write(self.path(name), content.to_string()).unwrap();
        self.path(name).to_str().unwrap().to_owned()
    }

    /// Returns the standard error of every server that has run.
    pub fn log(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.path("log")).unwrap_or_default()).into_owned()
    }
}

impl Drop for Gateway {
    fn drop(&mut self) {
        let log = self.log();
        let lines: Vec<_> = log.lines().collect();
        // The test runner shows this only if the test fails, which the audit below may yet cause.
        let last_lines = lines[lines.len().saturating_sub(LOG_LINES_SHOWN)..].join("\n");
        eprintln!("--- the end of the server's log ---\n{last_lines}");
        if !thread::panicking() {
            assert!(!log.contains("panicked at"), "the server panicked");
            let audit = self.run(&["audit"]);
            if log.is_empty() && audit.code != Some(0) {
                // A gateway that never served may have no store to audit.
                audit.assert_failure("there is no store");
            } else {
                audit.success();
            }
            self.keep_frames();
        }
    }
}
