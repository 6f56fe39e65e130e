//! Undoes one write of a batch without a savepoint for each.
//!
//! A savepoint copies every page that its write touches, and hardly any write fails after writing.
//! So a batch has one savepoint, and such a failure goes back to it and repeats what the others
//! wrote.

use rusqlite::types::Value;
use rusqlite::{Connection, Result, params_from_iter};

#[derive(Default)]
pub(super) struct Redo {
    /// The statements that wrote since the savepoint.
    statements: Vec<(&'static str, Vec<Value>)>,
    /// How many of them belong to writes that are kept.
    kept: usize,
    /// Whether the current write ran schema statements, which are not repeated.
    has_defined: bool,
}

impl Redo {
    pub fn begin(&mut self, connection: &Connection) -> Result<()> {
        self.statements.clear();
        self.kept = 0;
        self.has_defined = false;
        connection
            .prepare_cached("SAVEPOINT batch")?
            .raw_execute()?;
        Ok(())
    }

    pub fn note_statement(&mut self, sql: &'static str, parameters: Vec<Value>) {
        self.statements.push((sql, parameters));
    }

    pub fn note_definition(&mut self) {
        self.has_defined = true;
    }

    pub fn end_write(&mut self, connection: &Connection, is_kept: bool) -> Result<()> {
        if !self.has_defined && (is_kept || self.statements.len() == self.kept) {
            self.kept = self.statements.len();
            return Ok(());
        }
        if !is_kept {
            connection.execute_batch("ROLLBACK TO batch")?;
            for (sql, parameters) in self.statements.iter().take(self.kept) {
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
