//! Saves an object's new version, and keeps the old one as history.

use super::{Extras, Kind, Object, Record, uses};
use crate::store::{Json, Result, Transaction};

/// An object as it is now.
#[derive(Clone, Debug)]
pub struct Version<O> {
    pub registry: String,
    pub member: String,
    pub info: O,
    pub extras: Extras,
}

impl<O: Object> Version<O> {
    pub fn save(&self, tx: &Transaction<'_>) -> Result<()> {
        let header = self.info.header();
        let (name, used) = (header.name, self.used(tx)?);
        let (extras, info) = (Json(&self.extras), Json(&self.info));
        let id = match self.make_room(tx)? {
            Some(id) => tx.one(
                "UPDATE objects SET name = ?2, member = ?3, expires = ?4, since = ?5, uses = ?6,
                     extras = ?7, info = ?8
                 WHERE id = ?1 RETURNING id",
                &[&id, &name, &self.member, &header.expires, &tx.now(), &Json(&used), &extras, &info],
            )?,
            None => tx.one(
                "INSERT INTO objects
                     (registry, kind, repository_id, name, member, expires, since, uses, extras, info)
                 VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10) RETURNING id",
                &[
                    &self.registry,
                    &O::KIND.name(),
                    &header.repository_id,
                    &name,
                    &self.member,
                    &header.expires,
                    &tx.now(),
                    &Json(&used),
                    &extras,
                    &info,
                ],
            )?,
        };
        uses::add(tx, id, &self.member, &used)
    }

    /// Archives the object's last version and gives its row, if it has one. An older object of the
    /// same name must have left the registry unnoticed.
    fn make_room(&self, tx: &Transaction<'_>) -> Result<Option<i64>> {
        let header = self.info.header();
        let namesake = super::find(tx, &self.registry, O::KIND, header.name)?;
        if let Some(gone) = namesake.filter(|record| record.repository_id != header.repository_id) {
            retire(tx, &gone)?;
        }
        let same = super::identified(tx, O::KIND, header.repository_id)?;
        let last = same.into_iter().find(|record| record.registry == self.registry);
        last.map(|last| archive(tx, &last).map(|()| last.id)).transpose()
    }

    fn used(&self, tx: &Transaction<'_>) -> Result<Vec<i64>> {
        let hosts = self.info.name_servers().map(|name| (Kind::Host, name));
        let contacts =
            self.extras.other_contacts.iter().map(|(_, id)| (Kind::Contact, id.as_str()));
        let found =
            hosts.chain(contacts).map(|(kind, name)| super::find(tx, &self.registry, kind, name));
        found.filter_map(Result::transpose).map(|record| Ok(record?.id)).collect()
    }
}

/// Ends the record of an object that is gone. Its versions stay in the history.
pub fn retire(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    archive(tx, record)?;
    tx.execute("DELETE FROM object_uses WHERE used = ?1", &[&record.id])?;
    tx.execute("DELETE FROM objects WHERE id = ?1", &[&record.id]).map(drop)
}

fn archive(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    tx.execute(
        "INSERT INTO object_history
             (registry, kind, name, repository_id, member, since, until, extras, info)
         SELECT registry, kind, name, repository_id, member, since, ?2, extras, info
         FROM objects WHERE id = ?1",
        &[&record.id, &tx.now()],
    )?;
    uses::remove(tx, record)
}
