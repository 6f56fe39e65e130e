//! Versions below 2.0, translated into native fields before anything else sees them.

pub(crate) mod tables;

use std::collections::{BTreeSet, HashMap};

use crate::pattern::is_digits;
use crate::syntax::RawField;
use crate::{Command, Kind, Refusal, phone};

const VERSIONS: [&str; 2] = ["1.0", "1.1"];
const ROLES: [(&str, &str); 4] = [
    ("owner-contact-handle", "registrant"),
    ("admin-contact-handle", "admin"),
    ("tech-contact-handle", "tech"),
    ("billing-contact-handle", "billing"),
];
/// Two keys that make one value, and what comes between them.
const HALVES: [(&str, &str, &str); 2] = [("sld", ".", "tld"), ("fname", " ", "lname")];

/// Returns the field that gives the version, under either key.
pub(crate) fn version<'a>(fields: &'a [RawField<'a>]) -> Option<&'a RawField<'a>> {
    RawField::find(fields, "payload.version").or_else(|| RawField::find(fields, "payload-version"))
}

pub(crate) fn is_old(fields: &[RawField<'_>]) -> bool {
    version(fields).is_some_and(|version| VERSIONS.contains(&&*version.value))
}

/// An old request's fields in native form.
#[derive(Default)]
pub(crate) struct Translation {
    fields: Vec<(String, String)>,
    /// The key that the client sent, for each native key.
    pub sent_keys: HashMap<String, String>,
}

impl Translation {
    pub fn new(sent: &[RawField<'_>]) -> Self {
        let find = |key| RawField::find(sent, key);
        let request_type = find("request-type").or_else(|| find("request.type"));
        let command = request_type.and_then(|field| Command::named(&native_value(None, field)));
        let has_handle = find("handle").is_some();
        let mut translation = Self::default();
        for field in &join_halves(sent) {
            let Some(mut key) = tables::native_key(command, field.key) else {
                translation.add(field.key, native_value(kind_in(command, field.key), field));
                continue;
            };
            // Beside the handle that picks the host, the host's name is data like any other.
            if key == "host.name" && has_handle && takes(command, "host.newname") {
                key = "host.newname".into();
            }
            let role = ROLES
                .iter()
                .find(|(old, _)| old.eq_ignore_ascii_case(field.key));
            if let Some((_, role)) = role {
                translation.add(&key.replace(".id", ".type"), *role);
            }
            translation.add(&key, native_value(kind_in(command, &key), field));
            translation.sent_keys.insert(key, field.key.into());
        }
        if let Some(command) = command {
            translation.add_defaults(command);
        }
        translation
    }

    pub fn fields(&self) -> Vec<RawField<'_>> {
        self.fields
            .iter()
            .map(|(key, value)| RawField::exact(key, value.as_str()))
            .collect()
    }

    /// Puts the old keys into a refusal of the native fields.
    pub fn respell(&self, mut refusal: Refusal) -> Refusal {
        for fault in &mut refusal.faults {
            for key in &mut fault.keys {
                let sent = self.sent_keys.get(key).map(String::as_str);
                let unsent = || tables::old_key(key).filter(|_| !self.has(key));
                if let Some(old) = sent.or_else(unsent) {
                    fault.message = fault.message.replace(key.as_str(), old);
                    *key = old.to_owned();
                }
            }
        }
        refusal
    }

    fn add_defaults(&mut self, command: &Command) {
        let is_required = |key| command.field(key).is_some_and(|field| field.required);
        if is_required("period.value") {
            self.add_unless_given("period.value", "1");
        }
        // The authinfo is left open, because a value made up here would make a repeat differ from
        // the first request.
        if is_required("contact.authinfo") {
            self.add_unless_given("contact.authinfo", "");
        }
        // An old client must not wipe out what it has no keys for, such as DNSSEC.
        if command.name.ends_with(".modify") && takes(Some(command), "update") {
            let keys = self
                .fields
                .iter()
                .map(|(key, _)| crate::spelling::native_key(key));
            let groups: BTreeSet<_> = keys.filter_map(|key| command.group_of(&key)).collect();
            self.add_unless_given("update", &Vec::from_iter(groups).join(","));
        }
    }

    fn add(&mut self, key: &str, value: impl Into<String>) {
        self.fields.push((key.into(), value.into()));
    }

    fn add_unless_given(&mut self, key: &str, value: &str) {
        if !self.has(key) {
            self.add(key, value);
        }
    }

    fn has(&self, key: &str) -> bool {
        self.fields
            .iter()
            .any(|(given, _)| given.eq_ignore_ascii_case(key))
    }
}

fn kind_in(command: Option<&Command>, key: &str) -> Option<Kind> {
    Some(command?.field(key)?.kind)
}

fn takes(command: Option<&Command>, key: &str) -> bool {
    command.is_some_and(|command| command.field(key).is_some())
}

/// Makes one field of each pair of halves. A half that comes again with another value stays, and
/// so conflicts.
fn join_halves<'a>(sent: &'a [RawField<'a>]) -> Vec<RawField<'a>> {
    let mut fields: Vec<_> = sent
        .iter()
        .map(|field| RawField::exact(field.key, &*field.value))
        .collect();
    for (first, between, second) in HALVES {
        let Some((head, tail)) = RawField::find(sent, first).zip(RawField::find(sent, second))
        else {
            continue;
        };
        let repeats = |field: &RawField<'_>, half: &RawField<'_>| {
            field.key.eq_ignore_ascii_case(half.key) && field.value == half.value
        };
        fields.retain(|field| !repeats(field, head) && !repeats(field, tail));
        let whole = [&head.value, between, tail.value.trim_start_matches(between)].concat();
        fields.push(RawField::exact(head.key, whole));
    }
    fields
}

/// Translates a request type, a telephone number or an instant. Any other value stays as it is.
fn native_value(kind: Option<Kind>, field: &RawField<'_>) -> String {
    let text = field.value.as_ref();
    let is_type = ["request-type", "request.type"]
        .iter()
        .any(|key| key.eq_ignore_ascii_case(field.key));
    let converted = match kind {
        _ if is_type => tables::native_type(text).filter(|name| Command::named(name).is_some()),
        Some(Kind::Phone) if !phone::is_valid(text) => phone::repair(text),
        Some(Kind::Instant) => instant(text),
        _ => None,
    };
    converted.unwrap_or_else(|| text.to_owned())
}

/// Translates an instant of the form `YYYYMMDD [HH:MM:SS]`, in UTC.
fn instant(text: &str) -> Option<String> {
    let (day, time) = text.split_once(' ').unwrap_or((text, "00:00:00"));
    let instant = format!(
        "{}-{}-{}T{}Z",
        day.get(..4)?,
        day.get(4..6)?,
        day.get(6..)?,
        time.trim()
    );
    let is_valid = is_digits(day) && crate::parse_instant(&instant).is_some();
    is_valid.then_some(instant)
}
