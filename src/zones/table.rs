//! The rows of zones.

use super::{Zone, path, records};
use crate::store::{FromRow, Json, Result, Row, Transaction};

impl FromRow for Zone {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        Ok(row.get::<Json<Self>>(0)?.0)
    }
}

/// Each member has its own ids.
pub fn find(tx: &Transaction<'_>, member: &str, id: &str) -> Result<Option<Zone>> {
    tx.optional("SELECT details FROM zones WHERE member = ?1 AND id = ?2", &[&member, &id])
}

pub fn named(tx: &Transaction<'_>, member: &str, name: &str) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones WHERE member = ?1 AND path = ?2";
    tx.optional(sql, &[&member, &path::of(&path::absolute(name))])
}

/// A member's zones in the order of their ids.
pub fn page(tx: &Transaction<'_>, member: &str, after: &str, limit: usize) -> Result<Vec<Zone>> {
    let sql = "SELECT details FROM zones WHERE member = ?1 AND id > ?2 ORDER BY id LIMIT ?3";
    tx.all(sql, &[&member, &after, &limit])
}

pub(super) fn has_as_many(tx: &Transaction<'_>, member: &str, count: usize) -> Result<bool> {
    let sql = "SELECT 1 FROM zones WHERE member = ?1 LIMIT 1 OFFSET ?2";
    tx.exists(sql, &[&member, &count.saturating_sub(1)])
}

/// The number and member of the zone that is served at exactly this path.
pub(super) fn served_at(tx: &Transaction<'_>, path: &str) -> Result<Option<(i64, String)>> {
    tx.optional("SELECT number, member FROM zones WHERE path = ?1 AND is_suspended = 0", &[&path])
}

/// A zone that another than `member` serves at or below this path.
pub(super) fn foreign(tx: &Transaction<'_>, member: &str, path: &str) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones
               WHERE path >= ?1 AND path < ?2 AND is_suspended = 0 AND member <> ?3 LIMIT 1";
    tx.optional(sql, &[&path, &path::end(path), &member])
}

/// A zone that is served at or below this path, and not by the secretariat.
pub(super) fn of_ordinary_member(tx: &Transaction<'_>, path: &str) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones WHERE path >= ?1 AND path < ?2 AND is_suspended = 0
               AND (SELECT is_secretariat FROM members WHERE members.id = member) = 0 LIMIT 1";
    tx.optional(sql, &[&path, &path::end(path)])
}

pub(super) fn due(tx: &Transaction<'_>, limit: usize) -> Result<Vec<Zone>> {
    tx.all("SELECT details FROM zones WHERE due <= ?1 ORDER BY due LIMIT ?2", &[&tx.now(), &limit])
}

pub(super) fn save(tx: &Transaction<'_>, zone: &mut Zone) -> Result<()> {
    zone.revision += 1;
    let (Zone { number, member, id, is_suspended, due, .. }, path) =
        (&*zone, path::of(&zone.origin()));
    tx.execute(
        "INSERT INTO zones (number, member, id, path, is_suspended, due, details)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
         ON CONFLICT (number) DO UPDATE SET is_suspended = ?5, due = ?6, details = ?7",
        &[number, member, id, &path, is_suspended, due, &Json(&*zone)],
    )
    .map(drop)
}

pub fn remove(tx: &Transaction<'_>, zone: &Zone) -> Result<()> {
    records::clear(tx, zone.number)?;
    tx.execute("DELETE FROM zones WHERE number = ?1", &[&zone.number]).map(drop)
}

/// Shows every zone that is served to `visit`. This reads the whole table.
pub(super) fn each_served(tx: &Transaction<'_>, visit: impl FnMut(Zone)) -> Result<()> {
    tx.each("SELECT details FROM zones WHERE is_suspended = 0", &[], visit)
}
