//! Moves a domain, and the hosts under it, to another registrar (RFC 5731, section 3.2.4).

use eppgate_epp_client::{TransferOperation, domain, fee};

use crate::flows::fees;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::object::Object;

pub fn transfer(context: &Context<'_>, command: domain::Transfer) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    let domain::Transfer {
        operation,
        auth_info,
        period,
        fee,
        ..
    } = command;
    let name = domain.name.clone();
    // The fee comes last, so that nobody is asked to agree to the price of a transfer that would be
    // refused.
    let response = domain.run_transfer(context, operation, auth_info, period)?;
    match operation {
        TransferOperation::Request => {
            fees::ensure_agreed(context, &name, fee::Action::Transfer, period, fee.as_ref())?;
        }
        _ => fees::ensure_none(fee.as_ref())?,
    }
    Ok(response)
}
