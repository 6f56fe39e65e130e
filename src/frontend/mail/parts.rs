//! The walk through a message's MIME parts.

use eppgate_payload_spec::{Refusal, decode};
use mailparse::{DispositionType, ParsedMail};

use super::prose::{self, Origin};
use super::{alternatives, flowed, html, lines, too_many_payloads, unreadable};

const DEPTH: usize = 10;
const BOUNDARY_LINES: usize = 1000;
const CONTENT_HEADER_BYTES: usize = 4096;
/// Every payload has one of these. Prose, business cards and pictures do not.
const TELLTALES: [&str; 4] = ["request.type", "request-type", "payload.version", "payload-version"];

pub(super) fn parse(message: &[u8]) -> Result<ParsedMail<'_>, Refusal> {
    check_structure(message)?;
    mailparse::parse_mail(message).map_err(broken)
}

fn broken(reason: impl std::fmt::Display) -> Refusal {
    unreadable(format!("the mail's MIME structure is broken ({reason}): send it as plain text"))
}

/// mailparse bounds neither its memory for parts nor its time for a header's parameters.
fn check_structure(message: &[u8]) -> Result<(), Refusal> {
    let mut boundaries = 0;
    let mut header_bytes = None;
    for line in message.split(|&byte| byte == b'\n') {
        boundaries += usize::from(line.starts_with(b"--"));
        header_bytes = match line {
            [b' ' | b'\t', ..] => header_bytes.map(|bytes| bytes + line.len()),
            _ => line
                .get(..8)
                .filter(|start| start.eq_ignore_ascii_case(b"content-"))
                .map(|_| line.len()),
        };
        if boundaries > BOUNDARY_LINES {
            return Err(broken("too many parts"));
        }
        if header_bytes > Some(CONTENT_HEADER_BYTES) {
            return Err(broken("a Content header is too long"));
        }
    }
    Ok(())
}

/// The payloads of all parts in order, at most `limit` of them.
pub(super) fn payloads(mail: &ParsedMail<'_>, limit: usize) -> Result<Vec<String>, Refusal> {
    walk(mail, limit, 0)
}

fn walk(part: &ParsedMail<'_>, limit: usize, depth: usize) -> Result<Vec<String>, Refusal> {
    let Some(subtype) = part.ctype.mimetype.strip_prefix("multipart/") else {
        return leaf(part, limit);
    };
    if depth == DEPTH {
        return Err(broken("its parts are nested too deeply"));
    }
    if !is_closed(part) {
        return Err(broken("the closing boundary is missing, so it may be cut short"));
    }
    let mut children: Vec<_> = part.subparts.iter().collect();
    let read = |child| walk(child, limit, depth + 1);
    if subtype == "alternative" {
        children.sort_by_key(|child| child.ctype.mimetype != "text/plain");
        return alternatives::choose(children.into_iter().map(read));
    }
    let mut all: Vec<String> = Vec::new();
    for found in children.into_iter().map(read) {
        // A payload that was both pasted and attached is meant once.
        let mut found = found?;
        found.retain(|payload| !all.iter().any(|earlier| is_same(earlier, payload)));
        all.append(&mut found);
        if all.len() > limit {
            return Err(too_many_payloads(limit));
        }
    }
    Ok(all)
}

fn is_closed(multipart: &ParsedMail<'_>) -> bool {
    let Some(boundary) = multipart.ctype.params.get("boundary") else { return false };
    let closing = format!("--{boundary}--");
    multipart
        .raw_bytes
        .rsplit(|&byte| byte == b'\n')
        .any(|line| line.starts_with(closing.as_bytes()))
}

/// Outlook capitalises the lines of a pasted payload, but not those of the attached one.
fn is_same(payload: &str, other: &str) -> bool {
    let field = |line| lines::field(line).map(|(key, value)| (key.to_lowercase(), value.trim()));
    let is_same_line = |(one, two)| one == two || field(one).is_some() && field(one) == field(two);
    payload.lines().zip(other.lines()).all(is_same_line)
        && payload.lines().count() == other.lines().count()
}

fn leaf(part: &ParsedMail<'_>, limit: usize) -> Result<Vec<String>, Refusal> {
    let kind = part.ctype.mimetype.as_str();
    // Mail programs call a file with an unknown extension an octet stream.
    if !kind.starts_with("text/") && kind != "application/octet-stream" {
        return Ok(Vec::new());
    }
    let bytes = part.get_body_raw().map_err(broken)?;
    // Not `ctype.charset`, nor `get_body`, which guess when the charset is missing or unknown.
    let text = match decode(&bytes, part.ctype.params.get("charset").map(String::as_str)) {
        Ok(text) => lay_out(part, &text),
        Err(refusal) if mentions_request(&bytes) => return Err(refusal),
        Err(_) => return Ok(Vec::new()),
    };
    if !mentions_request(text.as_bytes()) {
        return Ok(Vec::new());
    }
    if text.contains('\0') {
        return Err(unreadable(
            "a part of the mail is binary, or UTF-16 without a byte-order mark: save it as UTF-8",
        ));
    }
    prose::payloads(&text, origin(part), limit)
}

fn origin(part: &ParsedMail<'_>) -> Origin {
    let disposition = part.get_content_disposition();
    let is_file = disposition.disposition == DispositionType::Attachment
        || disposition.params.contains_key("filename")
        || part.ctype.params.contains_key("name");
    match part.ctype.mimetype.as_str() {
        "text/html" => Origin::Html,
        "text/plain" if !is_file => Origin::PlainBody,
        _ => Origin::File,
    }
}

/// The text as its reader would see it, with LF line ends.
fn lay_out(part: &ParsedMail<'_>, text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is = |name, value: &str| {
        part.ctype.params.get(name).is_some_and(|found| found.eq_ignore_ascii_case(value))
    };
    if part.ctype.mimetype == "text/html" {
        html::to_text(&text)
    } else if is("format", "flowed") {
        flowed::join(&text, is("delsp", "yes"))
    } else {
        text
    }
}

fn mentions_request(bytes: &[u8]) -> bool {
    // Without its NULs, UTF-16 that failed to decode is recognised too.
    let text = String::from_utf8_lossy(bytes).replace('\0', "").to_ascii_lowercase();
    TELLTALES.iter().any(|key| text.contains(key))
}
