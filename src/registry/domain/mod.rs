//! Domains (RFC 5731).

mod associations;
mod create;
mod delete;
mod dnssec;
mod grace;
mod info;
mod period;
mod redemption;
mod renew;
mod restore;
mod transfer;
mod update;

use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::{Hosts, Role};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{self as epp, AuthInfo, ResultCode, Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::create::create;
pub use self::delete::delete;
use self::grace::Grace;
pub use self::info::info;
use self::redemption::Deletion;
pub use self::renew::renew;
pub use self::transfer::transfer;
pub use self::update::update;
use super::contact::Contact;
use super::flow::{Context, Element, Outcome};
use super::object::{Kind, Object, repository_id};
use crate::store;

/// Contacts and hosts are kept by number.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Domain {
    #[serde(with = "jiff::fmt::serde::timestamp::millisecond::required")]
    expires: Timestamp,
    registrant: Option<i64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    contacts: Vec<(Role, i64)>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    hosts: Vec<i64>,
    #[serde(skip_serializing_if = "epp::dnssec::Data::is_empty")]
    dnssec: epp::dnssec::Data,
    /// Oldest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    graces: Vec<Grace>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) deletion: Option<Deletion>,
}

impl Kind for Domain {
    const KIND: &'static str = "domain";
    const LETTER: char = 'D';
    const NAME: Element = Element(namespace::DOMAIN, "name");
    const CLIENT_STATUSES: &'static [Status] = &[
        Status::ClientDeleteProhibited,
        Status::ClientHold,
        Status::ClientRenewProhibited,
        Status::ClientTransferProhibited,
        Status::ClientUpdateProhibited,
    ];

    fn expires(&self) -> Option<Timestamp> {
        Some(self.expires)
    }

    /// A deleted domain does not expire.
    fn deadline(&self) -> Option<Timestamp> {
        Some(self.deletion.map_or(self.expires, |deletion| deletion.ends))
    }

    fn is_deleted(&self) -> bool {
        self.deletion.is_some()
    }

    fn report(
        context: &Context<'_>,
        domain: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::DomainInfo(info::full_data(context, domain, Hosts::All)?.into(), Some(change)))
    }
}

impl Object<Domain> {
    fn subordinate_hosts(&self, context: &Context<'_>) -> store::Result<Vec<String>> {
        let sql = "SELECT name FROM registry_objects WHERE parent = ?1 ORDER BY name";
        context.transaction.all(sql, &[&self.number])
    }

    /// Accepts the domain's password, or that of the contact which the `roid` attribute names.
    fn verify_auth_info(&self, context: &Context<'_>, offered: &AuthInfo) -> Outcome<()> {
        let Some(named) = offered.repository_id.as_ref().filter(|id| **id != self.repository_id())
        else {
            return self.verify_password(offered);
        };
        let is_named = |number: &i64| repository_id::<Contact>(*number) == *named;
        let number = self.details.contact_numbers().find(is_named);
        let contact = number.map(|it| Object::<Contact>::by_number(context, it)).transpose()?;
        // A contact that stayed with an earlier sponsor must not let that one take the domain back.
        if contact.is_some_and(|it| it.sponsor == self.sponsor && it.has_password(offered)) {
            return Ok(());
        }
        let reason = format!(
            "this is not the password of a contact {named} of {}; send the \
                              domain's own password, without a roid",
            self.name
        );
        Err(Domain::element("pw").refuse(ResultCode::INVALID_AUTH_INFO, "", reason))
    }
}
