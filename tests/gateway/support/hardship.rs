//! Limits that the system puts on a running server, and the memory that the server takes.

use std::fs;
use std::process::Command;

use super::Gateway;
use super::process::run;

impl Gateway {
    /// Starts a server in which a write beyond the limit on file sizes fails, as on a full disk,
    /// and does not end the process.
    pub fn serve_on_a_small_disk(&self) {
        let server = self.command(&["serve"]);
        let mut shell = Command::new("sh");
        shell.args(["-c", r#"trap '' XFSZ; exec "$0" "$@""#]);
        shell.arg(server.get_program()).args(server.get_args());
        self.serve_by(shell);
    }

    /// Starts a server under an option of `prlimit`, such as `--nofile=64:`.
    pub fn serve_under(&self, limit: &str) {
        let server = self.command(&["serve"]);
        let mut limited = Command::new("prlimit");
        limited
            .arg(limit)
            .arg(server.get_program())
            .args(server.get_args());
        self.serve_by(limited);
    }

    pub fn set_disk_full(&self, is_full: bool) {
        let limit = if is_full {
            "--fsize=0:"
        } else {
            "--fsize=unlimited:"
        };
        run(
            Command::new("prlimit").args(["--pid", &self.process_id(), limit]),
            b"",
        )
        .success();
    }

    /// Asserts that the server has never held more memory than it promises. This needs Linux.
    #[track_caller]
    pub fn assert_memory_is_bounded(&self) {
        assert!(
            !self.takes_shortcuts,
            "a real password hash takes memory too: use `without_shortcuts`"
        );
        let status = fs::read_to_string(format!("/proc/{}/status", self.process_id())).unwrap();
        let peak = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .unwrap();
        let kilobytes: u64 = peak.trim_end_matches("kB").trim().parse().unwrap();
        assert!(
            kilobytes < 200_000,
            "the server took {} MB",
            kilobytes / 1000
        );
    }
}
