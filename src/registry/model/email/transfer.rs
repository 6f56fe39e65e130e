//! Moves an address under a shared domain to another registrar.

use eppgate_epp_client::email::TransferData;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, Period, ResultCode};

use super::{Email, domain_of};
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::object::{Kind, Object};
use crate::model::transfer::{Terms, Transfer, Transferable};

impl Transferable for Email {
    type Data = TransferData;

    fn data(name: &str, transfer: &Transfer) -> TransferData {
        transfer.data_with_expiry(name).into()
    }

    fn message(data: TransferData) -> Message {
        Message::EmailTransfer(data)
    }

    fn authorize(context: &Context<'_>, email: &Object<Self>, offered: &AuthInfo) -> Outcome<()> {
        email.verify_auth_info(context, offered)
    }

    fn admit(
        context: &Context<'_>,
        email: &Object<Self>,
        period: Option<Period>,
    ) -> Outcome<Terms> {
        let domain = domain_of(&email.name);
        if Object::<Domain>::locate(context, domain)?.is_some() {
            let reason =
                format!("{domain} is registered, so its addresses stay with its registrar");
            return Err(Self::NAME.refuse(
                ResultCode::ASSOCIATION_PROHIBITS_OPERATION,
                &email.name,
                reason,
            ));
        }
        email.transfer_terms(context, period)
    }

    fn hand_over(
        context: &Context<'_>,
        email: &mut Object<Self>,
        transfer: &mut Transfer,
    ) -> store::Result<()> {
        email.add_transfer_years(context, &mut transfer.terms)
    }
}
