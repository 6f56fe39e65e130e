//! What flows cost an outside registrar, and what it gets back.

use common::money::Money;
use dialects::IN_PROCESS_ID;
use eppgate_epp_client::ResultCode;

use super::balance::warn_if_low;
use super::context::{Context, Outcome};
use super::object::Kind;
use crate::registrars;

/// Charges the client, or refuses the command if it cannot pay.
pub fn charge<K: Kind>(
    context: &Context<'_>,
    amount: Money,
    cause: &str,
    object: &str,
) -> Outcome<()> {
    let Context {
        transaction,
        client,
        ..
    } = context;
    if !is_booked(client, amount) {
        return Ok(());
    }
    if registrars::charge(transaction, client, amount, cause, object)? {
        return Ok(warn_if_low(context, client, amount)?);
    }
    let reason = format!("the {cause} of {object} costs {amount}; add funds to your account first");
    Err(K::NAME.refuse(ResultCode::BILLING_FAILURE, object, reason))
}

pub fn can_afford(context: &Context<'_>, amount: Money) -> store::Result<bool> {
    let Context {
        transaction,
        client,
        ..
    } = context;
    Ok(!is_booked(client, amount) || registrars::can_afford(transaction, client, amount)?)
}

/// Gives back what `payer` was charged for `cause`.
pub fn refund(
    context: &Context<'_>,
    payer: &str,
    amount: Money,
    cause: &str,
    object: &str,
) -> store::Result<()> {
    post(context, payer, amount, &format!("{cause} refund"), object)
}

/// Changes a registrar's balance, whatever its funds.
pub fn post(
    context: &Context<'_>,
    client: &str,
    change: Money,
    cause: &str,
    object: &str,
) -> store::Result<()> {
    if !is_booked(client, change) {
        return Ok(());
    }
    registrars::post(context.transaction, client, change, cause, object)?;
    warn_if_low(context, client, -change)
}

/// Returns whether the amount goes into a ledger. The gateway bills its members itself and has no
/// account here.
fn is_booked(client: &str, amount: Money) -> bool {
    client != IN_PROCESS_ID && amount != Money::ZERO
}
