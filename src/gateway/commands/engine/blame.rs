//! Which field of a request lies behind an element that a registry complains of.

use eppgate_epp_client::{Value, namespace};
use eppgate_payload_spec::Request;
use registrar::objects::Kind;

/// `None` if the complaint is about the object as a whole.
pub(super) fn key_behind(request: &Request, kind: Kind, value: &Value) -> Option<String> {
    if value.namespace == namespace::EPPGATE {
        return eligibility_key(request, value);
    }
    let in_dnssec = |endings: &[&str]| dnssec_key(request, endings, &value.text);
    if let Some(key) = contact_or_host_key(request, value) {
        return Some(key);
    }
    match value.element.as_str() {
        "period" => Some("period.value".into()),
        "curExpDate" => Some("expiration.date".into()),
        "encodedSignedMark" => Some("launch.smd".into()),
        "noticeID" => Some("launch.notice.id".into()),
        "notAfter" => Some("launch.notice.notafter".into()),
        "acceptedDate" => Some("launch.notice.accepted".into()),
        "phase" => Some("launch.phase".into()),
        "pw" if request.text("application.authinfo").is_some() => {
            Some("application.authinfo".into())
        }
        "pw" => Some(format!("{kind}.authinfo")),
        element @ ("email" | "fax") => Some(format!("{kind}.{element}")),
        "voice" => Some(format!("{kind}.voice.number")),
        "cc" => Some(format!("{kind}.address.countrycode")),
        "maximum" => Some("bid.value".into()),
        "fwdTo" => Some("email.dest.address".into()),
        "rptTo" => Some("watch.report.address".into()),
        "tm" => Some("trademark.name".into()),
        "tmCountry" => Some("trademark.countrycode".into()),
        "tmDate" => Some("trademark.date".into()),
        "keyTag" => in_dnssec(&["ds.keytag"]),
        "alg" => in_dnssec(&["ds.alg", "key.alg"]),
        "digestType" => in_dnssec(&["ds.digesttype"]),
        "digest" | "dsData" => in_dnssec(&["ds.digest.hex", "ds.digest.base64"]),
        "maxSigLife" => in_dnssec(&["ds.maxsiglife"]),
        "flags" => in_dnssec(&["key.flags"]),
        "protocol" => in_dnssec(&["key.protocol"]),
        "pubKey" | "keyData" => in_dnssec(&["key.pubkey.base64", "key.pubkey.hex"]),
        _ => None,
    }
}

/// Several fields go into each of these elements, so the value decides.
fn contact_or_host_key(request: &Request, value: &Value) -> Option<String> {
    let postal = |endings: &[&str]| {
        let in_both = |ending| {
            [
                format!("contact.{ending}"),
                format!("contact.i15d.{ending}"),
            ]
        };
        endings.iter().flat_map(in_both).collect()
    };
    let keys: Vec<String> = match (value.namespace.as_str(), value.element.as_str()) {
        (namespace::HOST, "name") => vec!["host.newname".into()],
        (namespace::HOST, "addr") => request
            .indexes("host.addr")
            .iter()
            .map(|it| format!("host.addr.{it}.value"))
            .collect(),
        (namespace::CONTACT, "name") => postal(&["name"]),
        (namespace::CONTACT, "org") => postal(&["organization"]),
        (namespace::CONTACT, "street") => {
            postal(&["address.street.1", "address.street.2", "address.street.3"])
        }
        (namespace::CONTACT, "city") => postal(&["address.city"]),
        (namespace::CONTACT, "sp") => postal(&["address.state"]),
        (namespace::CONTACT, "pc") => postal(&["address.postalcode"]),
        (namespace::CONTACT, "cc") => postal(&["address.countrycode"]),
        _ => return None,
    };
    keys.into_iter()
        .find(|key| request.text(key) == Some(&value.text))
}

fn eligibility_key(request: &Request, value: &Value) -> Option<String> {
    let mut keys: Vec<String> = match value.element.as_str() {
        "authId" => return Some("ens.auth.id".into()),
        "pw" => return Some("ens.auth.key".into()),
        "type" => return Some("registration.type".into()),
        "promotion" => return Some("ens.promotion.code".into()),
        "email" => vec!["ens.auth.email".into(), "admin.email".into()],
        "domain" => request
            .indexes("domain.name")
            .iter()
            .map(|it| format!("domain.name.{it}"))
            .collect(),
        _ => return None,
    };
    keys.retain(|key| request.text(key) == Some(&value.text));
    keys.pop()
}

/// Of the given fields with one of `endings`, the last that has this value, or else the first.
fn dnssec_key(request: &Request, endings: &[&str], text: &str) -> Option<String> {
    let keys = (request.indexes("dnssec.ds").into_iter()).flat_map(|index| {
        endings
            .iter()
            .map(move |ending| format!("dnssec.ds.{index}.{ending}"))
    });
    let given: Vec<_> = keys.filter(|key| request.text(key).is_some()).collect();
    given
        .iter()
        .rfind(|key| request.text(key) == Some(text))
        .or(given.first())
        .cloned()
}
