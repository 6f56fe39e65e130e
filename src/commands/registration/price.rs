//! What a command on a registration costs: the list price, or the registry's quote where that is higher.

use eppgate_epp_client::{Period, fee};
use eppgate_payload_spec::{Refusal, ResultCode};

use super::availability;
use crate::accounts::Prices;
use crate::backend::{Backend, Quotes};
use crate::billing;
use crate::commands::engine::{Stop, Target};
use crate::commands::shared::fields::against_policy;
use crate::money::{Discount, Money};
use crate::objects::{Kind, Registration};

const LIMIT_KEY: &str = "price.max";

/// One thing that is bought.
#[derive(Clone, Copy)]
pub enum Order {
    Create {
        years: u8,
    },
    Renew {
        years: u8,
    },
    /// Between members the registry sells it as a renewal.
    Transfer {
        years: u8,
        is_between_members: bool,
    },
    Restore,
    /// The year that a restore may add.
    RestoredYear,
}

pub struct Price {
    /// What the member pays.
    pub charge: Money,
    /// What the frame must agree to, where the registry quotes prices.
    pub fee: Option<fee::Price>,
}

/// Prices what one command orders, and makes its first changing frame depend on funds for the sum.
/// Part of planning.
pub async fn reserve<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
) -> Result<[Price; N], Stop> {
    reserve_with(target, orders, Discount::NONE).await
}

/// Like [`reserve`], under a promotion. The registry takes as much off its own price.
pub async fn reserve_with<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
    discount: Discount,
) -> Result<[Price; N], Stop> {
    orders.iter().try_for_each(|order| order.check_years(target.backend))?;
    let quotes = quotes(target, orders.map(Order::item).into()).await?;
    let prices = settle(target, orders, quotes.as_ref(), discount).map_err(|refusal| {
        // Nobody should be asked to raise a limit for a name that cannot be had.
        let is_create = matches!(orders[..], [Order::Create { .. }]);
        let obstacle = quotes.filter(|_| is_create).and_then(|quotes| quotes.obstacle());
        obstacle.and_then(|obstacle| availability::obstructed(target, &obstacle)).unwrap_or(refusal)
    })?;
    target.context.reserve(prices.iter().map(|price| price.charge).sum());
    Ok(prices)
}

/// What `order` would be charged, whatever the member's limit and funds.
pub async fn quote<O: Registration>(target: &Target<'_, O>, order: Order) -> Result<Money, Stop> {
    let quotes = quotes(target, vec![order.item()]).await?;
    let cost = quotes.map(|it| it.cost(&order.item()).map(|(cost, _)| cost)).transpose();
    let cost = cost.map_err(|advice| unpriced(target, advice))?;
    Ok(order.list_price(&billing::prices(target.backend, O::KIND)).max(cost.unwrap_or_default()))
}

/// Only domains are quoted.
async fn quotes<'a, O: Registration>(
    target: &'a Target<'_, O>,
    items: Vec<fee::Item>,
) -> Result<Option<Quotes<'a>>, Stop> {
    if O::KIND != Kind::Domain {
        return Ok(None);
    }
    Ok(target.backend.quotes(&target.name, items).await?)
}

fn unpriced<O: Registration>(target: &Target<'_, O>, advice: String) -> Refusal {
    target.refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
}

/// Never below cost, and never above what the member has agreed to.
fn settle<const N: usize, O: Registration>(
    target: &Target<'_, O>,
    orders: [Order; N],
    quotes: Option<&Quotes<'_>>,
    discount: Discount,
) -> Result<[Price; N], Refusal> {
    let list = &billing::prices(target.backend, O::KIND);
    let mut prices = orders.map(|order| Price { charge: order.list_price(list), fee: None });
    for (order, price) in orders.iter().zip(&mut prices) {
        // Not every registry prices the renewal of a deleted domain.
        let is_quoted = |quotes: &&Quotes<'_>| {
            !matches!(order, Order::RestoredYear) || quotes.has(&order.item())
        };
        let Some(quotes) = quotes.filter(is_quoted) else { continue };
        let (cost, fee) = quotes.cost(&order.item()).map_err(|advice| unpriced(target, advice))?;
        *price = Price { charge: price.charge.max(cost), fee: Some(fee.clone()) };
    }
    prices.iter_mut().for_each(|price| price.charge = price.charge.less(discount));
    let list_price = orders.iter().map(|order| order.list_price(list).less(discount)).sum();
    check_limit(target, prices.iter().map(|price| price.charge).sum(), list_price)?;
    Ok(prices)
}

fn check_limit<O: Registration>(
    target: &Target<'_, O>,
    charge: Money,
    list_price: Money,
) -> Result<(), Refusal> {
    let limit = target.context.request.text(LIMIT_KEY).and_then(|limit| limit.parse().ok());
    if charge <= limit.unwrap_or(list_price) {
        return Ok(());
    }
    let currency = target.backend.prices.currency;
    let what = if charge > list_price { "this premium name" } else { "this" };
    let advice =
        format!("{what} costs {charge} {currency}: to pay that, send {LIMIT_KEY}: {charge}");
    Err(limit.into_iter().fold(against_policy(LIMIT_KEY, advice), Refusal::value))
}

impl Order {
    fn check_years(self, backend: &Backend) -> Result<(), Refusal> {
        let (Self::Renew { years } | Self::Transfer { years, .. }) = self else { return Ok(()) };
        backend.policy.max_renew_years.filter(|most| years > *most).map_or(Ok(()), |most| {
            let advice = format!("{} adds at most {most} at a time: order fewer years", backend.id);
            Err(against_policy("period.value", advice).value(years.to_string()))
        })
    }

    pub fn list_price(self, prices: &Prices) -> Money {
        match self {
            Self::Create { years } => prices.create.times(years.into()),
            Self::Renew { years } => prices.renew.times(years.into()),
            Self::Transfer { years, .. } => prices.transfer.times(years.into()),
            Self::Restore => prices.restore,
            Self::RestoredYear => prices.renew,
        }
    }

    fn item(self) -> fee::Item {
        let (action, years) = match self {
            Self::Create { years } => (fee::Action::Create, Some(years)),
            Self::Renew { years } | Self::Transfer { years, is_between_members: true } => {
                (fee::Action::Renew, Some(years))
            }
            Self::Transfer { years, .. } => (fee::Action::Transfer, Some(years)),
            Self::Restore => (fee::Action::Restore, None),
            Self::RestoredYear => (fee::Action::Renew, Some(1)),
        };
        fee::Item { action, period: years.map(Period::Years) }
    }
}
