//! Reads the values of elements and attributes, by their types in XML Schema.

use std::borrow::Cow;
use std::fmt::Display;
use std::ops::RangeInclusive;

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

    /// Returns the text with its white space collapsed.
    pub fn collapsed_text(self) -> Cow<'a, str> {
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

    /// Reads a `token` of `length` characters.
    pub fn token(self, length: Bounds) -> Result<String, Fault> {
        self.check_length(self.collapsed_text().into_owned(), length)
    }

    /// Reads a `normalizedString` of `length` characters.
    pub fn line(self, length: Bounds) -> Result<String, Fault> {
        let text = self.text();
        let is_plain = text.bytes().all(|byte| byte >= b' ');
        let line = if is_plain {
            text.to_owned()
        } else {
            text.replace(is_space, " ")
        };
        self.check_length(line, length)
    }

    fn check_length(self, text: String, length: Bounds) -> Result<String, Fault> {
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

    /// Returns the token in the child of this name. An empty token counts as absent.
    pub fn optional_token(self, name: &str) -> Option<String> {
        self.child(name).and_then(Self::non_empty_token)
    }

    /// Returns the token in the attribute of this name. An empty token counts as absent.
    pub fn attribute_token(self, name: &str) -> Option<String> {
        self.attribute(name).and_then(Self::non_empty_token)
    }

    /// Returns the token, unless it is empty.
    pub fn non_empty_token(self) -> Option<String> {
        Some(self.collapsed_text())
            .filter(|word| !word.is_empty())
            .map(Cow::into_owned)
    }

    pub fn number<T>(self, range: RangeInclusive<T>) -> Result<T, Fault>
    where
        T: TryFrom<i128> + PartialOrd + Display,
    {
        let complaint = || {
            format!(
                "must be a whole number from {} to {}",
                range.start(),
                range.end()
            )
        };
        let number = self
            .collapsed_text()
            .parse::<i128>()
            .map_err(|_| self.malformed(&complaint()))?;
        T::try_from(number)
            .ok()
            .filter(|number| range.contains(number))
            .ok_or_else(|| self.bad_value(ResultCode::PARAMETER_RANGE_ERROR, &complaint()))
    }

    pub fn keyword<K: Keyword>(self) -> Result<K, Fault> {
        let text = self.collapsed_text();
        let is_meant =
            |word: &str| word == text || (!self.is_strict() && word.eq_ignore_ascii_case(&text));
        K::WORDS
            .iter()
            .find(|(word, _)| is_meant(word))
            .map(|(_, value)| *value)
            .ok_or_else(|| {
                let words: Vec<_> = K::WORDS.iter().map(|(word, _)| *word).collect();
                self.malformed(&format!("must be one of {}", words.join(", ")))
            })
    }

    /// Reads the keyword in the attribute of this name. An unknown word from a server counts as
    /// absent.
    pub fn attribute_keyword<K: Keyword>(self, name: &str) -> Result<Option<K>, Fault> {
        self.or_default_if_lenient(self.attribute(name).map(Self::keyword).transpose())
    }
}
