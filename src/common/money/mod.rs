//! Exact amounts of money.

pub mod prices;

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Neg, Sub};
use std::str::FromStr;

use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use store::{FromSql, ToSql, Value};

const DECIMALS: u32 = 4;
/// The largest amount is a million times below what an `i64` holds, so sums of amounts stay exact.
const LARGEST_UNITS: i64 = 1_000_000_000 * 10_i64.pow(DECIMALS);

/// An amount in ten-thousandths of the currency's unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Money(i64);

impl Money {
    pub const ZERO: Self = Self(0);

    /// Returns a whole number of currency units.
    pub const fn whole(units: i32) -> Self {
        Self(units as i64 * 10_i64.pow(DECIMALS))
    }

    /// Works like [`Self::whole`], for a count that is never negative.
    pub fn units(units: u32) -> Self {
        Self::whole(1).times(units)
    }

    /// Returns the least amount that covers `decimal`, unless that is too large.
    pub fn at_least(decimal: Decimal) -> Option<Self> {
        Self::exactly(
            decimal.round_dp_with_strategy(DECIMALS, RoundingStrategy::ToPositiveInfinity),
        )
    }

    fn exactly(mut decimal: Decimal) -> Option<Self> {
        if decimal.normalize().scale() > DECIMALS {
            return None;
        }
        decimal.rescale(DECIMALS);
        let units = i64::try_from(decimal.mantissa()).ok()?;
        (-LARGEST_UNITS..=LARGEST_UNITS)
            .contains(&units)
            .then_some(Self(units))
    }

    /// Returns the amount with two decimals, or up to four where needed.
    pub fn decimal(self) -> Decimal {
        let mut decimal = Decimal::new(self.0, DECIMALS).normalize();
        decimal.rescale(decimal.scale().max(2));
        decimal
    }

    /// Returns the price of `count` items at this price.
    pub fn times(self, count: u32) -> Self {
        Self(self.0.saturating_mul(count.into()))
    }

    /// Returns a ratio that is only for drawing: amounts are never computed in floats.
    pub fn fraction_of(self, whole: Self) -> f64 {
        self.0 as f64 / whole.0.max(1) as f64
    }

    /// Returns the price of `part` of the `whole` items that cost this much, rounded towards zero.
    pub fn share(self, part: u32, whole: u32) -> Self {
        Self(self.times(part).0.checked_div(whole.into()).unwrap_or(0))
    }

    pub fn less(self, discount: Discount) -> Self {
        self - self.share(discount.0.into(), 100)
    }
}

/// So many percent off a price.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "u8")]
pub struct Discount(u8);

impl Discount {
    pub const NONE: Self = Self(0);
}

impl TryFrom<u8> for Discount {
    type Error = &'static str;

    fn try_from(percent: u8) -> Result<Self, Self::Error> {
        if !(1..=100).contains(&percent) {
            return Err("a discount is 1 to 100 percent");
        }
        Ok(Self(percent))
    }
}

impl From<Discount> for u8 {
    fn from(discount: Discount) -> Self {
        discount.0
    }
}

/// Text that is not an amount.
#[derive(Debug, thiserror::Error)]
#[error(
    "`{0}` is not an amount: write it like 1250.50, with at most four decimals, \
     no thousands separator and no more than 1000000000"
)]
pub struct InvalidAmount(String);

impl FromStr for Money {
    type Err = InvalidAmount;

    fn from_str(text: &str) -> Result<Self, InvalidAmount> {
        let decimal = Decimal::from_str_exact(text.trim()).ok();
        decimal
            .and_then(Self::exactly)
            .ok_or_else(|| InvalidAmount(text.to_owned()))
    }
}

impl fmt::Display for Money {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.decimal().to_string())
    }
}

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Self>>(amounts: I) -> Self {
        amounts.fold(Self::ZERO, Add::add)
    }
}

impl Sub for Money {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Neg for Money {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl Serialize for Money {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Money {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?
            .parse()
            .map_err(serde::de::Error::custom)
    }
}

impl ToSql for Money {
    fn to_sql(&self) -> store::Result<Value<'_>> {
        self.0.to_sql()
    }
}

impl FromSql for Money {
    fn from_sql(value: Value<'_>) -> store::Result<Self> {
        i64::from_sql(value).map(Self)
    }
}

/// The ISO 4217 code of all prices and balances.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Currency([u8; 3]);

impl Default for Currency {
    fn default() -> Self {
        Self(*b"USD")
    }
}

impl TryFrom<String> for Currency {
    type Error = &'static str;

    fn try_from(code: String) -> Result<Self, Self::Error> {
        let letters = <[u8; 3]>::try_from(code.to_ascii_uppercase().as_bytes()).ok();
        let letters = letters.filter(|letters| letters.iter().all(u8::is_ascii_alphabetic));
        letters
            .map(Self)
            .ok_or("a currency is three letters, such as USD")
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&String::from_utf8_lossy(&self.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_two_decimals_or_up_to_four() {
        for (text, printed) in [
            ("10", "10.00"),
            ("-0.5", "-0.50"),
            ("1.125", "1.125"),
            ("0.00010", "0.0001"),
        ] {
            assert_eq!(text.parse::<Money>().unwrap().to_string(), printed);
        }
        assert_eq!((-Money::ZERO).to_string(), "0.00");
    }

    #[test]
    fn refuses_what_it_cannot_hold_exactly() {
        for text in [
            "",
            "1,5",
            "0.00001",
            "ten",
            "1000000001",
            "79228162514264337593543950335",
        ] {
            assert!(text.parse::<Money>().is_err(), "{text}");
        }
    }
}
