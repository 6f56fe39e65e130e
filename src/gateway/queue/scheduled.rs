//! Queues the gateway's own commands when they fall due.

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::Timestamp;
use registrar::backend::Registries;
use registrar::scheduled_commands::{cancel, read};
use store::scheduler::Job;
use store::{Error, Result, Store, Transaction};

use super::enqueue_internal;

const PER_ROUND: usize = 64;

pub struct ScheduledCommands {
    pub store: Store,
    pub registries: Registries,
}

fn due(tx: &Transaction<'_>) -> Result<Vec<(String, String)>> {
    let sql = "SELECT key, request FROM appointments WHERE due <= ?1 ORDER BY due LIMIT ?2";
    tx.all(sql, &[&tx.now(), &PER_ROUND])
}

impl Job for ScheduledCommands {
    fn name(&self) -> &'static str {
        "appointments"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        let registries = self.registries.clone();
        let enqueue_due = move |tx: &Transaction<'_>| {
            for (key, request) in due(tx)? {
                cancel(tx, &key)?;
                enqueue_internal(tx, &registries, &read(&request)?)?;
            }
            Ok(true)
        };
        async {
            if self.store.read(due).await?.is_empty() {
                return Ok(false);
            }
            self.store.write_unflushed::<_, Error, _>(enqueue_due).await
        }
        .boxed()
    }

    fn next_due(&self) -> BoxFuture<'_, Result<Option<Timestamp>>> {
        self.store
            .read(|tx| tx.one("SELECT MIN(due) FROM appointments", &[]))
            .boxed()
    }
}
