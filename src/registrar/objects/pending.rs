//! A domain that is paid for, while its registry has yet to decide on it.

use common::money::Money;
use eppgate_payload_spec::{Payload, format_instant, keys};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::{Domain, Record};
use crate::accounts::ledger::Entry;
use crate::notify::post_and_warn;
use crate::objects::changes::Notice;

/// The start of the repository id of an object that its registry has not shown.
const UNSEEN: &str = "(pending) ";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PendingCreate {
    pub price: Money,
    pub transaction_id: String,
    /// The registry's id for the create. There is none if its answer was lost.
    pub registry_transaction_id: Option<String>,
}

/// What came of a pending create.
pub struct CreateResult {
    pub is_done: bool,
    pub time: Timestamp,
    pub registry_transaction_id: Option<String>,
    pub reason: Option<String>,
}

impl PendingCreate {
    /// Tells the member, who gets the price back unless the domain came to be.
    pub fn conclude(
        &self,
        tx: &Transaction<'_>,
        record: &Record,
        live: Option<&Domain>,
        result: CreateResult,
    ) -> Result<()> {
        let transaction_id = Some(self.transaction_id.as_str());
        let about = Entry::about(&record.name);
        let refund = Entry {
            change: self.price,
            cause: "refund",
            transaction_id,
            ..about
        };
        let is_owed = !result.is_done && self.price > Money::ZERO;
        let posted = if is_owed {
            Some(post_and_warn(tx, &record.member, refund)?)
        } else {
            None
        };

        let id = live.map_or(&record.repository_id, |live| &live.repository_id);
        let at_registry = self
            .registry_transaction_id
            .clone()
            .or(result.registry_transaction_id);
        let mut fields = Payload::new();
        fields.push(keys::MSG_CREATE_DONE, result.is_done);
        fields.push(keys::MSG_RESULT_DATE, format_instant(result.time));
        fields.push_opt(keys::MSG_RESULT_REASON, result.reason);
        fields.push_opt(keys::MSG_DOMAIN_ID, known_id(id));
        fields.push(keys::MSG_TRANSACTION_ID, &self.transaction_id);
        fields.push_opt(keys::MSG_REGISTRY_TRANSACTION_ID, at_registry);
        let expires = live.and_then(|live| live.expires);
        let notice = Notice {
            expires,
            posted,
            ..Notice::about_domain(&record.registry, &record.name)
        };
        notice.post(tx, &record.member, "domain.create.result", fields)
    }
}

/// Fails the pending create of a record whose name has been registered anew before the news of its
/// end was read.
pub fn overtaken(tx: &Transaction<'_>, record: &Record) -> Result<()> {
    let Some(pending) = record.local_data(tx)?.pending_create else {
        return Ok(());
    };
    let result = CreateResult {
        is_done: false,
        time: tx.now(),
        registry_transaction_id: None,
        reason: None,
    };
    pending.conclude(tx, record, None, result)
}

/// Returns a stand-in for the repository id of the object `name`, until its registry shows the real
/// one.
pub fn unseen_id(name: &str) -> String {
    format!("{UNSEEN}{name}")
}

/// Returns the repository id, unless it is only a stand-in, which no member is shown.
pub fn known_id(repository_id: &str) -> Option<&str> {
    Some(repository_id).filter(|id| !id.starts_with(UNSEEN))
}

/// Returns a stand-in for a domain that the registry hides while it decides, or has rejected
/// already.
pub fn unseen(name: &str, sponsor: &str) -> Domain {
    Domain {
        name: name.into(),
        repository_id: unseen_id(name),
        statuses: vec![eppgate_epp_client::Status::PendingCreate.into()],
        sponsor: sponsor.into(),
        ..Domain::default()
    }
}

impl Record {
    pub fn is_unseen(&self) -> bool {
        known_id(&self.repository_id).is_none()
    }

    /// Returns whether this is the record of the object with that repository id, as far as it can
    /// tell.
    pub fn is_of(&self, repository_id: &str) -> bool {
        self.repository_id == repository_id || self.is_unseen()
    }
}
