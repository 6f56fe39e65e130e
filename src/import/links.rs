//! A domain is linked only to the hosts that have a record when it is saved. The links keep a
//! host's owner from renaming it under other members, so a host that comes later needs them too.

use std::collections::HashMap;

use crate::backend::{Backend, Registries};
use crate::objects::{self, Domain, Kind, Object, Version, uses};
use crate::store::{Result, Transaction};

/// For each registry and host, the domains that use the host and are not linked to it.
#[derive(Default)]
pub struct Unlinked(HashMap<(String, String), Vec<String>>);

impl Unlinked {
    /// Reads every domain.
    pub fn scan(tx: &Transaction<'_>, registries: &Registries) -> Result<Self> {
        let mut unlinked = Self::default();
        for backend in registries.iter() {
            let mut records = Vec::new();
            objects::each(tx, &backend.id, Kind::Domain, |record| records.push(record))?;
            for record in records {
                unlinked.add(tx, &backend.id, &record.info(tx)?)?;
            }
        }
        Ok(unlinked)
    }

    pub fn add(&mut self, tx: &Transaction<'_>, registry: &str, domain: &Domain) -> Result<()> {
        let Some(user) = objects::find(tx, registry, Kind::Domain, &domain.name)? else {
            return Ok(());
        };
        for name in domain.name_servers() {
            let host = objects::find(tx, registry, Kind::Host, name)?;
            if !host.map_or(Ok(false), |host| uses::by(tx, &host, &user))? {
                let users = self.0.entry((registry.into(), name.to_lowercase())).or_default();
                users.push(user.name.clone());
            }
        }
        Ok(())
    }

    /// Links the users of a host that has a record now.
    pub fn link_users(
        &mut self,
        tx: &Transaction<'_>,
        backend: &Backend,
        host: &str,
    ) -> Result<()> {
        let users = self.0.remove(&(backend.id.clone(), host.to_lowercase())).unwrap_or_default();
        link(tx, backend, host, &users)
    }

    pub fn link_all(&self, tx: &Transaction<'_>, registries: &Registries) -> Result<()> {
        self.0.iter().try_for_each(|((registry, host), users)| {
            registries.named(registry).map_or(Ok(()), |backend| link(tx, backend, host, users))
        })
    }
}

fn link(tx: &Transaction<'_>, backend: &Backend, host: &str, users: &[String]) -> Result<()> {
    let Some(host) = objects::find(tx, &backend.id, Kind::Host, host)? else { return Ok(()) };
    for name in users {
        let Some(user) = objects::find(tx, &backend.id, Kind::Domain, name)? else { continue };
        if !uses::by(tx, &host, &user)? {
            let (info, extras) = (user.info::<Domain>(tx)?, user.extras(tx)?);
            Version::new(backend, &user.member, info, extras).save(tx)?;
        }
    }
    Ok(())
}
