//! The two replies to a mail: one with its acknowledges now, one with its responses when all are
//! in.

mod notes;

use common::mail::{Mail, Thread, outbox};
use registrar::accounts::Member;
use store::{Json, Result, Transaction};

use crate::command_log;

/// How many bytes of responses one reply holds in full. Many mail servers refuse twice as much.
const REPLY_BYTES: usize = 5 << 20;
/// A response of this size is about as short as its summary, and is never left out.
const SMALL_RESPONSE_BYTES: usize = 2048;

/// What became of one payload.
pub(super) enum Part {
    /// With `is_repeat`, the command is an earlier one, and its response says so.
    Acknowledged {
        command: i64,
        acknowledge: String,
        is_repeat: bool,
    },
    Refused(String),
    /// The payload repeats one that is not in the log: a pruned command, or a refused one.
    Remembered {
        acknowledge: Option<String>,
        response: String,
    },
}

pub(super) struct Replies {
    sender: Option<String>,
    thread: Thread,
    /// How many quoted orders the mail had besides.
    passed_over: usize,
    /// Each part with the address that it goes to, if its payload authenticated.
    parts: Vec<(Option<String>, Part)>,
}

impl Replies {
    pub fn new(sender: Option<String>, thread: Thread, passed_over: usize) -> Self {
        Self {
            sender,
            thread,
            passed_over,
            parts: Vec::new(),
        }
    }

    /// Anyone can write any sender, so replies go only to an address that the member registered.
    pub fn add(&mut self, member: Option<&Member>, part: Part) {
        let addresses = member.map_or(&[][..], |member| &member.addresses);
        let is_sender = |address: &&String| {
            self.sender
                .as_ref()
                .is_some_and(|sender| sender.eq_ignore_ascii_case(address))
        };
        let recipient = addresses.iter().find(is_sender).or(addresses.first());
        self.parts.push((recipient.cloned(), part));
    }

    pub fn has_recipient(&self) -> bool {
        self.parts.iter().any(|(recipient, _)| recipient.is_some())
    }

    /// The first recipient also hears of the payloads that did not authenticate.
    pub fn store(self, tx: &Transaction<'_>) -> Result<()> {
        let mut remaining = self.parts;
        while let Some(recipient) = remaining
            .iter()
            .find_map(|(recipient, _)| recipient.clone())
        {
            let is_theirs = |(to, _): &mut (Option<String>, Part)| {
                to.as_ref().is_none_or(|to| *to == recipient)
            };
            let parts: Vec<_> = remaining
                .extract_if(.., is_theirs)
                .map(|(_, part)| part)
                .collect();
            store_for(tx, &recipient, &self.thread, self.passed_over, parts)?;
        }
        Ok(())
    }
}

fn store_for(
    tx: &Transaction<'_>,
    recipient: &str,
    thread: &Thread,
    passed_over: usize,
    parts: Vec<Part>,
) -> Result<()> {
    let reply = tx.next_number("mail replies")?;
    let sql =
        "INSERT INTO mail_replies (id, recipient, thread, passed_over) VALUES (?1, ?2, ?3, ?4)";
    tx.execute(sql, &[&reply, &recipient, &Json(thread), &passed_over])?;
    let mut acknowledges = Vec::new();
    for (number, part) in parts.into_iter().enumerate() {
        let (command, response, is_repeat) = match part {
            Part::Refused(response) => (None, Some(response), false),
            Part::Remembered {
                acknowledge,
                response,
            } => {
                acknowledges.extend(acknowledge);
                (None, Some(response), true)
            }
            Part::Acknowledged {
                command,
                acknowledge,
                is_repeat,
            } => {
                acknowledges.push(acknowledge);
                (
                    Some(command),
                    command_log::response(tx, command)?,
                    is_repeat,
                )
            }
        };
        let sql =
            "INSERT INTO mail_parts (reply, part, command, is_repeat) VALUES (?1, ?2, ?3, ?4)";
        tx.execute(sql, &[&reply, &number, &command, &is_repeat])?;
        if let Some(response) = response {
            Blank {
                reply,
                number,
                is_repeat,
                is_command: command.is_some(),
            }
            .fill(tx, &response)?;
        }
    }
    if !acknowledges.is_empty() {
        send(tx, recipient.into(), thread.clone(), &acknowledges)?;
    }
    send_if_complete(tx, reply)
}

/// The space for one response in a reply.
struct Blank {
    reply: i64,
    number: usize,
    is_repeat: bool,
    /// Whether `status` can fetch the response.
    is_command: bool,
}

impl Blank {
    fn fill(&self, tx: &Transaction<'_>, response: &str) -> Result<()> {
        let sql = "UPDATE mail_replies SET bytes = bytes + ?2 WHERE id = ?1 AND bytes <= ?3";
        let fits = match REPLY_BYTES.checked_sub(response.len()) {
            _ if response.len() <= SMALL_RESPONSE_BYTES => true,
            Some(room) => tx.execute(sql, &[&self.reply, &response.len(), &room])? > 0,
            None => false,
        };
        let mut text = if fits {
            response.to_owned()
        } else {
            notes::summary(response, self.is_command)
        };
        if self.is_repeat {
            notes::add_repeat(&mut text);
        }
        let sql =
            "UPDATE mail_parts SET command = NULL, response = ?3 WHERE reply = ?1 AND part = ?2";
        tx.execute(sql, &[&self.reply, &self.number, &text])?;
        Ok(())
    }
}

/// Gives a command's response to the mails that wait for it.
pub(super) fn fill_in(tx: &Transaction<'_>, command: i64, response: &str) -> Result<()> {
    let sql = "SELECT reply, part, is_repeat FROM mail_parts WHERE command = ?1";
    for (reply, number, is_repeat) in tx.all(sql, &[&command])? {
        Blank {
            reply,
            number,
            is_repeat,
            is_command: true,
        }
        .fill(tx, response)?;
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
    let mut responses: Vec<String> = tx.all(
        "SELECT response FROM mail_parts WHERE reply = ?1 ORDER BY part",
        &[&reply],
    )?;
    let sql = "SELECT recipient, thread, passed_over FROM mail_replies WHERE id = ?1";
    let (recipient, Json(thread), passed_over): (_, _, usize) = tx.one(sql, &[&reply])?;
    if let Some(last) = responses.last_mut().filter(|_| passed_over > 0) {
        notes::add_passed_over(last, passed_over);
    }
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
