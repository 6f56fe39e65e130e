//! The quarantine: the ways into it, now or at a date, and the way back.

use common::money::Money;
use eppgate_epp_client::dnslu::Deletion;
use eppgate_epp_client::{ResultCode, Status};
use jiff::Timestamp;

use super::element;
use super::state::RESTORE_PROHIBITED;
use crate::model::billing;
use crate::model::context::{Context, Outcome, done};
use crate::model::dnslu::{Delete, Origin};
use crate::model::domain::{Domain, Phase};
use crate::model::object::Object;
use crate::model::registration::period;

pub fn delete(context: &Context<'_>, name: &str, when: Deletion, origin: &Origin) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, name)?;
    let obstacles = [
        Status::ServerDeleteProhibited,
        Status::PendingCreate,
        Status::PendingDelete,
    ];
    domain.ensure_none_of(&obstacles)?;
    let order = |date| {
        Box::new(Delete {
            origin: Some(origin.clone()),
            requested: context.now(),
            date,
        })
    };
    match when {
        Deletion::Immediate => {
            domain.ensure_none_of(&[Status::PendingUpdate])?;
            domain.details.profile_state.delete = Some(order(context.now()));
            domain.quarantine(context)?;
        }
        Deletion::At(date) => {
            let date = future(context, "delDate", date)?;
            domain.details.profile_state.delete = Some(order(date));
        }
        Deletion::Cancel => {
            let reason = "no deletion is scheduled, so there is none to cancel";
            if domain.details.profile_state.delete.take().is_none() {
                return Err(domain.refusal(ResultCode::STATUS_PROHIBITS_OPERATION, reason));
            }
        }
    }
    domain.store_update(context)?;
    done(())
}

/// Returns `date` as the store can hold it, if it lies ahead and not too far.
pub fn future(context: &Context<'_>, name: &'static str, date: Timestamp) -> Outcome<Timestamp> {
    let horizon = period::horizon(context);
    let stored = Timestamp::from_millisecond(date.as_millisecond()).ok();
    stored
        .filter(|date| context.now() < *date && *date <= horizon)
        .ok_or_else(|| {
            let reason = format!("choose a time in the future, {horizon:.0} at the latest");
            element(name).refuse(ResultCode::PARAMETER_RANGE_ERROR, date, reason)
        })
}

pub fn restore(context: &Context<'_>, name: &str) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, name)?;
    domain.ensure_restorable()?;
    if domain.details.profile_state.open_move().is_some() {
        let reason = "another registrar has asked to restore it; wait for the end of that";
        return Err(domain.refusal(ResultCode::STATUS_PROHIBITS_OPERATION, reason));
    }
    billing::charge::<Domain>(context, restore_price(context), "restore", &domain.name)?;
    domain.revive(context);
    domain.store_update(context)?;
    done(())
}

/// Returns the price of a restore, with the year that it adds.
fn restore_price(context: &Context<'_>) -> Money {
    context.registry.prices.restore + context.registry.prices.renew
}

impl Object<Domain> {
    pub(super) fn ensure_restorable(&self) -> Outcome<()> {
        if !self.has(&Status::PendingDelete) {
            let reason = "it is not in quarantine, so it needs no restore";
            return Err(self.refusal(ResultCode::STATUS_PROHIBITS_OPERATION, reason));
        }
        self.ensure_none_of(&[Status::from_name(RESTORE_PROHIBITED)])
    }

    /// Puts the domain into quarantine. The caller stores the domain.
    pub(super) fn quarantine(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.details.enter(context, Phase::Redemption);
        self.abort_move(context, "The domain has been deleted")
    }

    /// Starts a new year, in which no deletion is under way or scheduled.
    pub(super) fn revive(&mut self, context: &Context<'_>) {
        self.details.deletion = None;
        self.details.profile_state.delete = None;
        self.begin_year(context);
    }
}
