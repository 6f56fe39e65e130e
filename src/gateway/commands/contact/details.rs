//! A contact's payload fields to EPP and back.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::contact::{Address, Create, Form, Phone, PostalInfo};
use eppgate_payload_spec::{Payload, Refusal, Request, keys};
use registrar::objects::{Contact, LocalData};

use crate::commands::engine::Target;
use crate::commands::shared::{create, fields};

const PLAIN: &keys::Postal = &keys::CONTACT_POSTAL;
const UNICODE: &keys::Postal = &keys::CONTACT_I15D_POSTAL;

/// Returns the contact that the request describes.
pub fn read(contact: &Target<'_, Contact>, id: &str) -> Result<Create, Refusal> {
    let request = &contact.context.request;
    let phone = |number, extension| {
        let extension = request.text(extension).map(str::to_owned);
        request.text(number).map(|number| Phone {
            number: number.into(),
            extension,
        })
    };
    Ok(Create {
        id: id.into(),
        postal_infos: postal_infos(request)?,
        voice: phone(
            keys::CONTACT_VOICE_NUMBER.as_str(),
            keys::CONTACT_VOICE_EXTENSION.as_str(),
        ),
        fax: phone(
            keys::CONTACT_FAX.as_str(),
            keys::CONTACT_FAX_EXTENSION.as_str(),
        ),
        email: request.get(keys::CONTACT_EMAIL).unwrap_or_default().into(),
        // A request without an authinfo was admitted as such, and must run even if the mode has
        // changed.
        auth_info: request.get(keys::CONTACT_AUTHINFO).map_or_else(
            || create::generate_auth_info(contact.backend),
            AuthInfo::from,
        ),
        ..Default::default()
    })
}

fn postal_infos(request: &Request) -> Result<Vec<PostalInfo>, Refusal> {
    let plain = postal_info(request, PLAIN, Form::International).unwrap_or_default();
    let unicode = postal_info(request, UNICODE, Form::Local);
    let beyond_ascii = lines(&plain, PLAIN)
        .find(|(_, line)| !line.is_ascii())
        .map(|(key, _)| key);
    match (beyond_ascii, unicode) {
        (None, unicode) => Ok([plain].into_iter().chain(unicode).collect()),
        (Some(_), None) => Ok(vec![PostalInfo {
            form: Form::Local,
            ..plain
        }]),
        (Some(key), Some(_)) => Err(fields::against_policy(
            key,
            "beside a contact.i15d block this must be ASCII: transcribe it, or drop that block",
        )),
    }
}

fn postal_info(request: &Request, keys: &keys::Postal, form: Form) -> Option<PostalInfo> {
    let text = |key: &keys::Key| request.get(key).map(str::to_owned);
    Some(PostalInfo {
        form,
        name: text(&keys.name)?,
        organization: text(&keys.organization),
        address: Address {
            streets: keys.streets.iter().filter_map(text).collect(),
            city: text(&keys.city).unwrap_or_default(),
            province: text(&keys.state),
            postal_code: text(&keys.postal_code),
            country_code: text(&keys.country_code).unwrap_or_default(),
        },
    })
}

/// Returns each line of a postal form with its key among `keys`.
pub fn lines<'a>(
    postal: &'a PostalInfo,
    keys: &'static keys::Postal,
) -> impl Iterator<Item = (&'static keys::Key, &'a String)> {
    let address = &postal.address;
    let person = [
        (&keys.name, Some(&postal.name)),
        (&keys.organization, postal.organization.as_ref()),
    ];
    let streets = keys.streets.iter().zip(address.streets.iter().map(Some));
    let place = [
        (&keys.city, Some(&address.city)),
        (&keys.state, address.province.as_ref()),
        (&keys.postal_code, address.postal_code.as_ref()),
        (&keys.country_code, Some(&address.country_code)),
    ];
    person
        .into_iter()
        .chain(streets)
        .chain(place)
        .filter_map(|(key, line)| Some((key, line?)))
}

pub fn write(contact: &Contact, local_data: &LocalData) -> Payload {
    let mut body = Payload::new();
    body.push(keys::CONTACT_ID, &contact.id);
    let mut forms: Vec<_> = contact
        .postal_infos
        .iter()
        .filter(|postal| Some(postal.form) != local_data.dropped_form)
        .collect();
    forms.sort_by_key(|postal| postal.form);
    for (keys, postal) in [PLAIN, UNICODE].into_iter().zip(forms) {
        for (key, line) in lines(postal, keys) {
            body.push(key, line);
        }
    }
    let voice = contact.voice.as_ref();
    let fax = contact.fax.as_ref();
    body.push_opt(keys::CONTACT_VOICE_NUMBER, voice.map(|phone| &phone.number));
    body.push_opt(
        keys::CONTACT_VOICE_EXTENSION,
        voice.and_then(|phone| phone.extension.as_ref()),
    );
    body.push_opt(keys::CONTACT_FAX, fax.map(|phone| &phone.number));
    body.push_opt(
        keys::CONTACT_FAX_EXTENSION,
        fax.and_then(|phone| phone.extension.as_ref()),
    );
    body.push(keys::CONTACT_EMAIL, &contact.email);
    if !local_data
        .kept
        .iter()
        .any(|(key, _)| key == keys::CONTACT_DATAPOLICY.as_str())
    {
        body.push(keys::CONTACT_DATAPOLICY, "restrictive");
    }
    body
}
