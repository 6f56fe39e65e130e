//! Payloads as flat JSON objects. They become text at the edge, so the same rules hold for both.

use std::fmt;

use eppgate_payload_spec::{Payload, Refusal, ResultCode, is_field_line};
use serde::de::{MapAccess, Visitor};
use serde::{Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;

pub(super) const CONTENT_TYPE: &str = "application/json";
const LONGEST_ECHOED_KEY: usize = 64;

/// No text payload starts with a bracket, so the body tells. Its content type may be anything.
pub(super) fn is_json(body: &[u8]) -> bool {
    // Blanks, byte-order marks and the other halves of UTF-16.
    let is_padding = |byte: &u8| b" \t\r\n\0\xef\xbb\xbf\xfe\xff".contains(byte);
    matches!(
        body.iter().find(|byte| !is_padding(byte)),
        Some(b'{' | b'[')
    )
}

pub(super) fn to_text(json: &str) -> Result<String, Refusal> {
    let mut reader = serde_json::Deserializer::from_str(json);
    let pairs = reader
        .deserialize_map(Pairs)
        .and_then(|pairs| reader.end().map(|()| pairs));
    let pairs = pairs.map_err(|error| {
        unreadable(format!(
            "send one flat JSON object for each request ({error})"
        ))
    })?;
    let mut payload = Payload::new();
    for (key, raw) in pairs {
        let blame = |advice: &str| {
            unreadable(advice).key(key.chars().take(LONGEST_ECHOED_KEY).collect::<String>())
        };
        if key.contains(':') || !is_field_line(&format!("{key}:")) {
            return Err(blame("a key is made of letters, digits, dots and hyphens"));
        }
        payload.push_opt(&key, value(raw.get()).map_err(blame)?);
    }
    Ok(payload.to_string())
}

/// A number stays as it was written, so that an amount never passes through a float.
fn value(raw: &str) -> Result<Option<String>, &'static str> {
    match raw.as_bytes().first() {
        Some(b'{' | b'[') => Err(
            "objects and arrays cannot be nested: give each value a key of \
                                  its own, such as domain.name or ns.1.name",
        ),
        Some(b'"') => serde_json::from_str(raw)
            .map_err(|_| "the value has half of a surrogate pair: send whole characters"),
        _ => Ok((raw != "null").then(|| raw.to_owned())),
    }
}

fn unreadable(advice: impl Into<String>) -> Refusal {
    Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, advice)
}

/// Keeps a key that comes twice, which a map would hide from the payload's rule.
struct Pairs;

impl<'de> Visitor<'de> for Pairs {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| object.next_entry().transpose()).collect()
    }
}

/// Returns one of the gateway's own responses, with its fields in order and all values as strings.
pub(super) fn from_text(response: &str) -> Option<String> {
    let object = Object(Payload::parse(response).ok()?);
    Some(serde_json::to_string(&object).ok()? + "\n")
}

struct Object(Payload);

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter())
    }
}
