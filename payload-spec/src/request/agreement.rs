//! Fields that say something about each other must not contradict each other.

use super::entries::{Entries, Entry};
use crate::{DomainName, Fault, Kind, ResultCode, keys, value};

pub(super) fn check(entries: &Entries, faults: &mut Vec<Fault>) {
    faults.extend(dnssec_switch(entries));
    faults.extend(launch_phase(entries));
    for entry in entries.iter() {
        match entry.field.kind {
            Kind::UnicodeName => faults.extend(same_name(entries, entry)),
            Kind::Address => faults.extend(address_family(entries, entry)),
            Kind::Hex | Kind::Base64 => {
                faults.extend(same_data(entries, entry));
                faults.extend(digest_length(entries, entry));
            }
            _ => {}
        }
    }
}

/// A key may be given twice, but only with one value.
pub(super) fn repeat(first: &Entry, later: &Entry) -> Option<Fault> {
    let message = "This field is given twice with different values; keep one";
    (first.comparable()? != later.comparable()?).then(|| conflict(message, first, later))
}

fn dnssec_switch(entries: &Entries) -> Option<Fault> {
    let switch = entries.get(&keys::DNSSEC_ENABLED)?;
    let first_data = entries.starting_with("dnssec.ds.").next();
    match (switch.value.as_deref()?, first_data) {
        ("false", Some(data)) => Some(conflict("Say true, or leave the data out", switch, data)),
        ("true", None) => {
            let message = "The gateway signs no domain itself; add dnssec.ds.1.*, or say false";
            Some(switch.blame(Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, message)))
        }
        _ => None,
    }
}

fn launch_phase(entries: &Entries) -> Option<Fault> {
    const ORDINARY: [&str; 5] = ["open", "claims", "ga", "general", "general-availability"];
    let is_application = matches!(
        entries.value(&keys::REQUEST_TYPE),
        Some("domain.apply" | "application.create")
    );
    if is_application {
        return None;
    }
    let phase = entries.get(&keys::LAUNCH_PHASE)?;
    let name = phase.value.as_ref()?.to_ascii_lowercase();
    let message =
        "This command is for general availability only; say open or claims, or use domain.apply";
    (!ORDINARY.contains(&name.as_str()))
        .then(|| phase.blame(Fault::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, message)))
}

fn same_name(entries: &Entries, twin: &Entry) -> Option<Fault> {
    let name = sibling(entries, twin, ".i15d", "")?;
    let expected = DomainName::parse(name.value.as_ref()?).ok()?;
    (twin.value.as_ref()? != expected.unicode()).then(|| {
        let message = format!(
            "These are different names; the first reads {}",
            expected.unicode()
        );
        conflict(message, name, twin)
    })
}

fn address_family(entries: &Entries, address: &Entry) -> Option<Fault> {
    let family = sibling(entries, address, ".value", ".type")?;
    let version = if address.value.as_ref()?.contains(':') {
        '6'
    } else {
        '4'
    };
    (!family.value.as_ref()?.ends_with(version)).then(|| {
        let message =
            format!("This is an IPv{version} address; correct its type or leave that out");
        conflict(message, address, family)
    })
}

fn same_data(entries: &Entries, hex: &Entry) -> Option<Fault> {
    let base64 = sibling(entries, hex, ".hex", ".base64")?;
    let message = "The hexadecimal and Base64 forms hold different data; one form is enough";
    (data(hex)? != data(base64)?).then(|| conflict(message, hex, base64))
}

fn digest_length(entries: &Entries, digest: &Entry) -> Option<Fault> {
    let digest_type = sibling(entries, digest, ".digest.hex", ".digesttype")
        .or_else(|| sibling(entries, digest, ".digest.base64", ".digesttype"))?;
    // Type 1 is SHA-1 and type 4 is SHA-384. SHA-256, both GOST hashes and SM3 have 32 bytes. Other
    // types are the registry's to judge.
    let expected_bytes = match digest_type.value.as_deref()? {
        "1" => 20,
        "2" | "3" | "5" | "6" => 32,
        "4" => 48,
        _ => return None,
    };
    let actual_bytes = data(digest)?.len();
    (actual_bytes != expected_bytes).then(|| {
        let message =
            format!("A digest of this type has {expected_bytes} bytes, not {actual_bytes}");
        conflict(message, digest, digest_type)
    })
}

/// Returns the entry whose key is that of `entry`, with `other` in place of `ending`.
fn sibling<'a>(
    entries: &'a Entries,
    entry: &Entry,
    ending: &str,
    other: &str,
) -> Option<&'a Entry> {
    entries.get(&[entry.key.strip_suffix(ending)?, other].concat())
}

fn data(entry: &Entry) -> Option<Vec<u8>> {
    value::bytes(entry.field.kind, entry.value.as_ref()?)
}

fn conflict(message: impl Into<String>, first: &Entry, second: &Entry) -> Fault {
    second.blame(first.blame(Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, message)))
}
