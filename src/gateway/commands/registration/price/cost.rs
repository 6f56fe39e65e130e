//! What a registry charges the gateway: by its quote, or else by what is known of the domain.

use common::money::Money;
use eppgate_epp_client::fee;
use registrar::backend::{Backend, NoPrice, Quotes};
use registrar::objects::{Costs, Kind, Registration};
use registrar::{backend, billing};

use super::Order;
use crate::commands::engine::Target;

/// The orders that are quoted with a create, as some registries quote nothing for a registered
/// name.
const LATER: [Order; 3] = [
    Order::Renew { years: 1 },
    Order::Transfer {
        years: 1,
        is_between_members: false,
    },
    Order::Restore,
];

/// A registry's answer on the prices of one object.
pub(super) struct Offer<'a> {
    backend: &'a Backend,
    kind: Kind,
    name: &'a str,
    pub quotes: Option<Quotes<'a>>,
    /// The version of the fee extension in which a frame can agree to a fee.
    version: Option<fee::Version>,
}

pub(super) struct Cost {
    pub amount: Money,
    /// What the frame must agree to.
    pub fee: Option<fee::Price>,
}

impl<'a> Offer<'a> {
    /// Asks the registry for its prices. Only domains are quoted.
    pub async fn ask<O: Registration>(
        target: &'a Target<'_, O>,
        orders: &[Order],
    ) -> Result<Self, backend::Error> {
        let backend: &Backend = target.backend;
        let name = target.name.as_str();
        let mut offer = Self {
            backend,
            kind: O::KIND,
            name,
            quotes: None,
            version: None,
        };
        if O::KIND == Kind::Domain {
            offer.version = backend.fee_version().await?;
            offer.quotes = match orders {
                [create @ Order::Create { .. }] => {
                    quotes_for_create(backend, name, *create).await?
                }
                _ => backend.quotes_if_given(name, items(orders)).await?,
            };
        }
        Ok(offer)
    }

    /// Returns what the registry charges for `order`.
    pub fn cost(&self, order: Order, known: &Costs) -> Result<Cost, NoPrice> {
        let item = order.item();
        let is_create = matches!(order, Order::Create { .. });
        if let Some(quotes) = self
            .quotes
            .as_ref()
            .filter(|quotes| is_create || quotes.has_fee(&item))
        {
            let (amount, fee) = quotes.cost(&item)?;
            return Ok(Cost {
                amount,
                fee: Some(fee.clone()),
            });
        }
        let list = billing::prices(self.backend, self.kind);
        let policy = &self.backend.policy;
        let mut amount = order.known_cost(known).unwrap_or_default();
        if self.kind == Kind::Domain && policy.choices.sell_premium {
            amount = amount.max(order.list_price(&policy.prices_of(self.name, list)));
        }
        // A registry may want a premium price agreed to. An ordinary one may have risen unseen.
        let version = self.version.filter(|_| amount > order.list_price(&list));
        let fee = version.map(|version| fee::Price {
            version,
            currency: Some(list.currency.to_string()),
            fees: vec![amount.decimal()],
            credits: Vec::new(),
        });
        Ok(Cost { amount, fee })
    }

    /// Notes what has been quoted, for the day on which it no longer is.
    pub fn note_in(&self, known: &mut Costs, orders: &[Order]) {
        for &order in orders.iter().chain(&LATER) {
            let Some(cost) = self.quoted(order) else {
                continue;
            };
            match order {
                Order::Create { years } => {
                    // Until a renewal is quoted, a premium name is taken to stay one.
                    let list_price = order.list_price(&self.backend.prices);
                    known.renew = (cost > list_price).then(|| cost.share(1, years.into()));
                }
                Order::Renew { years: 1 } | Order::RestoredYear => known.renew = Some(cost),
                // A premium price may be the same for any period, so this is only a lower bound.
                Order::Renew { years }
                | Order::Transfer {
                    years,
                    is_between_members: true,
                } => {
                    known.renew = known.renew.max(Some(cost.share(1, years.into())));
                }
                Order::Transfer { years, .. } => {
                    if years == 1 {
                        known.transfer = Some(cost);
                    }
                    // A name that comes in is, like a new one, taken to stay premium.
                    if matches!(orders, [Order::Transfer { .. }])
                        && cost > order.list_price(&self.backend.prices)
                    {
                        known.renew = known.renew.or(Some(cost.share(1, years.into())));
                    }
                }
                Order::Restore => known.restore = Some(cost),
            }
        }
    }

    fn quoted(&self, order: Order) -> Option<Money> {
        let item = order.item();
        let quotes = self
            .quotes
            .as_ref()
            .filter(|quotes| quotes.has_fee(&item))?;
        quotes.cost(&item).ok().map(|(cost, _)| cost)
    }
}

/// One question that a registry cannot answer may spoil its whole answer (RFC 8748, section 3.9),
/// so the later prices are left out if need be, the renewal's last.
async fn quotes_for_create<'a>(
    backend: &'a Backend,
    name: &'a str,
    create: Order,
) -> Result<Option<Quotes<'a>>, backend::Error> {
    for later in [&LATER[..], &LATER[..1]] {
        let asked = items(&[&[create], later].concat());
        if let Some(quotes) = backend.quotes_if_given(name, asked).await?
            && (quotes.has(&create.item()) || quotes.obstacle().is_some())
        {
            return Ok(Some(quotes));
        }
    }
    backend.quotes(name, vec![create.item()]).await
}

fn items(orders: &[Order]) -> Vec<fee::Item> {
    orders.iter().map(|order| order.item()).collect()
}
