//! The check of one value against its kind, and the value's canonical form.

use std::borrow::Cow;
use std::fmt::Display;
use std::net::IpAddr;
use std::ops::RangeInclusive;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use jiff::tz::Offset;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::pattern::is_digits;
use crate::syntax::{is_blank, split_line};
use crate::{Command, DomainName, Fault, Field, Kind, ResultCode, parse_instant, phone};

const MAX_EXCERPT_CHARACTERS: usize = 255;
const MAX_ID_CHARACTERS: usize = 255;

/// Returns the canonical form of a value. A fault says what would be right, without key or value.
pub(crate) fn canonical(field: &Field, raw: &str) -> Result<String, Fault> {
    let kind = field.kind;
    if kind == Kind::Credential {
        return Ok(raw.to_owned());
    }
    if let Some(character) = raw.chars().find(|character| !fits_xml(*character)) {
        return Err(malformed(format!(
            "Remove the character U+{:04X}",
            u32::from(character)
        )));
    }
    let is_normalised = raw.is_ascii() || kind == Kind::Verbatim || is_nfc(raw);
    let text: Cow<str> = if is_normalised {
        raw.into()
    } else {
        raw.nfc().collect::<String>().into()
    };
    check_length(&text, length_limits(field))?;
    convert(kind, &text)
}

fn convert(kind: Kind, text: &str) -> Result<String, Fault> {
    let checked = |is_valid: bool| is_valid.then(|| text.to_owned());
    let converted = match kind {
        Kind::Credential | Kind::Verbatim | Kind::Text { .. } => checked(true),
        Kind::RequestType => Command::named(text).map(|command| command.name.to_owned()),
        Kind::Password { .. } | Kind::Id | Kind::CaselessId => {
            checked(!text.contains(char::is_control))
        }
        Kind::Digits { .. } => checked(is_digits(text)),
        Kind::Integer { min, max } => integer(text, min, max)?,
        Kind::Word => checked(!text.contains(char::is_whitespace)),
        Kind::Amount => amount(text),
        Kind::Flag => choice(&["true", "false"], text).map(str::to_owned),
        Kind::Choice(choices) => choice(choices, text).map(str::to_owned),
        Kind::Choices(choices) => several_choices(choices, text),
        Kind::Instant => parse_instant(text).map(|instant| instant.to_string()),
        Kind::Date => {
            parse_instant(text).map(|instant| Offset::UTC.to_datetime(instant).date().to_string())
        }
        Kind::Name { max } => Some(name(text, max)?.to_string()).filter(|name| name.contains('.')),
        Kind::Label { max } => Some(name(text, max)?.to_string()),
        Kind::UnicodeName => Some(name(text, usize::MAX)?.unicode().to_owned()),
        Kind::Address => text
            .parse::<IpAddr>()
            .ok()
            .map(|address| address.to_string()),
        Kind::Email => checked(is_email(text)),
        Kind::Phone => return phone_number(text),
        Kind::Country => is_country(text).then(|| text.to_ascii_uppercase()),
        Kind::Language => checked(is_language(text)),
        Kind::Hex => bytes(kind, text).map(hex::encode_upper),
        Kind::Base64 => bytes(kind, text).map(|bytes| STANDARD.encode(bytes)),
    };
    converted.ok_or_else(|| malformed(format!("Expected {kind}")))
}

/// Returns the data in a hexadecimal or Base64 value. Blanks are skipped, as DNS tools print them.
pub(crate) fn bytes(kind: Kind, text: &str) -> Option<Vec<u8>> {
    let packed: String = text.split_whitespace().collect();
    let bytes = match kind {
        Kind::Hex => hex::decode(packed).ok(),
        Kind::Base64 => STANDARD.decode(packed).ok(),
        _ => None,
    };
    bytes.filter(|bytes| !bytes.is_empty())
}

/// Returns the items of a value that lists several, with commas or blanks between them.
pub(crate) fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter| matches!(letter, ',' | '\r' | '\n') || is_blank(letter))
        .filter(|item| !item.is_empty())
}

/// Returns as much of the sender's text as a fault may repeat. A stray quote can pull the following
/// lines into a value, passwords and all, so the excerpt ends with the first line.
pub(crate) fn excerpt(text: &str) -> String {
    let (line, _) = split_line(text);
    line.chars()
        .filter(|letter| fits_xml(*letter))
        .take(MAX_EXCERPT_CHARACTERS)
        .collect()
}

/// Returns true if XML can carry the character (XML 1.0, section 2.2).
fn fits_xml(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

fn malformed(message: impl Into<String>) -> Fault {
    Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, message)
}

fn out_of_range(expected: impl Display) -> Fault {
    Fault::new(
        ResultCode::PARAMETER_VALUE_RANGE_ERROR,
        format!("Expected {expected}"),
    )
}

/// Returns the least and the greatest length in characters. Names are measured later, in their
/// Unicode form.
fn length_limits(field: &Field) -> RangeInclusive<usize> {
    match field.kind {
        Kind::Text { max } => 1..=max,
        Kind::Password { min, max } | Kind::Digits { min, max } => min..=max,
        Kind::Verbatim | Kind::Id | Kind::CaselessId | Kind::Word | Kind::Language => {
            1..=MAX_ID_CHARACTERS
        }
        Kind::Email => 1..=field.longest_email(),
        _ => 1..=usize::MAX,
    }
}

fn check_length(text: &str, limits: RangeInclusive<usize>) -> Result<(), Fault> {
    if limits.contains(&text.chars().count()) {
        return Ok(());
    }
    Err(out_of_range(format_args!(
        "{} to {} characters",
        limits.start(),
        limits.end()
    )))
}

fn integer(text: &str, min: i64, max: i64) -> Result<Option<String>, Fault> {
    if !is_digits(text.strip_prefix(['-', '+']).unwrap_or(text)) {
        return Ok(None);
    }
    match text.parse::<i64>() {
        Ok(number) if (min..=max).contains(&number) => Ok(Some(number.to_string())),
        _ => Err(out_of_range(Kind::Integer { min, max })),
    }
}

fn amount(text: &str) -> Option<String> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, "0"));
    let is_plain = is_digits(whole) && is_digits(decimals);
    let whole = whole.trim_start_matches('0');
    let decimals = decimals.trim_end_matches('0');
    (is_plain && whole.len() <= 9 && decimals.len() <= 4)
        .then(|| format!("{whole:0>1}.{decimals:0<2}"))
}

fn choice(choices: &[&'static str], text: &str) -> Option<&'static str> {
    choices
        .iter()
        .copied()
        .find(|choice| choice.eq_ignore_ascii_case(text))
}

fn several_choices(choices: &[&'static str], text: &str) -> Option<String> {
    let mut chosen: Vec<_> = items(text)
        .map(|item| choice(choices, item))
        .collect::<Option<_>>()?;
    chosen.sort_unstable();
    let is_unique = chosen.is_sorted_by(|left, right| left < right);
    (is_unique && !chosen.is_empty()).then(|| chosen.join(","))
}

fn name(text: &str, max: usize) -> Result<DomainName, Fault> {
    let name = DomainName::parse(text).map_err(|error| malformed(error.to_string()))?;
    check_length(name.unicode(), 1..=max)?;
    Ok(name)
}

fn phone_number(text: &str) -> Result<String, Fault> {
    if phone::is_valid(text) {
        return Ok(text.to_owned());
    }
    let example = match phone::repair(text) {
        Some(repaired) => format!("write {repaired}"),
        None => "for example +1.2025550123".to_owned(),
    };
    Err(malformed(format!("Expected {}; {example}", Kind::Phone)))
}

/// The part before the `@` must be a dot-atom (RFC 5322), and may have Unicode (RFC 6531).
fn is_email(text: &str) -> bool {
    let is_atom_character =
        |letter: char| letter.is_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(letter);
    let is_atom = |atom: &str| !atom.is_empty() && atom.chars().all(is_atom_character);
    text.split_once('@').is_some_and(|(local, domain)| {
        local.split('.').all(is_atom)
            && !domain.ends_with('.')
            && DomainName::parse(domain).is_ok_and(|name| name.ascii().contains('.'))
    })
}

fn is_country(text: &str) -> bool {
    text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Returns true if the text is a language tag (RFC 3066, section 2.1).
fn is_language(text: &str) -> bool {
    let is_subtag = |subtag: &str, allowed: fn(&u8) -> bool| {
        (1..=8).contains(&subtag.len()) && subtag.as_bytes().iter().all(allowed)
    };
    let mut subtags = text.split('-');
    subtags
        .next()
        .is_some_and(|primary| is_subtag(primary, u8::is_ascii_alphabetic))
        && subtags.all(|subtag| is_subtag(subtag, u8::is_ascii_alphanumeric))
}
