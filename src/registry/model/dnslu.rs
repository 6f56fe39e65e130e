//! What the DNS-LU profile stores beside the standard details. Its flows are in `profiles/dnslu`.

use std::net::IpAddr;

use eppgate_epp_client::dnslu::{ContactDetails, MoveKind};
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{StatusEntry, TransferOperation, TransferStatus};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::links::Targets;

/// Returns the domain that one of this profile's own commands names, or `None` for other commands.
pub fn domain_of_profile_command(action: &Action) -> Option<&String> {
    match action {
        Action::DnsLuMove(command) => Some(&command.name),
        Action::DnsLuRestore(command) => Some(&command.name),
        _ => None,
    }
}

/// Returns whether `action` is one of this profile's own commands, and only reads.
pub fn is_profile_query(action: &Action) -> bool {
    matches!(action, Action::DnsLuMove(command) if command.operation == TransferOperation::Query)
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct DomainState {
    /// The time of the create command. A domain of another profile has none.
    pub requested: Option<Timestamp>,
    pub pending: Option<Box<Pending>>,
    pub delete: Option<Box<Delete>>,
    /// The latest move, unless it has been carried out.
    pub moving: Option<Box<Moving>>,
    /// The objects that the domain has, or is about to get.
    pub linked: Targets,
}

#[derive(Serialize, Deserialize)]
pub enum Pending {
    Create {
        origin: Origin,
        awaits_operator: bool,
    },
    Update {
        origin: Origin,
        setup: Setup,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Delete {
    pub origin: Option<Origin>,
    pub requested: Timestamp,
    pub date: Timestamp,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Moving {
    pub kind: MoveKind,
    pub status: TransferStatus,
    pub origin: Origin,
    pub requester: String,
    pub requested: Timestamp,
    /// The deadline for an answer, and then the time of the answer.
    pub action_time: Timestamp,
    pub date: Option<Timestamp>,
    pub setup: Setup,
    /// The address of the administrative contact that was asked.
    pub asked: String,
    /// The digest of the secret in the link that the contact got.
    pub digest: String,
}

impl DomainState {
    pub fn is_absent(&self) -> bool {
        self.requested.is_none()
    }

    pub fn is_uncreated(&self) -> bool {
        matches!(self.pending.as_deref(), Some(Pending::Create { .. }))
    }

    pub fn open_move(&self) -> Option<&Moving> {
        use TransferStatus::{ClientApproved, Pending};
        self.moving
            .as_deref()
            .filter(|moving| matches!(moving.status, Pending | ClientApproved))
    }

    pub fn answer_deadline(&self) -> Option<Timestamp> {
        let unanswered = self
            .moving
            .as_ref()
            .filter(|moving| moving.status == TransferStatus::Pending);
        unanswered.map(|moving| moving.action_time)
    }

    /// Returns the domain's next deadline. `standard` is the expiry, or the end of the quarantine.
    /// Both wait for a pending command.
    pub fn deadline(&self, standard: Timestamp, is_deleted: bool) -> Option<Timestamp> {
        let date = self
            .delete
            .as_ref()
            .filter(|_| !is_deleted)
            .map(|delete| delete.date);
        let own = self
            .pending
            .is_none()
            .then(|| date.unwrap_or(standard).min(standard));
        own.into_iter().chain(self.answer_deadline()).min()
    }
}

/// All that a registrar chooses for a domain. Objects are kept by number.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Setup {
    pub holder: Option<i64>,
    pub contacts: Vec<(Role, i64)>,
    pub hosts: Vec<i64>,
    pub statuses: Vec<StatusEntry>,
}

/// The transaction ids of a command whose outcome is told later.
#[derive(Clone, Serialize, Deserialize)]
pub struct Origin {
    pub client_id: Option<String>,
    pub server_id: String,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct HostState {
    pub removal: Option<Timestamp>,
    pub pending: Option<Box<Change>>,
}

/// What a host is to become.
#[derive(Serialize, Deserialize)]
pub struct Change {
    pub name: String,
    pub addresses: Vec<IpAddr>,
    pub origin: Origin,
}

impl HostState {
    pub fn is_absent(&self) -> bool {
        self.removal.is_none() && self.pending.is_none()
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ContactState {
    pub details: ContactDetails,
    /// Whether the contact is a copy for a transfer that has not been carried out.
    pub is_sealed: bool,
    pub removal: Option<Timestamp>,
}

impl ContactState {
    pub fn is_absent(&self) -> bool {
        *self == Self::default()
    }
}
