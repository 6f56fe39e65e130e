//! What a transfer at DNS-LU has beyond any other.

use eppgate_epp_client::dnslu::MoveKind;
use eppgate_payload_spec::{Payload, keys};
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::{Actor, Ending, Side, Transfer};
use crate::objects::changes::Notice;

/// One of the registry's four ways to move a domain, each approved by its admin contact.
#[derive(Clone, Serialize, Deserialize)]
pub struct Procedure {
    pub kind: MoveKind,
    /// The id of the holder that the domain is to have.
    pub holder: String,
    /// The contacts that the registry copies from the losing registrar, the holder among them.
    pub copies: Vec<String>,
    /// The end that a message has told, until the registry is asked.
    pub reported: Option<Ending>,
}

impl Procedure {
    pub fn is_trade(&self) -> bool {
        matches!(self.kind, MoveKind::Trade | MoveKind::TransferTrade)
    }

    /// Returns the procedure's name in payloads.
    pub fn operation(&self) -> &'static str {
        match self.kind {
            MoveKind::Transfer => "transfer",
            MoveKind::Trade => "trade",
            MoveKind::TransferTrade => "transfer-trade",
            MoveKind::TransferRestore => "transfer-restore",
        }
    }
}

impl Transfer {
    /// Tells the gaining member of something that it can put right.
    pub fn tell_invalidity(&self, tx: &Transaction<'_>, reason: &str) -> Result<()> {
        let (Some(member), Some(procedure)) = (self.member(Side::Gaining), &self.procedure) else {
            return Ok(());
        };
        let kind = if procedure.is_trade() {
            "trade"
        } else {
            "transfer"
        };
        let mut fields = Payload::new();
        fields.push(keys::MSG_TRANSFER_INVALIDITY_TYPE, kind);
        fields.push(keys::MSG_TRANSFER_INVALIDITY_REASON, reason);
        Notice::about_domain(&self.registry, &self.name).post(
            tx,
            member,
            "transfer.invalidity",
            fields,
        )
    }
}

const ADMIN_DENIED: &str = "admindenied";

impl Ending {
    pub fn admins_denial() -> Self {
        Self::rejected(Actor::Losing, ADMIN_DENIED)
    }

    pub fn is_admins_denial(&self) -> bool {
        self.reason.as_deref() == Some(ADMIN_DENIED)
    }
}
