//! Which member's domains use a host, or a contact in a role that the registry does not know.

use super::{Extras, Kind, Object, Record};
use crate::store::{Json, Result, Transaction};

pub fn by_anyone(tx: &Transaction<'_>, used: &Record) -> Result<bool> {
    tx.exists("SELECT 1 FROM object_uses WHERE used = ?1 LIMIT 1", &[&used.id])
}

pub fn by(tx: &Transaction<'_>, used: &Record, user: &Record) -> Result<bool> {
    let sql = "SELECT 1 FROM object_uses WHERE used = ?1 AND member = ?2 AND by_object = ?3";
    tx.exists(sql, &[&used.id, &user.member, &user.id])
}

/// Two ranges rather than `<>`, so that the owner's own uses are never read.
pub fn by_another_member(tx: &Transaction<'_>, used: &Record) -> Result<bool> {
    let any = |sql| tx.exists(sql, &[&used.id, &used.member]);
    Ok(any("SELECT 1 FROM object_uses WHERE used = ?1 AND member < ?2 LIMIT 1")?
        || any("SELECT 1 FROM object_uses WHERE used = ?1 AND member > ?2 LIMIT 1")?)
}

/// The members' objects that `user` uses in these ways.
pub(super) fn of(
    tx: &Transaction<'_>,
    registry: &str,
    user: &impl Object,
    extras: &Extras,
) -> Result<Vec<i64>> {
    let hosts = user.name_servers().map(|name| (Kind::Host, name));
    let contacts = extras.other_contacts.iter().map(|(_, id)| (Kind::Contact, id.as_str()));
    let found = hosts.chain(contacts).map(|(kind, name)| super::find(tx, registry, kind, name));
    found.filter_map(Result::transpose).map(|record| Ok(record?.id)).collect()
}

pub(super) fn add(tx: &Transaction<'_>, user: i64, member: &str, used: &[i64]) -> Result<()> {
    let sql = "INSERT INTO object_uses (used, member, by_object) VALUES (?1, ?2, ?3)
               ON CONFLICT DO NOTHING";
    used.iter().try_for_each(|used| tx.execute(sql, &[used, &member, &user]).map(drop))
}

pub(super) fn remove(tx: &Transaction<'_>, user: &Record) -> Result<()> {
    let Json::<Vec<i64>>(used) = tx.one("SELECT uses FROM objects WHERE id = ?1", &[&user.id])?;
    remove_listed(tx, user.id, &user.member, &used)
}

pub(super) fn remove_listed(
    tx: &Transaction<'_>,
    user: i64,
    member: &str,
    used: &[i64],
) -> Result<()> {
    let sql = "DELETE FROM object_uses WHERE used = ?1 AND member = ?2 AND by_object = ?3";
    used.iter().try_for_each(|used| tx.execute(sql, &[used, &member, &user]).map(drop))
}
