//! What a line of a mail's text is, and what mail programs did to it.

use std::borrow::Cow;

use eppgate_payload_spec::{is_field_line, is_known_key};

const PGP_MESSAGE: &str = "-----BEGIN PGP SIGNED MESSAGE-----";
const PGP_SIGNATURE: &str = "-----BEGIN PGP SIGNATURE-----";
/// Every payload has one of these. Prose, business cards and pictures do not.
pub(super) const TELLTALES: [&str; 4] = [
    "request.type",
    "request-type",
    "payload.version",
    "payload-version",
];

/// What signatures put before a colon. None is a key in version 2.0.
const SIGNATURE_LABELS: [&str; 16] = [
    "address",
    "cell",
    "e-mail",
    "email",
    "fax",
    "mail",
    "mob",
    "mobile",
    "office",
    "organization",
    "phone",
    "tel",
    "telephone",
    "title",
    "web",
    "website",
];

/// Keys below version 2.0 that a signature may use too, but seldom does.
const POSTAL_LABELS: [&str; 4] = ["city", "country", "name", "state"];

/// How sure it is that a line belongs to a payload.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    Prose,
    /// `Note: urgent` or `Tel: 123`.
    Colon,
    /// `Fax: 123` below version 2.0: a field, or else a line of a signature.
    Ambiguous,
    /// `Name: x` or `nmae: x`.
    Possible,
    /// `ns.1.name: x` or `name: x`.
    Certain,
}

/// Returns whether a text has payloads below version 2.0, whose keys look like a signature's
/// labels.
pub(super) fn has_old_keys(text: &str) -> bool {
    let is_old = |key: &str| {
        ["request-type", "payload-version"]
            .iter()
            .any(|old| key.eq_ignore_ascii_case(old))
    };
    text.lines().filter_map(field).any(|(key, _)| is_old(key))
}

pub(super) fn likeness(line: &str, old_keys: bool) -> Likeness {
    let Some((key, value)) = field(line) else {
        return Likeness::Prose;
    };
    let lower_case = !key.contains(char::is_uppercase);
    let known = is_known_key(key);
    if !known && value.starts_with("//") {
        Likeness::Prose
    } else if is_signature_label(key) {
        if !known || !old_keys {
            Likeness::Colon
        } else if lower_case {
            Likeness::Certain
        } else {
            Likeness::Ambiguous
        }
    } else if !known && !value.starts_with(char::is_whitespace) {
        if is_dotted(key) {
            Likeness::Possible
        } else {
            Likeness::Colon
        }
    } else if is_dotted(key) || known && (lower_case || key.contains(['-', '.'])) {
        Likeness::Certain
    } else if known || lower_case {
        Likeness::Possible
    } else {
        Likeness::Colon
    }
}

/// Returns whether a line has a key below version 2.0 that would suit a signature as well.
pub(super) fn suits_signature(line: &str) -> bool {
    field(line).is_some_and(|(key, _)| {
        is_signature_label(key) && is_known_key(key)
            || POSTAL_LABELS
                .iter()
                .any(|label| key.eq_ignore_ascii_case(label))
    })
}

pub(super) fn is_signature_label(key: &str) -> bool {
    let key = key.trim_end_matches('.');
    key.len() == 1
        || SIGNATURE_LABELS
            .iter()
            .any(|label| key.eq_ignore_ascii_case(label))
}

/// Returns true for `ns.1.name`, but not of `P.S.`, `Tel.` or `Reg.No`.
fn is_dotted(key: &str) -> bool {
    let is_abbreviation = key
        .split('.')
        .all(|word| word.len() <= 3 && word.starts_with(char::is_uppercase));
    key.contains('.') && !key.ends_with('.') && key.len() > "p.s".len() && !is_abbreviation
}

/// Returns whether a value holds another field, as when a program has removed line breaks.
pub(super) fn holds_field(value: &str) -> bool {
    let mut keys = value
        .split_whitespace()
        .filter_map(|word| word.strip_suffix(':'));
    keys.any(|key| key.contains(['.', '-']) && is_known_key(key))
}

/// Returns the key and the untrimmed value.
pub(super) fn field(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':').filter(|_| is_field_line(line))?;
    Some((key.trim(), value))
}

pub(super) fn is_telltale(key: &str) -> bool {
    TELLTALES
        .iter()
        .any(|telltale| key.eq_ignore_ascii_case(telltale))
}

/// Returns whether a line gives a request's type, behind whatever marks it as quoted.
pub(super) fn names_request_type(line: &str) -> bool {
    let Some((before, _)) = line.split_once(':') else {
        return false;
    };
    let key = before
        .trim_end()
        .rsplit([' ', '\t', '\u{a0}', '>', '|'])
        .next()
        .unwrap_or_default();
    ["request.type", "request-type"]
        .iter()
        .any(|known| key.eq_ignore_ascii_case(known))
}

pub(super) fn begins_signature(line: &str) -> bool {
    line == "--" || line == PGP_SIGNATURE
}

/// Returns the lines of `text`, with PGP's clear-signing undone (RFC 9580 section 7) and its header
/// made empty, so that line numbers stay true. The signature is not checked and proves nothing.
pub(super) fn without_armour(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut signed = false;
    let mut in_header = false;
    text.lines().map(move |line| {
        in_header = line.trim() == PGP_MESSAGE || in_header && !line.trim().is_empty();
        signed |= in_header;
        match line.strip_prefix("- ") {
            _ if in_header => "",
            Some(unescaped) if signed => unescaped,
            _ => line,
        }
    })
}

/// Makes special spaces plain and drops invisible characters, but not those that a script needs.
pub(super) fn plain_spaces(line: &str) -> Cow<'_, str> {
    if line.is_ascii() {
        return line.into();
    }
    let is_right_to_left = line.contains(|letter| matches!(letter, '\u{590}'..='\u{8ff}'));
    let plain = |letter| match letter {
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{2028}' | '\u{2029}' | '\u{202f}' => Some(' '),
        '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}' => None,
        '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            is_right_to_left.then_some(letter)
        }
        _ => Some(letter),
    };
    if line.chars().all(|letter| plain(letter) == Some(letter)) {
        return line.into();
    }
    line.chars().filter_map(plain).collect()
}
