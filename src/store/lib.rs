//! Connections, transactions and migrations. No business rules live here.
//!
//! Callers write the SQL that SQLite and PostgreSQL both accept, with `?1`-style parameters.
//! Write transactions run one after another, so a closure may read, decide and write without
//! thinking about other writers.

mod backup;
pub mod clock;
mod copy;
mod engine;
pub mod lease;
mod migrations;
mod offset;
mod postgres;
pub mod scheduler;
mod sqlite;
#[cfg(test)]
mod tests;
mod transaction;
mod value;
mod work;
mod writer;

use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use jiff::Timestamp;
use parking_lot::Mutex;
use tokio::sync::Semaphore;

pub use self::backup::back_up;
pub use self::copy::copy;
use self::engine::{Connection, Durability};
pub use self::offset::adopt as adopt_offset;
pub use self::postgres::PostgresUrl;
pub use self::transaction::Transaction;
pub use self::value::{FromRow, FromSql, Json, Row, ToSql, Value};
use self::work::Pending;
pub use self::work::Work;
use self::writer::Writer;
pub use self::writer::{Commit, Interceptor};
use crate::clock::Clock;

/// How many reads may occupy a blocking thread, and a connection, at once.
const BLOCKING_READERS: usize = 8;

/// Why the store could not do its work.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    #[error("the database failed: {0}")]
    Database(String),
    #[error("the store holds an unexpected value: {0}")]
    Unexpected(String),
    #[error(
        "the store has schema version {found}, but this program knows only {known}: \
         run a newer eppgate"
    )]
    TooNew { found: i64, known: i64 },
    #[error("the database already has tables: name an empty one")]
    InUse,
    #[error("a transaction panicked and was rolled back")]
    Panicked,
    #[error("the store is closed")]
    Closed,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Where the data lives.
#[derive(Clone, Debug)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(PostgresUrl),
}

impl Location {
    fn connect(&self) -> Result<Box<dyn Connection>> {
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

/// A handle on the database. Clones share one writer.
#[derive(Clone)]
pub struct Store(Arc<Shared>);

struct Shared {
    location: Location,
    clock: Clock,
    writer: Writer,
    home: OnceLock<String>,
    idle_readers: Mutex<Vec<Box<dyn Connection>>>,
    /// Held until the work ends, even if nobody waits for it any more.
    blocking_readers: Arc<Semaphore>,
    /// Keeps [`Store::now`], which cannot wait for a permit, to one connection.
    clock_reader: Mutex<()>,
}

impl Store {
    /// Opens the store, creating or migrating it as needed.
    pub async fn open(location: Location, clock: Clock) -> Result<Self> {
        let store = Self(Arc::new(Shared {
            writer: Writer::start(location.clone(), clock.clone())?,
            location,
            clock,
            home: OnceLock::new(),
            idle_readers: Mutex::default(),
            blocking_readers: Semaphore::new(BLOCKING_READERS).into(),
            clock_reader: Mutex::default(),
        }));
        store.write(migrations::apply).await?;
        let clock = store.clock().clone();
        store
            .read(move |transaction| offset::adopt(transaction, &clock))
            .await?;
        Ok(store)
    }

    /// For tests: an empty store that lasts as long as the returned folder.
    pub async fn temporary() -> Result<(Self, tempfile::TempDir)> {
        let folder = tempfile::tempdir().map_err(|error| Error::Database(error.to_string()))?;
        let location = Location::Sqlite(folder.path().join("store.db"));
        Ok((Self::open(location, Clock::default()).await?, folder))
    }

    /// Has every later write that is awaited pass through `interceptor`. Only the first counts.
    pub fn intercept_writes(&self, interceptor: Box<dyn Interceptor>) {
        self.0.writer.intercept(interceptor);
    }

    /// Whether servers on other machines may be using this store too.
    pub fn is_shared(&self) -> bool {
        matches!(self.0.location, Location::Postgres(_))
    }

    pub fn clock(&self) -> &Clock {
        &self.0.clock
    }

    /// The present. In a sandbox, the clock alone is only as fresh as the last transaction.
    pub fn now(&self) -> Timestamp {
        let look = || {
            self.0
                .read(|transaction| Ok::<_, Error>(transaction.now()))
                .ok()
        };
        let seen = match (self.clock().is_sandbox(), self.is_shared()) {
            (false, _) => None,
            (true, false) => look(),
            (true, true) => tokio::task::block_in_place(|| {
                let _turn = self.0.clock_reader.lock();
                look()
            }),
        };
        seen.unwrap_or_else(|| self.clock().now())
    }

    /// Runs `work` atomically and returns once its effects are on disk. An `Err` rolls it back.
    ///
    /// Dropping the future does not cancel work that is already queued.
    pub async fn write<T, E, F>(&self, work: F) -> Result<T, E>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, result) = Pending::of(work);
        result.take(self.0.writer.run(Durability::Flushed, work).await)
    }

    /// Like [`Self::write`], but a power cut may lose the effects until a later `write` is on disk.
    /// The log is sequential, so that later flush covers this commit too. PostgreSQL flushes anyway.
    pub async fn write_unflushed<T, E, F>(&self, work: F) -> Result<T, E>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, result) = Pending::of(work);
        result.take(self.0.writer.run(Durability::Unflushed, work).await)
    }

    /// Queues `work` like [`Self::write_unflushed`], but does not wait for it. A failure is logged.
    pub async fn write_behind<F>(&self, work: F)
    where
        F: FnOnce(&Transaction<'_>) -> Result<()> + Send + 'static,
    {
        self.0
            .writer
            .run_behind(Box::new(move |tx| work(tx).is_ok()))
            .await;
    }

    /// Waits until all that was queued with [`Self::write_behind`] can be read.
    pub async fn catch_up(&self) -> Result<()> {
        self.write_unflushed(|_| Ok(())).await
    }

    /// Fails if the store cannot be read.
    pub async fn probe(&self) -> Result<()> {
        self.read(|tx| tx.exists("SELECT 1 FROM migrations LIMIT 1", &[]).map(drop))
            .await
    }

    /// Runs a few indexed lookups on one snapshot.
    ///
    /// In SQLite they run on the calling thread, since they take less time than a hand-over.
    pub async fn read<T, E, F>(&self, work: F) -> Result<T, E>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, result) = Pending::of(work);
        result.take(self.read_anywhere(work).await)
    }

    /// Runs a read that may take long on one snapshot, off the async threads.
    pub async fn scan<T, E, F>(&self, work: F) -> Result<T, E>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, result) = Pending::of(work);
        result.take(self.read_off_thread(work).await)
    }

    async fn read_anywhere(&self, work: Work) -> Result<()> {
        if self.is_shared() {
            self.read_off_thread(work).await
        } else {
            self.0.run_read(work)
        }
    }

    async fn read_off_thread(&self, work: Work) -> Result<()> {
        let shared = self.0.clone();
        let permit = self.0.blocking_readers.clone().acquire_owned().await;
        let reading = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            shared.run_read(work)
        });
        reading.await.map_err(|_| Error::Panicked)?
    }
}

impl Shared {
    fn run_read(&self, work: Work) -> Result<()> {
        self.read(|transaction| {
            work(transaction);
            Ok(())
        })
    }

    fn read<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&Transaction<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let connection = self.begin_read()?;
        let result = work(&Transaction::reading(&*connection, &self.clock));
        self.end_read(connection)?;
        result
    }

    fn begin_read(&self) -> Result<Box<dyn Connection>> {
        let idle = self.idle_readers.lock().pop();
        let connection = idle.map_or_else(|| self.location.connect(), Ok)?;
        connection.begin_read()?;
        offset::refresh(&*connection, &self.clock)?;
        Ok(connection)
    }

    fn end_read(&self, connection: Box<dyn Connection>) -> Result<()> {
        connection.end_read()?;
        self.idle_readers.lock().push(connection);
        Ok(())
    }
}
