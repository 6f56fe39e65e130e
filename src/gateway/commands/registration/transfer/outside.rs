//! What has become of a transfer to or from another registrar. A registry need not tell.

use eppgate_payload_spec::ResultCode;
use registrar::transfers::{Actor, Ending, Status, Transfer, stated};
use store::clock::days_after;

use super::Transferable;
use super::handover::Handover;
use super::progress::{self, Progress};
use super::step::Step;
use crate::commands::engine::{CommandError, Target};

/// A request of which nothing can be seen counts as failed so long after its deadline.
const DAYS_OF_DOUBT: u16 = 2;

/// The sponsor decides, as some registries forget a transfer once it has ended.
pub async fn incoming<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
) -> Result<Step<O>, CommandError> {
    let progress = match CommandError::split_refusal(Progress::of(target).await)? {
        // The transfer goes on while the account is suspended.
        Err(refusal) if refusal.code == ResultCode::AUTHORIZATION_ERROR => return Ok(Step::Wait),
        progress => progress?,
    };
    let report = progress
        .report
        .as_ref()
        .filter(|report| progress::may_be_ours(target, report));
    let shown = report.and_then(|report| Ending::reported(report.status));
    let ending = shown.or_else(|| transfer.order.reported.clone());
    let failure = Ending::new(Status::Rejected, Actor::Auto);

    if progress.is_sponsored() {
        let found = target.find(None).await?;
        // The name was deleted meanwhile, and a member has registered it anew.
        if found.record.is_some() && found.info.header().created > transfer.initiated {
            return Ok(Step::End(failure));
        }
        let actor = ending.map_or(Actor::Auto, |ending| ending.actor);
        let handover = Box::pin(Handover::plan(target, transfer, found)).await?;
        return Ok(Step::HandOver(handover.into(), actor));
    }
    let is_given_up =
        target.context.store.clock().now() > days_after(transfer.deadline, DAYS_OF_DOUBT);
    Ok(match (progress.is_ours_pending(target), ending) {
        (Some(true), _) => Step::Wait,
        (_, Some(ending)) if ending.status != Status::Approved => Step::End(ending),
        (Some(false), None) => Step::End(failure),
        // Either nothing is known, or it is approved and the object has yet to arrive.
        _ if !is_given_up => Step::Wait,
        (_, Some(approval)) => Step::End(approval),
        (_, None) => Step::End(failure),
    })
}

/// Returns the step that ends an outgoing transfer, if the registry has ended it.
pub async fn outgoing<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
) -> Result<Option<Step<O>>, CommandError> {
    // A refused question must not hold up an answer that is due.
    let Ok(progress) = CommandError::split_refusal(Progress::of(target).await)? else {
        return Ok(None);
    };
    let report = progress
        .report
        .as_ref()
        .filter(|report| !progress::is_ours(target, report));
    let ending = report.and_then(|report| Ending::reported(report.status));
    let is_approved = ending
        .as_ref()
        .is_some_and(|ending| ending.status == Status::Approved);
    if progress.has_left() {
        let report = report.filter(|_| is_approved);
        let time = report.and_then(|report| stated(report.action_time));
        return Ok(Some(Step::LetGo {
            actor: ending
                .filter(|_| is_approved)
                .map_or(Actor::Auto, |ending| ending.actor),
            expires: report.and_then(|report| report.expires),
            time: time.unwrap_or(transfer.deadline.min(target.backend.now())),
        }));
    }
    let is_over = progress.is_pending == Some(false) && !is_approved;
    Ok(is_over.then(|| Step::End(ending.unwrap_or(Ending::new(Status::Cancelled, Actor::Auto)))))
}
