//! A request as the queue holds it.

use super::Request;
use super::entries::{Entries, Entry};
use super::envelope::Envelope;
use super::unknown::UnknownKeys;
use crate::syntax::{RawField, Scanner, write_field};
use crate::{Command, Refusal};

impl Request {
    /// A payload with the sender's keys, canonical values and no credentials.
    pub fn to_stored(&self) -> String {
        let mut text = String::with_capacity(256);
        for entry in self.entries.iter() {
            write_field(&mut text, entry.spelled(), entry.value.as_deref().unwrap_or_default());
        }
        text
    }

    /// Reads what [`Self::to_stored`] wrote. No limit or rule is applied again: a request that was
    /// acknowledged must run, even if the configuration or a new release would now refuse it.
    pub fn from_stored(text: &str) -> Result<Self, Refusal> {
        let fields: Vec<RawField<'_>> = Scanner::new(text).collect::<Result<_, _>>()?;
        let envelope = Envelope::new(&fields);
        let request_type = fields.iter().find(|field| field.key == "request.type");
        let internal = request_type.and_then(|field| Command::named_internal(&field.value));
        let command = internal.map_or_else(|| envelope.command(), Ok)?;
        let restore = |stored: &RawField<'_>| {
            let mut entry = Entry::resolve(command, stored.key)
                .ok_or_else(|| UnknownKeys::new(command).fault(stored.key))?;
            entry.value = Some(stored.value.to_string());
            Ok(entry)
        };
        let entries = fields.iter().map(restore).collect::<Result<_, Refusal>>()?;
        let reply = envelope.reply(envelope.member.map(|member| member.value.as_ref()));
        Ok(Self { command, entries: Entries::new(entries, |_, _| {}), reply })
    }

    /// What the request asks for. Order, spelling, quoting and credentials do not count.
    pub fn content(&self) -> String {
        let mut text = String::with_capacity(256);
        for entry in self.entries.iter() {
            write_field(&mut text, &entry.key, &entry.comparable().unwrap_or_default());
        }
        text
    }
}
