//! Runs what falls due. What is due, and when, is kept in the store: a job only looks.

use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, join_all};
use jiff::Timestamp;
use tokio_util::sync::CancellationToken;

use crate::{Error, Result};

/// The pause of an idle job, and so the longest that work stored by another process waits to be
/// noticed.
const PAUSE: Duration = Duration::from_millis(100);
/// The pause where each look is a round trip to the database, by every node.
const PAUSE_ON_SHARED_STORE: Duration = Duration::from_millis(300);
/// This pause keeps a lasting failure from flooding the log.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(1);

/// Work that falls due from time to time. Any number of processes may run a job at once.
pub trait Job: Send + Sync + 'static {
    fn name(&self) -> &'static str;

    /// Does a bounded part of what is due, and tells whether it got anything done: it is then run
    /// again at once. With nothing due, it must be cheap. A peer that is down is no error.
    fn run_due(&self) -> BoxFuture<'_, Result<bool>>;

    /// Returns the earliest time at which a sandbox's clock must stop for this job. A job that only
    /// reacts to others, or retries, has none.
    fn next_due(&self) -> BoxFuture<'_, Result<Option<Timestamp>>> {
        async { Ok(None) }.boxed()
    }

    /// Returns whether the job talks to another machine, for which a sandbox's clock does not wait
    /// long.
    fn has_peer(&self) -> bool {
        false
    }
}

/// Repeats each job at its own pace until `stop`, and lets the rounds under way finish.
pub async fn run(jobs: Vec<Arc<dyn Job>>, is_store_shared: bool, stop: CancellationToken) {
    let idle_pause = if is_store_shared {
        PAUSE_ON_SHARED_STORE
    } else {
        PAUSE
    };
    join_all(jobs.into_iter().map(|job| repeat(job, idle_pause, &stop))).await;
}

async fn repeat(job: Arc<dyn Job>, idle_pause: Duration, stop: &CancellationToken) {
    while !stop.is_cancelled() {
        // Each round is a task of its own, so that a panic ends only this round.
        let running = job.clone();
        let round = tokio::spawn(async move { running.run_due().await });
        let pause = match round.await.unwrap_or(Err(Error::Panicked)) {
            Ok(true) => continue,
            Ok(false) => idle_pause,
            Err(error) => {
                tracing::error!(chore = job.name(), %error, "a job failed and will run again");
                PAUSE_AFTER_FAILURE
            }
        };
        stop.run_until_cancelled(tokio::time::sleep(pause)).await;
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    /// Its first round lasts until the scheduler stops.
    struct Slow(CancellationToken);

    /// Panics in its first round and stops the scheduler in its third.
    struct Flaky(CancellationToken, AtomicUsize);

    impl Job for Slow {
        fn name(&self) -> &'static str {
            "slow"
        }

        fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
            self.0.cancelled().map(|()| Ok(false)).boxed()
        }
    }

    impl Job for Flaky {
        fn name(&self) -> &'static str {
            "flaky"
        }

        fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
            match self.1.fetch_add(1, Ordering::Relaxed) {
                0 => panic!("a fault in the job"),
                1 => {}
                _ => self.0.cancel(),
            }
            async { Ok(false) }.boxed()
        }
    }

    #[tokio::test]
    async fn a_job_outlives_its_panic_and_does_not_wait_for_a_slow_one() {
        let stop = CancellationToken::new();
        let flaky = Arc::new(Flaky(stop.clone(), AtomicUsize::new(0)));
        let running = run(
            vec![Arc::new(Slow(stop.clone())), flaky.clone()],
            false,
            stop,
        );
        tokio::time::timeout(Duration::from_secs(60), running)
            .await
            .unwrap();
        assert_eq!(flaky.1.load(Ordering::Relaxed), 3);
    }
}
