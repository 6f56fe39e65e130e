//! An ordered list of fields.

use std::fmt;

use crate::syntax::{Scanner, write_field};
use crate::{Refusal, is_secret_key};

/// Fields in the order in which they are written. Nothing is checked against the catalogue.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Payload {
    fields: Vec<(String, String)>,
}

impl Payload {
    /// Makes a payload without fields.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads any well-formed text, keeping its keys as they are spelled.
    pub fn parse(text: &str) -> Result<Self, Refusal> {
        let mut payload = Self::new();
        for field in Scanner::new(text) {
            let field = field?;
            payload.push(field.key, field.value);
        }
        Ok(payload)
    }

    /// Appends a field. An empty value is an absent field, so nothing is appended for one.
    pub fn push(&mut self, key: impl Into<String>, value: impl fmt::Display) {
        let value = value.to_string();
        if !value.is_empty() {
            self.fields.push((key.into(), value));
        }
    }

    /// Appends a field if there is a value.
    pub fn push_opt(&mut self, key: impl Into<String>, value: Option<impl fmt::Display>) {
        if let Some(value) = value {
            self.push(key, value);
        }
    }

    /// Appends all fields of another payload.
    pub fn extend(&mut self, other: Self) {
        self.fields.extend(other.fields);
    }

    /// Returns the first value of a key, in any letter case.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter()
            .find(|(own, _)| own.eq_ignore_ascii_case(key))
            .map(|(_, value)| value)
    }

    /// Returns the keys and values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields
            .iter()
            .map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// Returns true if there are no fields.
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }
}

impl<K: Into<String>, V: fmt::Display> FromIterator<(K, V)> for Payload {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(fields: I) -> Self {
        let mut payload = Self::new();
        for (key, value) in fields {
            payload.push(key, value);
        }
        payload
    }
}

/// Writes one line for each field, quoting whatever would not survive otherwise.
impl fmt::Display for Payload {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for (key, value) in self.iter() {
            write_field(&mut text, key, value);
        }
        formatter.write_str(&text)
    }
}

impl fmt::Debug for Payload {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_without_secrets(self.iter(), formatter)
    }
}

pub(crate) fn debug_without_secrets<'a>(
    fields: impl Iterator<Item = (&'a str, &'a str)>,
    formatter: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let masked = fields.map(|(key, value)| (key, if is_secret_key(key) { "***" } else { value }));
    formatter.debug_map().entries(masked).finish()
}
