//! The outbox's queues, which take turns so that no member's mail waits behind another's.

use jiff::{SignedDuration, Timestamp};
use store::{Result, Transaction, clock};

/// The most mails that one turn takes from a queue.
const MAILS_PER_TURN: i64 = 100;

/// Which queues a mail sender would take.
#[derive(Clone)]
pub struct Wanted {
    pub count: usize,
    pub except: Vec<String>,
    /// After this long, whoever has taken a queue counts as dead.
    pub lease: SignedDuration,
    pub is_sandbox: bool,
}

/// Queues that one mail sender has to itself, and their due mail, oldest first.
#[derive(Clone)]
pub struct Turn {
    pub queues: Vec<String>,
    pub mails: Vec<Due>,
    taken_at: Timestamp,
}

/// A mail that has yet to be read.
#[derive(Clone, Copy)]
pub struct Due {
    pub id: i64,
    pub bytes: usize,
}

impl Wanted {
    /// A sandbox's clock leaps, which would end the lease of a mail sender that is still at work.
    fn lease_time(&self, transaction: &Transaction<'_>) -> Timestamp {
        if self.is_sandbox {
            Timestamp::now()
        } else {
            transaction.now()
        }
    }
}

/// Makes a queue due, without costing it the place that it has.
pub fn wake(transaction: &Transaction<'_>, queue: &str) -> Result<()> {
    transaction.execute(
        "INSERT INTO outbox_queues (name, due_at) VALUES (?1, ?2)
         ON CONFLICT (name) DO UPDATE SET due_at = ?2 WHERE outbox_queues.due_at > ?2",
        &[&queue, &transaction.now()],
    )?;
    Ok(())
}

/// Returns the free queues that have waited longest. A lease from the future is void too, since the
/// clock may have been set back.
pub fn due(transaction: &Transaction<'_>, wanted: &Wanted) -> Result<Vec<String>> {
    let time = wanted.lease_time(transaction);
    let mut queues: Vec<String> = transaction.all(
        "SELECT name FROM outbox_queues
         WHERE due_at <= ?1 AND (taken_at IS NULL OR taken_at NOT BETWEEN ?2 AND ?3)
         ORDER BY due_at LIMIT ?4",
        &[
            &transaction.now(),
            &clock::after(time, -wanted.lease),
            &clock::after(time, wanted.lease),
            &(wanted.count + wanted.except.len()),
        ],
    )?;
    queues.retain(|queue| !wanted.except.contains(queue));
    queues.truncate(wanted.count);
    Ok(queues)
}

pub fn take(transaction: &Transaction<'_>, wanted: &Wanted) -> Result<Option<Turn>> {
    let queues = due(transaction, wanted)?;
    let taken_at = wanted.lease_time(transaction);
    let mut mails = Vec::new();
    for queue in &queues {
        let sql = "UPDATE outbox_queues SET taken_at = ?2 WHERE name = ?1";
        transaction.execute(sql, &[queue, &taken_at])?;
        transaction.each(
            "SELECT id, CAST(octet_length(mail) AS BIGINT) FROM outbox
             WHERE queue = ?1 AND due_at <= ?2 ORDER BY due_at, id LIMIT ?3",
            &[queue, &transaction.now(), &MAILS_PER_TURN],
            |(id, bytes)| mails.push(Due { id, bytes }),
        )?;
    }
    mails.sort_by_key(|mail| mail.id);
    Ok((!queues.is_empty()).then_some(Turn {
        queues,
        mails,
        taken_at,
    }))
}

/// Puts the turn's queues behind all that are due, and delays them by `rest`. A second call leaves
/// a later turn alone.
pub fn give_back(transaction: &Transaction<'_>, turn: &Turn, rest: SignedDuration) -> Result<()> {
    let earliest = clock::after(transaction.now(), rest);
    for queue in &turn.queues {
        let first: Option<Timestamp> = transaction.optional(
            "SELECT due_at FROM outbox WHERE queue = ?1 AND due_at IS NOT NULL
             ORDER BY due_at LIMIT 1",
            &[queue],
        )?;
        match first {
            Some(first) => transaction.execute(
                "UPDATE outbox_queues SET due_at = ?2, taken_at = NULLIF(taken_at, ?3)
                 WHERE name = ?1",
                &[queue, &first.max(earliest), &turn.taken_at],
            )?,
            None => transaction.execute("DELETE FROM outbox_queues WHERE name = ?1", &[queue])?,
        };
    }
    Ok(())
}
