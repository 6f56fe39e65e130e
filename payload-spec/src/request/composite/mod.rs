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
use crate::pattern::parse_index;
use crate::spelling::native_key;
use crate::syntax::RawField;
use crate::{Fault, Refusal, Reply, ResultCode, catalogue, keys};

/// A subrequest has the composite's values for these keys, and cannot give others.
const FIXED_KEYS: [&str; 7] = [
    keys::PAYLOAD_VERSION.as_str(),
    keys::MEMBER_ID.as_str(),
    keys::EFFECTIVE_MEMBER_ID.as_str(),
    keys::TRANSACTION_ATP.as_str(),
    keys::TRANSACTION_OTP.as_str(),
    keys::TRANSACTION_UNIQUE.as_str(),
    keys::TRANSACTION_DRYRUN.as_str(),
];
/// For these keys a subrequest has the composite's values unless it gives its own.
const DEFAULTED_KEYS: [&str; 3] = [
    keys::TRANSACTION_ID.as_str(),
    keys::REGISTRY_ID.as_str(),
    keys::MACHINE_USER_ID.as_str(),
];

/// Hints for unknown keys are costly, and anyone can ask for them without a password.
const ENOUGH_FAULTS: usize = 100;

impl Request {
    /// Returns true if the request consists of subrequests.
    pub fn is_composite(&self) -> bool {
        self.command == &catalogue::COMPOSITE
    }

    /// Returns a composite's subrequests, without the values that have placeholders.
    pub fn drafts(&self) -> impl Iterator<Item = Self> {
        self.indexes("sub")
            .into_iter()
            .filter_map(|number| self.draft(number, usize::MAX).ok())
    }

    /// Returns true if pasting may bring in an object that [`Self::drafts`] do not name. A contact
    /// that the composite makes itself does not count: its id is either named, or new to everyone.
    pub fn may_paste_objects(&self) -> bool {
        self.entries
            .starting_with("sub.")
            .any(|entry| self.may_paste_object(entry))
    }

    fn may_paste_object(&self, entry: &Entry) -> bool {
        let Ok(pieces) = template::parse(entry.value.as_deref().unwrap_or_default()) else {
            return false;
        };
        if let [Piece::Pasted(Placeholder { number, key })] = pieces.as_slice() {
            let source_type = self.text(&format!("sub.{number}.request.type"));
            let is_own_contact = *key == keys::CONTACT_ID.as_str()
                && source_type == Some(catalogue::CONTACT_CREATE.name)
                && entry.key.contains(".contact.");
            return !is_own_contact;
        }
        template::has_placeholder(&pieces)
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
        if self.get(keys::TRANSACTION_DRYRUN) == Some(true) {
            let advice = "Subrequests depend on each other's effects; try them one by one";
            faults.push(conflict(advice).key(keys::TRANSACTION_DRYRUN));
        }
        for number in numbers {
            if faults.len() >= ENOUGH_FAULTS {
                break;
            }
            let Err(refusal) = self.draft(number, limits.check_names) else {
                continue;
            };
            for mut fault in refusal.faults {
                for key in &mut fault.keys {
                    *key = format!("sub.{number}.{key}");
                }
                faults.push(fault);
            }
        }
        if faults.is_empty() {
            Ok(())
        } else {
            Err(violation(faults))
        }
    }

    /// Builds a subrequest in which each value that has a placeholder is left open.
    fn draft(&self, number: u32, check_names: usize) -> Result<Self, Refusal> {
        self.subrequest(number, check_names, |pieces| {
            let text = template::fill(pieces, |placeholder| {
                if placeholder.number < number && self.has_subrequest(placeholder.number) {
                    return Ok("");
                }
                let advice = "A placeholder must name a subrequest that runs before its own";
                Err(conflict(advice))
            })?;
            if template::has_placeholder(pieces) {
                Ok(String::new())
            } else {
                Ok(text)
            }
        })
    }

    fn has_subrequest(&self, number: u32) -> bool {
        let start = format!("sub.{number}.");
        self.entries.starting_with(&start).next().is_some()
    }

    /// Builds and checks a subrequest. `fill` gives a field's value, or an empty one to leave the
    /// field open. The keys in faults lack their `sub.N.`.
    fn subrequest(
        &self,
        number: u32,
        check_names: usize,
        mut fill: impl FnMut(&[Piece<'_>]) -> Result<String, Fault>,
    ) -> Result<Self, Refusal> {
        let mut fields = Vec::new();
        let mut faults = Vec::new();
        for (key, text) in self.fields_of(number) {
            let filled = self
                .check_fixed(key, text)
                .and_then(|()| fill(&template::parse(text)?));
            let value = match filled {
                Ok(value) => value,
                Err(fault) => {
                    faults.push(fault.key(key));
                    String::new()
                }
            };
            if !FIXED_KEYS.contains(&&*native_key(key)) {
                fields.push(RawField::exact(key, value));
            }
        }
        for key in FIXED_KEYS.into_iter().chain(DEFAULTED_KEYS) {
            if RawField::find(&fields, key).is_none()
                && let Some(value) = self.text(key)
            {
                fields.push(RawField::exact(key, value));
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
            if command == self.command {
                let advice = "Composites do not nest; list these subrequests in the outer one";
                return Err(conflict(advice).key(keys::REQUEST_TYPE).into());
            }
            Ok((command, check(command, fields.iter(), &options)?))
        });
        match checked {
            Ok((command, entries)) if faults.is_empty() => Ok(Self {
                command,
                entries,
                reply: self.reply_to(&fields),
            }),
            Ok(_) => Err(violation(faults)),
            Err(refusal) => {
                faults.extend(refusal.faults);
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
                let value = entry.value.as_deref().unwrap_or_default();
                Some((inner_key(entry)?, value))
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

/// Returns the sender's KEY in `sub.N.KEY`.
fn inner_key(entry: &Entry) -> Option<&str> {
    let (_, numbered) = entry.spelled().trim_start_matches('.').split_once('.')?;
    let (number, key) = numbered.split_once('.')?;
    parse_index(number)?;
    Some(key)
}

fn conflict(message: impl Into<String>) -> Fault {
    Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, message)
}
