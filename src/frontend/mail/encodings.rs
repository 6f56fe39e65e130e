//! Transfer encodings (RFC 2045 section 6). What cannot be undone is refused, never taken as plain.

use std::borrow::Cow;

use eppgate_payload_spec::{Refusal, is_known_key};
use mailparse::MailHeaderMap;
use mailparse::body::Body;

use super::lines;
use super::mime::{self, Part, broken};
use super::refusals::unreadable;

const SHOWN_CHARACTERS: usize = 40;
/// No key is longer.
const KEY_BYTES: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Plain,
    QuotedPrintable,
    Base64,
}

impl Encoding {
    pub fn of(part: &Part<'_>) -> Result<Self, Refusal> {
        let mut found = None;
        for value in part.headers.get_all_values("Content-Transfer-Encoding") {
            let encoding = Self::named(&value)?;
            if found
                .replace(encoding)
                .is_some_and(|earlier| earlier != encoding)
            {
                return Err(broken("a part names two transfer encodings"));
            }
        }
        Ok(found.unwrap_or(Self::Plain))
    }

    fn named(value: &str) -> Result<Self, Refusal> {
        let value = mime::without_comments(value).to_ascii_lowercase();
        let name = value.split(';').next().unwrap_or_default();
        match name.trim_matches(|letter: char| letter.is_whitespace() || "\"'".contains(letter)) {
            "" | "7bit" | "7-bit" | "8bit" | "8-bit" | "binary" => Ok(Self::Plain),
            "quoted-printable" => Ok(Self::QuotedPrintable),
            "base64" => Ok(Self::Base64),
            other => {
                let shown = other
                    .chars()
                    .filter(char::is_ascii_graphic)
                    .take(SHOWN_CHARACTERS);
                Err(unsupported(&shown.collect::<String>()))
            }
        }
    }
}

pub(super) fn decoded_body<'a>(part: &Part<'a>) -> Result<Cow<'a, [u8]>, Refusal> {
    match Encoding::of(part)? {
        Encoding::Plain => Ok(part.body.into()),
        Encoding::QuotedPrintable => quoted_printable(part.body).map(Cow::Owned),
        Encoding::Base64 => base64(part).map(Cow::Owned),
    }
}

/// Old programs put a file into the text itself, under a line such as `begin 644 order.txt`.
pub(super) fn check_not_uuencoded(text: &str) -> Result<(), Refusal> {
    let begins_file = |line: &str| {
        let mode = line
            .strip_prefix("begin ")
            .and_then(|rest| rest.split_once(' '));
        mode.is_some_and(|(mode, _)| mode.len() >= 3 && u16::from_str_radix(mode, 8).is_ok())
    };
    let mut from_start = text.lines().skip_while(|line| !begins_file(line));
    if from_start.any(|line| line == "end") {
        Err(unsupported("uuencode"))
    } else {
        Ok(())
    }
}

fn unsupported(name: &str) -> Refusal {
    unreadable(format!(
        "the transfer encoding {name} cannot be decoded: use base64, quoted-printable or 8bit"
    ))
}

fn base64(part: &Part<'_>) -> Result<Vec<u8>, Refusal> {
    let decoded = match Body::new(part.body, &part.content_type, &Some("base64".into())) {
        Body::Base64(body) => body.get_decoded().ok(),
        _ => None,
    };
    decoded.ok_or_else(|| broken("its base64 is damaged or cut short"))
}

/// mailparse's decoder drops unencoded 8-bit bytes, which would turn `köln` into `kln`.
fn quoted_printable(body: &[u8]) -> Result<Vec<u8>, Refusal> {
    let mut decoded = Vec::with_capacity(body.len());
    let mut line_start = 0;
    for line in mime::lines_of(body) {
        let text = line.trim_ascii_end();
        let continued = text.strip_suffix(b"=");
        let mut pieces = continued.unwrap_or(text).split(|&byte| byte == b'=');
        decoded.extend_from_slice(pieces.next().unwrap_or_default());
        for piece in pieces {
            if let Some((byte, rest)) = split_escape(piece) {
                decoded.push(byte);
                decoded.extend_from_slice(rest);
            } else if starts_with_key(decoded.get(line_start..).unwrap_or_default()) {
                return Err(broken(
                    "its quoted-printable has a `=` that is not written as `=3D`",
                ));
            } else {
                // Footers are often added without being encoded.
                decoded.push(b'=');
                decoded.extend_from_slice(piece);
            }
        }
        if continued.is_none() && line.ends_with(b"\n") {
            decoded.push(b'\n');
            line_start = decoded.len();
        }
    }
    Ok(decoded)
}

/// Returns the byte that two leading hexadecimal digits stand for, and what follows them.
fn split_escape(piece: &[u8]) -> Option<(u8, &[u8])> {
    let ([high, low], rest) = piece.split_first_chunk()?;
    let digit = |letter: &u8| char::from(*letter).to_digit(16);
    Some((u8::try_from(digit(high)? * 16 + digit(low)?).ok()?, rest))
}

fn starts_with_key(line: &[u8]) -> bool {
    let start = String::from_utf8_lossy(line.get(..KEY_BYTES).unwrap_or(line));
    lines::field(&start)
        .is_some_and(|(key, _)| !lines::is_signature_label(key) && is_known_key(key))
}
