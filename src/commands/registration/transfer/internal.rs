//! The commands that the gateway gives itself in the course of a transfer.

use eppgate_epp_client::{TransferOperation, TransferStatus};
use eppgate_payload_spec::Payload;

use super::Transferable;
use super::step::{Plan, Step};
use super::{frames, next};
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::transfers::Ending;

/// `*.transfer.proceed`: an answer has come, the registry has news, or the time is up.
pub async fn proceed<O: Transferable>(context: &Context) -> Result<Outcome, Stop> {
    let target = Target::<O>::named_by(context).await?;
    let planning = async {
        let Some(mut transfer) = target.pending_transfer().await? else { return Ok(None) };
        // Nobody would ask again after a refused question.
        let step = Stop::sift(next::step(&target, &mut transfer).await)?
            .map_err(|refusal| Stop::Lost(refusal.to_string()))?;
        Ok(Some(Plan::new(transfer, step)))
    };
    let Some(plan) = context.plan(Box::pin(planning)).await? else {
        return Ok(Outcome::success(Payload::new()));
    };
    let (transfer, is_request) = (plan.transfer.clone(), matches!(plan.step, Step::Submit { .. }));
    let instead = match plan.take(&target).await? {
        Ok(outcome) => return Ok(outcome),
        Err(refusal) if is_request => Step::End(Ending::refused(&refusal)),
        // The registry has decided otherwise, and will say how.
        Err(_) => Step::Wait,
    };
    Ok(Plan::new(transfer, instead).take(&target).await??)
}

/// `*.transfer.repel`: rejects another registrar's request, which the registry could not know
/// to be barred.
pub async fn repel<O: Transferable>(context: &Context) -> Result<Outcome, Stop> {
    let target = Target::<O>::named_by(context).await?;
    let planning = async {
        Ok(frames::query(&target).await?.is_some_and(|it| it.status == TransferStatus::Pending))
    };
    if context.plan(planning).await? {
        target.apply("reject", &frames::frame(&target, TransferOperation::Reject)).await?;
    }
    Ok(Outcome::success(Payload::new()))
}
