//! What a registry reports of transfers to and from other registrars.

use eppgate_epp_client::{contact, domain};

use super::case::Case;
use super::{Inbox, table};
use crate::objects::{Contact, Registration};
use crate::queue;
use crate::store::Result;
use crate::transfers::{Direction, Ending, Status, Success, Transfer, forms};

impl Inbox {
    pub(super) async fn handle_transfer<O: Registration>(
        &self,
        message: Option<i64>,
        report: domain::TransferData,
    ) -> Result<bool> {
        if !report.requester.eq_ignore_ascii_case(&self.backend.client_id) {
            let name = report.name.clone();
            return self.open::<O>(message, name, move |case| outgoing(&case, &report)).await;
        }
        // The command that this sets off asks the registry itself. If the request's own command has
        // not ended yet, the message waits for it.
        let registry = self.backend.id.clone();
        let handling = self.store.write_unflushed(move |tx| {
            if queue::is_changing(tx, &registry, O::KIND, &report.name)? {
                return Ok(false);
            }
            let transfer = Transfer::latest(tx, &registry, &report.name)?;
            transfer.filter(Transfer::is_pending).map_or(Ok(()), |it| it.proceed(tx))?;
            message.map_or(Ok(()), |id| table::mark_done(tx, id)).map(|()| true)
        });
        handling.await
    }
}

fn outgoing<O: Registration>(case: &Case<'_, O>, report: &domain::TransferData) -> Result<()> {
    let Case { tx, backend, record, .. } = case;
    let reported = Transfer::outgoing(backend, &record.name, Some(record.member.clone()), report);
    let latest = Transfer::latest(tx, &backend.id, &record.name)?;
    let Some(ending) = Ending::reported(report.status) else {
        return begin(case, reported, latest);
    };
    let success =
        Success { expires: report.expires, time: Some(report.action_time), ..Success::default() };
    let transfer = match latest.filter(Transfer::is_pending) {
        Some(known) if known.direction == Direction::Outgoing => known,
        // The gateway has ended it itself, or never let it begin.
        _ if ending.status != Status::Approved => return Ok(()),
        rival => {
            give_way(case, rival)?;
            reported
        }
    };
    transfer.end(tx, backend, ending, success).map(drop)
}

fn begin<O: Registration>(
    case: &Case<'_, O>,
    transfer: Transfer,
    latest: Option<Transfer>,
) -> Result<()> {
    let Case { tx, backend, record, extras, .. } = case;
    if let Some(known) = latest.clone().filter(|it| it.awaits_message) {
        let is_same = known.started == transfer.started;
        Transfer { awaits_message: false, ..known }.save(tx)?;
        if is_same {
            return Ok(());
        }
    }
    if transfer.is_barred_by(extras, backend) {
        return transfer.repel(tx);
    }
    give_way(case, latest.filter(Transfer::is_pending))?;
    let info = case.live.clone().map_or_else(|| record.info(tx), Ok)?;
    let mut signers = forms::signers(tx, &backend.id, &info, &[])?;
    signers.retain(|_| backend.policy.losing_form);
    transfer.open_stage(tx, backend, &signers)
}

/// Ends a transfer that the registry's has overtaken.
pub(super) fn give_way<O: Registration>(case: &Case<'_, O>, rival: Option<Transfer>) -> Result<()> {
    rival.map_or(Ok(()), |rival| rival.give_way(case.tx, case.backend))
}

pub(super) fn of_contact(case: Case<'_, Contact>, transfer: &contact::TransferData) -> Result<()> {
    let is_done = Ending::reported(transfer.status).is_some_and(|it| it.status == Status::Approved);
    if is_done && case.live.is_none() {
        case.tell("delete")?;
        return case.retire();
    }
    case.save()?;
    case.tell("update")
}
