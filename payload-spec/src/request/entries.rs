//! The fields of one request, under their native keys.

use std::borrow::Cow;
use std::collections::HashMap;

use crate::pattern::parse_index;
use crate::spelling::native_key;
use crate::value::excerpt;
use crate::{Command, Fault, Field, Kind, Refusal, keys};

#[derive(Clone)]
pub(super) struct Entry {
    pub field: &'static Field,
    pub key: Cow<'static, str>,
    /// The sender's key, where that is not the native one.
    sent_key: Option<Box<str>>,
    /// The canonical value. It is `None` if it was refused or left open: the field is then not
    /// missing, but says nothing.
    pub value: Option<String>,
}

impl Entry {
    /// Returns an entry without a value, if the command takes this key in some spelling.
    pub fn resolve(command: &Command, sent_key: &str) -> Option<Self> {
        let (field, key) = match command.field(sent_key) {
            Some(field) => (field, Cow::Borrowed(sent_key)),
            None => {
                let key = native_key(sent_key);
                (command.field(&key)?, key)
            }
        };
        let sent_key = (key != sent_key).then(|| sent_key.into());
        let key = if key == field.key {
            field.key.into()
        } else {
            key.into_owned().into()
        };
        Some(Self {
            field,
            key,
            sent_key,
            value: None,
        })
    }

    pub fn spelled(&self) -> &str {
        self.sent_key.as_deref().unwrap_or(&self.key)
    }

    /// Returns the value in the form in which it equals every other way to write it.
    pub fn comparable(&self) -> Option<Cow<'_, str>> {
        let value = self.value.as_deref()?;
        Some(if self.field.kind == Kind::CaselessId {
            value.to_lowercase().into()
        } else {
            value.into()
        })
    }

    /// Adds this field and its value to a fault.
    pub fn blame(&self, fault: Fault) -> Fault {
        self.blame_value(fault, self.value.as_deref().unwrap_or_default())
    }

    /// Adds this field to a fault, and `value` unless it is a secret.
    pub fn blame_value(&self, fault: Fault, value: &str) -> Fault {
        let fault = fault.key(self.spelled());
        if self.field.secret || value.is_empty() {
            fault
        } else {
            fault.value(excerpt(value))
        }
    }
}

/// Entries in the order of their keys, each key once.
#[derive(Clone)]
pub(super) struct Entries {
    sorted: Vec<Entry>,
    /// What was wrong with them as they were sent, if convenience mode has mended them.
    pub unmended_refusal: Option<Refusal>,
}

impl Entries {
    /// Keeps the first entry of each key. For each later entry, it calls `on_repeat` with the first
    /// and the later one.
    pub fn new(mut entries: Vec<Entry>, mut on_repeat: impl FnMut(&Entry, &Entry)) -> Self {
        entries.sort_by(|left, right| left.key.cmp(&right.key));
        entries.dedup_by(|later, first| {
            let is_repeat = later.key == first.key;
            if is_repeat {
                on_repeat(first, later);
            }
            is_repeat
        });
        Self {
            sorted: entries,
            unmended_refusal: None,
        }
    }

    pub fn without_credentials(mut self) -> Self {
        self.sorted
            .retain(|entry| entry.field.kind != Kind::Credential);
        self
    }

    /// Gives entries the keys that their sender used. `sent_keys` has them for each native key.
    pub fn spelled_as(mut self, sent_keys: &HashMap<String, String>) -> Self {
        for entry in &mut self.sorted {
            if let Some(sent_key) = sent_keys.get(entry.key.as_ref()) {
                entry.sent_key = Some(sent_key.as_str().into());
            }
        }
        self
    }

    pub fn iter(&self) -> impl Iterator<Item = &Entry> {
        self.sorted.iter()
    }

    pub fn get(&self, key: &str) -> Option<&Entry> {
        let position = self
            .sorted
            .binary_search_by(|entry| entry.key.as_ref().cmp(key));
        self.sorted.get(position.ok()?)
    }

    pub fn value(&self, key: &str) -> Option<&str> {
        self.get(key)?.value.as_deref()
    }

    /// Returns the entries whose keys start with this text.
    pub fn starting_with(&self, start: &str) -> impl Iterator<Item = &Entry> {
        let first = self
            .sorted
            .partition_point(|entry| entry.key.as_ref() < start);
        self.sorted
            .iter()
            .skip(first)
            .take_while(move |entry| entry.key.starts_with(start))
    }

    pub fn indexes(&self, prefix: &str) -> Vec<u32> {
        let start = format!("{prefix}.");
        let index_of =
            |entry: &Entry| parse_index(entry.key.strip_prefix(&start)?.split('.').next()?);
        let mut indexes: Vec<u32> = self.starting_with(&start).filter_map(index_of).collect();
        indexes.sort_unstable();
        indexes.dedup();
        indexes
    }

    /// Returns true if the group is to be replaced. Without `update`, every group is. If the value
    /// of `update` was refused, no group is known to be.
    pub fn updates(&self, group: &str) -> bool {
        let Some(update) = self.get(&keys::UPDATE) else {
            return true;
        };
        let groups = update.value.as_ref();
        groups.is_some_and(|groups| groups.split(',').any(|named| named == group))
    }
}
