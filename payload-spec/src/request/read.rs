//! From text to a valid request, or to all of its faults at once.

use super::entries::{Entries, Entry};
use super::envelope::Envelope;
use super::unknown::UnknownKeys;
use super::{Credentials, Request, agreement, presence};
use crate::syntax::{RawField, Scanner, has_curly_quotes};
use crate::{Command, Fault, Refusal, Reply, ResultCode, keys, old, value};

/// How large a request may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The size of its text.
    pub payload_bytes: usize,
    /// The number of its fields.
    pub fields: usize,
    /// The number of names in one `domain.check`.
    pub check_names: usize,
    /// The number of subrequests in one `composite`.
    pub subrequests: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            payload_bytes: 1 << 20,
            fields: 10_000,
            check_names: 500,
            subrequests: 100,
        }
    }
}

/// What the configuration and the transport add to a request's text.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// How large the request may be.
    pub limits: Limits,
    /// Whether blanks after a value are dropped instead of refused. The sender of a mail cannot
    /// help them.
    pub trim_trailing_blanks: bool,
    /// The member to assume if the text names none, such as the user of HTTP Basic.
    pub implied_member: Option<String>,
}

/// A request that cannot run, with as much as could be read of it.
#[derive(Clone, Debug)]
pub struct Rejected {
    /// What is wrong.
    pub refusal: Refusal,
    /// How to say so.
    pub reply: Reply,
    /// Who seems to have sent it.
    pub credentials: Credentials,
}

impl Request {
    /// Reads and checks a request. Whether its credentials suffice is for the caller to say.
    pub fn read(text: &str, options: &ReadOptions) -> Result<(Self, Credentials), Box<Rejected>> {
        let (fields, unreadable) = scan(text, &options.limits);
        Self::from_scanned(&fields, unreadable, options)
    }

    pub(super) fn from_scanned(
        fields: &[RawField<'_>],
        unreadable: Option<Refusal>,
        options: &ReadOptions,
    ) -> Result<(Self, Credentials), Box<Rejected>> {
        if !old::is_old(fields) {
            return Self::from_fields(fields, unreadable, options);
        }
        let translation = old::Translation::new(fields);
        match Self::from_fields(&translation.fields(), unreadable, options) {
            Ok((request, credentials)) => {
                let entries = request.entries.spelled_as(&translation.sent_keys);
                Ok((Self { entries, ..request }, credentials))
            }
            Err(rejected) => {
                let refusal = translation.respell(rejected.refusal);
                Err(Box::new(Rejected {
                    refusal,
                    ..*rejected
                }))
            }
        }
    }

    fn from_fields(
        fields: &[RawField<'_>],
        unreadable: Option<Refusal>,
        options: &ReadOptions,
    ) -> Result<(Self, Credentials), Box<Rejected>> {
        let envelope = Envelope::new(fields);
        let credentials = envelope.credentials(options.implied_member.as_deref());
        let checked = match unreadable {
            Some(refusal) => Err(refusal),
            None => Self::checked(fields, &envelope, &credentials, options),
        };
        match checked {
            Ok(request) => Ok((request, credentials)),
            Err(refusal) => Err(Box::new(Rejected {
                refusal,
                reply: envelope.reply(credentials.member.as_deref()),
                credentials,
            })),
        }
    }

    fn checked(
        fields: &[RawField<'_>],
        envelope: &Envelope<'_>,
        credentials: &Credentials,
        options: &ReadOptions,
    ) -> Result<Self, Refusal> {
        envelope.check_version()?;
        let command = envelope.command()?;
        let implied = implied_member(envelope, options);
        let request = Self {
            command,
            entries: check(command, fields.iter().chain(&implied), options)?,
            reply: envelope.reply(credentials.member.as_deref()),
        };
        request.check_subrequests(&options.limits)?;
        Ok(request)
    }
}

/// Returns the refusal for faults in fields.
pub(super) fn violation(faults: Vec<Fault>) -> Refusal {
    Refusal {
        code: ResultCode::PAYLOAD_SPECIFICATION_VIOLATION,
        faults,
    }
}

/// Returns the fields that have a value, and the refusal if the text is not all fields or is too
/// large.
pub(super) fn scan<'a>(text: &'a str, limits: &Limits) -> (Vec<RawField<'a>>, Option<Refusal>) {
    let mut scanner = Scanner::new(text);
    let mut fields = Vec::with_capacity(16);
    let mut faults = Vec::new();
    for scanned in scanner.by_ref().take(limits.fields) {
        match scanned {
            Ok(field) if field.value.is_empty() => {}
            Ok(field) => fields.push(field),
            Err(fault) => faults.push(fault),
        }
    }
    let refusal = if text.len() > limits.payload_bytes {
        Some(violation(vec![too_many(limits.payload_bytes, "bytes")]))
    } else if !faults.is_empty() {
        Some(Refusal {
            code: ResultCode::COMMAND_SYNTAX_ERROR,
            faults,
        })
    } else if scanner.next().is_some() {
        Some(violation(vec![too_many(limits.fields, "fields")]))
    } else {
        None
    };
    (fields, refusal)
}

fn implied_member<'a>(envelope: &Envelope<'_>, options: &'a ReadOptions) -> Option<RawField<'a>> {
    if envelope.member.is_some() {
        return None;
    }
    let member = options.implied_member.as_deref()?;
    (!member.is_empty()).then(|| RawField::exact(keys::MEMBER_ID.as_str(), member))
}

/// Checks the fields against their command and each other, and reports all faults at once.
pub(super) fn check<'a>(
    command: &'static Command,
    fields: impl Iterator<Item = &'a RawField<'a>>,
    options: &ReadOptions,
) -> Result<Entries, Refusal> {
    let mut faults = Vec::new();
    let mut entries = Vec::with_capacity(fields.size_hint().0);
    let mut unknown_keys = UnknownKeys::new(command);
    for sent in fields {
        match Entry::resolve(command, sent.key) {
            Some(entry) => entries.push(fill(entry, sent, options, &mut faults)),
            None => faults.push(unknown_keys.fault(sent.key)),
        }
    }
    let entries = Entries::new(entries, |first, later| {
        faults.extend(agreement::repeat(first, later))
    });
    presence::check(command, &entries, &mut faults);
    agreement::check(&entries, &mut faults);
    faults.extend(check_name_count(&entries, options.limits.check_names));
    if faults.is_empty() {
        Ok(entries.without_credentials())
    } else {
        Err(violation(faults))
    }
}

/// Gives an entry its canonical value, or notes what is wrong with the one that was sent.
fn fill(
    mut entry: Entry,
    sent: &RawField<'_>,
    options: &ReadOptions,
    faults: &mut Vec<Fault>,
) -> Entry {
    if sent.value.is_empty() {
        return entry;
    }
    if sent.has_trailing_blanks && !options.trim_trailing_blanks {
        let message = "Remove the blanks at the end of the line, or put them inside double quotes";
        faults.push(entry.blame_value(
            Fault::new(ResultCode::ILLEGAL_WHITESPACE, message),
            &sent.value,
        ));
    }
    let checked = if !sent.is_quoted && has_curly_quotes(&sent.value) {
        let message = "The value is in typographic quotes; use plain double quotes (\") or none";
        Err(Fault::new(
            ResultCode::PARAMETER_VALUE_SYNTAX_ERROR,
            message,
        ))
    } else {
        value::canonical(entry.field, &sent.value)
    };
    match checked {
        Ok(value) => entry.value = Some(value),
        Err(fault) => faults.push(entry.blame_value(fault, &sent.value)),
    }
    entry
}

fn check_name_count(entries: &Entries, limit: usize) -> Option<Fault> {
    let excess = entries
        .iter()
        .filter(|entry| entry.field.key == keys::DOMAIN_N_NAME.pattern())
        .nth(limit)?;
    Some(too_many(limit, "names to check").key(excess.spelled()))
}

pub(super) fn too_many(limit: usize, things: &str) -> Fault {
    let message = format!("A request may have at most {limit} {things}; send several smaller ones");
    Fault::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, message)
}
