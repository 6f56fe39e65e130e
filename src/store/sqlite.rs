//! The SQLite engine: write-ahead log, full synchronisation, cached statements.

use std::cell::Cell;
use std::fs::OpenOptions;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::time::{Duration, Instant};

use rusqlite::types::ValueRef;
use rusqlite::{CachedStatement, ErrorCode};

use super::engine::{Connection, Durability};
use super::value::Columns;
use super::{Error, Result, Row, ToSql, Value};

const LOCK_WAIT: Duration = Duration::from_secs(30);
/// A busy server frees the write lock only for moments, which SQLite's own back-off would miss.
const LOCK_RETRY: Duration = Duration::from_micros(200);
const CACHED_STATEMENTS: usize = 512;

pub(super) struct Sqlite {
    connection: rusqlite::Connection,
    durability: Cell<Durability>,
}

impl Sqlite {
    pub(super) fn open(path: &Path) -> Result<Self> {
        create_private(path)
            .map_err(|error| Error::Database(format!("{}: {error}", path.display())))?;
        let connection = rusqlite::Connection::open(path)?;
        connection.busy_timeout(Duration::from_millis(1))?;
        connection.set_prepared_statement_cache_capacity(CACHED_STATEMENTS);
        when_unlocked(|| {
            connection.execute_batch(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA temp_store = MEMORY",
            )
        })?;
        Ok(Self { connection, durability: Cell::new(Durability::Flushed) })
    }

    fn bind(&self, sql: &str, parameters: &[&dyn ToSql]) -> Result<CachedStatement<'_>> {
        let mut statement = self.connection.prepare_cached(sql)?;
        if statement.parameter_count() != parameters.len() {
            return Err(Error::Database(format!("wrong number of parameters: {sql}")));
        }
        for (index, parameter) in parameters.iter().enumerate() {
            let value = parameter.to_sql()?;
            let borrowed = match &value {
                Value::Null => ValueRef::Null,
                Value::Integer(integer) => ValueRef::Integer(*integer),
                Value::Text(text) => ValueRef::Text(text.as_bytes()),
                Value::Blob(bytes) => ValueRef::Blob(bytes),
            };
            statement.raw_bind_parameter(index + 1, borrowed)?;
        }
        Ok(statement)
    }
}

/// SQLite gives its log the mode of the main file. An existing file is not opened here, because
/// closing it would drop the locks of this process's other connections.
fn create_private(path: &Path) -> std::io::Result<()> {
    match OpenOptions::new().write(true).create_new(true).mode(0o600).open(path) {
        Err(error) if error.kind() != std::io::ErrorKind::AlreadyExists => Err(error),
        _ => Ok(()),
    }
}

fn when_unlocked<T>(mut attempt: impl FnMut() -> rusqlite::Result<T>) -> Result<T> {
    let start = Instant::now();
    loop {
        match attempt() {
            Err(error)
                if error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy)
                    && start.elapsed() < LOCK_WAIT =>
            {
                std::thread::sleep(LOCK_RETRY);
            }
            result => return Ok(result?),
        }
    }
}

impl Connection for Sqlite {
    fn begin_read(&self) -> Result<()> {
        self.execute("BEGIN", &[])?;
        // The first read takes the snapshot, and is the only one that can meet a lock.
        when_unlocked(|| self.connection.prepare_cached("PRAGMA schema_version")?.exists([]))?;
        Ok(())
    }

    fn begin_write(&self, durability: Durability) -> Result<()> {
        if self.durability.get() != durability {
            self.connection.execute_batch(match durability {
                Durability::Flushed => "PRAGMA synchronous = FULL",
                Durability::Unflushed => "PRAGMA synchronous = NORMAL",
            })?;
            self.durability.set(durability);
        }
        when_unlocked(|| self.connection.prepare_cached("BEGIN IMMEDIATE")?.raw_execute())?;
        Ok(())
    }

    fn execute(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<u64> {
        Ok(self.bind(sql, parameters)?.raw_execute()? as u64)
    }

    fn query(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<()> {
        let mut statement = self.bind(sql, parameters)?;
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next()? {
            visit(&Row(row))?;
        }
        Ok(())
    }

    fn define(&self, script: &str) -> Result<()> {
        Ok(self.connection.execute_batch(script)?)
    }
}

impl Columns for rusqlite::Row<'_> {
    fn value(&self, index: usize) -> Result<Value<'_>> {
        match self.get_ref(index)? {
            ValueRef::Null => Ok(Value::Null),
            ValueRef::Integer(integer) => Ok(Value::Integer(integer)),
            ValueRef::Text(text) => std::str::from_utf8(text)
                .map(|text| Value::Text(text.into()))
                .map_err(|error| Error::Unexpected(error.to_string())),
            ValueRef::Blob(bytes) => Ok(Value::Blob(bytes)),
            ValueRef::Real(_) => Err(Error::Unexpected("a floating-point number".into())),
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        Self::Database(error.to_string())
    }
}
