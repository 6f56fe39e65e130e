//! Outside registrars: their credentials and their money. One account serves all registries.

mod ledger;
mod month;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use common::money::Money;
use common::password_hash;
use common::password_hash::AtpHash;
use dialects::IN_PROCESS_ID;
use store::{FromRow, Json, Row, Transaction};

pub use self::ledger::{audit, can_afford, charge, post, statement};
pub use self::month::Month;

/// What `<clID>` and `<pw>` can carry (RFC 5730, section 4).
const ID_LENGTH: RangeInclusive<usize> = 3..=16;
const PASSWORD_LENGTH: RangeInclusive<usize> = 6..=16;

/// Why an account was not made or changed.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is no registrar `{0}`")]
    Unknown(String),
    #[error("the registrar `{0}` exists already")]
    Exists(String),
    #[error(
        "`{IN_PROCESS_ID}` is this gateway's own id at its registries: write it in lower case and without \
             --credit, or choose another"
    )]
    Reserved,
    #[error("{0:?} cannot be a registrar id: use 3 to 16 ASCII letters, digits, `-`, `_` and `.`")]
    InvalidId(String),
    #[error(
        "an EPP password needs 6 to 16 characters on one line, \
         with no blank at either end and no two in a row"
    )]
    InvalidPassword,
    #[error(transparent)]
    Hashing(#[from] password_hash::Error),
    #[error(transparent)]
    Store(#[from] store::Error),
}

#[derive(Clone, Debug)]
pub struct Registrar {
    /// The id as it was spelled when added, which is how objects name their sponsor.
    pub id: String,
    pub password_hash: AtpHash,
    /// The fingerprints of the registrar's client certificates. If there is any, a login needs one
    /// of them.
    pub certificates: Vec<String>,
    /// Whether the registrar can spend only what it has.
    pub is_prepaid: bool,
    pub balance: Money,
}

impl Registrar {
    /// Returns whether a client with this certificate's fingerprint, or with none, may log in as
    /// this registrar.
    pub fn accepts(&self, certificate: Option<&String>) -> bool {
        self.certificates.is_empty()
            || certificate.is_some_and(|fingerprint| self.certificates.contains(fingerprint))
    }
}

impl FromRow for Registrar {
    fn from_row(row: &Row<'_>) -> store::Result<Self> {
        let Json(certificates) = row.get(2)?;
        Ok(Self {
            id: row.get(0)?,
            password_hash: row.get(1)?,
            certificates,
            is_prepaid: row.get(3)?,
            balance: row.get(4)?,
        })
    }
}

/// Hashes a password that a login can carry. Hashing blocks for some tens of milliseconds.
pub fn hash_password(password: &str) -> Result<AtpHash, Error> {
    // XML would turn two blanks into one.
    if !PASSWORD_LENGTH.contains(&password.chars().count()) || password.contains("  ") {
        return Err(Error::InvalidPassword);
    }
    AtpHash::new(password).map_err(|error| match error {
        password_hash::Error::InvalidAtp => Error::InvalidPassword,
        other => other.into(),
    })
}

/// Opens an account. With `credit` it is prepaid and starts with that much.
pub fn add(
    transaction: &Transaction<'_>,
    id: &str,
    password_hash: &AtpHash,
    credit: Option<Money>,
) -> Result<(), Error> {
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte);
    if !ID_LENGTH.contains(&id.len()) || !id.bytes().all(is_allowed) {
        return Err(Error::InvalidId(id.into()));
    }
    if id.eq_ignore_ascii_case(IN_PROCESS_ID) && (id != IN_PROCESS_ID || credit.is_some()) {
        return Err(Error::Reserved);
    }
    if let Some(existing) = find(transaction, id)? {
        return Err(Error::Exists(existing.id));
    }
    transaction.execute(
        "INSERT INTO registrars (id, password_hash, certificates, is_prepaid)
         VALUES (?1, ?2, '[]', ?3)",
        &[&id, password_hash, &credit.is_some()],
    )?;
    Ok(post(
        transaction,
        id,
        credit.unwrap_or_default(),
        "credit",
        "",
    )?)
}

/// Returns the registrar with this id, in any letter case.
pub fn find(transaction: &Transaction<'_>, id: &str) -> store::Result<Option<Registrar>> {
    transaction.optional(
        "SELECT id, password_hash, certificates, is_prepaid, balance FROM registrars
         WHERE lower(id) = ?1",
        &[&id.to_ascii_lowercase()],
    )
}

pub fn get(transaction: &Transaction<'_>, id: &str) -> Result<Registrar, Error> {
    find(transaction, id)?.ok_or_else(|| Error::Unknown(id.into()))
}

pub fn all(transaction: &Transaction<'_>) -> store::Result<Vec<Registrar>> {
    transaction.all(
        "SELECT id, password_hash, certificates, is_prepaid, balance FROM registrars
         ORDER BY lower(id)",
        &[],
    )
}

pub fn set_password(transaction: &Transaction<'_>, id: &str, hash: &AtpHash) -> store::Result<()> {
    transaction.execute(
        "UPDATE registrars SET password_hash = ?2 WHERE id = ?1",
        &[&id, hash],
    )?;
    Ok(())
}

pub fn set_certificates(
    transaction: &Transaction<'_>,
    id: &str,
    prints: &[String],
) -> store::Result<()> {
    transaction.execute(
        "UPDATE registrars SET certificates = ?2 WHERE id = ?1",
        &[&id, &Json(prints)],
    )?;
    Ok(())
}
