//! Drives the real `eppgate` program from outside: its subcommands, its listeners and its files.
//!
//! Nothing here uses the product's own parsers, so a fault in them cannot hide itself.

mod browser;
mod builder;
mod database;
mod deployment;
mod epp;
mod epp_reply;
mod frames;
mod gateway;
mod hardship;
mod http;
mod mail;
mod member;
mod process;
mod request;
mod response;
mod sandbox;
pub mod scripted;
mod shortcuts;
mod smtp;
mod tcp;
pub mod xml;

use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::sync::Barrier;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};
use std::{fs, thread};

pub use browser::{Browser, CONSOLE_PASSWORD};
pub use builder::Builder;
pub use database::Database;
pub use epp::{EPP_PASSWORD, Epp, Handshake, read_frame};
pub use epp_reply::EppReply;
pub use gateway::Gateway;
pub use http::{Http, Reply};
pub use mail::Mail;
pub use member::{Member, Transport};
pub use process::{Finished, Process, eppgate, run};
pub use request::*;
pub use response::Response;

/// The longest that anything may take. This limit only ends a test that hangs, and says nothing
/// about speed.
const PATIENCE: Duration = Duration::from_secs(60);

const FIRST_PAUSE: Duration = Duration::from_millis(5);
const LONGEST_PAUSE: Duration = Duration::from_millis(100);

/// Repeats `attempt` until it gives a value. The pauses grow, because an attempt is often a request
/// that takes processor time from the other tests.
#[track_caller]
pub fn wait_for<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;
    let mut pause = FIRST_PAUSE;
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        thread::sleep(pause);
        pause = LONGEST_PAUSE.min(pause * 2);
    }
}

/// Waits until `is_met` returns true.
#[track_caller]
pub fn wait_until(what: &str, mut is_met: impl FnMut() -> bool) {
    wait_for(what, || is_met().then_some(()));
}

/// Runs `task(0)` to `task(count - 1)` on threads that all start at the same moment.
pub fn race<T: Send>(count: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let start = &Barrier::new(count);
    let task = &task;
    thread::scope(|scope| {
        let spawn = |index| {
            scope.spawn(move || {
                start.wait();
                task(index)
            })
        };
        let racers: Vec<_> = (0..count).map(spawn).collect();
        racers
            .into_iter()
            .map(|racer| racer.join().unwrap())
            .collect()
    })
}

/// Lists every file below `folder`, sorted by name. A folder that does not exist has none.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut files = Vec::new();
    for entry in entries {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_in(&path));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// Lists the files below `folder` whose names end in `.extension`.
pub fn files_of_type(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let has_type = |path: &PathBuf| path.extension().is_some_and(|found| found == extension);
    files_in(folder).into_iter().filter(has_type).collect()
}

/// Returns a name that no other call returns.
fn fresh(prefix: &str) -> String {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    format!("{prefix}-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

/// Opens a connection on which no read or write can hang.
pub fn connect(address: &str) -> TcpStream {
    let stream = TcpStream::connect(address).unwrap();
    stream.set_nodelay(true).unwrap();
    stream.set_read_timeout(Some(PATIENCE)).unwrap();
    stream.set_write_timeout(Some(PATIENCE)).unwrap();
    stream
}
