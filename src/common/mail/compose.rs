//! A stored mail as an RFC 5322 message.

use std::io;
use std::time::{Duration, UNIX_EPOCH};

use anyhow::{Context, ensure};
use lettre::Address;
use lettre::address::Envelope;
use lettre::message::header::{ContentTransferEncoding, ContentType, HeaderName, HeaderValue};
use lettre::message::{Body, Mailbox, MessageBuilder};

use super::Thread;
use super::outbox::Parcel;

/// The longest line of a message (RFC 5322 section 2.1.1).
const LINE_BYTES: usize = 998;
const SUBJECT_CHARACTERS: usize = 200;
const MESSAGE_ID_BYTES: usize = 900;

/// What an address may consist of on the way ahead. All else in a message is always ASCII.
#[derive(Clone, Copy)]
pub(super) enum Charset {
    Ascii,
    /// The relay takes addresses in UTF-8 (RFC 6531).
    Utf8,
}

/// A composed message. Its body is encoded only as it is written, since a body may be megabytes
/// long.
pub(super) struct Message {
    head: lettre::Message,
    body: String,
    encoding: ContentTransferEncoding,
}

impl Message {
    pub fn envelope(&self) -> &Envelope {
        self.head.envelope()
    }

    /// Hands the message to `write` in pieces of whole lines, each ended by CRLF.
    pub fn write(&self, mut write: impl FnMut(&[u8]) -> io::Result<()>) -> io::Result<()> {
        write(&self.head.formatted())?;
        for line in self.body.lines() {
            let line = [line, "\r\n"].concat();
            if self.encoding == ContentTransferEncoding::SevenBit {
                write(line.as_bytes())?;
            } else {
                let encoded = Body::new_with_encoding(line, self.encoding);
                write(&encoded.map_err(|_| io::ErrorKind::InvalidData)?.into_vec())?;
            }
        }
        Ok(())
    }
}

/// Composes the same message in every attempt, so that a receiver can tell a repeat.
pub(super) fn compose(from: &Mailbox, parcel: Parcel, charset: Charset) -> anyhow::Result<Message> {
    let mail = parcel.mail;
    let to = mail
        .to
        .parse()
        .with_context(|| format!("{:?} is not a mail address", mail.to))?;
    // The message says that it is automatic (RFC 3834 section 5). Exchange heeds only its own
    // header.
    let kind = if mail.thread.is_some() {
        "auto-replied"
    } else {
        "auto-generated"
    };
    let mut builder = MessageBuilder::new()
        .from(Mailbox::new(
            from.name.clone(),
            spell(&from.email, charset)?,
        ))
        .to(Mailbox::new(None, spell(&to, charset)?))
        .subject(one_line(&mail.subject))
        .date(UNIX_EPOCH + Duration::from_secs(parcel.created_at.as_second().unsigned_abs()))
        .message_id(Some(format!(
            "<{}@{}>",
            parcel.token,
            ascii_domain(&from.email)?
        )))
        .raw_header(header("Auto-Submitted", kind))
        .raw_header(header("X-Auto-Response-Suppress", "All"))
        .raw_header(header("MIME-Version", "1.0"))
        .header(ContentType::TEXT_PLAIN);
    if let Some(thread) = &mail.thread {
        builder = threaded(builder, thread);
    }
    let encoding = encoding_for(&mail.body);
    let head = builder.body(Body::dangerous_pre_encoded(Vec::new(), encoding))?;
    Ok(Message {
        head,
        body: mail.body,
        encoding,
    })
}

/// Spells an address in `charset`. Only its domain has a second spelling.
fn spell(address: &Address, charset: Charset) -> anyhow::Result<Address> {
    if matches!(charset, Charset::Utf8) {
        return Ok(address.clone());
    }
    ensure!(
        address.user().is_ascii(),
        "{address} is not ASCII before the @, which takes a relay that offers SMTPUTF8 and \
         8BITMIME: use such a relay, or another address"
    );
    Ok(Address::new(address.user(), ascii_domain(address)?)?)
}

/// Returns the domain of an address, in Punycode if it is internationalized.
pub(super) fn ascii_domain(address: &Address) -> anyhow::Result<String> {
    match address.domain() {
        domain if domain.is_ascii() => Ok(domain.into()),
        domain => idna::domain_to_ascii(domain)
            .ok()
            .with_context(|| format!("the domain of {address} is not a valid IDN")),
    }
}

fn header(name: &'static str, value: &str) -> HeaderValue {
    HeaderValue::new(HeaderName::new_from_ascii_str(name), value.into())
}

fn one_line(text: &str) -> String {
    let printable = |character: char| {
        if character.is_control() {
            ' '
        } else {
            character
        }
    };
    text.chars()
        .take(SUBJECT_CHARACTERS)
        .map(printable)
        .collect()
}

/// Adds the headers that place a reply in its thread (RFC 5322 section 3.6.4).
fn threaded(builder: MessageBuilder, thread: &Thread) -> MessageBuilder {
    let Some(parent) = thread.message_id.as_deref().and_then(bracketed) else {
        return builder;
    };
    let ancestors = thread.references.iter().filter_map(|id| bracketed(id));
    let references: Vec<_> = ancestors.chain([parent.clone()]).collect();
    builder.in_reply_to(parent).references(references.join(" "))
}

/// Puts a message id in angle brackets. The id was chosen by whoever sent the request, so one that
/// a header cannot carry is left out.
fn bracketed(id: &str) -> Option<String> {
    let id = id.trim_matches(['<', '>']);
    let fits = id.len() <= MESSAGE_ID_BYTES && id.bytes().all(|byte| byte.is_ascii_graphic());
    fits.then(|| format!("<{id}>"))
}

/// A body is left unencoded where mail allows it, since members' scripts read these bodies line by
/// line.
fn encoding_for(text: &str) -> ContentTransferEncoding {
    let plain = |line: &str| {
        line.len() <= LINE_BYTES && line.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t'))
    };
    if text.lines().all(plain) {
        ContentTransferEncoding::SevenBit
    } else {
        ContentTransferEncoding::QuotedPrintable
    }
}
