//! `domain.lapse`: the gateway's own command that deletes a domain whose member wants no automatic
//! renewal, while the registry still refunds that.

use dialects::strategies::Lapse;
use eppgate_epp_client::grace::Status::AutoRenewPeriod;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use jiff::tz::Offset;
use jiff::{SignedDuration, Span, Timestamp};
use registrar::backend::Backend;
use registrar::objects::changes::Notice;
use registrar::objects::{Domain, Kind, LocalData, Record};
use registrar::ownership::Version;
use registrar::{alerts, billing, scheduled_commands};
use store::Transaction;
use store::clock::after;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::registration::delete;
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::statuses::AUTORENEW_DISABLED;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_LAPSE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

/// How long before the end of the grace period the delete is sent, so that an outage can pass.
const MARGIN: SignedDuration = SignedDuration::from_hours(48);
/// How far the clocks may differ: the command is scheduled by the gateway's, and the grace period
/// ends by the registry's.
const CLOCK_ERROR: SignedDuration = SignedDuration::from_hours(1);
const RETRY: SignedDuration = SignedDuration::from_hours(4);

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let idle = Outcome::success(Payload::new());
    if !context.has_begun("delete") {
        let found = match CommandError::split_refusal(domain.find_billed().await)? {
            Ok(found) if is_wanted(&found.local_data) && !is_deleted(&found.info) => found,
            Err(refusal) if !domain.has_left(&refusal).await? => {
                return Ok(not_shown(&domain, refusal));
            }
            _ => return Ok(idle),
        };
        let expiry = last_expiry(domain.backend, &found.info, &found.local_data);
        let wait = wait_for(domain.backend, expiry);
        if wait.is_none_or(|wait| wait > CLOCK_ERROR) {
            return Ok(scheduling(idle, &domain, wait));
        }
    }
    match delete::run::<Domain>(context).await {
        // The delete did not get through, and there may be time for another.
        Err(CommandError::Refused(refusal))
            if refusal.code == ResultCode::REGISTRY_COMMUNICATION_ERROR =>
        {
            Ok(scheduling(Outcome::refused(refusal), &domain, Some(RETRY)))
        }
        Err(CommandError::Refused(refusal)) if context.journal().is_none() => {
            failed(&domain, refusal).await
        }
        ending => ending,
    }
}

/// Makes `outcome` schedule or cancel the lapse, as the domain's new version calls for.
pub fn booking(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    version: Option<&Version<Domain>>,
) -> Outcome {
    // Some registries let the domain lapse by themselves.
    let version = version.filter(|_| domain.backend.strategies().lapse == Lapse::ByGateway);
    let Some(Version {
        info, local_data, ..
    }) = version
    else {
        return outcome;
    };
    let expiry = last_expiry(domain.backend, info, local_data).filter(|_| is_wanted(local_data));
    scheduling(outcome, domain, wait_for(domain.backend, expiry))
}

/// Schedules the next attempt for a year later, after a delete that the registry accepted and then
/// refused.
pub fn put_off(
    tx: &Transaction<'_>,
    backend: &Backend,
    record: &Record,
    local_data: &LocalData,
) -> store::Result<()> {
    let wait = wait_for(backend, record.expires).filter(|wait| *wait > CLOCK_ERROR);
    if !is_wanted(local_data) || wait.is_none() {
        return Ok(());
    }
    schedule(tx, &record.member, &record.name, wait)
}

/// Schedules another attempt and alerts the operator, when the registry refuses to show the domain.
/// The command ends, so that it holds up no other.
fn not_shown(domain: &Target<'_, Domain>, refusal: Refusal) -> Outcome {
    let text = format!(
        "Its member wants it deleted before the automatic renewal is final, but the registry \
         refuses to show it ({}). The gateway keeps trying. Ask the registry about it.",
        refusal.code
    );
    let registry = domain.backend.id.clone();
    let name = domain.name.clone();
    scheduling(Outcome::refused(refusal), domain, Some(RETRY))
        .then(move |tx| alerts::raise(tx, &registry, Kind::Domain, &name, &text))
}

/// Tells the member that the delete was refused. The charge stands, and the next attempt is a year
/// later.
async fn failed(domain: &Target<'_, Domain>, refusal: Refusal) -> Result<Outcome, CommandError> {
    let expires = domain.record().await?.and_then(|record| record.expires);
    let wait = wait_for(domain.backend, expires).filter(|wait| *wait > CLOCK_ERROR);
    let mut details = Payload::new();
    details.push(keys::MSG_CHANGE_TYPE, "delete-failed");
    details.push(keys::MSG_CHANGE_REASON, &refusal);
    let member = domain.context.member.clone();
    let registry = domain.backend.id.clone();
    let name = domain.name.clone();
    Ok(
        scheduling(Outcome::refused(refusal), domain, wait).then(move |tx| {
            Notice::about_domain(&registry, &name).post(tx, &member.id, "domain.change", details)
        }),
    )
}

fn is_wanted(local_data: &LocalData) -> bool {
    local_data
        .statuses
        .iter()
        .any(|name| name == AUTORENEW_DISABLED)
}

/// Returns the end of the time that the member asked for. An automatic renewal that can still be
/// undone does not count, unless the member has renewed on top of it.
fn last_expiry(backend: &Backend, info: &Domain, local_data: &LocalData) -> Option<Timestamp> {
    let expires = info.expires?;
    let previous = Offset::UTC
        .to_datetime(expires)
        .saturating_sub(Span::new().years(1));
    let previous = Offset::UTC.to_timestamp(previous).ok()?;
    // Some registries never show the status, and others show it for too long.
    let is_renewed = info.grace_statuses.contains(&AutoRenewPeriod)
        || local_data
            .term
            .charges
            .iter()
            .any(|charge| charge.grace == AutoRenewPeriod);
    let now = backend.now();
    let is_undoable = is_renewed
        && previous <= after(now, MARGIN)
        && now < billing::grace_end(backend, AutoRenewPeriod, previous);
    Some(if is_undoable { previous } else { expires })
}

/// Returns how long it is until the delete is due, for a term that ends at `expiry`.
fn wait_for(backend: &Backend, expiry: Option<Timestamp>) -> Option<SignedDuration> {
    let grace_end = billing::grace_end(backend, AutoRenewPeriod, expiry?);
    Some(after(grace_end, -MARGIN).duration_since(backend.now()))
}

fn scheduling(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    wait: Option<SignedDuration>,
) -> Outcome {
    let member = domain.context.member.clone();
    let name = domain.name.clone();
    outcome.then(move |tx| schedule(tx, &member.id, &name, wait))
}

fn schedule(
    tx: &Transaction<'_>,
    member: &str,
    name: &str,
    wait: Option<SignedDuration>,
) -> store::Result<()> {
    let key = format!("lapse {name}");
    let Some(wait) = wait else {
        return scheduled_commands::cancel(tx, &key);
    };
    let mut fields = Payload::new();
    fields.push(keys::DOMAIN_NAME, name);
    scheduled_commands::set(
        tx,
        &key,
        after(tx.now(), wait),
        member,
        catalogue::DOMAIN_LAPSE.name,
        fields,
    )
}
