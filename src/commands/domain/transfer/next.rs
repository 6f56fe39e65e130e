//! Which step a transfer takes next.

use eppgate_epp_client::TransferOperation;
use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;

use super::handover::Handover;
use super::step::Step;
use super::{admission, frames};
use crate::clock::{days_after, years_after};
use crate::commands::engine::{Found, Stop, Target};
use crate::objects::Domain;
use crate::transfers::forms::{self, Form, Signer};
use crate::transfers::{Actor, Decision, Direction, Ending, Side, Status, Transfer};

pub async fn step(domain: &Target<'_, Domain>, transfer: &mut Transfer) -> Result<Step, Stop> {
    domain.read_sandbox_clock().await?;
    if let Some(ending) = unreported_end(domain, transfer).await? {
        return Ok(Step::End(ending));
    }
    let asked = transfer.clone();
    let forms = domain.context.store.read(move |tx| forms::of(tx, &asked, asked.stage())).await?;
    match (transfer.stage(), transfer.direction) {
        (Side::Gaining, _) => upon_gaining_form(domain, transfer, &forms).await,
        (Side::Losing, Direction::Incoming) => upon_registry(domain, transfer).await,
        (Side::Losing, _) => upon_answers(domain, transfer, &forms).await,
    }
}

/// How an outgoing transfer past its deadline has ended, in case the registry keeps quiet.
async fn unreported_end(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
) -> Result<Option<Ending>, Stop> {
    let is_late = domain.context.store.clock().now() > transfer.deadline;
    if transfer.direction != Direction::Outgoing || !is_late {
        return Ok(None);
    }
    if let Some(shown) = frames::query(domain).await? {
        return Ok(Ending::reported(shown.status));
    }
    let has_left = domain.sponsored_info().await?.is_none();
    Ok(Some(Ending::new(if has_left { Status::Approved } else { Status::Cancelled }, Actor::Auto)))
}

async fn upon_gaining_form(
    domain: &Target<'_, Domain>,
    transfer: &mut Transfer,
    forms: &[Form],
) -> Result<Step, Stop> {
    Ok(match forms::verdict(transfer, forms) {
        Decision::Undecided if !is_overdue(domain, transfer) => Step::Wait,
        Decision::Undecided => Step::End(Ending::new(Status::Rejected, Actor::Auto)),
        Decision::Reject => Step::End(denial(forms, Actor::Gaining)),
        Decision::Approve if transfer.direction == Direction::Incoming => {
            initiation(domain, transfer, None, None).await?
        }
        Decision::Approve => {
            // The domain was free to change while the form was out.
            let found = Stop::sift(still_held(domain, transfer).await)?.and_then(|found| {
                admission::check(domain, &found, &transfer.order.auth_info).map(|()| found)
            });
            match found {
                Ok(found) => initiation(domain, transfer, Some(&found.info), None).await?,
                Err(refusal) => Step::End(Ending::refused(&refusal)),
            }
        }
    })
}

/// Asks the losing side.
pub async fn initiation(
    domain: &Target<'_, Domain>,
    transfer: &mut Transfer,
    info: Option<&Domain>,
    expires: Option<Timestamp>,
) -> Result<Step, Stop> {
    let (now, policy) = (domain.context.store.clock().now(), &domain.backend.policy);
    transfer.deadline = days_after(now, policy.transfer_answer_days);
    if transfer.direction == Direction::Incoming {
        return Ok(Step::Submit { expires });
    }
    transfer.initiated = Some(now);
    Ok(Step::Open { signers: signers(domain, transfer, info, policy.losing_form).await?, expires })
}

async fn upon_registry(domain: &Target<'_, Domain>, transfer: &Transfer) -> Result<Step, Stop> {
    let shown = frames::query(domain).await?.filter(|shown| frames::is_ours(domain, shown));
    let ending = match shown.map(|shown| Ending::reported(shown.status)) {
        Some(None) => return Ok(Step::Wait),
        reported => reported.flatten(),
    };
    // Some registries forget a transfer once it has ended, so the sponsor decides.
    if domain.sponsored_info().await?.is_none() {
        return Ok(Step::End(ending.unwrap_or(Ending::new(Status::Rejected, Actor::Auto))));
    }
    let actor = ending.map_or(Actor::Auto, |ending| ending.actor);
    let found = domain.find(None).await?;
    Ok(Step::HandOver(Box::pin(Handover::plan(domain, transfer, found)).await?.into(), actor))
}

/// For a domain of the gateway's. The member's grounds come from the request, if it is a reply.
pub async fn upon_answers(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
    forms: &[Form],
) -> Result<Step, Stop> {
    let request = &domain.context.request;
    let is_outgoing = transfer.direction == Direction::Outgoing;
    let is_member_willing = transfer.member_decision == Decision::Approve;
    let ending = match forms::verdict(transfer, forms) {
        Decision::Reject if transfer.member_decision == Decision::Reject => Ending {
            reason: request.text("transfer.reply.reason").map(str::to_owned),
            comment: request.text("transfer.reply.comment").map(str::to_owned),
            ..Ending::new(Status::Rejected, Actor::Losing)
        },
        Decision::Reject => denial(forms, Actor::Losing),
        Decision::Undecided if !is_overdue(domain, transfer) => return Ok(Step::Wait),
        _ if is_member_willing => Ending::new(Status::Approved, Actor::Losing),
        // Silence is for the registry to judge.
        _ if is_outgoing => return Ok(Step::Wait),
        _ => Ending::new(Status::Approved, Actor::Auto),
    };
    Ok(match (ending.status, is_outgoing) {
        (Status::Approved, true) => Step::Send(TransferOperation::Approve, ending),
        (_, true) => Step::Send(TransferOperation::Reject, ending),
        (Status::Approved, false) => {
            Box::pin(between_members(domain, transfer, ending.actor)).await?
        }
        (_, false) => Step::End(ending),
    })
}

async fn between_members(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
    actor: Actor,
) -> Result<Step, Stop> {
    let found = Stop::sift(still_held(domain, transfer).await)?.and_then(|mut found| {
        // The transfer that is pending is this one.
        found.extras.is_pending_transfer = false;
        admission::check_statuses(domain, &found).map(|()| found)
    });
    Ok(match found {
        Ok(found) => {
            let found = domain.billed(found).await?;
            Step::HandOver(Box::pin(Handover::plan(domain, transfer, found)).await?.into(), actor)
        }
        Err(refusal) => Step::End(Ending::refused(&refusal)),
    })
}

/// The domain, if the losing member still has it.
async fn still_held(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
) -> Result<Found<Domain>, Stop> {
    let found = domain.find(None).await?;
    let owner = found.record.as_ref().map(|record| record.member.as_str());
    if domain.is_sponsored(&found.info) && owner == transfer.member(Side::Losing) {
        return Ok(found);
    }
    let advice = "the domain has changed hands since the request: ask again";
    Err(domain.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER, advice).into())
}

fn denial(forms: &[Form], actor: Actor) -> Ending {
    let reason = forms::decisive(forms).map(|form| format!("{}denied", form.signer.role));
    Ending { reason, ..Ending::new(Status::Rejected, actor) }
}

fn is_overdue(domain: &Target<'_, Domain>, transfer: &Transfer) -> bool {
    domain.context.store.clock().now() >= transfer.time_is_up()
}

/// Who gets a form, if the registry `has_form`.
pub async fn signers(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
    info: Option<&Domain>,
    has_form: bool,
) -> Result<Vec<Signer>, Stop> {
    let Some(info) = info.filter(|_| has_form).cloned() else { return Ok(Vec::new()) };
    let (registry, shown) = (transfer.registry.clone(), transfer.order.shown_contacts.clone());
    Ok(domain.context.store.read(move |tx| forms::signers(tx, &registry, &info, &shown)).await?)
}

/// As many of `years` as keep the domain within the registry's horizon.
pub fn years_that_fit(domain: &Target<'_, Domain>, expires: Timestamp, years: u8) -> u8 {
    let horizon = years_after(domain.backend.now(), domain.backend.policy.max_years);
    (1..=years).rfind(|years| years_after(expires, *years) <= horizon).unwrap_or(0)
}
