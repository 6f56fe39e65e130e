//! Commits that fail, and crashes on either side of one.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use store::{Commit, Error, Interceptor, Result, Work};

use super::world::{self, is_running};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    RolledBack,
    CommittedButReportedFailed,
}

pub struct Disk;

impl Interceptor for Disk {
    fn write<'a>(&'a self, work: Work, commit: Commit<'a>) -> BoxFuture<'a, Result<()>> {
        tamper(work, commit).boxed()
    }
}

async fn tamper(work: Work, commit: Commit<'_>) -> Result<()> {
    if !is_running() || world::with(|world| world.is_fault_free) {
        return commit(work).await;
    }
    let fault = draw_fault().await;
    let work: Work = Box::new(move |tx| work(tx) && fault != Some(Fault::RolledBack));
    let ending = world::block_on(commit(work));
    world::step("after a commit").await;
    if fault.is_some() {
        Err(Error::io(std::io::Error::other("a simulated failure")))
    } else {
        ending
    }
}

async fn draw_fault() -> Option<Fault> {
    world::step("before a commit").await;
    let candidates = [Fault::RolledBack, Fault::CommittedButReportedFailed];
    let fault = world::with(|world| world.fault(world.faults.commit, &candidates));
    world::note(fault.map_or("commit".into(), |fault| format!("commit {fault:?}")));
    fault
}
