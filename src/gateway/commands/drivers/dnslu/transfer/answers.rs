//! `domain.transfer.cancel` and `domain.transfer.reply`

use eppgate_payload_spec::{Payload, ResultCode, keys};
use registrar::objects::Domain;
use registrar::transfers::{Actor, Decision, Direction, Ending, Procedure, Side, Status, Transfer};

use super::frames::Frame;
use super::proceed::ended;
use crate::commands::engine::{CommandError, Outcome, Receipt, Target};

pub async fn cancel(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let request = &domain.context.request;
    let planning = async {
        let advice = "no request of yours is pending: only the gaining member can cancel";
        let (transfer, procedure) = pending(domain, Side::Gaining, advice).await?;
        let is_other = |word| (word == "trade") != procedure.is_trade();
        if transfer.direction == Direction::Incoming
            && request.get(keys::OPERATION).is_some_and(is_other)
        {
            let advice = format!(
                "what is pending is a {}: leave this out",
                procedure.operation()
            );
            let refusal = domain.refusal(ResultCode::OBJECT_NOT_PENDING_TRANSFER, advice);
            return Err(refusal.key(keys::OPERATION).into());
        }
        Ok((transfer, procedure))
    };
    let (transfer, procedure) = domain.context.plan(planning).await?;
    let comment = request.get(keys::CANCEL_REASON).map(str::to_owned);
    let ending = Ending {
        comment,
        ..Ending::new(Status::Cancelled, Actor::Gaining)
    };
    withdraw(domain, transfer, &procedure, ending).await
}

/// The losing member can stop a move between members. Only the admin contact can complete it.
pub async fn reply(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let request = &domain.context.request;
    let planning = async {
        domain.check_own().await?;
        let advice = "no member has asked for it; other registrars ask the admin contact alone";
        pending(domain, Side::Losing, advice).await
    };
    let (mut transfer, procedure) = domain.context.plan(planning).await?;
    if request.get(keys::TRANSFER_REPLY) == Some("approve") {
        transfer.member_decision = Decision::Approve;
        let receipt = Receipt {
            is_pending: true,
            ..Receipt::default()
        };
        return Ok(Outcome::confirmed(&receipt, Payload::new()).then(move |tx| transfer.save(tx)));
    }
    transfer.member_decision = Decision::Reject;
    let ending = Ending {
        reason: request.get(keys::TRANSFER_REPLY_REASON).map(str::to_owned),
        comment: request.get(keys::TRANSFER_REPLY_COMMENT).map(str::to_owned),
        ..Ending::new(Status::Rejected, Actor::Losing)
    };
    withdraw(domain, transfer, &procedure, ending).await
}

async fn pending(
    domain: &Target<'_, Domain>,
    side: Side,
    advice: &str,
) -> Result<(Transfer, Procedure), CommandError> {
    let own = domain
        .pending_transfer()
        .await?
        .filter(|transfer| domain.side_in(transfer) == Some(side));
    let procedure = own.as_ref().and_then(|transfer| transfer.procedure.clone());
    Ok(own
        .zip(procedure)
        .ok_or_else(|| domain.not_pending(advice))?)
}

async fn withdraw(
    domain: &Target<'_, Domain>,
    transfer: Transfer,
    procedure: &Procedure,
    ending: Ending,
) -> Result<Outcome, CommandError> {
    let receipt = domain
        .apply("cancel", &Frame::cancel(&domain.name, procedure))
        .await?;
    let outcome = Outcome::confirmed(
        &Receipt {
            is_pending: false,
            ..receipt
        },
        Payload::new(),
    );
    ended(outcome, domain, transfer, ending).await
}
