//! What processes that share a store need to tell whether one of them is still in charge.

use std::fmt::Debug;
use std::time::Duration;

use jiff::Timestamp;

use super::{Result, Store, Transaction};

/// How long a process may be silent before the others take what it held.
pub const TERM: Duration = Duration::from_secs(10);
pub const RENEWAL: Duration = Duration::from_secs(2);
/// A holder counts its term from before it asked and ends the term early, so the holder is the
/// first to know that the term is over.
pub const TRUSTED_TERM: Duration = Duration::from_secs(9);

/// A right to change things that another process may take over.
pub trait Fence: Debug + Send + Sync {
    /// Returns whether the right certainly holds at this moment, without asking the store.
    fn is_trusted(&self) -> bool;

    /// Fails if the transaction must not commit.
    fn check(&self, tx: &Transaction<'_>) -> Result<()>;
}

impl Store {
    /// Names a lock that this process holds and only one can. Whoever held it before is dead, so
    /// their terms end now.
    pub async fn move_in(&self, home: String) -> Result<()> {
        let home = self.0.home.get_or_init(|| home).clone();
        let ending = self.write(move |tx| {
            let sql = "UPDATE nodes SET expires = ?2 WHERE home = ?1 AND expires > ?2";
            tx.execute(sql, &[&home, &now(tx)?])?;
            tx.execute("DELETE FROM registry_seats WHERE home = ?1", &[&home])?;
            Ok(())
        });
        ending.await
    }

    /// Returns the name of this process's lock, which is to be stored with each of this process's
    /// terms.
    pub fn home(&self) -> Option<String> {
        self.0.home.get().cloned()
    }
}

/// Returns the time by which terms run. It is PostgreSQL's own, since nodes' clocks differ and a
/// sandbox's jumps.
pub fn now(tx: &Transaction<'_>) -> Result<Timestamp> {
    tx.one(
        "SELECT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT)",
        &[],
    )
}

/// Returns when a term that begins at `start` ends.
pub fn expiry(start: Timestamp) -> Timestamp {
    start.checked_add(TERM).unwrap_or(Timestamp::MAX)
}

/// Shortens the terms that a clock left too long when it was set back. No holder trusts in more
/// than one term, so none is surprised.
pub fn cut_to_one_term(tx: &Transaction<'_>) -> Result<()> {
    let latest = expiry(now(tx)?);
    tx.execute(
        "UPDATE nodes SET expires = ?1 WHERE expires > ?1",
        &[&latest],
    )?;
    tx.execute(
        "UPDATE registry_seats SET expires = ?1 WHERE expires > ?1",
        &[&latest],
    )?;
    Ok(())
}
