//! Commands that the gateway gives itself for later. Once due they are queued like any other, and so
//! get the same order, locks and journal.

use eppgate_payload_spec::{Payload, Request, VERSION, keys};
use jiff::Timestamp;
use store::{Error, Result, Transaction};

/// Schedules a command, in place of any with this `key`. Nothing checks `fields`, so they must be
/// in the form that a checked request has.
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
        &[
            &key,
            &due,
            &request(key, member, request_type, fields)?.to_stored(),
        ],
    )?;
    Ok(())
}

/// Cancels a scheduled command. This is too late once the command is queued, so the command must
/// itself check whether it is still wanted.
pub fn cancel(tx: &Transaction<'_>, key: &str) -> Result<()> {
    tx.execute("DELETE FROM appointments WHERE key = ?1", &[&key])?;
    Ok(())
}

/// Returns a command of the gateway's own, with `key` as its transaction id.
pub fn request(key: &str, member: &str, request_type: &str, fields: Payload) -> Result<Request> {
    let mut payload = Payload::new();
    payload.push(keys::REQUEST_TYPE, request_type);
    payload.push(keys::PAYLOAD_VERSION, VERSION);
    payload.push(keys::MEMBER_ID, member);
    payload.push(keys::TRANSACTION_ID, key);
    payload.extend(fields);
    read(&payload.to_string())
}

/// Reads the request in a scheduled command's row.
pub fn read(stored: &str) -> Result<Request> {
    Request::from_stored(stored).map_err(|error| Error::Unexpected(error.to_string()))
}
