//! Names with prices of their own.

use std::collections::BTreeMap;

use common::money::Money;
use common::money::prices::Prices;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::Policy;
use crate::punycode;

/// The prices of one premium name. What is left out costs the list price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Premium {
    create: Option<Money>,
    renew: Option<Money>,
    transfer: Option<Money>,
    restore: Option<Money>,
}

impl Policy {
    pub fn premium_of(&self, name: &str) -> Option<&Premium> {
        let label = || {
            name.split_once('.')
                .filter(|_| !name.contains('@'))
                .map(|(label, _)| label)
        };
        self.premium
            .get(name)
            .or_else(|| self.premium.get(label()?))
    }

    /// Returns `list` with the premium prices of the domain `name`.
    pub fn prices_of(&self, name: &str, list: Prices) -> Prices {
        self.premium_of(name).map_or(list, |premium| Prices {
            create: premium.create.unwrap_or(list.create),
            renew: premium.renew.unwrap_or(list.renew),
            transfer: premium.transfer.unwrap_or(list.transfer),
            restore: premium.restore.unwrap_or(list.restore),
            ..list
        })
    }

    /// Returns whether `name` is a premium name that is not for sale.
    pub fn withholds(&self, name: &str) -> bool {
        !self.choices.sell_premium && self.premium_of(name).is_some()
    }
}

pub fn by_punycode<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<BTreeMap<String, Premium>, D::Error> {
    let mut all = BTreeMap::new();
    for (name, premium) in BTreeMap::<String, Premium>::deserialize(deserializer)? {
        let Premium {
            create,
            renew,
            transfer,
            restore,
        } = premium;
        if [create, renew, transfer, restore]
            .into_iter()
            .flatten()
            .any(|price| price < Money::ZERO)
        {
            return Err(D::Error::custom(format!("a price of `{name}` is negative")));
        }
        if all
            .insert(punycode::encode::<D::Error>(&name)?, premium)
            .is_some()
        {
            return Err(D::Error::custom(format!(
                "`{name}` is listed twice: keep one"
            )));
        }
    }
    Ok(all)
}
