//! Moves a sandbox's clock from one due time to the next, and does what is due at each.

use std::sync::Arc;
use std::time::Duration;

use anyhow::Context;
use frontend::embedded;
use gateway::queue::Gateway;
use gateway::sandbox_clock;
use jiff::tz::Offset;
use jiff::{SignedDuration, Span, Timestamp};
use store::Store;
use store::scheduler::Job;

use super::workers::Workers;
use crate::server::config::Config;
use crate::server::data_folder::DataFolder;
use crate::server::jobs;

/// After this many stops at due times, the rest of the way is cut into `COARSE_STEPS`.
const EXACT_STEPS: i32 = 50;
const COARSE_STEPS: i32 = 50;
/// A step is at least this long, so that what was done in one burst falls due in one step.
const SHORTEST_STEP: SignedDuration = SignedDuration::from_secs(1);
/// How long one round of a job may wait for another machine.
const PEER_PATIENCE: Duration = Duration::from_secs(3);
/// How often jobs and commands may cause each other in one step. Members' own commands can keep
/// the queue busy for ever.
const TURNS_PER_STEP: usize = 8;
/// This limit leaves room for every period before the calendar ends, in 9999.
const LAST_YEAR: i16 = 9000;

/// Moves a sandbox's clock by `span`, and returns the new time once all that fell due is done.
pub async fn advance(
    folder: &DataFolder,
    config: &Config,
    store: &Store,
    span: Span,
) -> anyhow::Result<Timestamp> {
    super::ensure_sandbox(store).await?;
    let distance = distance(store.now(), span)
        .with_context(|| format!("the clock ends in the year {LAST_YEAR}: advance it by less"))?;
    let registries = embedded::registries(store, &config.registries, None)?;
    let mut journey = Journey {
        store: store.clone(),
        jobs: jobs::all(folder, config, store, &registries)?,
        workers: Workers::new(
            folder,
            Gateway::new(store.clone(), registries.clone(), config.limits),
        ),
    };
    let outcome = journey.cover(distance).await;
    journey.workers.stop().await;
    registries.close().await;
    outcome?;
    Ok(store.now())
}

/// Years and months are those of the calendar, like a registration's.
fn distance(now: Timestamp, span: Span) -> Option<SignedDuration> {
    let start = Offset::UTC.to_datetime(now);
    let end = start
        .checked_add(span)
        .ok()
        .filter(|end| end.year() < LAST_YEAR)?;
    Some(SignedDuration::from_millis(
        end.duration_since(start).as_millis().try_into().ok()?,
    ))
}

struct Journey {
    store: Store,
    jobs: Vec<Arc<dyn Job>>,
    workers: Workers,
}

impl Journey {
    async fn cover(&mut self, mut remaining: SignedDuration) -> store::Result<()> {
        self.settle().await?;
        let mut steps_left = EXACT_STEPS + COARSE_STEPS;
        while remaining.is_positive() {
            let next_due = self.next_due().await?;
            let wait = next_due.map(|due| due.duration_since(self.store.now()));
            let step = wait
                .unwrap_or(remaining)
                .max(shortest(remaining, steps_left))
                .min(remaining);
            self.store
                .write(move |tx| sandbox_clock::advance(tx, step))
                .await?;
            self.settle().await?;
            remaining -= step;
            steps_left -= 1;
        }
        Ok(())
    }

    async fn next_due(&self) -> store::Result<Option<Timestamp>> {
        let mut times = Vec::new();
        for job in &self.jobs {
            times.extend(job.next_due().await?);
        }
        Ok(times.into_iter().min())
    }

    /// Runs jobs and queued commands in turn until neither has anything left to do.
    async fn settle(&mut self) -> store::Result<()> {
        for _ in 0..TURNS_PER_STEP {
            while self.run_each_job().await? {}
            if !self.workers.drain().await? {
                break;
            }
        }
        Ok(())
    }

    /// Returns whether any job did something. A job whose peer is silent is left to the server.
    async fn run_each_job(&mut self) -> store::Result<bool> {
        let mut has_worked = false;
        for job in self.jobs.clone() {
            let patience = if job.has_peer() {
                PEER_PATIENCE
            } else {
                Duration::MAX
            };
            match tokio::time::timeout(patience, job.run_due()).await {
                Ok(round) => has_worked |= round?,
                Err(_) => {
                    tracing::warn!(
                        chore = job.name(),
                        "going on without a chore that gets no answer"
                    );
                    self.jobs.retain(|other| !Arc::ptr_eq(other, &job));
                }
            }
        }
        Ok(has_worked)
    }
}

/// Returns the least that a step must cover, in whole milliseconds, if the steps are to suffice.
fn shortest(remaining: SignedDuration, steps_left: i32) -> SignedDuration {
    match steps_left {
        ..=1 => remaining,
        2..=COARSE_STEPS => SignedDuration::from_secs((remaining / steps_left).as_secs() + 1),
        _ => SHORTEST_STEP,
    }
}
