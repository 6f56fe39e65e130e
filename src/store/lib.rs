//! Connections, transactions and migrations. No business rules live here.
//!
//! Callers write the SQL that SQLite and PostgreSQL both accept, with `?1`-style parameters.
//! Write transactions run one after another, so a closure may read, decide and write without
//! thinking about other writers.
//!
//! Start with [`Store`] and [`Transaction`]. `writer` commits many writes as one batch, and
//! `engine` is what `sqlite` and `postgres` each implement. [`clock`], [`scheduler`] and [`lease`]
//! give all processes on one store the same time, their recurring jobs, and a way to tell who is
//! alive.
//!
//! The crate is internal to eppgate, and no promise to users covers its items.

mod backup;
pub mod clock;
mod copy;
mod engine;
mod error;
pub mod lease;
mod location;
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

use std::sync::{Arc, OnceLock};

use jiff::Timestamp;
use parking_lot::Mutex;
use tokio::sync::Semaphore;

pub use self::backup::back_up;
pub use self::copy::copy;
use self::engine::{Connection, Durability};
pub use self::error::{DatabaseError, Error, Result};
pub use self::location::Location;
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

/// A handle on the database. Clones share one writer.
#[derive(Clone)]
pub struct Store(Arc<Shared>);

/// The way in which a piece of work reaches the database.
enum Access {
    Write(Durability),
    Read,
    Scan,
}

struct Shared {
    location: Location,
    clock: Clock,
    writer: Writer,
    home: OnceLock<String>,
    idle_readers: Mutex<Vec<Box<dyn Connection>>>,
    /// A permit is held until the work ends, even if nobody waits for it any more.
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

    /// Opens an empty store for tests, which lasts as long as the returned folder.
    pub async fn temporary() -> Result<(Self, tempfile::TempDir)> {
        let folder = tempfile::tempdir().map_err(Error::io)?;
        let location = Location::Sqlite(folder.path().join("store.db"));
        Ok((Self::open(location, Clock::default()).await?, folder))
    }

    /// Has every later write that is awaited pass through `interceptor`. Only the first call
    /// counts.
    pub fn intercept_writes(&self, interceptor: Box<dyn Interceptor>) {
        self.0.writer.intercept(interceptor);
    }

    /// Returns whether servers on other machines may be using this store too.
    pub fn is_shared(&self) -> bool {
        matches!(self.0.location, Location::Postgres(_))
    }

    pub fn clock(&self) -> &Clock {
        &self.0.clock
    }

    /// Returns the present. In a sandbox, the clock alone is only as fresh as the last transaction.
    pub fn now(&self) -> Timestamp {
        let read_time = || {
            self.0
                .read(|transaction| Ok::<_, Error>(transaction.now()))
                .ok()
        };
        if !self.clock().is_sandbox() {
            return self.clock().now();
        }
        let seen = if self.is_shared() {
            tokio::task::block_in_place(|| {
                let _alone = self.0.clock_reader.lock();
                read_time()
            })
        } else {
            read_time()
        };
        seen.unwrap_or_else(|| self.clock().now())
    }

    /// Runs `work` atomically and returns once its effects are on disk. An `Err` rolls it back.
    ///
    /// Dropping the future does not cancel work that is already queued.
    pub fn write<T, E, F>(&self, work: F) -> impl Future<Output = Result<T, E>>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, pending) = Pending::of(work);
        self.run_for(Access::Write(Durability::Flushed), work, pending)
    }

    /// Works like [`Self::write`], but a power cut may lose the effects until a later `write` is on
    /// disk. The log is sequential, so that later flush covers this commit too. PostgreSQL flushes
    /// anyway.
    pub fn write_unflushed<T, E, F>(&self, work: F) -> impl Future<Output = Result<T, E>>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, pending) = Pending::of(work);
        self.run_for(Access::Write(Durability::Unflushed), work, pending)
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
        self.read(|tx| tx.exists("SELECT 1 FROM migrations LIMIT 1", &[]))
            .await?;
        Ok(())
    }

    /// Runs a few indexed lookups on one snapshot.
    ///
    /// In SQLite they run on the calling thread, since they take less time than a hand-over.
    pub fn read<T, E, F>(&self, work: F) -> impl Future<Output = Result<T, E>>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, pending) = Pending::of(work);
        self.run_for(Access::Read, work, pending)
    }

    /// Runs a read that may take long on one snapshot, off the async threads.
    pub fn scan<T, E, F>(&self, work: F) -> impl Future<Output = Result<T, E>>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (work, pending) = Pending::of(work);
        self.run_for(Access::Scan, work, pending)
    }

    /// The public methods above are not `async` themselves, so that all closures with the same
    /// result type share this one future.
    async fn run_for<T, E: From<Error>>(
        &self,
        access: Access,
        work: Work,
        pending: Pending<T, E>,
    ) -> Result<T, E> {
        pending.take(self.run(access, work).await)
    }

    async fn run(&self, access: Access, work: Work) -> Result<()> {
        match access {
            Access::Write(durability) => self.0.writer.run(durability, work).await,
            Access::Read if !self.is_shared() => self.0.run_read(work),
            // A simulation can replay a seed only if no read races with its tasks.
            Access::Scan if self.0.writer.is_intercepted() => self.0.run_read(work),
            Access::Read | Access::Scan => self.read_off_thread(work).await,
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
        let connection = match idle {
            Some(connection) => connection,
            None => self.location.connect()?,
        };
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
