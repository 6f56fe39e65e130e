//! The declaration of one field.

use super::Kind;
use crate::keys::{Declarable, Key};

/// A field that a command takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// The native key. `#` stands for an index, and a final `*` for anything.
    pub key: &'static str,
    /// What its value may be.
    pub kind: Kind,
    /// What it means, in one line.
    pub help: &'static str,
    /// Whether it must be given, unless `update` omits its group. A field with an index must be
    /// given at least once.
    pub required: bool,
    /// What else makes it necessary.
    pub condition: Option<Condition>,
    /// A field that may stand in for it.
    pub alternative: Option<&'static str>,
    /// The word in `update` that covers it.
    pub group: Option<&'static str>,
    /// Whether its value must stay out of faults and logs.
    pub secret: bool,
    /// Whether the gateway keeps its value, because EPP cannot carry it.
    pub kept: bool,
}

/// When an otherwise optional field is needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    /// The field is needed whenever a key at or below this pattern is given, for the same indexes.
    With(&'static str),
    /// The field is needed as for `With`, for any of several patterns.
    WithAny(&'static [&'static str]),
    /// The field is needed whenever this key has this value.
    When(&'static str, &'static str),
}

/// Makes an optional field. It does not compile if the key's type does not fit the kind.
pub(super) const fn field<T: Declarable>(
    key: &'static Key<T>,
    kind: Kind,
    help: &'static str,
) -> Field {
    assert!(
        T::FORM as u8 == kind.form() as u8,
        "the key's type does not fit the field's kind"
    );
    Field {
        key: key.pattern(),
        kind,
        help,
        required: false,
        condition: None,
        alternative: None,
        group: None,
        secret: matches!(kind, Kind::Password { .. } | Kind::Credential),
        kept: false,
    }
}

/// Makes an optional field of free text.
pub(super) const fn text<T: Declarable>(
    key: &'static Key<T>,
    max: usize,
    help: &'static str,
) -> Field {
    field(key, Kind::Text { max }, help)
}

/// Makes an optional whole number.
pub(super) const fn integer<T: Declarable>(
    key: &'static Key<T>,
    min: i64,
    max: i64,
    help: &'static str,
) -> Field {
    field(key, Kind::Integer { min, max }, help)
}

/// Makes the optional Unicode twin of the name whose key this one extends.
pub(super) const fn unicode_twin<T: Declarable>(key: &'static Key<T>) -> Field {
    field(
        key,
        Kind::UnicodeName,
        "The same name in Unicode, as a cross-check.",
    )
}

impl Field {
    /// Returns the greatest length of an e-mail address in this field, in characters. The
    /// specification sets it field by field, and [`Kind::Email`] cannot hold it.
    pub(crate) fn longest_email(&self) -> usize {
        match self.key {
            "contact.email" | "sponsor.email" | "email.address" | "ens.auth.email" => 132,
            "email.dest.address" | "watch.report.address" => 250,
            _ => 255,
        }
    }

    pub(super) const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    pub(super) const fn required_with(self, pattern: &'static str) -> Self {
        Self {
            condition: Some(Condition::With(pattern)),
            ..self
        }
    }

    pub(super) const fn required_with_any(self, patterns: &'static [&'static str]) -> Self {
        Self {
            condition: Some(Condition::WithAny(patterns)),
            ..self
        }
    }

    pub(super) const fn required_when(self, key: &'static Key, value: &'static str) -> Self {
        Self {
            condition: Some(Condition::When(key.pattern(), value)),
            ..self
        }
    }

    pub(super) const fn or<T>(self, alternative: &'static Key<T>) -> Self {
        Self {
            alternative: Some(alternative.pattern()),
            ..self
        }
    }

    pub(super) const fn group(self, group: &'static str) -> Self {
        Self {
            group: Some(group),
            ..self
        }
    }

    pub(super) const fn kept(self) -> Self {
        Self { kept: true, ..self }
    }
}

/// Puts all of these fields into one `update` group.
pub(super) const fn group<const N: usize>(
    name: &'static str,
    mut fields: [Field; N],
) -> [Field; N] {
    let mut position = 0;
    while position < N {
        fields[position].group = Some(name);
        position += 1;
    }
    fields
}

/// Marks all of these fields as kept by the gateway.
pub(super) const fn kept<const N: usize>(mut fields: [Field; N]) -> [Field; N] {
    let mut position = 0;
    while position < N {
        fields[position].kept = true;
        position += 1;
    }
    fields
}
