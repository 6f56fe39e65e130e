//! The walk through a message's MIME parts.

use eppgate_payload_spec::{Refusal, decode};
use mailparse::DispositionType;

use super::encodings::{self, Encoding};
use super::found::Found;
use super::mime::{Part, broken};
use super::prose::{self, Origin};
use super::refusals::{too_many_payloads, unreadable};
use super::{alternatives, flowed, html, lines, quotations};

const DEPTH: usize = 10;
const PARTS: usize = 1000;
/// Mail programs attach a saved message under any type.
const MESSAGE_FILES: [&str; 4] = [".eml", ".emlx", ".mbox", ".msg"];

/// Returns what all parts hold, in order, with at most `limit` payloads.
pub(super) fn read(mail: &Part<'_>, limit: usize) -> Result<Found, Refusal> {
    Walk {
        payload_limit: limit,
        parts_left: PARTS,
    }
    .part(mail, 0)
}

struct Walk {
    payload_limit: usize,
    parts_left: usize,
}

impl Walk {
    fn part(&mut self, part: &Part<'_>, depth: usize) -> Result<Found, Refusal> {
        part.check_header_ends()?;
        let Some(subtype) = part.kind().strip_prefix("multipart/") else {
            return leaf(part, self.payload_limit);
        };
        if depth == DEPTH {
            return Err(broken("its parts are nested too deeply"));
        }
        if Encoding::of(part)? != Encoding::Plain {
            return Err(broken("a multipart has a transfer encoding of its own"));
        }
        let mut children = part.children(self.parts_left)?;
        self.parts_left -= children.len();
        let limit = self.payload_limit;
        let default_type = if subtype == "digest" {
            "message/rfc822"
        } else {
            "text/plain"
        };
        let parse = |bytes| Part::parse(bytes, default_type);
        let mut read = |bytes| self.part(&parse(bytes)?, depth + 1);
        if subtype == "alternative" {
            let is_plain = |bytes| parse(bytes).is_ok_and(|child| child.kind() == "text/plain");
            children.sort_by_cached_key(|bytes| !is_plain(*bytes));
            return alternatives::choose(children.into_iter().map(read));
        }
        let mut all = Found::default();
        for child in children {
            let mut found = read(child)?;
            // A payload that was both pasted and attached is meant once.
            found
                .payloads
                .retain(|later| !all.payloads.iter().any(|first| is_same(first, later)));
            all.append(found);
            if all.payloads.len() > limit {
                return Err(too_many_payloads(limit));
            }
        }
        Ok(all)
    }
}

/// Outlook capitalises the lines of a pasted payload, but not those of the attached one.
fn is_same(payload: &str, other: &str) -> bool {
    let field = |line| lines::field(line).map(|(key, value)| (key.to_lowercase(), value.trim()));
    let is_same_line = |(one, two)| one == two || field(one).is_some() && field(one) == field(two);
    payload.lines().zip(other.lines()).all(is_same_line)
        && payload.lines().count() == other.lines().count()
}

fn leaf(part: &Part<'_>, limit: usize) -> Result<Found, Refusal> {
    if is_attached_message(part) {
        let has_order = encodings::decoded_body(part).is_ok_and(|bytes| mentions_request(&bytes));
        return Ok(Found {
            may_repeat: true,
            passed_over: has_order.into(),
            ..Found::default()
        });
    }
    // Mail programs call a file with an unknown extension an octet stream.
    if !part.kind().starts_with("text/") && part.kind() != "application/octet-stream" {
        return Ok(Found::default());
    }
    let Some(text) = text(part)? else {
        return Ok(Found {
            has_prose: true,
            ..Found::default()
        });
    };
    let text = lay_out(part, text);
    encodings::check_not_uuencoded(&text)?;
    if !mentions_request(text.as_bytes()) {
        return Ok(Found {
            has_prose: !text.trim().is_empty(),
            may_repeat: quotations::occur_in(&text),
            ..Found::default()
        });
    }
    if text.contains('\0') {
        return Err(unreadable(
            "a part of the mail is binary, or UTF-16 without a byte-order mark: save it as UTF-8",
        ));
    }
    prose::read(&text, origin(part), limit)
}

/// Decodes a part. Returns `None` if the part is no text, and shows no sign of a payload.
fn text(part: &Part<'_>) -> Result<Option<String>, Refusal> {
    let bytes = encodings::decoded_body(part)?;
    let charset = part.parameter("charset");
    let is_beyond_decoding = || decode(b"", charset).is_err();
    match decode(&bytes, charset) {
        Ok(text) if !mentions_request(text.as_bytes()) && mentions_request(&bytes) => Err(
            unreadable("a part of the mail is not in the charset that it names: send it as UTF-8"),
        ),
        Ok(text) => Ok(Some(text)),
        Err(refusal) if is_beyond_decoding() || mentions_request(&bytes) => Err(refusal),
        Err(_) => Ok(None),
    }
}

fn is_attached_message(part: &Part<'_>) -> bool {
    let name = file_name(part).unwrap_or_default().to_ascii_lowercase();
    part.kind().starts_with("message/")
        || part.kind() == "text/rfc822-headers"
        || MESSAGE_FILES.iter().any(|ending| name.ends_with(ending))
}

fn file_name(part: &Part<'_>) -> Option<String> {
    let name = part.disposition().params.remove("filename");
    name.or_else(|| part.parameter("name").map(str::to_owned))
}

fn origin(part: &Part<'_>) -> Origin {
    let is_file =
        part.disposition().disposition == DispositionType::Attachment || file_name(part).is_some();
    match part.kind() {
        "text/html" => Origin::Html,
        "text/plain" if !is_file => Origin::PlainBody,
        _ => Origin::File,
    }
}

/// Returns the text as its reader would see it, with LF line ends.
fn lay_out(part: &Part<'_>, text: String) -> String {
    let text = with_line_feeds(text);
    let is = |name, value: &str| {
        part.parameter(name)
            .is_some_and(|found| found.eq_ignore_ascii_case(value))
    };
    if part.kind() == "text/html" {
        html::to_text(&text)
    } else if is("format", "flowed") {
        flowed::join(&text, is("delsp", "yes"))
    } else {
        text
    }
}

/// Makes every line end an LF. It works in place, as the text may have megabytes.
fn with_line_feeds(text: String) -> String {
    let mut bytes = text.into_bytes();
    let mut follows_return = false;
    bytes.retain_mut(|byte| {
        let is_kept = !(follows_return && *byte == b'\n');
        follows_return = *byte == b'\r';
        if follows_return {
            *byte = b'\n';
        }
        is_kept
    });
    String::from_utf8(bytes).unwrap_or_default()
}

/// Without its NULs, UTF-16 that failed to decode is recognised too.
fn mentions_request(bytes: &[u8]) -> bool {
    let is_at = |start: usize, key: &str| {
        let rest = bytes
            .get(start..)
            .unwrap_or_default()
            .iter()
            .filter(|byte| **byte != 0);
        rest.map(u8::to_ascii_lowercase)
            .take(key.len())
            .eq(key.bytes())
    };
    bytes.iter().enumerate().any(|(start, byte)| {
        matches!(byte, b'p' | b'P' | b'r' | b'R')
            && lines::TELLTALES.iter().any(|key| is_at(start, key))
    })
}
