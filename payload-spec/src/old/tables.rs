//! The keys and request types of versions below 2.0.

use crate::pattern::{lower_case, parse_index};
use crate::{Command, keys};

/// An old key and a native one. The first row whose native key the command takes wins.
const KEYS: &[(&str, &str)] = &[
    ("request-type", "request.type"),
    ("payload-version", "payload.version"),
    ("registrar-id", "member.id"),
    ("transaction-id", "transaction.id"),
    ("handle", "domain.id"),
    ("handle", "host.id"),
    ("handle", "contact.id"),
    ("handle", "zone.id"),
    ("sld", "domain.name"),
    ("sld", "domain.1.name"),
    ("tld", "domain.name"),
    ("tld", "domain.1.name"),
    ("tld", "registry.id"),
    ("domain-name", "host.name"),
    ("domain-name", "domain.name"),
    ("period", "period.value"),
    ("owner-contact-handle", "contact.1.id"),
    ("admin-contact-handle", "contact.2.id"),
    ("tech-contact-handle", "contact.3.id"),
    ("billing-contact-handle", "contact.4.id"),
    ("name", "contact.name"),
    ("fname", "contact.name"),
    ("lname", "contact.name"),
    ("title", "contact.title"),
    ("organization", "contact.organization"),
    ("address-1", "contact.address.street.1"),
    ("address-2", "contact.address.street.2"),
    ("address-3", "contact.address.street.3"),
    ("city", "contact.address.city"),
    ("state", "contact.address.state"),
    ("postal-code", "contact.address.postalcode"),
    ("country", "contact.address.countrycode"),
    ("email", "contact.email"),
    ("phone", "contact.voice.number"),
    ("fax", "contact.fax"),
    ("contact.fax.number", "contact.fax"),
    ("ip-address", "host.addr.1.value"),
    ("ns-ip-address", "host.addr.1.value"),
    ("request-state", "command.status"),
    ("submitted-since", "command.submission.since"),
    ("submitted-before", "command.submission.before"),
    ("completed-since", "command.completion.since"),
    ("completed-before", "command.completion.before"),
];

/// Returns the native key that an old one stands for in this command, or in any.
pub(crate) fn native_key(command: Option<&Command>, old_key: &str) -> Option<String> {
    let old_key = lower_case(old_key);
    let rows = KEYS.iter().filter(|(old, _)| *old == old_key);
    let name_server = name_server_index(&old_key);
    rows.map(|(_, native)| (*native).to_owned())
        .chain(name_server.map(|index| keys::NS_N_ID.at(index).into()))
        .find(|native| command.is_none_or(|command| command.field(native).is_some()))
}

/// Reads the index in a key such as `ns2-handle`.
fn name_server_index(old_key: &str) -> Option<u32> {
    parse_index(old_key.strip_prefix("ns")?.strip_suffix("-handle")?)
}

/// Returns what an old client calls a field that it did not send.
pub(crate) fn old_key(native_key: &str) -> Option<&'static str> {
    KEYS.iter()
        .find(|(_, native)| *native == native_key)
        .map(|(old, _)| *old)
}

/// Translates an old request type: `create domain` is `domain.create`.
pub(super) fn native_type(old_type: &str) -> Option<String> {
    let old_type = lower_case(old_type);
    Some(match old_type.split_whitespace().collect::<Vec<_>>()[..] {
        ["transfer", "domain"] => "domain.transfer.request".into(),
        ["inquire", "applied", "domain"] => "domain.apply.inquire".into(),
        [verb, "registrar"] => format!("member.{verb}"),
        [verb, "ns" | "nameserver"] => format!("host.{verb}"),
        [verb, object] => format!("{object}.{verb}"),
        _ => return None,
    })
}
