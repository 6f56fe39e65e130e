//! Which step a transfer takes next.

use eppgate_epp_client::TransferOperation;
use eppgate_payload_spec::{ResultCode, keys};
use jiff::Timestamp;
use registrar::transfers::forms::{Form, Signer};
use registrar::transfers::{Actor, Decision, Direction, Ending, Side, Status, Transfer, forms};
use store::clock::{days_after, years_after};

use super::handover::Handover;
use super::step::Step;
use super::{Transferable, admission, outside};
use crate::commands::engine::{CommandError, Found, Target};

pub async fn step<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &mut Transfer,
) -> Result<Step<O>, CommandError> {
    target.read_sandbox_clock().await?;
    if may_have_ended(target, transfer)
        && let Some(end) = Box::pin(outside::outgoing(target, transfer)).await?
    {
        return Ok(end);
    }
    let asked = transfer.clone();
    let forms = target
        .context
        .store
        .read(move |tx| forms::of(tx, &asked, asked.stage()))
        .await?;
    match (transfer.stage(), transfer.direction) {
        (Side::Gaining, _) => upon_gaining_form(target, transfer, &forms).await,
        (Side::Losing, Direction::Incoming) => Box::pin(outside::incoming(target, transfer)).await,
        (Side::Losing, _) => upon_answers(target, transfer, &forms).await,
    }
}

/// Returns whether the registry is to be asked about an outgoing transfer, in case it keeps quiet.
fn may_have_ended<O: Transferable>(target: &Target<'_, O>, transfer: &Transfer) -> bool {
    let is_late = target.context.store.clock().now() > transfer.deadline;
    transfer.direction == Direction::Outgoing
        && (is_late || transfer.is_look(&target.context.request))
}

async fn upon_gaining_form<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &mut Transfer,
    forms: &[Form],
) -> Result<Step<O>, CommandError> {
    Ok(match forms::overall_decision(transfer, forms) {
        Decision::Undecided if !is_overdue(target, transfer) => Step::Wait,
        Decision::Undecided => Step::End(Ending {
            comment: Some("no contact answered the form in time: tell them, and ask again".into()),
            ..Ending::new(Status::Rejected, Actor::Auto)
        }),
        Decision::Reject => Step::End(denial(forms, Actor::Gaining)),
        Decision::Approve if transfer.direction == Direction::Incoming => {
            initiation(target, transfer, None, None).await?
        }
        Decision::Approve => {
            // The object was free to change while the form was out.
            let found = CommandError::split_refusal(still_held(target, transfer).await)?.and_then(
                |found| admission::check(target, &found, &transfer.order.auth_info).map(|()| found),
            );
            match found {
                Ok(found) => initiation(target, transfer, Some(&found.info), None).await?,
                Err(refusal) => Step::End(Ending::refused(&refusal)),
            }
        }
    })
}

/// Asks the losing side.
pub async fn initiation<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &mut Transfer,
    info: Option<&O>,
    expires: Option<Timestamp>,
) -> Result<Step<O>, CommandError> {
    let now = target.context.store.clock().now();
    let policy = &target.backend.policy;
    transfer.deadline = days_after(now, policy.transfer_answer_days);
    if transfer.direction == Direction::Incoming {
        return Ok(Step::Submit { expires });
    }
    transfer.initiated = Some(now);
    Ok(Step::Open {
        signers: signers(target, transfer, info, policy.choices.losing_form).await?,
        expires,
    })
}

/// Returns the step that the losing side's answers call for, where the object is the gateway's.
/// The member's grounds come from the request, if it is a reply.
pub async fn upon_answers<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    forms: &[Form],
) -> Result<Step<O>, CommandError> {
    let request = &target.context.request;
    let is_outgoing = transfer.direction == Direction::Outgoing;
    let is_member_willing = transfer.member_decision == Decision::Approve;
    let ending = match forms::overall_decision(transfer, forms) {
        Decision::Reject if transfer.member_decision == Decision::Reject => Ending {
            reason: request.get(keys::TRANSFER_REPLY_REASON).map(str::to_owned),
            comment: request.get(keys::TRANSFER_REPLY_COMMENT).map(str::to_owned),
            ..Ending::new(Status::Rejected, Actor::Losing)
        },
        Decision::Reject => denial(forms, Actor::Losing),
        Decision::Undecided if !is_overdue(target, transfer) => return Ok(Step::Wait),
        _ if is_member_willing => Ending::new(Status::Approved, Actor::Losing),
        // Silence is for the registry to judge.
        _ if is_outgoing => return Ok(Step::Wait),
        _ => Ending::new(Status::Approved, Actor::Auto),
    };
    Ok(match (ending.status, is_outgoing) {
        (Status::Approved, true) => Step::Send(TransferOperation::Approve, ending),
        (_, true) => Step::Send(TransferOperation::Reject, ending),
        (Status::Approved, false) => {
            Box::pin(between_members(target, transfer, ending.actor)).await?
        }
        (_, false) => Step::End(ending),
    })
}

async fn between_members<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    actor: Actor,
) -> Result<Step<O>, CommandError> {
    let found =
        CommandError::split_refusal(still_held(target, transfer).await)?.and_then(|mut found| {
            // The transfer that is pending is this one.
            found.local_data.is_pending_transfer = false;
            admission::check_statuses(target, &found).map(|()| found)
        });
    Ok(match found {
        Ok(found) => {
            let found = target.billed(found).await?;
            Step::HandOver(
                Box::pin(Handover::plan(target, transfer, found))
                    .await?
                    .into(),
                actor,
            )
        }
        Err(refusal) => Step::End(Ending::refused(&refusal)),
    })
}

/// Returns the object, if the losing member still has it and the gaining one may.
async fn still_held<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
) -> Result<Found<O>, CommandError> {
    O::admit(target, transfer.member(Side::Gaining).unwrap_or_default()).await?;
    let found = target.find(None).await?;
    let owner = found.record.as_ref().map(|record| record.member.as_str());
    if target.is_sponsored(&found.info) && owner == transfer.member(Side::Losing) {
        return Ok(found);
    }
    let advice = format!(
        "the {} has changed hands since the request: ask again",
        O::KIND
    );
    Err(target
        .refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER, advice)
        .into())
}

fn denial(forms: &[Form], actor: Actor) -> Ending {
    let reason = forms::decisive(forms).map(|form| format!("{}denied", form.signer.role));
    Ending {
        reason,
        ..Ending::new(Status::Rejected, actor)
    }
}

fn is_overdue<O: Transferable>(target: &Target<'_, O>, transfer: &Transfer) -> bool {
    target.context.store.clock().now() >= transfer.time_is_up()
}

/// Returns who gets a form, if the registry `has_form`.
pub async fn signers<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    info: Option<&O>,
    has_form: bool,
) -> Result<Vec<Signer>, CommandError> {
    let Some(info) = info.filter(|_| has_form).cloned() else {
        return Ok(Vec::new());
    };
    let registry = transfer.registry.clone();
    let shown = transfer.order.shown_contacts.clone();
    Ok(target
        .context
        .store
        .read(move |tx| forms::signers(tx, &registry, &info, &shown))
        .await?)
}

/// Returns as many of `years` as keep the object within the registry's horizon.
pub fn years_that_fit<O: Transferable>(
    target: &Target<'_, O>,
    expires: Timestamp,
    years: u8,
) -> u8 {
    let horizon = years_after(target.backend.now(), target.backend.policy.max_years);
    (1..=years)
        .rfind(|years| years_after(expires, *years) <= horizon)
        .unwrap_or(0)
}
