//! Extends a domain's registration (RFC 5731, section 3.2.3).

use eppgate_epp_client::change::Operation;
use eppgate_epp_client::domain::{Renew, RenewData};

use super::Domain;
use super::grace::Purchase;
use super::period::{self, PERIOD};
use crate::clock::years_after;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::object::{Kind, Object};
use crate::registry::poll::Notice;
use crate::registry::{billing, statuses};
use crate::store;

pub fn renew(context: &Context<'_>, command: Renew) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, &command.name)?;
    domain.ensure_none_of(statuses::RENEW)?;
    let expiry_day = period::day(domain.details.expires);
    if command.current_expiry_day != expiry_day {
        let reason =
            format!("the domain expires on {expiry_day}; if it is not renewed yet, send that day");
        return Err(
            Domain::element("curExpDate").against_policy(command.current_expiry_day, reason)
        );
    }
    let years = period::years(context, command.period)?;
    let expires = years_after(domain.details.expires, years);
    if expires > period::horizon(context) {
        let most = context.policy().max_years;
        let reason =
            format!("a domain expires at most {most} years ahead; renew for less, or later");
        return Err(PERIOD.against_policy(years, reason));
    }
    let price = context.registry.prices.renew.times(years.into());
    billing::charge(context, price, Purchase::Renew.cause(), &domain.name)?;
    domain.details.extend(context, Purchase::Renew, expires, price);
    domain.save_update(context)?;
    done(RenewData { name: domain.name, expires: Some(expires), expiry_day: None })
}

impl Object<Domain> {
    /// Adds a year at expiry, whatever the domain's statuses and its sponsor's funds.
    pub fn renew_automatically(&mut self, context: &Context<'_>) -> store::Result<()> {
        let price = context.registry.prices.renew;
        billing::post(context, &self.sponsor, -price, Purchase::AutoRenew.cause(), &self.name)?;
        let expires = years_after(self.details.expires, 1_u8);
        self.details.extend(context, Purchase::AutoRenew, expires, price);
        self.save(context)?;
        self.announce(context, Notice::timed(Operation::AutoRenew, "Renewed at expiry"))
    }
}
