//! What people do to accounts, in the console or on the command line, and the record of it.

use jiff::Timestamp;

use super::ledger::{self, Entry};
use super::members::{self, Changes};
use super::sign_in::{self, Purpose};
use super::{AtpHash, Digest, Error, Member, otp};
use crate::common::money::Money;
use crate::store::{self, Transaction};

/// Who acts.
#[derive(Clone)]
pub enum Actor {
    CommandLine,
    /// A member who is signed in, and the digest of the form that it sent.
    Console {
        member: String,
        form: Digest,
    },
}

pub struct Action {
    pub id: i64,
    pub done: Timestamp,
    /// Absent for the command line.
    pub actor: Option<String>,
    pub member: Option<String>,
    pub deed: String,
}

impl Actor {
    /// A form counts once, so that a double click or a reload cannot credit a member twice.
    pub fn record(
        &self,
        tx: &Transaction<'_>,
        member: Option<&str>,
        deed: &str,
    ) -> Result<(), Error> {
        let (actor, form) = match self {
            Self::CommandLine => (None, None),
            Self::Console { member, form } => (Some(member), Some(form.as_slice())),
        };
        let added = tx.execute(
            "INSERT INTO actions (id, done, actor, member, deed, form)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT DO NOTHING",
            &[&tx.next_number("actions")?, &tx.now(), &actor, &member, &deed, &form],
        )?;
        if added == 1 { Ok(()) } else { Err(Error::Repeated) }
    }

    pub fn add_member(
        &self,
        tx: &Transaction<'_>,
        id: &str,
        addresses: &[String],
        atp_hash: &AtpHash,
        is_secretariat: bool,
    ) -> Result<Member, Error> {
        let deed = if is_secretariat { "added it to the secretariat" } else { "added it" };
        self.record(tx, Some(id), deed)?;
        members::add(tx, id, addresses, atp_hash)?;
        members::change(tx, id, Changes { is_secretariat: Some(is_secretariat), ..<_>::default() })
    }

    pub fn change(
        &self,
        tx: &Transaction<'_>,
        id: &str,
        changes: Changes,
    ) -> Result<Member, Error> {
        let (old, new) = (members::get(tx, id)?, members::change(tx, id, changes)?);
        let differences =
            settings(&new).into_iter().zip(settings(&old)).filter(|(new, old)| new != old);
        let mut deeds: Vec<_> =
            differences.map(|((name, value), _)| format!("set {name} to {value}")).collect();
        deeds.extend((new.atp_hash != old.atp_hash).then(|| "replaced the ATP".into()));
        if !deeds.is_empty() {
            self.record(tx, Some(&new.id), &deeds.join("; "))?;
        }
        Ok(new)
    }

    /// Adds funds or takes them away, and returns the member as it is then.
    pub fn credit(
        &self,
        tx: &Transaction<'_>,
        id: &str,
        change: Money,
        reference: Option<&str>,
    ) -> Result<Member, Error> {
        if change == Money::ZERO {
            return Err(Error::ZeroAmount);
        }
        if reference.is_some_and(|text| text.chars().count() > ledger::LONGEST_REFERENCE) {
            return Err(Error::LongReference);
        }
        let (member, entry) = (members::get(tx, id)?, Entry::by_operator(change, reference));
        let reference = reference.map(|text| format!(" ({text})")).unwrap_or_default();
        let deed = format!("{}ed {}{reference}", entry.cause, change.max(-change));
        self.record(tx, Some(&member.id), &deed)?;
        Ok(Member { balance: ledger::post(tx, &member.id, entry)?.new_balance, ..member })
    }

    pub fn issue_otps(
        &self,
        tx: &Transaction<'_>,
        id: &str,
        count: usize,
        revokes: bool,
    ) -> Result<Vec<String>, Error> {
        let id = members::get(tx, id)?.id;
        if revokes {
            otp::revoke(tx, &id)?;
        }
        let rest = if revokes { " and cancelled the earlier ones" } else { "" };
        self.record(tx, Some(&id), &format!("made {count} one-time passwords{rest}"))?;
        otp::issue(tx, &id, count)
    }

    /// The secret of a link that sets the member's console password.
    pub fn invite(&self, tx: &Transaction<'_>, id: &str) -> Result<String, Error> {
        let member = members::get(tx, id)?;
        if member.is_disabled {
            return Err(Error::Disabled(member.id));
        }
        self.record(tx, Some(&member.id), "invited it to the console")?;
        Ok(sign_in::issue(tx, Purpose::Invitation, &member.id)?)
    }
}

fn settings(member: &Member) -> [(&'static str, String); 10] {
    let switch = |is_on| if is_on { "on" } else { "off" }.to_owned();
    let or_off = |value: Option<String>| value.unwrap_or_else(|| switch(false));
    [
        ("the state", if member.is_disabled { "disabled" } else { "active" }.into()),
        ("secretariat", switch(member.is_secretariat)),
        ("convenience mode", switch(member.convenience)),
        ("queue mail", switch(member.queue_mail)),
        ("the addresses", member.addresses.join(", ")),
        ("the credit limit", member.credit_limit.to_string()),
        ("the low balance", or_off(member.low_balance.map(|it| it.to_string()))),
        ("the networks", member.networks.to_string()),
        ("the rate limit", or_off(member.rate_limit.map(|it| it.to_string()))),
        ("the certificates", format!("[{}]", member.certificates.join(", "))),
    ]
}

macro_rules! actions_where {
    ($condition:literal) => {
        concat!(
            "SELECT id, done, actor, member, deed FROM actions WHERE ",
            $condition,
            " ORDER BY id DESC LIMIT ?2"
        )
    };
}

/// Those before the one numbered `before`, newest first, on one member or on all.
pub fn newest(
    tx: &Transaction<'_>,
    member: Option<&str>,
    before: i64,
    limit: usize,
) -> store::Result<Vec<Action>> {
    let rows = match member {
        Some(id) => tx.all(actions_where!("member = ?3 AND id < ?1"), &[&before, &limit, &id])?,
        None => tx.all(actions_where!("id < ?1"), &[&before, &limit])?,
    };
    let action = |(id, done, actor, member, deed)| Action { id, done, actor, member, deed };
    Ok(rows.into_iter().map(action).collect())
}
