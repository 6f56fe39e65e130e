//! The stored messages of all registries.

use eppgate_epp_client::launch::Report;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{MessageQueue, mask_secrets};
use jiff::Timestamp;
use registrar::objects::Kind;
use sha2::{Digest, Sha256};
use store::{Json, Result, Transaction};

use super::dialect::{self, DialectMessage};
use crate::commands::lock_name;

/// Returns the object that a message is about, if the gateway understands the message.
pub(super) fn object_of(message: &Message) -> Option<(Kind, &str)> {
    Some(match message {
        Message::DomainInfo(info, _) => (Kind::Domain, &info.name),
        Message::HostInfo(info, _) => (Kind::Host, &info.name),
        Message::ContactInfo(info, _) => (Kind::Contact, &info.id),
        Message::DomainPending(result) => (Kind::Domain, &result.name),
        Message::Application(report) => (Kind::Domain, report.name()),
        Message::Auction(state) => (Kind::Domain, &state.name),
        Message::HostPending(result) => (Kind::Host, &result.name),
        Message::ContactPending(result) => (Kind::Contact, &result.name),
        Message::DomainTransfer(transfer) => (Kind::Domain, &transfer.name),
        Message::ContactTransfer(transfer) => (Kind::Contact, &transfer.id),
        Message::Verification(news) => (Kind::Contact, &news.id),
        Message::Validation(news) => (Kind::Domain, &news.name),
        Message::EmailInfo(info, _) => (Kind::Email, &info.name),
        Message::EmailPending(result) => (Kind::Email, &result.name),
        Message::EmailTransfer(transfer) => (Kind::Email, &transfer.name),
        Message::WatchInfo(info, _) => (Kind::Watch, &info.repository_id),
        Message::ProtectionInfo(info, _) => (Kind::Protection, &info.repository_id),
        other => dialect::of(other)?.object()?,
    })
}

/// Returns whether the message is new. Its id alone does not tell, as registries reuse ids.
pub(super) fn insert(
    tx: &Transaction<'_>,
    registry: &str,
    queue: &MessageQueue,
    message: Message,
) -> Result<bool> {
    let object_key = object_of(&message).map(|(kind, name)| lock_name(registry, kind, name));
    // A raw frame has other transaction ids each time that it is delivered.
    let content = object_key.as_ref().map(|_| &message);
    let identity = serde_json::to_vec(&(registry, &queue.id, queue.queued, &queue.text, content))?;
    let message = match message {
        Message::Unknown(frame) => Message::Unknown(mask_secrets(&frame)),
        known => dated(known, tx.now()),
    };
    let state = match message {
        Message::LowBalance(_) => "done",
        _ if object_key.is_some() => "pending",
        _ => "unknown",
    };
    let added = tx.execute(
        "INSERT INTO inbox (id, registry, digest, received, state, subject, text, message)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) ON CONFLICT DO NOTHING",
        &[
            &tx.next_number("inbox")?,
            &registry,
            &Sha256::digest(identity).as_slice(),
            &tx.now(),
            &state,
            &object_key.as_deref().unwrap_or_default(),
            &queue.text.as_deref().unwrap_or_default(),
            &Json(&message),
        ],
    )? > 0;
    if added && let Message::LowBalance(warning) = &message {
        super::account::note_warning(tx, registry, &warning.credit)?;
    } else if added && object_key.is_none() {
        tracing::warn!(
            registry,
            "a message was not understood: `eppgate inbox` shows it"
        );
    }
    Ok(added)
}

/// What a message gives no time for is taken to have happened when it arrived.
fn dated(mut message: Message, now: Timestamp) -> Message {
    let times = match &mut message {
        Message::DomainTransfer(transfer) => {
            vec![&mut transfer.requested, &mut transfer.action_time]
        }
        Message::EmailTransfer(transfer) => {
            vec![&mut transfer.requested, &mut transfer.action_time]
        }
        Message::DomainPending(result)
        | Message::EmailPending(result)
        | Message::Application(Report::Decided(result, _)) => vec![&mut result.decided],
        Message::DomainInfo(_, Some(change))
        | Message::EmailInfo(_, Some(change))
        | Message::WatchInfo(_, Some(change))
        | Message::ProtectionInfo(_, Some(change)) => vec![&mut change.time],
        _ => Vec::new(),
    };
    for time in times
        .into_iter()
        .filter(|time| **time == Timestamp::UNIX_EPOCH)
    {
        *time = now;
    }
    message
}

pub(super) fn next_pending(
    tx: &Transaction<'_>,
    registry: &str,
    after: i64,
) -> Result<Option<(i64, Message)>> {
    let sql = "SELECT id, message FROM inbox WHERE state = 'pending' AND registry = ?1 AND id > ?2 ORDER BY id LIMIT 1";
    Ok(tx
        .optional(sql, &[&registry, &after])?
        .map(|(id, Json(message))| (id, message)))
}

/// Returns the oldest message about an object that is still to be handled.
pub(super) fn first_pending_on(tx: &Transaction<'_>, object_key: &str) -> Result<Option<i64>> {
    tx.optional(
        "SELECT id FROM inbox WHERE state = 'pending' AND subject = ?1 ORDER BY id LIMIT 1",
        &[&object_key],
    )
}

/// Marks a message as done and drops its content, since only its digest is of use from here on.
pub(super) fn mark_done(tx: &Transaction<'_>, id: i64) -> Result<()> {
    tx.execute(
        "UPDATE inbox SET state = 'done', message = '' WHERE id = ?1",
        &[&id],
    )?;
    Ok(())
}

/// Returns the stored form of every message that is still to be handled.
pub fn pending_messages(tx: &Transaction<'_>) -> Result<Vec<String>> {
    tx.all("SELECT message FROM inbox WHERE state = 'pending'", &[])
}

/// A message that the gateway did not understand.
pub struct Unknown {
    pub registry: String,
    pub received: Timestamp,
    pub text: String,
    /// The frame, with its secrets masked. This is absent if the message had only text.
    pub frame: Option<String>,
}

/// Returns the newest `count` messages that were not understood, newest first.
pub fn unknown(tx: &Transaction<'_>, count: usize) -> Result<Vec<Unknown>> {
    let sql = "SELECT registry, received, text, message FROM inbox WHERE state = 'unknown' ORDER BY id DESC LIMIT ?1";
    let read = |(registry, received, text, Json(message))| {
        let frame = match message {
            Message::Unknown(frame) => Some(frame),
            other => dialect::of(&other).and_then(DialectMessage::to_text),
        };
        Unknown {
            registry,
            received,
            text,
            frame,
        }
    };
    Ok(tx.all(sql, &[&count])?.into_iter().map(read).collect())
}
