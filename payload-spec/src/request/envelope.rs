//! What can be learnt from a request before it is known to be valid: who asks for what.

use std::borrow::Cow;
use std::fmt;

use crate::payload::debug_without_secrets;
use crate::reply::ACKNOWLEDGE;
use crate::spelling::{PRINTED_MEMBER_KEY, native_key};
use crate::syntax::RawField;
use crate::value::excerpt;
use crate::{Command, Fault, Refusal, Reply, ResultCode, VERSION};

use super::presence::missing;
use super::read::violation;
use super::unknown::nearest;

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

impl fmt::Debug for Credentials {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = [
            ("member.id", &self.member),
            ("transaction.atp", &self.atp),
            ("transaction.otp", &self.otp),
        ];
        let given = fields.into_iter().filter_map(|(key, value)| Some((key, value.as_deref()?)));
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
        let command = find(fields, "request.type").and_then(|field| Command::named(&field.value));
        Self { fields, member, command }
    }

    pub fn credentials(&self, implied_member: Option<&str>) -> Credentials {
        let member = self.member.map(|field| field.value.as_ref()).or(implied_member);
        Credentials {
            member: member.map(str::to_owned),
            atp: self.value("transaction.atp").map(str::to_owned),
            otp: self.value("transaction.otp").map(str::to_owned),
        }
    }

    pub fn reply(&self, member: Option<&str>) -> Reply {
        // An unknown type is echoed, unless the refusal would then pass for an acknowledge.
        let unknown_type = || {
            let sent = excerpt(self.value("request.type")?);
            (!sent.trim().is_empty() && !sent.trim().eq_ignore_ascii_case(ACKNOWLEDGE))
                .then_some(Cow::Owned(sent))
        };
        Reply {
            request_type: self.command.map(|command| command.name.into()).or_else(unknown_type),
            transaction_id: self.value("transaction.id").map(str::to_owned),
            member: member.map(excerpt),
            is_printed: self
                .member
                .is_some_and(|sent| sent.key.eq_ignore_ascii_case(PRINTED_MEMBER_KEY)),
        }
    }

    pub fn check_version(&self) -> Result<(), Refusal> {
        match find(self.fields, "payload.version") {
            Some(version) if version.value != VERSION => {
                let message = format!("Expected version {VERSION}");
                Err(blame(ResultCode::UNIMPLEMENTED_PROTOCOL_VERSION, message, version))
            }
            _ => Ok(()),
        }
    }

    pub fn command(&self) -> Result<&'static Command, Refusal> {
        let Some(sent) = find(self.fields, "request.type") else {
            return Err(violation(vec![missing(
                "request.type",
                "Add this field: the command to run",
            )]));
        };
        self.command.ok_or_else(|| {
            let known = nearest(&sent.value, crate::catalogue().map(|command| command.name));
            let message = format!("There is no such request type; the nearest is {known}");
            blame(ResultCode::UNKNOWN_COMMAND, message, sent)
        })
    }

    fn value(&self, key: &str) -> Option<&'a str> {
        find(self.fields, key).map(|field| field.value.as_ref())
    }
}

fn find<'a>(fields: &'a [RawField<'a>], key: &str) -> Option<&'a RawField<'a>> {
    fields.iter().find(|field| field.key.eq_ignore_ascii_case(key))
}

fn is_member_key(key: &str) -> bool {
    // All spellings end alike, which spares every other key the table.
    let ending = key.get(key.len().saturating_sub("mber.id".len())..);
    key == "member.id"
        || (ending.is_some_and(|ending| ending.eq_ignore_ascii_case("mber.id"))
            && native_key(key) == "member.id")
}

fn blame(code: ResultCode, message: String, field: &RawField<'_>) -> Refusal {
    Fault::new(code, message).key(field.key).value(excerpt(&field.value)).into()
}
