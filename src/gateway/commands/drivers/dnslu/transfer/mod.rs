//! Transfer, trade, transfer-trade and transfer-restore.
//!
//! Each names all that the domain is to have, and waits for its present admin contact. A move
//! between two members is a trade, since only that can give the domain the gaining member's holder.

pub mod answers;
mod frames;
pub mod proceed;
pub mod request;

use eppgate_epp_client::TransferStatus;
use eppgate_payload_spec::{Payload, format_instant, keys};
use registrar::backend::Backend;
use registrar::transfers::{Decision, Status, Transfer};

use crate::commands::engine::CommandError;

/// Returns what `domain.transfer.inquire` tells in place of the answers to the gateway's forms.
pub async fn progress(backend: &Backend, transfer: &Transfer) -> Result<Payload, CommandError> {
    let mut fields = Payload::new();
    fields.push_opt(
        keys::TRANSFER_OPERATION,
        transfer
            .procedure
            .as_ref()
            .map(|procedure| procedure.operation()),
    );
    let decision = match (&transfer.ending, &transfer.procedure) {
        (None, Some(procedure)) => {
            let shown = frames::query(backend, &transfer.name, procedure).await?;
            fields.push_opt(
                keys::TRANSFER_EXECUTION_DATE,
                shown
                    .as_ref()
                    .and_then(|shown| shown.date)
                    .map(format_instant),
            );
            match shown.map(|shown| shown.status) {
                Some(TransferStatus::ClientApproved) => Decision::Approve,
                Some(TransferStatus::ClientRejected) => Decision::Reject,
                _ => Decision::Undecided,
            }
        }
        (Some(ending), _) if ending.status == Status::Approved => Decision::Approve,
        (Some(ending), _) if ending.is_admins_denial() => Decision::Reject,
        _ => Decision::Undecided,
    };
    fields.push(keys::TRANSFER_REGISTRANT_DECISION, Decision::Undecided);
    fields.push(keys::TRANSFER_ADMIN_DECISION, decision);
    Ok(fields)
}
