//! Group commit: one thread runs all waiting closures, each undone alone if it fails, and commits
//! once.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::OnceLock;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::sync::{mpsc, oneshot};

use super::engine::{Connection, Durability};
use super::{Error, Location, Result, Transaction, Work, offset};
use crate::clock::Clock;

const WAITING_WRITES: usize = 4096;
/// This limit bounds how long the first write of a batch waits for the last.
const WRITES_PER_COMMIT: usize = 256;

/// A commit empties the readers' caches, so writes that nobody waits for gather this long.
const GATHER_STEP: Duration = Duration::from_micros(500);
const GATHER_STEPS: usize = 32;

/// Hands work to the writer, and ends once its batch is committed.
pub type Commit<'a> = Box<dyn FnOnce(Work) -> BoxFuture<'a, Result<()>> + Send + 'a>;

/// Stands between a write and the writer. The simulation makes commits fail in this way.
pub trait Interceptor: Send + Sync {
    fn write<'a>(&'a self, work: Work, commit: Commit<'a>) -> BoxFuture<'a, Result<()>>;
}

pub(crate) struct Writer {
    writes: mpsc::Sender<Write>,
    interceptor: OnceLock<Box<dyn Interceptor>>,
}

impl Writer {
    /// Starts the thread, which ends when the writer is dropped.
    pub(crate) fn start(location: Location, clock: Clock) -> Result<Self> {
        let (writes, waiting) = mpsc::channel(WAITING_WRITES);
        std::thread::Builder::new()
            .name("store-writer".into())
            .spawn(move || serve(&location, &clock, waiting))
            .map_err(Error::io)?;
        Ok(Self {
            writes,
            interceptor: OnceLock::new(),
        })
    }

    pub(crate) fn intercept(&self, interceptor: Box<dyn Interceptor>) {
        self.interceptor.get_or_init(|| interceptor);
    }

    pub(crate) async fn run(&self, durability: Durability, work: Work) -> Result<()> {
        match self.interceptor.get() {
            None => self.commit(durability, work).await,
            Some(interceptor) => {
                let commit = Box::new(move |work| self.commit(durability, work).boxed());
                interceptor.write(work, commit).await
            }
        }
    }

    pub(crate) fn is_intercepted(&self) -> bool {
        self.interceptor.get().is_some()
    }

    async fn commit(&self, durability: Durability, work: Work) -> Result<()> {
        let (reply, answer) = oneshot::channel();
        let write = Write::new(durability, work, Some(reply));
        self.writes.send(write).await.map_err(|_| Error::Closed)?;
        answer.await.map_err(|_| Error::Closed)?
    }

    pub(crate) async fn run_behind(&self, work: Work) {
        let _ = self
            .writes
            .send(Write::new(Durability::Unflushed, work, None))
            .await;
    }
}

struct Write {
    durability: Durability,
    work: Option<Work>,
    /// Whether the work's effects are to be kept, once it has run.
    is_kept: Result<bool>,
    reply: Option<oneshot::Sender<Result<()>>>,
}

impl Write {
    fn new(durability: Durability, work: Work, reply: Option<oneshot::Sender<Result<()>>>) -> Self {
        Self {
            durability,
            work: Some(work),
            is_kept: Err(Error::Panicked),
            reply,
        }
    }

    /// Returns whether the work's effects are to be kept.
    fn run(&mut self, transaction: &Transaction<'_>) -> bool {
        if let Some(work) = self.work.take() {
            let is_kept = catch_unwind(AssertUnwindSafe(|| work(transaction)));
            self.is_kept = is_kept.map_err(|_| Error::Panicked);
        }
        if let (Ok(true), Some(error)) = (&self.is_kept, transaction.connection.write_failure()) {
            self.is_kept = Err(error);
        }
        matches!(self.is_kept, Ok(true))
    }

    /// A refusal waits for the commit too: it may rest on what an earlier write of the batch wrote.
    fn answer(self, commit: Result<()>) {
        let is_kept = commit.and(self.is_kept);
        if let Some(reply) = self.reply {
            let _ = reply.send(is_kept.map(|_| ()));
        } else if !matches!(is_kept, Ok(true)) {
            tracing::warn!("a write that nobody waited for failed");
        }
    }
}

fn serve(location: &Location, clock: &Clock, mut waiting: mpsc::Receiver<Write>) {
    let mut open = None;
    let mut batch = Vec::new();
    while waiting.blocking_recv_many(&mut batch, WRITES_PER_COMMIT) > 0 {
        gather(&mut batch, &mut waiting);
        // A failure drops the connection, which rolls back whatever state it was left in.
        let connection = match open.take() {
            Some(connection) => Ok(connection),
            None => location.connect(),
        };
        let outcome = connection.and_then(|connection| {
            commit(&*connection, clock, &mut batch)?;
            open = Some(connection);
            Ok(())
        });
        for write in batch.drain(..) {
            write.answer(outcome.clone());
        }
    }
}

fn gather(batch: &mut Vec<Write>, waiting: &mut mpsc::Receiver<Write>) {
    for _ in 0..GATHER_STEPS {
        let room = WRITES_PER_COMMIT.saturating_sub(batch.len());
        if room == 0 || batch.iter().any(|write| write.reply.is_some()) {
            return;
        }
        std::thread::sleep(GATHER_STEP);
        batch.extend(std::iter::from_fn(|| waiting.try_recv().ok()).take(room));
    }
}

fn commit(connection: &dyn Connection, clock: &Clock, batch: &mut [Write]) -> Result<()> {
    let needs_flush = batch
        .iter()
        .any(|write| write.durability == Durability::Flushed);
    let durability = if needs_flush {
        Durability::Flushed
    } else {
        Durability::Unflushed
    };
    connection.begin_batch(durability)?;
    offset::refresh(connection, clock)?;
    for write in batch {
        connection.begin_write()?;
        let is_kept = write.run(&Transaction::writing(connection, clock));
        connection.end_write(is_kept)?;
    }
    connection.commit()
}
