//! `domain.advertising.proceed`: the gateway's own command at each turn of the schedule.

use eppgate_epp_client::Status::PendingTransfer;
use eppgate_payload_spec::{Payload, Refusal, catalogue, keys};
use futures_util::FutureExt;
use jiff::{SignedDuration, Timestamp};
use registrar::objects::changes::Notice;
use registrar::objects::{Domain, Kind, LocalData};
use registrar::scheduled_commands;
use serde::{Deserialize, Serialize};
use store::clock::after;

use super::orders::check_undeleted;
use super::step::{Ending, Step};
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

/// A step, or the reason why it must wait. Plans store it in the form of a `Result`.
#[derive(Serialize, Deserialize)]
enum Next {
    #[serde(rename = "Ok")]
    Take(Box<Step>),
    #[serde(rename = "Err")]
    Wait(String),
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let Some((next, local_data)) = context.plan(Box::pin(plan(&domain))).await? else {
        return Ok(Outcome::success(Payload::new()));
    };
    let (outcome, reason) = match next {
        Next::Take(step) => match Box::pin(step.take(&domain)).await? {
            Ending::Taken(outcome) => return Ok(telling(outcome, &domain, "update", None)),
            Ending::Refused(outcome, refusal) => (outcome, refusal.to_string()),
        },
        Next::Wait(reason) => (Outcome::success(Payload::new()), reason),
    };
    put_off(outcome, &domain, local_data, reason).await
}

/// Returns what comes next, and the local data before it. Returns `None` if the domain has left or
/// has no advertising any more.
async fn plan(domain: &Target<'_, Domain>) -> Result<Option<(Next, LocalData)>, CommandError> {
    let found = match CommandError::split_refusal(domain.find_billed().await)? {
        Ok(found) => found,
        Err(refusal) if domain.has_left(&refusal).await? => return Ok(None),
        // A refusal would end the command, and nobody would ask again.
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
    let next = match step {
        Ok(step) => Next::Take(Box::new(step)),
        Err(refusal) => Next::Wait(refusal.to_string()),
    };
    Ok(Some((next, local_data)))
}

/// Refuses if the step is barred. The member's own locks do not bar it, since the member ordered
/// it.
fn check(domain: &Target<'_, Domain>, found: &Found<Domain>) -> Result<(), Refusal> {
    if found.local_data.is_pending_transfer || statuses::has(&found.info, &PendingTransfer) {
        return Err(transfer::admission::pending(domain));
    }
    check_undeleted(domain, found)?;
    statuses::check_secretariat(found, Action::Update)
}

/// Schedules another attempt. The member is told of a delay only once.
async fn put_off(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    mut local_data: LocalData,
    reason: String,
) -> Result<Outcome, CommandError> {
    let next_attempt = after(domain.context.store.clock().now(), PAUSE);
    let outcome = scheduling(outcome, domain, Some(next_attempt));
    let Some(advertising) = local_data
        .advertising
        .as_mut()
        .filter(|advertising| !advertising.is_delayed)
    else {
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

/// Makes `outcome` tell the member of the change by message.
fn telling(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    change: &str,
    reason: Option<String>,
) -> Outcome {
    let mut details = Payload::new();
    details.push(keys::MSG_CHANGE_TYPE, change);
    details.push_opt(keys::MSG_CHANGE_REASON, reason);
    let member = domain.context.member.clone();
    let registry = domain.backend.id.clone();
    let name = domain.name.clone();
    outcome.then(move |tx| {
        Notice::about_domain(&registry, &name).post(tx, &member.id, "domain.change", details)
    })
}

/// Makes `outcome` schedule the domain's one advertising command for `due`, or cancel it.
pub(super) fn scheduling(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    due: Option<Timestamp>,
) -> Outcome {
    let key = format!("advertising {}", domain.name);
    let member = domain.context.member.clone();
    let mut fields = Payload::new();
    fields.push(keys::DOMAIN_NAME, &domain.name);
    outcome.then(move |tx| match due {
        Some(due) => scheduled_commands::set(
            tx,
            &key,
            due,
            &member.id,
            catalogue::DOMAIN_ADVERTISING_PROCEED.name,
            fields,
        ),
        None => scheduled_commands::cancel(tx, &key),
    })
}
