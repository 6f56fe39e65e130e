//! A member's ledger entries, oldest first.

use eppgate_payload_spec::format_instant;
use jiff::Timestamp;

use crate::common::money::Money;
use crate::common::report::Cell;
use crate::store::{self, FromRow, Row, Transaction};

pub const COLUMNS: [&str; 7] =
    ["entry", "date", "cause", "object", "change", "balance", "transaction_id"];

/// One posted entry.
#[derive(Clone, Debug)]
pub struct Line {
    /// Counts the member's entries from 1.
    pub number: i64,
    pub posted_at: Timestamp,
    pub change: Money,
    pub new_balance: Money,
    pub cause: String,
    pub object: Option<String>,
    pub transaction_id: Option<String>,
}

impl Line {
    pub fn cells(self) -> [Cell; COLUMNS.len()] {
        [
            Cell::Count(self.number),
            Cell::text(format_instant(self.posted_at)),
            Cell::text(self.cause),
            Cell::Text(self.object),
            Cell::amount(self.change),
            Cell::amount(self.new_balance),
            Cell::Text(self.transaction_id),
        ]
    }
}

impl FromRow for Line {
    fn from_row(row: &Row<'_>) -> store::Result<Self> {
        Ok(Self {
            number: row.get(0)?,
            posted_at: row.get(1)?,
            change: row.get(2)?,
            new_balance: row.get(3)?,
            cause: row.get(4)?,
            object: row.get(5)?,
            transaction_id: row.get(6)?,
        })
    }
}

/// Up to `limit` lines that follow the one numbered `after`, which is 0 for the first page.
pub fn page(
    tx: &Transaction<'_>,
    member: &str,
    after: i64,
    limit: usize,
) -> store::Result<Vec<Line>> {
    tx.all(
        "SELECT number, posted_at, change, new_balance, cause, object, transaction_id
         FROM ledger WHERE member = ?1 AND number > ?2 ORDER BY number LIMIT ?3",
        &[&member, &after, &limit],
    )
}

pub fn line(tx: &Transaction<'_>, member: &str, number: i64) -> store::Result<Option<Line>> {
    Ok(page(tx, member, number - 1, 1)?.pop().filter(|line| line.number == number))
}

/// How many of the member's lines precede `instant`. Their numbers grow with time, so this
/// bisects and needs no index by date.
pub fn count_before(tx: &Transaction<'_>, member: &str, instant: Timestamp) -> store::Result<i64> {
    let (mut least, mut most) =
        (0, tx.one::<i64>("SELECT last_entry FROM members WHERE id = ?1", &[&member])?);
    while least < most {
        let middle = most - (most - least) / 2;
        if line(tx, member, middle)?.is_some_and(|line| line.posted_at < instant) {
            least = middle;
        } else {
            most = middle - 1;
        }
    }
    Ok(least)
}
