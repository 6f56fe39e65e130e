//! Forward migrations. A released migration is never edited: add another.

use schemas::MIGRATIONS;

use super::{Error, Result, Transaction};

pub(crate) fn apply(transaction: &Transaction<'_>) -> Result<()> {
    let connection = transaction.connection;
    connection.define("CREATE TABLE IF NOT EXISTS migrations (version INTEGER NOT NULL)")?;
    let found = transaction.one("SELECT COALESCE(MAX(version), 0) FROM migrations", &[])?;
    let known = MIGRATIONS.len() as i64;
    if found > known {
        return Err(Error::TooNew { found, known });
    }
    for (version, script) in (1_i64..)
        .zip(MIGRATIONS)
        .filter(|(version, _)| *version > found)
    {
        connection.define(script)?;
        transaction.execute("INSERT INTO migrations (version) VALUES (?1)", &[&version])?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Location, Store};

    const OLDEST_RELEASED: usize = 6;

    #[tokio::test]
    async fn a_store_of_each_released_version_is_brought_forward() {
        for version in OLDEST_RELEASED..MIGRATIONS.len() {
            let folder = tempfile::tempdir().unwrap();
            let path = folder.path().join("store.db");
            let content = format!(
                "CREATE TABLE migrations (version INTEGER NOT NULL);
                 INSERT INTO migrations VALUES ({version});
                 INSERT INTO members (id, addresses, atp_hash, otp_key, balance)
                 VALUES ('M-1', '[]', '', x'00', 70000)"
            );
            let old = rusqlite::Connection::open(&path).unwrap();
            old.execute_batch(&(MIGRATIONS[..version].concat() + &content))
                .unwrap();
            drop(old);

            let store = Store::open(Location::Sqlite(path), Default::default())
                .await
                .unwrap();

            let balance =
                store.read(|tx| tx.one("SELECT balance FROM members WHERE id = 'M-1'", &[]));
            assert_eq!(balance.await.ok(), Some(70000_i64));
            let reached = store.read(|tx| tx.one("SELECT MAX(version) FROM migrations", &[]));
            assert_eq!(reached.await.ok(), Some(MIGRATIONS.len() as i64));
        }
    }

    #[tokio::test]
    async fn the_console_finds_the_domains_and_transfers_from_before_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("store.db");
        let parties = r#"{"gaining":{"client":null,"member":"M_2"},"losing":{"client":"x","member":"M-2"},"started":0"#;
        let content = format!(
            r#"CREATE TABLE migrations AS SELECT 7 AS version;
            INSERT INTO members (id, addresses, atp_hash, otp_key)
            VALUES ('M-2', '[]', '', x'00'), ('M_2', '[]', '', x'00');
            INSERT INTO objects (registry, kind, name, repository_id, member, since, uses, extras, info)
            VALUES ('r', 'domain', 'a', '', 'M-2', 0, '', '', ''), ('r', 'host', 'b', '', 'M-2', 0, '', '', '');
            INSERT INTO transfers VALUES ('r', 'a', '{parties},"ending":null}}'), ('r', 'b', '{parties},"ending":{{}}}}')"#
        );
        let old = rusqlite::Connection::open(&path).unwrap();
        old.execute_batch(&(MIGRATIONS[..7].concat() + &content))
            .unwrap();
        drop(old);

        let store = Store::open(Location::Sqlite(path), Default::default())
            .await
            .unwrap();

        let sql = "SELECT id || ' ' || domains FROM members
                   UNION SELECT name || COALESCE(' ' || losing || ' to ' || gaining, '') FROM transfers
                   ORDER BY 1";
        let found = store.read(|tx| tx.all::<String>(sql, &[])).await.unwrap();
        assert_eq!(found, ["M-2 1", "M_2 0", "a M-2 to M_2", "b"]);
    }
}
