//! Saves an object's new version, and keeps the old one as history.

use dialects::strategies::Hosts;
use jiff::{SignedDuration, Timestamp};
use store::clock::after;
use store::{Json, Result, Transaction};

use crate::backend::Backend;
use crate::objects::uses::User;
use crate::objects::{Kind, LocalData, Object, Record, address, counts, uses};
use crate::telhosting;

/// Not every registry reports what it does, so a domain past its date is asked about this often.
const LOOK_AGAIN: SignedDuration = SignedDuration::from_hours(24);
/// How long a registry gets to catch up with a change that it has confirmed.
const LOOK_SOON: SignedDuration = SignedDuration::from_secs(5);

/// An object as it is now.
#[derive(Clone, Debug)]
pub struct Version<O> {
    pub member: String,
    pub info: O,
    pub local_data: LocalData,
    /// What a host was called before the rename that led to this version.
    pub former_name: Option<String>,
    pub(super) registry: String,
    parent: Option<String>,
    pub(super) is_watched: bool,
    pub(super) hosts_outlive_domains: bool,
}

impl<O: Object> Version<O> {
    pub fn new(backend: &Backend, member: &str, mut info: O, local_data: LocalData) -> Self {
        local_data.complete(&mut info);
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
            hosts_outlive_domains: backend.strategies().hosts == Hosts::Independent,
            former_name: None,
            member: member.into(),
            info,
            local_data,
        }
    }

    /// Saves an object that several commands may each believe they made. The first command to end
    /// keeps it.
    pub fn save_unless_recorded(&self, tx: &Transaction<'_>) -> Result<()> {
        let header = self.info.header();
        let namesake = crate::objects::find(tx, &self.registry, O::KIND, header.name)?;
        let is_recorded =
            |record: Record| self.local_data.is_presumed || record.is_of(header.repository_id);
        if namesake.is_some_and(is_recorded) {
            Ok(())
        } else {
            self.save(tx)
        }
    }

    pub fn save(&self, tx: &Transaction<'_>) -> Result<()> {
        let header = self.info.header();
        let last = self.predecessor(tx)?;
        if let Some(last) = &last {
            archive(tx, last)?;
        }
        let has_new_name = last.as_ref().is_none_or(|last| last.name != header.name);
        if O::KIND == Kind::Domain && last.as_ref().is_none_or(|last| last.member != self.member) {
            if let Some(last) = &last {
                disown(tx, last)?;
            }
            counts::add(tx, &self.member)?;
            crate::zones::follow_domain(tx, header.name, &self.member)?;
        }
        if O::KIND == Kind::Domain && self.is_watched && has_new_name {
            crate::objects::applications::make_due(tx, &self.registry, header.name)?;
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
                                  due, revision, since, extras, info)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
             ON CONFLICT (id) DO UPDATE SET repository_id = ?4, name = ?5, member = ?6, parent = ?7,
                 expires = ?8, due = ?9, revision = ?10, since = ?11, extras = ?12, info = ?13",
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
                &Json(&self.local_data),
                &Json(&self.info),
            ],
        )?;
        match O::KIND {
            Kind::Host | Kind::Contact if has_new_name => {
                uses::attach(tx, id, &self.registry, O::KIND, header.name)
            }
            Kind::Host | Kind::Contact => Ok(()),
            _ => {
                let user = User {
                    id,
                    registry: &self.registry,
                    member: &self.member,
                };
                user.link(tx, &self.info, &self.local_data)
            }
        }
    }

    fn due(&self, now: Timestamp) -> Option<Timestamp> {
        if self.is_watched && self.local_data.is_presumed {
            return Some(after(now, LOOK_SOON));
        }
        let expires = self.info.header().expires.filter(|_| self.is_watched)?;
        // A command may have seen an automatic renewal that is yet to be billed.
        let term = &self.local_data.term;
        let paid_until = term
            .paid_until
            .map_or(expires, |paid_until| paid_until.min(expires));
        let start = if term.deleted.is_some() {
            now
        } else {
            paid_until.max(now)
        };
        Some(after(start, LOOK_AGAIN))
    }
}

/// Gives the object a new version that differs only in its local data, and leaves its links as they
/// are. The stored description cannot tell what the object uses, as a host in it may have been
/// renamed since.
pub fn amend(tx: &Transaction<'_>, record: &Record, local_data: &LocalData) -> Result<()> {
    archive(tx, record)?;
    let sql = "UPDATE objects SET extras = ?2, revision = revision + 1, since = ?3 WHERE id = ?1";
    tx.execute(sql, &[&record.id, &Json(local_data), &tx.now()])?;
    Ok(())
}

/// Puts off the next question about a domain that is due.
pub fn look_again_later(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    let sql = "UPDATE objects SET due = ?2 WHERE id = ?1 AND due < ?2";
    tx.execute(sql, &[&record.id, &after(tx.now(), LOOK_AGAIN)])?;
    Ok(())
}

/// Returns the member and local data of the latest version of an object that has no record any
/// more.
pub fn last_owner(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    name: &str,
) -> Result<Option<(String, LocalData)>> {
    let last = tx.optional(
        "SELECT member, extras FROM object_history
         WHERE lower(name) = ?1 AND kind = ?2 AND registry = ?3 ORDER BY until DESC, id DESC LIMIT 1",
        &[&name.to_ascii_lowercase(), &kind.name(), &registry],
    )?;
    Ok(last.map(|(member, Json(local_data))| (member, local_data)))
}

/// Works like [`last_owner`], for the object with this name and repository id.
pub fn last_holder(
    tx: &Transaction<'_>,
    registry: &str,
    name: &str,
    repository_id: &str,
) -> Result<Option<(String, LocalData)>> {
    let last = tx.optional(
        "SELECT member, extras FROM object_history
         WHERE repository_id = ?1 AND registry = ?2 AND lower(name) = ?3
         ORDER BY until DESC, id DESC LIMIT 1",
        &[&repository_id, &registry, &name.to_ascii_lowercase()],
    )?;
    Ok(last.map(|(member, Json(local_data))| (member, local_data)))
}

/// Ends the record of an object that is gone. Its versions stay in the history.
pub fn retire(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    archive(tx, record)?;
    disown(tx, record)?;
    crate::objects::copies::forget(tx, record)?;
    User::of(record).unlink(tx)?;
    uses::detach(tx, record)?;
    tx.execute("DELETE FROM objects WHERE id = ?1", &[&record.id])?;
    Ok(())
}

/// Ends what the object's member had through it.
fn disown(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    counts::remove(tx, record)?;
    telhosting::domains::release(tx, record)
}

fn archive(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    tx.execute(
        "INSERT INTO object_history
             (registry, kind, name, repository_id, member, since, until, extras, info)
         SELECT registry, kind, name, repository_id, member, since, ?2, extras, info
         FROM objects WHERE id = ?1",
        &[&record.id, &tx.now()],
    )?;
    Ok(())
}
