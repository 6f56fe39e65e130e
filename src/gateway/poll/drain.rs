//! Empties a registry's poll queue into the store.

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::poll::{Acknowledge, Message, Request};
use registrar::backend::Backend;
use registrar::{backend, objects};
use store::{Result, Transaction};
use tokio::time::Instant;

use super::{Poller, has_room, table};

impl Poller {
    /// Returns whether there was a new message.
    pub(super) async fn drain(&self) -> Result<bool> {
        // Asking the embedded registry costs nothing, and a sandbox's clock relies on its answer.
        if self.backend.is_remote() && Instant::now() < *self.next_poll.lock() {
            return Ok(false);
        }
        if !self.backend.is_remote() {
            let backend = self.backend.clone();
            let looking = self.store.read(move |tx| is_left_to_a_login(tx, &backend));
            if looking.await? {
                return Ok(false);
            }
        }
        let started = Instant::now();
        for taken in (0..).take_while(|taken| has_room(*taken, started)) {
            if !self.take_one().await? {
                *self.next_poll.lock() = Instant::now() + self.backend.poll_interval();
                return Ok(taken > 0);
            }
        }
        Ok(true)
    }

    pub async fn take_one(&self) -> Result<bool> {
        let response = match self.backend.send(&Request).await {
            Ok(response) => response,
            Err(error) => {
                self.complain_of("the next message cannot be read", &error);
                return Ok(false);
            }
        };
        let queue = response.message_queue.unwrap_or_default();
        let is_idle = response.code == ResultCode::SUCCESS && queue.id.is_empty();
        let Some(message) = response.data.filter(|_| !is_idle) else {
            self.complaint.lock().take();
            return Ok(false);
        };
        if matches!(message, Message::LowBalance(_)) {
            *self.next_look.lock() = Instant::now();
        }
        let registry = self.backend.id.clone();
        let acknowledge = Acknowledge {
            message_id: queue.id.clone(),
        };
        let storing = move |tx: &Transaction<'_>| table::insert(tx, &registry, &queue, message);
        let is_new = if self.backend.shares_store() {
            self.store.write_unflushed(storing).await?
        } else {
            self.store.write(storing).await?
        };
        if acknowledge.message_id.is_empty() {
            self.complain("a message has no id, so it cannot be acknowledged".into());
            return Ok(false);
        }
        let Err(error) = self.backend.send(&acknowledge).await else {
            return Ok(true);
        };
        // Another process may only have been quicker. The queue is stuck if the same id fails
        // again.
        let id = acknowledge.message_id;
        let previous = self.unacknowledged.lock().replace(id.clone());
        let is_stuck = !is_new && previous.as_ref() == Some(&id);
        if is_stuck {
            self.complain_of(&format!("message {id} cannot be acknowledged"), &error);
        }
        Ok(!is_stuck)
    }

    /// Warns of an error, unless it is an outage, which the link has reported already.
    fn complain_of(&self, obstacle: &str, error: &backend::Error) {
        if !matches!(error, backend::Error::Unreachable(_)) {
            self.complain(format!("{obstacle}: {error}"));
        }
    }

    /// Warns once, until the queue has been emptied or is stuck for another reason.
    fn complain(&self, reason: String) {
        if self.complaint.lock().replace(reason.clone()).as_ref() != Some(&reason) {
            tracing::warn!(
                registry = self.backend.id,
                "the poll queue is held up: {reason}"
            );
        }
    }
}

/// A server without members' objects may be the registry of another gateway that logs in under the
/// same id. The messages then belong to that gateway.
fn is_left_to_a_login(tx: &Transaction<'_>, backend: &Backend) -> Result<bool> {
    Ok(!objects::exist(tx)? && backend.link().has_other_client(tx)?)
}
