//! Members' DNS zones. They live in the gateway alone: no registry knows of them.

mod entitlement;
mod content;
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

pub use self::entitlement::{audit, follow_address, follow_domain};
pub use self::content::Content;
use self::events::Event;
pub use self::flaw::Flaw;
pub use self::hosting::{host, unhost};
pub use self::pull::{Algorithm, Key, Puller};
pub use self::settings::Settings;

/// What was decided inside a transaction. A refusal has changed nothing.
pub type Verdict = store::Result<Result<(), Refusal>>;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Zone {
    /// 0 until it is stored.
    pub number: i64,
    /// Counts the times that it was stored.
    pub revision: i64,
    pub member: String,
    pub id: String,
    /// In Punycode.
    pub name: String,
    pub name_servers: Vec<String>,
    /// Empty for the default.
    pub notifications: Vec<String>,
    pub master: Option<Master>,
    pub created: Timestamp,
    pub updated: Option<Timestamp>,
    /// Of the records that it published last.
    pub serial: Option<u32>,
    /// When its master last vouched for them.
    pub refreshed: Option<Timestamp>,
    /// When to ask its master next.
    pub due: Option<Timestamp>,
    /// Whether another member has come to hold its domain.
    pub is_suspended: bool,
    /// What is wrong with it, in the member's terms.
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
    pub fn deploy(mut self, tx: &Transaction<'_>, content: Option<Content>) -> Verdict {
        let settings = settings::current(tx)?;
        if let Some(refusal) = entitlement::objection(tx, &self, &settings)? {
            return Ok(Err(refusal));
        }
        if self.number == 0 {
            (self.number, self.created) = (tx.next_number("zones")?, tx.now());
            table::count_in(tx, &self.member, 1)?;
        } else {
            self.updated = Some(tx.now());
        }
        (self.is_suspended, self.trouble, self.refreshed) = (false, None, None);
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
        table::save(tx, &mut self).map(Ok)
    }

    /// One word for whether it is served.
    pub fn status(&self) -> &'static str {
        match (
            self.is_suspended,
            &self.trouble,
            &self.master,
            self.refreshed,
        ) {
            (true, ..) => "suspended",
            (_, Some(_), ..) => "failing",
            (_, _, Some(_), None) => "pending",
            _ => "ok",
        }
    }
}
