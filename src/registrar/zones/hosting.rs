//! Zones that the gateway makes for a member's domain as part of another command.

use eppgate_payload_spec::{Refusal, ResultCode};
use store::{Result, Transaction};

use super::{Content, Deployment, Zone, settings, table, text};

/// Gives the member's zone `id` these name servers. If there is none, it is created with `records`,
/// a zone file. That is refused if the member has another zone of this name.
pub fn host(
    tx: &Transaction<'_>,
    member: &str,
    id: &str,
    domain: &str,
    name_servers: Vec<String>,
    records: &str,
) -> Result<Deployment> {
    if let Some(known) = table::find(tx, member, id)?.filter(|zone| zone.name == domain) {
        if known.name_servers == name_servers && !known.is_suspended {
            return Ok(Deployment::Accepted);
        }
        let zone = Zone {
            name_servers,
            ..known
        };
        return zone.deploy(tx, None);
    }
    let zone = Zone {
        name_servers,
        ..Zone::new(member, id, domain)
    };
    let mut content = Content::new(zone.origin(), &settings::current(tx)?);
    let mistake = text::Reader::new(zone.origin())
        .read(records, &mut content)
        .pop();
    if let Some(mistake) = mistake {
        let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, mistake.reason);
        return Ok(Deployment::Refused(refusal));
    }
    zone.deploy(tx, Some(content))
}

/// Removes the member's zone `id`, if it has one.
pub fn unhost(tx: &Transaction<'_>, member: &str, id: &str) -> Result<()> {
    if let Some(zone) = table::find(tx, member, id)? {
        table::remove(tx, &zone)?;
    }
    Ok(())
}
