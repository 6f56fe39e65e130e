//! The lock before a transfer, and the years that come with one.

use eppgate_epp_client::domain::TransferData;
use eppgate_epp_client::{Period, ResultCode};
use store::clock::days_after;

use super::{Purchase, Registered, period};
use crate::model::context::{Context, Outcome};
use crate::model::object::Object;
use crate::model::transfer::{Terms, Transfer};

impl Transfer {
    pub fn data_with_expiry(&self, name: &str) -> TransferData {
        TransferData {
            name: name.to_owned(),
            status: self.status,
            requester: self.gaining.clone(),
            requested: self.requested,
            actor: self.actor().to_owned(),
            action_time: self.action_time,
            expires: self.terms.expires,
        }
    }
}

impl<K: Registered> Object<K> {
    pub fn transfer_terms(&self, context: &Context<'_>, period: Option<Period>) -> Outcome<Terms> {
        let lock_days = context.policy().transfer_lock_days;
        let unlocked = days_after(self.transferred.unwrap_or(self.created), lock_days);
        if context.now() < unlocked {
            let reason = format!(
                "the {} stays with its registrar for {lock_days} days after its creation or a \
                 transfer; ask again after {unlocked}",
                K::KIND
            );
            return Err(K::NAME.refuse(ResultCode::NOT_ELIGIBLE_FOR_TRANSFER, &self.name, reason));
        }
        let years = period::further_years::<K>(context, period)?;
        let registration = self.details.registration();
        let kept = registration.expiry_without(context.now(), Some(Purchase::AutoRenew));
        let prices = context.registry.prices_of(&self.name);
        let price = K::yearly_price(&prices, Purchase::Transfer).times(years.into());
        Ok(Terms {
            years,
            price,
            expires: Some(period::capped(context, kept, years)),
        })
    }

    /// Adds the years of an approved transfer. The expiry is worked out anew, because an automatic
    /// renewal may have come, or become final.
    pub fn add_transfer_years(
        &mut self,
        context: &Context<'_>,
        terms: &mut Terms,
    ) -> store::Result<()> {
        self.end_graces(context, Some(Purchase::AutoRenew))?;
        let registration = self.details.registration_mut();
        let expires = period::capped(context, registration.expires, terms.years);
        registration.extend(context, Purchase::Transfer, expires, terms.price);
        terms.expires = Some(expires);
        Ok(())
    }
}
