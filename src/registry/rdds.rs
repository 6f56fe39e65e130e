//! The objects as an info shows them to their sponsor, less passwords, for WHOIS, RDAP and exports.
//!
//! Nothing here writes, so an event that is overdue shows once the scheduler has run it.

use eppgate_epp_client as epp;
use eppgate_epp_client::Status;
use eppgate_epp_client::domain::Hosts;
use store::{Result, Transaction};

use crate::model::behaviour::FindHost;
use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::domain::Domain;
use crate::model::host::Host;
use crate::model::object::{Kind, Object};
use crate::model::registration::Registered;
use crate::model::{contact, domain, host};
use crate::service::Registry;

const DOMAINS_PER_PAGE: usize = 1000;
const OUT_OF_ZONE: [Status; 5] = [
    Status::ClientHold,
    Status::ServerHold,
    Status::Inactive,
    Status::PendingCreate,
    Status::PendingDelete,
];

/// One registry in one snapshot.
pub struct View<'a>(Context<'a>);

pub struct ShownDomain {
    pub info: epp::domain::InfoData,
    object: Object<Domain>,
}

impl ShownDomain {
    pub fn is_in_zone(&self) -> bool {
        self.info.name_servers.names().next().is_some()
            && !self
                .info
                .statuses
                .iter()
                .any(|entry| OUT_OF_ZONE.contains(&entry.status))
    }
}

impl Registry {
    /// Runs `work` off the async threads, for as long as it takes.
    pub async fn view<T: Send + 'static>(
        &self,
        work: impl FnOnce(&View<'_>) -> anyhow::Result<T> + Send + 'static,
    ) -> anyhow::Result<T> {
        let registry = self.settings.clone();
        self.store
            .scan(move |transaction: &Transaction<'_>| {
                work(&View(Context::unasked(transaction, &registry)))
            })
            .await
    }
}

impl View<'_> {
    pub fn domain(&self, name: &str) -> Result<Option<ShownDomain>> {
        let domain = self
            .number_of::<Domain>(name)?
            .map(|number| self.domain_at(number));

        let is_withheld = |domain: &ShownDomain| {
            !self.0.registry.behaviour.publishes_deleted_domains
                && domain.object.details.is_deleted()
        };
        Ok(domain.transpose()?.filter(|domain| !is_withheld(domain)))
    }

    pub fn host(&self, name: &str) -> Result<Option<epp::host::InfoData>> {
        if let Some(find_host) = self.0.registry.behaviour.scoped_host {
            return self.scoped_host(name, find_host);
        }
        self.number_of::<Host>(name)?
            .map(|number| self.host_at(number))
            .transpose()
    }

    /// Shows a host where any registrar can have one of this name, with any addresses. Only the
    /// addresses in the zone are shown.
    fn scoped_host(&self, name: &str, find_host: FindHost) -> Result<Option<epp::host::InfoData>> {
        let parent = self
            .0
            .registry
            .domain_above(name)
            .map(|parent| self.domain(parent));
        if let Some(parent) = parent.transpose()?.flatten()
            && let Some(glue) = self
                .own_glue(&parent)?
                .into_iter()
                .find(|host| host.name == name)
        {
            return Ok(Some(glue));
        }
        let host = find_host(&self.0, name)?.map(|number| self.host_at(number));
        Ok(host.transpose()?.map(|host| epp::host::InfoData {
            addresses: Vec::new(),
            ..host
        }))
    }

    /// Visits all domains, or one sponsor's, by name.
    pub fn each_domain(
        &self,
        sponsor: Option<&str>,
        mut visit: impl FnMut(ShownDomain) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let mut after = String::new();
        loop {
            let page: Vec<(i64, String)> = self.0.transaction.all(
                "SELECT number, name FROM registry_objects
                 WHERE registry = ?1 AND kind = ?2 AND name > ?3 AND sponsor = COALESCE(?4, sponsor)
                 ORDER BY name LIMIT ?5",
                &[
                    &self.0.registry.id,
                    &Domain::KIND,
                    &after,
                    &sponsor,
                    &DOMAINS_PER_PAGE,
                ],
            )?;
            if page.is_empty() {
                return Ok(());
            }
            for (number, name) in page {
                visit(self.domain_at(number)?)?;
                after = name;
            }
        }
    }

    pub fn contacts_of(
        &self,
        domain: &ShownDomain,
        is_shown_by_default: bool,
    ) -> Result<Vec<epp::contact::InfoData>> {
        let sql = "SELECT 1 FROM registry_objects WHERE number = ?1 AND kind = ?2 LIMIT 1";
        let mut contacts = Vec::new();
        for number in domain.object.details.links() {
            if self.0.transaction.exists(sql, &[&number, &Contact::KIND])? {
                let object = Object::by_number(&self.0, number)?;
                let info = contact::shown(&self.0, &object)?;
                let publish = self.0.registry.behaviour.published_contact;
                let info = publish(&object, info, is_shown_by_default);
                contacts.push(epp::contact::InfoData {
                    auth_info: None,
                    ..info
                });
            }
        }
        Ok(contacts)
    }

    /// Returns the hosts under `domain` to which some domain in the zone is delegated.
    pub fn glue_under(&self, domain: &ShownDomain) -> Result<Vec<epp::host::InfoData>> {
        if self.0.registry.behaviour.scoped_host.is_some() {
            return self.own_glue(domain);
        }
        let sql =
            "SELECT number FROM registry_objects WHERE parent = ?1 AND kind = ?2 ORDER BY name";
        let mut hosts = Vec::new();
        for number in self
            .0
            .transaction
            .all(sql, &[&domain.object.number, &Host::KIND])?
        {
            if self.serves_the_zone(number)? {
                hosts.push(self.host_at(number)?);
            }
        }
        Ok(hosts)
    }

    /// Returns the glue among the domain's own name servers. Only those count where any registrar
    /// can make a host under any domain.
    fn own_glue(&self, domain: &ShownDomain) -> Result<Vec<epp::host::InfoData>> {
        let numbers = domain
            .object
            .details
            .hosts
            .iter()
            .filter(|_| domain.is_in_zone());
        let mut hosts = numbers
            .map(|number| self.host_at(*number))
            .collect::<Result<Vec<_>>>()?;
        hosts.retain(|host| self.0.registry.domain_above(&host.name) == Some(&domain.info.name));
        Ok(hosts)
    }

    fn serves_the_zone(&self, host: i64) -> Result<bool> {
        let sql = "SELECT domain FROM registry_links WHERE target = ?1 AND domain > ?2
                   ORDER BY domain LIMIT 1";
        let mut after = 0_i64;
        while let Some(user) = self.0.transaction.optional(sql, &[&host, &after])? {
            if self.domain_at(user)?.is_in_zone() {
                return Ok(true);
            }
            after = user;
        }
        Ok(false)
    }

    fn number_of<K: Kind>(&self, name: &str) -> Result<Option<i64>> {
        let sql =
            "SELECT number FROM registry_objects WHERE registry = ?1 AND kind = ?2 AND name = ?3";
        self.0
            .transaction
            .optional(sql, &[&self.0.registry.id, &K::KIND, &name])
    }

    fn domain_at(&self, number: i64) -> Result<ShownDomain> {
        let object = Object::by_number(&self.0, number)?;
        let info = domain::shown(&self.0, &object, Hosts::Delegated, true)?;
        Ok(ShownDomain {
            info: epp::domain::InfoData {
                auth_info: None,
                ..info
            },
            object,
        })
    }

    fn host_at(&self, number: i64) -> Result<epp::host::InfoData> {
        host::shown(&self.0, &Object::by_number(&self.0, number)?)
    }
}
