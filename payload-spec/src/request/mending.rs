//! The faults that convenience mode mends: a contact's missing authinfo, and a telephone number
//! that is not in EPP's form.
//!
//! A request is read before anyone knows whose it is. So it is mended for every sender, and keeps
//! the refusal that a member without convenience mode is due.

use super::read::scan;
use super::{Credentials, ReadOptions, Rejected, Request};
use crate::catalogue::kind_of;
use crate::pattern::{lower_case, parse_index};
use crate::spelling::native_key;
use crate::syntax::RawField;
use crate::{Command, Fault, Kind, Refusal, ResultCode, keys, phone};

const AUTHINFO: &str = keys::CONTACT_AUTHINFO.as_str();

impl Request {
    /// Reads like [`Self::read`], but also takes a request whose only faults are those that
    /// convenience mode mends. The caller must then heed [`Self::unmended_refusal`].
    pub fn read_mending(
        text: &str,
        options: &ReadOptions,
    ) -> Result<(Self, Credentials), Box<Rejected>> {
        let mut rejected = match Self::read(text, options) {
            Err(rejected) if rejected.refusal.faults.iter().all(Fault::is_mendable) => rejected,
            outcome => return outcome,
        };
        let (mut fields, unreadable) = scan(text, &options.limits);
        for field in &mut fields {
            repair_phone(field);
        }
        // Each authinfo is left open, because a value made up here would make a repeat differ from
        // the first request.
        let authinfo_keys: Vec<_> = fields.iter().filter_map(authinfo_key).collect();
        let open = authinfo_keys.iter().map(|key| RawField::exact(key, ""));
        let fields: Vec<_> = fields.into_iter().chain(open).collect();
        match Self::from_scanned(&fields, unreadable, options) {
            Ok((mut request, credentials)) => {
                request.entries.unmended_refusal = Some(rejected.refusal);
                Ok((request, credentials))
            }
            Err(mended) => {
                // The first reading stops at a hundred faults, and may not have come to these.
                let others = mended
                    .refusal
                    .faults
                    .into_iter()
                    .filter(|fault| !fault.is_mendable());
                rejected.refusal.faults.extend(others);
                Err(rejected)
            }
        }
    }

    /// Returns the refusal for a member without convenience mode, if the request was mended. The
    /// refusal is not stored.
    pub fn unmended_refusal(&self) -> Option<&Refusal> {
        self.entries.unmended_refusal.as_ref()
    }
}

impl Refusal {
    /// Drops the faults that convenience mode mends, unless the refusal has no others.
    #[must_use]
    pub fn without_mendable_faults(mut self) -> Self {
        if !self.faults.iter().all(Fault::is_mendable) {
            self.faults.retain(|fault| !fault.is_mendable());
        }
        self
    }
}

impl Fault {
    /// Returns true if convenience mode mends this fault of a request that was rejected when it was
    /// read.
    pub fn is_mendable(&self) -> bool {
        let [key] = self.keys.as_slice() else {
            return false;
        };
        let (_, key) = split_subrequest_prefix(key);
        match self.code {
            ResultCode::REQUIRED_PARAMETER_MISSING => key == AUTHINFO,
            ResultCode::PARAMETER_VALUE_SYNTAX_ERROR => {
                kind_of(&key) == Some(Kind::Phone)
                    && self
                        .values
                        .iter()
                        .any(|value| phone::repair(value).is_some())
            }
            _ => false,
        }
    }
}

fn repair_phone(field: &mut RawField<'_>) {
    let (_, key) = split_subrequest_prefix(field.key);
    if kind_of(&key) == Some(Kind::Phone)
        && !phone::is_valid(&field.value)
        && let Some(repaired) = phone::repair(&field.value)
    {
        field.value = repaired.into();
    }
}

/// Returns the key of the contact's authinfo, if `field` names a command that requires it.
fn authinfo_key(field: &RawField<'_>) -> Option<String> {
    let (prefix, key) = split_subrequest_prefix(field.key);
    if key != "request.type" {
        return None;
    }
    let authinfo = Command::named(&field.value)?.field(AUTHINFO)?;
    authinfo.required.then(|| prefix + AUTHINFO)
}

/// Returns the `sub.N.` that a key may start with, and the native form of the rest.
fn split_subrequest_prefix(key: &str) -> (String, String) {
    let key = lower_case(key);
    match key
        .strip_prefix("sub.")
        .and_then(|rest| rest.split_once('.'))
    {
        Some((number, inner)) if parse_index(number).is_some() => {
            (format!("sub.{number}."), native_key(inner).into_owned())
        }
        _ => (String::new(), native_key(&key).into_owned()),
    }
}
