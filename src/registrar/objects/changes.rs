//! The messages that tell a member what a registry did to its object.

use eppgate_payload_spec::{Payload, format_instant, keys};
use jiff::Timestamp;
use store::{Result, Transaction};

use crate::accounts::ledger::Posted;
use crate::accounts::members;
use crate::notify::{account_fields, messages};
use crate::objects::Kind;

/// A message about one object.
pub struct Notice<'a> {
    pub registry: &'a str,
    pub kind: Kind,
    pub name: &'a str,
    pub expires: Option<Timestamp>,
    pub posted: Option<Posted>,
}

impl<'a> Notice<'a> {
    pub fn about(registry: &'a str, kind: Kind, name: &'a str) -> Self {
        Self {
            registry,
            kind,
            name,
            expires: None,
            posted: None,
        }
    }

    pub fn about_domain(registry: &'a str, name: &'a str) -> Self {
        Self::about(registry, Kind::Domain, name)
    }

    /// Posts a `domain.change`, or its like for another kind.
    pub fn post_change(&self, tx: &Transaction<'_>, member: &str, change: &str) -> Result<()> {
        let mut fields = Payload::new();
        fields.push(keys::MSG_CHANGE_TYPE, change);
        self.post(tx, member, &format!("{}.change", self.kind), fields)
    }

    pub fn post(
        &self,
        tx: &Transaction<'_>,
        member: &str,
        message_type: &str,
        details: Payload,
    ) -> Result<()> {
        let Some(member) = members::find(tx, member)? else {
            return Ok(());
        };
        let prefix = self.kind.keys().in_message();
        let mut fields = Payload::new();
        fields.push(keys::MSG_REGISTRY_ID, self.registry);
        fields.extend(self.kind.naming(&prefix, self.name));
        fields.extend(details);
        fields.push_opt(prefix.expiration_date(), self.expires.map(format_instant));
        if let Some(posted) = self.posted {
            fields.extend(account_fields(&keys::MSG_ACCOUNT, posted));
        }
        messages::post(tx, &member, message_type, fields)
    }
}
