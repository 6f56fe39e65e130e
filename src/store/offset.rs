//! All processes have one time: the database's, plus the offset that a sandbox keeps in it.

use super::engine::Connection;
use super::{Result, Transaction};
use crate::clock::Clock;

/// Makes `clock` follow the store's offset from now on, if the store is a sandbox.
pub fn adopt(transaction: &Transaction<'_>, clock: &Clock) -> Result<()> {
    let sql = "SELECT offset_milliseconds FROM clock WHERE id = 1 AND is_sandbox = 1";
    if let Some(offset) = transaction.optional(sql, &[])? {
        clock.follow(offset);
    }
    Ok(())
}

/// Brings the clock up to date at the start of each transaction. Only a sandbox pays a query for
/// it.
pub(crate) fn refresh(connection: &dyn Connection, clock: &Clock) -> Result<()> {
    if let Some(lead) = connection.take_clock_lead() {
        clock.align(&lead);
    }
    if clock.is_sandbox() {
        adopt(&Transaction::reading(connection, clock), clock)
    } else {
        Ok(())
    }
}
