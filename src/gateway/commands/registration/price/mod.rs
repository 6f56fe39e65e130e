//! What a command on a registration costs: the list price, or the registry's where that is higher.

mod cost;
mod order;

use common::money::{Discount, Money};
use eppgate_epp_client::fee;
use eppgate_payload_spec::{Refusal, ResultCode, keys};
use registrar::backend::NoPrice;
use registrar::objects::{Costs, Registration};
use registrar::{billing, objects};

use self::cost::Offer;
pub use self::order::Order;
use super::availability;
use crate::commands::engine::{CommandError, Target};
use crate::commands::shared::fields::against_policy;

pub struct Price {
    /// What the member pays.
    pub charge: Money,
    /// What the frame must agree to, where the registry quotes prices.
    pub fee: Option<fee::Price>,
}

/// Prices what one command orders, and makes its first changing frame depend on funds for the sum.
/// A command calls this while it plans.
pub async fn reserve<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
) -> Result<[Price; N], CommandError> {
    reserve_with(
        target,
        orders,
        Discount::NONE,
        &mut known_costs(target).await?,
    )
    .await
}

/// Works like [`reserve`], under a promotion. The registry takes as much off its own price. What it
/// quotes is noted in `known`.
pub async fn reserve_with<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
    discount: Discount,
    known: &mut Costs,
) -> Result<[Price; N], CommandError> {
    for order in orders {
        order.check_years(target.backend)?;
    }
    let is_create = matches!(orders[..], [Order::Create { .. }]);
    if is_create {
        target.read_sandbox_clock().await?;
    }
    let offer = Box::pin(Offer::ask(target, &orders)).await?;
    offer.note_in(known, &orders);
    let prices = settle(target, orders, &offer, known, discount).map_err(|refusal| {
        // Nobody should be asked to raise a limit for a name that cannot be had.
        let obstacle = offer
            .quotes
            .filter(|_| is_create)
            .and_then(|quotes| quotes.obstacle());
        obstacle
            .and_then(|obstacle| availability::obstructed(target, &obstacle))
            .unwrap_or(refusal)
    })?;
    target
        .context
        .reserve(prices.iter().map(|price| price.charge).sum());
    Ok(prices)
}

/// Returns what `order` would be charged, whatever the member's limit and funds.
pub async fn quote<O: Registration>(
    target: &Target<'_, O>,
    order: Order,
) -> Result<Money, CommandError> {
    let known = known_costs(target).await?;
    let offer = Box::pin(Offer::ask(target, &[order])).await?;
    let cost = offer
        .cost(order, &known)
        .map_err(|cause| unpriced(target, &cause))?;
    Ok(order
        .list_price(&billing::prices(target.backend, O::KIND))
        .max(cost.amount))
}

/// Returns the costs that are kept with the object, whichever member has it.
pub async fn known_costs<O: Registration>(target: &Target<'_, O>) -> Result<Costs, CommandError> {
    let registry = target.backend.id.clone();
    let name = target.name.clone();
    let reading = target.context.store.read(move |tx| {
        let record = objects::find(tx, &registry, O::KIND, &name)?;
        record.map(|record| record.local_data(tx)).transpose()
    });
    Ok(reading
        .await?
        .map(|local_data| local_data.term.costs)
        .unwrap_or_default())
}

fn unpriced<O: Registration>(target: &Target<'_, O>, cause: &NoPrice) -> Refusal {
    target.refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, cause.to_string())
}

/// Sets the prices. None is below cost, and their sum is never above what the member has agreed to.
fn settle<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
    offer: &Offer<'_>,
    known: &Costs,
    discount: Discount,
) -> Result<[Price; N], Refusal> {
    let list = &billing::prices(target.backend, O::KIND);
    let mut prices = orders.map(|order| Price {
        charge: order.list_price(list),
        fee: None,
    });
    for (order, price) in orders.iter().zip(&mut prices) {
        let cost = offer
            .cost(*order, known)
            .map_err(|cause| unpriced(target, &cause))?;
        *price = Price {
            charge: price.charge.max(cost.amount).less(discount),
            fee: cost.fee,
        };
    }
    let list_price = orders
        .iter()
        .map(|order| order.list_price(list).less(discount))
        .sum();
    check_limit(
        target,
        prices.iter().map(|price| price.charge).sum(),
        list_price,
    )?;
    Ok(prices)
}

fn check_limit<O: Registration>(
    target: &Target<'_, O>,
    charge: Money,
    list_price: Money,
) -> Result<(), Refusal> {
    let limit = target
        .context
        .request
        .text(&keys::PRICE_MAX)
        .and_then(|limit| limit.parse().ok());
    if charge <= limit.unwrap_or(list_price) {
        return Ok(());
    }
    let currency = target.backend.prices.currency;
    let what = if charge > list_price {
        "this premium name"
    } else {
        "this"
    };
    let advice = format!("{what} costs {charge} {currency}: to pay that, send price.max: {charge}");
    let refusal = against_policy(&keys::PRICE_MAX, advice);
    match limit {
        Some(limit) => Err(refusal.value(limit)),
        None => Err(refusal),
    }
}
