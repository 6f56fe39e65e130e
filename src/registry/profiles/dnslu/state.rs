//! What the profile keeps of a domain, beside the standard details.

use common::money::Money;
use eppgate_epp_client::{ResultCode, Status};

use super::scope;
use crate::model::context::{Context, Failure, Outcome};
use crate::model::dnslu::Pending;
use crate::model::domain::Domain;
use crate::model::links;
use crate::model::links::Targets;
use crate::model::object::{Kind, Object};
use crate::model::registration::Registered;
use crate::registrars;

pub const TRADE_PROHIBITED: &str = "serverTradeProhibited";
pub const RESTORE_PROHIBITED: &str = "serverRestoreProhibited";
/// What the operator can set beside the standard statuses.
pub const OPERATOR_STATUSES: [&str; 2] = [TRADE_PROHIBITED, RESTORE_PROHIBITED];

impl Object<Domain> {
    /// Returns whether the domain is meant to be in the DNS, holds aside.
    pub(super) fn is_active(&self) -> bool {
        ![
            Status::Inactive,
            Status::PendingCreate,
            Status::PendingDelete,
        ]
        .iter()
        .any(|status| self.has(status))
    }

    /// Sets the pending command and its status, and returns the command that was pending before.
    pub(super) fn set_pending(&mut self, pending: Option<Pending>) -> Option<Pending> {
        self.statuses
            .retain(|entry| !matches!(entry.status, Status::PendingCreate | Status::PendingUpdate));
        match &pending {
            Some(Pending::Create { .. }) => self.statuses.push(Status::PendingCreate.into()),
            Some(Pending::Update { .. }) => self.statuses.push(Status::PendingUpdate.into()),
            None => {}
        }
        std::mem::replace(
            &mut self.details.profile_state.pending,
            pending.map(Box::new),
        )
        .map(|old| *old)
    }

    /// Saves the domain. The objects that a pending command names count as linked, so that they
    /// still exist when the command is carried out.
    pub(super) fn store(&mut self, context: &Context<'_>) -> store::Result<()> {
        let mut linked = self.details.links();
        let state = &self.details.profile_state;
        if let Some(Pending::Update { setup, .. }) = state.pending.as_deref() {
            linked.extend(setup.targets());
        }
        if let Some(moving) = state.open_move() {
            linked.extend(moving.setup.targets());
        }
        self.relink(context, linked)?;
        self.save(context)
    }

    /// Saves a change that the client made.
    pub(super) fn store_update(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.updater = Some(context.client.to_owned());
        self.updated = Some(context.now());
        self.store(context)
    }

    pub(super) fn discard(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.relink(context, Targets::new())?;
        self.delete(context)
    }

    fn relink(&mut self, context: &Context<'_>, linked: Targets) -> store::Result<()> {
        let before = std::mem::replace(&mut self.details.profile_state.linked, linked);
        let after = &self.details.profile_state.linked;
        links::replace(context, self.number, &before, after)?;
        for number in before.difference(after) {
            scope::release(context, *number)?;
        }
        Ok(())
    }

    pub(super) fn refusal(&self, code: ResultCode, reason: &str) -> Failure {
        Domain::NAME.refuse(code, &self.name, format!("domain {}: {reason}", self.name))
    }
}

/// Refuses a client that cannot pay. A pending command is checked against the client's funds now,
/// and charged when it is carried out.
pub fn ensure_funds(context: &Context<'_>, price: Money, name: &str) -> Outcome<()> {
    let registrar = registrars::find(context.transaction, context.client)?;
    if price > Money::ZERO
        && registrar.is_some_and(|account| account.is_prepaid && account.balance < price)
    {
        let reason = format!("this costs {price}; add funds to your account first");
        return Err(Domain::NAME.refuse(ResultCode::BILLING_FAILURE, name, reason));
    }
    Ok(())
}
