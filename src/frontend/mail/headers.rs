//! What a message's header says: who wrote it, whether a person did, and where it belongs.

use common::mail::Thread;
use mailparse::{MailAddr, MailHeaderMap};

use super::cues;
use super::mime::Part;

const SUBJECT_CHARACTERS: usize = 200;
const REFERENCES: usize = 20;
/// The headers set by responders and mail servers that predate RFC 3834.
const ANSWER_HEADERS: [&str; 3] = ["X-Autoreply", "X-Autorespond", "X-Failed-Recipients"];
const ANSWER_SUBJECTS: [&str; 4] = [
    "automatic reply:",
    "autoreply:",
    "auto-reply:",
    "out of office",
];
const REPLY_HEADERS: [&str; 4] = [
    "In-Reply-To",
    "References",
    "Resent-From",
    "X-Forwarded-Message-Id",
];

/// Returns whether this is a bounce or an automatic reply, which may quote a whole command.
pub(super) fn is_automatic_answer(mail: &Part<'_>, envelope_sender: Option<&str>) -> bool {
    let has = |name| mail.headers.get_first_header(name).is_some();
    let automatic = match keyword(mail, "Auto-Submitted").as_str() {
        "" | "no" => false,
        // Scripts set this and are served, but so does Exchange on its out-of-office replies.
        "auto-generated" => has("In-Reply-To") && has("X-Auto-Response-Suppress"),
        _ => true,
    };
    let subject = keyword(mail, "Subject");
    automatic
        || is_bounce(mail, envelope_sender)
        || keyword(mail, "Precedence") == "auto_reply"
        || ANSWER_HEADERS.into_iter().any(has)
        || ANSWER_SUBJECTS
            .iter()
            .any(|start| subject.starts_with(start))
}

fn is_bounce(mail: &Part<'_>, envelope_sender: Option<&str>) -> bool {
    let is_daemon = |address: &str| {
        address
            .split('@')
            .next()
            .is_some_and(|user| user.eq_ignore_ascii_case("mailer-daemon"))
    };
    envelope_sender.is_some_and(|sender| matches!(sender, "" | "<>") || is_daemon(sender))
        || keyword(mail, "Return-Path") == "<>"
        || author(mail).as_deref().is_some_and(is_daemon)
        || mail.kind() == "multipart/report"
}

pub(super) fn is_reply_or_forward(mail: &Part<'_>) -> bool {
    let value = |name| mail.headers.get_first_value(name).unwrap_or_default();
    REPLY_HEADERS
        .into_iter()
        .any(|name| !value(name).trim().is_empty())
        || cues::is_reply_subject(value("Subject").trim())
}

/// Returns a header's value in lower case, without parameters or comments; empty if it is absent.
fn keyword(mail: &Part<'_>, name: &str) -> String {
    let value = mail.headers.get_first_value(name).unwrap_or_default();
    value
        .split([';', '('])
        .next()
        .unwrap_or_default()
        .trim()
        .to_lowercase()
}

/// Returns the first address in `From`.
pub(super) fn author(mail: &Part<'_>) -> Option<String> {
    let addresses = mailparse::addrparse_header(mail.headers.get_first_header("From")?).ok()?;
    let first = addresses.iter().find_map(|address| match address {
        MailAddr::Single(single) => Some(single),
        MailAddr::Group(group) => group.addrs.first(),
    });
    first.map(|single| single.addr.trim().to_owned())
}

pub(super) fn thread(mail: &Part<'_>) -> Thread {
    let value = |name| mail.headers.get_first_value(name).unwrap_or_default();
    let mut references = message_ids(&value("References"));
    if references.is_empty() {
        references = message_ids(&value("In-Reply-To"));
    }
    references.drain(..references.len().saturating_sub(REFERENCES));
    Thread {
        subject: value("Subject")
            .trim()
            .chars()
            .take(SUBJECT_CHARACTERS)
            .collect(),
        message_id: message_ids(&value("Message-ID")).into_iter().next(),
        references,
    }
}

/// Reads ids more leniently than mailparse, since losing an id to a comment or to missing brackets
/// would let a redelivered message run again.
fn message_ids(value: &str) -> Vec<String> {
    if !value.contains('<') {
        return value.split_whitespace().map(str::to_owned).collect();
    }
    let bracketed = value
        .split('<')
        .skip(1)
        .filter_map(|rest| rest.split('>').next());
    bracketed
        .map(str::trim)
        .filter(|id| !id.is_empty())
        .map(str::to_owned)
        .collect()
}
