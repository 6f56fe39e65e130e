//! What is particular to the transfer of a domain.

use eppgate_epp_client::domain::TransferData;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, Period};

use super::Domain;
use crate::model::context::{Context, Outcome};
use crate::model::email;
use crate::model::object::Object;
use crate::model::transfer::{Terms, Transfer, Transferable};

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
