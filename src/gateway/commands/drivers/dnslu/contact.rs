//! Contacts and holders. The registry gets what it can store, and the gateway keeps the whole.

use eppgate_epp_client::Extended;
use eppgate_epp_client::contact::{Create, Form, Info, PostalInfo, Update};
use eppgate_epp_client::dnslu::{
    ContactData, ContactDetails, ContactInfo, ContactType, Disclosure, Extension, Field,
};
use eppgate_payload_spec::{Refusal, ResultCode, keys};
use jiff::Timestamp;
use registrar::objects::retained::FullContact;
use registrar::objects::{Contact, LocalData};

use super::NO_PASSWORD;
use crate::commands::contact::{details, modify};
use crate::commands::engine::{Change, CommandError, Receipt, Target};
use crate::commands::shared::create::made_since;
use crate::commands::shared::fields::against_policy;

const HOLDER: &str = "registrant";
const STREET_LINES: usize = 3;

/// The words of `contact.disclose` and `contact.hide`.
const PARTS: [(&str, Field); 6] = [
    ("name", Field::Name),
    ("organization", Field::Organization),
    ("address", Field::Address),
    ("voice", Field::Voice),
    ("fax", Field::Fax),
    ("email", Field::Email),
];

/// A contact as the registry is to have it.
struct Wanted {
    frame: Create,
    details: ContactDetails,
}

pub async fn create(
    contact: &Target<'_, Contact>,
    step: &str,
    given: &Create,
    local_data: &mut LocalData,
) -> Result<Receipt, CommandError> {
    let Wanted { frame, details } =
        Wanted::of(given.clone(), kind_of(given, local_data), local_data)?;
    let mut frame = Extended::from(frame);
    frame.extensions.dnslu = Some(Extension::ContactCreate(details));
    contact.apply(step, &Creation(frame)).await
}

fn kind_of(given: &Create, local_data: &LocalData) -> ContactType {
    match (is_marked_as_holder(local_data), has_organization(given)) {
        (false, _) => ContactType::Contact,
        (true, false) => ContactType::Person,
        (true, true) => ContactType::Organization,
    }
}

/// Returns the contact as the gateway has it, for an update that has been settled without the
/// registry.
async fn stored(
    contact: &Target<'_, Contact>,
    given: &Create,
) -> Result<ContactData, CommandError> {
    let record = contact.record().await?.ok_or_else(|| contact.missing())?;
    let local_data = contact
        .context
        .store
        .read(move |tx| record.local_data(tx))
        .await?;
    let details = ContactDetails {
        kind: kind_of(given, &local_data),
        ..ContactDetails::default()
    };
    Ok(ContactData {
        contact: Contact {
            id: given.id.clone(),
            ..Contact::default()
        },
        details,
    })
}

/// Sends what differs now, so an attempt after a lost reply may find nothing left to send.
pub async fn update(
    contact: &Target<'_, Contact>,
    given: &Create,
    local_data: &mut LocalData,
) -> Result<Receipt, CommandError> {
    let current = if contact.context.has_verdict() {
        stored(contact, given).await?
    } else {
        shown(contact).await?
    };
    let mut given = given.clone();
    let dropped = local_data.dropped_form.take();
    given
        .postal_infos
        .retain(|postal| Some(postal.form) != dropped);
    let kind = current.details.kind;
    match kept(local_data, &keys::CONTACT_TYPE) {
        None if kind.is_holder() => mark_as_holder(local_data),
        Some(word) if (word == HOLDER) != kind.is_holder() => {
            let advice = "a holder stays a holder, and a contact a contact: create another";
            return Err(against_policy(&keys::CONTACT_TYPE, advice).into());
        }
        _ => {}
    }
    if kind == ContactType::Person && has_organization(&given) {
        let advice = "this holder is a person: create one for the organization, and trade to it";
        return Err(against_policy(&keys::CONTACT_ORGANIZATION, advice).into());
    }
    let wanted = Wanted::of(given, kind, local_data)?;
    let Some(frame) = wanted.difference(&current) else {
        return Ok(Receipt::default());
    };
    contact.apply("update", &Amendment { frame, wanted }).await
}

pub fn mark_as_holder(local_data: &mut LocalData) {
    local_data
        .kept
        .push((keys::CONTACT_TYPE.into(), HOLDER.into()));
}

pub fn is_marked_as_holder(local_data: &LocalData) -> bool {
    kept(local_data, &keys::CONTACT_TYPE) == Some(HOLDER)
}

impl Wanted {
    /// Leaves in `local_data` what the registry will not get.
    fn of(given: Create, kind: ContactType, local_data: &mut LocalData) -> Result<Self, Refusal> {
        let is_holder = kind.is_holder();
        let details = ContactDetails {
            kind,
            disclosure: disclosure(local_data, is_holder)?,
        };
        let mut sent = latin_form(&given.postal_infos)?;
        let address = &mut sent.address;
        let mut frame = given.clone();
        let province = address
            .province
            .take()
            .filter(|_| address.streets.len() < STREET_LINES);
        address.streets.extend(province);
        if is_holder {
            sent.name = sent.organization.take().unwrap_or(sent.name);
            frame.voice = None;
            frame.fax = None;
        }
        frame.postal_infos = vec![sent.clone()];
        frame.auth_info = NO_PASSWORD.into();
        // The dialect has flags of its own.
        frame.disclose = None;
        let retained = local_data.retained();
        retained.auth_info = Some(given.auth_info.clone());
        retained.contact = Some(FullContact {
            given,
            sent,
            is_holder,
        });
        Ok(Self { frame, details })
    }

    fn difference(&self, current: &ContactData) -> Option<Extended<Update>> {
        let mut update = modify::difference(&current.contact, &self.frame);
        update.auth_info = None;
        update.email = update.email.filter(|_| !self.details.kind.is_holder());
        let now = &current.details.disclosure;
        let wanted = &self.details.disclosure;
        let mut add = wanted.clone();
        let mut remove = now.clone();
        add.retain(|field, is_shown| now.get(field) != Some(is_shown));
        remove.retain(|field, _| !wanted.contains_key(field));
        let mut frame = Extended::from(update);
        if !(add.is_empty() && remove.is_empty()) {
            frame.extensions.dnslu = Some(Extension::ContactUpdate { add, remove });
        }
        (!frame.command.is_empty() || frame.extensions.dnslu.is_some()).then_some(frame)
    }
}

/// Returns the Unicode form if Latin-1 can spell it, or else the plain one.
fn latin_form(forms: &[PostalInfo]) -> Result<PostalInfo, Refusal> {
    let is_latin = |line: &str| {
        line.chars()
            .all(|character| matches!(character, ' '..='~' | '\u{A0}'..='ÿ'))
    };
    let flaw = |form| details::lines(form, &keys::CONTACT_POSTAL).find(|(_, line)| !is_latin(line));
    let best = forms
        .iter()
        .filter(|form| flaw(form).is_none())
        .max_by_key(|form| form.form);
    best.map(|form| PostalInfo {
        form: Form::Local,
        ..form.clone()
    })
    .ok_or_else(|| {
        let key = forms
            .first()
            .and_then(flaw)
            .map_or(&keys::CONTACT_NAME, |(key, _)| key);
        let advice = "the registry takes only Latin-1: transcribe this, and give the original in \
                      the contact.i15d block";
        against_policy(key, advice)
    })
}

fn disclosure(local_data: &LocalData, is_holder: bool) -> Result<Disclosure, Refusal> {
    let mut disclosure = Disclosure::new();
    for (key, is_shown) in [
        (keys::CONTACT_DISCLOSE.as_str(), true),
        (keys::CONTACT_HIDE.as_str(), false),
    ] {
        let words = kept(local_data, key).unwrap_or_default().split([',', ' ']);
        for (word, field) in
            words.filter_map(|word| PARTS.into_iter().find(|(name, _)| *name == word))
        {
            if is_holder && !matches!(field, Field::Name | Field::Address) {
                let advice = "the registry has only a holder's name and address: list no more";
                return Err(against_policy(key, advice).value(word));
            }
            if disclosure.insert(field, is_shown).is_some() {
                let advice = "this is in contact.disclose too: keep it in one list";
                let conflict = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
                return Err(conflict.key(key).value(word));
            }
        }
    }
    Ok(disclosure)
}

fn has_organization(given: &Create) -> bool {
    given
        .postal_infos
        .iter()
        .any(|postal| postal.organization.is_some())
}

fn kept<'a>(local_data: &'a LocalData, key: &str) -> Option<&'a str> {
    local_data
        .kept
        .iter()
        .find(|(known, _)| known == key)
        .map(|(_, value)| value.as_str())
}

async fn shown(contact: &Target<'_, Contact>) -> Result<ContactData, CommandError> {
    let query = ContactInfo(Info {
        id: contact.name.clone(),
        auth_info: None,
    });
    Ok(contact.backend.send(&query).await?.data)
}

struct Creation(Extended<Create>);

impl Change<Contact> for Creation {
    type Frame = Extended<Create>;

    fn frame(&self) -> &Self::Frame {
        &self.0
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Contact>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        let made = made_since(target, sent, None).await?;
        Ok(made.is_some_and(|made| made.postal_infos == self.0.command.postal_infos))
    }
}

struct Amendment {
    frame: Extended<Update>,
    wanted: Wanted,
}

impl Change<Contact> for Amendment {
    type Frame = Extended<Update>;

    fn frame(&self) -> &Self::Frame {
        &self.frame
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Contact>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        Ok(self.wanted.difference(&shown(target).await?).is_none())
    }
}
