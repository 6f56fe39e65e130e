//! Each member's poll queue.

use eppgate_payload_spec::{Payload, VERSION, format_instant, keys};
use jiff::Timestamp;
use store::{Error, Result, Transaction};

use crate::accounts::{Member, members};

/// Queues a message, and mails a member who asked to hear when its empty queue fills.
pub fn post(
    tx: &Transaction<'_>,
    member: &Member,
    message_type: &str,
    fields: Payload,
) -> Result<()> {
    let was_empty = first_unread(tx, &member.id)?.is_none();
    let sql = "SELECT COALESCE(MAX(number), 0) + 1 FROM messages WHERE member = ?1";
    let number: i64 = tx.one(sql, &[&member.id])?;
    let mut message = Payload::new();
    message.push(keys::MSG_TYPE, message_type);
    message.extend(fields);
    tx.execute(
        "INSERT INTO messages (member, number, created, is_read, fields) VALUES (?1, ?2, ?3, 0, ?4)",
        &[&member.id, &number, &tx.now(), &message.to_string()],
    )?;
    if !(was_empty && member.queue_mail) {
        return Ok(());
    }
    let mut notification = Payload::new();
    notification.push(keys::NOTIFICATION_TYPE, "queue.status");
    notification.push(keys::PAYLOAD_VERSION, VERSION);
    notification.push(keys::MSG_UNREAD_ID, number);
    members::mail(
        tx,
        member,
        format!("Messages are waiting for {}", member.id),
        notification.to_string(),
    )
}

pub fn first_unread(tx: &Transaction<'_>, member: &str) -> Result<Option<i64>> {
    let sql =
        "SELECT number FROM messages WHERE member = ?1 AND is_read = 0 ORDER BY number LIMIT 1";
    tx.optional(sql, &[&member])
}

/// Returns the fields of a message, read or not.
pub fn find(tx: &Transaction<'_>, member: &str, number: i64) -> Result<Option<Payload>> {
    let sql = "SELECT created, fields FROM messages WHERE member = ?1 AND number = ?2";
    let Some::<(Timestamp, String)>((created, fields)) = tx.optional(sql, &[&member, &number])?
    else {
        return Ok(None);
    };
    let mut message = Payload::new();
    message.push(keys::MSG_ID, number);
    message.push(keys::MSG_CREATED, format_instant(created));
    message.extend(Payload::parse(&fields).map_err(|error| Error::Unexpected(error.to_string()))?);
    Ok(Some(message))
}

/// Returns the numbers of the messages before `before`, newest first, and whether each is read.
pub fn newest(
    tx: &Transaction<'_>,
    member: &str,
    before: i64,
    limit: usize,
) -> Result<Vec<(i64, bool)>> {
    let sql = "SELECT number, is_read FROM messages WHERE member = ?1 AND number < ?2
               ORDER BY number DESC LIMIT ?3";
    tx.all(sql, &[&member, &before, &limit])
}

/// Returns whether the member has such a message.
pub fn mark_read(tx: &Transaction<'_>, member: &str, number: i64) -> Result<bool> {
    let sql = "UPDATE messages SET is_read = 1 WHERE member = ?1 AND number = ?2";
    Ok(tx.execute(sql, &[&member, &number])? > 0)
}

/// The numbers at the ends of a member's messages.
pub struct Extent {
    pub first: Option<i64>,
    pub first_unread: Option<i64>,
    pub last: Option<i64>,
}

pub fn extent(
    tx: &Transaction<'_>,
    member: &str,
    after: Timestamp,
    before: Timestamp,
) -> Result<Extent> {
    let number = |sql| tx.optional(sql, &[&member, &after, &before]);
    Ok(Extent {
        first: number(
            "SELECT number FROM messages WHERE member = ?1 AND created >= ?2 AND created < ?3
             ORDER BY number LIMIT 1",
        )?,
        first_unread: number(
            "SELECT number FROM messages WHERE member = ?1 AND created >= ?2 AND created < ?3
             AND is_read = 0 ORDER BY number LIMIT 1",
        )?,
        last: number(
            "SELECT number FROM messages WHERE member = ?1 AND created >= ?2 AND created < ?3
             ORDER BY number DESC LIMIT 1",
        )?,
    })
}
