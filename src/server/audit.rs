//! Checks that the ledger, the holds, the queue, the links and the embedded registries agree.

use std::collections::{HashMap, HashSet};

use frontend::embedded::MaybeEmbedded;
use gateway::{poll, queue};
use registrar::accounts::ledger;
use registrar::backend::{Backend, Registries};
use registrar::objects::Kind;
use registrar::{objects, ownership};
use store::{Result, Store, Transaction};

/// Returns every disagreement. The audit reads one snapshot, so it may run beside a busy server.
pub async fn run(store: &Store, registries: &Registries) -> Result<Vec<String>> {
    let registries = registries.clone();
    let auditing = store.scan(move |tx| {
        let mut findings = ledger::audit(tx)?;
        findings.extend(registrar::bidders::audit(tx)?);
        findings.extend(queue::audit(tx)?);
        findings.extend(objects::counts::audit(tx)?);
        findings.extend(registrar::zones::audit(tx)?);
        findings.extend(registrar::telhosting::domains::audit(tx)?);
        findings.extend(registry::registrars::audit(tx)?);
        findings.extend(registry::audit_interests(tx)?);
        for backend in registries.iter() {
            findings.extend(ownership::audit(tx, backend)?);
        }
        let under_way = [queue::journals(tx)?, poll::pending_messages(tx)?].concat();
        for backend in registries.iter().filter(|backend| !backend.is_remote()) {
            let unread = registry::unread_messages(tx, &backend.id, &backend.client_id)?;
            let texts = under_way
                .iter()
                .chain(&unread)
                .flat_map(|json| json.split('"'));
            let in_flux = texts.map(str::to_lowercase).collect();
            compare_objects(tx, backend, &in_flux, &mut findings)?;
            compare_delegations(tx, backend, &in_flux, &mut findings)?;
        }
        Ok(findings)
    });
    auditing.await
}

/// `in_flux` has the words of all journals and unhandled messages: an object that one of them
/// names may differ for now.
fn compare_objects(
    tx: &Transaction<'_>,
    backend: &Backend,
    in_flux: &HashSet<String>,
    findings: &mut Vec<String>,
) -> Result<()> {
    let registry = &backend.id;
    let mut at_registry = HashMap::new();
    registry::sponsored(tx, registry, &backend.client_id, |object| {
        at_registry.insert(
            (object.kind, object.name.to_lowercase()),
            (object.repository_id, object.expires),
        );
    })?;
    let mut report = |kind: &str, name: &str, trouble: &str| {
        if !in_flux.contains(&name.to_lowercase()) {
            findings.push(format!("the {kind} {name} at {registry} {trouble}"));
        }
    };
    for kind in [
        Kind::Contact,
        Kind::Host,
        Kind::Domain,
        Kind::Email,
        Kind::Watch,
        Kind::Protection,
    ] {
        objects::each(tx, registry, kind, |record| {
            match at_registry.remove(&(kind.name(), record.name.to_lowercase())) {
                None => report(kind.name(), &record.name, "is not the gateway's there"),
                Some((id, _)) if id != record.repository_id => {
                    report(kind.name(), &record.name, "has another id there")
                }
                Some((_, expires)) if expires != record.expires => {
                    report(kind.name(), &record.name, "has another expiry date there")
                }
                Some(_) => {}
            }
        })?;
    }
    if let Some(core) = backend.core() {
        let open = core
            .open_applications(tx, "", i32::MAX as usize)?
            .into_iter();
        let ours = open.filter(|application| application.registrar == backend.client_id);
        let mut open: HashMap<_, _> = ours
            .map(|application| (application.id, application.domain))
            .collect();
        for application in objects::applications::undecided(tx, registry)? {
            if open.remove(&application.id).is_none() {
                report(
                    "application for",
                    application.name(),
                    "is not pending there",
                );
            }
        }
        at_registry.extend(
            open.into_values()
                .map(|name| (("application for", name), Default::default())),
        );
    }
    // What a login under the gateway's id has made is the secretariat's.
    if registry::registrars::find(tx, &backend.client_id)?.is_none() {
        for (kind, name) in at_registry.keys() {
            report(kind, name, "belongs to no member");
        }
    }
    Ok(())
}

/// A stored version may list a host under a former name, so the registry's own links count too.
fn compare_delegations(
    tx: &Transaction<'_>,
    backend: &Backend,
    in_flux: &HashSet<String>,
    findings: &mut Vec<String>,
) -> Result<()> {
    for (domain, host) in registry::delegations(tx, &backend.id, &backend.client_id)? {
        if !in_flux.contains(&domain) && !in_flux.contains(&host) {
            let finding = ownership::audit_delegation(tx, &backend.id, &domain, &host)?;
            findings.extend(finding.filter(|finding| !findings.contains(finding)));
        }
    }
    Ok(())
}
