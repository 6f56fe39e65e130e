//! `domain.advertising.proceed`: the gateway's own command at each turn of the schedule.

use eppgate_epp_client::Status::PendingTransfer;
use eppgate_payload_spec::{Payload, Refusal, catalogue, keys};
use futures_util::FutureExt;
use jiff::{SignedDuration, Timestamp};
use registrar::objects::changes::Notice;
use registrar::objects::{Domain, Kind, LocalData};
use registrar::scheduled_commands;
use store::clock::after;

use super::orders::check_undeleted;
use super::step::Step;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::registration::transfer;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_ADVERTISING_PROCEED,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

/// How long a step that is barred waits for its next attempt.
const PAUSE: SignedDuration = SignedDuration::from_hours(6);

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let (step, local_data) = match context.plan(Box::pin(plan(&domain))).await? {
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
    put_off(outcome, &domain, local_data, refusal).await
}

/// The step or the reason against it, and the extras before it. `None` if nothing is wanted any more.
async fn plan(
    domain: &Target<'_, Domain>,
) -> Result<Option<(Result<Step, String>, LocalData)>, CommandError> {
    let found = match CommandError::split_refusal(domain.find_billed().await)? {
        Ok(found) => found,
        Err(refusal) if domain.has_left(&refusal).await? => return Ok(None),
        // Nobody would ask again after a refused question.
        Err(refusal) => return Err(CommandError::Lost(refusal.to_string())),
    };
    let local_data = found.local_data.clone();
    let Some(advertising) = local_data.advertising.clone() else {
        return Ok(None);
    };
    let step = match check(domain, &found) {
        Ok(()) => CommandError::split_refusal(Step::plan(domain, found, *advertising).await)?,
        Err(refusal) => Err(refusal),
    };
    Ok(Some((
        step.map_err(|refusal| refusal.to_string()),
        local_data,
    )))
}

/// The member's own locks are no bar, since it ordered this step.
fn check(domain: &Target<'_, Domain>, found: &Found<Domain>) -> Result<(), Refusal> {
    if found.local_data.is_pending_transfer || statuses::has(&found.info, &PendingTransfer) {
        return Err(transfer::admission::pending(domain));
    }
    check_undeleted(domain, found)?;
    statuses::check_secretariat(found, Action::Update)
}

/// The member hears of a delay only once.
async fn put_off(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    mut local_data: LocalData,
    reason: String,
) -> Result<Outcome, CommandError> {
    let outcome = booked(
        outcome,
        domain,
        Some(after(domain.context.store.clock().now(), PAUSE)),
    );
    let Some(advertising) = local_data.advertising.as_mut().filter(|it| !it.is_delayed) else {
        return Ok(outcome);
    };
    advertising.is_delayed = true;
    let reason = format!("the advertising's next step must wait: {reason}");
    Ok(telling(
        outcome.saving(domain.version(local_data).await?),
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
    details.push(keys::MSG_CHANGE_TYPE, change);
    details.push_opt(keys::MSG_CHANGE_REASON, reason);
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
    let (key, member) = (
        format!("advertising {}", domain.name),
        domain.context.member.clone(),
    );
    let mut fields = Payload::new();
    fields.push(keys::DOMAIN_NAME, &domain.name);
    outcome.then(move |tx| match due {
        Some(due) => scheduled_commands::set(
            tx,
            &key,
            due,
            &member.id,
            "domain.advertising.proceed",
            fields,
        ),
        None => scheduled_commands::cancel(tx, &key),
    })
}
