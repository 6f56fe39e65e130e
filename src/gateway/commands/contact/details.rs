//! A contact's payload fields to EPP and back.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::contact::{Address, Create, Form, Phone, PostalInfo};
use eppgate_payload_spec::{Payload, Refusal, Request};
use registrar::objects::{Contact, LocalData};

use crate::commands::engine::Target;
use crate::commands::shared::{create, fields};

const PLAIN: &str = "contact";
const UNICODE: &str = "contact.i15d";

/// The contact that the request describes.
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
        voice: phone("contact.voice.number", "contact.voice.extension"),
        fax: phone("contact.fax", "contact.fax.extension"),
        email: request.text("contact.email").unwrap_or_default().into(),
        // A request without one was admitted as such, and must run even if the mode has changed.
        auth_info: request.text("contact.authinfo").map_or_else(
            || create::generate_auth_info(contact.backend),
            AuthInfo::from,
        ),
        ..Default::default()
    })
}

fn postal_infos(request: &Request) -> Result<Vec<PostalInfo>, Refusal> {
    let plain = postal_info(request, PLAIN, Form::International).unwrap_or_default();
    let unicode = postal_info(request, UNICODE, Form::Local);
    let beyond_ascii = lines(&plain)
        .find(|(_, line)| !line.is_ascii())
        .map(|(key, _)| key);
    match (beyond_ascii, unicode) {
        (None, unicode) => Ok([plain].into_iter().chain(unicode).collect()),
        (Some(_), None) => Ok(vec![PostalInfo {
            form: Form::Local,
            ..plain
        }]),
        (Some(key), Some(_)) => Err(fields::against_policy(
            &format!("{PLAIN}.{key}"),
            "beside a contact.i15d block this must be ASCII: transcribe it, or drop that block",
        )),
    }
}

fn postal_info(request: &Request, prefix: &str, form: Form) -> Option<PostalInfo> {
    let text = |key: &str| request.text(&format!("{prefix}.{key}")).map(str::to_owned);
    Some(PostalInfo {
        form,
        name: text("name")?,
        organization: text("organization"),
        address: Address {
            streets: STREETS.into_iter().filter_map(text).collect(),
            city: text("address.city").unwrap_or_default(),
            province: text("address.state"),
            postal_code: text("address.postalcode"),
            country_code: text("address.countrycode").unwrap_or_default(),
        },
    })
}

const STREETS: [&str; 3] = ["address.street.1", "address.street.2", "address.street.3"];

/// Each line of a postal form under the end of its key.
pub fn lines(postal: &PostalInfo) -> impl Iterator<Item = (&'static str, &String)> {
    let address = &postal.address;
    let person = [
        ("name", Some(&postal.name)),
        ("organization", postal.organization.as_ref()),
    ];
    let streets = STREETS.into_iter().zip(address.streets.iter().map(Some));
    let place = [
        ("address.city", Some(&address.city)),
        ("address.state", address.province.as_ref()),
        ("address.postalcode", address.postal_code.as_ref()),
        ("address.countrycode", Some(&address.country_code)),
    ];
    person
        .into_iter()
        .chain(streets)
        .chain(place)
        .filter_map(|(key, line)| Some((key, line?)))
}

pub fn write(contact: &Contact, local_data: &LocalData) -> Payload {
    let mut body = Payload::new();
    body.push("contact.id", &contact.id);
    let mut forms: Vec<_> = contact
        .postal_infos
        .iter()
        .filter(|postal| Some(postal.form) != local_data.dropped_form)
        .collect();
    forms.sort_by_key(|postal| postal.form);
    for (prefix, postal) in [PLAIN, UNICODE].into_iter().zip(forms) {
        lines(postal).for_each(|(key, line)| body.push(format!("{prefix}.{key}"), line));
    }
    let (voice, fax) = (contact.voice.as_ref(), contact.fax.as_ref());
    body.push_opt("contact.voice.number", voice.map(|phone| &phone.number));
    body.push_opt(
        "contact.voice.extension",
        voice.and_then(|phone| phone.extension.as_ref()),
    );
    body.push_opt("contact.fax", fax.map(|phone| &phone.number));
    body.push_opt(
        "contact.fax.extension",
        fax.and_then(|phone| phone.extension.as_ref()),
    );
    body.push("contact.email", &contact.email);
    if !local_data
        .kept
        .iter()
        .any(|(key, _)| key == "contact.datapolicy")
    {
        body.push("contact.datapolicy", "restrictive");
    }
    body
}
