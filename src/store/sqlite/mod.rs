//! The SQLite engine: write-ahead log, full synchronisation, cached statements.

mod checkpointer;
mod redo;

use std::cell::{Cell, OnceCell, RefCell};
use std::fs::OpenOptions;
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::types::ValueRef;
use rusqlite::{CachedStatement, ErrorCode};

use self::checkpointer::Checkpointer;
use self::redo::Redo;
use super::engine::{Connection, Durability};
use super::value::Columns;
use super::{DatabaseError, Error, Result, Row, ToSql, Value};

const LOCK_WAIT: Duration = Duration::from_secs(30);
/// A busy server frees the write lock only for moments, which SQLite's own back-off would miss.
const LOCK_RETRY: Duration = Duration::from_micros(200);
const CACHED_STATEMENTS: usize = 512;
/// The writer has 4 MB of cache (a commit may walk all of it), and makes checkpoints of its own
/// only if the checkpointer falls far behind. Readers keep the small default cache, since every
/// commit empties theirs.
const WRITER_SETTINGS: &str = "PRAGMA cache_size = -4000; PRAGMA wal_autocheckpoint = 250000;
                               PRAGMA journal_size_limit = 268435456";

pub(crate) struct Sqlite {
    connection: rusqlite::Connection,
    path: PathBuf,
    durability: Cell<Durability>,
    redo: RefCell<Redo>,
    /// The first batch starts the checkpointer.
    checkpointer: OnceCell<Checkpointer>,
}

impl Sqlite {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        create_private(path).map_err(|cause| DatabaseError::FileNotCreated {
            path: path.into(),
            cause,
        })?;
        let mut connection = rusqlite::Connection::open(path)?;
        connection.busy_handler(Some(|attempts| pause(attempts, LOCK_RETRY, LOCK_WAIT)))?;
        connection.set_prepared_statement_cache_capacity(CACHED_STATEMENTS);
        // Otherwise a statement on a table with a partial index is planned anew for each value.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
        // Pages are small, since a commit logs each page whole and most get only one new row. Two
        // processes that make the store at once meet here, past the busy handler.
        let settings = "PRAGMA page_size = 2048; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA temp_store = MEMORY";
        for attempts in 0.. {
            let outcome = connection.execute_batch(settings);
            let is_busy = outcome
                .as_ref()
                .is_err_and(|error| error.sqlite_error_code() == Some(ErrorCode::DatabaseBusy));
            if !(is_busy && pause(attempts, LOCK_RETRY, LOCK_WAIT)) {
                outcome?;
                break;
            }
        }

        Ok(Self {
            connection,
            path: path.into(),
            durability: Durability::Flushed.into(),
            redo: RefCell::default(),
            checkpointer: OnceCell::new(),
        })
    }

    fn bind(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<Bound<'_>> {
        let mut statement = self.connection.prepare_cached(sql)?;
        if statement.parameter_count() != parameters.len() {
            return Err(DatabaseError::ParameterCount { sql }.into());
        }
        let mut written = (!statement.readonly()).then(|| Vec::with_capacity(parameters.len()));
        // A full disk may end the transaction, and what followed would then be committed alone.
        if written.is_some() && self.connection.is_autocommit() {
            return Err(DatabaseError::RolledBack.into());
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
            if let Some(written) = &mut written {
                written.push(owned(value));
            }
        }
        Ok(Bound { statement, written })
    }

    fn note(&self, sql: &'static str, written: Option<Vec<rusqlite::types::Value>>) {
        if let Some(parameters) = written {
            self.redo.borrow_mut().note_statement(sql, parameters);
        }
    }

    fn control(&self, sql: &str) -> Result<()> {
        self.connection.prepare_cached(sql)?.raw_execute()?;
        Ok(())
    }
}

/// A statement that is ready to run, and a copy of its parameters if it writes.
struct Bound<'a> {
    statement: CachedStatement<'a>,
    written: Option<Vec<rusqlite::types::Value>>,
}

fn owned(value: Value<'_>) -> rusqlite::types::Value {
    match value {
        Value::Null => rusqlite::types::Value::Null,
        Value::Integer(integer) => integer.into(),
        Value::Text(text) => text.into_owned().into(),
        Value::Blob(bytes) => bytes.to_vec().into(),
    }
}

/// Sleeps for one `step`, unless the `attempts` so far have taken `limit`.
fn pause(attempts: i32, step: Duration, limit: Duration) -> bool {
    let has_time = step.saturating_mul(attempts.unsigned_abs()) < limit;
    if has_time {
        std::thread::sleep(step);
    }
    has_time
}

/// SQLite gives its log the mode of the main file. An existing file is not opened here, because
/// closing it would drop the locks of this process's other connections.
fn create_private(path: &Path) -> std::io::Result<()> {
    match OpenOptions::new()
        .write(true)
        .create_new(true)
        .mode(0o600)
        .open(path)
    {
        Err(error) if error.kind() != std::io::ErrorKind::AlreadyExists => Err(error),
        _ => Ok(()),
    }
}

impl Connection for Sqlite {
    fn begin_read(&self) -> Result<()> {
        self.control("BEGIN")
    }

    fn begin_batch(&self, durability: Durability) -> Result<()> {
        if self.checkpointer.get().is_none() {
            self.connection.execute_batch(WRITER_SETTINGS)?;
            let started = Checkpointer::start(self.path.clone()).map_err(Error::io)?;
            self.checkpointer.get_or_init(|| started);
        }
        if self.durability.get() != durability {
            self.connection.execute_batch(match durability {
                Durability::Flushed => "PRAGMA synchronous = FULL",
                Durability::Unflushed => "PRAGMA synchronous = NORMAL",
            })?;
            self.durability.set(durability);
        }
        self.control("BEGIN IMMEDIATE")?;
        Ok(self.redo.borrow_mut().begin(&self.connection)?)
    }

    fn begin_write(&self) -> Result<()> {
        Ok(())
    }

    fn end_write(&self, is_kept: bool) -> Result<()> {
        if self.connection.is_autocommit() {
            return Err(DatabaseError::RolledBack.into());
        }
        Ok(self
            .redo
            .borrow_mut()
            .end_write(&self.connection, is_kept)?)
    }

    fn execute(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<u64> {
        let Bound {
            mut statement,
            written,
        } = self.bind(sql, parameters)?;
        let changed_rows = statement.raw_execute()? as u64;
        self.note(sql, written.filter(|_| changed_rows > 0));
        Ok(changed_rows)
    }

    fn query(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<()> {
        let Bound {
            mut statement,
            mut written,
        } = self.bind(sql, parameters)?;
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next()? {
            // With `RETURNING`, all is written by the time of the first row.
            self.note(sql, written.take());
            visit(&Row(row))?;
        }
        Ok(())
    }

    fn define(&self, script: &str) -> Result<()> {
        self.redo.borrow_mut().note_definition();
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
