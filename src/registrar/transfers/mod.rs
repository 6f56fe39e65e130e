//! The latest transfer of each domain and e-mail address: its parties, its forms, and what its start and end bring.

mod course;
mod departure;
mod dnslu;
pub mod forms;
mod messages;
mod watch;
pub mod wording;
mod words;

use common::money::Money;
use eppgate_epp_client::{TransferStatus, domain, fee};
use eppgate_payload_spec::Refusal;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use store::clock::days_after;
use store::{Json, Result, Transaction};

pub use self::course::Success;
pub use self::departure::departed;
pub use self::dnslu::Procedure;
pub use self::words::{Actor, Decision, Role, Side, Status};
use crate::backend::Backend;
use crate::objects::{Contact, Costs, Kind, LocalData};

/// How far the gateway's idea of a registry's time may be off.
pub const CLOCK_ERROR: SignedDuration = SignedDuration::from_mins(10);

/// Returns a time in a registry's report of a transfer, unless it was left out.
pub fn stated(time: Timestamp) -> Option<Timestamp> {
    (time != Timestamp::UNIX_EPOCH).then_some(time)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    Incoming,
    Outgoing,
    BetweenMembers,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Party {
    /// The registrar's id, unless the registry does not tell it.
    pub client: Option<String>,
    pub member: Option<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Transfer {
    pub registry: String,
    pub name: String,
    pub direction: Direction,
    pub gaining: Party,
    pub losing: Party,
    pub started: Timestamp,
    /// When the losing side was asked. Until then the gaining form is out.
    pub initiated: Option<Timestamp>,
    /// When the time for the present stage's answers is up.
    pub deadline: Timestamp,
    pub order: Order,
    pub member_decision: Decision,
    /// Whether a command found the transfer at the registry, and the message about it is still to
    /// come.
    pub awaits_message: bool,
    pub ending: Option<Ending>,
    /// The state of a transfer that the registry's driver carries out.
    #[serde(rename = "dnslu", default, skip_serializing_if = "Option::is_none")]
    pub procedure: Option<Procedure>,
}

/// What the gaining member asked and paid for. It is dropped when the transfer ends.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Order {
    pub years: u8,
    pub price: Money,
    pub fee: Option<fee::Price>,
    /// What the registry has quoted, which the domain keeps.
    #[serde(skip_serializing_if = "Costs::is_blank")]
    pub costs: Costs,
    pub auth_info: String,
    pub transaction_id: Option<String>,
    pub languages: String,
    pub maintainer: Option<String>,
    /// The member's own contacts for the domain, as role and id, in place of copies.
    pub contacts: Vec<(String, String)>,
    /// Another registrar's contacts, as the domain's authinfo showed them.
    pub shown_contacts: Vec<Contact>,
    /// The domain's contacts that were the gateway's before the transfer, and so do not come with it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub resident_contacts: Vec<String>,
    /// The end that a message has told. It counts where the registry shows none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reported: Option<Ending>,
    /// The `ns.*` fields.
    pub delegation: Vec<(String, String)>,
    pub kept: Vec<(String, String)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Ending {
    pub status: Status,
    pub actor: Actor,
    /// When the ending was stored.
    pub time: Option<Timestamp>,
    pub reason: Option<String>,
    pub comment: Option<String>,
    pub failure: Option<Failure>,
}

/// The refusal that ended a transfer.
#[derive(Clone, Serialize, Deserialize)]
pub struct Failure {
    pub code: String,
    pub message: String,
    pub advice: Vec<String>,
    pub keys: Vec<String>,
}

impl Ending {
    pub fn new(status: Status, actor: Actor) -> Self {
        Self {
            status,
            actor,
            time: None,
            reason: None,
            comment: None,
            failure: None,
        }
    }

    pub fn rejected(actor: Actor, reason: &str) -> Self {
        Self {
            reason: Some(reason.into()),
            ..Self::new(Status::Rejected, actor)
        }
    }

    pub fn refused(refusal: &Refusal) -> Self {
        let failure = Failure {
            code: refusal.code.to_string(),
            message: refusal.code.message().into(),
            advice: refusal
                .faults
                .iter()
                .map(|fault| fault.message.clone())
                .collect(),
            keys: refusal
                .faults
                .iter()
                .flat_map(|fault| fault.keys.clone())
                .collect(),
        };
        Self {
            failure: Some(failure),
            ..Self::new(Status::Rejected, Actor::Auto)
        }
    }

    /// Returns the ending that the registry reports, or `None` while the transfer is pending.
    pub fn reported(status: TransferStatus) -> Option<Self> {
        Some(match status {
            TransferStatus::Pending => return None,
            TransferStatus::ClientApproved => Self::new(Status::Approved, Actor::Losing),
            TransferStatus::ClientRejected => Self::new(Status::Rejected, Actor::Losing),
            TransferStatus::ClientCancelled => Self::new(Status::Cancelled, Actor::Gaining),
            TransferStatus::ServerApproved => Self::new(Status::Approved, Actor::Auto),
            TransferStatus::ServerCancelled => Self::new(Status::Cancelled, Actor::Auto),
        })
    }
}

impl Transfer {
    /// Returns another registrar's request for a domain of `member`.
    pub fn outgoing(
        backend: &Backend,
        name: &str,
        member: Option<String>,
        request: &domain::TransferData,
    ) -> Self {
        let started = stated(request.requested).unwrap_or(backend.now());
        let deadline = days_after(started, backend.policy.transfer_answer_days);
        let requester = Some(request.requester.clone()).filter(|id| !id.is_empty());
        Self {
            registry: backend.id.clone(),
            name: name.into(),
            direction: Direction::Outgoing,
            gaining: Party {
                client: requester,
                member: None,
            },
            losing: Party {
                client: Some(backend.client_id.clone()),
                member,
            },
            started,
            initiated: Some(started),
            deadline: stated(request.action_time).unwrap_or(deadline),
            order: Order::default(),
            member_decision: Decision::Undecided,
            awaits_message: false,
            ending: None,
            procedure: None,
        }
    }

    pub fn latest(tx: &Transaction<'_>, registry: &str, name: &str) -> Result<Option<Self>> {
        let sql = "SELECT details FROM transfers WHERE registry = ?1 AND name = ?2";
        Ok(tx
            .optional(sql, &[&registry, &name.to_ascii_lowercase()])?
            .map(|Json(found)| found))
    }

    pub fn save(&self, tx: &Transaction<'_>) -> Result<()> {
        let sql = "INSERT INTO transfers (registry, name, details, gaining, losing)
                   VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT (registry, name)
                   DO UPDATE SET details = ?3, gaining = ?4, losing = ?5";
        let [gaining, losing] = [Side::Gaining, Side::Losing]
            .map(|side| self.member(side).filter(|_| self.is_pending()));
        let name = self.name.to_ascii_lowercase();
        tx.execute(
            sql,
            &[&self.registry, &name, &Json(self), &gaining, &losing],
        )?;
        Ok(())
    }

    /// Returns the pending transfers with the member on this side, by name. The losing side hears
    /// of none before it is asked.
    pub fn pending(
        tx: &Transaction<'_>,
        member: &str,
        side: Side,
        limit: usize,
    ) -> Result<Vec<Self>> {
        let sql = match side {
            Side::Gaining => {
                "SELECT details FROM transfers WHERE gaining = ?1 ORDER BY name LIMIT ?2"
            }
            Side::Losing => {
                "SELECT details FROM transfers WHERE losing = ?1 ORDER BY name LIMIT ?2"
            }
        };
        let all = tx
            .all::<Json<Self>>(sql, &[&member, &limit])?
            .into_iter()
            .map(|Json(transfer)| transfer);
        Ok(all.filter(|transfer| side <= transfer.stage()).collect())
    }

    /// Returns whether a transfer between members, pending or recent, stands against this outgoing
    /// one.
    pub fn is_barred_by(&self, domain: &LocalData, backend: &Backend) -> bool {
        let unlocked = domain
            .transferred
            .map(|transferred| days_after(transferred, backend.policy.transfer_lock_days));
        domain.is_pending_transfer || unlocked.is_some_and(|unlocked| self.started < unlocked)
    }

    /// Returns the kind of the object. No domain has a name like an address's, so both kinds share
    /// one table.
    pub fn kind(&self) -> Kind {
        if self.name.contains('@') {
            Kind::Email
        } else {
            Kind::Domain
        }
    }

    pub fn is_pending(&self) -> bool {
        self.ending.is_none()
    }

    /// Returns the side whose answers count now.
    pub fn stage(&self) -> Side {
        if self.initiated.is_some() {
            Side::Losing
        } else {
            Side::Gaining
        }
    }

    pub fn member(&self, side: Side) -> Option<&str> {
        match side {
            Side::Gaining => self.gaining.member.as_deref(),
            Side::Losing => self.losing.member.as_deref(),
        }
    }

    /// Returns the member in whose name the gateway takes the transfer's steps.
    fn acting_member(&self) -> Option<&str> {
        self.member(Side::Gaining).or(self.member(Side::Losing))
    }

    /// Returns who asks for the domain, as a form tells it.
    pub fn requester(&self) -> &str {
        let Party { client, member } = &self.gaining;
        let named = self
            .order
            .maintainer
            .as_ref()
            .or(member.as_ref())
            .or(client.as_ref());
        named.map_or("", String::as_str)
    }
}
