//! Console passwords, sessions and links. An ATP travels in mail, so it opens none of these.

use common::password_hash::AtpHash;
use jiff::SignedDuration;
use sha2::{Digest, Sha256};
use store::clock::after;
use store::{Result, Transaction};

use super::{Member, members};

/// What a secret is good for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Session,
    /// An invitation sets the password, once.
    Invitation,
    /// A pass signs a member in without a password. Only the demo gives one out.
    Pass,
}

impl Purpose {
    /// Returns the purpose's stored name, how long its secrets last, and how many a member can
    /// have.
    fn terms(self) -> (&'static str, SignedDuration, usize) {
        match self {
            Self::Session => ("session", SignedDuration::from_hours(12), 50),
            Self::Invitation => ("invitation", SignedDuration::from_hours(72), 1),
            Self::Pass => ("pass", SignedDuration::from_hours(72), 1),
        }
    }
}

pub fn new_secret() -> String {
    hex::encode(rand::random::<[u8; 32]>())
}

/// Returns a new secret. The member's oldest secret makes way if need be, which bounds the table.
pub fn issue(tx: &Transaction<'_>, purpose: Purpose, member: &str) -> Result<String> {
    let (purpose, life, most) = purpose.terms();
    let secret = new_secret();
    tx.execute(
        "DELETE FROM console_tokens WHERE member = ?1 AND purpose = ?2 AND digest NOT IN
             (SELECT digest FROM console_tokens WHERE member = ?1 AND purpose = ?2
              ORDER BY expires DESC LIMIT ?3)",
        &[&member, &purpose, &(most - 1)],
    )?;
    tx.execute(
        "INSERT INTO console_tokens (digest, purpose, member, expires) VALUES (?1, ?2, ?3, ?4)",
        &[&digest(&secret), &purpose, &member, &after(tx.now(), life)],
    )?;
    Ok(secret)
}

/// Returns the member whom this secret lets in.
pub fn holder(tx: &Transaction<'_>, purpose: Purpose, secret: &str) -> Result<Option<Member>> {
    let id: Option<String> = tx.optional(
        "SELECT member FROM console_tokens WHERE digest = ?1 AND purpose = ?2 AND expires > ?3",
        &[&digest(secret), &purpose.terms().0, &tx.now()],
    )?;
    let Some(id) = id else {
        return Ok(None);
    };
    Ok(members::find(tx, &id)?.filter(|member| !member.is_disabled))
}

pub fn revoke(tx: &Transaction<'_>, secret: &str) -> Result<()> {
    tx.execute(
        "DELETE FROM console_tokens WHERE digest = ?1",
        &[&digest(secret)],
    )?;
    Ok(())
}

pub(super) fn revoke_all(tx: &Transaction<'_>, member: &str) -> Result<()> {
    tx.execute("DELETE FROM console_tokens WHERE member = ?1", &[&member])?;
    Ok(())
}

pub fn password(tx: &Transaction<'_>, member: &str) -> Result<Option<AtpHash>> {
    tx.optional(
        "SELECT hash FROM console_passwords WHERE member = ?1",
        &[&member],
    )
}

/// Ends all the member's sessions and links, and returns the secret of a new session.
pub fn set_password(tx: &Transaction<'_>, member: &str, hash: &AtpHash) -> Result<String> {
    tx.execute(
        "INSERT INTO console_passwords (member, hash) VALUES (?1, ?2)
         ON CONFLICT (member) DO UPDATE SET hash = ?2",
        &[&member, hash],
    )?;
    revoke_all(tx, member)?;
    issue(tx, Purpose::Session, member)
}

fn digest(secret: &str) -> Vec<u8> {
    Sha256::digest(secret).to_vec()
}
