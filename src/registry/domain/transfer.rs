//! Moves a domain, and the hosts under it, to another registrar (RFC 5731, section 3.2.4).

use eppgate_epp_client::domain::{self, TransferData};
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{AuthInfo, Period, ResultCode};

use super::grace::Purchase;
use super::{Domain, period};
use crate::clock::days_after;
use crate::registry::flow::{Context, Outcome};
use crate::registry::object::{Kind, Object};
use crate::registry::transfer::{Terms, Transfer, Transferable};
use crate::store;

pub fn transfer(context: &Context<'_>, command: domain::Transfer) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    domain.run_transfer(context, command.operation, command.auth_info, command.period)
}

impl Transferable for Domain {
    type Data = TransferData;

    fn data(name: &str, transfer: &Transfer) -> TransferData {
        TransferData {
            name: name.to_owned(),
            status: transfer.status,
            requester: transfer.gaining.clone(),
            requested: transfer.requested,
            actor: transfer.actor().to_owned(),
            action_time: transfer.action_time,
            expires: transfer.terms.expires,
        }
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
        let lock_days = context.policy().transfer_lock_days;
        let unlocked = days_after(domain.transferred.unwrap_or(domain.created), lock_days);
        if context.now() < unlocked {
            let code = ResultCode::NOT_ELIGIBLE_FOR_TRANSFER;
            let reason = format!(
                "a domain stays with its registrar for {lock_days} days after its creation or a \
                 transfer; ask again after {unlocked}"
            );
            return Err(Self::NAME.refuse(code, &domain.name, reason));
        }
        let years = period::years(context, period)?;
        let kept = domain.details.expiry_without(context.now(), Some(Purchase::AutoRenew));
        let price = context.registry.prices.transfer.times(years.into());
        Ok(Terms { years, price, expires: Some(period::capped(context, kept, years)) })
    }

    /// The expiry is worked out anew: an automatic renewal may have come, or become final.
    fn hand_over(
        context: &Context<'_>,
        domain: &mut Object<Self>,
        transfer: &mut Transfer,
    ) -> store::Result<()> {
        domain.end_graces(context, Some(Purchase::AutoRenew))?;
        let expires = period::capped(context, domain.details.expires, transfer.terms.years);
        domain.details.extend(context, Purchase::Transfer, expires, transfer.terms.price);
        transfer.terms.expires = Some(expires);
        context.transaction.execute(
            "UPDATE registry_objects SET sponsor = ?2, transferred = ?3 WHERE parent = ?1",
            &[&domain.number, &transfer.gaining, &context.now()],
        )?;
        Ok(())
    }
}
