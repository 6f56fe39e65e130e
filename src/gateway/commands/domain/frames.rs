//! A domain's frames, for the commands that it shares with other registrations.

use eppgate_epp_client::domain::{Delete, Renew, Transfer, TransferData, Update};
use eppgate_epp_client::eligibility::Admission;
use eppgate_epp_client::{AuthInfo, Extended, Period, fee};
use eppgate_payload_spec::ResultCode;
use jiff::civil::Date;
use registrar::objects::{Domain, address};

use crate::commands::engine::{CommandError, Target};
use crate::commands::registration::Billable;
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::transfer::Transferable;
use crate::commands::shared::fields::without;

impl Billable for Domain {
    type Renew = Extended<Renew>;
    type Delete = Delete;

    fn renew(
        name: String,
        expiry_day: Date,
        period: Period,
        fee: Option<fee::Price>,
    ) -> Self::Renew {
        Renew {
            name,
            current_expiry_day: expiry_day,
            period: Some(period),
            fee,
        }
        .into()
    }

    fn promote(frame: &mut Self::Renew, promotion: Option<Admission>) {
        frame.extensions.admission = promotion;
    }

    fn delete(name: String) -> Delete {
        Delete { name }
    }
}

impl Transferable for Domain {
    type Transfer = Transfer;

    fn transfer(frame: Transfer) -> Transfer {
        frame
    }

    fn report(data: TransferData) -> TransferData {
        data
    }

    fn reassign(
        name: String,
        current: &Contacts,
        wanted: &Contacts,
        auth_info: AuthInfo,
    ) -> Update {
        let mut update = Update {
            name,
            auth_info: Some(auth_info),
            ..Default::default()
        };
        update.add.contacts = without(&wanted.standard(), &current.standard());
        update.remove.contacts = without(&current.standard(), &wanted.standard());
        update.registrant = wanted.new_registrant(current);
        update
    }

    /// A registry would not part a domain from its addresses, but does not see it change members.
    async fn admit(domain: &Target<'_, Self>, _: &str) -> Result<(), CommandError> {
        let registry = domain.backend.id.clone();
        let name = domain.name.clone();
        let reading = domain
            .context
            .store
            .read(move |tx| address::any_under(tx, &registry, &name));
        if !reading.await? {
            return Ok(());
        }
        let advice = "the domain has e-mail addresses: ask its holder to delete them first";
        Err(domain
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into())
    }
}
