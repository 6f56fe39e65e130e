//! What a registry decided on a command that it had answered with 1001 (`panData`).

use common::money::Money;
use eppgate_epp_client::grace::Status::{AddPeriod, PendingRestore, RenewPeriod};
use eppgate_epp_client::{PendingResult, Status};
use eppgate_payload_spec::{Payload, keys};
use jiff::Timestamp;
use registrar::accounts::ledger::{Entry, Posted};
use registrar::billing;
use registrar::billing::{is_deleted, shows, years_between};
use registrar::objects::changes::Notice;
use registrar::objects::{Charge, Object, Pending, PendingAction, Registration};
use store::Result;

use super::case::Case;
use crate::commands::put_off_lapse;

pub(super) fn of_object<O: Object>(case: Case<'_, O>, result: &PendingResult) -> Result<()> {
    match (&case.live, result.approved) {
        (None, true) if !case.local_data.is_presumed => case.end("delete"),
        (None, false) => case.end("update-failed"),
        (_, is_approved) => {
            case.save()?;
            case.tell(if is_approved {
                "update"
            } else {
                "update-failed"
            })
        }
    }
}

pub(super) fn of_registration<O: Registration>(
    mut case: Case<'_, O>,
    result: &PendingResult,
) -> Result<()> {
    let is_restore = |pending: &Pending| matches!(pending.action, PendingAction::Restore { .. });
    let pending = &case.local_data.term.pending;
    match position_of(pending, result, case.live.as_ref()) {
        // A restore is pending until the object shows it as done.
        Some(index) if result.approved && is_restore(&pending[index]) => approved(case, "update"),
        Some(index) => {
            let pending = case.local_data.term.pending.remove(index);
            if result.approved {
                let change = confirm(&mut case, pending, result.decided);
                approved(case, change)
            } else {
                reverse(case, &pending)
            }
        }
        None if result.approved => approved(case, "update"),
        None if case.live.is_none() => never_created(case),
        None => {
            case.tell("update-failed")?;
            case.catch_up()?;
            case.save()
        }
    }
}

/// Finds the pending command that a result is about. A `panData` names its command only by the
/// transaction id. If that id was lost, or the object had a status for the command, the object's
/// state is evidence too.
fn position_of<O: Registration>(
    all: &[Pending],
    result: &PendingResult,
    live: Option<&O>,
) -> Option<usize> {
    let is_named = |pending: &Pending| {
        pending
            .registry_transaction_ids
            .contains(&result.server_transaction_id)
    };
    let fits = |pending: &Pending| is_carried_out(&pending.action, live) == Some(result.approved);
    let may_be_meant = |pending: &Pending| {
        !matches!(
            pending.action,
            PendingAction::Delete {
                is_confirmed: true,
                ..
            }
        ) && (pending.registry_transaction_ids.is_empty()
            || result.server_transaction_id.is_empty()
            || pending.was_shown)
    };
    // A domain in redemption looks the same before and after the decision on another command.
    let is_delete = |pending: &Pending| matches!(pending.action, PendingAction::Delete { .. });
    let is_evident = |pending: &Pending| {
        may_be_meant(pending) && fits(pending) && !(result.approved && is_delete(pending))
    };
    (all.iter()
        .position(|pending| is_named(pending) && fits(pending)))
    .or_else(|| all.iter().position(is_named))
    .or_else(|| all.iter().position(is_evident))
}

/// Returns `None` while the object shows the action as pending, or cannot tell.
fn is_carried_out<O: Registration>(action: &PendingAction, live: Option<&O>) -> Option<bool> {
    let Some(live) = live else {
        return matches!(action, PendingAction::Delete { .. }).then_some(true);
    };
    match action {
        PendingAction::Renew { .. } if shows(live, Status::PendingRenew) => None,
        PendingAction::Renew { expires, .. } => live
            .header()
            .expires
            .map(|shown| years_between(shown, *expires) == 0),
        PendingAction::Delete { .. } => Some(is_deleted(live)),
        PendingAction::Restore { .. } if live.grace_statuses().contains(&PendingRestore) => None,
        PendingAction::Restore { .. } => Some(!is_deleted(live)),
    }
}

/// Returns the change that the member is to be told of.
fn confirm<O>(case: &mut Case<'_, O>, pending: Pending, decided: Timestamp) -> &'static str {
    let term = &mut case.local_data.term;
    match pending.action {
        PendingAction::Renew {
            charge, expires, ..
        } if term.deleted.is_none() => {
            term.paid_until = term.paid_until.max(Some(expires));
            term.charges.retain(|other| *other != charge);
            let until = billing::grace_end(case.backend, RenewPeriod, decided);
            term.charges.push(Charge { until, ..charge });
            "update"
        }
        PendingAction::Delete { refunded, .. } => {
            term.forget_renewals(&refunded);
            "delete"
        }
        _ => "update",
    }
}

/// Handles an approval. The live object shows what became of it, also where the registry has acted
/// on its own.
fn approved<O: Registration>(mut case: Case<'_, O>, change: &str) -> Result<()> {
    if case.live.is_none() && !case.local_data.is_presumed {
        return if change == "delete" {
            case.end(change)
        } else {
            case.end_registration("delete")
        };
    }
    // The object may show a delete only after its message.
    if change == "delete" || !case.catch_up()? {
        case.tell(change)?;
    }
    case.save()
}

/// Takes back what the command did to the money and the term.
fn reverse<O: Registration>(mut case: Case<'_, O>, pending: &Pending) -> Result<()> {
    let transaction_id = Some(pending.transaction_id.as_str());
    let name = case.record.name.clone();
    let entry = Entry {
        cause: "refund",
        transaction_id,
        ..Entry::about(&name)
    };
    let (noun, change) = match &pending.action {
        PendingAction::Renew {
            charge,
            previous_expiry,
            ..
        } => ("renewal", undo_renewal(&mut case, charge, *previous_expiry)),
        PendingAction::Restore { paid, .. } => {
            if case.local_data.term.deleted.is_none() {
                case.local_data.term.end(case.backend.now());
            }
            ("restore", *paid)
        }
        PendingAction::Delete {
            refunded,
            paid_until,
            ..
        } => {
            let term = &mut case.local_data.term;
            term.deleted = None;
            term.paid_until = term.paid_until.max(*paid_until);
            term.charges.splice(0..0, refunded.iter().cloned());
            put_off_lapse(case.tx, case.backend, &case.record, &case.local_data)?;
            let (own, others): (Vec<_>, Vec<_>) = refunded
                .iter()
                .partition(|charge| charge.member == pending.member);
            for charge in others {
                let entry = Entry {
                    change: -charge.amount,
                    cause: "reversal",
                    ..entry
                };
                let posted = billing::post(
                    case.tx,
                    &charge.member,
                    Entry {
                        transaction_id: None,
                        ..entry
                    },
                )?;
                let notice = Notice {
                    posted,
                    expires: None,
                    ..case.notice()
                };
                notice.post_change(case.tx, &charge.member, "update-failed")?;
            }
            (
                "delete",
                -own.iter().map(|charge| charge.amount).sum::<Money>(),
            )
        }
    };
    let cause = if change < Money::ZERO {
        "reversal"
    } else {
        "refund"
    };
    let posted = billing::post(
        case.tx,
        &pending.member,
        Entry {
            change,
            cause,
            ..entry
        },
    )?;
    tell_refusal(&case, pending, noun, posted)?;
    // The object may still look as if the command had taken effect.
    if is_carried_out(&pending.action, case.live.as_ref()) == Some(false) {
        case.catch_up()?;
    }
    case.save()?;
    if case.live.is_none() {
        case.look_again_soon()
    } else {
        Ok(())
    }
}

/// Returns what the member is owed, which is nothing if a delete has refunded the renewal.
fn undo_renewal<O>(case: &mut Case<'_, O>, charge: &Charge, expiry: Timestamp) -> Money {
    let term = &mut case.local_data.term;
    term.paid_until = term.deleted.is_none().then_some(expiry);
    term.charges.retain(|other| other != charge);
    let mut owed = charge.amount;
    for pending in &mut term.pending {
        let PendingAction::Delete {
            refunded,
            paid_until,
            ..
        } = &mut pending.action
        else {
            continue;
        };
        *paid_until = Some(expiry);
        if let Some(index) = refunded.iter().position(|other| other == charge) {
            refunded.remove(index);
            owed = Money::ZERO;
        }
    }
    owed
}

fn tell_refusal<O: Object>(
    case: &Case<'_, O>,
    pending: &Pending,
    noun: &str,
    posted: Option<Posted>,
) -> Result<()> {
    let mut fields = Payload::new();
    fields.push(keys::MSG_CHANGE_TYPE, "update-failed");
    let reason = format!("the registry has refused the {noun} that it had accepted for review");
    fields.push(keys::MSG_CHANGE_REASON, reason);
    fields.push(keys::MSG_TRANSACTION_ID, &pending.transaction_id);
    let message_type = format!("{}.change", O::KIND);
    Notice {
        posted,
        ..case.notice()
    }
    .post(case.tx, &pending.member, &message_type, fields)
}

/// An object that never came to be is not paid for.
fn never_created<O: Registration>(mut case: Case<'_, O>) -> Result<()> {
    let has_existed = case.successor.is_some() || case.local_data.term.deleted.is_some();
    let is_new = |charge: &Charge| charge.grace == AddPeriod && charge.until > case.backend.now();
    let is_undecided = case.record.is_unseen()
        || shows(&case.record.info::<O>(case.tx)?, Status::PendingCreate)
        || case.local_data.term.charges.iter().any(is_new);
    if has_existed || !is_undecided {
        case.tell("update-failed")?;
        return case.look_again_soon();
    }
    case.local_data
        .term
        .charges
        .retain(|charge| charge.grace == AddPeriod);
    let record = &case.record;
    let charges = &case.local_data.term.charges;
    let entry = Entry::about(&record.name);
    let posted = billing::refund(
        case.tx,
        &record.registry,
        O::KIND,
        charges,
        &record.member,
        entry,
    )?;
    Notice {
        posted,
        ..case.notice()
    }
    .post_change(case.tx, &record.member, "update-failed")?;
    case.retire()
}
