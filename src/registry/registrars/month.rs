//! A calendar month of a registrar's ledger.

use std::fmt;
use std::str::FromStr;

use anyhow::Context;
use common::money::Money;
use jiff::civil::Date;
use jiff::tz::Offset;
use jiff::{Timestamp, ToSpan};
use store::Transaction;

/// A calendar month in UTC.
#[derive(Clone, Copy)]
pub struct Month {
    pub start: Timestamp,
    end: Timestamp,
}

pub struct Totals {
    pub opening: Money,
    /// Each cause, with the count and the sum of its entries.
    pub by_cause: Vec<(String, i64, Money)>,
}

impl Month {
    /// Returns the last month that has ended by `instant`.
    pub fn before(instant: Timestamp) -> anyhow::Result<Self> {
        Self::of(
            Offset::UTC
                .to_datetime(instant)
                .date()
                .first_of_month()
                .yesterday()?,
        )
    }

    fn of(day: Date) -> anyhow::Result<Self> {
        let midnight = |day: Date| Offset::UTC.to_timestamp(day.into());
        let first = day.first_of_month();
        Ok(Self {
            start: midnight(first)?,
            end: midnight(first.checked_add(1.month())?)?,
        })
    }

    pub fn contains(self, instant: Timestamp) -> bool {
        (self.start..self.end).contains(&instant)
    }

    /// Sums the month's entries. The sum goes by dates and not by running balances: an automatic
    /// renewal that is posted late is dated at its deadline.
    pub fn totals(self, transaction: &Transaction<'_>, registrar: &str) -> store::Result<Totals> {
        let opening = transaction.one(
            "SELECT CAST(COALESCE(SUM(change), 0) AS BIGINT) FROM registrar_ledger
             WHERE registrar = ?1 AND posted_at < ?2",
            &[&registrar, &self.start],
        )?;
        let by_cause = transaction.all(
            "SELECT cause, COUNT(*), CAST(SUM(change) AS BIGINT) FROM registrar_ledger
             WHERE registrar = ?1 AND posted_at >= ?2 AND posted_at < ?3
             GROUP BY cause ORDER BY cause",
            &[&registrar, &self.start, &self.end],
        )?;
        Ok(Totals { opening, by_cause })
    }
}

impl FromStr for Month {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let day = format!("{text}-01")
            .parse()
            .ok()
            .filter(|_| text.len() == "YYYY-MM".len());
        Self::of(day.context("write a month like 2027-05")?)
    }
}

impl fmt::Display for Month {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.start.strftime("%Y-%m"))
    }
}
