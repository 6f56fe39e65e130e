//! Which database a store is in.

use std::fmt;
use std::path::PathBuf;

use crate::engine::Connection;
use crate::{PostgresUrl, Result, postgres, sqlite};

/// Where the data lives.
#[derive(Clone, Debug)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(PostgresUrl),
}

impl Location {
    pub(crate) fn connect(&self) -> Result<Box<dyn Connection>> {
        match self {
            Self::Sqlite(path) => Ok(Box::new(sqlite::Sqlite::open(path)?)),
            Self::Postgres(url) => Ok(Box::new(postgres::Postgres::open(url)?)),
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(path) => path.display().fmt(formatter),
            Self::Postgres(url) => url.fmt(formatter),
        }
    }
}
