//! Payloads that come from the gateway, and assertions on them. A failure shows the payload.

use std::collections::HashSet;
use std::fmt;

use super::{Fields, Request};

#[derive(Clone, PartialEq)]
pub struct Response {
    fields: Vec<(String, String)>,
}

/// One `result.N` of a refusal.
#[derive(Debug)]
pub struct Fault<'a> {
    pub code: u32,
    pub message: &'a str,
    pub keys: Vec<&'a str>,
    pub values: Vec<&'a str>,
}

impl Response {
    /// Takes one payload from `lines`, up to a `separator` line outside quotes or their end.
    pub(super) fn read(lines: &mut impl Iterator<Item = String>, separator: &str) -> Option<Self> {
        let mut fields: Vec<(String, String)> = Vec::new();
        let mut keys = HashSet::new();
        while let Some(line) = lines.next().filter(|line| line != separator) {
            if line.is_empty() {
                continue;
            }
            let (key, value) = line
                .split_once(':')
                .unwrap_or_else(|| panic!("no field: {line:?}"));
            assert!(keys.insert(key.to_owned()), "{key} comes twice");
            fields.push((key.to_owned(), unquote(value.trim_start(), lines)));
        }
        (!fields.is_empty()).then_some(Self { fields })
    }

    pub(super) fn read_all(text: &str, separator: &str) -> Vec<Self> {
        let mut lines = text.lines().map(str::to_owned);
        std::iter::from_fn(|| Self::read(&mut lines, separator)).collect()
    }

    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields
            .iter()
            .map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn find(&self, key: &str) -> Option<&str> {
        self.fields()
            .find(|&(present, _)| present == key)
            .map(|(_, value)| value)
    }

    #[track_caller]
    pub fn get(&self, key: &str) -> &str {
        let Some(value) = self.find(key) else {
            panic!("{key} is missing from{self:?}")
        };
        value
    }

    /// Returns the values of an indexed key such as `ns.N.name`, sorted.
    pub fn list(&self, pattern: &str) -> Vec<&str> {
        let value_at = |index: u32| self.find(&pattern.replace('N', &index.to_string()));
        let mut values: Vec<_> = (1..).map_while(value_at).collect();
        values.sort_unstable();
        values
    }

    /// Returns the role and id of each of a domain's contacts, sorted.
    pub fn contacts(&self) -> Vec<(&str, &str)> {
        let part = |index: u32, name: &str| self.find(&format!("contact.{index}.{name}"));
        let mut contacts: Vec<_> = (1..)
            .map_while(|index| part(index, "type").zip(part(index, "id")))
            .collect();
        contacts.sort_unstable();
        contacts
    }

    #[track_caller]
    pub fn code(&self) -> u32 {
        self.get("result.code").parse().unwrap()
    }

    #[track_caller]
    pub fn expiry_year(&self) -> u32 {
        self.get("expiration.date")[..4].parse().unwrap()
    }

    pub fn is_acknowledge(&self) -> bool {
        self.find("response.type") == Some("acknowledge")
    }

    pub fn faults(&self) -> Vec<Fault<'_>> {
        let fault_at = |index: u32| {
            let code = self.find(&format!("result.{index}.code"))?.parse().unwrap();
            let message = self.get(&format!("result.{index}.msg"));
            let list = |name: &str| self.list(&format!("result.{index}.{name}.N"));
            Some(Fault {
                code,
                message,
                keys: list("key"),
                values: list("error"),
            })
        };
        (1..).map_while(fault_at).collect()
    }

    /// Returns the fault of a 20101, which must be the only one, have this code and name this key.
    #[track_caller]
    pub fn fault(&self, code: u32, key: &str) -> Fault<'_> {
        self.assert_faults(&[(code, key)]).faults().remove(0)
    }

    /// Asserts a 20101 with just these faults, in any order.
    #[track_caller]
    pub fn assert_faults(&self, expected: &[(u32, &str)]) -> &Self {
        let faults = self.assert_code(20101).faults();
        assert_eq!(
            faults.len(),
            expected.len(),
            "the number of faults in{self:?}"
        );
        for (code, key) in expected {
            let is_listed = faults
                .iter()
                .any(|fault| fault.code == *code && fault.keys.contains(key));
            assert!(is_listed, "no {code} for {key} in{self:?}");
        }
        self
    }

    /// Asserts that the response has this code, blames this key, and moved no money.
    #[track_caller]
    pub fn assert_refused(&self, code: u32, key: &str) -> &Self {
        let is_blamed = self
            .assert_code(code)
            .faults()
            .iter()
            .any(|fault| fault.keys.contains(&key));
        assert!(is_blamed, "{key} is not named as the fault in{self:?}");
        self.assert_free()
    }

    #[track_caller]
    pub fn assert_code(&self, expected: u32) -> &Self {
        assert_eq!(self.code(), expected, "the result code of{self:?}");
        self
    }

    #[track_caller]
    pub fn assert_ok(&self) -> &Self {
        self.assert_code(10000)
    }

    #[track_caller]
    pub fn assert_field(&self, key: &str, expected: &str) -> &Self {
        assert_eq!(self.find(key), Some(expected), "{key} in{self:?}");
        self
    }

    #[track_caller]
    pub fn assert_fields(&self, expected: Fields<'_>) -> &Self {
        for (key, value) in expected {
            self.assert_field(key, value);
        }
        self
    }

    /// Asserts that no key starts with `prefix`.
    #[track_caller]
    pub fn assert_absent(&self, prefix: &str) -> &Self {
        assert!(
            self.fields().all(|(key, _)| !key.starts_with(prefix)),
            "{prefix} is in{self:?}"
        );
        self
    }

    #[track_caller]
    pub fn assert_mentions(&self, text: &str) -> &Self {
        assert!(self.mentions(text), "{text:?} is not in{self:?}");
        self
    }

    #[track_caller]
    pub fn assert_hides(&self, text: &str) -> &Self {
        assert!(!self.mentions(text), "{text:?} is in{self:?}");
        self
    }

    fn mentions(&self, text: &str) -> bool {
        self.fields().any(|(_, value)| value.contains(text))
    }

    /// Asserts that the command succeeded and moved this much money.
    #[track_caller]
    pub fn assert_billed(&self, change: &str, new_balance: &str) -> &Self {
        self.assert_ok().assert_fields(&[
            ("account.name", "main"),
            ("account.change", change),
            ("account.newbalance", new_balance),
        ])
    }

    #[track_caller]
    pub fn assert_free(&self) -> &Self {
        self.assert_absent("account.name")
            .assert_absent("account.change")
            .assert_absent("account.newbalance")
    }

    /// Asserts that both are successful inquiries that differ in their transaction ids alone.
    #[track_caller]
    pub fn assert_same_object(&self, earlier: &Self) -> &Self {
        let object = |response: &Self| {
            let mut fields = response.fields.clone();
            fields.retain(|(key, _)| !key.ends_with("transaction.id"));
            Self { fields }
        };
        assert_eq!(object(self.assert_ok()), object(earlier));
        self
    }

    #[track_caller]
    pub fn assert_acknowledges(&self, request: &Request) -> &Self {
        self.assert_fields(&[
            ("response.type", "acknowledge"),
            ("transaction.id", request.id()),
        ])
    }
}

impl fmt::Debug for Response {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, value) in self.fields() {
            write!(formatter, "\n    {key}: {value}")?;
        }
        writeln!(formatter)
    }
}

/// A quoted value goes on over further lines until its quotes are paired.
fn unquote(start: &str, lines: &mut impl Iterator<Item = String>) -> String {
    let mut value = start.to_owned();
    if !start.starts_with('"') {
        return value;
    }
    while value.matches('"').count() % 2 == 1 {
        value = format!(
            "{value}\n{}",
            lines.next().expect("a quote is never closed")
        );
    }
    value[1..value.len() - 1].replace("\"\"", "\"")
}
