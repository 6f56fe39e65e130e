//! Notices that the clock was set back, and moves each pause back with it.
//!
//! A pause is stored as the instant at which it ends, so it would otherwise grow by as much. Dates
//! in the calendar, such as a domain's expiry, stay as they are.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::{SignedDuration, Timestamp};
use store::scheduler::Job;
use store::{Result, Store, Transaction, lease};

/// How often the time is noted, and so the most by which a pause can still grow.
const NOTE_INTERVAL: SignedDuration = SignedDuration::from_secs(5);
/// Nodes measure the database's clock with some error.
const TOLERANCE: SignedDuration = SignedDuration::from_secs(2);

/// Each statement brings pauses forward by `?1` milliseconds.
const PAUSES: &[&str] = &[
    "UPDATE queue SET due = due - ?1 WHERE due IS NOT NULL",
    "UPDATE outbox SET due_at = due_at - ?1 WHERE due_at IS NOT NULL",
    "UPDATE outbox_queues SET due_at = due_at - ?1",
    "UPDATE applications SET due = due - ?1 WHERE ended IS NULL",
    "UPDATE zones SET due = due - ?1 WHERE due IS NOT NULL",
    "UPDATE verdicts SET due = due - ?1",
    "UPDATE objects SET due = due - ?1 WHERE due IS NOT NULL",
    "UPDATE reconciliations SET due = due - ?1",
    "UPDATE members SET otps_suspended_until = otps_suspended_until - ?1
     WHERE otps_suspended_until IS NOT NULL",
];

pub struct ClockWatch(pub Store);

enum Reading {
    Unremarkable,
    WorthNoting,
    SetBack(SignedDuration),
}

fn read(tx: &Transaction<'_>) -> Result<Reading> {
    let last_seen: Option<Timestamp> = tx.one("SELECT MAX(last_seen) FROM clock", &[])?;
    Ok(
        match last_seen.map(|last_seen| tx.now().duration_since(last_seen)) {
            Some(passed) if passed < -TOLERANCE => Reading::SetBack(-passed),
            Some(passed) if passed < NOTE_INTERVAL => Reading::Unremarkable,
            _ => Reading::WorthNoting,
        },
    )
}

/// The time is read again here, so that only one of several nodes moves the pauses.
fn note(tx: &Transaction<'_>, is_store_shared: bool) -> Result<()> {
    if let Reading::SetBack(distance) = read(tx)? {
        let seconds = distance.as_secs();
        tracing::warn!(
            seconds,
            "the clock was set back, and retries are moved back with it"
        );
        let milliseconds = i64::try_from(distance.as_millis()).unwrap_or_default();
        for sql in PAUSES {
            tx.execute(sql, &[&milliseconds])?;
        }
        if is_store_shared {
            lease::cut_to_one_term(tx)?;
        }
    }
    tx.execute("UPDATE clock SET last_seen = ?1", &[&tx.now()])?;
    Ok(())
}

impl Job for ClockWatch {
    fn name(&self) -> &'static str {
        "clock"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        async {
            if !matches!(self.0.read(read).await?, Reading::Unremarkable) {
                let is_shared = self.0.is_shared();
                self.0
                    .write_unflushed(move |tx| note(tx, is_shared))
                    .await?;
            }
            Ok(false)
        }
        .boxed()
    }
}
