//! Mail waiting to be sent, stored in the same commit as whatever it reports.

pub(super) mod queues;

use jiff::{SignedDuration, Timestamp};
use serde::Deserialize;
use store::{Json, Result, Transaction, clock};

use super::Mail;

const FIRST_RETRY: SignedDuration = SignedDuration::from_secs(1);
const LONGEST_RETRY: SignedDuration = SignedDuration::from_mins(15);
/// RFC 5321 section 4.5.4.1 asks for four to five days.
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(5 * 24);

/// A mail with all that its message is made of.
pub(super) struct Parcel {
    pub token: String,
    pub mail: Mail,
    pub created_at: Timestamp,
}

/// A mail that waits, or failed for good.
pub struct Unsent {
    pub id: i64,
    pub mail: Heading,
    pub created_at: Timestamp,
    /// The time of the next attempt, or `None` once the mail has failed for good.
    pub due_at: Option<Timestamp>,
    pub attempts: i64,
    pub failure: Option<String>,
}

/// A [`Mail`] without its body, which may be megabytes long.
#[derive(Deserialize)]
pub struct Heading {
    pub to: String,
    pub subject: String,
}

/// Why an attempt failed.
pub(super) enum Failure {
    Temporary(String),
    Permanent(String),
}

/// Queues a mail, which is sent only if the transaction commits. It waits with the other mail of
/// the member that has its address or, failing that, with the other mail to that address.
pub fn enqueue(transaction: &Transaction<'_>, mail: &Mail) -> Result<()> {
    // The two engines share no other search for a text that is not a pattern.
    let member: Option<String> = transaction.one(
        "SELECT MIN(id) FROM members WHERE replace(addresses, ?1, '') <> addresses",
        &[&Json(&mail.to)],
    )?;
    enqueue_for(
        transaction,
        &member.unwrap_or_else(|| mail.to.to_lowercase()),
        mail,
    )
}

/// Works like [`enqueue`], but the mail waits in this member's queue, whoever gets it.
pub fn enqueue_for(transaction: &Transaction<'_>, member: &str, mail: &Mail) -> Result<()> {
    let id = transaction.next_number("outbox")?;
    let token = hex::encode(rand::random::<[u8; 16]>());
    transaction.execute(
        "INSERT INTO outbox (id, token, mail, created_at, due_at, attempts, queue)
         VALUES (?1, ?2, ?3, ?4, ?4, 0, ?5)",
        &[&id, &token, &Json(mail), &transaction.now(), &member],
    )?;
    queues::wake(transaction, member)
}

/// Returns the mails that failed for good, then those that wait, each oldest first.
pub fn unsent(transaction: &Transaction<'_>, count: i64) -> Result<Vec<Unsent>> {
    // Sorting whole rows would hold all their bodies at once.
    let sql = "SELECT id FROM outbox ORDER BY due_at IS NOT NULL, id LIMIT ?1";
    let ids: Vec<i64> = transaction.all(sql, &[&count])?;
    let read = |id| {
        let (Json(mail), created_at, due_at, attempts, failure) = transaction.one(
            "SELECT mail, created_at, due_at, attempts, failure FROM outbox WHERE id = ?1",
            &[&id],
        )?;
        Ok(Unsent {
            id,
            mail,
            created_at,
            due_at,
            attempts,
            failure,
        })
    };
    ids.into_iter().map(read).collect()
}

/// Counts how many mails wait, and how many failed for good.
pub fn count_unsent(transaction: &Transaction<'_>) -> Result<(i64, i64)> {
    let sql = "SELECT (SELECT COUNT(*) FROM outbox WHERE due_at IS NOT NULL),
                      (SELECT COUNT(*) FROM outbox WHERE due_at IS NULL)";
    transaction.one(sql, &[])
}

/// Returns the ids of the mails that failed for good.
pub fn failed(transaction: &Transaction<'_>) -> Result<Vec<i64>> {
    transaction.all("SELECT id FROM outbox WHERE due_at IS NULL", &[])
}

/// Queues failed mails as if they were new, and counts them. A mail that waits is left alone, as a
/// mail sender may be sending it.
pub fn retry(transaction: &Transaction<'_>, ids: &[i64]) -> Result<u64> {
    let sql = "UPDATE outbox SET created_at = ?2, due_at = ?2, attempts = 0
               WHERE id = ?1 AND due_at IS NULL RETURNING queue";
    let mut count = 0;
    for id in ids {
        if let Some(queue) = transaction.optional::<String>(sql, &[id, &transaction.now()])? {
            queues::wake(transaction, &queue)?;
            count += 1;
        }
    }
    Ok(count)
}

pub(super) fn parcel(transaction: &Transaction<'_>, id: i64) -> Result<Parcel> {
    let (token, Json(mail), created_at) = transaction.one(
        "SELECT token, mail, created_at FROM outbox WHERE id = ?1",
        &[&id],
    )?;
    Ok(Parcel {
        token,
        mail,
        created_at,
    })
}

/// Keeps a mail that is on its way from other mail senders. Any of them retries it after `lease`,
/// in case its sender has died.
pub(super) fn hold(transaction: &Transaction<'_>, id: i64, lease: SignedDuration) -> Result<()> {
    let sql = "UPDATE outbox SET due_at = ?2 WHERE id = ?1 AND due_at IS NOT NULL";
    transaction.execute(sql, &[&id, &clock::after(transaction.now(), lease)])?;
    Ok(())
}

pub(super) fn record_sent(transaction: &Transaction<'_>, id: i64) -> Result<()> {
    transaction.execute("DELETE FROM outbox WHERE id = ?1", &[&id])?;
    Ok(())
}

/// Keeps the reason, and sets the time of the next attempt if there is to be one.
pub(super) fn record_failure(
    transaction: &Transaction<'_>,
    id: i64,
    failure: &Failure,
) -> Result<()> {
    let sql = "SELECT mail, created_at, attempts + 1 FROM outbox WHERE id = ?1";
    let Some((Json(Heading { to, .. }), created_at, attempts)) =
        transaction.optional(sql, &[&id])?
    else {
        return Ok(());
    };
    let now = transaction.now();
    let (Failure::Temporary(reason) | Failure::Permanent(reason)) = failure;
    let retry =
        matches!(failure, Failure::Temporary(_)) && now < clock::after(created_at, GIVE_UP_AFTER);
    let due_at = retry.then(|| clock::after(now, back_off(attempts)));
    transaction.execute(
        "UPDATE outbox SET due_at = ?2, attempts = ?3, failure = ?4 WHERE id = ?1",
        &[&id, &due_at, &attempts, reason],
    )?;
    if retry {
        tracing::warn!(mail = id, ?to, ?reason, "a mail is delayed");
    } else {
        tracing::error!(mail = id, ?to, ?reason, "a mail failed for good");
    }
    Ok(())
}

fn back_off(attempts: u32) -> SignedDuration {
    let factor = 2_i32.saturating_pow(attempts.saturating_sub(1));
    FIRST_RETRY.saturating_mul(factor).min(LONGEST_RETRY)
}
