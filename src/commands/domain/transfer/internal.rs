//! The commands that the gateway gives itself in the course of a transfer.

use eppgate_epp_client::{TransferOperation, TransferStatus};
use eppgate_payload_spec::{Payload, ResultCode};

use super::super::modify;
use super::step::{Plan, Step};
use super::{frames, next};
use crate::billing::notice;
use crate::commands::engine::{Answer, Context, Outcome, Stop, Target};
use crate::objects::Domain;
use crate::transfers::Ending;

/// `domain.transfer.proceed`: an answer has come, the registry has news, or the time is up.
pub async fn proceed(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let planning = async {
        let Some(mut transfer) = domain.pending_transfer().await? else { return Ok(None) };
        // Nobody would ask again after a refused question.
        let step = Stop::sift(next::step(&domain, &mut transfer).await)?
            .map_err(|refusal| Stop::Lost(refusal.to_string()))?;
        Ok(Some(Plan::new(transfer, step)))
    };
    let Some(plan) = context.plan(Box::pin(planning)).await? else {
        return Ok(Outcome::success(Payload::new()));
    };
    let (transfer, is_request) = (plan.transfer.clone(), matches!(plan.step, Step::Submit { .. }));
    let instead = match plan.take(&domain).await? {
        Ok(outcome) => return Ok(outcome),
        Err(refusal) if is_request => Step::End(Ending::refused(&refusal)),
        // The registry has decided otherwise, and will say how.
        Err(_) => Step::Wait,
    };
    Ok(Plan::new(transfer, instead).take(&domain).await??)
}

/// `domain.transfer.repel`: rejects another registrar's request, which the registry could not know
/// to be barred.
pub async fn repel(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let planning = async {
        Ok(frames::query(&domain).await?.is_some_and(|it| it.status == TransferStatus::Pending))
    };
    if context.plan(planning).await? {
        domain.apply("reject", &frames::frame(&domain, TransferOperation::Reject)).await?;
    }
    Ok(Outcome::success(Payload::new()))
}

/// `domain.transfer.delegate`: a modify whose failure is told by message.
pub async fn delegate(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let outcome = Stop::sift(modify::run(context).await)?.unwrap_or_else(Outcome::refused);
    if let Answer::Fields { code: ResultCode::SUCCESS | ResultCode::ACCEPTED, .. } = outcome.answer
    {
        return Ok(outcome);
    }
    let (registry, member) = (domain.backend.id.clone(), context.member.id.clone());
    let name = domain.name;
    Ok(outcome.then(move |tx| notice(&registry, &name).post_change(tx, &member, "update-failed")))
}
