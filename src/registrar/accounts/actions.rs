//! What people do to accounts, in the console or on the command line. Each is recorded.

use common::actions::Actor;
use common::money::Money;
use common::password_hash::AtpHash;
use store::Transaction;

use super::ledger::{self, Entry};
use super::members::{self, Changes};
use super::sign_in::{self, Purpose};
use super::{Error, Member, otp};

pub fn add_member(
    actor: &Actor,
    tx: &Transaction<'_>,
    id: &str,
    addresses: &[String],
    atp_hash: &AtpHash,
    is_secretariat: bool,
) -> Result<Member, Error> {
    let deed = if is_secretariat {
        "added it to the secretariat"
    } else {
        "added it"
    };
    actor.record(tx, Some(id), deed)?;
    members::add(tx, id, addresses, atp_hash)?;
    members::change(
        tx,
        id,
        Changes {
            is_secretariat: Some(is_secretariat),
            ..Changes::default()
        },
    )
}

pub fn change(
    actor: &Actor,
    tx: &Transaction<'_>,
    id: &str,
    changes: Changes,
) -> Result<Member, Error> {
    let old = members::get(tx, id)?;
    let new = members::change(tx, id, changes)?;
    let differences = settings(&new)
        .into_iter()
        .zip(settings(&old))
        .filter(|(new, old)| new != old);
    let mut deeds: Vec<_> = differences
        .map(|((name, value), _)| format!("set {name} to {value}"))
        .collect();
    if new.atp_hash != old.atp_hash {
        deeds.push("replaced the ATP".into());
    }
    if !deeds.is_empty() {
        actor.record(tx, Some(&new.id), &deeds.join("; "))?;
    }
    Ok(new)
}

/// Adds funds or takes them away, and returns the member as it is then.
pub fn credit(
    actor: &Actor,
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
    let member = members::get(tx, id)?;
    let entry = Entry::by_operator(change, reference);
    let reference = reference
        .map(|text| format!(" ({text})"))
        .unwrap_or_default();
    let deed = format!("{}ed {}{reference}", entry.cause, change.max(-change));
    actor.record(tx, Some(&member.id), &deed)?;
    Ok(Member {
        balance: ledger::post(tx, &member.id, entry)?.new_balance,
        ..member
    })
}

pub fn issue_otps(
    actor: &Actor,
    tx: &Transaction<'_>,
    id: &str,
    count: usize,
    revokes: bool,
) -> Result<Vec<String>, Error> {
    let id = members::get(tx, id)?.id;
    if revokes {
        otp::revoke(tx, &id)?;
    }
    let rest = if revokes {
        " and cancelled the earlier ones"
    } else {
        ""
    };
    actor.record(
        tx,
        Some(&id),
        &format!("made {count} one-time passwords{rest}"),
    )?;
    otp::issue(tx, &id, count)
}

/// Returns the secret of a new link that sets the member's console password.
pub fn invite(actor: &Actor, tx: &Transaction<'_>, id: &str) -> Result<String, Error> {
    let member = members::get(tx, id)?;
    if member.is_disabled {
        return Err(Error::Disabled(member.id));
    }
    actor.record(tx, Some(&member.id), "invited it to the console")?;
    Ok(sign_in::issue(tx, Purpose::Invitation, &member.id)?)
}

fn settings(member: &Member) -> [(&'static str, String); 10] {
    let switch = |is_on| if is_on { "on" } else { "off" }.to_owned();
    let or_off = |value: Option<String>| value.unwrap_or_else(|| switch(false));
    [
        (
            "the state",
            if member.is_disabled {
                "disabled"
            } else {
                "active"
            }
            .into(),
        ),
        ("secretariat", switch(member.is_secretariat)),
        ("convenience mode", switch(member.convenience)),
        ("queue mail", switch(member.queue_mail)),
        ("the addresses", member.addresses.join(", ")),
        ("the credit limit", member.credit_limit.to_string()),
        (
            "the low balance",
            or_off(member.low_balance.map(|balance| balance.to_string())),
        ),
        ("the networks", member.networks.to_string()),
        (
            "the rate limit",
            or_off(member.rate_limit.map(|limit| limit.to_string())),
        ),
        (
            "the certificates",
            format!("[{}]", member.certificates.join(", ")),
        ),
    ]
}
