//! Domains (RFC 5731).

mod dnssec;
mod name_servers;
mod redemption;
mod revocation;

use crate::flows::domain::info;
use common::money::Money;
use common::prices::Prices;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::Hosts;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{self as epp, Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use crate::flows::domain::create::create;
pub use crate::flows::domain::delete::delete;
pub use crate::flows::domain::info::data as shown;
pub use crate::flows::domain::info::info;
pub use self::name_servers::host_objects;
use self::redemption::Deletion;
pub use self::redemption::Phase;
pub use crate::flows::domain::transfer::transfer;
pub use crate::flows::domain::update::update;
use crate::model::DomainState;
use crate::model::context::Context;
use crate::model::context::Element;
use super::links::Targets;
use super::object::{Kind, Object};
use super::registration::{self, Purchase, Registered, Registration};

/// Hosts are kept by number.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Domain {
    #[serde(flatten)]
    pub(crate) registration: Registration,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) hosts: Vec<i64>,
    #[serde(skip_serializing_if = "DomainState::is_absent")]
    pub(crate) dnslu: DomainState,
    #[serde(skip_serializing_if = "epp::dnssec::Data::is_empty")]
    dnssec: epp::dnssec::Data,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) deletion: Option<Deletion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    idn_table: Option<String>,
}

impl Kind for Domain {
    const KIND: &'static str = "domain";
    const LETTER: char = 'D';
    const NAME: Element = Element(namespace::DOMAIN, "name");
    const CLIENT_STATUSES: &'static [Status] = registration::CLIENT_STATUSES;

    fn expires(&self) -> Option<Timestamp> {
        (!self.dnslu.is_uncreated()).then_some(self.registration.expires)
    }

    /// A deleted domain does not expire.
    fn deadline(&self) -> Option<Timestamp> {
        let end = self
            .deletion
            .map_or(self.registration.expires, |deletion| deletion.ends);
        self.dnslu.deadline(end, self.is_deleted())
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
            info::data(context, domain, Hosts::All, true)?.into(),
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
    /// What an info shows of RFC 3915.
    fn grace_statuses(&self, now: Timestamp) -> Vec<epp::grace::Status> {
        let phase = self.deletion.map(|deletion| deletion.phase.status());
        phase
            .into_iter()
            .chain(self.registration.grace_statuses(now))
            .collect()
    }
}

impl Object<Domain> {
    fn subordinate_hosts(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
        let sql = "SELECT name FROM registry_objects WHERE parent = ?1 ORDER BY name";
        context.transaction.all(sql, &[&self.number])
    }
}
