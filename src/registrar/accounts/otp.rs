//! One-time passwords: three letters and three digits, kept only as keyed hashes.

use store::Transaction;

use super::{Digest, Error, Key, Member, Throttling, keyed_digest, members, otp_cap};

/// Each unspent password is one more that a stranger could guess.
pub(super) const MOST_UNSPENT: usize = 1000;

/// A password that was unspent when it was checked.
#[derive(Clone)]
pub struct OneTimePassword {
    member: String,
    digest: Digest,
    /// The member is warned when this many passwords are left.
    low_mark: usize,
}

impl OneTimePassword {
    /// Spends the password for good. Only the first caller gets `true`.
    pub fn spend(&self, tx: &Transaction<'_>) -> store::Result<bool> {
        let changed = tx.execute(
            "UPDATE one_time_passwords SET spent = 1
             WHERE member = ?1 AND digest = ?2 AND spent = 0",
            &[&self.member, &self.digest.as_slice()],
        )?;
        if changed == 1 && count_unspent(tx, &self.member)? == self.low_mark {
            self.warn_of_low_list(tx)?;
        }
        Ok(changed == 1)
    }

    fn warn_of_low_list(&self, tx: &Transaction<'_>) -> store::Result<()> {
        let Self {
            member: id,
            low_mark,
            ..
        } = self;
        let Some(member) = members::find(tx, id)? else {
            return Ok(());
        };
        let body = format!(
            "One-time passwords left for {id}: {low_mark}.\n\
             Please ask the gateway's operator for a new list.\n"
        );
        members::mail(
            tx,
            &member,
            format!("One-time passwords of {id} are running low"),
            body,
        )
    }
}

/// Looks a password up and counts a failure in one transaction, so that no number of guesses at
/// once gets past the cap.
pub(super) fn guess(
    tx: &Transaction<'_>,
    member: Option<&Member>,
    otp: &str,
    settings: &Throttling,
) -> store::Result<Option<OneTimePassword>> {
    let id = member.map_or("", |member| &member.id);
    let unspent = find_unspent(tx, id, otp, settings)?;
    if otp_cap::is_suspended(tx, id)? {
        return Ok(None);
    }
    if let (None, Some(member)) = (&unspent, member) {
        otp_cap::count_failure(tx, member, settings)?;
    }
    Ok(unspent)
}

/// Finds an unspent password. The lookup compares keyed digests, so its timing says nothing about
/// any password. An unknown member takes the same steps.
pub(super) fn find_unspent(
    tx: &Transaction<'_>,
    member: &str,
    otp: &str,
    settings: &Throttling,
) -> store::Result<Option<OneTimePassword>> {
    let digest = keyed_digest(
        &key(tx, member)?.unwrap_or([0; _]),
        &otp.to_ascii_lowercase(),
    );
    let is_unspent = tx.exists(
        "SELECT 1 FROM one_time_passwords WHERE member = ?1 AND digest = ?2 AND spent = 0",
        &[&member, &digest.as_slice()],
    )?;
    Ok(is_unspent.then(|| OneTimePassword {
        member: member.to_owned(),
        digest,
        low_mark: settings.low_otps,
    }))
}

/// Makes a list of `count` passwords. Earlier lists stay valid, and a suspension ends.
pub fn issue(tx: &Transaction<'_>, member: &str, count: usize) -> Result<Vec<String>, Error> {
    let key = key(tx, member)?.ok_or_else(|| Error::UnknownMember(member.to_owned()))?;
    if count.saturating_add(count_unspent(tx, member)?) > MOST_UNSPENT {
        return Err(Error::TooManyOtps);
    }
    otp_cap::reset(tx, member)?;
    let mut list = Vec::with_capacity(count);
    while list.len() < count {
        let otp = generate();
        let added = tx.execute(
            "INSERT INTO one_time_passwords (member, digest) VALUES (?1, ?2)
             ON CONFLICT DO NOTHING",
            &[&member, &keyed_digest(&key, &otp).as_slice()],
        )?;
        if added == 1 {
            list.push(otp);
        }
    }
    Ok(list)
}

/// Cancels what is left of all the member's lists.
pub fn revoke(tx: &Transaction<'_>, member: &str) -> store::Result<()> {
    let sql = "UPDATE one_time_passwords SET spent = 1 WHERE member = ?1 AND spent = 0";
    tx.execute(sql, &[&member])?;
    Ok(())
}

pub fn count_unspent(tx: &Transaction<'_>, member: &str) -> store::Result<usize> {
    tx.one(
        "SELECT COUNT(*) FROM one_time_passwords WHERE member = ?1 AND spent = 0",
        &[&member],
    )
}

fn key(tx: &Transaction<'_>, member: &str) -> store::Result<Option<Key>> {
    let bytes = tx.optional::<Vec<u8>>("SELECT otp_key FROM members WHERE id = ?1", &[&member])?;
    let damaged = |_| store::Error::Unexpected(format!("the OTP key of {member} is damaged"));
    bytes.map(Key::try_from).transpose().map_err(damaged)
}

fn generate() -> String {
    let letters: String = (0..3).map(|_| rand::random_range('a'..='z')).collect();
    format!("{letters}{:03}", rand::random_range(0..1000))
}
