//! Every command and its fields, declared once as data.
//!
//! Each command is a static whose name is its `request.type` in upper case, such as
//! [`DOMAIN_CREATE`]. A new command needs one entry in the `commands!` of its object's file, and a
//! new key one line in that file's `request_keys!`.

/// Declares the commands of one file and lists them, so that none can be missing from the list.
macro_rules! commands {
    ($(pub static $constant:ident: Command =
        Command::$constructor:ident($name:literal, $help:literal, $parts:expr $(,)?);
    )+) => {
        $(
            #[doc = concat!("`", $name, "`: ", $help)]
            pub static $constant: Command = Command::$constructor($name, $help, $parts);
        )+
        pub(super) static COMMANDS: &[&Command] = &[$(&$constant),+];
    };
}

/// Declares the request keys of one file, in a module that [`crate::keys`] exports.
macro_rules! request_keys {
    ($($declarations:tt)+) => {
        pub(super) mod own_keys {
            use crate::keys::*;

            keys! { $($declarations)+ }
        }
    };
}

mod auction;
mod composite;
mod contact;
mod dnssec;
mod domain;
mod eligibility;
mod field;
mod host;
mod kind;
mod launch;
mod member;
mod names;
mod preauth;
mod records;
mod services;
mod shared;
mod transfer;
mod zone;

use std::collections::HashMap;
use std::fmt;
use std::sync::{LazyLock, OnceLock};

pub use self::auction::*;
pub use self::composite::*;
pub use self::contact::*;
pub use self::domain::*;
pub use self::field::{Condition, Field};
pub use self::host::*;
pub use self::kind::Kind;
pub use self::launch::*;
pub use self::member::*;
pub use self::names::*;
pub use self::preauth::*;
pub use self::records::*;
pub use self::services::*;
pub use self::transfer::*;
pub use self::zone::*;
use crate::pattern::{is_under, lower_case, pattern_of};
use crate::spelling::{native_key, native_type};

/// The keys of all files together.
pub(crate) mod request_keys {
    pub use super::auction::own_keys::*;
    pub use super::composite::own_keys::*;
    pub use super::contact::own_keys::*;
    pub use super::dnssec::own_keys::*;
    pub use super::domain::own_keys::*;
    pub use super::eligibility::own_keys::*;
    pub use super::host::own_keys::*;
    pub use super::launch::own_keys::*;
    pub use super::member::own_keys::*;
    pub use super::names::own_keys::*;
    pub use super::preauth::own_keys::*;
    pub use super::records::own_keys::*;
    pub use super::services::own_keys::*;
    pub use super::shared::own_keys::*;
    pub use super::transfer::own_keys::*;
    pub use super::zone::own_keys::*;
}

static OBJECTS: &[&[&Command]] = &[
    contact::COMMANDS,
    host::COMMANDS,
    domain::COMMANDS,
    launch::COMMANDS,
    auction::COMMANDS,
    transfer::COMMANDS,
    zone::COMMANDS,
    names::COMMANDS,
    preauth::COMMANDS,
    records::COMMANDS,
    services::COMMANDS,
    member::COMMANDS,
    composite::COMMANDS,
];

/// The fields of all commands together.
static ALL_FIELDS: LazyLock<FieldIndex> =
    LazyLock::new(|| FieldIndex::new(catalogue().flat_map(Command::fields)));

/// Fields that are declared together, and may be shared between commands.
type Fields = &'static [Field];

/// A request type.
pub struct Command {
    /// The native value of `request.type`.
    pub name: &'static str,
    /// Whether it can change anything, and so must run exactly once.
    pub changes: bool,
    /// What it does, in one line.
    pub help: &'static str,
    /// Whether only the gateway itself gives it.
    pub is_internal: bool,
    parts: &'static [Fields],
    index: OnceLock<FieldIndex>,
}

impl Command {
    const fn reading(name: &'static str, help: &'static str, parts: &'static [Fields]) -> Self {
        Self {
            name,
            changes: false,
            help,
            is_internal: false,
            parts,
            index: OnceLock::new(),
        }
    }

    const fn changing(name: &'static str, help: &'static str, parts: &'static [Fields]) -> Self {
        Self {
            name,
            changes: true,
            help,
            is_internal: false,
            parts,
            index: OnceLock::new(),
        }
    }

    const fn internal(name: &'static str, help: &'static str, parts: &'static [Fields]) -> Self {
        Self {
            name,
            changes: true,
            help,
            is_internal: true,
            parts,
            index: OnceLock::new(),
        }
    }

    pub(crate) fn named_internal(name: &str) -> Option<&'static Self> {
        all_commands().find(|command| command.is_internal && command.name == name)
    }

    /// Returns the command with this name, in any spelling.
    pub fn named(name: &str) -> Option<&'static Self> {
        let find = |name: &str| catalogue().find(|command| command.name == name);
        find(name).or_else(|| find(&native_type(name)))
    }

    /// Returns the command's fields, starting with those that every request has.
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        shared::ENVELOPE
            .iter()
            .chain(self.parts.iter().copied().flatten())
    }

    /// Returns the declaration behind a native key such as `ns.2.name`.
    pub fn field(&self, native_key: &str) -> Option<&'static Field> {
        self.index
            .get_or_init(|| FieldIndex::new(self.fields()))
            .find(native_key)
    }

    /// Returns the `update` group that a native key belongs to.
    pub fn group_of(&self, native_key: &str) -> Option<&'static str> {
        self.field(native_key)?.group
    }
}

/// No two commands have the same name.
impl PartialEq for Command {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Command {}

impl fmt::Debug for Command {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

fn all_commands() -> impl Iterator<Item = &'static Command> {
    OBJECTS.iter().copied().flatten().copied()
}

/// Returns every command that a member can send.
pub fn catalogue() -> impl Iterator<Item = &'static Command> {
    all_commands().filter(|command| !command.is_internal)
}

/// Returns the `update` group that a native key belongs to, in whichever command has one for it.
pub fn group_of(native_key: &str) -> Option<&'static str> {
    catalogue().find_map(|command| command.group_of(native_key))
}

/// Returns true if some command takes this key, in any spelling or version.
pub fn is_known_key(key: &str) -> bool {
    ALL_FIELDS.find(&native_key(key)).is_some()
        || crate::old::tables::native_key(None, key).is_some()
}

/// Returns the kind of value that a native key has, in whichever command takes it.
pub(crate) fn kind_of(native_key: &str) -> Option<Kind> {
    ALL_FIELDS.find(native_key).map(|field| field.kind)
}

/// Returns true if the value of this key is a password, also below a prefix such as `msg.`.
pub fn is_secret_key(key: &str) -> bool {
    let key = lower_case(key);
    ALL_FIELDS
        .by_key
        .values()
        .any(|field| field.secret && key.ends_with(field.key))
}

struct FieldIndex {
    by_key: HashMap<&'static str, &'static Field>,
    /// Fields such as `addon.*`, each with the prefix before its `.*`.
    open_ended: Vec<(&'static str, &'static Field)>,
}

impl FieldIndex {
    fn new(fields: impl Iterator<Item = &'static Field>) -> Self {
        let by_key: HashMap<_, _> = fields.map(|field| (field.key, field)).collect();
        let open_ended = by_key
            .iter()
            .filter_map(|(key, field)| Some((key.strip_suffix(".*")?, *field)))
            .collect();
        Self { by_key, open_ended }
    }

    fn find(&self, key: &str) -> Option<&'static Field> {
        if key.contains('#') {
            return None;
        }
        let declared = self
            .by_key
            .get(key)
            .or_else(|| self.by_key.get(pattern_of(key).as_str()));
        declared.copied().or_else(|| self.find_open_ended(key))
    }

    fn find_open_ended(&self, key: &str) -> Option<&'static Field> {
        const MAX_KEY_BYTES: usize = 255;
        let is_plain = key.len() <= MAX_KEY_BYTES && key == lower_case(key);
        if !is_plain {
            return None;
        }
        let found = self
            .open_ended
            .iter()
            .find(|(prefix, _)| key != *prefix && is_under(key, prefix));
        found.map(|(_, field)| *field)
    }
}
