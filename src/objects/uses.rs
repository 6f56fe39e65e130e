//! Which member's domains use a host, or a contact in a role that the registry does not know.

use super::Record;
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

pub(super) fn add(tx: &Transaction<'_>, user: i64, member: &str, used: &[i64]) -> Result<()> {
    let sql = "INSERT INTO object_uses (used, member, by_object) VALUES (?1, ?2, ?3)
               ON CONFLICT DO NOTHING";
    used.iter().try_for_each(|used| tx.execute(sql, &[used, &member, &user]).map(drop))
}

pub(super) fn remove(tx: &Transaction<'_>, user: &Record) -> Result<()> {
    let Json::<Vec<i64>>(used) = tx.one("SELECT uses FROM objects WHERE id = ?1", &[&user.id])?;
    let sql = "DELETE FROM object_uses WHERE used = ?1 AND member = ?2 AND by_object = ?3";
    used.iter().try_for_each(|used| tx.execute(sql, &[used, &user.member, &user.id]).map(drop))
}
