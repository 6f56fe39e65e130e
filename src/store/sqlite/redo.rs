//! Undoes one job of a batch without a savepoint for each.
//!
//! A savepoint copies every page that its job touches, and hardly any job fails after writing. So a
//! batch has one savepoint, and such a failure goes back to it and repeats what the others wrote.

use rusqlite::types::Value;
use rusqlite::{Connection, Result, params_from_iter};

#[derive(Default)]
pub(super) struct Redo {
    /// The statements that wrote since the savepoint.
    writes: Vec<(&'static str, Vec<Value>)>,
    /// How many of them belong to jobs that are kept.
    kept: usize,
    /// Whether the current job ran schema statements, which are not repeated.
    has_defined: bool,
}

impl Redo {
    pub fn begin(&mut self, connection: &Connection) -> Result<()> {
        self.writes.clear();
        (self.kept, self.has_defined) = (0, false);
        connection
            .prepare_cached("SAVEPOINT batch")?
            .raw_execute()
            .map(drop)
    }

    pub fn note_write(&mut self, sql: &'static str, parameters: Vec<Value>) {
        self.writes.push((sql, parameters));
    }

    pub fn note_definition(&mut self) {
        self.has_defined = true;
    }

    pub fn end_job(&mut self, connection: &Connection, keeps: bool) -> Result<()> {
        if !self.has_defined && (keeps || self.writes.len() == self.kept) {
            self.kept = self.writes.len();
            return Ok(());
        }
        if !keeps {
            connection.execute_batch("ROLLBACK TO batch")?;
            for (sql, parameters) in self.writes.iter().take(self.kept) {
                let mut statement = connection.prepare_cached(sql)?;
                let mut rows = statement.query(params_from_iter(parameters))?;
                while rows.next()?.is_some() {}
            }
        }
        // A new savepoint, so that nothing is repeated twice.
        connection.execute_batch("RELEASE batch")?;
        self.begin(connection)
    }
}
