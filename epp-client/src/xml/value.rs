//! Reads the values of elements and attributes, by their types in XML Schema.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::RangeInclusive;

use jiff::civil::{Date, DateTime};
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

use super::text::{is_blank, is_space};
use super::{Bounds, Fault, Node, collapse};
use crate::ResultCode;

/// A type whose values are fixed words.
pub trait Keyword: Copy + 'static {
    /// Each word and its value.
    const WORDS: &[(&str, Self)];
}

impl Keyword for bool {
    const WORDS: &[(&str, Self)] = &[("1", true), ("0", false), ("true", true), ("false", false)];
}

impl<'a> Node<'a> {
    fn text(self) -> &'a str {
        self.entry.text_was_read.set(true);
        &self.entry.text
    }

    /// The text with its white space collapsed.
    pub fn word(self) -> Cow<'a, str> {
        collapse(self.text())
    }

    /// Accepts any content, and gives its text followed by that of its descendants.
    pub fn mixed_text(self) -> String {
        let mut text = self.text().to_owned();
        for node in (self.index + 1..self.entry.end).filter_map(|index| self.document.node(index)) {
            let part = node.visit().text();
            if !node.entry.is_attribute && !is_blank(part) {
                text.extend([if text.is_empty() { "" } else { " " }, part]);
            }
        }
        text
    }

    /// A `token` of `length` characters.
    pub fn token(self, length: Bounds) -> Result<String, Fault> {
        self.measured(self.word().into_owned(), length)
    }

    /// A `normalizedString` of `length` characters.
    pub fn line(self, length: Bounds) -> Result<String, Fault> {
        let text = self.text();
        let is_plain = text.bytes().all(|byte| byte >= b' ');
        self.measured(if is_plain { text.to_owned() } else { text.replace(is_space, " ") }, length)
    }

    fn measured(self, text: String, length: Bounds) -> Result<String, Fault> {
        if !self.is_strict() || length.contains(&text.chars().count()) {
            return Ok(text);
        }
        let complaint = match length.into_inner() {
            (_, usize::MAX) => "must not be empty".to_owned(),
            (least, most) if least == most => format!("must have {most} characters"),
            (least, most) => format!("must have {least} to {most} characters"),
        };
        Err(self.bad_value(ResultCode::PARAMETER_RANGE_ERROR, &complaint))
    }

    /// The token in the child of this name; an empty one counts as absent.
    pub fn optional_token(self, name: &str) -> Option<String> {
        self.child(name).and_then(Self::filled_token)
    }

    /// The token in the attribute of this name; an empty one counts as absent.
    pub fn attribute_token(self, name: &str) -> Option<String> {
        self.attribute(name).and_then(Self::filled_token)
    }

    /// The token, unless it is empty.
    pub fn filled_token(self) -> Option<String> {
        Some(self.word()).filter(|word| !word.is_empty()).map(Cow::into_owned)
    }

    pub fn number<T>(self, range: RangeInclusive<T>) -> Result<T, Fault>
    where
        T: TryFrom<i128> + PartialOrd + Display,
    {
        let complaint =
            || format!("must be a whole number from {} to {}", range.start(), range.end());
        let number = self.word().parse::<i128>().map_err(|_| self.malformed(&complaint()))?;
        (T::try_from(number).ok().filter(|number| range.contains(number)))
            .ok_or_else(|| self.bad_value(ResultCode::PARAMETER_RANGE_ERROR, &complaint()))
    }

    pub fn keyword<K: Keyword>(self) -> Result<K, Fault> {
        let text = self.word();
        K::WORDS.iter().find(|(word, _)| *word == text).map(|(_, value)| *value).ok_or_else(|| {
            let words: Vec<_> = K::WORDS.iter().map(|(word, _)| *word).collect();
            self.malformed(&format!("must be one of {}", words.join(", ")))
        })
    }

    /// The keyword in the attribute of this name. A server's word of its own counts as absent.
    pub fn attribute_keyword<K: Keyword>(self, name: &str) -> Result<Option<K>, Fault> {
        match self.attribute(name).map(Self::keyword).transpose() {
            Err(_) if !self.is_strict() => Ok(None),
            keyword => keyword,
        }
    }

    /// A `dateTime`. One without a zone is taken as UTC.
    pub fn time(self) -> Result<Timestamp, Fault> {
        let text = self.word();
        (parse_time(&text).or_else(|| parse_rare_time(&text)))
            .ok_or_else(|| self.malformed("must be a time such as 2030-01-31T12:00:00Z"))
    }

    /// The time in the child of this name; an empty one counts as absent.
    pub fn optional_time(self, name: &str) -> Result<Option<Timestamp>, Fault> {
        self.child(name).filter(|child| !is_blank(child.text())).map(Self::time).transpose()
    }

    /// The day on which the time in the child of this name falls in the sender's own zone.
    pub fn optional_day(self, name: &str) -> Option<Date> {
        self.child(name)?.word().get(..DAY_LENGTH)?.parse().ok()
    }

    /// A `date`. Its zone, if it has one, is not used.
    pub fn day(self) -> Result<Date, Fault> {
        let text = self.word();
        (text.split_at_checked(DAY_LENGTH))
            .filter(|(_, zone)| is_zone(zone))
            .and_then(|(day, _)| day.parse().ok())
            .ok_or_else(|| self.malformed("must be a day such as 2030-01-31"))
    }
}

fn parse_time(text: &str) -> Option<Timestamp> {
    text.parse().or_else(|_| Offset::UTC.to_timestamp(text.parse::<DateTime>()?)).ok()
}

/// XML Schema also allows the hour 24, and fractions finer than nanoseconds.
fn parse_rare_time(text: &str) -> Option<Timestamp> {
    if let Some((day, rest)) = text.split_once("T24:00:00") {
        let midnight = parse_time(&format!("{day}T00:00:00{rest}"))?;
        return midnight.checked_add(SignedDuration::from_hours(24)).ok();
    }
    let (seconds, rest) = text.split_once('.')?;
    let zone = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
    parse_time(&format!("{seconds}.{}{zone}", rest.strip_suffix(zone)?.get(..9)?))
}

const DAY_LENGTH: usize = "2030-01-31".len();

fn is_zone(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [] | [b'Z'] | [b'+' | b'-', b'0'..=b'1', b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9']
    )
}
