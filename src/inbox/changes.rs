//! What a registry did to an object without being asked (RFC 8590), or decided later (`panData`).

use eppgate_epp_client::change::{Change, Operation, State};
use eppgate_epp_client::eligibility::REVOKED;
use eppgate_epp_client::grace::Status::AddPeriod;

use super::case::Case;
use crate::accounts::ledger::Entry;
use crate::billing::{self, Sighting};
use crate::notify::changes::Notice;
use crate::objects::{Object, Registration, Term};
use crate::store::Result;

pub(super) fn to_registration<O: Registration>(
    mut case: Case<'_, O>,
    shown: O,
    change: Option<Change>,
) -> Result<()> {
    if change.as_ref().is_some_and(|change| change.sub_operation.as_deref() == Some(REVOKED)) {
        return super::reviews::revoked(case, &shown);
    }
    let header = shown.header();
    if header.repository_id != case.record.repository_id {
        return Ok(());
    }
    let term = &mut case.extras.term;
    term.paid_until = term.paid_until.or(case.record.expires);
    match change.as_ref().filter(|change| change.state == State::After) {
        Some(Change { operation: Operation::AutoRenew, time, .. }) => {
            let sighting = Sighting {
                kind: O::KIND,
                expires: header.expires,
                time: *time,
                is_auto_renewed: true,
            };
            let paid_until = term.paid_until;
            case.bill_auto_renewals(sighting)?;
            return if case.extras.term.paid_until == paid_until { Ok(()) } else { case.save() };
        }
        Some(Change { operation: Operation::Delete | Operation::AutoDelete, time, .. }) => {
            *term = Term::ended(*time)
        }
        Some(Change { operation: Operation::Restore, .. }) => {
            *term = Term { paid_until: header.expires, ..Term::default() }
        }
        Some(Change { operation: Operation::Renew, .. }) => {
            term.paid_until = term.paid_until.max(header.expires)
        }
        _ => {}
    }
    to_object(case, shown, change)
}

pub(super) fn to_object<O: Object>(
    case: Case<'_, O>,
    shown: O,
    change: Option<Change>,
) -> Result<()> {
    let Change { operation, sub_operation, state, .. } = change.unwrap_or_default();
    if shown.header().repository_id != case.record.repository_id {
        return Ok(());
    }
    let is_purge = operation == Operation::AutoPurge || sub_operation.as_deref() == Some("purge");
    let is_delete = matches!(operation, Operation::Delete | Operation::AutoDelete);
    if is_purge || (is_delete && case.live.is_none()) {
        case.tell(if is_purge { "purge" } else { "delete" })?;
        return case.retire();
    }
    // Its twin, which shows the object afterwards, follows.
    if state == State::Before {
        return Ok(());
    }
    case.save()?;
    case.tell(match operation {
        _ if is_delete => "delete",
        Operation::Restore => "restore",
        _ => "update",
    })
}

/// The end of a create or update that was answered with 10100.
pub(super) fn decided<O: Object>(case: Case<'_, O>, is_approved: bool) -> Result<()> {
    case.tell(if is_approved { "update" } else { "update-failed" })?;
    if case.live.is_some() { case.save() } else { case.retire() }
}

/// An object that never came to be is not paid for.
pub(super) fn registration_decided<O: Registration>(
    mut case: Case<'_, O>,
    is_approved: bool,
) -> Result<()> {
    if is_approved || case.live.is_some() {
        return decided(case, is_approved);
    }
    case.extras.term.charges.retain(|charge| charge.grace == AddPeriod);
    let (record, charges) = (&case.record, &case.extras.term.charges);
    let posted = billing::refund(
        case.tx,
        &record.registry,
        O::KIND,
        charges,
        &record.member,
        Entry::about(&record.name),
    )?;
    Notice { posted, ..case.notice() }.post_change(case.tx, &record.member, "update-failed")?;
    case.retire()
}

/// What a registry did to an object past its date, and has not reported.
pub(super) fn unreported<O: Registration>(mut case: Case<'_, O>) -> Result<()> {
    let Some(live) = &case.live else {
        case.tell("purge")?;
        return case.retire();
    };
    if *live == case.record.info(case.tx)? {
        return Ok(());
    }
    case.bill_auto_renewals(Sighting::of(case.backend, live))?;
    case.save()
}
