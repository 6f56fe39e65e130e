//! A gateway of a test's own: a temporary data folder and a server on free loopback ports.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::sync::Mutex;
use std::thread;

use tempfile::TempDir;

use super::Database;
use super::deployment::{Deployment, Place};
use super::process::{Finished, Process, eppgate, run};
use super::shortcuts::folder_in_memory;

const LOG_LINES_SHOWN: usize = 60;

#[derive(Default)]
pub struct Builder {
    registry_settings: String,
    tables: String,
    flags: Vec<String>,
    /// Where the test insists on having its registry.
    place: Option<Place>,
    has_epp_listener: bool,
    needs_sqlite: bool,
    refuses_shortcuts: bool,
}

impl Builder {
    /// Keeps the store in the data folder in every test run. The test says why.
    pub fn sqlite(self) -> Self {
        Self {
            needs_sqlite: true,
            ..self
        }
    }

    /// Keeps the data on the disk, lets the program make its store, and has it hash passwords at
    /// their real cost. This is for tests of the disk, of passwords and of the server's memory.
    pub fn without_shortcuts(self) -> Self {
        Self {
            refuses_shortcuts: true,
            ..self
        }
    }

    /// Embeds the registry in every test run. The test says why.
    pub fn embedded(self) -> Self {
        Self {
            place: Some(Place::Embedded),
            ..self
        }
    }

    /// Puts the registry into a second eppgate in every test run.
    pub fn second_server(self) -> Self {
        Self {
            place: Some(Place::SecondServer),
            ..self
        }
    }

    /// Opens the registry to outside registrars.
    pub fn epp(self) -> Self {
        Self {
            has_epp_listener: true,
            ..self
        }
    }

    /// Adds settings to the `[[registry]]` table of `dotShop`.
    pub fn registry(mut self, settings: &str) -> Self {
        self.registry_settings += &format!("{settings}\n");
        self
    }

    /// Adds whole tables to the configuration file.
    pub fn configuration(mut self, tables: &str) -> Self {
        self.tables += &format!("{tables}\n");
        self
    }

    /// Adds arguments to `eppgate serve`.
    pub fn flags(mut self, flags: &[&str]) -> Self {
        self.flags.extend(flags.iter().map(|&flag| flag.to_owned()));
        self
    }

    pub fn start(self) -> Gateway {
        let allows_shortcuts = !self.refuses_shortcuts;
        let mut gateway = self.stopped();
        if allows_shortcuts && gateway.database().is_none() {
            gateway.takes_shortcuts = true;
            gateway.copy_template();
        }
        gateway.serve();
        gateway
    }

    /// Builds a gateway that has no store yet, and whose server has yet to run.
    pub fn stopped(mut self) -> Gateway {
        let is_configured = [&self.registry_settings, &self.tables]
            .iter()
            .any(|text| text.contains("[registry.remote]"));
        let place = self.place.or(is_configured.then_some(Place::Configured));
        let place = place.unwrap_or_else(Place::from_environment);
        if self.has_epp_listener && place != Place::SecondServer {
            self = self.flags(&["--epp", "127.0.0.1:0"]);
        }
        let is_sandbox = self.flags.iter().any(|flag| flag == "--sandbox");
        let database = if self.needs_sqlite {
            None
        } else {
            Database::from_environment()
        };
        let folder = if self.refuses_shortcuts {
            tempfile::tempdir().unwrap()
        } else {
            folder_in_memory()
        };
        let gateway = Gateway {
            server: Mutex::default(),
            deployment: Deployment::new(database, place, &self.registry_settings, is_sandbox),
            folder,
            flags: self.flags,
            takes_shortcuts: false,
        };
        if let Some(text) = gateway
            .deployment
            .configuration(&self.registry_settings, &self.tables)
        {
            fs::create_dir(gateway.data()).unwrap();
            fs::write(gateway.data().join("eppgate.toml"), text).unwrap();
        }
        gateway
    }
}

/// When dropped, it must pass `eppgate audit`; if the test has failed, it shows its log instead.
pub struct Gateway {
    // Dropped in this order: the server before what it stands on.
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

    /// A running gateway with the default configuration.
    pub fn start() -> Self {
        Self::builder().start()
    }

    /// A running gateway with the default configuration. See [`Builder::without_shortcuts`].
    pub fn without_shortcuts() -> Self {
        Self::builder().without_shortcuts().start()
    }

    /// A second running server on the same store, with a data folder of its own.
    pub fn another_node(&self) -> Self {
        assert!(
            self.database().is_some(),
            "nodes need PostgreSQL: use .ci/postgres"
        );
        let node = Self {
            server: Mutex::default(),
            deployment: self.deployment.clone(),
            folder: folder_in_memory(),
            flags: self.flags.clone(),
            takes_shortcuts: false,
        };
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
        command.stderr(
            File::options()
                .create(true)
                .append(true)
                .open(self.path("log"))
                .unwrap(),
        );
        let process = Process::spawn(&mut command);
        let lines = process.lines_until(|line| line == "ready");
        let listeners = (lines.iter())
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
        self.server
            .lock()
            .unwrap()
            .as_ref()
            .unwrap()
            .process
            .signal(name);
    }

    pub fn restart(&self) {
        self.stop();
        self.serve();
    }

    /// Waits for a server that has had its signal.
    pub fn await_end(&self) {
        let status = self.take_server().process.wait();
        assert!(status.success(), "the server ended with {status}");
    }

    pub(super) fn process_id(&self) -> String {
        self.server
            .lock()
            .unwrap()
            .as_ref()
            .expect("the server is not running")
            .process
            .id()
    }

    fn take_server(&self) -> Server {
        let server = self.server.lock().unwrap().take();
        server.expect("the server is not running")
    }

    /// `HOST:PORT` of the listener with this name, if it is open.
    pub fn listener(&self, name: &str) -> Option<String> {
        self.server
            .lock()
            .unwrap()
            .as_ref()?
            .listeners
            .get(name)
            .cloned()
    }

    pub fn address(&self, listener: &str) -> String {
        self.listener(listener)
            .unwrap_or_else(|| panic!("no {listener} listener is open"))
    }

    /// Runs a subcommand on this gateway's data or, if it is a registry's, where the registry is.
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

    /// A place beside the data folder that lasts as long as the gateway.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Writes a file beside the data folder and returns its path.
    pub fn file(&self, name: &str, content: impl ToString) -> String {
        fs::write(self.path(name), content.to_string()).unwrap();
        self.path(name).to_str().unwrap().to_owned()
    }

    /// The standard error of every server that has run.
    pub fn log(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.path("log")).unwrap_or_default()).into_owned()
    }
}

impl Drop for Gateway {
    fn drop(&mut self) {
        let log = self.log();
        let lines: Vec<_> = log.lines().collect();
        // The test runner shows this only if the test fails, be it in the audit below.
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
