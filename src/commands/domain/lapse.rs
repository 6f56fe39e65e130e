//! `domain.lapse`: the gateway's own command that deletes a domain whose member wants no automatic
//! renewal, while the registry still refunds that.

use eppgate_epp_client::grace::Status::AutoRenewPeriod;
use eppgate_payload_spec::{Payload, Refusal, ResultCode};
use jiff::tz::Offset;
use jiff::{SignedDuration, Span, Timestamp};

use crate::clock::after;
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::registration::delete;
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::statuses::AUTORENEW_DISABLED;
use crate::notify::changes::Notice;
use crate::objects::{Domain, Extras, Version};
use crate::{appointments, billing};

/// How long before the end of the grace period the delete is sent, so that an outage can pass.
const MARGIN: SignedDuration = SignedDuration::from_hours(48);
/// The appointment is kept by the gateway's clock, and the grace period by the registry's.
const CLOCK_ERROR: SignedDuration = SignedDuration::from_hours(1);

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let idle = Outcome::success(Payload::new());
    if !context.has_begun("delete") {
        let found = match Stop::sift(domain.find_billed().await)? {
            Ok(found) if is_wanted(&found.extras) && !is_deleted(&found.info) => found,
            Err(refusal) if !has_left(&refusal) => return Err(Stop::Lost(refusal.to_string())),
            _ => return Ok(idle),
        };
        let wait = wait_for(&domain, last_expiry(&domain, &found.info));
        if wait.is_none_or(|wait| wait > CLOCK_ERROR) {
            return Ok(booked(idle, &domain, wait));
        }
    }
    match delete::run::<Domain>(context).await {
        Err(Stop::Refused(refusal)) if context.journal().is_none() => {
            failed(&domain, refusal).await
        }
        ending => ending,
    }
}

/// Makes `outcome` set or cancel the appointment, as the domain's new version calls for.
pub fn booking(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    version: Option<&Version<Domain>>,
) -> Outcome {
    // DNS-LU lets the domain lapse by itself.
    let version = version.filter(|_| !domain.backend.is_dnslu());
    let Some(Version { info, extras, .. }) = version else { return outcome };
    let expiry = last_expiry(domain, info).filter(|_| is_wanted(extras));
    booked(outcome, domain, wait_for(domain, expiry))
}

/// The charge stands, and the next attempt is a year later.
async fn failed(domain: &Target<'_, Domain>, refusal: Refusal) -> Result<Outcome, Stop> {
    let expires = domain.record().await?.and_then(|record| record.expires);
    let wait = wait_for(domain, expires).filter(|wait| *wait > CLOCK_ERROR);
    let mut details = Payload::new();
    details.push("msg.change.type", "delete-failed");
    details.push("msg.change.reason", &refusal);
    let (member, registry) = (domain.context.member.clone(), domain.backend.id.clone());
    let name = domain.name.clone();
    Ok(booked(Outcome::refused(refusal), domain, wait).then(move |tx| {
        Notice::about_domain(&registry, &name).post(tx, &member.id, "domain.change", details)
    }))
}

fn is_wanted(extras: &Extras) -> bool {
    extras.statuses.iter().any(|name| name == AUTORENEW_DISABLED)
}

fn has_left(refusal: &Refusal) -> bool {
    [ResultCode::OBJECT_DOES_NOT_EXIST, ResultCode::AUTHORIZATION_ERROR].contains(&refusal.code)
}

/// The end of the time that the member asked for: an automatic renewal that can still be undone
/// does not count, unless the member has renewed on top of it.
fn last_expiry(domain: &Target<'_, Domain>, info: &Domain) -> Option<Timestamp> {
    let expires = info.expires?;
    let previous = Offset::UTC.to_datetime(expires).saturating_sub(Span::new().years(1));
    let previous = Offset::UTC.to_timestamp(previous).ok()?;
    let is_undoable = info.grace_statuses.contains(&AutoRenewPeriod)
        && previous <= after(domain.backend.now(), MARGIN);
    Some(if is_undoable { previous } else { expires })
}

fn wait_for(domain: &Target<'_, Domain>, expiry: Option<Timestamp>) -> Option<SignedDuration> {
    let grace_end = billing::grace_end(domain.backend, AutoRenewPeriod, expiry?);
    Some(after(grace_end, -MARGIN).duration_since(domain.backend.now()))
}

fn booked(outcome: Outcome, domain: &Target<'_, Domain>, wait: Option<SignedDuration>) -> Outcome {
    let (key, member) = (format!("lapse {}", domain.name), domain.context.member.clone());
    let mut fields = Payload::new();
    fields.push("domain.name", &domain.name);
    outcome.then(move |tx| match wait.map(|wait| after(tx.now(), wait)) {
        Some(due) => appointments::set(tx, &key, due, &member.id, "domain.lapse", fields),
        None => appointments::cancel(tx, &key),
    })
}
