//! What a repair adds to the poller's handling, for objects that the registry does not show.

use dialects::strategies::Refunds;
use eppgate_epp_client::Status::PendingCreate;
use registrar::billing::shows;
use registrar::objects::pending::CreateResult;
use registrar::objects::{Domain, Object, Registration};
use registrar::{alerts, billing};
use store::Result;

use crate::poll;
use crate::poll::Case;

pub(super) fn adopt_object<O: Object>(mut case: Case<'_, O>) -> Result<()> {
    stop_waiting(&mut case);
    poll::adopt_object(case)
}

/// The poller keeps an object that it presumes to exist although the registry does not show it. By
/// the time of a repair, the registry has had long enough.
fn stop_waiting<O>(case: &mut Case<'_, O>) {
    case.local_data.is_presumed &= case.live.is_some();
}

/// Adopts a domain, and also ends a pending create whose decision was never reported.
pub(super) fn adopt_domain(mut case: Case<'_, Domain>) -> Result<()> {
    let is_decided = !case
        .live
        .as_ref()
        .is_some_and(|live| shows(live, PendingCreate));
    let Some(pending) = case.local_data.pending_create.take_if(|_| is_decided) else {
        return adopt_registration(case);
    };
    let create_result = CreateResult {
        is_done: case.live.is_some(),
        time: case.tx.now(),
        registry_transaction_id: None,
        reason: None,
    };
    poll::conclude_create(case, &pending, create_result)
}

/// Refunds a registration that the registry has never shown, since it cannot have charged for that.
pub(super) fn adopt_registration<O: Registration>(mut case: Case<'_, O>) -> Result<()> {
    let was_never_shown = case.record.is_unseen() && case.local_data.is_presumed;
    stop_waiting(&mut case);
    let term = &case.local_data.term;
    if case.live.is_some() || term.deleted.is_some() {
        return poll::adopt_registration(case);
    }
    let alert = |text: &str| {
        let text = format!("{text} It was {}'s.", case.record.member);
        alerts::raise(case.tx, &case.backend.id, O::KIND, &case.record.name, &text)
    };
    if was_never_shown {
        alert("The registry has never had it. What was paid for it has been refunded.")?;
        case.refund_and_tell(&term.charges, "purge")?;
        return case.retire();
    }
    // The poller reports only a loss in a grace period.
    let is_in_grace = case.backend.strategies().refunds != Refunds::Never
        && !billing::refundable_by_policy(case.backend, term).is_empty();
    if case.successor.is_none() && !is_in_grace {
        alert(
            "It is gone from the registry, though not by the gateway's order, and nothing has been \
             refunded. Credit its member if the registry has lost it or given a refund.",
        )?;
    }
    poll::adopt_registration(case)
}
