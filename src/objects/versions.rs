//! Saves an object's new version, and keeps the old one as history.

use jiff::{SignedDuration, Timestamp};

use super::{Extras, Kind, Object, Record, address, counts, uses};
use crate::backend::Backend;
use crate::clock::after;
use crate::services::telhosting;
use crate::store::{Json, Result, Transaction};

/// Not every registry reports what it does, so a domain past its date is asked about this often.
const LOOK_AGAIN: SignedDuration = SignedDuration::from_hours(24);
/// How long a registry gets to catch up with a change that it has confirmed.
const LOOK_SOON: SignedDuration = SignedDuration::from_secs(5);

/// An object as it is now.
#[derive(Clone, Debug)]
pub struct Version<O> {
    pub member: String,
    pub info: O,
    pub extras: Extras,
    registry: String,
    parent: Option<String>,
    is_watched: bool,
}

impl<O: Object> Version<O> {
    pub fn new(backend: &Backend, member: &str, mut info: O, extras: Extras) -> Self {
        extras.complete(&mut info);
        let name = info.header().name;
        let parent = match O::KIND {
            Kind::Host => backend.domain_of(name).map(str::to_owned),
            Kind::Email => Some(address::parent(name)),
            _ => None,
        };
        Self {
            registry: backend.id.clone(),
            parent,
            is_watched: backend.is_remote(),
            member: member.into(),
            info,
            extras,
        }
    }

    pub fn save(&self, tx: &Transaction<'_>) -> Result<()> {
        let header = self.info.header();
        let used = self.used(tx)?;
        let last = self.make_room(tx)?;
        if O::KIND == Kind::Domain && last.as_ref().is_none_or(|last| last.member != self.member) {
            last.iter().try_for_each(|last| disown(tx, last))?;
            counts::add(tx, &self.member)?;
            crate::zones::follow_domain(tx, header.name, &self.member)?;
        }
        if O::KIND == Kind::Email && last.is_none() {
            crate::zones::follow_address(tx, header.name)?;
        }
        let (id, revision) = match last {
            Some(last) => (last.id, last.revision + 1),
            None => (tx.next_number("objects")?, 0),
        };
        tx.execute(
            "INSERT INTO objects (id, registry, kind, repository_id, name, member, parent, expires,
                                  due, revision, since, uses, extras, info)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)
             ON CONFLICT (id) DO UPDATE SET repository_id = ?4, name = ?5, member = ?6, parent = ?7,
                 expires = ?8, due = ?9, revision = ?10, since = ?11, uses = ?12, extras = ?13,
                 info = ?14",
            &[
                &id,
                &self.registry,
                &O::KIND.name(),
                &header.repository_id,
                &header.name,
                &self.member,
                &self.parent,
                &header.expires,
                &self.due(tx.now()),
                &revision,
                &tx.now(),
                &Json(&used),
                &Json(&self.extras),
                &Json(&self.info),
            ],
        )?;
        uses::add(tx, id, &self.member, &used)
    }

    fn due(&self, now: Timestamp) -> Option<Timestamp> {
        if self.is_watched && self.extras.is_presumed {
            return Some(after(now, LOOK_SOON));
        }
        let expires = self.info.header().expires.filter(|_| self.is_watched)?;
        let start = if self.extras.term.deleted.is_some() { now } else { expires.max(now) };
        Some(after(start, LOOK_AGAIN))
    }

    /// Archives the object's last version and gives its record, if it has one. An older object of the
    /// same name must have left the registry unnoticed.
    fn make_room(&self, tx: &Transaction<'_>) -> Result<Option<Record>> {
        let header = self.info.header();
        let namesake = super::find(tx, &self.registry, O::KIND, header.name)?;
        if let Some(other) = namesake.filter(|record| record.repository_id != header.repository_id)
        {
            // The registry now shows an object that the gateway knew only by its create.
            let is_decided = other.extras(tx)?.pending_create.is_none();
            if other.is_unseen() && is_decided && other.member == self.member {
                archive(tx, &other)?;
                return Ok(Some(other));
            }
            super::pending::overtaken(tx, &other)?;
            retire(tx, &other)?;
        }
        let same = super::identified(tx, O::KIND, header.repository_id)?;
        let last = same.into_iter().find(|record| record.registry == self.registry);
        last.map(|last| archive(tx, &last).map(|()| last)).transpose()
    }

    fn used(&self, tx: &Transaction<'_>) -> Result<Vec<i64>> {
        let mut used = uses::of(tx, &self.registry, &self.info, &self.extras)?;
        if let Some(loan) = self.extras.loan() {
            used.extend(loan.awaited(tx, &self.registry)?.iter().map(|record| record.id));
        }
        Ok(used)
    }
}

/// Gives the object a new version that differs only in its extras, and uses what it used. The
/// stored description cannot tell that, as a host in it may have been renamed since.
pub fn amend(tx: &Transaction<'_>, record: &Record, extras: &Extras) -> Result<()> {
    add_to_history(tx, record)?;
    let sql = "UPDATE objects SET extras = ?2, revision = revision + 1, since = ?3 WHERE id = ?1";
    tx.execute(sql, &[&record.id, &Json(extras), &tx.now()])?;
    Ok(())
}

/// Puts off the next question about a domain that is due.
pub fn look_again_later(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    let sql = "UPDATE objects SET due = ?2 WHERE id = ?1 AND due < ?2";
    tx.execute(sql, &[&record.id, &after(tx.now(), LOOK_AGAIN)]).map(drop)
}

/// The member and extras of the latest version of an object that has no record any more.
pub fn last_owner(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    name: &str,
) -> Result<Option<(String, Extras)>> {
    let last = tx.optional(
        "SELECT member, extras FROM object_history
         WHERE lower(name) = ?1 AND kind = ?2 AND registry = ?3 ORDER BY until DESC, id DESC LIMIT 1",
        &[&name.to_ascii_lowercase(), &kind.name(), &registry],
    )?;
    Ok(last.map(|(member, Json(extras))| (member, extras)))
}

/// Like [`last_owner`], for the object with this repository id.
pub fn last_holder(
    tx: &Transaction<'_>,
    registry: &str,
    repository_id: &str,
) -> Result<Option<(String, Extras)>> {
    let last = tx.optional(
        "SELECT member, extras FROM object_history
         WHERE repository_id = ?1 AND registry = ?2 ORDER BY until DESC, id DESC LIMIT 1",
        &[&repository_id, &registry],
    )?;
    Ok(last.map(|(member, Json(extras))| (member, extras)))
}

/// Ends the record of an object that is gone. Its versions stay in the history.
pub fn retire(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    archive(tx, record)?;
    disown(tx, record)?;
    super::copies::forget(tx, record)?;
    tx.execute("DELETE FROM object_uses WHERE used = ?1", &[&record.id])?;
    tx.execute("DELETE FROM objects WHERE id = ?1", &[&record.id]).map(drop)
}

/// Ends what the object's member had through it.
fn disown(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    counts::remove(tx, record)?;
    telhosting::domains::release(tx, record)
}

fn archive(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    add_to_history(tx, record)?;
    uses::remove(tx, record)
}

fn add_to_history(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    tx.execute(
        "INSERT INTO object_history
             (registry, kind, name, repository_id, member, since, until, extras, info)
         SELECT registry, kind, name, repository_id, member, since, ?2, extras, info
         FROM objects WHERE id = ?1",
        &[&record.id, &tx.now()],
    )?;
    Ok(())
}
