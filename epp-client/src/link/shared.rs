//! The state that a pool shares with its clones and its background tasks.

use std::collections::VecDeque;
use std::sync::{Arc, Once};
use std::time::Instant;

use jiff::Timestamp;
use parking_lot::Mutex;

use super::Settings;
use super::failure::{Failure, Outage};
use super::quota::Quota;
use super::session::Session;

pub(super) struct Shared {
    pub settings: Arc<Settings>,
    pub quota: Arc<Quota>,
    pub state: Mutex<State>,
    /// This lock allows one login at a time, so that a wrong password is tried only once.
    pub logging_in: tokio::sync::Mutex<()>,
    /// Each logged-in session holds a clone, so the reference count tells their number.
    pub login_counter: Arc<()>,
    pub keep_alive: Once,
}

#[derive(Default)]
pub(super) struct State {
    /// The sessions that no command is using, the longest idle first.
    pub idle: VecDeque<Session>,
    pub outage: Option<Outage>,
    pub is_probing: bool,
    /// The namespaces of the latest login.
    pub services: Option<Vec<String>>,
    /// The time in the latest greeting, and when that arrived.
    pub clock: Option<(Timestamp, Instant)>,
}

impl Shared {
    pub fn logged_in(&self) -> usize {
        Arc::strong_count(&self.login_counter) - 1
    }

    /// Keeps a session for the next command, or logs it out if the pool has too many.
    pub fn give_back(&self, mut session: Session) {
        let mut state = self.state.lock();
        if self.logged_in() > self.quota.limit() {
            session.login_counter = None;
            tokio::spawn(session.log_out());
        } else {
            state.idle.push_back(session);
        }
    }

    /// Takes an idle session that is still usable, and drops the stale ones before it.
    pub async fn take_live(&self) -> Option<Session> {
        loop {
            let mut session = self.take_idle()?;
            if !session.is_stale().await {
                return Some(session);
            }
        }
    }

    pub fn take_idle(&self) -> Option<Session> {
        self.state.lock().idle.pop_front()
    }

    pub fn check_no_outage(&self) -> Result<(), Failure> {
        match &self.state.lock().outage {
            Some(outage) => Err(Failure::Down(outage.clone())),
            None => Ok(()),
        }
    }
}
