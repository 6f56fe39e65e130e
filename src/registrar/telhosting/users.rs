//! The rows of users.

use common::password_hash::AtpHash;
use store::{FromRow, Result, Row, Transaction};

#[derive(Clone, Debug)]
pub struct User {
    pub number: i64,
    pub member: String,
    /// The user's name, in lower case.
    pub name: String,
    pub instance: String,
    pub permissions: String,
    pub email: String,
    pub password: AtpHash,
}

impl FromRow for User {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (number, member, name, instance, permissions, email) = FromRow::from_row(row)?;
        Ok(Self {
            number,
            member,
            name,
            instance,
            permissions,
            email,
            password: row.get(6)?,
        })
    }
}

macro_rules! users_where {
    ($rest:literal) => {
        concat!(
            "SELECT number, member, name, instance, permissions, email, password_hash
             FROM hosting_users WHERE ",
            $rest
        )
    };
}

pub fn find(tx: &Transaction<'_>, member: &str, name: &str) -> Result<Option<User>> {
    tx.optional(
        users_where!("member = ?1 AND name = ?2"),
        &[&member, &name.to_ascii_lowercase()],
    )
}

pub(super) fn numbered(tx: &Transaction<'_>, number: i64) -> Result<User> {
    tx.one(users_where!("number = ?1"), &[&number])
}

/// Returns a member's users in the order of their names.
pub fn page(tx: &Transaction<'_>, member: &str, after: &str, limit: usize) -> Result<Vec<User>> {
    let sql = users_where!("member = ?1 AND name > ?2 ORDER BY name LIMIT ?3");
    tx.all(sql, &[&member, &after, &limit])
}

impl User {
    pub fn save(&self, tx: &Transaction<'_>) -> Result<()> {
        let Self {
            number,
            member,
            name,
            instance,
            permissions,
            email,
            password,
        } = self;
        tx.execute(
            "INSERT INTO hosting_users (number, member, name, instance, permissions, email, password_hash)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
             ON CONFLICT (number) DO UPDATE SET name = ?3, permissions = ?5, email = ?6, password_hash = ?7",
            &[number, member, name, instance, permissions, email, password],
        )?;
        Ok(())
    }

    pub fn remove(&self, tx: &Transaction<'_>) -> Result<()> {
        tx.execute(
            "DELETE FROM hosting_users WHERE number = ?1",
            &[&self.number],
        )?;
        Ok(())
    }

    /// Returns the first of the user's domains, by name.
    pub fn domains(&self, tx: &Transaction<'_>, limit: usize) -> Result<Vec<String>> {
        let sql = "SELECT name FROM hosted_domains WHERE user_number = ?1 ORDER BY name LIMIT ?2";
        tx.all(sql, &[&self.number, &limit])
    }
}
