//! Deserializers that turn the names in a configuration into Punycode.

use std::collections::HashMap;

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// Reads a list of domain names and labels.
pub fn names<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    Vec::<String>::deserialize(deserializer)?
        .iter()
        .map(|name| encode(name))
        .collect()
}

pub fn encode<E: Error>(name: &str) -> Result<String, E> {
    idna::domain_to_ascii_strict(name.trim_end_matches('.')).map_err(|_| {
        E::custom(format!(
            "`{name}` is neither a domain name nor a label of one"
        ))
    })
}

/// Reads a table of labels, each with its claim key.
pub fn claimed_labels<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<HashMap<String, String>, D::Error> {
    let convert = |(label, key): (String, String)| {
        let ascii = idna::domain_to_ascii_strict(&label)
            .ok()
            .filter(|ascii| !ascii.contains('.'));
        let advice = || D::Error::custom(format!("`{label}` is no label; leave out its TLD"));
        Ok((ascii.ok_or_else(advice)?, key))
    };
    HashMap::<String, String>::deserialize(deserializer)?
        .into_iter()
        .map(convert)
        .collect()
}
