//! A line of the statement of an account, which is a member's or a registrar's.

use eppgate_payload_spec::format_instant;
use jiff::Timestamp;
use store::{FromRow, Row};

use crate::money::Money;
use crate::report::Cell;

pub const COLUMNS: [&str; 7] = [
    "entry",
    "date",
    "cause",
    "object",
    "change",
    "balance",
    "transaction_id",
];

/// One posted entry.
#[derive(Clone, Debug)]
pub struct Line {
    /// The entry's number in its account, counted from 1.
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
