//! Advertising: a domain goes on hold, then to a partner, and at the end gets back what it had.

mod loan;
pub mod orders;
pub mod proceed;
mod step;

use eppgate_epp_client::domain::Update;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, keys};
use jiff::Timestamp;
use jiff::tz::Offset;
use registrar::objects::{Domain, LocalData};

use crate::commands::engine::Target;

/// Refuses to change what the partner has, as the end of the advertising would undo that.
pub(super) fn check_update(
    domain: &Target<'_, Domain>,
    local_data: &LocalData,
    frame: &Update,
) -> Result<(), Refusal> {
    let is_harmless = || {
        Update {
            auth_info: None,
            ..frame.clone()
        }
        .is_empty()
    };
    if local_data.loan().is_none() || is_harmless() {
        return Ok(());
    }
    Err(lent(domain))
}

pub(super) fn lent(domain: &Target<'_, Domain>) -> Refusal {
    let advice = "an advertising partner has the domain: end that with domain.advertising.delete \
                  before changing its name servers, contacts or DNSSEC data";
    domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
}

/// Returns the schedule, in the fields that ordered it.
pub(super) fn write(local_data: &LocalData) -> Payload {
    let mut fields = Payload::new();
    let Some(advertising) = &local_data.advertising else {
        return fields;
    };
    let day = |instant: Timestamp| Offset::UTC.to_datetime(instant).date();
    let hold = advertising.parking.duration_since(advertising.start);
    fields.push(keys::ADVERTISING_PARTNER, &advertising.partner);
    fields.push(keys::ADVERTISING_START_DATE, day(advertising.start));
    fields.push(keys::ADVERTISING_HOLD_PERIOD_VALUE, hold.as_hours() / 24);
    fields.push_opt(keys::ADVERTISING_STOP_DATE, advertising.stop.map(day));
    fields
}
