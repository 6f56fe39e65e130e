//! The settings and data of what the gateway offers beside a registry's objects.

pub mod partners;
pub mod suggestions;
pub mod telhosting;

use eppgate_payload_spec::DomainName;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// Reads at least one name server, each in Punycode and once.
fn name_servers<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    let mut names = Vec::new();
    for given in Vec::<String>::deserialize(deserializer)? {
        let invalid = |_| D::Error::custom(format!("{given:?} is not the name of a host"));
        let name = DomainName::parse(&given)
            .map_err(invalid)?
            .ascii()
            .to_owned();
        if names.contains(&name) {
            return Err(D::Error::custom(format!("{given} is listed twice")));
        }
        names.push(name);
    }
    if names.is_empty() {
        return Err(D::Error::custom("name at least one name server"));
    }
    Ok(names)
}
