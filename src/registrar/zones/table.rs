//! The rows of zones.

use std::ops::Range;

use store::{FromRow, Json, Result, Row, Transaction};

use super::{Zone, path, records};

impl FromRow for Zone {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        Ok(row.get::<Json<Self>>(0)?.0)
    }
}

/// Finds a zone by its id. Each member has its own ids.
pub fn find(tx: &Transaction<'_>, member: &str, id: &str) -> Result<Option<Zone>> {
    tx.optional(
        "SELECT details FROM zones WHERE member = ?1 AND id = ?2",
        &[&member, &id],
    )
}

pub fn named(tx: &Transaction<'_>, member: &str, name: &str) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones WHERE member = ?1 AND path = ?2";
    tx.optional(sql, &[&member, &path::of(&path::absolute(name))])
}

/// Returns a member's zones in the order of their ids.
pub fn page(tx: &Transaction<'_>, member: &str, after: &str, limit: usize) -> Result<Vec<Zone>> {
    let sql = "SELECT details FROM zones WHERE member = ?1 AND id > ?2 ORDER BY id LIMIT ?3";
    tx.all(sql, &[&member, &after, &limit])
}

/// Returns how many zones the member has. Counting them would take longer with each.
pub(super) fn count(tx: &Transaction<'_>, member: &str) -> Result<usize> {
    let sql = "SELECT zones FROM zone_owners WHERE member = ?1";
    Ok(tx.optional(sql, &[&member])?.unwrap_or_default())
}

pub(super) fn count_in(tx: &Transaction<'_>, member: &str, change: i64) -> Result<()> {
    let sql = "INSERT INTO zone_owners (member, zones) VALUES (?1, ?2)
               ON CONFLICT (member) DO UPDATE SET zones = zone_owners.zones + ?2";
    tx.execute(sql, &[&member, &change])?;
    Ok(())
}

/// Returns the members whose count is not that of their zones.
pub(super) fn miscounted(tx: &Transaction<'_>) -> Result<Vec<String>> {
    let sql = "SELECT member FROM (SELECT member, zones FROM zone_owners
                                   UNION ALL SELECT member, -1 FROM zones) AS counts
               GROUP BY member HAVING SUM(zones) <> 0";
    tx.all(sql, &[])
}

/// Returns the number and member of the zone that is served at exactly this path.
pub(super) fn served_at(tx: &Transaction<'_>, path: &str) -> Result<Option<(i64, String)>> {
    tx.optional(
        "SELECT number, member FROM zones WHERE path = ?1 AND is_suspended = 0",
        &[&path],
    )
}

/// Returns the first zone within `paths` that a member other than `member` serves.
pub(super) fn foreign(
    tx: &Transaction<'_>,
    member: &str,
    paths: &Range<String>,
) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones
               WHERE path >= ?1 AND path < ?2 AND is_suspended = 0 AND member <> ?3
               ORDER BY path LIMIT 1";
    tx.optional(sql, &[&paths.start, &paths.end, &member])
}

/// Returns the first zone within `paths` that is served, and not by the secretariat.
pub(super) fn of_ordinary_member(
    tx: &Transaction<'_>,
    paths: &Range<String>,
) -> Result<Option<Zone>> {
    let sql = "SELECT details FROM zones WHERE path >= ?1 AND path < ?2 AND is_suspended = 0
               AND (SELECT is_secretariat FROM members WHERE members.id = member) = 0
               ORDER BY path LIMIT 1";
    tx.optional(sql, &[&paths.start, &paths.end])
}

pub(super) fn is_any_due(tx: &Transaction<'_>) -> Result<bool> {
    tx.exists(
        "SELECT 1 FROM zones WHERE due <= ?1 ORDER BY due LIMIT 1",
        &[&tx.now()],
    )
}

/// Returns the members who have a zone that is due.
pub(super) fn members_due(tx: &Transaction<'_>) -> Result<Vec<String>> {
    let sql = "SELECT member FROM zone_owners WHERE (
                   SELECT due FROM zones WHERE zones.member = zone_owners.member AND due IS NOT NULL
                   ORDER BY due LIMIT 1
               ) <= ?1";
    tx.all(sql, &[&tx.now()])
}

/// Returns the member's first master `after` this one that has a zone due, and its longest due
/// zone.
pub(super) fn next_due(
    tx: &Transaction<'_>,
    member: &str,
    after: &str,
) -> Result<Option<(String, Zone)>> {
    let sql = "SELECT master, details FROM zones WHERE member = ?1 AND master > ?2 AND due <= ?3
               ORDER BY master, due LIMIT 1";
    let found = tx.optional(sql, &[&member, &after, &tx.now()])?;
    Ok(found.map(|(master, Json(zone))| (master, zone)))
}

pub(super) fn save(tx: &Transaction<'_>, zone: &mut Zone) -> Result<()> {
    zone.revision += 1;
    let Zone {
        number,
        member,
        id,
        is_suspended,
        due,
        ..
    } = &*zone;
    let path = path::of(&zone.origin());
    let master = zone
        .master
        .as_ref()
        .map(|master| master.address.to_canonical().to_string());
    tx.execute(
        "INSERT INTO zones (number, member, id, path, is_suspended, due, details, master)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)
         ON CONFLICT (number) DO UPDATE SET is_suspended = ?5, due = ?6, details = ?7, master = ?8",
        &[
            number,
            member,
            id,
            &path,
            is_suspended,
            due,
            &Json(&*zone),
            &master,
        ],
    )?;
    Ok(())
}

pub fn remove(tx: &Transaction<'_>, zone: &Zone) -> Result<()> {
    records::clear(tx, zone.number)?;
    count_in(tx, &zone.member, -1)?;
    tx.execute("DELETE FROM zones WHERE number = ?1", &[&zone.number])?;
    Ok(())
}

/// Shows every zone that is served to `visit`. This reads the whole table.
pub(super) fn each_served(tx: &Transaction<'_>, visit: impl FnMut(Zone)) -> Result<()> {
    tx.each(
        "SELECT details FROM zones WHERE is_suspended = 0",
        &[],
        visit,
    )
}
