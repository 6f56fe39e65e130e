//! Copies a SQLite store into an empty PostgreSQL database, whatever tables it has.

use std::path::Path;

use super::engine::{Connection, Durability};
use super::postgres::Postgres;
use super::sqlite::Sqlite;
use super::{Error, FromSql, PostgresUrl, Result, ToSql, Transaction, Value, migrations};
use crate::clock::Clock;

const ROWS_PER_INSERT: usize = 50;

/// Copies everything or nothing, and counts each table's rows. The call blocks.
pub fn copy(file: &Path, url: &PostgresUrl) -> Result<Vec<(String, u64)>> {
    let sqlite = Sqlite::open(file)?;
    let postgres = Postgres::open(url)?;
    let clock = Clock::default();
    // Nothing is committed to the source. Its lock keeps the copy from falling behind.
    sqlite.begin_batch(Durability::Flushed)?;
    postgres.begin_batch(Durability::Flushed)?;
    // No node waits for this lock, and a count in the source may take long.
    postgres.execute("SET LOCAL idle_in_transaction_session_timeout = 0", &[])?;
    let source = Transaction::writing(&sqlite, &clock);
    let target = Transaction::writing(&postgres, &clock);
    if target.exists(
        "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() LIMIT 1",
        &[],
    )? {
        return Err(Error::InUse);
    }
    migrations::apply(&source)?;
    postgres.begin_write()?;
    migrations::apply(&target)?;
    let tables = "SELECT name FROM sqlite_schema
                  WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name";
    let mut counts = Vec::new();
    for table in source.all::<String>(tables, &[])? {
        let count = copy_table(&source, &target, &table)?;
        counts.push((table, count));
    }
    postgres.end_write(true)?;
    postgres.commit()?;
    Ok(counts)
}

fn copy_table(source: &Transaction<'_>, target: &Transaction<'_>, table: &str) -> Result<u64> {
    let columns: Vec<String> = source.all("SELECT name FROM pragma_table_info(?1)", &[&table])?;
    // A migration may have put rows in.
    target.execute(lasting(format!("DELETE FROM {table}")), &[])?;
    copy_rows(source, target, table, &columns)?;
    continue_identities(target, table)?;

    let count = lasting(format!("SELECT COUNT(*) FROM {table}"));
    let expected: u64 = source.one(count, &[])?;
    let copied: u64 = target.one(count, &[])?;
    if copied != expected {
        return Err(Error::Unexpected(format!(
            "{table} has {expected} rows, its copy {copied}"
        )));
    }
    Ok(copied)
}

fn copy_rows(
    source: &Transaction<'_>,
    target: &Transaction<'_>,
    table: &str,
    columns: &[String],
) -> Result<()> {
    let insert = |sql, cells: &[Cell]| {
        let parameters: Vec<_> = cells.iter().map(|cell| cell as &dyn ToSql).collect();
        target.execute(sql, &parameters)
    };
    let whole_batch = insert_sql(table, columns, ROWS_PER_INSERT);
    let mut cells = Vec::new();
    let select = lasting(format!("SELECT {} FROM {table}", columns.join(", ")));
    source.connection.query(select, &[], &mut |row| {
        for index in 0..columns.len() {
            cells.push(row.get(index)?);
        }
        if cells.len() == ROWS_PER_INSERT * columns.len() {
            insert(whole_batch, &std::mem::take(&mut cells))?;
        }
        Ok(())
    })?;
    if !cells.is_empty() {
        insert(
            insert_sql(table, columns, cells.len() / columns.len()),
            &cells,
        )?;
    }
    Ok(())
}

fn insert_sql(table: &str, columns: &[String], row_count: usize) -> &'static str {
    let marks: Vec<_> = (1..=row_count * columns.len())
        .map(|number| format!("?{number}"))
        .collect();
    let rows: Vec<_> = marks
        .chunks(columns.len())
        .map(|row| row.join(", "))
        .collect();
    lasting(format!(
        "INSERT INTO {table} ({}) VALUES ({})",
        columns.join(", "),
        rows.join("), (")
    ))
}

fn continue_identities(target: &Transaction<'_>, table: &str) -> Result<()> {
    let identities = "SELECT CAST(column_name AS TEXT) FROM information_schema.columns
        WHERE table_schema = current_schema() AND table_name = ?1 AND is_identity = 'YES'";
    for column in target.all::<String>(identities, &[&table])? {
        let sql =
            format!("SELECT setval(pg_get_serial_sequence(?1, ?2), MAX({column})) FROM {table}");
        target.execute(lasting(sql), &[&table, &column])?;
    }
    Ok(())
}

/// Statements must be `'static`. A copy makes a few for each table, once in a process's life.
fn lasting(sql: String) -> &'static str {
    sql.leak()
}

/// A value that outlives its row.
enum Cell {
    Null,
    Integer(i64),
    Text(String),
    Blob(Vec<u8>),
}

impl FromSql for Cell {
    fn from_sql(value: Value<'_>) -> Result<Self> {
        Ok(match value {
            Value::Null => Self::Null,
            Value::Integer(integer) => Self::Integer(integer),
            Value::Text(text) => Self::Text(text.into_owned()),
            Value::Blob(bytes) => Self::Blob(bytes.to_vec()),
        })
    }
}

impl ToSql for Cell {
    fn to_sql(&self) -> Result<Value<'_>> {
        match self {
            Self::Null => Ok(Value::Null),
            Self::Integer(integer) => integer.to_sql(),
            Self::Text(text) => text.to_sql(),
            Self::Blob(bytes) => bytes.to_sql(),
        }
    }
}
