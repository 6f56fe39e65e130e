//! `domain.transfer.cancel` and `email.transfer.cancel`

use common::mail::outbox;
use eppgate_epp_client::TransferOperation;
use eppgate_payload_spec::{catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Email, Kind};
use registrar::transfers::{Actor, Direction, Ending, Side, Status, forms, wording};

use super::Transferable;
use super::step::{Plan, Step};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_CANCEL,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_CANCEL,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
];

async fn run<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(plan(&target)).await?;
    let transfer = plan.transfer.clone();
    let outcome = plan.take(&target).await?.outcome()?;
    let Some(reason) = context.request.get(keys::CANCEL_REASON).map(str::to_owned) else {
        return Ok(outcome);
    };
    Ok(outcome.then(move |tx| {
        let mut asked = forms::of(tx, &transfer, Side::Losing)?;
        asked.extend(forms::of(tx, &transfer, Side::Gaining)?);
        let Some(form) = asked.first() else {
            return Ok(());
        };
        let mail = wording::cancellation_mail(&transfer, &form.signer, &reason);
        outbox::enqueue(tx, &mail)
    }))
}

async fn plan<O: Transferable>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    target.check_operation()?;
    let pending = target.pending_transfer().await?;
    let Some(transfer) = pending.filter(|transfer| target.side_in(transfer) == Some(Side::Gaining))
    else {
        let advice = "no request of yours is pending: only the gaining member can cancel";
        return Err(target.not_pending(advice).into());
    };
    let comment = target
        .context
        .request
        .get(keys::CANCEL_REASON)
        .map(str::to_owned);
    let ending = Ending {
        comment,
        ..Ending::new(Status::Cancelled, Actor::Gaining)
    };
    let step = match (transfer.direction, transfer.stage()) {
        (Direction::Incoming, Side::Losing) => Step::Send(TransferOperation::Cancel, ending),
        _ => Step::End(ending),
    };
    Ok(Plan::new(transfer, step))
}
