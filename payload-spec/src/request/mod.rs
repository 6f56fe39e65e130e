//! A request that has passed every check that needs no store.

mod agreement;
mod composite;
mod entries;
mod envelope;
mod mending;
mod presence;
mod read;
mod stored;
mod unknown;

use std::borrow::Borrow;
use std::fmt;
use std::net::IpAddr;

use jiff::Timestamp;

pub use self::composite::Next;
use self::entries::Entries;
pub use self::envelope::Credentials;
pub use self::read::{Limits, ReadOptions, Rejected};
use crate::keys::{self, Indexed, Key, Value};
use crate::payload::debug_without_secrets;
use crate::spelling::printed_key;
use crate::{Command, DomainName, Refusal, Reply, value};

/// A valid request without its credentials. Getters take native keys and give canonical values.
#[derive(Clone)]
pub struct Request {
    command: &'static Command,
    entries: Entries,
    reply: Reply,
}

impl Request {
    /// Returns the command that is asked for.
    pub fn command(&self) -> &'static Command {
        self.command
    }

    /// Returns the sender, in the sender's letter case.
    pub fn member(&self) -> &str {
        self.get(keys::MEMBER_ID).unwrap_or_default()
    }

    /// Returns the member for whom the sender wants to act.
    pub fn effective_member(&self) -> Option<&str> {
        self.get(keys::EFFECTIVE_MEMBER_ID)
    }

    /// Returns the sender's id for the request.
    pub fn transaction_id(&self) -> &str {
        self.get(keys::TRANSACTION_ID).unwrap_or_default()
    }

    /// Returns true if the request may run only once for its member and transaction id.
    pub fn is_unique(&self) -> bool {
        self.get(keys::TRANSACTION_UNIQUE) == Some(true)
    }

    /// Returns true if the request would change something, but is only to be checked and priced.
    pub fn is_dry_run(&self) -> bool {
        self.command.changes && self.get(keys::TRANSACTION_DRYRUN) == Some(true)
    }

    /// Returns true if the request came in a version below 2.0, which needs no authinfo.
    pub fn is_old(&self) -> bool {
        self.reply.is_old
    }

    /// Returns what it takes to answer the request.
    pub fn reply(&self) -> &Reply {
        &self.reply
    }

    /// Returns the value of a key, in the type that the key declares.
    pub fn get<T: Value>(&self, key: impl Borrow<Key<T>>) -> Option<T::Output<'_>> {
        T::read(self, key.borrow())
    }

    /// Returns the indexes that the request has in the place of the key's first `N`, in ascending
    /// order. What follows that `N` does not count, so `NS_N` and `NS_N_NAME` give the same.
    pub fn indexes_of<T>(&self, key: impl Borrow<Key<Indexed<T>>>) -> Vec<u32> {
        let (prefix, _) = key.borrow().around_index();
        self.indexes(prefix)
    }

    /// Reads any value as text.
    pub fn text(&self, key: &str) -> Option<&str> {
        self.entries.value(key)
    }

    /// Reads a whole number.
    pub fn integer(&self, key: &str) -> Option<i64> {
        self.text(key)?.parse().ok()
    }

    /// Reads `true` or `false`.
    pub fn flag(&self, key: &str) -> Option<bool> {
        self.text(key)?.parse().ok()
    }

    /// Reads a point in time.
    pub fn instant(&self, key: &str) -> Option<Timestamp> {
        crate::parse_instant(self.text(key)?)
    }

    /// Reads the name of a domain or host.
    pub fn name(&self, key: &str) -> Option<DomainName> {
        DomainName::parse(self.text(key)?).ok()
    }

    /// Reads an IP address.
    pub fn address(&self, key: &str) -> Option<IpAddr> {
        self.text(key)?.parse().ok()
    }

    /// Reads the data of a `.hex` or `.base64` key. A key without that ending stands for whichever
    /// of the two was given.
    pub fn bytes(&self, key: &str) -> Option<Vec<u8>> {
        let entry = ["", ".hex", ".base64"]
            .iter()
            .find_map(|ending| self.entries.get(&format!("{key}{ending}")))?;
        value::bytes(entry.field.kind, entry.value.as_ref()?)
    }

    /// Reads the items of a value that lists several.
    pub fn list(&self, key: &str) -> Vec<&str> {
        self.text(key).into_iter().flat_map(value::items).collect()
    }

    /// Returns the indexes that follow a prefix such as `ns` or `ns.2.address`, in ascending order.
    pub fn indexes(&self, prefix: &str) -> Vec<u32> {
        self.entries.indexes(prefix)
    }

    /// Returns true if this group of fields is to be replaced. Without `update`, all are.
    pub fn updates(&self, group: &str) -> bool {
        self.entries.updates(group)
    }

    /// Returns the fields that EPP cannot carry, in the order of their keys.
    pub fn kept(&self) -> impl Iterator<Item = (&str, &str)> {
        let kept = self.entries.iter().filter(|entry| entry.field.kept);
        kept.filter_map(|entry| Some((entry.key.as_ref(), entry.value.as_deref()?)))
    }

    /// Returns a key as the sender wrote it, or unchanged if the request does not have it.
    pub fn spelled<'a>(&'a self, native_key: &'a str) -> &'a str {
        self.entries
            .get(native_key)
            .map_or(native_key, |entry| entry.spelled())
    }

    /// Turns the native keys in a refusal into the sender's.
    pub fn respell(&self, mut refusal: Refusal) -> Refusal {
        for key in refusal.faults.iter_mut().flat_map(|fault| &mut fault.keys) {
            match self.entries.get(key) {
                Some(entry) => *key = entry.spelled().to_owned(),
                None if self.reply.is_printed => *key = printed_key(key).into_owned(),
                None if self.is_old() => {
                    *key = crate::old::tables::old_key(key).unwrap_or(key).to_owned();
                }
                None => {}
            }
        }
        refusal
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields = self
            .entries
            .iter()
            .filter_map(|entry| Some((&*entry.key, entry.value.as_deref()?)));
        debug_without_secrets(fields, formatter)
    }
}
