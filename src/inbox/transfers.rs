//! Transfers of a member's objects to other registrars.

use eppgate_epp_client::grace::Status::AutoRenewPeriod;
use eppgate_epp_client::{TransferStatus, contact, domain};
use eppgate_payload_spec::{Payload, format_instant};

use super::case::Case;
use crate::accounts::ledger::Entry;
use crate::billing;
use crate::notify::changes::Notice;
use crate::objects::{Contact, Domain};
use crate::store::Result;

fn is_done(status: TransferStatus) -> bool {
    matches!(status, TransferStatus::ClientApproved | TransferStatus::ServerApproved)
}

pub(super) fn of_domain(mut case: Case<'_, Domain>, transfer: &domain::TransferData) -> Result<()> {
    let (tx, client_id, member) = (case.tx, &case.backend.client_id, case.record.member.clone());
    if transfer.requester.eq_ignore_ascii_case(client_id) {
        return Ok(());
    }
    let mut fields = Payload::new();
    fields.push("msg.transfer.role", "losing");
    if transfer.status == TransferStatus::Pending {
        fields.push("msg.gaining.client.id", &transfer.requester);
        fields.push("msg.losing.client.id", client_id);
        fields.push("msg.losing.member.id", &member);
        fields.push("msg.transfer.request.date", format_instant(transfer.requested));
        fields.push("msg.transfer.completion.date", format_instant(transfer.action_time));
        return Notice { expires: None, ..case.notice() }.post(
            tx,
            &member,
            "transfer.start",
            fields,
        );
    }

    let is_done = is_done(transfer.status);
    let actor = match transfer.status {
        TransferStatus::ClientCancelled => "gaining",
        TransferStatus::ClientApproved | TransferStatus::ClientRejected => "losing",
        _ => "auto",
    };
    fields.push("msg.transfer.done", is_done);
    fields.push("msg.transfer.actor", actor);
    // A registry takes back an automatic renewal whose grace period a transfer cuts short.
    let charges = &mut case.extras.term.charges;
    charges.retain(|charge| {
        is_done && charge.grace == AutoRenewPeriod && charge.until > transfer.action_time
    });
    let posted =
        billing::refund(tx, &case.backend.id, charges, &member, Entry::about(&case.record.name))?;
    let notice = Notice { expires: transfer.expires.filter(|_| is_done), posted, ..case.notice() };
    notice.post(tx, &member, "transfer.end", fields)?;
    if is_done { case.retire() } else { Ok(()) }
}

pub(super) fn of_contact(case: Case<'_, Contact>, transfer: &contact::TransferData) -> Result<()> {
    if is_done(transfer.status) && case.live.is_none() {
        case.tell("delete")?;
        return case.retire();
    }
    case.save()?;
    case.tell("update")
}
