//! Contacts (RFC 5733).

mod rules;

use crate::flows::contact::info;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::contact::{Disclose, Phone, PostalInfo};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use crate::flows::contact::create::create;
pub use crate::flows::contact::delete::delete;
pub use crate::flows::contact::info::data as shown;
pub use crate::flows::contact::info::info;
pub use crate::flows::contact::transfer::transfer;
pub use crate::flows::contact::update::update;
use crate::model::ContactState;
use crate::model::context::Context;
use crate::model::context::Element;
use super::object::{Kind, Object};

#[derive(Serialize, Deserialize)]
pub struct Contact {
    postal_infos: Vec<PostalInfo>,
    #[serde(skip_serializing_if = "Option::is_none")]
    voice: Option<Phone>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fax: Option<Phone>,
    email: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) disclose: Option<Disclose>,
    #[serde(default, skip_serializing_if = "ContactState::is_absent")]
    pub(crate) dnslu: ContactState,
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
        self.dnslu.removal
    }

    fn report(
        context: &Context<'_>,
        contact: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::ContactInfo(
            info::data(context, contact)?.into(),
            Some(change),
        ))
    }
}
