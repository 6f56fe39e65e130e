//! Hands responses to the senders who wait for them.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tokio::sync::watch;

use super::Gateway;
use crate::command_log;

/// A response may be stored without this process hearing of it, as after a failed commit.
const LOOK_AGAIN: Duration = Duration::from_millis(250);
/// Another node does not announce its responses, so the store is asked more often. The longer a
/// command has taken, the less a later look adds to its latency.
const LOOK_SOONEST: Duration = Duration::from_millis(10);
const LOOK_LATEST: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Waiters(Mutex<HashMap<i64, watch::Sender<Option<String>>>>);

impl Waiters {
    pub fn answer(&self, command: i64, response: String) {
        if let Some(waiting) = self.0.lock().remove(&command) {
            waiting.send_replace(Some(response));
        }
    }
}

/// One sender's wait for one response.
pub(super) struct Wait {
    gateway: Gateway,
    command: i64,
    response: watch::Receiver<Option<String>>,
}

impl Wait {
    pub fn new(gateway: &Gateway, command: i64) -> Self {
        let response = gateway
            .0
            .waiters
            .0
            .lock()
            .entry(command)
            .or_default()
            .subscribe();
        Self {
            gateway: gateway.clone(),
            command,
            response,
        }
    }

    /// Returns `None` if the server stops first. `may_be_past` says that the command could have
    /// ended before the wait began.
    pub async fn response(mut self, mut may_be_past: bool) -> Option<String> {
        let shared = self.gateway.0.clone();
        let command = self.command;
        let began = Instant::now();
        loop {
            let has_stopped = shared.stopped.is_cancelled();
            let stored = shared
                .store
                .read(move |tx| command_log::response(tx, command));
            if may_be_past && let Ok(Some(response)) = stored.await {
                return Some(response);
            }
            if has_stopped && may_be_past {
                return None;
            }
            let pause = if shared.store.is_shared() && !shared.lanes.is_running(command) {
                (began.elapsed() / 4).clamp(LOOK_SOONEST, LOOK_LATEST)
            } else {
                LOOK_AGAIN
            };
            tokio::select! {
                biased;
                Ok(response) = self.response.wait_for(Option::is_some) => return response.clone(),
                () = shared.stopped.cancelled() => {}
                () = tokio::time::sleep(pause) => {}
            }
            may_be_past = true;
        }
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        let mut waiters = self.gateway.0.waiters.0.lock();
        let is_ours = |waiting: &watch::Sender<_>| waiting.subscribe().same_channel(&self.response);
        if waiters
            .get(&self.command)
            .is_some_and(|waiting| is_ours(waiting) && waiting.receiver_count() == 1)
        {
            waiters.remove(&self.command);
        }
    }
}
