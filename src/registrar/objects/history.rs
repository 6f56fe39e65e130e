//! What an object was at some time, among its current version and the archived ones.

use jiff::Timestamp;
use store::{FromRow, Json, Result, Row, Transaction};

use super::{LocalData, Object};

#[derive(Clone)]
pub enum Sought {
    /// The object that had this name then.
    Name(String),
    RepositoryId(String),
}

/// One version, and the time in which it held.
pub struct Past<O> {
    pub member: String,
    pub since: Timestamp,
    /// When the version was replaced. The current version has no end.
    pub until: Option<Timestamp>,
    pub local_data: LocalData,
    pub info: O,
}

impl<O: Object> FromRow for Past<O> {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (member, since, until, Json(local_data), Json(info)) = FromRow::from_row(row)?;
        Ok(Self {
            member,
            since,
            until,
            local_data,
            info,
        })
    }
}

macro_rules! archived_where {
    ($condition:literal) => {
        concat!(
            "SELECT member, since, until, extras, info FROM object_history WHERE ",
            $condition,
            " AND kind = ?2 AND registry = ?3 AND until > ?4 ORDER BY until, id LIMIT 1"
        )
    };
}

macro_rules! current_where {
    ($condition:literal) => {
        concat!(
            "SELECT member, since, NULLIF(since, since), extras, info FROM objects WHERE ",
            $condition,
            " AND kind = ?2 AND registry = ?3"
        )
    };
}

/// Returns the version that held at `instant`.
pub fn at<O: Object>(
    tx: &Transaction<'_>,
    registry: &str,
    sought: &Sought,
    instant: Timestamp,
) -> Result<Option<Past<O>>> {
    let (archived, current, key) = match sought {
        Sought::Name(name) => (
            archived_where!("lower(name) = ?1"),
            current_where!("lower(name) = ?1"),
            name.to_ascii_lowercase(),
        ),
        Sought::RepositoryId(id) => (
            archived_where!("repository_id = ?1"),
            current_where!("repository_id = ?1"),
            id.clone(),
        ),
    };
    let kind = O::KIND.name();
    let version = match tx.optional(archived, &[&key, &kind, &registry, &instant])? {
        Some(version) => Some(version),
        None => tx.optional(current, &[&key, &kind, &registry])?,
    };
    let Some::<Past<O>>(mut version) = version else {
        return Ok(None);
    };
    version.since = version.start(tx, registry)?;
    Ok((version.since <= instant).then_some(version))
}

/// Returns whether the object with this id has or once had this name.
pub fn has_borne<O: Object>(
    tx: &Transaction<'_>,
    registry: &str,
    repository_id: &str,
    name: &str,
) -> Result<bool> {
    tx.exists(
        "SELECT 1 FROM objects
             WHERE repository_id = ?1 AND kind = ?2 AND registry = ?3 AND lower(name) = ?4
         UNION ALL SELECT 1 FROM object_history
             WHERE repository_id = ?1 AND kind = ?2 AND registry = ?3 AND lower(name) = ?4 LIMIT 1",
        &[
            &repository_id,
            &O::KIND.name(),
            &registry,
            &name.to_ascii_lowercase(),
        ],
    )
}

impl<O: Object> Past<O> {
    /// Returns when this version began. An object that a member creates is recorded a moment after
    /// its creation date, yet is the member's from that date.
    fn start(&self, tx: &Transaction<'_>, registry: &str) -> Result<Timestamp> {
        let header = self.info.header();
        let is_own_work = self.local_data.creator.as_ref() == Some(&self.member);
        let Some(created) = header.created.filter(|_| is_own_work) else {
            return Ok(self.since);
        };
        let has_forerunner = tx.exists(
            "SELECT 1 FROM object_history
             WHERE repository_id = ?1 AND until <= ?2 AND kind = ?3 AND registry = ?4 LIMIT 1",
            &[
                &header.repository_id,
                &self.since,
                &O::KIND.name(),
                &registry,
            ],
        )?;
        Ok(if has_forerunner {
            self.since
        } else {
            created.min(self.since)
        })
    }
}
