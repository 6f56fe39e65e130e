//! Child processes: those that run to their end, and those that serve until they are stopped.

use std::io::{BufRead, BufReader, Seek, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use super::{PATIENCE, wait_for};

/// Returns a command that runs the program under test with these arguments.
pub fn eppgate(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_eppgate"));
    command.args(arguments);
    command
}

/// Runs `command` to its end with `input` on its standard input.
pub fn run(command: &mut Command, input: &[u8]) -> Finished {
    let mut stdin = tempfile::tempfile().unwrap();
    stdin.write_all(input).unwrap();
    stdin.rewind().unwrap();
    let output = command.stdin(stdin).output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    Finished {
        command: format!("{command:?}"),
        code: output.status.code(),
        stdout: text(&output.stdout),
        stderr: text(&output.stderr),
    }
}

/// The exit code and output of a command.
pub struct Finished {
    command: String,
    /// The exit code, unless a signal ended the command.
    pub code: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Finished {
    /// Asserts that the command exited with 0, and returns its standard output.
    #[track_caller]
    pub fn success(self) -> String {
        let Self {
            command,
            code,
            stdout,
            stderr,
        } = self;
        assert_eq!(code, Some(0), "{command} failed:\n{stdout}{stderr}");
        stdout
    }

    /// Asserts that the command failed without a panic, and that its output names `cause`.
    #[track_caller]
    pub fn assert_failure(&self, cause: &str) -> &Self {
        let Self {
            command,
            code,
            stdout,
            stderr,
        } = self;
        let output = format!("{stdout}{stderr}");
        assert!(
            !matches!(code, None | Some(0 | 101)),
            "{command} gave {code:?}:\n{output}"
        );
        assert!(
            output.contains(cause),
            "{command} does not name {cause:?}:\n{output}"
        );
        self
    }

    #[track_caller]
    pub fn assert_hides(&self, secret: &str) {
        let Self { stdout, stderr, .. } = self;
        assert!(
            !stdout.contains(secret) && !stderr.contains(secret),
            "{stdout}{stderr}"
        );
    }
}

/// A running child, which is killed and reaped when this is dropped.
pub struct Process {
    child: Child,
    lines: Receiver<String>,
}

impl Process {
    pub fn spawn(command: &mut Command) -> Self {
        let mut child = command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            for line in stdout.lines().map_while(Result::ok) {
                if sender.send(line).is_err() {
                    break;
                }
            }
        });
        Self { child, lines }
    }

    /// Reads standard output up to and including the first line that `is_last` accepts.
    #[track_caller]
    pub fn lines_until(&self, is_last: impl Fn(&str) -> bool) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        while !lines.last().is_some_and(|line| is_last(line)) {
            match self.lines.recv_timeout(PATIENCE) {
                Ok(line) => lines.push(line),
                Err(error) => panic!("the awaited line did not come ({error}) after {lines:#?}"),
            }
        }
        lines
    }

    pub fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        run(Command::new("sh").args(["-c", &kill]), b"").success();
    }

    /// Sends SIGTERM and waits for the end.
    pub fn terminate(self) -> ExitStatus {
        self.signal("TERM");
        self.wait()
    }

    pub fn id(&self) -> String {
        self.child.id().to_string()
    }

    pub fn wait(mut self) -> ExitStatus {
        wait_for("the process to end", || self.child.try_wait().unwrap())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both calls fail only if the child has ended already.
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
