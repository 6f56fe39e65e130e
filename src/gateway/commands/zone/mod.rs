//! Zones. No registry is asked, so each change is decided inside its final commit.

pub mod create;
pub mod delete;
mod fields;
pub mod inquire;
pub mod modify;

use crate::commands::engine::Refusable;
use eppgate_payload_spec::{Refusal, Request, ResultCode, keys};
use registrar::zones::rr::Record;
use registrar::zones::{Zone, records, table, text};
use store::Transaction;

/// Returns the member's zone that the request names. The id counts before the name.
fn target(tx: &Transaction<'_>, member: &str, request: &Request) -> store::Result<Refusable<Zone>> {
    let key = if request.get(keys::ZONE_ID).is_some() {
        keys::ZONE_ID.as_str()
    } else {
        keys::DOMAIN_NAME.as_str()
    };
    let value = request.text(key).unwrap_or_default();
    let find = if key == keys::ZONE_ID.as_str() {
        table::find
    } else {
        table::named
    };
    Ok(find(tx, member, value)?.ok_or_else(|| {
        let advice = "you have no such zone: check the spelling, or send zone.create";
        Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
            .key(key)
            .value(value)
    }))
}

/// Returns the name servers that the member named, or else those that the zone publishes.
fn name_servers(tx: &Transaction<'_>, zone: &Zone) -> store::Result<Vec<String>> {
    if !zone.name_servers.is_empty() {
        return Ok(zone.name_servers.clone());
    }
    let top = records::at_top(tx, zone)?;
    let names = top
        .iter()
        .filter_map(Record::name_server)
        .map(|name| text::write_name(&name));
    Ok(names
        .map(|name| name.strip_suffix('.').unwrap_or(&name).to_owned())
        .collect())
}
