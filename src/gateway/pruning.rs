//! Removes what is finished and old. The ledger and the objects' history stay for ever.

use common::config::positive::count;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;
use serde::Deserialize;
use store::scheduler::Job;
use store::{Result, Store, Transaction, clock};

use crate::{command_log, commands};

/// The limit for each table, which bounds how long commands wait for the store's writer.
const ROWS_PER_COMMIT: usize = 100;
const BETWEEN_SWEEPS: SignedDuration = SignedDuration::from_mins(1);

/// Each statement deletes at most `?2` rows from before `?1`, which it finds by an index.
const DELETIONS: [&str; 7] = [
    "DELETE FROM alerts WHERE id IN
         (SELECT id FROM alerts WHERE raised < ?1 ORDER BY raised LIMIT ?2)",
    "DELETE FROM received_mails WHERE digest IN
         (SELECT digest FROM received_mails WHERE received < ?1 ORDER BY received LIMIT ?2)",
    "DELETE FROM inbox WHERE id IN
         (SELECT id FROM inbox WHERE state = 'done' AND received < ?1 ORDER BY received LIMIT ?2)",
    "DELETE FROM outbox WHERE id IN
         (SELECT id FROM outbox WHERE due_at IS NULL AND created_at < ?1 ORDER BY created_at LIMIT ?2)",
    "DELETE FROM applications WHERE number IN
         (SELECT number FROM applications WHERE ended < ?1 ORDER BY ended LIMIT ?2)",
    "DELETE FROM bidders WHERE (name, application) IN
         (SELECT name, application FROM bidders WHERE standing IN ('won', 'lost') AND closes < ?1
          ORDER BY closes LIMIT ?2)",
    // A member's last message stays, as the next one's number follows from it.
    "DELETE FROM messages WHERE (member, number) IN
         (SELECT member, number FROM messages AS aged WHERE is_read = 1 AND created < ?1
              AND number < (SELECT MAX(number) FROM messages WHERE member = aged.member)
          ORDER BY created LIMIT ?2)",
];

/// The `[retention]` table of the configuration.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Retention {
    #[serde(deserialize_with = "count")]
    days: usize,
}

impl Default for Retention {
    fn default() -> Self {
        Self { days: 90 }
    }
}

pub struct Pruner {
    store: Store,
    retention: SignedDuration,
    sweep: Mutex<Sweep>,
}

#[derive(Clone, Copy, Default)]
struct Sweep {
    begins: Timestamp,
    /// The commands up to this one have been looked at.
    last_command: i64,
}

impl Pruner {
    pub fn new(store: Store, Retention { days }: Retention) -> Self {
        let retention = SignedDuration::from_hours(24 * days as i64);
        Self {
            store,
            retention,
            sweep: Mutex::default(),
        }
    }

    async fn prune_batch(&self) -> Result<bool> {
        let sweep = *self.sweep.lock();
        let retention = self.retention;
        if self.store.clock().now() < sweep.begins {
            return Ok(false);
        }
        let pruning = self.store.write_unflushed(move |tx| {
            let cutoff = clock::after(tx.now(), -retention);
            let last_command = prune_commands(tx, sweep.last_command, cutoff)?;
            let mut has_worked = last_command != sweep.last_command;
            for sql in DELETIONS {
                has_worked |= tx.execute(sql, &[&cutoff, &ROWS_PER_COMMIT])? > 0;
            }
            let next = if has_worked {
                Sweep {
                    last_command,
                    ..sweep
                }
            } else {
                Sweep {
                    begins: clock::after(tx.now(), BETWEEN_SWEEPS),
                    last_command: 0,
                }
            };
            Ok::<_, store::Error>((has_worked, next))
        });
        let (has_worked, next) = pruning.await?;
        *self.sweep.lock() = next;
        Ok(has_worked)
    }
}

/// Prunes a batch, and returns the last command that it looked at. Ids grow with time, so the old
/// commands come first. A command that was pending for long is passed over until its response is
/// old too.
fn prune_commands(tx: &Transaction<'_>, after: i64, cutoff: Timestamp) -> Result<i64> {
    let sql = "SELECT id, submitted, completed FROM commands WHERE id > ?1 ORDER BY id LIMIT ?2";
    let batch: Vec<(i64, Timestamp, Timestamp)> = tx.all(sql, &[&after, &ROWS_PER_COMMIT])?;
    let mut last = after;
    for (id, _, completed) in batch
        .into_iter()
        .filter(|(_, submitted, _)| *submitted < cutoff)
    {
        if completed < cutoff {
            command_log::forget(tx, id, commands::changes)?;
        }
        last = id;
    }
    Ok(last)
}

impl Job for Pruner {
    fn name(&self) -> &'static str {
        "pruning"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        self.prune_batch().boxed()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TABLES: [&str; 4] = [
        "SELECT id FROM commands ORDER BY id",
        "SELECT id FROM inbox ORDER BY id",
        "SELECT id FROM outbox ORDER BY id",
        "SELECT number FROM messages ORDER BY number",
    ];

    /// All rows are from 1970, but the first 250 commands have only just been answered.
    fn fill(tx: &Transaction<'_>) -> Result<()> {
        for id in 1..=500_i64 {
            tx.execute(
                "INSERT INTO commands (id, member, submitted, completed, request, response)
                 VALUES (?1, 'M-1', 0, ?2, '', '')",
                &[
                    &id,
                    &if id <= 250 {
                        tx.now()
                    } else {
                        Timestamp::UNIX_EPOCH
                    },
                ],
            )?;
        }
        for (id, state) in (1_i64..).zip(["done", "pending", "unknown"]) {
            let sql = "INSERT INTO inbox VALUES (?1, '', ?2, 0, ?3, '', '', '')";
            tx.execute(sql, &[&id, &state.as_bytes(), &state])?;
        }
        let sql = "INSERT INTO outbox VALUES
                   (1, '', '', 0, NULL, 1, '', ''), (2, '', '', 0, 0, 1, '', '')";
        tx.execute(sql, &[])?;
        let sql = "INSERT INTO messages VALUES
                   ('M-1', 1, 0, 1, ''), ('M-1', 2, 0, 0, ''), ('M-1', 3, 0, 1, '')";
        tx.execute(sql, &[])?;
        Ok(())
    }

    #[tokio::test]
    async fn only_what_is_both_finished_and_old_goes() {
        let (store, _folder) = Store::temporary().await.unwrap();
        store.write(fill).await.unwrap();

        let pruner = Pruner::new(store.clone(), Retention::default());
        while pruner.run_due().await.unwrap() {}

        let left = store.read(|tx| TABLES.iter().map(|sql| tx.all(sql, &[])).collect());
        let left: Result<Vec<Vec<i64>>> = left.await;
        assert_eq!(
            left.unwrap(),
            [(1..=250).collect(), vec![2, 3], vec![2], vec![2, 3]]
        );
    }
}
