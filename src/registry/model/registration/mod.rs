//! What domains, addresses, watches and protections share: a paid term, and contacts.

mod contacts;
mod create;
mod grace;
mod info;
pub mod period;
mod renew;
mod transfer;

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::Status;
use eppgate_epp_client::domain::Role;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::create::Order;
use self::grace::Grace;
pub use self::grace::Purchase;
use super::context::Context;
use super::links::Targets;
use super::object::{Kind, Object};
use super::{links, variants};

/// What a sponsor may set on a registration that can be put on hold.
pub const CLIENT_STATUSES: &[Status] = &[
    Status::ClientDeleteProhibited,
    Status::ClientHold,
    Status::ClientRenewProhibited,
    Status::ClientTransferProhibited,
    Status::ClientUpdateProhibited,
];

/// An object's term and its contacts, which are kept by number.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Registration {
    #[serde(with = "jiff::fmt::serde::timestamp::millisecond::required")]
    pub expires: Timestamp,
    pub registrant: Option<i64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub contacts: Vec<(Role, i64)>,
    /// The grace periods, oldest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    graces: Vec<Grace>,
}

/// A kind of object that is bought by the year.
pub trait Registered: Kind {
    /// The contacts that the kind's mapping has room for, beside the registrant.
    const ROLES: &'static [Role] = &[Role::Admin, Role::Billing, Role::Tech];

    fn registration(&self) -> &Registration;

    fn registration_mut(&mut self) -> &mut Registration;

    fn yearly_price(prices: &Prices, purchase: Purchase) -> Money;

    /// Returns the contacts and hosts that the registration uses.
    fn links(&self) -> Targets {
        self.registration().contact_numbers().collect()
    }
}

impl<K: Registered> Object<K> {
    pub fn is_held(&self) -> bool {
        self.statuses
            .iter()
            .any(|entry| matches!(entry.status, Status::ClientHold | Status::ServerHold))
    }

    /// Deletes the object, which frees its name and the objects that it used.
    pub fn purge(&self, context: &Context<'_>) -> store::Result<()> {
        links::replace(context, self.number, &self.details.links(), &Targets::new())?;
        variants::release(context, self.number, &self.name)?;
        self.delete(context)
    }

    /// Ends an update, before which the object used `links_before`.
    pub fn save_relinked(
        &mut self,
        context: &Context<'_>,
        links_before: &Targets,
    ) -> store::Result<()> {
        links::replace(context, self.number, links_before, &self.details.links())?;
        self.save_update(context)
    }
}
