//! A PostgreSQL schema of a test's own, in the database that `EPPGATE_TEST_POSTGRES` names.

use std::env;
use std::process::{self, Command};

use super::{Finished, Gateway, fresh, run};

const VARIABLE: &str = "EPPGATE_TEST_POSTGRES";

/// A schema that starts empty, and is removed when this is dropped.
pub struct Database {
    /// The name of the schema, and of its connections in `pg_stat_activity`.
    pub name: String,
    pub url: String,
}

impl Database {
    pub fn from_environment() -> Option<Self> {
        let server = env::var(VARIABLE).ok().filter(|url| !url.is_empty())?;
        let name = fresh(&format!("test_{}", process::id())).replace('-', "_");
        let separator = if server.contains('?') { '&' } else { '?' };
        let url =
            format!("{server}{separator}application_name={name}&options=-csearch_path%3D{name}");
        let database = Self { name, url };
        database.sql(&format!(
            "DROP SCHEMA IF EXISTS {0} CASCADE; CREATE SCHEMA {0}",
            database.name
        ));
        Some(database)
    }

    pub fn required() -> Self {
        Self::from_environment().unwrap_or_else(|| panic!("set {VARIABLE}, or use .ci/postgres"))
    }

    /// Runs the statements, and returns what `psql` prints.
    #[track_caller]
    pub fn sql(&self, statements: &str) -> String {
        self.psql(statements).success().trim().to_owned()
    }

    fn psql(&self, statements: &str) -> Finished {
        run(
            Command::new("psql").args(["-XAtq", "-d", &self.url, "-c", statements]),
            b"",
        )
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        self.psql(&format!("DROP SCHEMA {} CASCADE", self.name));
    }
}

impl Gateway {
    /// Changes the store behind the program's back, on either engine.
    #[track_caller]
    pub fn change_store(&self, statements: &str) {
        if let Some(database) = self.database() {
            database.sql(statements);
        } else {
            self.sqlite().execute_batch(statements).unwrap();
        }
    }

    pub fn sqlite(&self) -> rusqlite::Connection {
        let connection = rusqlite::Connection::open(self.data().join("store.db")).unwrap();
        connection.busy_timeout(super::PATIENCE).unwrap();
        connection
    }
}
