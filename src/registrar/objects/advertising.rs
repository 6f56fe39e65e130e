//! A domain's advertising: its schedule, and what the domain is to get back.

use eppgate_epp_client::{dnssec, domain};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::{Kind, Record};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Advertising {
    pub partner: String,
    pub replaces_contacts: bool,
    pub start: Timestamp,
    /// When the hold ends and the partner gets the domain.
    pub parking: Timestamp,
    pub stop: Option<Timestamp>,
    /// The loan exists while the partner has the domain.
    pub loan: Option<Loan>,
    /// Whether the member has been told that a step is overdue.
    pub is_delayed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loan {
    pub original: Setup,
    /// The repository ids of the original name servers, which may be renamed meanwhile.
    pub host_ids: Vec<String>,
    /// The contact that was made for the partner.
    pub stand_in: Option<String>,
}

/// The parts of a domain that a partner's replace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub name_servers: Vec<String>,
    pub registrant: Option<String>,
    pub contacts: Vec<domain::Contact>,
    pub dnssec: dnssec::Data,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Scheduled,
    Held,
    Parked,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Scheduled, Self::Held, Self::Parked];

    /// Returns the status that a domain has in this stage.
    pub const fn status(self) -> &'static str {
        match self {
            Self::Scheduled => "advertising-scheduled",
            Self::Held => "advertising-hold",
            Self::Parked => "advertising",
        }
    }

    pub fn is_status(name: &str) -> bool {
        Self::ALL.iter().any(|stage| stage.status() == name)
    }
}

impl Advertising {
    /// Returns the stage that the schedule calls for, or `None` once the schedule is over.
    pub fn stage_at(&self, now: Timestamp) -> Option<Stage> {
        if self.stop.is_some_and(|stop| stop <= now) {
            None
        } else if self.loan.is_some() || self.parking <= now {
            Some(Stage::Parked)
        } else if self.start <= now {
            Some(Stage::Held)
        } else {
            Some(Stage::Scheduled)
        }
    }

    /// Returns when `stage` ends.
    pub fn end_of(&self, stage: Stage) -> Option<Timestamp> {
        let next = match stage {
            Stage::Scheduled => Some(self.start),
            Stage::Held => Some(self.parking),
            Stage::Parked => None,
        };
        next.into_iter().chain(self.stop).min()
    }
}

impl Setup {
    pub fn of(domain: &super::Domain) -> Self {
        Self {
            name_servers: domain.name_servers.names().map(str::to_lowercase).collect(),
            registrant: domain.registrant.clone(),
            contacts: domain.contacts.clone(),
            dnssec: domain.dnssec.clone(),
        }
    }
}

impl Loan {
    /// Returns the objects that must stay, though the registry sees no use of them.
    pub fn awaited(&self, tx: &Transaction<'_>, registry: &str) -> Result<Vec<Record>> {
        let Setup {
            registrant,
            contacts,
            ..
        } = &self.original;
        let mut records = Vec::new();
        for id in contacts.iter().map(|contact| &contact.id).chain(registrant) {
            records.extend(super::find(tx, registry, Kind::Contact, id)?);
        }
        for (name, id) in self.original.name_servers.iter().zip(&self.host_ids) {
            records.extend(super::uses::host_once_named(tx, registry, name, id)?);
        }
        Ok(records)
    }
}
