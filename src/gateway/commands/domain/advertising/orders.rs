//! `domain.advertising.create` and `domain.advertising.delete`

use eppgate_payload_spec::{Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use jiff::tz::Offset;
use registrar::objects::advertising::Advertising;
use registrar::objects::{Domain, Kind};
use store::clock::days_after;

use super::loan::partner_named;
use super::step::{Ending, Step};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, list_price, statuses};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_ADVERTISING_CREATE,
        |context| create(context).boxed(),
        |survey| survey.object(Kind::Domain),
    )
    .creating(),
    Declaration::new(
        &catalogue::DOMAIN_ADVERTISING_DELETE,
        |context| delete(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
];

async fn create(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let planning = async {
        let found = changeable(&domain).await?;
        if found.local_data.advertising.is_some() {
            let advice = "the domain has an advertising: end it with domain.advertising.delete";
            return Err(domain.refusal(ResultCode::OBJECT_EXISTS, advice).into());
        }
        let advertising = read(&domain)?;
        let price = list_price::reserve(context, domain.backend.prices.advertising)?;
        Ok((Step::plan(&domain, found, advertising).await?, price))
    };
    let (step, price) = context.plan(Box::pin(planning)).await?;
    let outcome = match Box::pin(step.take(&domain)).await? {
        Ending::Taken(outcome) => outcome,
        Ending::Refused(outcome, _) => return Ok(outcome),
    };
    let paid = outcome.charging(context, price, &domain.name);
    Ok(if step.sends_frames() {
        paid
    } else {
        list_price::if_affordable(paid, context, price)
    })
}

async fn delete(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let planning = async {
        let found = changeable(&domain).await?;
        let Some(advertising) = found.local_data.advertising.clone() else {
            let advice = "the domain has no advertising: there is nothing to end";
            return Err(domain
                .refusal(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
                .into());
        };
        let now = context.store.clock().now();
        let stop = Some(day(context, &keys::ADVERTISING_STOP_DATE, now)?.unwrap_or(now));
        let advertising = Advertising {
            stop,
            ..*advertising
        };
        Step::plan(&domain, found, advertising).await
    };
    let step = context.plan(Box::pin(planning)).await?;
    let (Ending::Taken(outcome) | Ending::Refused(outcome, _)) =
        Box::pin(step.take(&domain)).await?;
    Ok(outcome)
}

async fn changeable(domain: &Target<'_, Domain>) -> Result<Found<Domain>, CommandError> {
    let found = domain.find_billed().await?;
    statuses::check(&found, Action::Update)?;
    check_undeleted(domain, &found)?;
    Ok(Found {
        local_data: fields::amended_local_data(domain.context, found.local_data),
        ..found
    })
}

pub(super) fn check_undeleted(
    domain: &Target<'_, Domain>,
    found: &Found<Domain>,
) -> Result<(), Refusal> {
    if !is_deleted(&found.info) {
        return Ok(());
    }
    let advice = "the domain is deleted: domain.restore brings it back";
    Err(domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice))
}

fn read(domain: &Target<'_, Domain>) -> Result<Advertising, Refusal> {
    let context = domain.context;
    let request = &domain.context.request;
    let partner = partner_named(domain, request.get(keys::ADVERTISING_PARTNER))?;
    let replaces_contacts = partner.contact.is_some();
    let wants_replacement = request.get(keys::CONTACT_REPLACEMENT).unwrap_or(true);
    if wants_replacement != replaces_contacts {
        let what = if replaces_contacts {
            "stands in for"
        } else {
            "does not replace"
        };
        let advice = format!(
            "here {} {what} the domain's contacts: send contact.replacement: {replaces_contacts}",
            partner.id
        );
        return Err(against_policy(&keys::CONTACT_REPLACEMENT, advice));
    }

    let now = context.store.clock().now();
    let start = day(context, &keys::ADVERTISING_START_DATE, now)?.unwrap_or(now);
    let days = request
        .get(keys::ADVERTISING_HOLD_PERIOD_VALUE)
        .and_then(|days| days.try_into().ok());
    let parking = days_after(start, days.unwrap_or(0));
    let stop = day(context, &keys::ADVERTISING_STOP_DATE, now)?;
    if stop.is_some_and(|stop| stop <= parking) {
        let last = Offset::UTC.to_datetime(parking).date();
        let advice = format!("the partner gets the domain only on {last}: name a later day");
        return Err(against_policy(&keys::ADVERTISING_STOP_DATE, advice));
    }
    let partner = partner.id.clone();
    Ok(Advertising {
        partner,
        replaces_contacts,
        start,
        parking,
        stop,
        loan: None,
        is_delayed: false,
    })
}

/// Returns the start, in UTC, of the day that the field `key` names, or `now` if that day is today.
/// Refuses a day in the past.
fn day(context: &Context, key: &str, now: Timestamp) -> Result<Option<Timestamp>, Refusal> {
    let Some(given) = context.request.text(key) else {
        return Ok(None);
    };
    let start = context
        .request
        .instant(key)
        .filter(|start| now < days_after(*start, 1));
    let today = Offset::UTC.to_datetime(now).date();
    let past = || against_policy(key, format!("name {today} or a later day")).value(given);
    Ok(Some(start.ok_or_else(past)?.max(now)))
}
