//! Domains (RFC 5731).

pub mod dnssec;
pub mod name_servers;
pub mod redemption;
pub mod revocation;
mod transfer;

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client as epp;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::{Hosts, InfoData};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::name_servers::host_objects;
use self::redemption::Deletion;
pub use self::redemption::Phase;
use super::context::{Context, Element};
use super::links::{Targets, name_of};
use super::object::{Kind, Object};
use super::registration::{Purchase, Registered, Registration};
use super::{DomainState, registration};

/// A domain's details, which refer to hosts by number.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Domain {
    #[serde(flatten)]
    pub(crate) registration: Registration,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) hosts: Vec<i64>,
    #[serde(rename = "dnslu", skip_serializing_if = "DomainState::is_absent")]
    pub profile_state: DomainState,
    #[serde(skip_serializing_if = "epp::dnssec::Data::is_empty")]
    pub dnssec: epp::dnssec::Data,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) deletion: Option<Deletion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub idn_table: Option<String>,
}

impl Kind for Domain {
    const KIND: &'static str = "domain";
    const LETTER: char = 'D';
    const NAME: Element = Element(namespace::DOMAIN, "name");
    const CLIENT_STATUSES: &'static [Status] = registration::CLIENT_STATUSES;

    fn expires(&self) -> Option<Timestamp> {
        (!self.profile_state.is_uncreated()).then_some(self.registration.expires)
    }

    /// Returns the expiry, or the end of a deleted domain's phase, since such a domain does not
    /// expire.
    fn deadline(&self) -> Option<Timestamp> {
        let end = self
            .deletion
            .map_or(self.registration.expires, |deletion| deletion.ends);
        self.profile_state.deadline(end, self.is_deleted())
    }

    fn is_deleted(&self) -> bool {
        self.deletion.is_some()
    }

    fn report(
        context: &Context<'_>,
        domain: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::DomainInfo(
            shown(context, domain, Hosts::All, true)?.into(),
            Some(change),
        ))
    }
}

impl Registered for Domain {
    fn registration(&self) -> &Registration {
        &self.registration
    }

    fn registration_mut(&mut self) -> &mut Registration {
        &mut self.registration
    }

    fn yearly_price(prices: &Prices, purchase: Purchase) -> Money {
        match purchase {
            Purchase::Create => prices.create,
            Purchase::Renew | Purchase::AutoRenew => prices.renew,
            Purchase::Transfer => prices.transfer,
        }
    }

    fn links(&self) -> Targets {
        self.registration
            .contact_numbers()
            .chain(self.hosts.iter().copied())
            .collect()
    }
}

impl Domain {
    /// Returns what an info shows of RFC 3915.
    pub fn grace_statuses(&self, now: Timestamp) -> Vec<epp::grace::Status> {
        let phase = self.deletion.map(|deletion| deletion.phase.status());
        phase
            .into_iter()
            .chain(self.registration.grace_statuses(now))
            .collect()
    }
}

impl Object<Domain> {
    pub fn subordinate_hosts(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
        let sql = "SELECT name FROM registry_objects WHERE parent = ?1 ORDER BY name";
        context.transaction.all(sql, &[&self.number])
    }
}

pub fn shown(
    context: &Context<'_>,
    domain: &Object<Domain>,
    wanted: Hosts,
    all: bool,
) -> store::Result<InfoData> {
    let Domain { hosts, dnssec, .. } = &domain.details;
    let listed = hosts
        .iter()
        .filter(|_| matches!(wanted, Hosts::All | Hosts::Delegated));
    let names = listed
        .map(|host| name_of(context, *host))
        .collect::<store::Result<Vec<_>>>()?;
    let is_undelegated = hosts.is_empty() && !domain.has(&Status::Inactive);
    Ok(InfoData {
        statuses: domain.shown_statuses(is_undelegated.then_some(Status::Inactive)),
        name_servers: names.into(),
        subordinate_hosts: match wanted {
            Hosts::All | Hosts::Subordinate if all => domain.subordinate_hosts(context)?,
            _ => Vec::new(),
        },
        dnssec: dnssec.clone(),
        grace_statuses: domain.details.grace_statuses(context.now()),
        ..domain.shared_data(context, all)?
    })
}
