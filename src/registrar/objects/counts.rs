//! A running count of each member's domains, so that no page has to count a million.

use store::{Result, Transaction};

use super::Record;

pub fn add(tx: &Transaction<'_>, member: &str) -> Result<()> {
    tx.execute(
        "UPDATE members SET domains = domains + 1 WHERE id = ?1",
        &[&member],
    )?;
    Ok(())
}

/// Takes a domain off its member's count. An object of another kind changes nothing.
pub fn remove(tx: &Transaction<'_>, object: &Record) -> Result<()> {
    let sql = "UPDATE members SET domains = domains - 1
               WHERE id = (SELECT member FROM objects WHERE id = ?1 AND kind = 'domain')";
    tx.execute(sql, &[&object.id])?;
    Ok(())
}

pub fn audit(tx: &Transaction<'_>) -> Result<Vec<String>> {
    let counts: Vec<(String, i64, i64)> = tx.all(
        "SELECT id, domains,
                (SELECT COUNT(*) FROM objects WHERE member = members.id AND kind = 'domain')
         FROM members",
        &[],
    )?;
    let wrong = counts.into_iter().filter(|(_, kept, real)| kept != real);
    Ok(wrong
        .map(|(id, kept, real)| format!("{id} counts {kept} domains, but has {real}"))
        .collect())
}
