//! Registration periods and the calendar.

use eppgate_epp_client::Period;
use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;
use store::clock::years_after;

use crate::model::context::{Context, Outcome};
use crate::model::object::Kind;

/// Returns the whole years that a command asks for: one, unless it says otherwise.
pub fn years<K: Kind>(context: &Context<'_>, period: Option<Period>) -> Outcome<u8> {
    let (count, years) = match period {
        None => (1, 1),
        Some(Period::Years(years)) => (years, years),
        Some(Period::Months(months)) if months % 12 == 0 => (months, months / 12),
        Some(Period::Months(months)) => (months, 0),
    };
    let most = context.policy().max_years;
    if !(1..=most).contains(&years) {
        return Err(
            K::element("period").against_policy(count, format!("choose 1 to {most} whole years"))
        );
    }
    Ok(years)
}

/// Works like [`years`], for a renewal or a transfer.
pub fn further_years<K: Kind>(context: &Context<'_>, period: Option<Period>) -> Outcome<u8> {
    let years = years::<K>(context, period)?;
    if let Some(most) = context.policy().max_renew_years
        && years > most
    {
        let reason = format!("add at most {most} at a time");
        return Err(K::element("period").against_policy(years, reason));
    }
    Ok(years)
}

/// Returns the latest expiry that an object can be given now.
pub fn horizon(context: &Context<'_>) -> Timestamp {
    years_after(context.now(), context.policy().max_years)
}

/// Adds years that stop at the horizon: a long registration must not prevent a transfer or restore.
pub fn capped(context: &Context<'_>, expires: Timestamp, years: u8) -> Timestamp {
    years_after(expires, years)
        .min(horizon(context))
        .max(expires)
}

pub fn day(instant: Timestamp) -> Date {
    Offset::UTC.to_datetime(instant).date()
}
