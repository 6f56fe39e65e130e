//! The XML that all versions share.

use rust_decimal::Decimal;

use super::{Action, Item, Price, Quote, Version};
use crate::Period;
use crate::xml::{ANY, Bounds, Fault, Node, SOME, Writer};

/// ISO 4217's code for no currency.
pub const NO_CURRENCY: &str = "XXX";

pub fn read_agreed(version: Version, node: Node) -> Result<Price, Fault> {
    read_price(version, node, read_currency(node)?, SOME)
}

pub fn write_agreed(out: &mut Writer, verb: &str, price: &Price) {
    out.scope(price.version.namespace(), verb, |out| {
        out.leaves("currency", &price.currency);
        // A quote for what is free may have no fee, but an agreement needs one.
        if price.fees.is_empty() {
            out.leaf("fee", Decimal::ZERO);
        }
        out.leaves("fee", &price.fees);
        out.leaves("credit", &price.credits);
    });
}

pub fn read_currency(parent: Node) -> Result<Option<String>, Fault> {
    parent.optional("currency", |node| {
        let code = node.token(3..=3)?;
        if node.is_strict() && !code.bytes().all(|letter| letter.is_ascii_uppercase()) {
            return Err(node.malformed("must be three capital letters, such as USD"));
        }
        Ok(code)
    })
}

/// Adds the period and the price in `node` to `quote`. If any part cannot be read there is no price,
/// since the rest would be too low.
pub fn read_terms(quote: Quote, action: Action, node: Node) -> Quote {
    let price = read_price(quote.price.version, node, quote.price.currency.clone(), ANY);
    match (Period::read_optional(node), price) {
        (Ok(period), Ok(price)) => Quote {
            item: Some(Item { action, period }),
            price,
            ..quote
        },
        (Err(fault), _) | (_, Err(fault)) => Quote {
            item: Some(Item {
                action,
                period: None,
            }),
            available: false,
            reason: Some(format!("its quote cannot be read: {}", fault.reason)),
            ..quote
        },
    }
}

fn read_price(
    version: Version,
    parent: Node,
    currency: Option<String>,
    fee_count: Bounds,
) -> Result<Price, Fault> {
    let fee = |node| read_amount(node, |amount| amount >= Decimal::ZERO, "10.00");
    let credit = |node| read_amount(node, |amount| amount <= Decimal::ZERO, "-10.00");
    let fees = parent.list("fee", fee_count, fee)?;
    Ok(Price {
        version,
        currency,
        fees,
        credits: parent.list("credit", ANY, credit)?,
    })
}

fn read_amount(node: Node, fits: fn(Decimal) -> bool, example: &str) -> Result<Decimal, Fault> {
    // The schema allows this, so it is marked as read, but its value is not kept.
    for name in [
        "description",
        "lang",
        "refundable",
        "grace-period",
        "applied",
    ] {
        node.attribute(name);
    }
    let text = node.collapsed_text();
    let amount = Decimal::from_str_exact(&text)
        .ok()
        .filter(|_| !text.contains('_'));
    amount
        .filter(|amount| fits(*amount))
        .ok_or_else(|| node.malformed(&format!("must be an amount such as {example}")))
}
