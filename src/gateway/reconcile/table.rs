//! The objects to compare, the differences that were found, and how far the server has come.

use jiff::Timestamp;
use registrar::objects::{Kind, Record};
use store::{Error, Json, Result, Transaction};

use super::Difference;

const KINDS: [Kind; 6] = [
    Kind::Contact,
    Kind::Host,
    Kind::Domain,
    Kind::Email,
    Kind::Watch,
    Kind::Protection,
];

pub(super) struct Entry {
    pub kind: Kind,
    pub name: String,
    /// When its present version was saved.
    pub since: Timestamp,
}

pub(super) fn entry(tx: &Transaction<'_>, object: i64) -> Result<Option<Entry>> {
    let sql = "SELECT kind, name, since FROM objects WHERE id = ?1";
    let Some((kind, name, since)) = tx.optional::<(String, _, _)>(sql, &[&object])? else {
        return Ok(None);
    };
    let known = KINDS.into_iter().find(|known| known.name() == kind);
    let kind = known.ok_or_else(|| Error::Unexpected(format!("an object of the kind {kind}")))?;
    Ok(Some(Entry { kind, name, since }))
}

pub(super) fn next_object(tx: &Transaction<'_>, registry: &str, after: i64) -> Result<Option<i64>> {
    let sql = "SELECT id FROM objects WHERE id > ?2 AND registry = ?1 ORDER BY id LIMIT 1";
    tx.optional(sql, &[&registry, &after])
}

pub fn count_objects(tx: &Transaction<'_>, registry: &str) -> Result<u64> {
    tx.one(
        "SELECT COUNT(*) FROM objects WHERE registry = ?1",
        &[&registry],
    )
}

/// Returns what the hosts that once had the name `former` are called now.
pub(super) fn present_names(
    tx: &Transaction<'_>,
    registry: &str,
    former: &str,
) -> Result<Vec<String>> {
    tx.all(
        "SELECT DISTINCT lower(host.name) FROM object_history AS past
         JOIN objects AS host ON host.repository_id = past.repository_id
         WHERE lower(past.name) = ?2 AND past.kind = 'host' AND past.registry = ?1
             AND host.kind = 'host' AND host.registry = ?1",
        &[&registry, &former],
    )
}

pub(super) fn replace(
    tx: &Transaction<'_>,
    record: &Record,
    differences: &[Difference],
) -> Result<()> {
    tx.execute("DELETE FROM differences WHERE object = ?1", &[&record.id])?;
    if !differences.is_empty() {
        tx.execute(
            "INSERT INTO differences (object, revision, seen, details) VALUES (?1, ?2, ?3, ?4)",
            &[&record.id, &record.revision, &tx.now(), &Json(&differences)],
        )?;
    }
    Ok(())
}

/// Returns the differences that were last found for the object's present version.
pub(super) fn of_object(tx: &Transaction<'_>, object: i64) -> Result<Vec<Difference>> {
    let sql = "SELECT details FROM differences JOIN objects ON objects.id = differences.object
               WHERE object = ?1 AND objects.revision = differences.revision";
    Ok(tx
        .optional(sql, &[&object])?
        .map(|Json(found)| found)
        .unwrap_or_default())
}

/// An object that differed when it was last compared, and has not changed since.
pub struct Listed {
    pub id: i64,
    pub registry: String,
    /// Its kind and name.
    pub object: String,
    pub member: String,
    pub seen: Timestamp,
    pub differences: Vec<Difference>,
}

pub fn listed(tx: &Transaction<'_>, after: i64, limit: usize) -> Result<Vec<Listed>> {
    let rows = tx.all(
        "SELECT object, registry, kind || ' ' || name, member, seen, details
         FROM differences JOIN objects ON objects.id = differences.object
         WHERE object > ?1 AND objects.revision = differences.revision ORDER BY object LIMIT ?2",
        &[&after, &limit],
    )?;
    let read = |(id, registry, object, member, seen, Json(differences))| Listed {
        id,
        registry,
        object,
        member,
        seen,
        differences,
    };
    Ok(rows.into_iter().map(read).collect())
}

/// Counts the registry's objects that differ. The subquery keeps the others from being read.
pub fn count_differing(tx: &Transaction<'_>, registry: &str) -> Result<i64> {
    tx.one(
        "SELECT COUNT(*) FROM differences WHERE EXISTS (SELECT 1 FROM objects
             WHERE id = differences.object AND revision = differences.revision AND registry = ?1)",
        &[&registry],
    )
}

/// Removes the rows of objects that have changed or gone.
pub(super) fn forget_outdated(tx: &Transaction<'_>) -> Result<()> {
    let sql = "DELETE FROM differences WHERE NOT EXISTS (SELECT 1 FROM objects
                   WHERE id = differences.object AND revision = differences.revision)";
    tx.execute(sql, &[])?;
    Ok(())
}

/// The server's place in its pass over one registry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Progress {
    /// The object that was compared last, or 0 between two passes.
    pub last_object: i64,
    pub due: Timestamp,
    /// When the last whole pass ended.
    pub finished: Option<Timestamp>,
}

impl Progress {
    pub fn of(tx: &Transaction<'_>, registry: &str) -> Result<Option<Self>> {
        let sql = "SELECT last_object, due, finished FROM reconciliations WHERE registry = ?1";
        let row = tx.optional(sql, &[&registry])?;
        Ok(row.map(|(last_object, due, finished)| Self {
            last_object,
            due,
            finished,
        }))
    }

    pub(super) fn save(&self, tx: &Transaction<'_>, registry: &str) -> Result<()> {
        tx.execute(
            "INSERT INTO reconciliations (registry, last_object, due, finished)
             VALUES (?1, ?2, ?3, ?4)
             ON CONFLICT (registry) DO UPDATE SET last_object = ?2, due = ?3, finished = ?4",
            &[&registry, &self.last_object, &self.due, &self.finished],
        )?;
        Ok(())
    }
}
