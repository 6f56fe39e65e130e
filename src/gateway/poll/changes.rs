//! What a registry did to an object without being asked (RFC 8590).

use eppgate_epp_client::change::{Change, Operation, State};
use eppgate_epp_client::eligibility::REVOKED;
use eppgate_epp_client::grace::Status::{AutoRenewPeriod, RenewPeriod};
use jiff::Timestamp;
use registrar::billing::{Sighting, is_deleted, years_between};
use registrar::objects::{Object, Registration, Term};
use registrar::{billing, ownership};
use store::Result;

use super::case::{Case, Successor};

pub(super) fn to_registration<O: Registration>(
    mut case: Case<'_, O>,
    shown: O,
    change: Option<Change>,
) -> Result<()> {
    if change
        .as_ref()
        .is_some_and(|change| change.sub_operation.as_deref() == Some(REVOKED))
    {
        return super::reviews::revoked(case, &shown);
    }
    if !is_about(&case, &shown) {
        return Ok(());
    }
    if has_moved(&case, &shown, change.as_ref()) {
        let mut successor = case.successor.take().unwrap_or_default();
        if !ownership::is_sponsored(case.backend, &shown) {
            successor = Successor::shown_in(&shown);
        }
        successor.since = change.map(|change| change.time).or(successor.since);
        case.successor = Some(successor);
        return case.end_registration("delete");
    }
    if let Some(change) = &change
        && is_final(change, case.live.as_ref())
    {
        case.report_open_charges()?;
        return to_object(case, shown, Some(change.clone()));
    }
    let is_saved =
        |change: &Change| change.state == State::After && change.operation != Operation::AutoRenew;
    if let Some(live) = case.live.clone()
        && change.as_ref().is_none_or(is_saved)
    {
        case.bill().check_presumed_year(&live)?;
    }
    let term = &mut case.local_data.term;
    term.paid_until = term.paid_until.or(case.record.expires);
    match change
        .as_ref()
        .filter(|change| change.state == State::After)
    {
        Some(Change {
            operation: Operation::AutoRenew,
            time,
            ..
        }) => {
            return renewed_automatically(case, &shown, *time);
        }
        Some(Change {
            operation: Operation::Delete | Operation::AutoDelete,
            time,
            ..
        }) => {
            if let Some(live) = case.live.clone().filter(is_deleted) {
                case.note_deletion(&live, *time)?;
                return case.save();
            }
            case.report_open_charges()?;
            case.local_data.term.end(*time);
        }
        Some(Change {
            operation: Operation::Restore,
            ..
        }) => {
            if term.deleted.is_some() && term.pending_restore().is_some() {
                if !is_deleted(&shown) {
                    case.bill().finish_restore(&shown)?;
                }
                return case.save();
            }
            term.restart(shown.header().expires);
        }
        Some(Change {
            operation: Operation::Renew,
            ..
        }) => renewed_by_hand(&mut case, &shown)?,
        _ => {}
    }
    to_object(case, shown, change)
}

/// A name may have passed to another object since the message was queued.
fn is_about<O: Object>(case: &Case<'_, O>, shown: &O) -> bool {
    case.record.is_of(shown.header().repository_id)
}

fn is_purge(change: &Change) -> bool {
    change.operation == Operation::AutoPurge || change.sub_operation.as_deref() == Some("purge")
}

fn is_delete(change: &Change) -> bool {
    matches!(change.operation, Operation::Delete | Operation::AutoDelete)
}

/// Returns whether the change leaves nothing to restore.
fn is_final<O>(change: &Change, live: Option<&O>) -> bool {
    is_purge(change) || (is_delete(change) && live.is_none())
}

/// Returns whether the message tells of the transfer by which the object has left.
fn has_moved<O: Object>(case: &Case<'_, O>, shown: &O, change: Option<&Change>) -> bool {
    let is_transfer = change.is_some_and(|change| change.operation == Operation::Transfer);
    let is_step = |operation: &str| ["request", "cancel", "reject"].contains(&operation);
    let is_only_a_step = change
        .and_then(|change| change.sub_operation.as_deref())
        .is_some_and(is_step);
    case.live.is_none()
        && ((is_transfer && !is_only_a_step) || !ownership::is_sponsored(case.backend, shown))
}

fn renewed_automatically<O: Registration>(
    mut case: Case<'_, O>,
    shown: &O,
    time: Timestamp,
) -> Result<()> {
    let before = case.local_data.term.clone();
    // A message may show the object as it is on delivery, with the renewals since.
    let now = time.max(case.backend.now());
    let expires = shown.header().expires;
    case.bill_auto_renewals(Sighting {
        kind: O::KIND,
        expires,
        time: now,
        is_auto_renewed: true,
    })?;
    // A registry need not renew at the instant of expiry.
    let until = billing::grace_end(case.backend, AutoRenewPeriod, time);
    recognise_stand_in(&mut case.local_data.term, time, until);
    for charge in &mut case.local_data.term.charges {
        let years_apart = years_between(charge.until.min(until), charge.until.max(until));
        if charge.grace == AutoRenewPeriod && years_apart == 0 {
            charge.until = until;
        }
    }
    if case.local_data.term == before {
        Ok(())
    } else {
        case.save()
    }
}

/// Without grace statuses, an automatic renewal at `time` may have been taken for a member's
/// renewal whose frame was lost. That payment then has the automatic renewal's grace period, up to
/// `until`.
fn recognise_stand_in(term: &mut Term, time: Timestamp, until: Timestamp) {
    let is_last_paid_year = term
        .paid_until
        .is_some_and(|paid| years_between(time, paid) == 1);
    let is_billed = term
        .charges
        .iter()
        .any(|charge| charge.grace == AutoRenewPeriod && years_between(charge.until, until) == 0);
    if is_last_paid_year
        && !is_billed
        && term.promised_expiry().is_none()
        && let Some(charge) = term.charges.last_mut()
        && charge.grace == RenewPeriod
        && years_between(charge.until, time) == 0
    {
        charge.grace = AutoRenewPeriod;
        charge.until = until;
    }
}

fn renewed_by_hand<O: Registration>(case: &mut Case<'_, O>, shown: &O) -> Result<()> {
    let expires = shown.header().expires;
    if !billing::runs_past_its_bill(&case.record, &case.local_data.term, expires) {
        return Ok(());
    }
    let Some((paid_until, expires)) = case.local_data.term.paid_until.zip(expires) else {
        return Ok(());
    };
    // An automatic renewal that was never reported may lie under the ordered years.
    let sighting = Sighting::of(case.backend, shown);
    if sighting.is_auto_renewed && years_between(paid_until, expires) > 1 {
        case.bill_auto_renewals(sighting)?;
        return Ok(());
    }
    case.bill()
        .report_unordered_years(O::KIND, paid_until, expires)
}

pub(super) fn to_object<O: Object>(
    case: Case<'_, O>,
    shown: O,
    change: Option<Change>,
) -> Result<()> {
    if !is_about(&case, &shown) {
        return Ok(());
    }
    if has_moved(&case, &shown, change.as_ref()) {
        return case.end("delete");
    }
    let change = change.unwrap_or_default();
    if is_final(&change, case.live.as_ref()) {
        return case.end(if is_purge(&change) { "purge" } else { "delete" });
    }
    // A message that shows the object before the change is followed by one that shows it
    // afterwards.
    if change.state == State::After {
        case.save()?;
        case.tell(match change.operation {
            _ if is_delete(&change) => "delete",
            Operation::Restore => "restore",
            _ => "update",
        })?;
    }
    if case.live.is_none() {
        case.look_again_soon()
    } else {
        Ok(())
    }
}
