//! Which field of a request lies behind an element that a registry complains of.

use eppgate_epp_client::{Value, namespace};
use eppgate_payload_spec::{Request, keys};
use registrar::objects::Kind;

/// Makes the key of one field in the DNSSEC entry with this index.
type DnssecKey = fn(u32) -> String;

/// Returns the key of the field behind `value`, or `None` if the complaint is about the object as a
/// whole.
pub(super) fn key_behind(request: &Request, kind: Kind, value: &Value) -> Option<String> {
    if value.namespace == namespace::EPPGATE {
        return eligibility_key(request, value);
    }
    let in_dnssec = |fields: &[DnssecKey]| dnssec_key(request, fields, &value.text);
    if let Some(key) = contact_or_host_key(request, value) {
        return Some(key);
    }
    match value.element.as_str() {
        "period" => Some(keys::PERIOD_VALUE.into()),
        "curExpDate" => Some(keys::EXPIRATION_DATE.into()),
        "encodedSignedMark" => Some(keys::LAUNCH_SMD.into()),
        "noticeID" => Some(keys::LAUNCH_NOTICE_ID.into()),
        "notAfter" => Some(keys::LAUNCH_NOTICE_NOTAFTER.into()),
        "acceptedDate" => Some(keys::LAUNCH_NOTICE_ACCEPTED.into()),
        "phase" => Some(keys::LAUNCH_PHASE.into()),
        "pw" if request.get(keys::APPLICATION_AUTHINFO).is_some() => {
            Some(keys::APPLICATION_AUTHINFO.into())
        }
        "pw" => Some(kind.keys().authinfo().into()),
        "email" => Some(kind.keys().email().into()),
        "fax" => Some(kind.keys().fax().into()),
        "voice" => Some(kind.keys().voice_number().into()),
        "cc" => Some(kind.keys().country_code().into()),
        "maximum" => Some(keys::BID_VALUE.into()),
        "fwdTo" => Some(keys::EMAIL_DEST_ADDRESS.into()),
        "rptTo" => Some(keys::WATCH_REPORT_ADDRESS.into()),
        "tm" => Some(keys::TRADEMARK_NAME.into()),
        "tmCountry" => Some(keys::TRADEMARK_COUNTRYCODE.into()),
        "tmDate" => Some(keys::TRADEMARK_DATE.into()),
        "keyTag" => in_dnssec(&[|index| keys::DNSSEC_DS_N_DS_KEYTAG.at(index).into()]),
        "alg" => in_dnssec(&[
            |index| keys::DNSSEC_DS_N_DS_ALG.at(index).into(),
            |index| keys::DNSSEC_DS_N_KEY_ALG.at(index).into(),
        ]),
        "digestType" => in_dnssec(&[|index| keys::DNSSEC_DS_N_DS_DIGESTTYPE.at(index).into()]),
        "digest" | "dsData" => in_dnssec(&[
            |index| keys::DNSSEC_DS_N_DS_DIGEST_HEX.at(index).into(),
            |index| keys::DNSSEC_DS_N_DS_DIGEST_BASE64.at(index).into(),
        ]),
        "maxSigLife" => in_dnssec(&[|index| keys::DNSSEC_DS_N_DS_MAXSIGLIFE.at(index).into()]),
        "flags" => in_dnssec(&[|index| keys::DNSSEC_DS_N_KEY_FLAGS.at(index).into()]),
        "protocol" => in_dnssec(&[|index| keys::DNSSEC_DS_N_KEY_PROTOCOL.at(index).into()]),
        "pubKey" | "keyData" => in_dnssec(&[
            |index| keys::DNSSEC_DS_N_KEY_PUBKEY_BASE64.at(index).into(),
            |index| keys::DNSSEC_DS_N_KEY_PUBKEY_HEX.at(index).into(),
        ]),
        _ => None,
    }
}

/// Several fields go into each of these elements, so the value decides.
fn contact_or_host_key(request: &Request, value: &Value) -> Option<String> {
    let postal = |field: fn(&keys::Postal) -> &keys::Key| {
        vec![
            field(&keys::CONTACT_POSTAL).into(),
            field(&keys::CONTACT_I15D_POSTAL).into(),
        ]
    };
    let keys: Vec<String> = match (value.namespace.as_str(), value.element.as_str()) {
        (namespace::HOST, "name") => vec![keys::HOST_NEWNAME.into()],
        (namespace::HOST, "addr") => request
            .indexes_of(keys::HOST_ADDR_N)
            .iter()
            .map(|index| String::from(keys::HOST_ADDR_N_VALUE.at(index)))
            .collect(),
        (namespace::CONTACT, "name") => postal(|form| &form.name),
        (namespace::CONTACT, "org") => postal(|form| &form.organization),
        (namespace::CONTACT, "street") => [
            postal(|form| &form.streets[0]),
            postal(|form| &form.streets[1]),
            postal(|form| &form.streets[2]),
        ]
        .concat(),
        (namespace::CONTACT, "city") => postal(|form| &form.city),
        (namespace::CONTACT, "sp") => postal(|form| &form.state),
        (namespace::CONTACT, "pc") => postal(|form| &form.postal_code),
        (namespace::CONTACT, "cc") => postal(|form| &form.country_code),
        _ => return None,
    };
    keys.into_iter()
        .find(|key| request.text(key) == Some(&value.text))
}

fn eligibility_key(request: &Request, value: &Value) -> Option<String> {
    let mut keys: Vec<String> = match value.element.as_str() {
        "authId" => return Some(keys::ENS_AUTH_ID.into()),
        "pw" => return Some(keys::ENS_AUTH_KEY.into()),
        "type" => return Some(keys::REGISTRATION_TYPE.into()),
        "promotion" => return Some(keys::ENS_PROMOTION_CODE.into()),
        "email" => vec![keys::ENS_AUTH_EMAIL.into(), keys::ADMIN_EMAIL.into()],
        "domain" => request
            .indexes_of(keys::DOMAIN_NAME_N)
            .iter()
            .map(|index| String::from(keys::DOMAIN_NAME_N.at(index)))
            .collect(),
        _ => return None,
    };
    keys.retain(|key| request.text(key) == Some(&value.text));
    keys.pop()
}

/// Of those `fields` that the request gives, returns the last that has this value, or else the
/// first.
fn dnssec_key(request: &Request, fields: &[DnssecKey], text: &str) -> Option<String> {
    let indexes = request.indexes_of(keys::DNSSEC_DS_N).into_iter();
    let keys = indexes.flat_map(|index| fields.iter().map(move |field| field(index)));
    let given: Vec<_> = keys.filter(|key| request.text(key).is_some()).collect();
    given
        .iter()
        .rfind(|key| request.text(key) == Some(text))
        .or(given.first())
        .cloned()
}
