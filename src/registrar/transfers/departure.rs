//! A domain that has left for another registrar, and of whose transfer no message told.

use eppgate_epp_client::domain::TransferData;
use jiff::Timestamp;
use store::{Result, Transaction};

use super::{Actor, Direction, Ending, Status, Success, Transfer};
use crate::backend::Backend;
use crate::objects::Record;

/// Ends the records of the domain and its hosts, with the member's message and refund. `time` is
/// when the registry moved it to `sponsor`.
pub fn departed(
    tx: &Transaction<'_>,
    backend: &Backend,
    record: &Record,
    sponsor: Option<&str>,
    time: Option<Timestamp>,
) -> Result<()> {
    let ending = Ending::new(Status::Approved, Actor::Auto);
    let moved = time.unwrap_or(backend.now());
    let report = TransferData {
        requested: moved,
        action_time: moved,
        ..TransferData::default()
    };
    let mut transfer =
        Transfer::outgoing(backend, &record.name, Some(record.member.clone()), &report);
    transfer.gaining.client = sponsor.map(str::to_owned);

    let pending = Transfer::latest(tx, &backend.id, &record.name)?.filter(Transfer::is_pending);
    if let Some(pending) = pending {
        match pending.direction {
            Direction::Outgoing => transfer = pending,
            Direction::BetweenMembers => pending.give_way(tx, backend)?,
            // A member has asked for it back, and that transfer must stay the latest.
            Direction::Incoming => {
                let refund = transfer.let_go(tx, backend, moved)?;
                return transfer.tell_end(tx, &ending, None, [None, refund]);
            }
        }
    }
    transfer.end(
        tx,
        backend,
        ending,
        Success {
            time,
            ..Success::default()
        },
    )?;
    Ok(())
}
