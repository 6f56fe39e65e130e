//! A place for a test's store, on the PostgreSQL server that `EPPGATE_TEST_POSTGRES` names.

use std::env;
use std::process::{self, Command};

use super::{Finished, Gateway, fresh, run};

const VARIABLE: &str = "EPPGATE_TEST_POSTGRES";

/// A schema or a whole database, which is removed when this is dropped.
pub struct Database {
    pub url: String,
    removal: String,
}

impl Database {
    /// Makes an empty schema in the database that the variable names.
    pub fn from_environment() -> Option<Self> {
        let server = server_url()?;
        let name = fresh_name();
        let creation = format!("DROP SCHEMA IF EXISTS {name} CASCADE; CREATE SCHEMA {name}");
        psql(&server, &creation).success();
        let separator = if server.contains('?') { '&' } else { '?' };
        Some(Self {
            url: format!("{server}{separator}options=-csearch_path%3D{name}"),
            removal: format!("DROP SCHEMA {name} CASCADE"),
        })
    }

    /// Makes a copy of the database `template`, beside the one that the variable names.
    pub(super) fn copy_of(server: &str, template: &str) -> Self {
        let name = fresh_name();
        let creation = format!("CREATE DATABASE {name} TEMPLATE {template}");
        psql(server, &creation).success();
        Self {
            url: with_database(server, &name),
            removal: format!("DROP DATABASE {name} WITH (FORCE)"),
        }
    }

    pub fn required() -> Self {
        Self::from_environment().unwrap_or_else(|| panic!("set {VARIABLE}, or use .ci/postgres"))
    }

    /// Runs the statements, and returns what `psql` prints.
    #[track_caller]
    pub fn sql(&self, statements: &str) -> String {
        psql(&self.url, statements).success().trim().to_owned()
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        if let Some(server) = server_url() {
            psql(&server, &self.removal);
        }
    }
}

pub(super) fn server_url() -> Option<String> {
    env::var(VARIABLE).ok().filter(|url| !url.is_empty())
}

/// Returns the URL of another database on the same server.
pub(super) fn with_database(url: &str, name: &str) -> String {
    let (base, query) = url.split_at(url.find('?').unwrap_or(url.len()));
    let (server, _) = base.rsplit_once('/').unwrap();
    format!("{server}/{name}{query}")
}

pub(super) fn psql(url: &str, statements: &str) -> Finished {
    let arguments = ["-XAtq", "-d", url, "-c", statements];
    run(Command::new("psql").args(arguments), b"")
}

fn fresh_name() -> String {
    fresh(&format!("test_{}", process::id())).replace('-', "_")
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
