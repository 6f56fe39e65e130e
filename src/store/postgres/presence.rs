//! Whether a database holds a store, asked without making one.

use super::{Postgres, PostgresUrl};
use crate::clock::Clock;
use crate::engine::Connection;
use crate::{Result, Transaction};

impl PostgresUrl {
    /// Returns whether the URL's schema has a store's tables. The call blocks.
    pub fn has_store(&self) -> Result<bool> {
        let postgres = Postgres::open(self)?;
        postgres.begin_read()?;
        let sql = "SELECT 1 FROM pg_tables
                   WHERE schemaname = current_schema() AND tablename = 'migrations'";
        Transaction::reading(&postgres, &Clock::default()).exists(sql, &[])
    }
}
