//! Messages that wait because their registry refuses to show the object, or cannot be understood.

use std::collections::HashMap;
use std::time::Duration;

use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;
use registrar::alerts;
use registrar::backend::Error;
use registrar::objects::Kind;
use store::Result;
use tokio::time::Instant;

use super::Poller;

const FIRST_PAUSE: Duration = Duration::from_millis(100);
const LONGEST_PAUSE: Duration = Duration::from_secs(60);
/// How long a message may wait before the operator is told.
const PATIENCE: SignedDuration = SignedDuration::from_mins(10);
/// A message that has not failed for so long has been handled.
const MEMORY: Duration = Duration::from_secs(3600);

/// The setbacks, by the id of their message.
#[derive(Default)]
pub(super) struct Setbacks(Mutex<HashMap<i64, Setback>>);

struct Setback {
    since: Timestamp,
    latest: Instant,
    pause: Duration,
}

impl Setbacks {
    pub fn is_paused(&self, message: i64) -> bool {
        self.0
            .lock()
            .get(&message)
            .is_some_and(|setback| setback.latest.elapsed() < setback.pause)
    }

    /// Doubles the message's pause, and returns when it first failed.
    fn note(&self, message: i64, now: Timestamp) -> Timestamp {
        let mut all = self.0.lock();
        all.retain(|_, setback| setback.latest.elapsed() < MEMORY);
        let (since, pause) = match all.get(&message) {
            Some(earlier) => (earlier.since, (earlier.pause * 2).min(LONGEST_PAUSE)),
            None => (now, FIRST_PAUSE),
        };
        all.insert(
            message,
            Setback {
                since,
                latest: Instant::now(),
                pause,
            },
        );
        since
    }
}

impl Poller {
    /// Lets `message` wait after a question about its object has failed. Returns false, as it is
    /// not handled.
    pub(super) async fn set_back(
        &self,
        message: Option<i64>,
        kind: Kind,
        name: &str,
        error: Error,
    ) -> Result<bool> {
        let trouble = match error {
            // An outage holds up all messages alike, and is reported as such.
            Error::Unreachable(_) => return Ok(false),
            Error::Refused(refusal) => format!("refuses to show it ({})", refusal.code.0),
            Error::Lost(_) => "gives no readable answer about it".into(),
        };
        let Some(message) = message else {
            return Ok(false);
        };
        let now = self.store.now();
        if now.duration_since(self.setbacks.note(message, now)) < PATIENCE {
            return Ok(false);
        }
        let text = format!(
            "The registry has sent a message about it, but {trouble}. That message and later ones \
             about it wait, and the gateway keeps trying. Ask the registry about it."
        );
        let registry = self.backend.id.clone();
        let name = name.to_owned();
        self.store
            .write(move |tx| alerts::raise(tx, &registry, kind, &name, &text))
            .await?;
        Ok(false)
    }
}
