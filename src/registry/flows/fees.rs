//! Quotes for domains, and the fee that a command agrees to (RFC 8748, and its draft fee-0.7).

use common::money::Money;
use eppgate_epp_client::domain::Check;
use eppgate_epp_client::fee::{Action, Item, Price, Question, Quote, Version};
use eppgate_epp_client::{Extensions, Period, Refusal, ResultCode};

use crate::model::context::{Context, Element, Outcome};
use crate::model::domain::Domain;
use crate::model::registration::period;

/// The four commands that have a price, for each name that a check can hold.
const QUESTIONS_PER_NAME: usize = 4;

/// Returns the answers to whatever a check asks about prices.
pub fn quotes(context: &Context<'_>, check: &Check, extended: &Extensions) -> Outcome<Vec<Quote>> {
    let in_query = check
        .fees
        .as_ref()
        .map_or(0, |query| query.items.len() * check.names.len());
    let most = context
        .policy()
        .max_check_names
        .saturating_mul(QUESTIONS_PER_NAME);
    if in_query + extended.fee_check.len() > most {
        let reason = format!("ask for at most {most} prices at once");
        return Err(Refusal::new(ResultCode::PARAMETER_POLICY_ERROR, reason).into());
    }
    let queried = check
        .fees
        .iter()
        .flat_map(|query| query.questions(&check.names));
    let queried = queried.map(|question| quote(context, Version::V1_0, &question));
    queried
        .chain(
            extended
                .fee_check
                .iter()
                .map(|question| quote(context, Version::V0_7, question)),
        )
        .collect()
}

pub fn quote(context: &Context<'_>, version: Version, question: &Question) -> Outcome<Quote> {
    ensure_terms(context, version, question.currency.as_deref())?;
    if let Some(phase) = question.phase.as_ref().or(question.subphase.as_ref()) {
        let reason = "prices are the same in all phases; leave the phase out";
        let element = Element(version.namespace(), "command");
        return Err(element.refuse(ResultCode::UNIMPLEMENTED_OPTION, phase, reason));
    }
    let registry = context.registry;
    let action = question.item.action;
    let years = period::years::<Domain>(context, question.item.period)?;
    let has_period = action != Action::Restore || version == Version::V0_7;
    let name = registry.domain_name(&question.name);
    let cost = name
        .as_ref()
        .ok()
        .map(|name| cost(context, name, action, years));
    let class = |name: &String| {
        registry
            .policy
            .premium_of(name)
            .map_or("standard", |_| "premium")
    };
    Ok(Quote {
        name: question.name.clone(),
        item: Some(Item {
            action,
            period: has_period.then_some(Period::Years(years)),
        }),
        available: name.is_ok(),
        reason: name.as_ref().err().map(|flaw| flaw.summary().into()),
        class: name.as_ref().ok().map(|name| class(name).into()),
        price: Price {
            version,
            currency: Some(registry.prices.currency.to_string()),
            fees: cost.map(Money::decimal).into_iter().collect(),
            credits: Vec::new(),
        },
    })
}

/// Checks the fee that the client has agreed to. A premium name needs an agreement, and any
/// agreement must cover the price.
pub fn ensure_agreed(
    context: &Context<'_>,
    name: &str,
    action: Action,
    period: Option<Period>,
    agreed: Option<&Price>,
) -> Outcome<()> {
    let policy = context.policy();
    let needed = policy
        .premium_of(name)
        .and_then(|_| context.registry.fee_version());
    let Some(version) = agreed.map(|price| price.version).or(needed) else {
        return Ok(());
    };
    let cost = cost(
        context,
        name,
        action,
        period::years::<Domain>(context, period)?,
    );
    let currency = context.registry.prices.currency;
    let reason = format!("the {action} of {name} costs {cost} {currency}; agree to that fee");
    let element = Element(version.namespace(), "fee");
    let agreed = agreed.ok_or_else(|| element.missing(&reason))?;
    ensure_terms(context, version, agreed.currency.as_deref())?;
    match agreed.total().unwrap_or_default() {
        total if total >= cost.decimal() => Ok(()),
        total => Err(element.refuse(ResultCode::PARAMETER_RANGE_ERROR, total, reason)),
    }
}

/// Refuses a fee on a command that is free.
pub fn ensure_none(agreed: Option<&Price>) -> Outcome<()> {
    let Some(price) = agreed else {
        return Ok(());
    };
    let element = Element(price.version.namespace(), "fee");
    let reason = "this is free; leave the fee out";
    Err(element.refuse(ResultCode::UNIMPLEMENTED_OPTION, "", reason))
}

fn cost(context: &Context<'_>, name: &str, action: Action, years: u8) -> Money {
    let prices = context.registry.prices_of(name);
    match action {
        Action::Create => prices.create.times(years.into()),
        Action::Renew => prices.renew.times(years.into()),
        Action::Transfer => prices.transfer.times(years.into()),
        Action::Restore => prices.restore,
        Action::Delete | Action::Update | Action::Custom => Money::ZERO,
    }
}

/// Refuses another fee version or currency. A client may send either, because a listener greets
/// with the extensions of all its registries.
fn ensure_terms(context: &Context<'_>, version: Version, currency: Option<&str>) -> Outcome<()> {
    if context.registry.fee_version() != Some(version) {
        let reason = format!(
            "the registry of this name does not offer {}",
            version.namespace()
        );
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, reason).into());
    }
    let own = context.registry.prices.currency.to_string();
    if let Some(given) = currency
        && given != own
    {
        let element = Element(version.namespace(), "currency");
        return Err(element.refuse(
            ResultCode::PARAMETER_RANGE_ERROR,
            given,
            format!("use {own}"),
        ));
    }
    Ok(())
}
