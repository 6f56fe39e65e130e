//! Protections (defReg-1.0), which keep matching names from being registered.

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::protection::{InfoData, Trademark};
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::context::{Context, Element};
use super::object::{Kind, Object};
use super::pattern::Pattern;
use super::registration::{Purchase, Registered, Registration};

/// A protection's details. A protection is named by its repository object id (ROID).
#[derive(Default, Serialize, Deserialize)]
pub struct Protection {
    pub registration: Registration,
    pub(crate) pattern: Pattern,
    pub trademark: Trademark,
}

impl Kind for Protection {
    const KIND: &'static str = "protection";
    const LETTER: char = 'P';
    const NAME: Element = Element(namespace::PROTECTION, "roid");
    const CLIENT_STATUSES: &'static [Status] = &[
        Status::ClientDeleteProhibited,
        Status::ClientRenewProhibited,
        Status::ClientTransferProhibited,
        Status::ClientUpdateProhibited,
    ];

    fn expires(&self) -> Option<Timestamp> {
        Some(self.registration.expires)
    }

    fn deadline(&self) -> Option<Timestamp> {
        self.expires()
    }

    fn report(
        context: &Context<'_>,
        protection: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::ProtectionInfo(
            data(context, protection, true)?.into(),
            Some(change),
        ))
    }
}

impl Registered for Protection {
    const ROLES: &'static [Role] = &[Role::Admin];

    fn registration(&self) -> &Registration {
        &self.registration
    }

    fn registration_mut(&mut self) -> &mut Registration {
        &mut self.registration
    }

    fn yearly_price(prices: &Prices, _: Purchase) -> Money {
        prices.protection
    }
}

pub fn data(
    context: &Context<'_>,
    protection: &Object<Protection>,
    all: bool,
) -> store::Result<InfoData> {
    let Protection {
        pattern, trademark, ..
    } = &protection.details;
    Ok(InfoData {
        name: pattern.text.clone(),
        targets: pattern.targets.clone(),
        trademark: trademark.clone(),
        ..protection.shared_data(context, all)?.into()
    })
}
