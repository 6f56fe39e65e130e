//! What a database engine must offer.

use super::{Result, Row, ToSql};

/// Whether a commit waits for the disk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Durability {
    Flushed,
    Unflushed,
}

pub(super) trait Connection: Send {
    /// Starts a snapshot.
    fn begin_read(&self) -> Result<()>;

    /// Starts a transaction once no other connection, in any process, is writing.
    fn begin_write(&self, durability: Durability) -> Result<()>;

    /// Runs one statement and counts the rows that it changed.
    fn execute(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<u64>;

    /// Runs one statement and shows each row to `visit`.
    fn query(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<()>;

    /// Runs schema statements, written in SQLite's spelling of types and keys.
    fn define(&self, script: &str) -> Result<()>;
}
