//! `zone.create`

use common::money::Money;
use eppgate_payload_spec::{Payload, Refusal, catalogue, keys};
use futures_util::FutureExt;
use registrar::zones::{Zone, settings};

use super::fields::{self, Groups};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, chosen_registry};
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::{describe, list_price};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ZONE_CREATE,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)
.creating()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let text = |key| context.request.text(key).unwrap_or_default();
    let id = text(&keys::ZONE_ID);
    let name = text(&keys::DOMAIN_NAME);
    check_below_registries(context, name)?;
    let price = reserve_price(context, name)?;

    let request = context.request.clone();
    let mut zone = Zone::new(&context.member.id, id, name);
    let room = fields::reserve_room(&request).await;
    let reading = context.store.scan(move |tx| {
        let content = fields::apply(&request, Groups::ALL, &mut zone, &settings::current(tx)?)?;
        Ok::<_, CommandError>((zone, content))
    });
    let (zone, content) = reading.await?;

    let mut body = Payload::new();
    body.push(keys::ZONE_ID, id);
    body.extend(describe::names(&keys::DOMAIN, name));
    let outcome = Outcome::success(body).charging(context, price, name);
    let outcome = outcome.provided(move |tx| {
        let _room = room;
        Ok(zone.deploy(tx, content)?.into_result())
    });
    Ok(outcome.if_affordable(context, price))
}

/// Refuses a zone at or above a registry's own, which would hold every member's domains.
fn check_below_registries(context: &Context, name: &str) -> Result<(), Refusal> {
    let ending = format!(".{name}");
    let mut tlds = context.registries.iter().flat_map(|backend| &backend.tlds);
    if tlds.any(|tld| *tld == name || tld.ends_with(&ending)) {
        let advice = "a registry's domains lie under this name: name one of those instead";
        return Err(against_policy(&keys::DOMAIN_NAME, advice).value(name));
    }
    Ok(())
}

/// Reserves the price from the list of the name's registry, or else of the chosen or the first
/// registry.
fn reserve_price(context: &Context, name: &str) -> Result<Money, Refusal> {
    let registries = &context.registries;
    let request = &context.request;
    let backend = registries
        .serving(name)
        .or(chosen_registry(registries, request)?);
    list_price::reserve(context, backend.unwrap_or(registries.first()).prices.zone)
}
