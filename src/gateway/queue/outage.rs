//! Lets a change wait for a registry that is down.

use std::time::Duration;

use eppgate_payload_spec::Request;
use store::{Transaction, clock};

use super::Gateway;
use super::lanes::Slot;
use super::table::{self, Entry};
use crate::commands;
use crate::commands::{CommandError, Outcome};

const LOOK_FOR_REGISTRY: Duration = Duration::from_millis(100);

/// Why a command has stopped waiting for its registry.
pub(super) enum WaitEnd {
    RegistryReturned,
    DeadlinePassed,
    ServerStopping,
}

/// Returns whether the attempt was a change that found its registry down before any frame left.
pub(super) fn is_worth_waiting(
    entry: &Entry,
    request: &Request,
    result: &Result<Outcome, CommandError>,
) -> bool {
    entry.journal.is_none()
        && commands::changes(request)
        && matches!(result, Err(CommandError::Unreachable(_)))
}

impl Gateway {
    /// Waits until the registry is back. The attempt does not count as open meanwhile, since a
    /// command that only waits cannot be what kills a server.
    pub(super) async fn wait_for_registry(&self, entry: &Entry, slot: &Slot) -> WaitEnd {
        self.note_open_attempts(entry.id, entry.open_attempts.saturating_sub(1))
            .await;
        tracing::debug!(command = entry.id, "a command waits for its registry");
        let waiting = self.watch_registry(entry, slot);
        let Some(end) = self.0.stopping.run_until_cancelled(waiting).await else {
            return WaitEnd::ServerStopping;
        };
        self.note_open_attempts(entry.id, entry.open_attempts).await;
        end
    }

    async fn note_open_attempts(&self, command: i64, count: u32) {
        let noting = move |tx: &Transaction<'_>| table::set_open_attempts(tx, command, count);
        if let Err(error) = self.0.store.write_unflushed(noting).await {
            tracing::warn!(command, %error, "cannot count a command's attempts");
        }
    }

    /// The command keeps its slot while it waits, so that the backlog behind it stays on disk.
    async fn watch_registry(&self, entry: &Entry, slot: &Slot) -> WaitEnd {
        let backend = slot.backend().unwrap_or(self.0.registries.first());
        let deadline = clock::after(entry.submitted, backend.deadline());
        while self.0.store.clock().now() < deadline {
            tokio::time::sleep(LOOK_FOR_REGISTRY).await;
            if !backend.is_down() {
                return WaitEnd::RegistryReturned;
            }
        }
        WaitEnd::DeadlinePassed
    }
}
