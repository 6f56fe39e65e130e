//! What is peculiar to protections.

use dialects::check_reasons::{bars_only_domains, is_in_use};
use eppgate_epp_client::names::Target as Scope;
use eppgate_epp_client::protection::{Check, Create, CreateData, Delete, Renew, Trademark, Update};
use eppgate_epp_client::{Period, StatusEntry, fee, namespace};
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, keys};
use jiff::civil::Date;
use registrar::objects::{Kind, Protection, Registration};

use super::pattern::{self, Comparable, Creation, Pattern, Referenced, Revision};
use super::{Service, Wanted, changed, is_set};
use crate::commands::engine::{CommandError, Target};
use crate::commands::registration::Billable;
use crate::commands::registration::contacts::{Contacts, missing_role};
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::mirror::Mirrored;

impl Service for Protection {
    type Create = Creation<Create>;
    type Modify = Revision<Update>;

    async fn create(
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
        period: Period,
    ) -> Result<Self::Create, CommandError> {
        let request = &target.context.request;
        let Pattern {
            text,
            targets,
            is_extended,
        } = Pattern::new(
            target,
            2,
            "a protection takes one label or two, without a TLD",
        )
        .await?;
        if request.is_dry_run() {
            check_available(target, &targets).await?;
        }
        Ok(Creation(Create {
            name: text,
            registrant: wanted.contacts.registrant(),
            admin: admin(request, wanted.contacts)?,
            trademark: trademark(request),
            period: Some(period),
            auth_info: wanted.auth_info,
            targets,
            reference: pattern::new_reference(is_extended),
        }))
    }

    async fn modify(
        &self,
        target: &Target<'_, Self>,
        wanted: Wanted<'_>,
    ) -> Result<Option<Self::Modify>, CommandError> {
        let request = &target.context.request;
        let Pattern { targets, .. } = Pattern::repeated(target, &self.name).await?;
        // The mapping can replace a contact, but not remove one.
        let is_dropped = |role: &String| wanted.contacts.holder_of(role).is_none();
        if let Some(role) = self.contacts().map(|(role, _)| role).find(is_dropped) {
            return Err(missing_role(request, &role).into());
        }
        let update = Update {
            id: self.repository_id.clone(),
            registrant: wanted
                .contacts
                .registrant()
                .and_then(|id| changed(id, self.registrant.as_ref())),
            admin: admin(request, wanted.contacts)?
                .and_then(|id| changed(id, admin_of(self).as_ref())),
            trademark: trademark(request),
            targets,
            auth_info: changed(wanted.auth_info, self.auth_info.as_ref()),
            ..Default::default()
        };
        Ok(Revision::of(self, update))
    }

    fn details(&self) -> Payload {
        let mut fields = pattern::write(Kind::Protection, &self.name, &self.targets);
        fields.push_opt(keys::TRADEMARK_NAME, self.trademark.name.as_ref());
        fields.push_opt(keys::TRADEMARK_COUNTRYCODE, self.trademark.country.as_ref());
        fields.push_opt(keys::TRADEMARK_DATE, self.trademark.date);
        fields
    }
}

/// Refuses a pattern that cannot be had. A dry run sends no create that would tell so.
async fn check_available(
    target: &Target<'_, Protection>,
    targets: &[Scope],
) -> Result<(), CommandError> {
    let answers = target
        .backend
        .send(&Check {
            names: vec![target.name.clone()],
        })
        .await?;
    let Some(taken) = answers
        .data
        .results
        .into_iter()
        .find(|answer| !answer.available)
    else {
        return Ok(());
    };
    let reason = taken.reason.unwrap_or_else(|| "no reason given".into());
    if targets == [Scope::Email] && bars_only_domains(&reason) {
        return Ok(());
    }
    // Only our own registry is known to refuse a pattern that nobody has.
    let is_ours = target.backend.offers(namespace::EPPGATE).await?;
    let code = if is_ours && !is_in_use(&reason) {
        ResultCode::PARAMETER_VALUE_POLICY_ERROR
    } else {
        ResultCode::OBJECT_EXISTS
    };
    let advice = format!("the pattern is not available ({reason}): choose another");
    Err(target.refusal(code, advice).into())
}

fn admin(request: &Request, contacts: &Contacts) -> Result<Option<String>, Refusal> {
    if contacts.holders_of("admin").count() < 2 {
        return Ok(contacts.holder_of("admin"));
    }
    let mut keys = request
        .indexes_of(keys::CONTACT_N)
        .into_iter()
        .map(|index| String::from(keys::CONTACT_N_TYPE.at(index)));
    let key = keys
        .rfind(|key| request.text(key) == Some("admin"))
        .unwrap_or_default();
    Err(against_policy(&key, "name only one admin contact"))
}

fn admin_of(protection: &Protection) -> Option<String> {
    protection
        .contacts
        .first()
        .map(|contact| contact.id.clone())
}

fn trademark(request: &Request) -> Trademark {
    // The name is spelled as the registry will store it, so that the two can be compared.
    let in_one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    Trademark {
        name: request.get(keys::TRADEMARK_NAME).map(in_one_line),
        country: request.get(keys::TRADEMARK_COUNTRYCODE).map(str::to_owned),
        date: request
            .text(&keys::TRADEMARK_DATE)
            .and_then(|day| day.parse().ok()),
    }
}

impl Comparable<Protection> for Update {
    fn is_shown_by(&self, protection: &Protection) -> bool {
        is_set(&self.registrant, &protection.registrant)
            && is_set(&self.admin, &admin_of(protection))
            && is_set(&self.trademark.name, &protection.trademark.name)
            && is_set(&self.trademark.country, &protection.trademark.country)
            && is_set(&self.trademark.date, &protection.trademark.date)
            && pattern::has_targets(&protection.targets, &self.targets)
    }
}

impl Referenced for Create {
    fn has_reference(&self) -> bool {
        self.reference.is_some()
    }

    fn assigned_id(data: CreateData) -> String {
        data.repository_id
    }
}

impl Mirrored for Protection {
    type Update = Update;

    fn update(id: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Update {
        Update {
            id,
            add,
            remove,
            ..Default::default()
        }
    }
}

impl Billable for Protection {
    type Renew = Renew;
    type Delete = Delete;

    fn renew(id: String, expiry_day: Date, period: Period, _: Option<fee::Price>) -> Renew {
        Renew {
            id,
            current_expiry_day: expiry_day,
            period: Some(period),
        }
    }

    fn delete(id: String) -> Delete {
        Delete { id }
    }
}
