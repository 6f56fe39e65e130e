//! Which member owns which object. Registries know only the gateway, so this is the one record of it.

pub mod address;
pub mod advertising;
pub mod applications;
pub mod auth_info;
pub mod changes;
pub mod copies;
pub mod counts;
pub mod history;
mod kinds;
pub mod listing;
mod local_data;
mod names;
pub mod pending;
pub mod preauths;
mod registrations;
pub mod retained;
mod term;
pub mod uses;

use jiff::Timestamp;
use store::{FromRow, Json, Result, Row, Transaction};

pub use self::kinds::{Contact, Domain, Host, Kind, Object};
pub use self::local_data::LocalData;
pub use self::names::{Email, Protection, Watch};
pub use self::registrations::Registration;
pub use self::term::{Charge, Costs, Pending, PendingAction, Term};

/// The owner of what the gateway makes for its own services. No member can have this id.
pub const HOUSE: &str = "(gateway)";

/// The gateway's entry for an object that exists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    pub id: i64,
    pub registry: String,
    /// The name as the registry spells it. Look-ups ignore letter case.
    pub name: String,
    pub repository_id: String,
    pub member: String,
    pub expires: Option<Timestamp>,
    /// Counts the object's versions.
    pub revision: i64,
}

impl FromRow for Record {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, registry, name, repository_id, member, expires) = FromRow::from_row(row)?;
        Ok(Self {
            id,
            registry,
            name,
            repository_id,
            member,
            expires,
            revision: row.get(6)?,
        })
    }
}

macro_rules! records_where {
    ($condition:literal) => {
        concat!(
            "SELECT id, registry, name, repository_id, member, expires, revision FROM objects WHERE ",
            $condition
        )
    };
}

pub fn find(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    name: &str,
) -> Result<Option<Record>> {
    let sql = records_where!("lower(name) = ?1 AND kind = ?2 AND registry = ?3");
    tx.optional(sql, &[&name.to_ascii_lowercase(), &kind.name(), &registry])
}

pub fn by_id(tx: &Transaction<'_>, id: i64) -> Result<Option<Record>> {
    tx.optional(records_where!("id = ?1"), &[&id])
}

/// Returns the objects of this name in all registries.
pub fn named(tx: &Transaction<'_>, kind: Kind, name: &str) -> Result<Vec<Record>> {
    tx.all(
        records_where!("lower(name) = ?1 AND kind = ?2"),
        &[&name.to_ascii_lowercase(), &kind.name()],
    )
}

/// Returns the objects with this repository id in all registries, the newest first: a registry that
/// has lost an object may use its id again.
pub fn identified(tx: &Transaction<'_>, kind: Kind, repository_id: &str) -> Result<Vec<Record>> {
    tx.all(
        records_where!("repository_id = ?1 AND kind = ?2 ORDER BY id DESC"),
        &[&repository_id, &kind.name()],
    )
}

/// Returns whether any member has any object.
pub fn exist(tx: &Transaction<'_>) -> Result<bool> {
    tx.exists("SELECT 1 FROM objects LIMIT 1", &[])
}

/// Returns the hosts that lie under a domain.
pub fn children(tx: &Transaction<'_>, domain: &Record) -> Result<Vec<Record>> {
    tx.all(
        records_where!("parent = ?1 AND registry = ?2"),
        &[&domain.name, &domain.registry],
    )
}

pub fn count_children(tx: &Transaction<'_>, registry: &str, domain: &str) -> Result<usize> {
    let sql = "SELECT COUNT(*) FROM objects WHERE parent = ?1 AND registry = ?2";
    Ok(tx.one::<u32>(sql, &[&domain, &registry])? as usize)
}

/// Returns an object about which its registry is to be asked now.
pub fn first_due(tx: &Transaction<'_>, registry: &str) -> Result<Option<Record>> {
    let sql = records_where!("registry = ?1 AND due <= ?2 ORDER BY due LIMIT 1");
    tx.optional(sql, &[&registry, &tx.now()])
}

/// Shows every object of one kind in one registry to `visit`. This reads the whole table.
pub fn each(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    visit: impl FnMut(Record),
) -> Result<()> {
    tx.each(
        records_where!("registry = ?1 AND kind = ?2"),
        &[&registry, &kind.name()],
        visit,
    )
}

impl Record {
    /// Returns the name of the object's kind, unless the object has gone meanwhile.
    pub fn kind(&self, tx: &Transaction<'_>) -> Result<Option<String>> {
        tx.optional("SELECT kind FROM objects WHERE id = ?1", &[&self.id])
    }

    pub fn local_data(&self, tx: &Transaction<'_>) -> Result<LocalData> {
        Ok(tx
            .one::<Json<_>>("SELECT extras FROM objects WHERE id = ?1", &[&self.id])?
            .0)
    }

    /// Returns what the registry said of the object when it last changed.
    pub fn info<O: Object>(&self, tx: &Transaction<'_>) -> Result<O> {
        Ok(tx
            .one::<Json<_>>("SELECT info FROM objects WHERE id = ?1", &[&self.id])?
            .0)
    }
}
