//! `contact.modify`: the request replaces the contact, and the registry gets it whole if it
//! differs.

use deunicode::deunicode;
use eppgate_epp_client::contact::{Address, Create, Form, Phone, PostalChange, PostalInfo, Update};
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::objects::{Contact, Kind, LocalData, copies};
use serde::{Deserialize, Serialize};

use super::{details, disclosure, follow, shortfall};
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::engine::{
    Change, CommandError, Context, Found, Outcome, Receipt, Refusable, Target,
};
use crate::commands::shared::create::check_new_auth_info;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::CONTACT_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Contact),
)];

#[derive(Serialize, Deserialize)]
pub(super) struct Plan {
    wanted: Create,
    frame: Update,
    #[serde(rename = "extras")]
    local_data: LocalData,
    /// Whether only the authinfo changes. The frame no longer tells this once it states the whole
    /// contact.
    #[serde(skip)]
    sets_only_auth_info: bool,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let contact = Target::<Contact>::named_by(context).await?;
    let outcome = context
        .plan(plan(&contact))
        .await?
        .carry_out(&contact)
        .await??;
    // A copy that its member changes follows its master no longer.
    let record = contact.record().await?;
    Ok(outcome.then(move |tx| match record {
        Some(record) => copies::unlink(tx, &record),
        None => Ok(()),
    }))
}

async fn plan(contact: &Target<'_, Contact>) -> Result<Plan, CommandError> {
    let context = contact.context;
    let found = contact.find_own().await?;
    statuses::check(&found, Action::Update)?;
    super::rights::check_unshared(contact, &found).await?;
    check_new_auth_info(contact)?;
    disclosure::check(contact)?;
    let mut wanted = details::read(contact, &found.info.id)?;
    let keeps_auth_info = context.request.get(keys::CONTACT_AUTHINFO).is_none();
    if let Some(current) = found.info.auth_info.as_ref().filter(|_| keeps_auth_info) {
        wanted.auth_info = current.clone();
    }
    let mut plan = Plan::new(
        &found,
        wanted,
        fields::replaced_local_data(context, found.local_data.clone()),
    );
    // An authinfo that neither the registry shows nor the gateway knows is kept too.
    plan.frame.auth_info.take_if(|_| keeps_auth_info);
    Ok(plan)
}

impl Plan {
    pub fn new(found: &Found<Contact>, mut wanted: Create, local_data: LocalData) -> Self {
        let local_data = LocalData {
            dropped_form: keep_dropped_form(&mut wanted, &found.info),
            ..local_data
        };
        wanted.disclose =
            disclosure::preference(&wanted, &local_data).or_else(|| disclosure::withdrawal(found));
        // What was withheld before stays so, at a registry that forgets it with each change.
        if wanted.disclose.is_none() {
            wanted.disclose = found
                .info
                .disclose
                .clone()
                .filter(|disclose| !disclose.allow);
        }
        Self {
            frame: difference(&found.info, &wanted),
            wanted,
            local_data,
            sets_only_auth_info: false,
        }
    }

    pub async fn carry_out(
        mut self,
        contact: &Target<'_, Contact>,
    ) -> Result<Refusable<Outcome>, CommandError> {
        let driver = drivers::of(contact.backend);
        let applied = if let Some(updating) =
            driver.update_contact(contact, &self.wanted, &mut self.local_data)
        {
            updating.await
        } else if self.frame.is_empty() {
            Ok(Receipt::default())
        } else {
            self.sets_only_auth_info = Update {
                auth_info: None,
                ..self.frame.clone()
            }
            .is_empty();
            self.frame = whole(self.frame, &self.wanted);
            contact.apply("update", &self).await
        };
        let receipt = match CommandError::split_refusal(applied)? {
            Ok(receipt) => receipt,
            Err(refusal) => return Ok(Err(refusal)),
        };
        let version = contact.version(self.local_data).await?;
        let missing = match &version {
            Some(version) => shortfall::of(contact, &receipt, version, &self.wanted).await?,
            None => Vec::new(),
        };
        let outcome = Outcome::confirmed(&receipt, Payload::new())
            .short_of(missing)
            .saving(version);
        Ok(Ok(follow::spreading(outcome, contact)))
    }
}

/// EPP cannot remove a postal form. Left alone it would show old data, so it mirrors the other.
fn keep_dropped_form(wanted: &mut Create, current: &Contact) -> Option<Form> {
    let [only] = wanted.postal_infos.as_slice() else {
        return None;
    };
    let form = current
        .postal_infos
        .iter()
        .map(|postal| postal.form)
        .find(|form| *form != only.form)?;
    let ascii = |line: &String| deunicode(line);
    let address = &only.address;
    wanted.postal_infos.push(PostalInfo {
        form,
        name: ascii(&only.name),
        organization: only.organization.as_ref().map(ascii),
        address: Address {
            streets: address.streets.iter().map(ascii).collect(),
            city: ascii(&address.city),
            province: address.province.as_ref().map(ascii),
            postal_code: address.postal_code.as_ref().map(ascii),
            country_code: address.country_code.clone(),
        },
    });
    Some(form)
}

pub fn difference(current: &Contact, wanted: &Create) -> Update {
    let phone = |current: &Option<Phone>, wanted: &Option<Phone>| {
        (current != wanted).then(|| wanted.clone().unwrap_or_default())
    };
    let postal_changes = wanted.postal_infos.iter().map(|wanted| {
        let current = current
            .postal_infos
            .iter()
            .find(|current| current.form == wanted.form);
        postal_difference(&current.cloned().unwrap_or_default(), wanted)
    });
    Update {
        id: current.id.clone(),
        postal_changes: postal_changes.filter(|change| !change.is_empty()).collect(),
        voice: phone(&current.voice, &wanted.voice),
        fax: phone(&current.fax, &wanted.fax),
        email: (current.email != wanted.email).then(|| wanted.email.clone()),
        auth_info: Some(wanted.auth_info.clone())
            .filter(|wanted| current.auth_info.as_ref() != Some(wanted)),
        disclose: wanted
            .disclose
            .clone()
            .filter(|_| current.disclose != wanted.disclose),
        ..Default::default()
    }
}

/// Some registries take a `<chg>` as the whole contact, and erase what it leaves out. An empty
/// element is still sent only to remove something, since others refuse it.
fn whole(difference: Update, wanted: &Create) -> Update {
    let restated = |postal: &PostalInfo| {
        let change = difference
            .postal_changes
            .iter()
            .find(|change| change.form == postal.form);
        PostalChange {
            form: postal.form,
            name: Some(postal.name.clone()),
            organization: postal
                .organization
                .clone()
                .or_else(|| change?.organization.clone()),
            address: Some(postal.address.clone()),
        }
    };
    Update {
        postal_changes: wanted.postal_infos.iter().map(restated).collect(),
        voice: wanted.voice.clone().or(difference.voice),
        fax: wanted.fax.clone().or(difference.fax),
        email: Some(wanted.email.clone()),
        disclose: wanted.disclose.clone(),
        ..difference
    }
}

fn postal_difference(current: &PostalInfo, wanted: &PostalInfo) -> PostalChange {
    PostalChange {
        form: wanted.form,
        name: (current.name != wanted.name).then(|| wanted.name.clone()),
        organization: (current.organization != wanted.organization)
            .then(|| wanted.organization.clone().unwrap_or_default()),
        address: (current.address != wanted.address).then(|| wanted.address.clone()),
    }
}

impl Change<Contact> for Plan {
    type Frame = Update;

    fn frame(&self) -> &Update {
        &self.frame
    }

    fn sets_only_auth_info(&self) -> bool {
        self.sets_only_auth_info
    }

    /// Returns false in doubt, which is safe: the frame only sets values.
    async fn has_landed(
        &self,
        target: &Target<'_, Contact>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let Some(now) = target.sponsored_info().await? else {
            return Ok(false);
        };
        let mut left = difference(&now, &self.wanted);
        // A registry may hide the authinfo, so any other change decides.
        left.auth_info.take_if(|_| !self.sets_only_auth_info);
        Ok(left.is_empty())
    }
}
