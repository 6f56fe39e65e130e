//! Checks that no member can change another's domain through a host or a contact.

use dialects::strategies::RegistrantChange;
use jiff::Timestamp;
use store::{Result, Transaction};

use crate::backend::Backend;
use crate::objects;
use crate::objects::uses::User;
use crate::objects::uses::renames::last_change;
use crate::objects::{Domain, HOUSE, Kind, Object, Record, applications};

/// Compares the links with the stored versions. This reads every domain.
pub fn audit(tx: &Transaction<'_>, backend: &Backend) -> Result<Vec<String>> {
    let registry = backend.id.as_str();
    let mut findings = foreign_glue(tx, registry)?;
    let sql = "SELECT id FROM objects WHERE registry = ?1 AND kind = 'domain' ORDER BY id";
    for id in tx.all(sql, &[&registry])? {
        if let Some(record) = objects::by_id(tx, id)? {
            findings.extend(faults(
                tx,
                backend,
                "domain",
                User::of(&record),
                &record.info(tx)?,
            )?);
        }
    }
    for application in applications::undecided(tx, registry)? {
        let domain = &application.details.domain;
        findings.extend(faults(
            tx,
            backend,
            "application for",
            application.as_user(),
            domain,
        )?);
    }
    Ok(findings)
}

/// Checks the link for a delegation that the registry has, whatever the stored version lists.
pub fn audit_delegation(
    tx: &Transaction<'_>,
    registry: &str,
    domain: &str,
    host: &str,
) -> Result<Option<String>> {
    let user = objects::find(tx, registry, Kind::Domain, domain)?;
    let used = objects::find(tx, registry, Kind::Host, host)?;
    let Some((user, used)) = user.zip(used) else {
        return Ok(None);
    };
    let is_safe = user.member == used.member || is_linked(tx, User::of(&user), used.id)?;
    Ok((!is_safe).then(|| format!("the domain {domain} at {registry} {}", unlinked(host))))
}

fn unlinked(host: &str) -> String {
    format!("is not linked to its host {host}")
}

fn faults(
    tx: &Transaction<'_>,
    backend: &Backend,
    what: &str,
    user: User<'_>,
    domain: &Domain,
) -> Result<Vec<String>> {
    let mut faults = Vec::new();
    for name in domain.name_servers() {
        if !is_accounted_for(tx, user, name, last_change(domain))? {
            faults.push(unlinked(name));
        }
    }
    for id in domain.contact_ids() {
        let contact = objects::find(tx, user.registry, Kind::Contact, id)?;
        let is_foreign =
            |contact: &Record| contact.member != user.member && contact.member != HOUSE;
        let Some(Record {
            id: used,
            member: owner,
            ..
        }) = contact.filter(is_foreign)
        else {
            continue;
        };
        if !is_linked(tx, user, used)? {
            faults.push(format!("is not linked to {owner}'s contact {id}"));
        }
        // A transfer does not copy a third party's contact, nor does an import where the registrant
        // changes by a trade. The link then keeps the contact unchanged.
        if backend.strategies().registrant_change != RegistrantChange::Trade
            && domain.transferred.is_none()
        {
            faults.push(format!(
                "has {owner}'s contact {id}: import it again for {}",
                user.member
            ));
        }
    }
    let subject = format!("the {what} {} at {}", domain.name, user.registry);
    Ok(faults
        .iter()
        .map(|fault| format!("{subject} {fault}"))
        .collect())
}

fn is_accounted_for(
    tx: &Transaction<'_>,
    user: User<'_>,
    name: &str,
    changed: Option<Timestamp>,
) -> Result<bool> {
    let name = name.to_ascii_lowercase();
    let host = objects::find(tx, user.registry, Kind::Host, &name)?;
    let is_known = match &host {
        Some(host) => is_linked(tx, user, host.id)?,
        None => tx.exists(
            "SELECT 1 FROM unrecorded_uses
             WHERE by_object = ?1 AND kind = 'host' AND name = ?2 AND member = ?3",
            &[&user.id, &name, &user.member],
        )?,
    };
    if is_known {
        return Ok(true);
    }
    // The stored version may mean a host that has given up the name since.
    let given_up: Vec<(String, Timestamp)> = tx.all(
        "SELECT repository_id, MAX(until) FROM object_history
         WHERE lower(name) = ?1 AND kind = 'host' AND registry = ?2 GROUP BY repository_id",
        &[&name, &user.registry],
    )?;
    for (id, until) in given_up {
        if host.as_ref().is_some_and(|host| host.repository_id == id) {
            continue;
        }
        let is_meant = match crate::objects::uses::host_once_named(tx, user.registry, &name, &id)? {
            Some(renamed) => is_linked(tx, user, renamed.id)?,
            None => changed.is_none_or(|changed| changed <= until),
        };
        if is_meant {
            return Ok(true);
        }
    }
    Ok(false)
}

fn is_linked(tx: &Transaction<'_>, user: User<'_>, used: i64) -> Result<bool> {
    let sql = "SELECT 1 FROM object_uses WHERE used = ?1 AND member = ?2 AND by_object = ?3";
    tx.exists(sql, &[&used, &user.member, &user.id])
}

fn foreign_glue(tx: &Transaction<'_>, registry: &str) -> Result<Vec<String>> {
    tx.all(
        "SELECT 'the host ' || host.name || ' at ' || host.registry || ' belongs to '
             || host.member || ', and its domain to ' || owner.member
         FROM objects AS host JOIN objects AS owner ON lower(owner.name) = host.parent
             AND owner.kind = 'domain' AND owner.registry = host.registry
         WHERE host.registry = ?1 AND host.kind = 'host' AND host.member <> owner.member
             AND host.member <> ?2",
        &[&registry, &HOUSE],
    )
}
