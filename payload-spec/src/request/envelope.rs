//! What can be learnt from a request before it is known to be valid: who asks for what.

use std::borrow::Cow;
use std::fmt;

use crate::payload::debug_without_secrets;
use crate::reply::ACKNOWLEDGE;
use crate::spelling::{PRINTED_MEMBER_KEY, native_key};
use crate::syntax::RawField;
use crate::value::excerpt;
use crate::{Command, Fault, Refusal, Reply, ResultCode, VERSION, keys, old};

use super::presence::missing;
use super::read::violation;
use super::unknown::{nearest, outdated};

/// Who claims to send a request, and the proof.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Credentials {
    /// `member.id`, or else the member that the transport named.
    pub member: Option<String>,
    /// `transaction.atp`.
    pub atp: Option<String>,
    /// `transaction.otp`.
    pub otp: Option<String>,
}

impl Credentials {
    /// Combines two sets of credentials. Returns `None` if they contradict each other.
    pub fn merged(self, other: Self) -> Option<Self> {
        let members_differ = differ(&self.member, &other.member, str::eq_ignore_ascii_case);
        if members_differ
            || differ(&self.atp, &other.atp, str::eq)
            || differ(&self.otp, &other.otp, str::eq)
        {
            return None;
        }
        Some(Self {
            member: self.member.or(other.member),
            atp: self.atp.or(other.atp),
            otp: self.otp.or(other.otp),
        })
    }
}

/// Returns true if both values are given and are not the same.
fn differ(own: &Option<String>, other: &Option<String>, is_same: fn(&str, &str) -> bool) -> bool {
    matches!((own, other), (Some(own), Some(other)) if !is_same(own, other))
}

impl fmt::Debug for Credentials {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = [
            ("member.id", &self.member),
            ("transaction.atp", &self.atp),
            ("transaction.otp", &self.otp),
        ];
        let given = fields
            .into_iter()
            .filter_map(|(key, value)| Some((key, value.as_deref()?)));
        debug_without_secrets(given, formatter)
    }
}

/// A request's fields, looked up without a command.
pub(super) struct Envelope<'a> {
    fields: &'a [RawField<'a>],
    pub member: Option<&'a RawField<'a>>,
    command: Option<&'static Command>,
}

impl<'a> Envelope<'a> {
    pub fn new(fields: &'a [RawField<'a>]) -> Self {
        let member = fields.iter().find(|field| is_member_key(field.key));
        let command =
            RawField::find(fields, "request.type").and_then(|field| Command::named(&field.value));
        Self {
            fields,
            member,
            command,
        }
    }

    pub fn credentials(&self, implied_member: Option<&str>) -> Credentials {
        let member = self
            .member
            .map(|field| field.value.as_ref())
            .or(implied_member);
        Credentials {
            member: member.map(str::to_owned),
            atp: self.value(&keys::TRANSACTION_ATP).map(str::to_owned),
            otp: self.value(&keys::TRANSACTION_OTP).map(str::to_owned),
        }
    }

    pub fn reply(&self, member: Option<&str>) -> Reply {
        // An unknown type is echoed, unless the refusal would then pass for an acknowledge.
        let unknown_type = || {
            let sent = excerpt(self.value(&keys::REQUEST_TYPE)?);
            (!sent.trim().is_empty() && !sent.trim().eq_ignore_ascii_case(ACKNOWLEDGE))
                .then_some(Cow::Owned(sent))
        };
        Reply {
            request_type: self
                .command
                .map(|command| command.name.into())
                .or_else(unknown_type),
            transaction_id: self.value(&keys::TRANSACTION_ID).map(str::to_owned),
            member: member.map(excerpt),
            is_printed: self
                .member
                .is_some_and(|sent| sent.key.eq_ignore_ascii_case(PRINTED_MEMBER_KEY)),
            is_old: old::is_old(self.fields),
        }
    }

    pub fn check_version(&self) -> Result<(), Refusal> {
        match old::version(self.fields) {
            Some(version) if version.value != VERSION && !old::is_old(self.fields) => {
                let message = format!("Expected version {VERSION}, or 1.0 or 1.1 for the old keys");
                Err(blame(
                    ResultCode::UNIMPLEMENTED_PROTOCOL_VERSION,
                    message,
                    version,
                ))
            }
            _ => Ok(()),
        }
    }

    pub fn command(&self) -> Result<&'static Command, Refusal> {
        let Some(sent) = RawField::find(self.fields, "request.type") else {
            let old_key = RawField::find(self.fields, "request-type")
                .and_then(|field| outdated(None, field.key));
            let absent = || missing("request.type", "Add this field: the command to run");
            return Err(violation(vec![old_key.unwrap_or_else(absent)]));
        };
        self.command.ok_or_else(|| {
            let known = nearest(&sent.value, crate::catalogue().map(|command| command.name));
            let message = format!("There is no such request type; the nearest is {known}");
            blame(ResultCode::UNKNOWN_COMMAND, message, sent)
        })
    }

    fn value(&self, key: &str) -> Option<&'a str> {
        RawField::find(self.fields, key).map(|field| field.value.as_ref())
    }
}

fn is_member_key(key: &str) -> bool {
    // All spellings end alike, so no other key needs to be looked up in the table of spellings.
    let ending = key.get(key.len().saturating_sub("mber.id".len())..);
    key == "member.id"
        || (ending.is_some_and(|ending| ending.eq_ignore_ascii_case("mber.id"))
            && native_key(key) == "member.id")
}

fn blame(code: ResultCode, message: String, field: &RawField<'_>) -> Refusal {
    Fault::new(code, message)
        .key(field.key)
        .value(excerpt(&field.value))
        .into()
}
