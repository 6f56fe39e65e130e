//! The dialect's poll message, which stands where EPP has the message's text.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::MoveKind::{self, Trade, Transfer, TransferRestore, TransferTrade};
use crate::client::Body;
use crate::namespace::DNSLU;
use crate::xml::{Fault, Node, Writer};

/// What a [`Notice`] reports.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The recipient's move has been carried out.
    Moved(MoveKind),
    /// The administrative contact has refused the recipient's move.
    MoveRejected(MoveKind),
    /// The registry has ended the recipient's move.
    MoveAborted(MoveKind),
    /// A domain now exists, and is delegated.
    CreatedActive,
    /// A domain now exists, but is not delegated.
    CreatedReserved,
    /// A domain will not be created.
    CreateRejected,
    /// A domain has gone into quarantine at its date.
    Quarantined,
    /// A host that no domain used is gone.
    HostRemoved,
    /// A holder that no domain used is gone.
    HolderRemoved,
    /// A contact that no domain used is gone.
    ContactRemoved,
    /// A domain's pending update has taken effect.
    DomainUpdated,
    /// The pending update has failed for good.
    DomainUpdateFailed,
    /// A domain has got another year.
    Renewed,
    /// A domain's quarantine is over, and its name free.
    Purged,
    /// A host's pending update has taken effect.
    HostUpdated,
    /// The pending update has failed for good.
    HostUpdateFailed,
    /// Another registrar now has the recipient's domain.
    TransferredAway,
    /// A type without a known meaning.
    Other(u32),
}

impl Default for Event {
    fn default() -> Self {
        Self::Other(0)
    }
}

/// The events in the order of their numbers, from 1.
const EVENTS: [Event; 26] = [
    Event::Moved(Transfer),
    Event::MoveRejected(Transfer),
    Event::MoveAborted(Transfer),
    Event::Moved(TransferTrade),
    Event::MoveRejected(TransferTrade),
    Event::MoveAborted(TransferTrade),
    Event::Moved(Trade),
    Event::MoveRejected(Trade),
    Event::MoveAborted(Trade),
    Event::Moved(TransferRestore),
    Event::MoveRejected(TransferRestore),
    Event::MoveAborted(TransferRestore),
    Event::CreatedActive,
    Event::CreatedReserved,
    Event::CreateRejected,
    Event::Quarantined,
    Event::HostRemoved,
    Event::HolderRemoved,
    Event::ContactRemoved,
    Event::DomainUpdated,
    Event::DomainUpdateFailed,
    Event::Renewed,
    Event::Purged,
    Event::HostUpdated,
    Event::HostUpdateFailed,
    Event::TransferredAway,
];

impl Event {
    /// Returns the event that has this type number on the wire.
    pub fn from_number(number: u32) -> Self {
        (1..)
            .zip(EVENTS)
            .find(|(known, _)| *known == number)
            .map_or(Self::Other(number), |(_, event)| event)
    }

    /// Returns the event's type number on the wire.
    pub fn number(self) -> u32 {
        match self {
            Self::Other(number) => number,
            _ => (1..)
                .zip(EVENTS)
                .find(|(_, event)| *event == self)
                .map_or(0, |(number, _)| number),
        }
    }
}

record! {
    /// A poll message.
    pub struct Notice {
        /// What has happened.
        pub event: Event,
        /// The registry's id of the object (ROID).
        pub repository_id: String,
        /// The name of the domain or host, or the id of the contact.
        pub object: String,
        /// The client's id of the command that led to it.
        pub client_transaction_id: Option<String>,
        /// The server's id of that command.
        pub server_transaction_id: Option<String>,
        /// When the domain now expires.
        pub expires: Option<Timestamp>,
        /// Each name server that failed its test, or `all`, with what was wrong.
        pub name_servers: Vec<(String, String)>,
        /// Why a request came to nothing.
        pub reason: Option<String>,
        /// Further names and values.
        pub extras: Vec<(String, String)>,
    }
}

impl Notice {
    pub(crate) fn read(body: Body) -> Result<Option<Self>, Fault> {
        let text = body
            .response
            .child("msgQ")
            .and_then(|queue| queue.child("msg"));
        let Some(node) = text.and_then(|text| text.child_in(DNSLU, "pollmsg")) else {
            return Ok(None);
        };
        let pair = |entry: Node| {
            (
                entry.attribute_token("name").unwrap_or_default(),
                entry.collapsed_text().into(),
            )
        };
        Ok(Some(Self {
            event: Event::from_number(node.required_attribute("type")?.number(0..=u32::MAX)?),
            repository_id: node.optional_token("roid").unwrap_or_default(),
            object: node.optional_token("object").unwrap_or_default(),
            client_transaction_id: node.optional_token("clTRID"),
            server_transaction_id: node.optional_token("svTRID"),
            expires: node.optional_time("exDate")?,
            name_servers: node.children("ns").map(pair).collect(),
            reason: node.optional_token("reason"),
            extras: node.children("extra").map(pair).collect(),
        }))
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        let pairs = |out: &mut Writer, element, pairs: &[(String, String)]| {
            for (name, text) in pairs {
                out.leaf_with(element, &[("name", Some(name))], text);
            }
        };
        let number = self.event.number().to_string();
        out.scope_with(DNSLU, "pollmsg", &[("type", Some(&number))], |out| {
            out.leaf("roid", &self.repository_id);
            out.leaf("object", &self.object);
            out.leaves("clTRID", &self.client_transaction_id);
            out.leaves("svTRID", &self.server_transaction_id);
            out.leaves("exDate", self.expires);
            pairs(out, "ns", &self.name_servers);
            out.leaves("reason", &self.reason);
            pairs(out, "extra", &self.extras);
        });
    }
}
