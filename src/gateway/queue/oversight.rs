//! What an operator sees of the queue.

use common::money::Money;
use jiff::Timestamp;
use store::{FromRow, Result, Row, Transaction};

use super::table;
use crate::commands::OpenStep;

pub struct Summary {
    pub depth: i64,
    /// When the command that has waited longest came in.
    pub oldest: Option<Timestamp>,
}

/// A command that is acknowledged and not yet answered.
pub struct Pending {
    pub id: i64,
    pub member: String,
    pub transaction_id: Option<String>,
    pub submitted: Timestamp,
    /// The request in its stored form. For a composite that has begun, this is only the current
    /// part.
    pub request: String,
    pub attempts: u32,
    /// Why the last attempt failed.
    pub trouble: Option<String>,
    pub held: Money,
    pub open_step: Option<OpenStep>,
}

impl FromRow for Pending {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, member, transaction_id, submitted, request, attempts) = FromRow::from_row(row)?;
        let trouble = row.get(6)?;
        let held = row.get(7)?;
        let open_step = row
            .get::<Option<String>>(8)?
            .as_deref()
            .and_then(OpenStep::of);
        Ok(Self {
            id,
            member,
            transaction_id,
            submitted,
            request,
            attempts,
            trouble,
            held,
            open_step,
        })
    }
}

macro_rules! pending {
    ($rest:literal) => {
        concat!(
            "SELECT id, queue.member, transaction_id, submitted, request, attempts, trouble,
                    COALESCE(amount, 0), journal
             FROM queue LEFT JOIN holds ON command = id ",
            $rest
        )
    };
}

/// Selects the commands of which a frame has left, and an attempt to learn its fate has failed.
/// Such a command is nearly always running or paused, and the indexes for those two states spare a
/// walk through the backlog.
const UNKNOWN: &str =
    "SELECT id FROM queue WHERE due IS NOT NULL AND journal IS NOT NULL AND attempts > 0
     UNION ALL SELECT id FROM queue
     WHERE node IS NOT NULL AND due IS NULL AND journal IS NOT NULL AND attempts > 0";

pub fn summary(tx: &Transaction<'_>) -> Result<Summary> {
    let oldest = tx.optional("SELECT submitted FROM queue ORDER BY id LIMIT 1", &[])?;
    Ok(Summary {
        depth: table::depth(tx)?,
        oldest,
    })
}

pub fn oldest(tx: &Transaction<'_>, limit: usize) -> Result<Vec<Pending>> {
    tx.all(pending!("ORDER BY id LIMIT ?1"), &[&limit])
}

pub fn of_member(tx: &Transaction<'_>, member: &str, limit: usize) -> Result<Vec<Pending>> {
    let sql = pending!(
        "WHERE queue.member = ?1 AND transaction_id IS NOT NULL ORDER BY transaction_id LIMIT ?2"
    );
    tx.all(sql, &[&member, &limit])
}

pub fn unknown(tx: &Transaction<'_>, limit: usize) -> Result<Vec<Pending>> {
    let mut ids = tx.all(UNKNOWN, &[])?;
    ids.sort_unstable();
    ids.into_iter()
        .take(limit)
        .filter_map(|id| if_unknown(tx, id).transpose())
        .collect()
}

pub fn unknown_count(tx: &Transaction<'_>) -> Result<i64> {
    Ok(tx.all::<i64>(UNKNOWN, &[])?.len() as i64)
}

pub(super) fn if_unknown(tx: &Transaction<'_>, id: i64) -> Result<Option<Pending>> {
    tx.optional(
        pending!("WHERE id = ?1 AND journal IS NOT NULL AND attempts > 0"),
        &[&id],
    )
}
