//! Who may serve a name: the member who holds its domain, or else the first to ask.

use std::iter::successors;

use eppgate_payload_spec::{Refusal, ResultCode, keys};
use store::{Result, Transaction};

use super::events::{self, Event};
use super::{Settings, Zone, path, table};
use crate::accounts::members;
use crate::objects;
use crate::objects::{Kind, address};

/// Returns why `zone` cannot be served for its member.
pub(super) fn objection(
    tx: &Transaction<'_>,
    zone: &Zone,
    settings: &Settings,
) -> Result<Option<Refusal>> {
    let refuse = |code, advice: &str| {
        Some(
            Refusal::new(code, advice)
                .key(keys::DOMAIN_NAME)
                .value(&zone.name),
        )
    };
    let holder = holder(tx, &zone.name)?;
    if holder.as_ref().is_some_and(|holder| *holder != zone.member) {
        let advice = "another member holds this domain: have it transferred to you first";
        return Ok(refuse(ResultCode::AUTHORIZATION_ERROR, advice));
    }
    // No other member can have come near a zone that is being served.
    let is_served = zone.number != 0 && !zone.is_suspended;
    if !is_served && meets_foreign_zone(tx, zone)? {
        let advice = "another member serves a zone at, above or below this name: \
                      choose another name, or ask the operator if this one is yours";
        return Ok(refuse(ResultCode::AUTHORIZATION_ERROR, advice));
    }
    let covers = |server: &String| zone.origin().zone_of(&path::absolute(server));
    if holder.is_none()
        && !members::find(tx, &zone.member)?.is_some_and(|member| member.is_secretariat)
    {
        if settings.name_servers.iter().any(covers) {
            let advice = "the gateway's own name servers lie under this name: choose another";
            return Ok(refuse(ResultCode::AUTHORIZATION_ERROR, advice));
        }
        if is_shared(tx, &zone.name)? {
            let advice = "e-mail addresses share this domain, so only the secretariat may serve it";
            return Ok(refuse(ResultCode::AUTHORIZATION_ERROR, advice));
        }
    }
    if zone.number == 0 {
        objection_to_another(tx, zone, settings)
    } else {
        Ok(None)
    }
}

/// Returns why the member cannot have this zone beside those that it has.
fn objection_to_another(
    tx: &Transaction<'_>,
    zone: &Zone,
    settings: &Settings,
) -> Result<Option<Refusal>> {
    if table::find(tx, &zone.member, &zone.id)?.is_some() {
        let advice = "you have a zone with this id: modify it, or choose another id";
        let refusal = Refusal::new(ResultCode::OBJECT_EXISTS, advice);
        return Ok(Some(refusal.key(keys::ZONE_ID).value(&zone.id)));
    }
    if let Some(Zone { id, name, .. }) = table::named(tx, &zone.member, &zone.name)? {
        let advice = format!("your zone {id} has this name: modify or delete that one");
        let refusal = Refusal::new(ResultCode::OBJECT_EXISTS, advice);
        return Ok(Some(refusal.key(keys::DOMAIN_NAME).value(name)));
    }
    if table::count(tx, &zone.member)? >= settings.max_zones {
        let most = settings.max_zones;
        let advice = format!("a member may have {most} zones: delete one, or ask the operator");
        let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice);
        return Ok(Some(refusal.key(keys::DOMAIN_NAME)));
    }
    Ok(None)
}

/// Returns the member whose domain is `name`, or lies above it.
fn holder(tx: &Transaction<'_>, name: &str) -> Result<Option<String>> {
    for name in upwards(name) {
        if let Some(domain) = objects::named(tx, Kind::Domain, name)?.pop() {
            return Ok(Some(domain.member));
        }
    }
    Ok(None)
}

fn is_shared(tx: &Transaction<'_>, name: &str) -> Result<bool> {
    for name in upwards(name) {
        if address::any_anywhere(tx, name)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Returns the name and those above it, short of the top level.
fn upwards(name: &str) -> impl Iterator<Item = &str> {
    successors(Some(name), |name| Some(name.split_once('.')?.1)).filter(|name| name.contains('.'))
}

fn meets_foreign_zone(tx: &Transaction<'_>, zone: &Zone) -> Result<bool> {
    let path = path::of(&zone.origin());
    for above in path::lineage(&path) {
        if table::served_at(tx, above)?.is_some_and(|(_, member)| member != zone.member) {
            return Ok(true);
        }
    }
    Ok(table::foreign(tx, &zone.member, &path::subtree(&zone.name))?.is_some())
}

/// Suspends other members' zones in a domain that `member` has just come to hold.
pub fn follow_domain(tx: &Transaction<'_>, domain: &str, member: &str) -> Result<()> {
    let mut paths = path::subtree(domain);
    while let Some(zone) = table::foreign(tx, member, &paths)? {
        paths.start = path::of(&zone.origin());
        let trouble = format!(
            "Another member now holds {domain}, so this zone is not served. \
             Delete it, or modify it once the domain is yours."
        );
        suspend(tx, zone, trouble)?;
    }
    Ok(())
}

/// Suspends ordinary members' zones in the domain of a new e-mail address. Whoever served a shared
/// domain could take the mail of all its addresses.
pub fn follow_address(tx: &Transaction<'_>, address: &str) -> Result<()> {
    let domain = address::domain(address);
    if holder(tx, domain)?.is_some() {
        return Ok(());
    }
    let mut paths = path::subtree(domain);
    while let Some(zone) = table::of_ordinary_member(tx, &paths)? {
        paths.start = path::of(&zone.origin());
        let trouble = format!("E-mail addresses now share {domain}, so this zone is not served.");
        suspend(tx, zone, trouble)?;
    }
    Ok(())
}

fn suspend(tx: &Transaction<'_>, mut zone: Zone, trouble: String) -> Result<()> {
    events::post(tx, &zone, Event::GeneralError, &trouble)?;
    zone.is_suspended = true;
    zone.due = None;
    zone.trouble = Some(trouble);
    table::save(tx, &mut zone)
}

/// Reports the zones whose domain another member holds, and the counts that are wrong.
pub fn audit(tx: &Transaction<'_>) -> Result<Vec<String>> {
    let mut zones = Vec::new();
    let mut findings = Vec::new();
    table::each_served(tx, |zone| zones.push((zone.name, zone.member)))?;
    for (name, member) in zones {
        if let Some(holder) = holder(tx, &name)?.filter(|holder| *holder != member) {
            findings.push(format!(
                "{member} serves the zone {name}, but {holder} has its domain"
            ));
        }
    }
    for member in table::miscounted(tx)? {
        findings.push(format!(
            "the count of {member}'s zones is not the number that it has"
        ));
    }
    Ok(findings)
}
