//! The period that is ordered and billed.

use eppgate_payload_spec::{Refusal, Request, keys};
use registrar::backend::Backend;

use crate::commands::shared::fields::against_policy;

/// Returns the period in years. Registries sell no less, so months must add up to whole ones.
pub fn years(request: &Request, backend: &Backend) -> Result<u8, Refusal> {
    let value = request.get(keys::PERIOD_VALUE).unwrap_or(1);
    let years = match request.get(keys::PERIOD_UNIT) {
        Some("m") if value % 12 != 0 => {
            let advice = "this is sold by the year: give a multiple of 12 months";
            return Err(against_policy(&keys::PERIOD_VALUE, advice).value(value));
        }
        Some("m") => value / 12,
        _ => value,
    };
    let registry = &backend.id;
    let most = backend.policy.max_years;
    match u8::try_from(years) {
        Ok(years) if years <= most => Ok(years),
        _ => {
            let advice = format!("{registry} allows 1 to {most} years");
            Err(against_policy(&keys::PERIOD_VALUE, advice).value(value))
        }
    }
}
