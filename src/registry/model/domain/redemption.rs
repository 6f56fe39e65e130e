//! The way of a deleted domain to its purge (RFC 3915, section 2).

use eppgate_epp_client::change::Operation;
use eppgate_epp_client::grace::Status;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use store::clock::days_after;

use super::Domain;
use crate::model::context::Context;
use crate::model::object::{Notice, Object};

/// Where a deleted domain stands, and until when.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Deletion {
    pub phase: Phase,
    pub ends: Timestamp,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    Redemption,
    PendingRestore,
    PendingDelete,
}

impl Phase {
    pub fn status(self) -> Status {
        match self {
            Self::Redemption => Status::RedemptionPeriod,
            Self::PendingRestore => Status::PendingRestore,
            Self::PendingDelete => Status::PendingDelete,
        }
    }
}

impl Domain {
    pub fn enter(&mut self, context: &Context<'_>, phase: Phase) {
        let days = match phase {
            Phase::Redemption => context.policy().redemption_days,
            Phase::PendingRestore => context.policy().pending_restore_days,
            Phase::PendingDelete => context.policy().pending_delete_days,
        };
        self.deletion = Some(Deletion {
            phase,
            ends: days_after(context.now(), days),
        });
    }
}

impl Object<Domain> {
    /// Takes the step that follows when the time of `phase` is up.
    pub fn end_phase(mut self, context: &Context<'_>, phase: Phase) -> store::Result<()> {
        let (next, reason) = match phase {
            Phase::PendingRestore => (Phase::Redemption, "No restore report came"),
            Phase::Redemption => (Phase::PendingDelete, "Redemption period ended"),
            Phase::PendingDelete => {
                self.announce(context, Notice::timed(Operation::AutoPurge, "Purged"))?;
                return self.purge(context);
            }
        };
        self.details.enter(context, next);
        self.save(context)?;
        self.announce(context, Notice::timed(Operation::Update, reason))
    }
}
