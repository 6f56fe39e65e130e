//! What a database engine must offer.

use std::ops::RangeInclusive;

use super::{Error, Result, Row, ToSql};

/// Whether a commit waits for the disk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Durability {
    Flushed,
    Unflushed,
}

pub(crate) trait Connection: Send {
    /// Starts a snapshot.
    fn begin_read(&self) -> Result<()>;

    fn end_read(&self) -> Result<()> {
        self.execute("ROLLBACK", &[])?;
        Ok(())
    }

    /// Starts a batch's transaction once no other connection, in any process, is writing.
    fn begin_batch(&self, durability: Durability) -> Result<()>;

    /// Starts one write of a batch, which can be undone alone.
    fn begin_write(&self) -> Result<()>;

    /// Returns the error after which the write cannot be kept, even if it has chosen to go on.
    fn write_failure(&self) -> Option<Error> {
        None
    }

    fn end_write(&self, is_kept: bool) -> Result<()>;

    fn commit(&self) -> Result<()> {
        self.execute("COMMIT", &[])?;
        Ok(())
    }

    /// Returns by how many milliseconds the database's clock is ahead of the system's, if newly
    /// measured.
    fn take_clock_lead(&self) -> Option<RangeInclusive<i64>> {
        None
    }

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
