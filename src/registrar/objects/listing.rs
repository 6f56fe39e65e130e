//! A member's objects of one kind, by expiry date and then by age. One index gives this order.

use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use store::{Result, Transaction};

use super::{Kind, Record};

/// A place in the order. It stays valid when the object that stood there is gone.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cursor {
    /// The expiry, or 0 for an object that does not expire.
    expiry_milliseconds: i64,
    id: i64,
}

impl Cursor {
    pub fn at(record: &Record) -> Self {
        Self {
            id: record.id,
            ..record.expires.map(Self::before).unwrap_or_default()
        }
    }

    pub fn before(expiry: Timestamp) -> Self {
        Self {
            expiry_milliseconds: expiry.as_millisecond(),
            id: 0,
        }
    }
}

impl fmt::Display for Cursor {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}", self.expiry_milliseconds, self.id)
    }
}

impl FromStr for Cursor {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let (expiry, id) = text.split_once('.').unwrap_or_default();
        Ok(Self {
            expiry_milliseconds: expiry.parse()?,
            id: id.parse()?,
        })
    }
}

pub struct Page {
    pub member: String,
    pub kind: Kind,
    pub registry: Option<String>,
    pub after: Cursor,
    pub expires_before: Option<Timestamp>,
    pub limit: usize,
}

macro_rules! listed_where {
    ($condition:literal) => {
        concat!(
            "SELECT id, registry, name, repository_id, member, expires, revision FROM objects
             WHERE member = ?1 AND kind = ?2 AND (registry = ?3 OR ?3 = '') AND ",
            $condition,
            " LIMIT ?6"
        )
    };
}

impl Page {
    /// Reads the page. It uses two ranges rather than one `OR`, so that each starts in the index
    /// where the last page ended.
    pub fn read(&self, tx: &Transaction<'_>) -> Result<Vec<Record>> {
        let kind = self.kind.name();
        let registry = self.registry.as_deref().unwrap_or_default();
        let Cursor {
            expiry_milliseconds: start,
            id,
        } = self.after;
        let end = self
            .expires_before
            .map_or(i64::MAX, Timestamp::as_millisecond);
        if start >= end {
            return Ok(Vec::new());
        }
        let range = |sql, bound: i64, limit: usize| {
            tx.all::<Record>(
                sql,
                &[&self.member, &kind, &registry, &start, &bound, &limit],
            )
        };
        let same = listed_where!("COALESCE(expires, 0) = ?4 AND id > ?5 ORDER BY id");
        let later = listed_where!(
            "COALESCE(expires, 0) > ?4 AND COALESCE(expires, 0) < ?5 ORDER BY COALESCE(expires, 0), id"
        );
        let mut records = range(same, id, self.limit)?;
        records.extend(range(later, end, self.limit.saturating_sub(records.len()))?);
        Ok(records)
    }
}
