//! A member's ledger entries, oldest first.

use common::report::statement::Line;
use jiff::Timestamp;
use store::Transaction;

/// Returns up to `limit` lines that follow the one numbered `after`, which is 0 for the first page.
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
    Ok(page(tx, member, number - 1, 1)?
        .pop()
        .filter(|line| line.number == number))
}

/// Returns how many of the member's lines precede `instant`. Their numbers grow with time, so this
/// bisects and needs no index by date.
pub fn count_before(tx: &Transaction<'_>, member: &str, instant: Timestamp) -> store::Result<i64> {
    let mut least = 0;
    let mut most = tx.one::<i64>("SELECT last_entry FROM members WHERE id = ?1", &[&member])?;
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
