//! The automatic renewal at expiry.

use eppgate_epp_client::change::Operation;
use store::clock::years_after;

use super::{Purchase, Registered};
use crate::model::billing;
use crate::model::context::Context;
use crate::model::object::{Notice, Object};

impl<K: Registered> Object<K> {
    /// Adds a year at expiry, whatever the object's statuses and its sponsor's funds.
    pub fn renew_automatically(&mut self, context: &Context<'_>) -> store::Result<()> {
        let price = K::yearly_price(&context.registry.prices_of(&self.name), Purchase::AutoRenew);
        billing::post(
            context,
            &self.sponsor,
            -price,
            Purchase::AutoRenew.cause(),
            &self.name,
        )?;
        let expires = years_after(self.details.registration().expires, 1_u8);
        self.details
            .registration_mut()
            .extend(context, Purchase::AutoRenew, expires, price);
        self.save(context)?;
        self.announce(
            context,
            Notice::timed(Operation::AutoRenew, "Renewed at expiry"),
        )
    }
}
