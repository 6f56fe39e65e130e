//! What a record's data must be. A secondary drops the whole zone for one record that is not so.

use hickory_proto::rr::RecordType;

use super::layout::{self, Values};
use super::{decode, parameters, regexp};
use crate::zones::Flaw;

/// Returns the fields of valid data, or none if its type is opaque.
pub fn checked_fields(kind: RecordType, data: &[u8]) -> Result<Option<Values<'_>>, Flaw> {
    let Some(layout) = layout::of(kind) else {
        if kind.is_dnssec() && decode(kind, data).is_none() {
            return Err(format!("its data is not that of {kind}: copy it from the signer").into());
        }
        return Ok(None);
    };
    let Some(values) = layout.split(data) else {
        return Err(format!("its data must be exactly this: {}", layout.field_names()).into());
    };
    match (kind, values.as_slice()) {
        (RecordType::DS | RecordType::CDS, [.., (_, [digest_type]), (_, digest)]) => {
            check_length("digest", *digest_type, digest, &[(1, 20), (2, 32), (4, 48)])?;
        }
        (RecordType::SSHFP, [_, (_, [digest_type]), (_, digest)]) => {
            check_length("fingerprint", *digest_type, digest, &[(1, 20), (2, 32)])?;
        }
        (RecordType::CAA, [_, (_, [_, tag @ ..]), _])
            if tag.is_empty() || !tag.iter().all(u8::is_ascii_alphanumeric) =>
        {
            return Err("its tag must be letters and digits, such as issue".into());
        }
        (RecordType::NAPTR, [.., (_, [_, expression @ ..]), _]) => regexp::check(expression)?,
        (RecordType::SVCB | RecordType::HTTPS, [.., (_, all)]) => parameters::check(all)?,
        _ => {}
    }
    Ok(Some(values))
}

/// Checks a digest's length. `lengths` has the number of bytes for each type of digest that is
/// known.
fn check_length(what: &str, kind: u8, digest: &[u8], lengths: &[(u8, usize)]) -> Result<(), Flaw> {
    match lengths.iter().find(|(known, _)| *known == kind) {
        Some((_, length)) if *length != digest.len() => {
            let right = length * 2;
            let given = digest.len() * 2;
            Err(format!("a {what} of type {kind} has {right} digits, not {given}").into())
        }
        _ => Ok(()),
    }
}
