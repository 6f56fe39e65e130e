//! A member's ledger entries, oldest first.

use jiff::Timestamp;

use crate::money::Money;
use crate::store::{self, FromRow, Row, Transaction};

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
