//! The subrequests of a `composite`. They are built field by field and never pass through text, so
//! a pasted value cannot become a field.

mod parts;
mod progress;
mod template;

pub use self::progress::Next;
use self::template::{Piece, Placeholder};
use super::entries::{Entries, Entry};
use super::envelope::Envelope;
use super::presence::missing;
use super::read::{check, too_many, violation};
use super::{Limits, ReadOptions, Request};
use crate::key::parse_index;
use crate::spelling::native_key;
use crate::syntax::RawField;
use crate::{Fault, Refusal, Reply, ResultCode};

/// A subrequest has the composite's values for these, and no others.
const FIXED_KEYS: [&str; 7] = [
    "payload.version",
    "member.id",
    "effective.member.id",
    "transaction.atp",
    "transaction.otp",
    "transaction.unique",
    "transaction.dryrun",
];
/// For these it has the composite's values unless it gives its own.
const DEFAULTED_KEYS: [&str; 3] = ["transaction.id", "registry.id", "machine.user.id"];

/// Hints for unknown keys are dear, and anyone can ask for them without a password.
const ENOUGH_FAULTS: usize = 100;

impl Request {
    /// Whether it consists of subrequests.
    pub fn is_composite(&self) -> bool {
        self.command.name == "composite"
    }

    /// A composite's subrequests, without the values that have placeholders.
    pub fn drafts(&self) -> impl Iterator<Item = Self> {
        self.indexes("sub")
            .into_iter()
            .filter_map(|number| self.draft(number, usize::MAX).ok())
    }

    /// Whether pasting may bring in an object that [`Self::drafts`] do not name. A contact that the
    /// composite makes itself does not count: its id is either named, or new to everyone.
    pub fn may_paste_objects(&self) -> bool {
        self.entries.starting_with("sub.").any(|entry| {
            match template::parse(entry.value.as_deref().unwrap_or_default()).as_deref() {
                Ok(
                    [
                        Piece::Pasted(Placeholder {
                            number,
                            key: "contact.id",
                        }),
                    ],
                ) => {
                    self.text(&format!("sub.{number}.request.type")) != Some("contact.create")
                        || !entry.key.contains(".contact.")
                }
                pieces => pieces.is_ok_and(template::has_placeholder),
            }
        })
    }

    /// Checks all that can be checked before anything has run.
    pub(super) fn check_subrequests(&self, limits: &Limits) -> Result<(), Refusal> {
        if !self.is_composite() {
            return Ok(());
        }
        let numbers = self.indexes("sub");
        if let Some(excess) = numbers.get(limits.subrequests) {
            let fault = too_many(limits.subrequests, "subrequests");
            return Err(violation(vec![
                fault.key(format!("sub.{excess}.request.type")),
            ]));
        }
        let strays = self
            .entries
            .starting_with("sub.")
            .filter(|entry| inner_key(entry).is_none());
        let advice = "Write sub.N.KEY, where N counts from 1 and has no leading zero";
        let mut faults: Vec<_> = strays
            .map(|entry| Fault::new(ResultCode::FIELD_INVALID, advice).key(entry.spelled()))
            .collect();
        if numbers.is_empty() {
            faults.push(missing("sub.1.request.type", "Add at least one subrequest"));
        }
        if self.flag("transaction.dryrun") == Some(true) {
            let advice = "Subrequests depend on each other's effects; try them one by one";
            faults.push(conflict(advice).key("transaction.dryrun"));
        }
        for number in numbers {
            if faults.len() >= ENOUGH_FAULTS {
                break;
            }
            let Err(refusal) = self.draft(number, limits.check_names) else {
                continue;
            };
            faults.extend(refusal.faults.into_iter().map(|mut fault| {
                fault
                    .keys
                    .iter_mut()
                    .for_each(|key| *key = format!("sub.{number}.{key}"));
                fault
            }));
        }
        if faults.is_empty() {
            Ok(())
        } else {
            Err(violation(faults))
        }
    }

    fn draft(&self, number: u32, check_names: usize) -> Result<Self, Refusal> {
        let is_earlier = |source| {
            source < number
                && self
                    .entries
                    .starting_with(&format!("sub.{source}."))
                    .next()
                    .is_some()
        };
        self.subrequest(number, check_names, |pieces| {
            let text = template::fill(pieces, |placeholder| {
                let advice = "A placeholder must name a subrequest that runs before its own";
                is_earlier(placeholder.number)
                    .then_some("")
                    .ok_or_else(|| conflict(advice))
            })?;
            Ok(if template::has_placeholder(pieces) {
                String::new()
            } else {
                text
            })
        })
    }

    /// `fill` gives a field's value, or none to leave it open. Faults have the keys without `sub.N.`.
    fn subrequest(
        &self,
        number: u32,
        check_names: usize,
        mut fill: impl FnMut(&[Piece<'_>]) -> Result<String, Fault>,
    ) -> Result<Self, Refusal> {
        let (mut fields, mut faults) = (Vec::new(), Vec::new());
        for (key, text) in self.fields_of(number) {
            let filled = self
                .check_fixed(key, text)
                .and_then(|()| fill(&template::parse(text)?));
            let value = filled
                .map_err(|fault| faults.push(fault.key(key)))
                .unwrap_or_default();
            if !FIXED_KEYS.contains(&&*native_key(key)) {
                fields.push(RawField::exact(key, value));
            }
        }
        for key in FIXED_KEYS.into_iter().chain(DEFAULTED_KEYS) {
            if !fields
                .iter()
                .any(|field| field.key.eq_ignore_ascii_case(key))
            {
                fields.extend(self.text(key).map(|value| RawField::exact(key, value)));
            }
        }
        let limits = Limits {
            check_names,
            ..Limits::default()
        };
        let options = ReadOptions {
            limits,
            ..ReadOptions::default()
        };
        let checked = Envelope::new(&fields).command().and_then(|command| {
            if command.name == self.command.name {
                let advice = "Composites do not nest; list these subrequests in the outer one";
                return Err(conflict(advice).key("request.type").into());
            }
            Ok((command, check(command, fields.iter(), &options)?))
        });
        match checked {
            Ok((command, entries)) if faults.is_empty() => Ok(Self {
                command,
                entries,
                reply: self.reply_to(&fields),
            }),
            checked => {
                faults.extend(checked.err().into_iter().flat_map(|refusal| refusal.faults));
                Err(violation(faults))
            }
        }
    }

    fn reply_to(&self, fields: &[RawField<'_>]) -> Reply {
        Reply {
            is_printed: self.reply.is_printed,
            is_old: false,
            ..Envelope::new(fields).reply(None)
        }
    }

    fn fields_of(&self, number: u32) -> Vec<(&str, &str)> {
        let start = format!("sub.{number}.");
        let entries = self.entries.starting_with(&start);
        // A field that is left open stays so in the subrequest.
        entries
            .filter_map(|entry| {
                Some((
                    inner_key(entry)?,
                    entry.value.as_deref().unwrap_or_default(),
                ))
            })
            .collect()
    }

    fn check_fixed(&self, key: &str, value: &str) -> Result<(), Fault> {
        let key = native_key(key);
        let is_same = self
            .text(&key)
            .is_some_and(|own| own.eq_ignore_ascii_case(value));
        if is_same || !FIXED_KEYS.contains(&&*key) {
            return Ok(());
        }
        Err(conflict(format!(
            "Leave this out: only the composite itself can have {key}"
        )))
    }
}

/// The sender's KEY in `sub.N.KEY`.
fn inner_key(entry: &Entry) -> Option<&str> {
    let (_, numbered) = entry.spelled().trim_start_matches('.').split_once('.')?;
    let (number, key) = numbered.split_once('.')?;
    parse_index(number).and(Some(key))
}

fn conflict(message: impl Into<String>) -> Fault {
    Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, message)
}
