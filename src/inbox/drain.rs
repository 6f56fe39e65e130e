//! Empties a registry's poll queue into the store.

use eppgate_epp_client::poll::{Acknowledge, Request};
use tokio::time::Instant;

use super::{Inbox, PER_ROUND, table};
use crate::backend;
use crate::store::{Result, Transaction};

impl Inbox {
    /// Returns whether there was a new message.
    pub(super) async fn drain(&self) -> Result<bool> {
        // Asking the embedded registry costs nothing, and a sandbox's clock relies on its answer.
        if self.backend.is_remote() && Instant::now() < *self.next_poll.lock() {
            return Ok(false);
        }
        for taken in 0..PER_ROUND {
            if !self.take_one().await? {
                *self.next_poll.lock() = Instant::now() + self.backend.poll_interval();
                return Ok(taken > 0);
            }
        }
        Ok(true)
    }

    async fn take_one(&self) -> Result<bool> {
        let response = self.backend.send(&Request).await.inspect_err(|error| self.complain(error));
        let Some((message, queue)) =
            response.ok().and_then(|response| response.data.zip(response.message_queue))
        else {
            return Ok(false);
        };
        let (registry, acknowledge) =
            (self.backend.id.clone(), Acknowledge { message_id: queue.id.clone() });
        let storing = move |tx: &Transaction<'_>| table::insert(tx, &registry, &queue, message);
        let is_new = if self.backend.shares_store() {
            self.store.write_unflushed(storing).await?
        } else {
            self.store.write(storing).await?
        };
        // A refusal may only mean that another node was quicker.
        let acknowledged = self.backend.send(&acknowledge).await;
        Ok(acknowledged.inspect_err(|error| self.complain(error)).is_ok() || is_new)
    }

    fn complain(&self, error: &backend::Error) {
        tracing::debug!(registry = self.backend.id, %error, "cannot read the poll queue");
    }
}
