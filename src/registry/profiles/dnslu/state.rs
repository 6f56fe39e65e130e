//! What the profile keeps of a domain, beside the standard details.

use common::money::Money;
use eppgate_epp_client::dnslu::MoveKind;
use eppgate_epp_client::{ResultCode, Status, TransferStatus};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::model::dnslu::Origin;
use super::scope;
use crate::model::dnslu::Setup;
use crate::model::domain::Domain;
use crate::model::context::Context;
use crate::model::context::Failure;
use crate::model::context::Outcome;
use crate::model::links::Targets;
use crate::model::object::Kind;
use crate::model::object::Object;
use crate::model::registration::Registered;
use crate::model::links;
use crate::registrars;

pub const TRADE_PROHIBITED: &str = "serverTradeProhibited";
pub const RESTORE_PROHIBITED: &str = "serverRestoreProhibited";
/// What the operator can set beside the standard statuses.
pub const OPERATOR_STATUSES: [&str; 2] = [TRADE_PROHIBITED, RESTORE_PROHIBITED];

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct DomainState {
    /// When its creation was asked for. A domain of another profile has none.
    pub(super) requested: Option<Timestamp>,
    pub(super) pending: Option<Box<Pending>>,
    pub(super) delete: Option<Box<Delete>>,
    /// The latest move, unless that was carried out.
    pub(super) moving: Option<Box<Moving>>,
    /// The objects that it has, or is about to get.
    linked: Targets,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Pending {
    Create {
        origin: Origin,
        awaits_operator: bool,
    },
    Update {
        origin: Origin,
        setup: Setup,
    },
}

#[derive(Serialize, Deserialize)]
pub(super) struct Delete {
    pub origin: Option<Origin>,
    pub requested: Timestamp,
    pub date: Timestamp,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Moving {
    pub kind: MoveKind,
    pub status: TransferStatus,
    pub origin: Origin,
    pub requester: String,
    pub requested: Timestamp,
    /// The deadline for an answer, and then the time of the answer.
    pub action_time: Timestamp,
    pub date: Option<Timestamp>,
    pub setup: Setup,
    /// The address of the administrative contact that was asked.
    pub asked: String,
    /// Of the secret in the link that it got.
    pub digest: String,
}

impl DomainState {
    pub fn is_absent(&self) -> bool {
        self.requested.is_none()
    }

    pub fn is_uncreated(&self) -> bool {
        matches!(self.pending.as_deref(), Some(Pending::Create { .. }))
    }

    pub(super) fn open_move(&self) -> Option<&Moving> {
        use TransferStatus::{ClientApproved, Pending};
        self.moving
            .as_deref()
            .filter(|it| matches!(it.status, Pending | ClientApproved))
    }

    pub(super) fn answer_deadline(&self) -> Option<Timestamp> {
        let unanswered = self
            .moving
            .as_ref()
            .filter(|it| it.status == TransferStatus::Pending);
        unanswered.map(|moving| moving.action_time)
    }

    /// `standard` is the expiry, or the end of the quarantine. Both wait for a pending command.
    pub fn deadline(&self, standard: Timestamp, is_deleted: bool) -> Option<Timestamp> {
        let date = self
            .delete
            .as_ref()
            .filter(|_| !is_deleted)
            .map(|delete| delete.date);
        let own = self
            .pending
            .is_none()
            .then(|| date.unwrap_or(standard).min(standard));
        own.into_iter().chain(self.answer_deadline()).min()
    }
}

impl Object<Domain> {
    /// Whether it is meant to be in the DNS, holds aside.
    pub(super) fn is_active(&self) -> bool {
        ![
            Status::Inactive,
            Status::PendingCreate,
            Status::PendingDelete,
        ]
        .iter()
        .any(|status| self.has(status))
    }

    pub(super) fn set_pending(&mut self, pending: Option<Pending>) -> Option<Pending> {
        self.statuses
            .retain(|it| !matches!(it.status, Status::PendingCreate | Status::PendingUpdate));
        self.statuses
            .extend(pending.as_ref().map(|pending| match pending {
                Pending::Create { .. } => Status::PendingCreate.into(),
                Pending::Update { .. } => Status::PendingUpdate.into(),
            }));
        std::mem::replace(&mut self.details.dnslu.pending, pending.map(Box::new)).map(|old| *old)
    }

    /// Saves it. What a pending command names counts as linked, and so is there when it is needed.
    pub(super) fn store(&mut self, context: &Context<'_>) -> store::Result<()> {
        let mut linked = self.details.links();
        let state = &self.details.dnslu;
        if let Some(Pending::Update { setup, .. }) = state.pending.as_deref() {
            linked.extend(setup.targets());
        }
        linked.extend(
            state
                .open_move()
                .into_iter()
                .flat_map(|moving| moving.setup.targets()),
        );
        self.relink(context, linked)?;
        self.save(context)
    }

    /// Saves a change that the client made.
    pub(super) fn store_update(&mut self, context: &Context<'_>) -> store::Result<()> {
        (self.updater, self.updated) = (Some(context.client.to_owned()), Some(context.now()));
        self.store(context)
    }

    pub(super) fn discard(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.relink(context, Targets::new())?;
        self.delete(context)
    }

    fn relink(&mut self, context: &Context<'_>, linked: Targets) -> store::Result<()> {
        let before = std::mem::replace(&mut self.details.dnslu.linked, linked);
        let after = &self.details.dnslu.linked;
        links::replace(context, self.number, &before, after)?;
        before
            .difference(after)
            .try_for_each(|number| scope::release(context, *number))
    }

    pub(super) fn refusal(&self, code: ResultCode, reason: &str) -> Failure {
        Domain::NAME.refuse(code, &self.name, format!("domain {}: {reason}", self.name))
    }
}

/// A pending command is checked against the client's funds now, and charged when it is carried out.
pub fn ensure_funds(context: &Context<'_>, price: Money, name: &str) -> Outcome<()> {
    let registrar = registrars::find(context.transaction, context.client)?;
    if price > Money::ZERO && registrar.is_some_and(|it| it.is_prepaid && it.balance < price) {
        let reason = format!("this costs {price}; add funds to your account first");
        return Err(Domain::NAME.refuse(ResultCode::BILLING_FAILURE, name, reason));
    }
    Ok(())
}
