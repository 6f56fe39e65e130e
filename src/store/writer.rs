//! Group commit: one thread runs all waiting closures, each undone alone if it fails, and commits once.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use tokio::sync::{mpsc, oneshot};

use super::engine::{Connection, Durability};
use super::{Error, Location, Result, Transaction, offset};
use crate::store::clock::Clock;

const WAITING_JOBS: usize = 4096;
/// Bounds how long the first job of a batch waits for the last.
const JOBS_PER_COMMIT: usize = 256;

/// A commit empties the readers' caches, so writes that nobody waits for gather this long.
const GATHER_STEP: Duration = Duration::from_micros(500);
const GATHER_STEPS: usize = 32;

pub(super) struct Writer {
    jobs: mpsc::Sender<Box<dyn Job>>,
}

impl Writer {
    /// Starts the thread, which ends when the writer is dropped.
    pub(super) fn start(location: Location, clock: Clock) -> Result<Self> {
        let (jobs, waiting) = mpsc::channel(WAITING_JOBS);
        std::thread::Builder::new()
            .name("store-writer".into())
            .spawn(move || serve(&location, &clock, waiting))
            .map_err(|error| Error::Database(error.to_string()))?;
        Ok(Self { jobs })
    }

    pub(super) async fn run<T, E, F>(&self, durability: Durability, work: F) -> Result<T, E>
    where
        F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send + 'static,
        T: Send + 'static,
        E: From<Error> + Send + 'static,
    {
        let (reply, answer) = oneshot::channel();
        #[cfg(test)]
        let (work, answer) = crate::simulation::disk::tamper(work, answer).await;
        let job = Closure { durability, work: Some(work), result: None, reply: Some(reply) };
        self.jobs.send(Box::new(job)).await.map_err(|_| Error::Closed)?;
        answer.await.map_err(|_| Error::Closed)?
    }

    pub(super) async fn run_behind<F>(&self, work: F)
    where
        F: FnOnce(&Transaction<'_>) -> Result<()> + Send + 'static,
    {
        let durability = Durability::Unflushed;
        let job = Closure { durability, work: Some(work), result: None, reply: None };
        let _ = self.jobs.send(Box::new(job)).await;
    }
}

/// A closure with its types hidden, so that different ones can share a batch.
trait Job: Send {
    fn durability(&self) -> Durability;
    fn is_awaited(&self) -> bool;
    /// Returns whether the work's effects are to be kept.
    fn run(&mut self, transaction: &Transaction<'_>) -> bool;
    fn answer(self: Box<Self>, commit: Result<()>);
}

struct Closure<T, E, F> {
    durability: Durability,
    work: Option<F>,
    result: Option<Result<T, E>>,
    reply: Option<oneshot::Sender<Result<T, E>>>,
}

impl<T, E, F> Job for Closure<T, E, F>
where
    F: FnOnce(&Transaction<'_>) -> Result<T, E> + Send,
    T: Send,
    E: From<Error> + Send,
{
    fn durability(&self) -> Durability {
        self.durability
    }

    fn is_awaited(&self) -> bool {
        self.reply.is_some()
    }

    fn run(&mut self, transaction: &Transaction<'_>) -> bool {
        let work = self.work.take();
        self.result =
            work.and_then(|work| catch_unwind(AssertUnwindSafe(|| work(transaction))).ok());
        if let (Some(Ok(_)), Some(error)) = (&self.result, transaction.connection.job_failure()) {
            self.result = Some(Err(error.into()));
        }
        matches!(self.result, Some(Ok(_)))
    }

    /// A refusal waits for the commit too: it may rest on what an earlier job of the batch wrote.
    fn answer(self: Box<Self>, commit: Result<()>) {
        let Self { result, reply, .. } = *self;
        let result = commit.and_then(|()| result.ok_or(Error::Panicked));
        let result = result.unwrap_or_else(|error| Err(error.into()));
        match reply {
            Some(reply) => drop(reply.send(result)),
            None if result.is_err() => tracing::warn!("a write that nobody waited for failed"),
            None => {}
        }
    }
}

fn serve(location: &Location, clock: &Clock, mut waiting: mpsc::Receiver<Box<dyn Job>>) {
    let mut open = None;
    let mut batch = Vec::new();
    while waiting.blocking_recv_many(&mut batch, JOBS_PER_COMMIT) > 0 {
        gather(&mut batch, &mut waiting);
        // A failure drops the connection, which rolls back whatever state it was left in.
        let connection = open.take().map_or_else(|| location.connect(), Ok);
        let outcome = connection.and_then(|connection| {
            commit(&*connection, clock, &mut batch)?;
            open = Some(connection);
            Ok(())
        });
        for job in batch.drain(..) {
            job.answer(outcome.clone());
        }
    }
}

fn gather(batch: &mut Vec<Box<dyn Job>>, waiting: &mut mpsc::Receiver<Box<dyn Job>>) {
    for _ in 0..GATHER_STEPS {
        let room = JOBS_PER_COMMIT.saturating_sub(batch.len());
        if room == 0 || batch.iter().any(|job| job.is_awaited()) {
            return;
        }
        std::thread::sleep(GATHER_STEP);
        batch.extend(std::iter::from_fn(|| waiting.try_recv().ok()).take(room));
    }
}

fn commit(connection: &dyn Connection, clock: &Clock, batch: &mut [Box<dyn Job>]) -> Result<()> {
    let flush = batch.iter().any(|job| job.durability() == Durability::Flushed);
    connection.begin_write(if flush { Durability::Flushed } else { Durability::Unflushed })?;
    offset::refresh(connection, clock)?;
    for job in batch {
        connection.begin_job()?;
        connection.end_job(job.run(&Transaction::writing(connection, clock)))?;
    }
    connection.commit()
}
