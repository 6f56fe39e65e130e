//! Forwarded e-mail addresses (emailFwd-1.0).
//!
//! The domain of an address either has the same sponsor as the address, or is unregistered and so
//! shared. No flow may part an address from the sponsor of its domain.

mod transfer;

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::change::Change;
use eppgate_epp_client::email::InfoData;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{ResultCode, Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::context::{Context, Element, Outcome};
use super::domain::Domain;
use super::links::name_of;
use super::mailbox::Mailbox;
use super::object::{Kind, Object};
use super::registration::{Purchase, Registered, Registration};
use super::{interests, registration};

#[derive(Default, Serialize, Deserialize)]
pub struct Email {
    pub registration: Registration,
    pub forward_to: Mailbox,
}

impl Kind for Email {
    const KIND: &'static str = "email";
    const LETTER: char = 'E';
    const NAME: Element = Element(namespace::EMAIL, "name");
    const CLIENT_STATUSES: &'static [Status] = registration::CLIENT_STATUSES;

    fn expires(&self) -> Option<Timestamp> {
        Some(self.registration.expires)
    }

    fn deadline(&self) -> Option<Timestamp> {
        self.expires()
    }

    fn report(
        context: &Context<'_>,
        email: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::EmailInfo(
            data(context, email, true)?.into(),
            Some(change),
        ))
    }
}

impl Registered for Email {
    fn registration(&self) -> &Registration {
        &self.registration
    }

    fn registration_mut(&mut self) -> &mut Registration {
        &mut self.registration
    }

    fn yearly_price(prices: &Prices, _: Purchase) -> Money {
        prices.email
    }
}

/// Returns what an info shows. The destination of the mail is shown only if `all` is set.
pub fn data(context: &Context<'_>, email: &Object<Email>, all: bool) -> store::Result<InfoData> {
    let forward_to = all.then(|| email.details.forward_to.as_given());
    Ok(InfoData {
        forward_to,
        ..email.shared_data(context, all)?.into()
    })
}

pub fn domain_of(address: &str) -> &str {
    address
        .rsplit_once('@')
        .map_or(address, |(_, domain)| domain)
}

/// Refuses the delete or transfer of a domain that has addresses.
pub fn ensure_none_under(context: &Context<'_>, domain: &str) -> Outcome<()> {
    let Some(number) = interests::any::<Email>(context, &interests::of_addresses(domain))? else {
        return Ok(());
    };
    let address = name_of(context, number)?;
    let reason = format!("the addresses under {domain} must be deleted first, such as {address}");
    Err(Domain::NAME.refuse(ResultCode::ASSOCIATION_PROHIBITS_OPERATION, domain, reason))
}
