//! The price of a service that no registry quotes.

use common::money::Money;
use eppgate_payload_spec::{Refusal, keys};

use super::fields::against_policy;
use crate::commands::engine::{Context, Outcome};

/// Makes the first changing frame depend on funds for `price`, if the member agrees to it.
pub fn reserve(context: &Context, price: Money) -> Result<Money, Refusal> {
    let limit = context
        .request
        .text(&keys::PRICE_MAX)
        .and_then(|limit| limit.parse::<Money>().ok());
    if let Some(limit) = limit.filter(|limit| *limit < price) {
        let currency = context.registries.first().prices.currency;
        let advice = format!("this costs {price} {currency}: to pay that, send price.max: {price}");
        return Err(against_policy(&keys::PRICE_MAX, advice).value(limit));
    }
    context.reserve(price);
    Ok(price)
}

/// Makes a command that sends no frame depend on funds for `price`. What is free is given to an
/// overdrawn account too.
pub fn if_affordable(outcome: Outcome, context: &Context, price: Money) -> Outcome {
    if price > Money::ZERO {
        outcome.if_affordable(context, price)
    } else {
        outcome
    }
}
