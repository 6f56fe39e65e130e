//! Commands that the gateway gives itself for later. Once due they are queued like any other, and so
//! get the same order, locks and journal.

use eppgate_payload_spec::{Payload, Request, VERSION};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::Timestamp;

use crate::gateway::queue;
use crate::registrar::backend::Registries;
use crate::store::scheduler::Chore;
use crate::store::{Error, Result, Store, Transaction};

const PER_ROUND: usize = 64;

/// Replaces any appointment with this `key`. Nothing checks `fields`, so they must be in the form
/// that a checked request has.
pub fn set(
    tx: &Transaction<'_>,
    key: &str,
    due: Timestamp,
    member: &str,
    request_type: &str,
    fields: Payload,
) -> Result<()> {
    tx.execute(
        "INSERT INTO appointments (key, due, request) VALUES (?1, ?2, ?3)
         ON CONFLICT (key) DO UPDATE SET due = ?2, request = ?3",
        &[&key, &due, &request(key, member, request_type, fields)?.to_stored()],
    )
    .map(drop)
}

/// Too late once the command is queued, so that must see for itself whether it is still wanted.
pub fn cancel(tx: &Transaction<'_>, key: &str) -> Result<()> {
    tx.execute("DELETE FROM appointments WHERE key = ?1", &[&key]).map(drop)
}

/// A command of the gateway's own, with `key` as its transaction id.
pub fn request(key: &str, member: &str, request_type: &str, fields: Payload) -> Result<Request> {
    let mut payload = Payload::new();
    payload.push("request.type", request_type);
    payload.push("payload.version", VERSION);
    payload.push("member.id", member);
    payload.push("transaction.id", key);
    payload.extend(fields);
    read(&payload.to_string())
}

fn read(stored: &str) -> Result<Request> {
    Request::from_stored(stored).map_err(|error| Error::Unexpected(error.to_string()))
}

pub struct Diary {
    pub store: Store,
    pub registries: Registries,
}

fn due(tx: &Transaction<'_>) -> Result<Vec<(String, String)>> {
    let sql = "SELECT key, request FROM appointments WHERE due <= ?1 ORDER BY due LIMIT ?2";
    tx.all(sql, &[&tx.now(), &PER_ROUND])
}

impl Chore for Diary {
    fn name(&self) -> &'static str {
        "appointments"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        let registries = self.registries.clone();
        let keep = move |tx: &Transaction<'_>| {
            for (key, request) in due(tx)? {
                cancel(tx, &key)?;
                queue::enqueue_internal(tx, &registries, &read(&request)?)?;
            }
            Ok(true)
        };
        async {
            Ok(!self.store.read(due).await?.is_empty()
                && self.store.write_unflushed::<_, Error, _>(keep).await?)
        }
        .boxed()
    }

    fn next_due(&self) -> BoxFuture<'_, Result<Option<Timestamp>>> {
        self.store.read(|tx| tx.one("SELECT MIN(due) FROM appointments", &[])).boxed()
    }
}
