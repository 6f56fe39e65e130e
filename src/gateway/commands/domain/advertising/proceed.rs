//! `domain.advertising.proceed`: the gateway's own command at each turn of the schedule.

use eppgate_epp_client::Status::PendingTransfer;
use eppgate_payload_spec::{Payload, Refusal};
use jiff::{SignedDuration, Timestamp};

use super::orders::check_undeleted;
use super::step::Step;
use crate::gateway::commands::engine::{Context, Found, Outcome, Stop, Target};
use crate::gateway::commands::registration::transfer;
use crate::gateway::commands::shared::statuses;
use crate::gateway::commands::shared::statuses::Action;
use crate::registrar::appointments;
use crate::registrar::objects::changes::Notice;
use crate::registrar::objects::{Domain, Extras};
use crate::store::clock::after;

/// How long a step that is barred waits for its next attempt.
const PAUSE: SignedDuration = SignedDuration::from_hours(6);

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let (step, extras) = match context.plan(Box::pin(plan(&domain))).await? {
        Some(planned) => planned,
        None => return Ok(Outcome::success(Payload::new())),
    };
    let (outcome, refusal) = match step {
        Ok(step) => match Box::pin(step.take(&domain)).await? {
            (outcome, Ok(())) => return Ok(telling(outcome, &domain, "update", None)),
            (outcome, Err(refusal)) => (outcome, refusal.to_string()),
        },
        Err(reason) => (Outcome::success(Payload::new()), reason),
    };
    put_off(outcome, &domain, extras, refusal).await
}

/// The step or the reason against it, and the extras before it. `None` if nothing is wanted any more.
async fn plan(domain: &Target<'_, Domain>) -> Result<Option<(Result<Step, String>, Extras)>, Stop> {
    let found = match Stop::sift(domain.find_billed().await)? {
        Ok(found) => found,
        Err(refusal) if domain.has_left(&refusal).await? => return Ok(None),
        // Nobody would ask again after a refused question.
        Err(refusal) => return Err(Stop::Lost(refusal.to_string())),
    };
    let extras = found.extras.clone();
    let Some(advertising) = extras.advertising.clone() else { return Ok(None) };
    let step = match check(domain, &found) {
        Ok(()) => Stop::sift(Step::plan(domain, found, *advertising).await)?,
        Err(refusal) => Err(refusal),
    };
    Ok(Some((step.map_err(|refusal| refusal.to_string()), extras)))
}

/// The member's own locks are no bar, since it ordered this step.
fn check(domain: &Target<'_, Domain>, found: &Found<Domain>) -> Result<(), Refusal> {
    if found.extras.is_pending_transfer || statuses::has(&found.info, &PendingTransfer) {
        return Err(transfer::admission::pending(domain));
    }
    check_undeleted(domain, found)?;
    statuses::check_secretariat(found, Action::Update)
}

/// The member hears of a delay only once.
async fn put_off(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    mut extras: Extras,
    reason: String,
) -> Result<Outcome, Stop> {
    let outcome = booked(outcome, domain, Some(after(domain.context.store.clock().now(), PAUSE)));
    let Some(advertising) = extras.advertising.as_mut().filter(|it| !it.is_delayed) else {
        return Ok(outcome);
    };
    advertising.is_delayed = true;
    let reason = format!("the advertising's next step must wait: {reason}");
    Ok(telling(
        outcome.saving(domain.version(extras).await?),
        domain,
        "update-failed",
        Some(reason),
    ))
}

fn telling(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    change: &str,
    reason: Option<String>,
) -> Outcome {
    let mut details = Payload::new();
    details.push("msg.change.type", change);
    details.push_opt("msg.change.reason", reason);
    let (member, registry) = (domain.context.member.clone(), domain.backend.id.clone());
    let name = domain.name.clone();
    outcome.then(move |tx| {
        Notice::about_domain(&registry, &name).post(tx, &member.id, "domain.change", details)
    })
}

/// Makes `outcome` set the domain's one appointment, or cancel it.
pub(super) fn booked(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    due: Option<Timestamp>,
) -> Outcome {
    let (key, member) = (format!("advertising {}", domain.name), domain.context.member.clone());
    let mut fields = Payload::new();
    fields.push("domain.name", &domain.name);
    outcome.then(move |tx| match due {
        Some(due) => {
            appointments::set(tx, &key, due, &member.id, "domain.advertising.proceed", fields)
        }
        None => appointments::cancel(tx, &key),
    })
}
