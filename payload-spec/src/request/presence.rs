//! Which fields must be there, and which must not.

use std::collections::HashSet;

use super::entries::{Entries, Entry};
use crate::pattern::{instance_of, is_under};
use crate::{Command, Condition, Fault, Field, Kind, ResultCode};

pub(super) fn check(command: &Command, entries: &Entries, faults: &mut Vec<Fault>) {
    let mut presence = Presence {
        entries,
        faults,
        reported: HashSet::new(),
    };
    for field in command.fields() {
        let may_be_needed = field.required || field.condition.is_some();
        if may_be_needed && field.group.is_none_or(|group| entries.updates(group)) {
            presence.check_required(field);
            presence.check_condition(field);
        }
    }
    for entry in entries.iter() {
        presence.check_twin(entry);
        presence.check_group(entry);
    }
}

pub(super) fn missing(key: &str, message: impl Into<String>) -> Fault {
    Fault::new(ResultCode::REQUIRED_PARAMETER_MISSING, message).key(key)
}

struct Presence<'a> {
    entries: &'a Entries,
    faults: &'a mut Vec<Fault>,
    /// A key can be missing for several reasons, and is reported for the first.
    reported: HashSet<String>,
}

impl Presence<'_> {
    fn check_required(&mut self, field: &Field) {
        let is_instance = |entry: &Entry| entry.field.key == field.key;
        if !field.required || self.entries.iter().any(is_instance) {
            return;
        }
        self.demand(field, "", || match field.group {
            Some(group) => format!("it is required unless update names other groups than {group}"),
            None => "it is required".to_owned(),
        });
    }

    fn check_condition(&mut self, field: &Field) {
        let entries = self.entries;
        match field.condition {
            Some(Condition::With(pattern)) => self.check_beside(field, pattern),
            Some(Condition::WithAny(patterns)) => {
                for pattern in patterns {
                    self.check_beside(field, pattern);
                }
            }
            Some(Condition::When(key, value)) if entries.value(key) == Some(value) => {
                self.demand(field, key, || {
                    format!("it is required when {key} is {value}")
                });
            }
            Some(Condition::When(..)) | None => {}
        }
    }

    /// Demands `field` beside each entry whose key lies at or below `pattern`.
    fn check_beside(&mut self, field: &Field, pattern: &str) {
        let start = pattern.split('#').next().unwrap_or(pattern);
        let entries = self.entries;
        let near = entries
            .starting_with(start)
            .filter(|entry| entry.field.key != field.key);
        for cause in near.filter(|entry| is_under(entry.field.key, pattern)) {
            self.demand(field, &cause.key, || {
                format!("{} needs it", cause.spelled())
            });
        }
    }

    /// A Unicode twin only confirms a name, so alone it would be dropped in silence.
    fn check_twin(&mut self, entry: &Entry) {
        if entry.field.kind == Kind::UnicodeName
            && let Some(name_key) = entry.key.strip_suffix(".i15d")
            && self.entries.get(name_key).is_none()
        {
            self.report(
                name_key,
                format!("Add this field: {} only confirms it", entry.spelled()),
            );
        }
    }

    fn check_group(&mut self, entry: &Entry) {
        let Some(group) = entry.field.group else {
            return;
        };
        if self.entries.value("update").is_some() && !self.entries.updates(group) {
            let message = format!("Add the group {group} to update, or leave this field out");
            self.faults
                .push(entry.blame(Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, message)));
        }
    }

    /// Reports the instance of `field` beside `sibling`, unless it or its alternative is there.
    fn demand(&mut self, field: &Field, sibling: &str, reason: impl FnOnce() -> String) {
        let key = instance_of(field.key, sibling);
        if self.entries.get(&key).is_some() {
            return;
        }
        let alternative = field
            .alternative
            .map(|pattern| instance_of(pattern, sibling));
        match alternative {
            Some(other) if self.entries.get(&other).is_some() => {}
            Some(other) => self.report(&key, format!("Add {key} or {other}: {}", reason())),
            None => self.report(&key, format!("Add {key}, {}: {}", field.kind, reason())),
        }
    }

    fn report(&mut self, key: &str, message: String) {
        if self.reported.insert(key.to_owned()) {
            self.faults.push(missing(key, message));
        }
    }
}
