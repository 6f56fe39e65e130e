//! Zones that the gateway makes for a member's domain as part of another command.

use eppgate_payload_spec::{Refusal, ResultCode};

use super::{Content, Verdict, Zone, settings, table, text};
use crate::store::{Result, Transaction};

/// Creates or replaces the member's zone `id`, on the gateway's own name servers. `records` is a
/// zone file. It is refused if the member has another zone of this name.
#[expect(dead_code)]
pub fn host(tx: &Transaction<'_>, member: &str, id: &str, domain: &str, records: &str) -> Verdict {
    let known = table::find(tx, member, id)?.filter(|zone| zone.name == domain);
    let zone = Zone { master: None, ..known.unwrap_or_else(|| Zone::new(member, id, domain)) };
    let mut content = Content::new(zone.origin(), &settings::current(tx)?);
    let mistake = text::Reader::new(zone.origin()).read(records, &mut content).pop();
    match mistake {
        Some(it) => Ok(Err(Refusal::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, it.reason))),
        None => zone.deploy(tx, Some(content)),
    }
}

/// Removes the member's zone `id`, if it has one.
#[expect(dead_code)]
pub fn unhost(tx: &Transaction<'_>, member: &str, id: &str) -> Result<()> {
    table::find(tx, member, id)?.map_or(Ok(()), |zone| table::remove(tx, &zone))
}
