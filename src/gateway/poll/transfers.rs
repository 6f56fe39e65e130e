//! What a registry reports of transfers to and from other registrars.

use eppgate_epp_client::{contact, domain};
use eppgate_payload_spec::format_instant;
use registrar::backend::Backend;
use registrar::objects::{Contact, Kind, Registration};
use registrar::transfers::{
    Actor, CLOCK_ERROR, Direction, Ending, Status, Success, Transfer, forms, stated,
};
use registrar::{alerts, objects};
use store::clock::after;
use store::{Result, Transaction};

use super::case::Case;
use super::{Poller, table};
use crate::queue;

/// Whom a report concerns.
enum Party {
    /// The gateway asked for the object.
    Gaining,
    /// Another registrar asked for a member's object.
    Losing,
    /// Another registrar asked for an object that no member owns.
    Nobody,
}

impl Poller {
    pub(super) async fn handle_transfer<O: Registration>(
        &self,
        message: Option<i64>,
        report: domain::TransferData,
    ) -> Result<bool> {
        let backend = self.backend.clone();
        let asked = report.clone();
        let party = self
            .store
            .read(move |tx| party(tx, &backend, O::KIND, &asked))
            .await?;
        if let Party::Losing = party {
            let name = report.name.clone();
            return self
                .open::<O>(message, name, move |case| outgoing(&case, &report))
                .await;
        }
        // If the request's own command has not ended yet, the message waits for it.
        let backend = self.backend.clone();
        let handling = self.store.write_unflushed(move |tx| {
            if queue::is_changing(tx, &backend.id, O::KIND, &report.name)? {
                return Ok(false);
            }
            match self::party(tx, &backend, O::KIND, &report)? {
                Party::Gaining => incoming(tx, &backend, O::KIND, &report)?,
                Party::Nobody => unowned(tx, &backend, O::KIND, &report)?,
                Party::Losing => return Ok(false),
            }
            if let Some(id) = message {
                table::mark_done(tx, id)?;
            }
            Ok(true)
        });
        handling.await
    }
}

fn party(
    tx: &Transaction<'_>,
    backend: &Backend,
    kind: Kind,
    report: &domain::TransferData,
) -> Result<Party> {
    if report.requester.eq_ignore_ascii_case(&backend.client_id) {
        return Ok(Party::Gaining);
    }
    if objects::find(tx, &backend.id, kind, &report.name)?.is_some() {
        return Ok(Party::Losing);
    }
    let is_incoming = Transfer::latest(tx, &backend.id, &report.name)?
        .is_some_and(|latest| latest.direction == Direction::Incoming);
    Ok(if is_incoming && report.requester.is_empty() {
        Party::Gaining
    } else {
        Party::Nobody
    })
}

/// Notes a report on an incoming transfer. That sets off a command, which asks the registry itself.
fn incoming(
    tx: &Transaction<'_>,
    backend: &Backend,
    kind: Kind,
    report: &domain::TransferData,
) -> Result<()> {
    let ending = Ending::reported(report.status);
    let latest = Transfer::latest(tx, &backend.id, &report.name)?;
    if let Some(mut transfer) = latest.clone().filter(Transfer::is_pending) {
        // The gateway knows of its own cancellations, so such a message is about an earlier
        // request.
        if let Some(ending) = ending.filter(|ending| ending.actor != Actor::Gaining) {
            transfer.order.reported = Some(ending);
            transfer.save(tx)?;
        }
        return transfer.proceed(tx);
    }
    let is_approval = |ending: Ending| ending.status == Status::Approved;
    if ending.is_some_and(is_approval)
        && !latest
            .and_then(|latest| latest.ending)
            .is_some_and(is_approval)
        && objects::find(tx, &backend.id, kind, &report.name)?.is_none()
    {
        let text = "It has come in by a transfer that no member awaits. Import it for its member.";
        alerts::raise(tx, &backend.id, kind, &report.name, text)?;
    }
    Ok(())
}

fn unowned(
    tx: &Transaction<'_>,
    backend: &Backend,
    kind: Kind,
    report: &domain::TransferData,
) -> Result<()> {
    let transfer = Transfer::outgoing(backend, &report.name, None, report);
    // The gateway may have ended a member's record before it read of that transfer.
    let is_known = Transfer::latest(tx, &backend.id, &report.name)?.is_some_and(|known| {
        let Some(end) = known.ending.filter(|end| end.status == Status::Approved) else {
            return false;
        };
        let latest_start = end.time.unwrap_or(known.started).max(known.deadline);
        known.direction == Direction::Outgoing
            && transfer.started <= after(latest_start, CLOCK_ERROR)
    });
    let gaining = transfer
        .gaining
        .client
        .as_deref()
        .unwrap_or("another registrar");
    let time = format_instant(transfer.deadline);
    let text = match Ending::reported(report.status).map(|ending| ending.status) {
        _ if is_known => return Ok(()),
        None => format!(
            "No member owns it, and {gaining} has asked for it. The registry decides at {time} \
             unless the secretariat answers with {kind}.transfer.reply."
        ),
        Some(Status::Approved) => {
            format!("No member owned it, and it has left for {gaining} at {time}.")
        }
        Some(Status::Rejected | Status::Cancelled) => return Ok(()),
    };
    alerts::raise(tx, &backend.id, kind, &report.name, &text)
}

fn outgoing<O: Registration>(case: &Case<'_, O>, report: &domain::TransferData) -> Result<()> {
    let Case {
        tx,
        backend,
        record,
        ..
    } = case;
    let reported = Transfer::outgoing(backend, &record.name, Some(record.member.clone()), report);
    let latest = Transfer::latest(tx, &backend.id, &record.name)?;
    let Some(ending) = Ending::reported(report.status) else {
        return begin(case, reported, latest);
    };
    let time = stated(report.action_time);
    let success = Success {
        expires: report.expires,
        time,
        ..Success::default()
    };
    let has_just_come = case.live.is_some()
        && latest
            .as_ref()
            .is_some_and(|latest| latest.direction == Direction::Incoming);
    let transfer = match latest.filter(Transfer::is_pending) {
        Some(known) if known.direction == Direction::Outgoing => {
            // A command may have found a later request before this message was read.
            if known.awaits_message && reported.started < after(known.started, -CLOCK_ERROR) {
                return Ok(());
            }
            known
        }
        // The message is about the transfer that brought the object, or about one before that.
        _ if has_just_come => return Ok(()),
        // The gateway has ended it itself, or never let it begin.
        _ if ending.status != Status::Approved => return Ok(()),
        rival => {
            give_way(case, rival)?;
            reported
        }
    };
    transfer.end(tx, backend, ending, success)?;
    Ok(())
}

fn begin<O: Registration>(
    case: &Case<'_, O>,
    transfer: Transfer,
    latest: Option<Transfer>,
) -> Result<()> {
    let Case {
        tx,
        backend,
        record,
        local_data,
        ..
    } = case;
    if let Some(known) = latest.clone().filter(|latest| latest.awaits_message) {
        // Where the registry left out the date, the gateway's own stands in for it.
        let is_same = transfer.started <= after(known.started, CLOCK_ERROR);
        Transfer {
            awaits_message: false,
            ..known
        }
        .save(tx)?;
        if is_same {
            return Ok(());
        }
    }
    if transfer.is_barred_by(local_data, backend) {
        return transfer.repel(tx);
    }
    match latest.filter(Transfer::is_pending) {
        Some(known) if known.direction != Direction::Outgoing => known.give_way(tx, backend)?,
        Some(known) if known.started == transfer.started => return Ok(()),
        // The registry takes one request at a time, so the earlier one has ended unreported.
        Some(earlier) => {
            let ending = Ending::new(Status::Cancelled, Actor::Auto);
            earlier.end(tx, backend, ending, Success::default())?;
        }
        None => {}
    }
    let info = case.live.clone().map_or_else(|| record.info(tx), Ok)?;
    let mut signers = forms::signers(tx, &backend.id, &info, &[])?;
    if !backend.policy.choices.losing_form {
        signers.clear();
    }
    transfer.open_stage(tx, backend, &signers)
}

/// Ends a transfer that the registry's has overtaken.
pub(super) fn give_way<O: Registration>(case: &Case<'_, O>, rival: Option<Transfer>) -> Result<()> {
    if let Some(rival) = rival {
        rival.give_way(case.tx, case.backend)?;
    }
    Ok(())
}

pub(super) fn of_contact(case: Case<'_, Contact>, transfer: &contact::TransferData) -> Result<()> {
    let is_done =
        Ending::reported(transfer.status).is_some_and(|ending| ending.status == Status::Approved);
    if is_done && case.live.is_none() {
        case.tell("delete")?;
        return case.retire();
    }
    case.save()?;
    case.tell("update")
}
