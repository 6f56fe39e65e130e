//! Which member asked for which pre-authentication. All else about one stays at its registry.

use store::{Result, Transaction};

pub fn add(tx: &Transaction<'_>, member: &str, id: &str, registry: &str) -> Result<()> {
    let sql =
        "INSERT INTO preauths (member, id, registry) VALUES (?1, ?2, ?3) ON CONFLICT DO NOTHING";
    tx.execute(sql, &[&member, &id.to_lowercase(), &registry])?;
    Ok(())
}

/// Returns the registries at which the member has a pre-authentication with this id.
pub fn registries(tx: &Transaction<'_>, member: &str, id: &str) -> Result<Vec<String>> {
    let sql = "SELECT registry FROM preauths WHERE member = ?1 AND id = ?2";
    tx.all(sql, &[&member, &id.to_lowercase()])
}
