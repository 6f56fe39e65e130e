//! Moves a domain, and the hosts under it, to another registrar (RFC 5731, section 3.2.4).

use eppgate_epp_client::domain::{self, TransferData};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, Period, TransferOperation, fee};

use crate::model::domain::Domain;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::object::Object;
use crate::model::transfer::Terms;
use crate::model::transfer::Transfer;
use crate::model::transfer::Transferable;
use crate::model::email;
use crate::flows::fees;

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
    // The fee comes last, so that nobody is asked to agree to a transfer that cannot be had.
    let response = domain.run_transfer(context, operation, auth_info, period)?;
    match operation {
        TransferOperation::Request => {
            fees::ensure_agreed(context, &name, fee::Action::Transfer, period, fee.as_ref())?;
        }
        _ => fees::ensure_none(fee.as_ref())?,
    }
    Ok(response)
}

impl Transferable for Domain {
    type Data = TransferData;

    fn data(name: &str, transfer: &Transfer) -> TransferData {
        transfer.data_with_expiry(name)
    }

    fn message(data: TransferData) -> Message {
        Message::DomainTransfer(data)
    }

    fn authorize(context: &Context<'_>, domain: &Object<Self>, offered: &AuthInfo) -> Outcome<()> {
        domain.verify_auth_info(context, offered)
    }

    fn admit(
        context: &Context<'_>,
        domain: &Object<Self>,
        period: Option<Period>,
    ) -> Outcome<Terms> {
        email::ensure_none_under(context, &domain.name)?;
        domain.transfer_terms(context, period)
    }

    fn hand_over(
        context: &Context<'_>,
        domain: &mut Object<Self>,
        transfer: &mut Transfer,
    ) -> store::Result<()> {
        domain.add_transfer_years(context, &mut transfer.terms)?;
        context.transaction.execute(
            "UPDATE registry_objects SET sponsor = ?2, transferred = ?3 WHERE parent = ?1",
            &[&domain.number, &transfer.gaining, &context.now()],
        )?;
        Ok(())
    }
}
