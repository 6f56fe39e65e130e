//! One thing that was seen with the released program, and how today's may differ from it.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::store;
use crate::support::*;

/// That of every member in a released store.
const PASSWORD: &str = "Example-Secret-1";

type Payload = BTreeMap<String, String>;

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Expectation {
    /// Today's response may have more keys.
    Exchange {
        request: Payload,
        response: Payload,
    },
    Count {
        table: String,
        rows: u32,
    },
    /// The recipient of each mail that has left since the restart.
    Mail {
        mail_to: Vec<String>,
    },
}

impl Expectation {
    pub fn differences(&self, gateway: &Gateway) -> Vec<String> {
        match self {
            Self::Exchange { request, response } => compare(gateway, request, response),
            Self::Count { table, rows } => {
                let found = store::rows(gateway, table);
                Vec::from_iter(
                    (found != *rows).then(|| format!("{table}: {rows} rows, now {found}")),
                )
            }
            Self::Mail { mail_to } => {
                let mut found: Vec<_> = gateway.outbox().into_iter().map(|mail| mail.to).collect();
                found.sort();
                Vec::from_iter(
                    (found != *mail_to).then(|| format!("mail: {mail_to:?}, now {found:?}")),
                )
            }
        }
    }
}

fn compare(gateway: &Gateway, fields: &Payload, expected: &Payload) -> Vec<String> {
    let mut request = Request::new(&fields["request.type"]).with("transaction.atp", PASSWORD);
    for (key, value) in fields {
        request = request.with(key, value);
    }
    let response = gateway.post(request).response();

    let mut differences = Vec::new();
    for (key, pattern) in expected {
        let found = response.find(key);
        if !found.is_some_and(|value| fits(value, pattern)) {
            differences.push(format!("    {key}: {pattern:?}, now {found:?}"));
        }
    }
    if !differences.is_empty() {
        differences.insert(0, format!("{fields:?}"));
    }
    differences
}

/// A `*` stands for an id, password, serial number or time of day from after the restart.
fn fits(value: &str, pattern: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else {
        return value == pattern;
    };
    let Some(value) = value.strip_prefix(start) else {
        return false;
    };
    (1..=value.len())
        .filter_map(|length| value.get(length..))
        .any(|tail| fits(tail, rest))
}
