//! Who may use the gateway, and on what terms.

use common::mail::{Mail, outbox};
use common::money::Money;
use common::password_hash::AtpHash;
use store::{FromRow, Json, Row, Transaction};

use super::{Error, Key, Networks, sign_in};

pub(super) const LONGEST_ID: usize = 64;

/// A member as it was when read.
#[derive(Clone, Debug)]
pub struct Member {
    pub id: String,
    /// Whether the member may act for other members.
    pub is_secretariat: bool,
    pub convenience: bool,
    /// Whether the member is told by mail that messages wait in its poll queue.
    pub queue_mail: bool,
    /// Where replies may go. The first is the default.
    pub addresses: Vec<String>,
    pub balance: Money,
    /// The funds that are set aside for commands that are running.
    pub held: Money,
    /// How far below zero commands may take the balance.
    pub credit_limit: Money,
    /// The balance below which the member wants a warning.
    pub low_balance: Option<Money>,
    pub is_disabled: bool,
    pub networks: Networks,
    /// The most requests in a minute.
    pub rate_limit: Option<usize>,
    /// The fingerprints of the client certificates that authenticate the member.
    pub certificates: Vec<String>,
    /// The number of the member's domains.
    pub domains: i64,
    pub atp_hash: AtpHash,
}

impl Member {
    /// Returns what the member can still spend.
    pub fn available(&self) -> Money {
        self.balance + self.credit_limit - self.held
    }
}

macro_rules! select_members {
    ($rest:literal) => {
        concat!(
            "SELECT id, is_secretariat, convenience, queue_mail, addresses, balance, held,
                    credit_limit, low_balance, atp_hash, is_disabled, networks, rate_limit,
                    certificates, domains
             FROM members ",
            $rest
        )
    };
}

impl FromRow for Member {
    fn from_row(row: &Row<'_>) -> store::Result<Self> {
        Ok(Self {
            id: row.get(0)?,
            is_secretariat: row.get(1)?,
            convenience: row.get(2)?,
            queue_mail: row.get(3)?,
            addresses: row.get::<Json<_>>(4)?.0,
            balance: row.get(5)?,
            held: row.get(6)?,
            credit_limit: row.get(7)?,
            low_balance: row.get(8)?,
            atp_hash: AtpHash(row.get(9)?),
            is_disabled: row.get(10)?,
            networks: row.get(11)?,
            rate_limit: row.get(12)?,
            certificates: row.get::<Json<_>>(13)?.0,
            domains: row.get(14)?,
        })
    }
}

/// Returns the member with this id, in any letter case.
pub fn find(tx: &Transaction<'_>, id: &str) -> store::Result<Option<Member>> {
    tx.optional(
        select_members!("WHERE lower(id) = ?1"),
        &[&id.to_ascii_lowercase()],
    )
}

/// Works like [`find`], for callers to whom a missing member is an error.
pub fn get(tx: &Transaction<'_>, id: &str) -> Result<Member, Error> {
    find(tx, id)?.ok_or_else(|| Error::UnknownMember(id.to_owned()))
}

/// Returns all members, by id.
pub fn all(tx: &Transaction<'_>) -> store::Result<Vec<Member>> {
    tx.all(select_members!("ORDER BY lower(id)"), &[])
}

/// Returns the members of the secretariat, by id.
pub fn secretariat(tx: &Transaction<'_>) -> store::Result<Vec<Member>> {
    let mut members = all(tx)?;
    members.retain(|member| member.is_secretariat);
    Ok(members)
}

/// Adds an ordinary member with no funds.
pub fn add(
    tx: &Transaction<'_>,
    id: &str,
    addresses: &[String],
    atp_hash: &AtpHash,
) -> Result<Member, Error> {
    check_id(id)?;
    check_addresses(addresses)?;
    if let Some(existing) = find(tx, id)? {
        return Err(Error::MemberExists(existing.id));
    }
    let otp_key: Key = rand::random();
    tx.execute(
        "INSERT INTO members (id, addresses, atp_hash, otp_key) VALUES (?1, ?2, ?3, ?4)",
        &[&id, &Json(addresses), &atp_hash.0, &otp_key.as_slice()],
    )?;
    get(tx, id)
}

/// Changes to a member. What is `None` stays as it is.
#[derive(Debug, Default)]
pub struct Changes {
    pub is_secretariat: Option<bool>,
    pub convenience: Option<bool>,
    pub queue_mail: Option<bool>,
    pub addresses: Option<Vec<String>>,
    pub credit_limit: Option<Money>,
    pub low_balance: Option<Threshold<Money>>,
    pub atp_hash: Option<AtpHash>,
    pub certificates: Option<Vec<String>>,
    pub is_disabled: Option<bool>,
    pub networks: Option<Networks>,
    pub rate_limit: Option<Threshold<usize>>,
}

/// The new value of a setting that can be switched off.
#[derive(Debug)]
pub enum Threshold<T> {
    Off,
    At(T),
}

impl<T> Threshold<T> {
    fn value(self) -> Option<T> {
        match self {
            Self::Off => None,
            Self::At(value) => Some(value),
        }
    }
}

impl<T> From<Option<T>> for Threshold<T> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Off, Self::At)
    }
}

/// Applies `changes` and returns the member as it is now.
pub fn change(tx: &Transaction<'_>, id: &str, changes: Changes) -> Result<Member, Error> {
    let old = get(tx, id)?;
    let new = Member {
        is_secretariat: changes.is_secretariat.unwrap_or(old.is_secretariat),
        convenience: changes.convenience.unwrap_or(old.convenience),
        queue_mail: changes.queue_mail.unwrap_or(old.queue_mail),
        addresses: changes.addresses.unwrap_or(old.addresses),
        credit_limit: changes.credit_limit.unwrap_or(old.credit_limit),
        low_balance: changes
            .low_balance
            .map_or(old.low_balance, Threshold::value),
        atp_hash: changes.atp_hash.unwrap_or(old.atp_hash),
        is_disabled: changes.is_disabled.unwrap_or(old.is_disabled),
        networks: changes.networks.unwrap_or(old.networks),
        rate_limit: changes.rate_limit.map_or(old.rate_limit, Threshold::value),
        certificates: changes.certificates.unwrap_or(old.certificates),
        ..old
    };
    check_addresses(&new.addresses)?;
    if new.credit_limit < Money::ZERO {
        return Err(Error::NegativeCreditLimit);
    }
    if new.is_disabled {
        sign_in::revoke_all(tx, &new.id)?;
    }
    tx.execute(
        "UPDATE members SET is_secretariat = ?2, convenience = ?3, queue_mail = ?4, addresses = ?5,
                            credit_limit = ?6, low_balance = ?7, atp_hash = ?8, is_disabled = ?9,
                            networks = ?10, rate_limit = ?11, certificates = ?12
         WHERE id = ?1",
        &[
            &new.id,
            &new.is_secretariat,
            &new.convenience,
            &new.queue_mail,
            &Json(&new.addresses),
            &new.credit_limit,
            &new.low_balance,
            &new.atp_hash.0,
            &new.is_disabled,
            &new.networks.to_string(),
            &new.rate_limit,
            &Json(&new.certificates),
        ],
    )?;
    Ok(new)
}

/// Checks that an id is safe without escaping in a payload, a URL and HTTP Basic authentication.
fn check_id(id: &str) -> Result<(), Error> {
    let is_valid = id.len() <= LONGEST_ID
        && id.starts_with(|first: char| first.is_ascii_alphanumeric())
        && id
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
    if is_valid {
        Ok(())
    } else {
        Err(Error::InvalidId(id.to_owned()))
    }
}

fn check_addresses(addresses: &[String]) -> Result<(), Error> {
    match addresses
        .iter()
        .find(|address| address.parse::<lettre::Address>().is_err())
    {
        Some(invalid) => Err(Error::InvalidAddress(invalid.clone())),
        None if addresses.is_empty() => Err(Error::NoAddress),
        None => Ok(()),
    }
}

/// Writes to the member's first address.
pub fn mail(
    tx: &Transaction<'_>,
    member: &Member,
    subject: String,
    body: String,
) -> store::Result<()> {
    let Some(to) = member.addresses.first().cloned() else {
        return Ok(());
    };
    outbox::enqueue_for(
        tx,
        &member.id,
        &Mail {
            to,
            subject,
            body,
            thread: None,
        },
    )
}

/// Adds a funded member for tests and simulations. Its address is its id in lower case at
/// `example.com`.
pub async fn add_for_test(
    store: &store::Store,
    id: &str,
    atp: &str,
    funds: Money,
) -> Result<Member, Error> {
    let id = id.to_owned();
    let atp_hash = AtpHash::cheap(atp)?;
    let adding = store.write(move |tx| {
        add(
            tx,
            &id,
            &[format!("{}@example.com", id.to_ascii_lowercase())],
            &atp_hash,
        )?;
        super::ledger::post(tx, &id, super::ledger::Entry::by_operator(funds, None))?;
        get(tx, &id)
    });
    adding.await
}

#[cfg(test)]
mod tests {
    use store::Store;

    use super::*;

    #[tokio::test]
    async fn ids_ignore_case_but_keep_their_spelling() {
        let (store, _folder) = Store::temporary().await.unwrap();
        let member = add_for_test(&store, "Acme-1", "secret", Money::ZERO)
            .await
            .unwrap();
        assert_eq!(
            store.read(|tx| get(tx, "aCME-1")).await.unwrap().id,
            "Acme-1"
        );
        let again = store.write(move |tx| add(tx, "ACME-1", &member.addresses, &member.atp_hash));
        assert!(matches!(again.await, Err(Error::MemberExists(id)) if id == "Acme-1"));
    }

    #[test]
    fn refuses_unusable_ids_and_addresses() {
        for id in [
            "",
            "-x",
            "a b",
            "a:b",
            "é",
            "a\n",
            &"a".repeat(LONGEST_ID + 1),
        ] {
            assert!(check_id(id).is_err(), "{id:?}");
        }
        for address in [
            "",
            "nobody",
            "A <a@example.com>",
            "a@example.com\nBcc: b@example.com",
        ] {
            assert!(check_addresses(&[address.into()]).is_err(), "{address:?}");
        }
        assert!(check_addresses(&[]).is_err());
    }

    #[tokio::test]
    async fn a_change_leaves_the_rest_alone() {
        let (store, _folder) = Store::temporary().await.unwrap();
        add_for_test(&store, "M-1", "secret", Money::whole(5))
            .await
            .unwrap();
        let limit = |units| Changes {
            credit_limit: Some(Money::whole(units)),
            ..Changes::default()
        };
        let convenience = Changes {
            convenience: Some(true),
            ..Changes::default()
        };
        store
            .write(move |tx| change(tx, "m-1", limit(20)))
            .await
            .unwrap();
        store
            .write(move |tx| change(tx, "m-1", convenience))
            .await
            .unwrap();
        let negative = store.write(move |tx| change(tx, "m-1", limit(-1))).await;
        assert!(matches!(negative, Err(Error::NegativeCreditLimit)));

        let member = store.read(|tx| get(tx, "M-1")).await.unwrap();
        assert_eq!(member.available(), Money::whole(25));
        assert!(member.convenience && !member.queue_mail && !member.is_secretariat);
    }
}
