//! Stores whose clock can be moved forward. The first `serve` decides, for good, whether a store is
//! such a sandbox.

mod advance;
mod workers;

use anyhow::{bail, ensure};
use gateway::sandbox_clock;
use store::Store;

pub use self::advance::advance;

/// Records whether a store that is served for the first time is a sandbox, and refuses to make a
/// sandbox of one that has been served as an ordinary store.
pub async fn mark_served(store: &Store, wants_sandbox: bool) -> anyhow::Result<()> {
    let clock = store.clock().clone();
    let marking = store.write(move |tx| {
        sandbox_clock::decide_once(tx, wants_sandbox)?;
        store::adopt_offset(tx, &clock)
    });
    marking.await?;
    ensure!(
        store.clock().is_sandbox() || !wants_sandbox,
        "this store has been served without --sandbox, so it cannot become one: \
         give the sandbox its own --data"
    );
    Ok(())
}

async fn ensure_sandbox(store: &Store) -> anyhow::Result<()> {
    match store.read(sandbox_clock::is_sandbox).await? {
        Some(true) => Ok(()),
        Some(false) => bail!(
            "this store is not a sandbox, so its clock stays real: \
             run `eppgate serve --sandbox` with a new --data"
        ),
        None => bail!("this store is not a sandbox yet: run `eppgate serve --sandbox` on it first"),
    }
}
