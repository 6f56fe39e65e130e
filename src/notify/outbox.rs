//! Mail waiting to be sent, stored in the same commit as whatever it reports.

use jiff::{SignedDuration, Timestamp};

use super::Mail;
use crate::clock;
use crate::store::{Json, Result, Transaction};

const FIRST_RETRY: SignedDuration = SignedDuration::from_secs(1);
const LONGEST_RETRY: SignedDuration = SignedDuration::from_mins(15);
/// RFC 5321 section 4.5.4.1 asks for four to five days.
const GIVE_UP_AFTER: SignedDuration = SignedDuration::from_hours(5 * 24);

/// A mail that one courier has claimed.
pub(super) struct Parcel {
    pub id: i64,
    pub token: String,
    pub mail: Mail,
    pub created_at: Timestamp,
    /// This attempt included.
    pub attempts: u32,
}

/// A mail that waits, or failed for good.
pub struct Unsent {
    pub id: i64,
    pub mail: Mail,
    pub created_at: Timestamp,
    /// Absent once it has failed for good.
    pub due_at: Option<Timestamp>,
    pub attempts: i64,
    pub failure: Option<String>,
}

/// Why an attempt failed.
pub(super) enum Failure {
    Temporary(String),
    Permanent(String),
}

/// Queues a mail, which is sent only if the transaction commits.
pub fn enqueue(transaction: &Transaction<'_>, mail: &Mail) -> Result<()> {
    let id = transaction.next_number("outbox")?;
    let token = hex::encode(rand::random::<[u8; 16]>());
    transaction.execute(
        "INSERT INTO outbox (id, token, mail, created_at, due_at, attempts)
         VALUES (?1, ?2, ?3, ?4, ?4, 0)",
        &[&id, &token, &Json(mail), &transaction.now()],
    )?;
    Ok(())
}

/// Those that failed for good, then those that wait, each oldest first.
pub fn unsent(transaction: &Transaction<'_>, count: i64) -> Result<Vec<Unsent>> {
    let rows = transaction.all(
        "SELECT id, mail, created_at, due_at, attempts, failure FROM outbox
         ORDER BY due_at IS NOT NULL, id LIMIT ?1",
        &[&count],
    )?;
    let unsent = |(id, Json(mail), created_at, due_at, attempts, failure)| Unsent {
        id,
        mail,
        created_at,
        due_at,
        attempts,
        failure,
    };
    Ok(rows.into_iter().map(unsent).collect())
}

/// How many mails wait, and how many failed for good.
pub fn count_unsent(transaction: &Transaction<'_>) -> Result<(i64, i64)> {
    let sql = "SELECT (SELECT COUNT(*) FROM outbox WHERE due_at IS NOT NULL),
                      (SELECT COUNT(*) FROM outbox WHERE due_at IS NULL)";
    transaction.one(sql, &[])
}

/// The ids of the mails that failed for good.
pub fn failed(transaction: &Transaction<'_>) -> Result<Vec<i64>> {
    transaction.all("SELECT id FROM outbox WHERE due_at IS NULL", &[])
}

/// Queues failed mails as if they were new, and counts them. One that waits is left alone, as a
/// courier may be sending it.
pub fn retry(transaction: &Transaction<'_>, ids: &[i64]) -> Result<u64> {
    let sql = "UPDATE outbox SET created_at = ?2, due_at = ?2, attempts = 0
               WHERE id = ?1 AND due_at IS NULL";
    ids.iter().map(|id| transaction.execute(sql, &[id, &transaction.now()])).sum()
}

pub(super) fn first_due(transaction: &Transaction<'_>) -> Result<Option<i64>> {
    transaction.optional(
        "SELECT id FROM outbox WHERE due_at <= ?1 ORDER BY due_at, id LIMIT 1",
        &[&transaction.now()],
    )
}

/// Takes the first due mail by moving its due time: no other node sees it during `lease`, and any
/// node retries it afterwards if this one dies.
pub(super) fn claim(
    transaction: &Transaction<'_>,
    lease: SignedDuration,
) -> Result<Option<Parcel>> {
    let Some(id) = first_due(transaction)? else { return Ok(None) };
    let (token, Json(mail), created_at, attempts) = transaction.one(
        "UPDATE outbox SET due_at = ?2, attempts = attempts + 1 WHERE id = ?1
         RETURNING token, mail, created_at, attempts",
        &[&id, &clock::after(transaction.now(), lease)],
    )?;
    Ok(Some(Parcel { id, token, mail, created_at, attempts }))
}

pub(super) fn record_sent(transaction: &Transaction<'_>, parcel: &Parcel) -> Result<()> {
    transaction.execute("DELETE FROM outbox WHERE id = ?1", &[&parcel.id]).map(drop)
}

/// Keeps the reason, and sets the time of the next attempt if there is to be one.
pub(super) fn record_failure(
    transaction: &Transaction<'_>,
    parcel: &Parcel,
    failure: &Failure,
) -> Result<()> {
    let now = transaction.now();
    let (Failure::Temporary(reason) | Failure::Permanent(reason)) = failure;
    let retry = matches!(failure, Failure::Temporary(_))
        && now < clock::after(parcel.created_at, GIVE_UP_AFTER);
    let due_at = retry.then(|| clock::after(now, back_off(parcel.attempts)));
    transaction.execute(
        "UPDATE outbox SET due_at = ?2, failure = ?3 WHERE id = ?1",
        &[&parcel.id, &due_at, reason],
    )?;
    if retry {
        tracing::warn!(mail = parcel.id, to = ?parcel.mail.to, ?reason, "a mail is delayed");
    } else {
        tracing::error!(mail = parcel.id, to = ?parcel.mail.to, ?reason, "a mail failed for good");
    }
    Ok(())
}

fn back_off(attempts: u32) -> SignedDuration {
    let factor = 2_i32.saturating_pow(attempts.saturating_sub(1));
    FIRST_RETRY.saturating_mul(factor).min(LONGEST_RETRY)
}
