//! The alerts as the operator works through them. One is open until the operator closes it.

use common::actions::Actor;
use jiff::Timestamp;
use store::{FromRow, Result, Row, Transaction};

use crate::accounts;

pub struct Alert {
    pub id: i64,
    pub raised: Timestamp,
    pub closed: Option<Timestamp>,
    pub registry: String,
    /// The object's kind and name, such as `domain example.shop`.
    pub object: String,
    pub text: String,
}

impl FromRow for Alert {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, raised, closed, registry, object, text) = FromRow::from_row(row)?;
        Ok(Self {
            id,
            raised,
            closed,
            registry,
            object,
            text,
        })
    }
}

/// Returns the alerts that are older than the one with this `id`, newest first.
pub fn before(
    tx: &Transaction<'_>,
    id: i64,
    with_closed: bool,
    limit: usize,
) -> Result<Vec<Alert>> {
    let sql = if with_closed {
        "SELECT id, raised, closed, registry, object, text FROM alerts
         WHERE id < ?1 ORDER BY id DESC LIMIT ?2"
    } else {
        "SELECT id, raised, closed, registry, object, text FROM alerts
         WHERE id < ?1 AND closed IS NULL ORDER BY id DESC LIMIT ?2"
    };
    tx.all(sql, &[&id, &limit])
}

pub fn open_ids(tx: &Transaction<'_>) -> Result<Vec<i64>> {
    tx.all("SELECT id FROM alerts WHERE closed IS NULL", &[])
}

pub fn count_open(tx: &Transaction<'_>) -> Result<i64> {
    tx.one("SELECT COUNT(*) FROM alerts WHERE closed IS NULL", &[])
}

/// Closes the alerts, and returns how many of them were open.
pub fn close(tx: &Transaction<'_>, actor: &Actor, ids: &[i64]) -> Result<u64, accounts::Error> {
    let sql = "UPDATE alerts SET closed = ?2 WHERE id = ?1 AND closed IS NULL";
    let mut count = 0;
    for id in ids {
        count += tx.execute(sql, &[id, &tx.now()])?;
    }
    if count > 0 {
        actor.record(tx, None, &format!("closed alerts: {count}"))?;
    }
    Ok(count)
}
