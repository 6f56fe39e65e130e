//! The two replies to a mail: one with its acknowledges now, one with its responses when all are in.

use crate::accounts::Member;
use crate::command_log;
use crate::notify::{Mail, Thread, outbox};
use crate::store::{Json, Result, Transaction};

/// What became of one payload.
pub(super) enum Part {
    Acknowledged { command: i64, acknowledge: String },
    Refused(String),
}

pub(super) struct Replies {
    sender: Option<String>,
    thread: Thread,
    /// Each with the address that it goes to, if its payload authenticated.
    parts: Vec<(Option<String>, Part)>,
}

impl Replies {
    pub fn new(sender: Option<String>, thread: Thread) -> Self {
        Self { sender, thread, parts: Vec::new() }
    }

    /// Anyone can write any sender, so replies go only to an address that the member registered.
    pub fn add(&mut self, member: Option<&Member>, part: Part) {
        let addresses = member.map_or(&[][..], |member| &member.addresses);
        let is_sender = |address: &&String| {
            self.sender.as_ref().is_some_and(|sender| sender.eq_ignore_ascii_case(address))
        };
        self.parts.push((addresses.iter().find(is_sender).or(addresses.first()).cloned(), part));
    }

    pub fn has_recipient(&self) -> bool {
        self.parts.iter().any(|(recipient, _)| recipient.is_some())
    }

    /// The first recipient also hears of the payloads that did not authenticate.
    pub fn store(self, tx: &Transaction<'_>) -> Result<()> {
        let mut remaining = self.parts;
        while let Some(recipient) = remaining.iter().find_map(|(recipient, _)| recipient.clone()) {
            let is_theirs = |(to, _): &mut (Option<String>, Part)| {
                to.as_ref().is_none_or(|to| *to == recipient)
            };
            let parts: Vec<_> = remaining.extract_if(.., is_theirs).map(|(_, part)| part).collect();
            store_for(tx, &recipient, &self.thread, parts)?;
        }
        Ok(())
    }
}

fn store_for(
    tx: &Transaction<'_>,
    recipient: &str,
    thread: &Thread,
    parts: Vec<Part>,
) -> Result<()> {
    let reply = tx.next_number("mail replies")?;
    let sql = "INSERT INTO mail_replies (id, recipient, thread) VALUES (?1, ?2, ?3)";
    tx.execute(sql, &[&reply, &recipient, &Json(thread)])?;
    let mut acknowledges = Vec::new();
    for (number, part) in parts.into_iter().enumerate() {
        let (awaited, response) = match part {
            Part::Refused(response) => (None, Some(response)),
            Part::Acknowledged { command, acknowledge } => {
                acknowledges.push(acknowledge);
                let earlier = command_log::response(tx, command)?;
                (earlier.is_none().then_some(command), earlier)
            }
        };
        let sql = "INSERT INTO mail_parts (reply, part, command, response) VALUES (?1, ?2, ?3, ?4)";
        tx.execute(sql, &[&reply, &number, &awaited, &response])?;
    }
    if !acknowledges.is_empty() {
        send(tx, recipient.into(), thread.clone(), &acknowledges)?;
    }
    send_if_complete(tx, reply)
}

/// Gives a command's response to the mails that wait for it.
pub(super) fn fill_in(tx: &Transaction<'_>, command: i64, response: &str) -> Result<()> {
    for reply in tx.all("SELECT DISTINCT reply FROM mail_parts WHERE command = ?1", &[&command])? {
        let sql =
            "UPDATE mail_parts SET command = NULL, response = ?3 WHERE reply = ?1 AND command = ?2";
        tx.execute(sql, &[&reply, &command, &response])?;
        send_if_complete(tx, reply)?;
    }
    Ok(())
}

fn send_if_complete(tx: &Transaction<'_>, reply: i64) -> Result<()> {
    if tx.exists(
        "SELECT 1 FROM mail_parts WHERE reply = ?1 AND response IS NULL LIMIT 1",
        &[&reply],
    )? {
        return Ok(());
    }
    let responses =
        tx.all("SELECT response FROM mail_parts WHERE reply = ?1 ORDER BY part", &[&reply])?;
    let (recipient, Json(thread)) =
        tx.one("SELECT recipient, thread FROM mail_replies WHERE id = ?1", &[&reply])?;
    tx.execute("DELETE FROM mail_parts WHERE reply = ?1", &[&reply])?;
    tx.execute("DELETE FROM mail_replies WHERE id = ?1", &[&reply])?;
    send(tx, recipient, thread, &responses)
}

fn send(tx: &Transaction<'_>, to: String, thread: Thread, payloads: &[String]) -> Result<()> {
    let mail = Mail {
        to,
        subject: thread.reply_subject(),
        body: payloads.join(".\n"),
        thread: Some(thread),
    };
    outbox::enqueue(tx, &mail)
}
