//! Commits that fail, and crashes on either side of one.

use super::world::{self, is_running};
use crate::store::{Error, Transaction};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mishap {
    RolledBack,
    CommittedButReportedFailed,
}

/// Wraps a write's `work`, and the wait for the writer's `answer`. Outside a simulation both do
/// what they did.
pub async fn tamper<T, E: From<Error>, Closed>(
    work: impl FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
    answer: impl Future<Output = Result<Result<T, E>, Closed>>,
) -> (
    impl FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
    impl Future<Output = Result<Result<T, E>, Closed>>,
) {
    let is_simulated = is_running() && !world::with(|world| world.is_aside);
    let mishap = if is_simulated { draw_mishap().await } else { None };
    let failure = || E::from(Error::Database("a simulated failure".into()));
    let work = move |tx: &Transaction<'_>| {
        let result = work(tx);
        if mishap == Some(Mishap::RolledBack) { Err(failure()) } else { result }
    };
    let answer = async move {
        if !is_simulated {
            return answer.await;
        }
        let answer = world::standing_still(answer);
        world::step("after a commit").await;
        if mishap.is_some() { Ok(Err(failure())) } else { answer }
    };
    (work, answer)
}

async fn draw_mishap() -> Option<Mishap> {
    world::step("before a commit").await;
    let mishaps = [Mishap::RolledBack, Mishap::CommittedButReportedFailed];
    let mishap = world::with(|world| world.mishap(world.faults.commit, &mishaps));
    world::note(mishap.map_or("commit".into(), |mishap| format!("commit {mishap:?}")));
    mishap
}
