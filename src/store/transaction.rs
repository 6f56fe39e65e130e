//! The queries that business rules run.

use jiff::Timestamp;

use super::engine::Connection;
use super::{Error, FromRow, Result, ToSql};
use crate::clock::Clock;

/// One atomic piece of work, at one instant.
///
/// SQL is `'static` so that statements can be cached and no value can be pasted into one.
pub struct Transaction<'a> {
    pub(crate) connection: &'a dyn Connection,
    now: Timestamp,
    is_read_only: bool,
}

impl<'a> Transaction<'a> {
    pub(crate) fn reading(connection: &'a dyn Connection, clock: &Clock) -> Self {
        Self {
            connection,
            now: clock.now(),
            is_read_only: true,
        }
    }

    pub(crate) fn writing(connection: &'a dyn Connection, clock: &Clock) -> Self {
        Self {
            connection,
            now: clock.now(),
            is_read_only: false,
        }
    }

    /// Returns this transaction, for work that counts as done at another instant.
    pub fn at(&self, instant: Timestamp) -> Self {
        Self {
            now: instant,
            ..*self
        }
    }

    pub fn is_read_only(&self) -> bool {
        self.is_read_only
    }

    /// Returns the instant at which everything in this transaction happens.
    pub fn now(&self) -> Timestamp {
        self.now
    }

    /// Runs a statement and counts the rows that it changed.
    pub fn execute(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<u64> {
        self.connection.execute(sql, parameters)
    }

    /// Hands each row to `visit` without keeping any. `visit` must not use this transaction.
    pub fn each<T: FromRow>(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        mut visit: impl FnMut(T),
    ) -> Result<()> {
        self.connection
            .query(sql, parameters, &mut |row| T::from_row(row).map(&mut visit))
    }

    /// Returns all rows, each as a value or a tuple.
    pub fn all<T: FromRow>(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<Vec<T>> {
        let mut rows = Vec::new();
        self.each(sql, parameters, |row| rows.push(row))?;
        Ok(rows)
    }

    /// Returns the row of a query that gives at most one.
    pub fn optional<T: FromRow>(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
    ) -> Result<Option<T>> {
        let mut found = None;
        self.each(sql, parameters, |row| found = Some(row))?;
        Ok(found)
    }

    /// Returns the row of a query that gives exactly one.
    pub fn one<T: FromRow>(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<T> {
        self.optional(sql, parameters)?
            .ok_or_else(|| Error::Unexpected(format!("no row: {sql}")))
    }

    /// Returns whether a query, which should end in `LIMIT 1`, gives a row.
    pub fn exists(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<bool> {
        Ok(self.optional::<()>(sql, parameters)?.is_some())
    }

    /// Returns the next number, from 1, of a named sequence. A committed number is never given
    /// again.
    pub fn next_number(&self, sequence: &str) -> Result<i64> {
        self.execute(
            "INSERT INTO sequences (name, last) VALUES (?1, 1)
             ON CONFLICT (name) DO UPDATE SET last = sequences.last + 1",
            &[&sequence],
        )?;
        self.one("SELECT last FROM sequences WHERE name = ?1", &[&sequence])
    }
}
