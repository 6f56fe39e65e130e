//! A stored mail as an RFC 5322 message.

use std::time::{Duration, UNIX_EPOCH};

use anyhow::Context;
use lettre::Message;
use lettre::message::header::{ContentTransferEncoding, ContentType, HeaderName, HeaderValue};
use lettre::message::{Body, Mailbox, MessageBuilder};

use super::Thread;
use super::outbox::Parcel;

/// RFC 5322 section 2.1.1.
const LINE_BYTES: usize = 998;
const SUBJECT_CHARACTERS: usize = 200;
const MESSAGE_ID_BYTES: usize = 900;

/// Gives the same message in every attempt, so that a receiver can tell a repeat.
pub(super) fn compose(from: &Mailbox, parcel: &Parcel) -> anyhow::Result<Message> {
    let mail = &parcel.mail;
    let to = mail.to.parse().with_context(|| format!("{:?} is not a mail address", mail.to))?;
    // RFC 3834 section 5. Exchange heeds only its own header.
    let kind = if mail.thread.is_some() { "auto-replied" } else { "auto-generated" };
    let mut builder = Message::builder()
        .from(from.clone())
        .to(Mailbox::new(None, to))
        .subject(one_line(&mail.subject))
        .date(UNIX_EPOCH + Duration::from_secs(parcel.created_at.as_second().unsigned_abs()))
        .message_id(Some(format!("<{}@{}>", parcel.token, from.email.domain())))
        .raw_header(header("Auto-Submitted", kind))
        .raw_header(header("X-Auto-Response-Suppress", "All"))
        .raw_header(header("MIME-Version", "1.0"))
        .header(ContentType::TEXT_PLAIN);
    if let Some(thread) = &mail.thread {
        builder = threaded(builder, thread);
    }
    Ok(builder.body(body(&mail.body))?)
}

fn header(name: &'static str, value: &str) -> HeaderValue {
    HeaderValue::new(HeaderName::new_from_ascii_str(name), value.into())
}

fn one_line(text: &str) -> String {
    let printable = |character: char| if character.is_control() { ' ' } else { character };
    text.chars().take(SUBJECT_CHARACTERS).map(printable).collect()
}

/// RFC 5322 section 3.6.4.
fn threaded(builder: MessageBuilder, thread: &Thread) -> MessageBuilder {
    let Some(parent) = thread.message_id.as_deref().and_then(bracketed) else { return builder };
    let ancestors = thread.references.iter().filter_map(|id| bracketed(id));
    let references: Vec<_> = ancestors.chain([parent.clone()]).collect();
    builder.in_reply_to(parent).references(references.join(" "))
}

/// The id was chosen by whoever sent the request, so one that a header cannot carry is left out.
fn bracketed(id: &str) -> Option<String> {
    let id = id.trim_matches(['<', '>']);
    let fits = id.len() <= MESSAGE_ID_BYTES && id.bytes().all(|byte| byte.is_ascii_graphic());
    fits.then(|| format!("<{id}>"))
}

/// Left unencoded where mail allows it, since members' scripts read these bodies line by line.
fn body(text: &str) -> Body {
    let plain = |line: &str| {
        line.len() <= LINE_BYTES && line.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t'))
    };
    if !text.lines().all(plain) {
        return Body::new(text.to_owned());
    }
    let lines: String = text.lines().flat_map(|line| [line, "\r\n"]).collect();
    Body::dangerous_pre_encoded(lines.into_bytes(), ContentTransferEncoding::SevenBit)
}
