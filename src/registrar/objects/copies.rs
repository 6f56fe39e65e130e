//! Which contacts follow a master at another registry.

use store::{Result, Transaction};

use super::Record;

pub fn of(tx: &Transaction<'_>, master: &Record) -> Result<Vec<Record>> {
    let ids = tx.all(
        "SELECT copy FROM contact_copies WHERE master = ?1",
        &[&master.id],
    )?;
    ids.into_iter()
        .filter_map(|id| super::by_id(tx, id).transpose())
        .collect()
}

pub fn master_of(tx: &Transaction<'_>, copy: &Record) -> Result<Option<Record>> {
    let id = tx.optional(
        "SELECT master FROM contact_copies WHERE copy = ?1",
        &[&copy.id],
    )?;
    match id {
        Some(id) => super::by_id(tx, id),
        None => Ok(None),
    }
}

pub fn link(tx: &Transaction<'_>, master: i64, copy: &Record) -> Result<()> {
    let sql = "INSERT INTO contact_copies (master, copy) VALUES (?1, ?2)";
    tx.execute(sql, &[&master, &copy.id])?;
    Ok(())
}

/// Stops the contact from following its master.
pub fn unlink(tx: &Transaction<'_>, copy: &Record) -> Result<()> {
    tx.execute("DELETE FROM contact_copies WHERE copy = ?1", &[&copy.id])?;
    Ok(())
}

pub fn forget(tx: &Transaction<'_>, contact: &Record) -> Result<()> {
    tx.execute(
        "DELETE FROM contact_copies WHERE master = ?1",
        &[&contact.id],
    )?;
    unlink(tx, contact)
}
