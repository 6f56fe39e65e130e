//! Drives the real `eppgate` program from outside: its subcommands, its listeners and its files.
//!
//! Nothing here uses the product's own parsers, so a fault in them cannot hide itself.

mod browser;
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

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fs, sync, thread};

pub use browser::{Browser, CONSOLE_PASSWORD};
pub use database::Database;
pub use epp::{EPP_PASSWORD, Epp, Handshake, read_frame};
pub use epp_reply::EppReply;
pub use gateway::{Builder, Gateway};
pub use http::{Http, Reply};
pub use mail::Mail;
pub use member::{Member, Transport};
pub use process::{Finished, Process, eppgate, run};
pub use request::*;
pub use response::Response;

/// How long anything may take. It only ends a test that hangs, and says nothing about speed.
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
    let start = &sync::Barrier::new(count);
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

/// Every file below `folder`, by name. A folder that does not exist has none.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries
        .flat_map(|path| {
            if path.is_dir() {
                files_in(&path)
            } else {
                vec![path]
            }
        })
        .collect();
    files.sort();
    files
}

/// Like [`files_in`], for the names that end in `.extension`.
pub fn files_of_type(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let has_type = |path: &PathBuf| path.extension().is_some_and(|found| found == extension);
    files_in(folder).into_iter().filter(has_type).collect()
}

/// A name that no other call returns.
fn fresh(prefix: &str) -> String {
    static NEXT: sync::atomic::AtomicU32 = sync::atomic::AtomicU32::new(1);
    format!(
        "{prefix}-{}",
        NEXT.fetch_add(1, sync::atomic::Ordering::Relaxed)
    )
}

pub fn connect(address: &str) -> std::net::TcpStream {
    let stream = std::net::TcpStream::connect(address).unwrap();
    stream.set_nodelay(true).unwrap();
    stream.set_read_timeout(Some(PATIENCE)).unwrap();
    stream.set_write_timeout(Some(PATIENCE)).unwrap();
    stream
}
