//! A registrar's credit, and the warning when it runs low.

use common::money::Money;
use eppgate_epp_client::balance::{Credit, Warning};
use eppgate_epp_client::namespace::LOW_BALANCE;
use eppgate_epp_client::poll::Message;

use super::context::Context;
use super::poll;
use crate::registrars;

/// The credit limit shown for an unlimited registrar, as the mapping has no way to say "unlimited".
const NO_LIMIT: Money = Money::whole(1_000_000_000);
const WARNING_TEXT: &str = "LOWBALANCE-POLL_BALANCE_NOTIFY; Low Account Balance.";

/// Warns `client` if spending `spent` has taken its credit below the threshold.
pub fn warn_if_low(context: &Context<'_>, client: &str, spent: Money) -> store::Result<()> {
    let policy = context.policy();
    let Some(threshold) = policy
        .embedded
        .low_balance
        .filter(|_| context.registry.offers(LOW_BALANCE))
    else {
        return Ok(());
    };
    let (balance, limit) = account(context, client)?;
    if balance + limit >= threshold || balance + limit + spent < threshold {
        return Ok(());
    }
    let warning = Warning {
        registrar: client.into(),
        credit: credit(context, balance, limit),
    };
    poll::enqueue(context, client, WARNING_TEXT, &Message::LowBalance(warning))
}

/// Returns the client's balance and its credit limit.
pub fn account(context: &Context<'_>, client: &str) -> store::Result<(Money, Money)> {
    let registrar = registrars::find(context.transaction, client)?;
    let is_prepaid = registrar
        .as_ref()
        .is_some_and(|registrar| registrar.is_prepaid);
    let balance = registrar
        .map(|registrar| registrar.balance)
        .unwrap_or_default();
    Ok((balance, if is_prepaid { Money::ZERO } else { NO_LIMIT }))
}

pub fn credit(context: &Context<'_>, balance: Money, limit: Money) -> Credit {
    Credit {
        limit: limit.decimal(),
        available: (balance + limit).decimal(),
        threshold: context
            .policy()
            .embedded
            .low_balance
            .unwrap_or_default()
            .decimal(),
        currency: None,
    }
}
