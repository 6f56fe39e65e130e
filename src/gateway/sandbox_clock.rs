//! The row that says whether a store is a sandbox, and how far its clock is ahead.

use jiff::SignedDuration;
use store::{Result, Transaction};

/// Records whether the store is a sandbox. Only the first call on a store has an effect.
pub fn decide_once(tx: &Transaction<'_>, is_sandbox: bool) -> Result<()> {
    tx.execute(
        "INSERT INTO clock (id, is_sandbox, offset_milliseconds) VALUES (1, ?1, 0)
             ON CONFLICT (id) DO NOTHING",
        &[&is_sandbox],
    )?;
    Ok(())
}

/// Returns `None` if the store has never been served.
pub fn is_sandbox(tx: &Transaction<'_>) -> Result<Option<bool>> {
    tx.optional("SELECT is_sandbox FROM clock WHERE id = 1", &[])
}

/// Adds to the stored offset, so that two advances at the same time add up.
pub fn advance(tx: &Transaction<'_>, step: SignedDuration) -> Result<()> {
    let sql = "UPDATE clock SET offset_milliseconds = offset_milliseconds + ?1 WHERE id = 1";
    let milliseconds = i64::try_from(step.as_millis()).unwrap_or_default();
    tx.execute(sql, &[&milliseconds])?;
    Ok(())
}
