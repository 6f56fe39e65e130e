//! Extends a registration (RFC 5731, section 3.2.3).

use common::money::Discount;
use eppgate_epp_client::domain::{Renew, RenewData};
use eppgate_epp_client::fee;
use store::clock::years_after;

use super::fees;
use crate::model::context::{Context, Outcome};
use crate::model::object::Object;
use crate::model::registration::{Purchase, Registered, period};
use crate::model::{billing, statuses};

pub fn renew<K: Registered>(context: &Context<'_>, command: Renew) -> Outcome<RenewData> {
    renew_with::<K>(context, command, Discount::NONE)
}

pub fn renew_with<K: Registered>(
    context: &Context<'_>,
    command: Renew,
    discount: Discount,
) -> Outcome<RenewData> {
    let mut object = Object::<K>::load_own(context, &command.name)?;
    object.ensure_none_of(statuses::RENEW)?;
    let expiry_day = period::day(object.details.registration().expires);
    if command.current_expiry_day != expiry_day {
        let reason = format!(
            "the {} expires on {expiry_day}; if it is not renewed yet, send that day",
            K::KIND
        );
        return Err(K::element("curExpDate").against_policy(command.current_expiry_day, reason));
    }
    let years = period::further_years::<K>(context, command.period)?;
    let expires = years_after(object.details.registration().expires, years);
    if expires > period::horizon(context) {
        let most = context.policy().max_years;
        let reason =
            format!("a registration ends at most {most} years ahead; renew for less, or later");
        return Err(K::element("period").against_policy(years, reason));
    }
    let agreed = command.fee.as_ref();
    fees::ensure_agreed(
        context,
        &object.name,
        fee::Action::Renew,
        command.period,
        agreed,
    )?;
    let prices = context.registry.prices_of(&object.name);
    let price = K::yearly_price(&prices, Purchase::Renew).times(years.into());
    let price = price.less(discount);
    billing::charge::<K>(context, price, Purchase::Renew.cause(), &object.name)?;
    object
        .details
        .registration_mut()
        .extend(context, Purchase::Renew, expires, price);
    object.save_update(context)?;
    Ok(RenewData {
        name: object.name,
        expires: Some(expires),
        expiry_day: None,
    })
}
