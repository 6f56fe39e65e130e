//! A request as the queue holds it.

use super::Request;
use super::entries::{Entries, Entry};
use super::envelope::Envelope;
use super::unknown::UnknownKeys;
use crate::syntax::{RawField, Scanner, write_field};
use crate::{Command, Refusal, old};

/// The stored field `sent-as.KEY` holds the key that an old client sent for the native `KEY`.
const SENT_AS: &str = "sent-as.";

impl Request {
    /// Returns a payload with the sender's keys, canonical values and no credentials.
    pub fn to_stored(&self) -> String {
        let mut text = String::with_capacity(256);
        for entry in self.entries.iter() {
            let mut key = entry.spelled();
            if self.is_old() && key != entry.key && old::tables::native_key(None, key).is_some() {
                write_field(&mut text, &[SENT_AS, &entry.key].concat(), key);
                key = &entry.key;
            }
            write_field(&mut text, key, entry.value.as_deref().unwrap_or_default());
        }
        text
    }

    /// Reads what [`Self::to_stored`] wrote. No limit or rule is applied again: a request that was
    /// acknowledged must run, even if the configuration or a new release would now refuse it.
    pub fn from_stored(text: &str) -> Result<Self, Refusal> {
        let mut fields: Vec<RawField<'_>> = Scanner::new(text).collect::<Result<_, _>>()?;
        let sent_keys = fields
            .extract_if(.., |field| field.key.starts_with(SENT_AS))
            .map(|field| (field.key.replacen(SENT_AS, "", 1), field.value.into_owned()))
            .collect();
        let envelope = Envelope::new(&fields);
        let request_type = fields.iter().find(|field| field.key == "request.type");
        let internal = request_type.and_then(|field| Command::named_internal(&field.value));
        let command = match internal {
            Some(command) => command,
            None => envelope.command()?,
        };
        let restore = |stored: &RawField<'_>| {
            let mut entry = Entry::resolve(command, stored.key)
                .ok_or_else(|| UnknownKeys::new(command).fault(stored.key))?;
            entry.value = Some(stored.value.to_string()).filter(|value| !value.is_empty());
            Ok(entry)
        };
        let entries = fields.iter().map(restore).collect::<Result<_, Refusal>>()?;
        let reply = envelope.reply(envelope.member.map(|member| member.value.as_ref()));
        Ok(Self {
            command,
            entries: Entries::new(entries, |_, _| {}).spelled_as(&sent_keys),
            reply,
        })
    }

    /// Returns what the request asks for. Order, spelling, quoting and credentials do not count.
    pub fn content(&self) -> String {
        let mut text = String::with_capacity(256);
        for entry in self.entries.iter() {
            write_field(
                &mut text,
                &entry.key,
                &entry.comparable().unwrap_or_default(),
            );
        }
        text
    }
}
