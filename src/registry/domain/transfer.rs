//! Moves a domain, and the hosts under it, to another registrar (RFC 5731, section 3.2.4).

use eppgate_epp_client::domain::{self, TransferData};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, Period};

use super::Domain;
use crate::registry::email;
use crate::registry::flow::{Context, Outcome};
use crate::registry::object::Object;
use crate::registry::transfer::{Terms, Transfer, Transferable};
use crate::store;

pub fn transfer(context: &Context<'_>, command: domain::Transfer) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    domain.run_transfer(context, command.operation, command.auth_info, command.period)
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
