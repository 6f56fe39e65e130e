//! What is peculiar to e-mail addresses.

use eppgate_epp_client::email::{
    Associations, Check, Create, Delete, Renew, Transfer, TransferData, Update,
};
use eppgate_epp_client::{AuthInfo, Extended, Period, StatusEntry, domain, fee};
use eppgate_payload_spec::{Payload, ResultCode, keys};
use jiff::Timestamp;
use jiff::civil::Date;
use registrar::objects::{Domain, Email, LocalData, address};

use super::{Service, Wanted, changed, is_set};
use crate::commands::domain::update::shows;
use crate::commands::engine::{Change, CommandError, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::transfer::Transferable;
use crate::commands::registration::{Billable, availability};
use crate::commands::shared::create;
use crate::commands::shared::fields::{against_policy, without};
use crate::commands::shared::mirror::Mirrored;

impl Service for Email {
    type Create = Extended<Create>;
    type Modify = Update;

    async fn create(
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
        period: Period,
    ) -> Result<Self::Create, CommandError> {
        target.check_unowned().await?;
        Self::admit(target, &target.context.member.id).await?;
        let create = Create {
            name: target.name.clone(),
            forward_to: destination(target)?,
            registrant: wanted.contacts.registrant(),
            contacts: wanted.contacts.standard(),
            period: Some(period),
            auth_info: wanted.auth_info,
        };
        let mut frame = Extended::from(create);
        frame.extensions.consent = availability::consent(target).await?;
        Ok(frame)
    }

    async fn modify(
        &self,
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
    ) -> Result<Option<Update>, CommandError> {
        let name = target.name.clone();
        let current = Contacts::of(self, &LocalData::default());
        let update = Update {
            forward_to: changed(destination(target)?, self.forward_to.as_ref()),
            auth_info: changed(wanted.auth_info, self.auth_info.as_ref()),
            registrant: changed(wanted.contacts.registrant(), Some(&self.registrant))
                .map(Option::unwrap_or_default),
            ..with_contacts(name.clone(), &current, wanted.contacts)
        };
        let empty = Update {
            name,
            ..Default::default()
        };
        Ok(changed(update, Some(&empty)))
    }

    fn details(&self) -> Payload {
        let mut fields = Payload::new();
        fields.push_opt(keys::EMAIL_DEST_ADDRESS, self.forward_to.as_ref());
        fields
    }
}

fn destination(target: &Target<'_, Email>) -> Result<String, CommandError> {
    let given = target
        .context
        .request
        .text(&keys::EMAIL_DEST_ADDRESS)
        .unwrap_or_default();
    if address::canonical(given) == target.name {
        let advice = "an address cannot forward to itself: name another";
        return Err(against_policy(&keys::EMAIL_DEST_ADDRESS, advice)
            .value(given)
            .into());
    }
    Ok(address::in_punycode(given))
}

fn with_contacts(name: String, current: &Contacts, wanted: &Contacts) -> Update {
    let mut update = Update {
        name,
        ..Default::default()
    };
    update.add.contacts = without(&wanted.standard(), &current.standard());
    update.remove.contacts = without(&current.standard(), &wanted.standard());
    update
}

impl Change<Email> for Extended<Create> {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn foresee(&self, target: &Target<'_, Email>) -> Result<(), CommandError> {
        let answer = target
            .backend
            .send(&Check {
                names: vec![target.name.clone()],
            })
            .await?;
        Ok(availability::check(
            target,
            answer.data.results,
            self.extensions.consent.is_some(),
        )?)
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Email>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let made = create::made_since(target, sent, Some(&self.command.auth_info)).await?;
        Ok(made.is_some())
    }
}

impl Change<Email> for Update {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Email>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let Some(now) = target.sponsored_info().await? else {
            return Ok(false);
        };
        let side = |side: &Associations| domain::Associations {
            contacts: side.contacts.clone(),
            statuses: side.statuses.clone(),
            ..Default::default()
        };
        let shared = domain::Update {
            add: side(&self.add),
            remove: side(&self.remove),
            registrant: self.registrant.clone(),
            auth_info: self.auth_info.clone(),
            ..Default::default()
        };
        Ok(is_set(&self.forward_to, &now.forward_to) && shows(&now.into(), &shared))
    }
}

impl Mirrored for Email {
    type Update = Update;

    fn update(name: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Update {
        let side = |statuses| Associations {
            statuses,
            ..Default::default()
        };
        Update {
            name,
            add: side(add),
            remove: side(remove),
            ..Default::default()
        }
    }
}

impl Billable for Email {
    type Renew = Renew;
    type Delete = Delete;

    fn renew(name: String, expiry_day: Date, period: Period, _: Option<fee::Price>) -> Renew {
        Renew {
            name,
            current_expiry_day: expiry_day,
            period: Some(period),
        }
    }

    fn delete(name: String) -> Delete {
        Delete { name }
    }
}

impl Transferable for Email {
    type Transfer = Transfer;

    fn transfer(frame: domain::Transfer) -> Transfer {
        frame.into()
    }

    fn report(data: TransferData) -> domain::TransferData {
        data.into()
    }

    fn reassign(
        name: String,
        current: &Contacts,
        wanted: &Contacts,
        auth_info: AuthInfo,
    ) -> Update {
        let registrant = wanted.new_registrant(current);
        let auth_info = Some(auth_info);
        Update {
            registrant,
            auth_info,
            ..with_contacts(name, current, wanted)
        }
    }

    /// The registry sees one registrar, so it cannot tell whose domain the address lies under.
    async fn admit(target: &Target<'_, Self>, member: &str) -> Result<(), CommandError> {
        let name = target
            .backend
            .domain_of(address::domain(&target.name))
            .unwrap_or_default();
        let domain = target.sibling::<Domain>(name, &target.key);
        let is_allowed = match CommandError::split_refusal(domain.find(None).await)? {
            Ok(found) => found
                .record
                .as_ref()
                .map_or(domain.is_own(&found), |record| record.member == member),
            Err(refusal) if refusal.code == ResultCode::AUTHORIZATION_ERROR => false,
            Err(refusal) if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST => true,
            Err(refusal) => return Err(refusal.into()),
        };
        if is_allowed {
            return Ok(());
        }
        let advice = format!(
            "the domain {name} is not yours: an address needs your own domain, or an unregistered one"
        );
        Err(target
            .refusal(ResultCode::AUTHORIZATION_ERROR, advice)
            .into())
    }
}
