//! Hints for keys and types that are not in the catalogue.

use std::collections::HashMap;

use crate::pattern::{instance_of, pattern_of};
use crate::spelling::native_key;
use crate::value::excerpt;
use crate::{Command, Fault, ResultCode};

/// A search costs far more than reading a field, and anyone can ask for it without a password.
const MAX_SEARCHES: usize = 32;
const MAX_COMPARED_CHARACTERS: usize = 48;

/// Makes the faults for the unknown keys of one request.
pub(super) struct UnknownKeys {
    command: &'static Command,
    nearest_by_pattern: HashMap<String, &'static str>,
}

impl UnknownKeys {
    pub fn new(command: &'static Command) -> Self {
        Self {
            command,
            nearest_by_pattern: HashMap::new(),
        }
    }

    /// Makes the fault for an unknown key. It leaves out the value, since the key may be the
    /// mistyped key of a password.
    pub fn fault(&mut self, sent_key: &str) -> Fault {
        if let Some(fault) = outdated(Some(self.command), sent_key) {
            return fault;
        }
        let sent_key = excerpt(sent_key);
        let mut message = format!("{} has no such field", self.command.name);
        let key = native_key(&sent_key);
        if let Some(pattern) = self.nearest_pattern(pattern_of(&key)) {
            message.extend(["; the nearest is ", &instance_of(pattern, &key)]);
        }
        Fault::new(ResultCode::FIELD_INVALID, message).key(sent_key)
    }

    fn nearest_pattern(&mut self, pattern: String) -> Option<&'static str> {
        if self.nearest_by_pattern.len() >= MAX_SEARCHES {
            return self.nearest_by_pattern.get(&pattern).copied();
        }
        let known = self.command.fields().map(|field| field.key);
        let cached = self.nearest_by_pattern.entry(pattern);
        Some(cached.or_insert_with_key(|key| nearest(key, known)))
    }
}

/// Returns the fault for a key of the versions below 2.0.
pub(super) fn outdated(command: Option<&Command>, sent_key: &str) -> Option<Fault> {
    let native = crate::old::tables::native_key(command, sent_key)?;
    let message = format!("This key is for versions below 2.0; write {native}");
    Some(Fault::new(ResultCode::FIELD_INVALID, message).key(sent_key))
}

/// Returns the known word that takes the fewest edits to reach.
pub(super) fn nearest(sent: &str, known: impl Iterator<Item = &'static str>) -> &'static str {
    let sent: String = sent.chars().take(MAX_COMPARED_CHARACTERS).collect();
    let sent = sent.to_ascii_lowercase();
    known
        .min_by_key(|word| strsim::osa_distance(&sent, word))
        .unwrap_or_default()
}
