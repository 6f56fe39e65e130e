//! The commands that the gateway gives itself in the course of a transfer.

use eppgate_epp_client::TransferOperation;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue};
use futures_util::FutureExt;
use registrar::alerts;
use registrar::objects::{Domain, Email, Kind};
use registrar::transfers::Ending;

use super::progress::Progress;
use super::step::{Plan, Step, Taken};
use super::{Transferable, frames, next};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_PROCEED,
        |context| proceed::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_REPEL,
        |context| repel::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_PROCEED,
        |context| proceed::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_REPEL,
        |context| repel::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
];

/// `*.transfer.proceed`: an answer has come, the registry has news, or the time is up.
async fn proceed<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let planning = async {
        let Some(mut transfer) = target.pending_transfer().await? else {
            return Ok(None);
        };
        let step = match next::step(&target, &mut transfer).await {
            Ok(step) => step,
            // The member's commands on the object would wait behind this one.
            Err(CommandError::Refused(refusal)) => {
                tracing::warn!(object = target.name, %refusal, "a transfer is looked at again later");
                return Ok(None);
            }
            Err(CommandError::Lost(_) | CommandError::Unreachable(_))
                if transfer.is_look(&context.request) =>
            {
                return Ok(None);
            }
            Err(error) => return Err(error),
        };
        Ok(Some(Plan::new(transfer, step)))
    };
    let Some(plan) = context.plan(Box::pin(planning)).await? else {
        let pending = target.pending_transfer().await?;
        let idle = Outcome::success(Payload::new());
        return Ok(idle.then(|tx| match pending {
            Some(transfer) => transfer.look_later(tx),
            None => Ok(()),
        }));
    };
    let transfer = plan.transfer.clone();
    let is_request = matches!(plan.step, Step::Submit { .. });
    let instead = match plan.take(&target).await? {
        Taken::Done(outcome) => return Ok(outcome),
        Taken::Refused(refusal) if is_request => Step::End(Ending::refused(&refusal)),
        // The registry has decided otherwise, and will say how.
        Taken::Refused(_) => Step::Wait,
    };
    Plan::new(transfer, instead).take(&target).await?.outcome()
}

/// `*.transfer.repel`: rejects another registrar's request, which the registry could not know
/// to be barred.
async fn repel<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let planning = async {
        // If the registry does not tell, a needless rejection does no harm.
        let progress = CommandError::split_refusal(Progress::of(&target).await)?.ok();
        Ok(progress.is_none_or(|progress| progress.is_pending != Some(false)))
    };
    if context.plan(planning).await? {
        let rejection = frames::frame(&target, TransferOperation::Reject);
        if let Err(refusal) = CommandError::split_refusal(target.apply("reject", &rejection).await)?
        {
            return Ok(unrepelled(&target, refusal));
        }
    }
    Ok(Outcome::success(Payload::new()))
}

/// Alerts the operator to a failed rejection, as a request that nobody rejects is approved
/// in the end.
fn unrepelled<O: Transferable>(target: &Target<'_, O>, refusal: Refusal) -> Outcome {
    if refusal.code == ResultCode::OBJECT_NOT_PENDING_TRANSFER {
        return Outcome::refused(refusal);
    }
    let text = format!(
        "Another registrar has asked for it, though its transfer is barred, and the gateway's \
         rejection has failed ({}). Reject the transfer at the registry before it is approved.",
        refusal.code
    );
    let registry = target.backend.id.clone();
    let name = target.name.clone();
    Outcome::refused(refusal).then(move |tx| alerts::raise(tx, &registry, O::KIND, &name, &text))
}
