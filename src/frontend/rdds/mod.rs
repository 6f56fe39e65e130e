//! What anyone may learn of the embedded registries: WHOIS, RDAP and the zone. No sockets here.

mod delegation;
mod people;
pub mod rdap;
mod settings;
pub mod whois;
pub mod zone;

use std::net::IpAddr;
use std::sync::Arc;

use common::network::subscriber;
use common::rate::{Budgets, Rate};
use dialects::IN_PROCESS_ID;
use eppgate_epp_client::{StatusEntry, domain, host};
use eppgate_payload_spec::DomainName;
use jiff::Timestamp;
use registrar::backend::Registries;
use registry::registrars;
use store::Store;

use self::people::Person;
use self::settings::Registrar;
pub use self::settings::Settings;
use crate::embedded::MaybeEmbedded;

/// Looks objects up for the public. Clones share their count of each address's queries.
#[derive(Clone)]
pub struct Directory(Arc<Shared>);

struct Shared {
    store: Store,
    registries: Registries,
    settings: Settings,
    budgets: Budgets<IpAddr>,
}

struct Domain {
    info: domain::InfoData,
    /// The registrant comes first.
    people: Vec<Person>,
}

impl Directory {
    pub fn new(store: Store, registries: Registries, settings: Settings) -> Self {
        Self(Arc::new(Shared {
            store,
            registries,
            settings,
            budgets: Budgets::default(),
        }))
    }

    pub fn offers_rdap(&self) -> bool {
        self.0.settings.rdap
    }

    /// Counts a query, or tells how many seconds its sender must wait.
    pub fn admit(&self, client: IpAddr) -> Result<(), u64> {
        let Shared {
            settings, budgets, ..
        } = &*self.0;
        let key = subscriber(client);
        let rate = Rate::per_minute(settings.queries_per_minute);
        if settings.unlimited_networks.contains(&client) || budgets.take(&key, rate, 1) {
            return Ok(());
        }
        Err(budgets.wait(&key, rate).as_secs() + 1)
    }

    async fn domain(&self, name: &DomainName) -> anyhow::Result<Option<Domain>> {
        let core = self
            .0
            .registries
            .serving(name.ascii())
            .and_then(|backend| backend.core());
        let Some(core) = core else { return Ok(None) };
        let name = name.clone();
        let shows_all = self.0.settings.personal_data;
        let looking = core.view(move |view| {
            let Some(domain) = view.domain(name.ascii())? else {
                return Ok(None);
            };
            let people = people::of(
                &domain.info,
                &view.contacts_of(&domain, shows_all)?,
                shows_all,
            );
            Ok(Some(Domain {
                info: domain.info,
                people,
            }))
        });
        looking.await
    }

    /// Several registries may know a host. The one that it lies under has its addresses.
    async fn host(&self, name: &DomainName) -> anyhow::Result<Option<host::InfoData>> {
        let registries = &self.0.registries;
        let backends = registries
            .serving(name.ascii())
            .into_iter()
            .chain(registries.iter());
        let cores: Vec<_> = backends.filter_map(|backend| backend.core()).collect();
        for core in cores {
            let name = name.clone();
            if let Some(host) = core.view(move |view| Ok(view.host(name.ascii())?)).await? {
                return Ok(Some(host));
            }
        }
        Ok(None)
    }

    /// Returns the registrar with this id, name or IANA id.
    async fn registrar(&self, text: &str) -> anyhow::Result<Option<Registrar>> {
        if let Some(described) = self
            .0
            .settings
            .registrars
            .iter()
            .find(|registrar| registrar.answers_to(text))
        {
            return Ok(Some(described.clone()));
        }
        if text.eq_ignore_ascii_case(IN_PROCESS_ID) {
            return Ok(Some(self.sponsor(IN_PROCESS_ID)));
        }
        // No id has a control character, and PostgreSQL refuses a zero byte.
        if text.contains(char::is_control) {
            return Ok(None);
        }
        let id = text.to_owned();
        let account = self
            .0
            .store
            .read(move |tx| registrars::find(tx, &id))
            .await?;
        Ok(account.map(|account| self.sponsor(&account.id)))
    }

    fn sponsor(&self, id: &str) -> Registrar {
        let described = self
            .0
            .settings
            .registrars
            .iter()
            .find(|registrar| registrar.id.eq_ignore_ascii_case(id));
        described.cloned().unwrap_or_else(|| Registrar {
            id: id.into(),
            ..Registrar::default()
        })
    }

    fn now(&self) -> Timestamp {
        self.0.store.clock().now()
    }
}

/// Returns ePP's statuses and then those of RFC 3915, without the notes that may stand beside them.
pub fn statuses(domain: &domain::InfoData) -> Vec<&str> {
    let mut names: Vec<_> = status_names(&domain.statuses).collect();
    for grace in &domain.grace_statuses {
        if !names.contains(&grace.as_str()) {
            names.push(grace.as_str());
        }
    }
    names
}

fn status_names(entries: &[StatusEntry]) -> impl Iterator<Item = &str> {
    entries.iter().map(|entry| entry.status.as_str())
}

/// Returns the Unicode form of a name that has one.
pub fn unicode_name(ascii: &str) -> Option<String> {
    let name = DomainName::parse(ascii).ok()?;
    (name.unicode() != ascii).then(|| name.unicode().to_owned())
}

fn to_the_second(instant: Timestamp) -> String {
    format!("{instant:.0}")
}
