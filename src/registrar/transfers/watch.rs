//! A remote registry need send no message when a transfer ends, so the gateway looks: every hour,
//! and before each command of the member's that touches the object.

use dialects::strategies::Transfers;
use eppgate_payload_spec::{Payload, Request};
use jiff::SignedDuration;
use store::clock::after;
use store::{Result, Transaction};

use super::{Direction, Side, Transfer};
use crate::backend::Backend;
use crate::scheduled_commands;

const INTERVAL: SignedDuration = SignedDuration::from_hours(1);
const OCCASION: &str = "look";

impl Transfer {
    /// Returns whether the transfer may end at the registry without the gateway's hearing of it.
    fn is_watched(&self, backend: &Backend) -> bool {
        backend.is_remote()
            && backend.strategies().transfers != Transfers::ByDriver
            && self.is_pending()
            && self.stage() == Side::Losing
            && self.direction != Direction::BetweenMembers
    }

    pub fn keep_watch(&self, tx: &Transaction<'_>, backend: &Backend) -> Result<()> {
        if self.is_watched(backend) {
            self.look_later(tx)
        } else {
            Ok(())
        }
    }

    pub fn look_later(&self, tx: &Transaction<'_>) -> Result<()> {
        self.schedule(
            tx,
            OCCASION,
            after(tx.now(), INTERVAL),
            "proceed",
            Payload::new(),
        )
    }

    pub(super) fn end_watch(&self, tx: &Transaction<'_>) -> Result<()> {
        scheduled_commands::cancel(tx, &self.key(OCCASION))
    }

    /// Returns whether `request` only looks. If it finds no registry, the next look makes up for
    /// it.
    pub fn is_look(&self, request: &Request) -> bool {
        request.transaction_id() == self.key(OCCASION)
    }

    /// Returns the command that must run before one of `member`'s on the object `name`, if any.
    pub fn look_for(
        tx: &Transaction<'_>,
        backend: &Backend,
        name: &str,
        member: &str,
    ) -> Result<Option<Request>> {
        let Some(transfer) = Self::latest(tx, &backend.id, name)? else {
            return Ok(None);
        };
        if !transfer.is_watched(backend) || transfer.acting_member() != Some(member) {
            return Ok(None);
        }
        let kind = transfer.kind();
        let mut fields = Payload::new();
        fields.push(kind.name_key(&kind.keys()), &transfer.name);
        let request_type = format!("{kind}.transfer.proceed");
        scheduled_commands::request(&transfer.key(OCCASION), member, &request_type, fields)
            .map(Some)
    }
}
