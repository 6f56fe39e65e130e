//! A domain and what belongs with it, as its registry describes them.

use anyhow::{Context, anyhow, ensure};
use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::NameServers;
use registrar::backend::Backend;
use registrar::backend::Error::Refused;
use registrar::objects::{Contact, Domain, Host, Object};
use registrar::{backend, objects, ownership};
use store::Store;

use super::Entry;

pub struct Holding {
    pub domain: Domain,
    /// The contacts that the gateway sponsors, and that no member owned when they were asked for.
    pub contacts: Vec<Contact>,
    pub hosts: Vec<Host>,
}

impl Holding {
    pub async fn fetch(store: &Store, entry: &Entry) -> anyhow::Result<Self> {
        let backend = &*entry.backend;
        let registry = &entry.backend.id;
        let explain = |error: backend::Error| match &error {
            Refused(refusal) if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST => {
                anyhow!("{registry} has no such domain")
            }
            Refused(refusal) if refusal.code == ResultCode::AUTHORIZATION_ERROR => {
                anyhow!("another registrar sponsors it: it needs a transfer")
            }
            _ => anyhow!(error),
        };
        let domain = backend
            .send(&Domain::query(&entry.name, None))
            .await
            .map_err(explain)?
            .data;
        ensure!(
            ownership::is_sponsored(backend, &domain),
            "another registrar, {}, sponsors it: it needs a transfer",
            domain.sponsor
        );
        let ids = domain
            .contact_ids()
            .into_iter()
            .map(str::to_owned)
            .collect();
        let contacts = unowned(store, backend, ids).await?;
        let hosts = unowned(store, backend, host_names(backend, &domain)).await?;
        Ok(Self {
            domain,
            contacts,
            hosts,
        })
    }
}

/// A name server under another domain of the registry goes with that domain.
fn host_names(backend: &Backend, domain: &Domain) -> Vec<String> {
    let NameServers::Objects(servers) = &domain.name_servers else {
        return Vec::new();
    };
    let is_taken_along = |name: &String| {
        backend
            .domain_of(name)
            .is_none_or(|parent| parent.eq_ignore_ascii_case(&domain.name))
    };
    let servers = servers
        .iter()
        .map(|name| name.to_lowercase())
        .filter(is_taken_along);
    distinct(
        domain
            .subordinate_hosts
            .iter()
            .map(|name| name.to_lowercase())
            .chain(servers),
    )
}

fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut names: Vec<_> = names.collect();
    names.sort();
    names.dedup();
    names
}

/// Returns the objects among `names` that the gateway sponsors and no member owns.
async fn unowned<O: Object>(
    store: &Store,
    backend: &Backend,
    names: Vec<String>,
) -> anyhow::Result<Vec<O>> {
    let mut found = Vec::new();
    for name in names {
        let registry = backend.id.clone();
        let wanted = name.clone();
        let finding = store.read(move |tx| objects::find(tx, &registry, O::KIND, &wanted));
        if finding.await?.is_some() {
            continue;
        }
        let asking = ownership::sponsored::<O>(backend, &name).await;
        found.extend(asking.with_context(|| format!("cannot read its {} {name}", O::KIND))?);
    }
    Ok(found)
}
