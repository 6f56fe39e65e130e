//! What members pay at one registry.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::money::{Currency, Money};

/// Prices for a year, except `restore`, which is a fee on top of the year that a restore adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prices {
    #[serde(deserialize_with = "not_negative")]
    pub create: Money,
    #[serde(deserialize_with = "not_negative")]
    pub renew: Money,
    #[serde(deserialize_with = "not_negative")]
    pub transfer: Money,
    #[serde(deserialize_with = "not_negative")]
    pub restore: Money,
    /// The price of each advertising, paid once.
    #[serde(deserialize_with = "not_negative")]
    pub advertising: Money,
    /// The price of each TelHosting user, paid once.
    #[serde(deserialize_with = "not_negative")]
    pub user: Money,
    /// The price to create, renew or transfer an e-mail address.
    #[serde(deserialize_with = "not_negative")]
    pub email: Money,
    #[serde(deserialize_with = "not_negative")]
    pub watch: Money,
    #[serde(deserialize_with = "not_negative")]
    pub protection: Money,
    /// The price of a zone, paid once when it is created.
    #[serde(deserialize_with = "not_negative")]
    pub zone: Money,
    /// The gateway's one currency, which the configuration hands down.
    #[serde(skip)]
    pub currency: Currency,
}

impl Default for Prices {
    fn default() -> Self {
        let year = Money::whole(10);
        Self {
            create: year,
            renew: year,
            transfer: year,
            restore: Money::whole(40),
            advertising: Money::ZERO,
            user: Money::ZERO,
            email: year,
            watch: year,
            protection: year,
            zone: Money::ZERO,
            currency: Currency::default(),
        }
    }
}

fn not_negative<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Money, D::Error> {
    let price = Money::deserialize(deserializer)?;
    if price < Money::ZERO {
        return Err(D::Error::custom("a price cannot be negative"));
    }
    Ok(price)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prices_have_defaults_and_are_never_negative() {
        let prices: Prices = toml::from_str("create = '0'").unwrap();
        assert_eq!(
            (prices.create, prices.restore),
            (Money::ZERO, Money::whole(40))
        );
        let error = toml::from_str::<Prices>("renew = '-1'").unwrap_err();
        assert_eq!(error.message(), "a price cannot be negative");
    }
}
