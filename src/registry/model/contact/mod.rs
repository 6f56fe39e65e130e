//! Contacts (RFC 5733).

pub mod rules;
mod transfer;

use eppgate_epp_client::change::Change;
use eppgate_epp_client::contact::{Disclose, InfoData, Phone, PostalInfo};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::ContactState;
use super::context::{Context, Element};
use super::object::{Kind, Object};

#[derive(Serialize, Deserialize)]
pub struct Contact {
    pub postal_infos: Vec<PostalInfo>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub voice: Option<Phone>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fax: Option<Phone>,
    pub email: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) disclose: Option<Disclose>,
    #[serde(
        rename = "dnslu",
        default,
        skip_serializing_if = "ContactState::is_absent"
    )]
    pub profile_state: ContactState,
}

impl Kind for Contact {
    const KIND: &'static str = "contact";
    const LETTER: char = 'C';
    const NAME: Element = Element(namespace::CONTACT, "id");
    const CLIENT_STATUSES: &'static [Status] = &[
        Status::ClientDeleteProhibited,
        Status::ClientTransferProhibited,
        Status::ClientUpdateProhibited,
    ];

    fn deadline(&self) -> Option<Timestamp> {
        self.profile_state.removal
    }

    fn report(
        context: &Context<'_>,
        contact: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::ContactInfo(
            shown(context, contact)?.into(),
            Some(change),
        ))
    }
}

pub fn shown(context: &Context<'_>, contact: &Object<Contact>) -> store::Result<InfoData> {
    Ok(InfoData {
        repository_id: contact.repository_id(),
        statuses: contact.shown_statuses(contact.link_status(context)?),
        auth_info: contact.shown_auth_info(context),
        id: contact.name.clone(),
        postal_infos: contact.details.postal_infos.clone(),
        voice: contact.details.voice.clone(),
        fax: contact.details.fax.clone(),
        email: contact.details.email.clone(),
        disclose: contact.details.disclose.clone(),
        sponsor: contact.sponsor.clone(),
        creator: contact.creator.clone(),
        created: contact.created,
        updater: contact.updater.clone(),
        updated: contact.updated,
        transferred: contact.transferred,
    })
}
