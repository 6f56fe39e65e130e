//! A domain and what belongs with it, as its registry describes them.

use anyhow::{Context, anyhow, bail, ensure};
use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::NameServers;

use super::Entry;
use crate::backend::{self, Backend};
use crate::objects::{self, Contact, Domain, Host, Object};
use crate::store::Store;

pub struct Holding {
    pub domain: Domain,
    /// Those that the gateway sponsors, and that no member owned when they were asked for.
    pub contacts: Vec<Contact>,
    pub hosts: Vec<Host>,
}

impl Holding {
    pub async fn fetch(store: &Store, entry: &Entry) -> anyhow::Result<Self> {
        let (backend, registry) = (&*entry.backend, &entry.backend.id);
        let domain = match ask::<Domain>(backend, &entry.name).await {
            Ok(domain) => domain,
            Err(error) => match code_of(&error) {
                Some(ResultCode::OBJECT_DOES_NOT_EXIST) => bail!("{registry} has no such domain"),
                Some(ResultCode::AUTHORIZATION_ERROR) => {
                    bail!("another registrar sponsors it: it needs a transfer")
                }
                _ => return Err(anyhow!(error)),
            },
        };
        ensure!(
            is_sponsored(backend, &domain),
            "another registrar, {}, sponsors it: it needs a transfer",
            domain.sponsor
        );
        let contacts = unowned(store, backend, contact_ids(&domain)).await?;
        let hosts = unowned(store, backend, host_names(backend, &domain)).await?;
        Ok(Self { domain, contacts, hosts })
    }
}

pub fn contact_ids(domain: &Domain) -> Vec<String> {
    let others = domain.contacts.iter().map(|contact| &contact.id);
    distinct(domain.registrant.iter().chain(others).cloned())
}

/// A name server under another domain of the registry goes with that domain.
fn host_names(backend: &Backend, domain: &Domain) -> Vec<String> {
    let NameServers::Objects(servers) = &domain.name_servers else { return Vec::new() };
    let is_taken_along = |name: &String| {
        backend.domain_of(name).is_none_or(|parent| parent.eq_ignore_ascii_case(&domain.name))
    };
    let servers = servers.iter().map(|name| name.to_lowercase()).filter(is_taken_along);
    distinct(domain.subordinate_hosts.iter().map(|name| name.to_lowercase()).chain(servers))
}

fn distinct(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut names: Vec<_> = names.collect();
    names.sort();
    names.dedup();
    names
}

/// The objects among `names` that the gateway sponsors and no member owns.
async fn unowned<O: Object>(
    store: &Store,
    backend: &Backend,
    names: Vec<String>,
) -> anyhow::Result<Vec<O>> {
    const NOT_OURS: [ResultCode; 2] =
        [ResultCode::OBJECT_DOES_NOT_EXIST, ResultCode::AUTHORIZATION_ERROR];
    let mut found = Vec::new();
    for name in names {
        let (registry, wanted) = (backend.id.clone(), name.clone());
        if store.read(move |tx| objects::find(tx, &registry, O::KIND, &wanted)).await?.is_some() {
            continue;
        }
        match ask::<O>(backend, &name).await {
            Ok(object) => found.extend(is_sponsored(backend, &object).then_some(object)),
            Err(error) if code_of(&error).is_some_and(|code| NOT_OURS.contains(&code)) => {}
            Err(error) => return Err(error).context(format!("cannot read its {} {name}", O::KIND)),
        }
    }
    Ok(found)
}

async fn ask<O: Object>(backend: &Backend, name: &str) -> Result<O, backend::Error> {
    Ok(backend.send(&O::query(name, None)).await?.data)
}

fn code_of(error: &backend::Error) -> Option<ResultCode> {
    match error {
        backend::Error::Refused(refusal) => Some(refusal.code),
        _ => None,
    }
}

fn is_sponsored(backend: &Backend, object: &impl Object) -> bool {
    object.header().sponsor.eq_ignore_ascii_case(&backend.client_id)
}
