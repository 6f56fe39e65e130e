//! Members' DNS zones. They live in the gateway alone: no registry knows of them.

mod content;
mod entitlement;
pub mod events;
mod flaw;
mod hosting;
pub mod lookup;
mod path;
mod pull;
pub mod records;
pub mod room;
pub mod rr;
pub mod settings;
pub mod table;
pub mod text;
pub mod wire;

use std::net::IpAddr;

use eppgate_payload_spec::Refusal;
use hickory_proto::rr::Name;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use store::Transaction;

pub use self::content::Content;
pub use self::entitlement::{audit, follow_address, follow_domain};
use self::events::Event;
pub use self::flaw::Flaw;
pub use self::hosting::{host, unhost};
pub use self::pull::{Algorithm, Key, Puller};
pub use self::settings::Settings;

/// The outcome of an attempt to serve a zone.
#[must_use]
pub enum Deployment {
    /// The zone is stored. A zone with a master is served once it has been pulled.
    Accepted,
    /// The zone cannot be served, and nothing has changed.
    Refused(Refusal),
}

impl Deployment {
    pub fn into_result(self) -> Result<(), Refusal> {
        match self {
            Self::Accepted => Ok(()),
            Self::Refused(refusal) => Err(refusal),
        }
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Zone {
    /// The zone's number, which is 0 until the zone is stored.
    pub number: i64,
    /// How often the zone has been stored.
    pub revision: i64,
    pub member: String,
    pub id: String,
    /// The zone's name, in Punycode.
    pub name: String,
    pub name_servers: Vec<String>,
    /// The events that the member wants to hear of. An empty list means the default.
    pub notifications: Vec<String>,
    pub master: Option<Master>,
    pub created: Timestamp,
    pub updated: Option<Timestamp>,
    /// The serial of the records that were published last.
    pub serial: Option<u32>,
    /// When the master last vouched for the records.
    pub refreshed: Option<Timestamp>,
    /// When to ask the master next.
    pub due: Option<Timestamp>,
    /// Whether another member has come to hold the zone's domain.
    pub is_suspended: bool,
    /// What is wrong with the zone, in the member's terms.
    pub trouble: Option<String>,
}

/// The name server from which a zone is pulled.
#[derive(Clone, Serialize, Deserialize)]
pub struct Master {
    pub address: IpAddr,
    pub key: Option<Key>,
}

impl Zone {
    pub fn new(member: &str, id: &str, name: &str) -> Self {
        Self {
            member: member.into(),
            id: id.into(),
            name: name.into(),
            ..Self::default()
        }
    }

    pub fn origin(&self) -> Name {
        path::absolute(&self.name)
    }

    /// Stores what a member has asked for, and serves it. Without `content`, the records stay.
    pub fn deploy(
        mut self,
        tx: &Transaction<'_>,
        content: Option<Content>,
    ) -> store::Result<Deployment> {
        let settings = settings::current(tx)?;
        if let Some(refusal) = entitlement::objection(tx, &self, &settings)? {
            return Ok(Deployment::Refused(refusal));
        }
        if self.number == 0 {
            self.number = tx.next_number("zones")?;
            self.created = tx.now();
            table::count_in(tx, &self.member, 1)?;
        } else {
            self.updated = Some(tx.now());
        }
        self.is_suspended = false;
        self.trouble = None;
        self.refreshed = None;
        self.due = self.master.as_ref().map(|_| tx.now());
        if self.master.is_none() {
            match content {
                Some(content) => records::publish(tx, &mut self, content, &settings)?,
                None => records::republish(tx, &mut self, &settings)?,
            }
            events::post(
                tx,
                &self,
                Event::UserDeployment,
                "The zone is served as you gave it.",
            )?;
        }
        table::save(tx, &mut self)?;
        Ok(Deployment::Accepted)
    }

    /// Returns one word for whether the zone is served.
    pub fn status(&self) -> &'static str {
        if self.is_suspended {
            "suspended"
        } else if self.trouble.is_some() {
            "failing"
        } else if self.master.is_some() && self.refreshed.is_none() {
            "pending"
        } else {
            "ok"
        }
    }
}
