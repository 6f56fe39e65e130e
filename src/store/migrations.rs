//! Forward migrations. A released one is never edited: add another.

use super::{Error, Result, Transaction};

/// In order: a store's version is the number of these that it has had.
const MIGRATIONS: &[&str] = &[
    include_str!("../../schemas/migrations/0001_gateway.sql"),
    include_str!("../../schemas/migrations/0002_registry.sql"),
    include_str!("../../schemas/migrations/0003_outbox.sql"),
    include_str!("../../schemas/migrations/0004_accounts.sql"),
    include_str!("../../schemas/migrations/0005_registrars.sql"),
    include_str!("../../schemas/migrations/0006_transfers.sql"),
];

pub(super) fn apply(transaction: &Transaction<'_>) -> Result<()> {
    let connection = transaction.connection;
    connection.define("CREATE TABLE IF NOT EXISTS migrations (version INTEGER NOT NULL)")?;
    let found = transaction.one("SELECT COALESCE(MAX(version), 0) FROM migrations", &[])?;
    let known = MIGRATIONS.len() as i64;
    if found > known {
        return Err(Error::TooNew { found, known });
    }
    for (version, script) in (1_i64..).zip(MIGRATIONS).filter(|(version, _)| *version > found) {
        connection.define(script)?;
        transaction.execute("INSERT INTO migrations (version) VALUES (?1)", &[&version])?;
    }
    Ok(())
}
