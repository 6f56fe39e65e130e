//! Commits that fail, and crashes on either side of one.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use store::{Commit, Error, Interceptor, Result, Work};

use super::world::{self, is_running};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mishap {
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
    if !is_running() || world::with(|world| world.is_aside) {
        return commit(work).await;
    }
    let mishap = draw_mishap().await;
    let work: Work = Box::new(move |tx| work(tx) && mishap != Some(Mishap::RolledBack));
    let ending = world::standing_still(commit(work));
    world::step("after a commit").await;
    if mishap.is_some() {
        Err(Error::Database("a simulated failure".into()))
    } else {
        ending
    }
}

async fn draw_mishap() -> Option<Mishap> {
    world::step("before a commit").await;
    let mishaps = [Mishap::RolledBack, Mishap::CommittedButReportedFailed];
    let mishap = world::with(|world| world.mishap(world.faults.commit, &mishaps));
    world::note(mishap.map_or("commit".into(), |mishap| format!("commit {mishap:?}")));
    mishap
}
