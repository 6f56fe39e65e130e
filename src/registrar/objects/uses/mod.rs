//! Which member's objects use a host or a contact. A registry sees only the gateway, so these links
//! are what keeps the owner of one from changing another member's domain through it.
//!
//! Every name server is linked. A contact is linked if it is not the member's own, or has a role
//! that the registry does not know. The use of something without a record is kept by its name.

pub mod renames;
mod restore;

use std::collections::BTreeSet;

use eppgate_epp_client::Status::{PendingCreate, PendingUpdate};
use store::{Result, Transaction};

pub use self::renames::host_once_named;
pub use self::restore::restore;
use super::{Kind, LocalData, Object, Record};

pub fn by_anyone(tx: &Transaction<'_>, used: &Record) -> Result<bool> {
    tx.exists(
        "SELECT 1 FROM object_uses WHERE used = ?1 LIMIT 1",
        &[&used.id],
    )
}

/// Returns whether another member uses the object. It reads two ranges rather than `<>`, so that
/// the owner's own uses are never read.
pub fn by_another_member(tx: &Transaction<'_>, used: &Record) -> Result<bool> {
    let any = |sql| tx.exists(sql, &[&used.id, &used.member]);
    Ok(
        any("SELECT 1 FROM object_uses WHERE used = ?1 AND member < ?2 LIMIT 1")?
            || any("SELECT 1 FROM object_uses WHERE used = ?1 AND member > ?2 LIMIT 1")?,
    )
}

/// Returns whether a member other than `member` uses this contact, which has no record.
pub fn is_contact_used_by_another(
    tx: &Transaction<'_>,
    registry: &str,
    id: &str,
    member: &str,
) -> Result<bool> {
    tx.exists(
        "SELECT 1 FROM unrecorded_uses
         WHERE name = ?1 AND kind = 'contact' AND registry = ?2 AND member <> ?3 LIMIT 1",
        &[&id.to_ascii_lowercase(), &registry, &member],
    )
}

/// An object or an application that may use others.
#[derive(Clone, Copy)]
pub struct User<'a> {
    pub id: i64,
    pub registry: &'a str,
    pub member: &'a str,
}

impl<'a> User<'a> {
    pub fn of(record: &'a Record) -> Self {
        Self {
            id: record.id,
            registry: &record.registry,
            member: &record.member,
        }
    }

    /// Replaces the user's links with those of a new version.
    pub fn link(
        self,
        tx: &Transaction<'_>,
        info: &impl Object,
        local_data: &LocalData,
    ) -> Result<()> {
        let before = self.linked(tx)?;
        let header = info.header();
        // A registry shows a change only once it has decided on it.
        let mut statuses = header.statuses.iter().map(|entry| &entry.status);
        if statuses.any(|status| matches!(status, PendingCreate | PendingUpdate)) {
            let sql = "UPDATE object_uses SET member = ?2 WHERE by_object = ?1";
            tx.execute(sql, &[&self.id, &self.member])?;
            let sql = "UPDATE unrecorded_uses SET member = ?2 WHERE by_object = ?1";
            tx.execute(sql, &[&self.id, &self.member])?;
        } else {
            self.unlink(tx)?;
        }
        let mut dropped = before;
        for name in info.name_servers() {
            let host = self.link_to_name(tx, Kind::Host, name)?;
            dropped.retain(|id| Some(*id) != host);
        }
        if !dropped.is_empty() {
            self.follow_renames(tx, info, &dropped)?;
        }
        for id in info.contact_ids() {
            let contact = super::find(tx, self.registry, Kind::Contact, id)?;
            if contact.is_none_or(|contact| contact.member != self.member) {
                self.link_to_name(tx, Kind::Contact, id)?;
            }
        }
        for (_, id) in &local_data.other_contacts {
            self.link_to_name(tx, Kind::Contact, id)?;
        }
        if let Some(loan) = local_data.loan() {
            for record in loan.awaited(tx, self.registry)? {
                self.link_to(tx, record.id)?;
            }
        }
        Ok(())
    }

    /// Adds the use of the object that has this name now or gets it. Returns the id of that
    /// object's record, if it has one.
    pub fn link_to_name(self, tx: &Transaction<'_>, kind: Kind, name: &str) -> Result<Option<i64>> {
        if let Some(used) = super::find(tx, self.registry, kind, name)? {
            self.link_to(tx, used.id)?;
            return Ok(Some(used.id));
        }
        tx.execute(
            "INSERT INTO unrecorded_uses (by_object, kind, name, registry, member)
             VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO NOTHING",
            &[
                &self.id,
                &kind.name(),
                &name.to_ascii_lowercase(),
                &self.registry,
                &self.member,
            ],
        )?;
        Ok(None)
    }

    fn link_to(self, tx: &Transaction<'_>, used: i64) -> Result<()> {
        let sql = "INSERT INTO object_uses (used, member, by_object) VALUES (?1, ?2, ?3)
                   ON CONFLICT DO NOTHING";
        tx.execute(sql, &[&used, &self.member, &self.id])?;
        Ok(())
    }

    fn linked(self, tx: &Transaction<'_>) -> Result<BTreeSet<i64>> {
        let used = tx.all(
            "SELECT used FROM object_uses WHERE by_object = ?1",
            &[&self.id],
        )?;
        Ok(used.into_iter().collect())
    }

    pub fn unlink(self, tx: &Transaction<'_>) -> Result<()> {
        tx.execute("DELETE FROM object_uses WHERE by_object = ?1", &[&self.id])?;
        tx.execute(
            "DELETE FROM unrecorded_uses WHERE by_object = ?1",
            &[&self.id],
        )?;
        Ok(())
    }
}

/// Links those who already use `name` to the record `used`, which has just got that name.
pub fn attach(
    tx: &Transaction<'_>,
    used: i64,
    registry: &str,
    kind: Kind,
    name: &str,
) -> Result<()> {
    let name = name.to_ascii_lowercase();
    let kind = kind.name();
    let users: Vec<(i64, String)> = tx.all(
        "SELECT by_object, member FROM unrecorded_uses
         WHERE name = ?1 AND kind = ?2 AND registry = ?3",
        &[&name, &kind, &registry],
    )?;
    for (id, member) in &users {
        User {
            id: *id,
            registry,
            member,
        }
        .link_to(tx, used)?;
        let sql = "DELETE FROM unrecorded_uses WHERE by_object = ?1 AND kind = ?2 AND name = ?3";
        tx.execute(sql, &[id, &kind, &name])?;
    }
    Ok(())
}

/// Keeps, by name, the uses of an object whose record ends, as the object may come back as another
/// member's.
pub fn detach(tx: &Transaction<'_>, used: &Record) -> Result<()> {
    tx.execute(
        "INSERT INTO unrecorded_uses (by_object, kind, name, registry, member)
         SELECT by_object, kind, lower(name), registry, object_uses.member
         FROM object_uses JOIN objects ON id = used WHERE used = ?1 ON CONFLICT DO NOTHING",
        &[&used.id],
    )?;
    tx.execute("DELETE FROM object_uses WHERE used = ?1", &[&used.id])?;
    Ok(())
}
