//! Argon2's share of the machine: one run at a time, and rests between runs.

use std::sync::Arc;
use std::time::Duration;

use argon2::Block;
use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until, timeout};

use super::Denial;
use crate::accounts::Throttling;

/// How much rest may be owed, so that the first requests after a start need not wait.
const REST_ON_CREDIT: Duration = Duration::from_secs(10);

pub(super) struct Hashing {
    /// The lock admits one run at a time, which bounds memory too.
    pub hasher: Arc<Mutex<Hasher>>,
    percent: u32,
    longest_wait: Duration,
}

pub(super) struct Hasher {
    pub memory: Vec<Block>,
    pub rested_at: Instant,
}

impl Hashing {
    pub fn new(settings: &Throttling) -> Self {
        Self {
            hasher: Arc::new(Mutex::new(Hasher {
                memory: Vec::new(),
                rested_at: Instant::now(),
            })),
            percent: settings.hashing_percent.clamp(1, 100) as u32,
            longest_wait: settings.hashing_wait,
        }
    }

    /// Runs `work` off the async threads, unless its turn is too long in coming.
    pub async fn in_turn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Vec<Block>) -> T + Send + 'static,
    ) -> Result<T, Denial> {
        let turn = timeout(self.longest_wait, async {
            let hasher = self.hasher.clone().lock_owned().await;
            if hasher.rested_at > Instant::now() + REST_ON_CREDIT {
                sleep_until(hasher.rested_at - REST_ON_CREDIT).await;
            }
            hasher
        });
        let mut hasher = turn.await.map_err(|_| Denial::Busy)?;
        let percent = self.percent;
        let working = tokio::task::spawn_blocking(move || {
            let start = Instant::now();
            let outcome = work(&mut hasher.memory);
            hasher.rested_at = hasher.rested_at.max(start) + start.elapsed() * 100 / percent;
            outcome
        });
        Ok(working.await.map_err(|_| store::Error::Panicked)?)
    }
}
