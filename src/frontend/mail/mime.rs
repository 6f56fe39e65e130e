//! A message or one of its parts, and where the parts of a multipart lie.
//!
//! mailparse reads the headers. It would also end a part at any line that merely starts with the
//! boundary, and would hold the headers of all parts at once.

use std::borrow::Cow;

use eppgate_payload_spec::{Refusal, is_known_key};
use mailparse::{MailHeader, MailHeaderMap, ParsedContentDisposition, ParsedContentType};

use super::lines;
use super::refusals::unreadable;

/// mailparse bounds neither its memory for headers nor its time for their parameters.
const HEADER_BYTES: usize = 256 << 10;
const CONTENT_HEADER_BYTES: usize = 4096;
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

pub(super) struct Part<'a> {
    pub headers: Vec<MailHeader<'a>>,
    pub content_type: ParsedContentType,
    /// The body, still in its transfer encoding.
    pub body: &'a [u8],
}

impl<'a> Part<'a> {
    pub fn message(bytes: &'a [u8]) -> Result<Self, Refusal> {
        Self::parse(
            bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes),
            "text/plain",
        )
    }

    pub fn parse(bytes: &'a [u8], default_type: &str) -> Result<Self, Refusal> {
        let header_lines = lines_of(bytes).take_while(|line| !matches!(*line, b"\n" | b"\r\n"));
        if header_lines.map(<[u8]>::len).sum::<usize>() > HEADER_BYTES {
            return Err(broken(
                "a header is too long, or the empty line after it is missing",
            ));
        }
        let (headers, body_start) = mailparse::parse_headers(bytes).map_err(broken)?;
        let is_too_long = |header: &MailHeader<'_>| {
            header.get_value_raw().len() > CONTENT_HEADER_BYTES
                && header
                    .get_key_ref()
                    .to_ascii_lowercase()
                    .starts_with("content-")
        };
        if headers.iter().any(is_too_long) {
            return Err(broken("a Content header is too long"));
        }
        let declared = headers.get_first_value("Content-Type").unwrap_or_default();
        let mut content_type = mailparse::parse_content_type(&without_comments(&declared));
        content_type
            .mimetype
            .retain(|letter| !letter.is_whitespace() && letter != '"');
        // An invalid type counts as the default (RFC 2045 section 5.2).
        if !content_type.mimetype.contains('/') {
            content_type.mimetype = default_type.into();
        }
        Ok(Self {
            headers,
            content_type,
            body: bytes.get(body_start..).unwrap_or_default(),
        })
    }

    pub fn kind(&self) -> &str {
        &self.content_type.mimetype
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.content_type.params.get(name).map(String::as_str)
    }

    pub fn disposition(&self) -> ParsedContentDisposition {
        let declared = self
            .headers
            .get_first_value("Content-Disposition")
            .unwrap_or_default();
        mailparse::parse_content_disposition(&without_comments(&declared))
    }

    /// A payload's lines look like headers, and would be lost among them.
    pub fn check_header_ends(&self) -> Result<(), Refusal> {
        let is_field = |header: &MailHeader<'_>| {
            let key = header.get_key_ref();
            lines::is_telltale(key.trim()) || key.contains('.') && is_known_key(key.trim())
        };
        if self.headers.iter().any(is_field) {
            return Err(unreadable(
                "the payload starts inside the mail's header: put an empty line between the \
                 header and the payload",
            ));
        }
        Ok(())
    }

    /// Returns the bytes of each part of a multipart (RFC 2046 section 5.1.1), at most `limit` of
    /// them.
    pub fn children(&self, limit: usize) -> Result<Vec<&'a [u8]>, Refusal> {
        let boundary = self
            .parameter("boundary")
            .ok_or_else(|| broken("it names no boundary"))?;
        let delimiter = format!("--{}", boundary.trim_end());
        let mut children = Vec::new();
        let mut child_start = None;
        let mut position = 0;
        for line in lines_of(self.body) {
            let line_start = position;
            position += line.len();
            let is_last = match line.trim_ascii_end().strip_prefix(delimiter.as_bytes()) {
                Some(b"") => false,
                Some(b"--") => true,
                _ => continue,
            };
            let child = child_start.and_then(|start| self.body.get(start..line_start));
            children.extend(child.map(without_line_end));
            if children.len() > limit {
                return Err(broken("too many parts"));
            }
            if is_last {
                return Ok(children);
            }
            child_start = Some(position);
        }
        Err(broken(
            "the closing boundary is missing, so it may be cut short",
        ))
    }
}

pub(super) fn broken(reason: impl std::fmt::Display) -> Refusal {
    unreadable(format!(
        "the mail's MIME structure is broken ({reason}): send it as plain text"
    ))
}

/// A message that was saved with a lone CR at the end of each line gets LF there.
pub(super) fn with_usual_line_ends(message: &[u8]) -> Cow<'_, [u8]> {
    if message.contains(&b'\n') {
        return message.into();
    }
    message
        .iter()
        .map(|&byte| if byte == b'\r' { b'\n' } else { byte })
        .collect()
}

/// Returns the lines, each with its line end.
pub(super) fn lines_of(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split_inclusive(|&byte| byte == b'\n')
}

fn without_line_end(bytes: &[u8]) -> &[u8] {
    bytes
        .strip_suffix(b"\r\n")
        .or_else(|| bytes.strip_suffix(b"\n"))
        .unwrap_or(bytes)
}

/// Returns a header's value without what stands in parentheses (RFC 5322 section 3.2.2).
pub(super) fn without_comments(value: &str) -> String {
    let mut kept = String::with_capacity(value.len());
    let mut depth = 0_usize;
    let mut in_quotes = false;
    let mut letters = value.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' if depth > 0 => _ = letters.next(),
            '\\' if in_quotes => kept.extend([letter].into_iter().chain(letters.next())),
            '(' if !in_quotes => depth += 1,
            ')' if depth > 0 => depth -= 1,
            _ if depth > 0 => {}
            _ => {
                in_quotes ^= letter == '"';
                kept.push(letter);
            }
        }
    }
    kept
}
