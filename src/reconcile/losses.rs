//! What a repair adds to the inbox's handling, for objects that are gone or deleted. A member gets
//! back only what the registry has refunded or never took. In doubt, the operator decides.

use eppgate_epp_client::Status::PendingCreate;
use eppgate_epp_client::grace::Status::AddPeriod;

use crate::accounts::ledger::Entry;
use crate::billing::{self, is_deleted, shows, years_between};
use crate::inbox::{self, Case};
use crate::notify::alerts;
use crate::notify::changes::Notice;
use crate::objects::pending::Verdict;
use crate::objects::{Charge, Domain, Object, Registration};
use crate::store::Result;

pub(super) fn adopt_object<O: Object>(mut case: Case<'_, O>) -> Result<()> {
    stop_waiting(&mut case);
    inbox::adopt_object(case)
}

/// The inbox keeps a presumed object that its registry does not show. By now that has had its time.
fn stop_waiting<O>(case: &mut Case<'_, O>) {
    case.extras.is_presumed &= case.live.is_some();
}

/// Also ends a pending create whose decision was never reported.
pub(super) fn adopt_domain(mut case: Case<'_, Domain>) -> Result<()> {
    let is_decided = !case.live.as_ref().is_some_and(|live| shows(live, PendingCreate));
    let Some(pending) = case.extras.pending_create.take_if(|_| is_decided) else {
        return adopt_registration(case);
    };
    let verdict = Verdict {
        is_done: case.live.is_some(),
        time: case.tx.now(),
        registry_transaction_id: None,
        reason: None,
    };
    inbox::conclude_create(case, &pending, verdict)
}

pub(super) fn adopt_registration<O: Registration>(mut case: Case<'_, O>) -> Result<()> {
    let was_never_shown = case.record.is_unseen() && case.extras.is_presumed;
    let has_moved = case.successor.is_some() && !was_never_shown;
    stop_waiting(&mut case);
    match case.live.clone() {
        _ if case.extras.term.deleted.is_some() || has_moved => inbox::adopt_registration(case),
        None => adopt_loss(case, was_never_shown),
        Some(live) if is_deleted(&live) => adopt_deletion(case, &live),
        Some(_) => inbox::adopt_registration(case),
    }
}

/// A registration that vanishes in its add grace period was deleted with a refund, or lost with its
/// charge. One that the registry has never shown was never its to charge for.
fn adopt_loss<O: Registration>(case: Case<'_, O>, was_never_shown: bool) -> Result<()> {
    let open = billing::refundable_by_policy(case.backend, &case.extras.term);
    let is_new = !case.backend.is_dnslu() && open.iter().any(|charge| charge.grace == AddPeriod);
    let (refunds, text) = if was_never_shown {
        let text = "The registry has never had it. What was paid for it has been refunded.";
        (case.extras.term.charges.clone(), text)
    } else if is_new {
        let text = "It vanished from the registry in its add grace period, and what was paid for it \
                    has been refunded. Ask the registry if you do not know why.";
        (open, text)
    } else {
        let text = "It is gone from the registry, though not by the gateway's order, and nothing has \
                    been refunded. Credit its member if the registry has lost it or given a refund.";
        (Vec::new(), text)
    };
    let text = format!("{text} It was {}'s.", case.record.member);
    alerts::raise(case.tx, &case.backend.id, O::KIND, &case.record.name, &text)?;
    refund_and_tell(&case, &refunds, "purge")?;
    case.retire()
}

/// A registry that has taken years off the expiry date has refunded them.
fn adopt_deletion<O: Registration>(mut case: Case<'_, O>, live: &O) -> Result<()> {
    let header = live.header();
    let deleted = header.updated.unwrap_or(case.backend.now());
    let paid_until = case.extras.term.paid_until.or(case.record.expires);
    let dates = header.expires.zip(paid_until);
    let is_rolled_back = dates.is_some_and(|(expires, paid)| years_between(expires, paid) > 0);
    let mut refunds = case.extras.term.charges.clone();
    refunds.retain(|charge| is_rolled_back && charge.grace != AddPeriod && charge.until > deleted);
    if refunds.is_empty() {
        return inbox::adopt_registration(case);
    }
    refund_and_tell(&case, &refunds, "delete")?;
    case.extras.term.end(deleted);
    case.save()
}

fn refund_and_tell<O: Registration>(
    case: &Case<'_, O>,
    refunds: &[Charge],
    change: &str,
) -> Result<()> {
    let Case { tx, record, .. } = case;
    let entry = Entry::about(&record.name);
    let posted = billing::refund(tx, &record.registry, O::KIND, refunds, &record.member, entry)?;
    Notice { posted, ..case.notice() }.post_change(tx, &record.member, change)
}
