//! The types of values.

use std::fmt;

use crate::keys::Form;

/// What a value may be. Lengths count characters. `Display` says it in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Any text, line breaks included.
    Text {
        /// The greatest length.
        max: usize,
    },
    /// An object's password.
    Password {
        /// The least length.
        min: usize,
        /// The greatest length.
        max: usize,
    },
    /// A member's password: taken as it is, and kept apart from the request.
    Credential,
    /// The name of a command, in any spelling. It comes out in the native one.
    RequestType,
    /// The sender's own text, which is echoed and so is not even normalised.
    Verbatim,
    /// An identifier on one line.
    Id,
    /// Text without blanks.
    Word,
    /// An identifier in which letter case means nothing.
    CaselessId,
    /// Decimal digits, leading zeros included.
    Digits {
        /// The least length.
        min: usize,
        /// The greatest length.
        max: usize,
    },
    /// A whole number.
    Integer {
        /// The least value.
        min: i64,
        /// The greatest value.
        max: i64,
    },
    /// An exact amount of money, not below zero. It comes out with two to four decimals.
    Amount,
    /// `true` or `false`.
    Flag,
    /// One of these words. It is read in any case and comes out as it is declared.
    Choice(&'static [&'static str]),
    /// Several of these words.
    Choices(&'static [&'static str]),
    /// A point in time.
    Instant,
    /// A calendar day.
    Date,
    /// The full name of a domain or host. It comes out in Punycode.
    Name {
        /// The greatest length of the Unicode form.
        max: usize,
    },
    /// Like a name, but it may lack its top-level domain.
    Label {
        /// The greatest length of the Unicode form.
        max: usize,
    },
    /// The `.i15d` twin of a name, with which it must agree. It comes out in Unicode.
    UnicodeName,
    /// An IP address. It must fit the `.type` beside it.
    Address,
    /// An e-mail address.
    Email,
    /// A telephone number.
    Phone,
    /// An ISO 3166 code. It comes out in upper case.
    Country,
    /// An RFC 3066 tag.
    Language,
    /// Data in hexadecimal. It must agree with the `.base64` beside it.
    Hex,
    /// Data in Base64.
    Base64,
}

impl Kind {
    /// Returns the type that the key of such a value must have.
    pub(super) const fn form(self) -> Form {
        match self {
            Self::Integer { .. } => Form::Integer,
            Self::Flag => Form::Flag,
            Self::Instant | Self::Date => Form::Instant,
            Self::Name { .. } | Self::Label { .. } => Form::Name,
            Self::Address => Form::Address,
            Self::Hex | Self::Base64 => Form::Bytes,
            _ => Form::Text,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text { max: usize::MAX } | Self::Credential => formatter.write_str("text"),
            Self::RequestType => formatter.write_str("the name of a command"),
            Self::Verbatim => formatter.write_str("text of your choice"),
            Self::Text { max } => write!(formatter, "text of up to {max} characters"),
            Self::Password { min, max } => {
                write!(
                    formatter,
                    "{min} to {max} characters without tabs or line breaks"
                )
            }
            Self::Id | Self::CaselessId => formatter.write_str("an id without tabs or line breaks"),
            Self::Digits { min, max } if min == max => write!(formatter, "{max} digits"),
            Self::Digits { min, max } => write!(formatter, "{min} to {max} digits"),
            Self::Integer { min, max: i64::MAX } => write!(formatter, "a whole number from {min}"),
            Self::Integer { min, max } => write!(formatter, "a whole number from {min} to {max}"),
            Self::Word => formatter.write_str("text without blanks, such as deleted_in_error"),
            Self::Amount => formatter.write_str(
                "an amount such as 1250.00, with up to 9 digits before the point and 4 after it",
            ),
            Self::Flag => formatter.write_str("true or false"),
            Self::Choice(words) => write!(formatter, "one of {}", words.join(", ")),
            Self::Choices(words) => {
                write!(formatter, "any of {}, each at most once", words.join(", "))
            }
            Self::Instant => formatter
                .write_str("an instant such as 2027-05-17T22:00:00Z or a date such as 2027-05-17"),
            Self::Date => formatter.write_str("a date such as 2027-05-17"),
            Self::Name { .. } => {
                formatter.write_str("a name with its top-level domain, such as example.shop")
            }
            Self::Label { .. } => formatter.write_str("a name in Unicode or Punycode"),
            Self::UnicodeName => formatter.write_str("a name in Unicode"),
            Self::Address => formatter.write_str("an IP address such as 192.0.2.1 or 2001:db8::1"),
            Self::Email => formatter.write_str("an e-mail address such as name@example.com"),
            Self::Phone => {
                formatter.write_str("a number of the form +CC.number, of up to 17 characters")
            }
            Self::Country => formatter.write_str("a two-letter ISO 3166 country code such as LU"),
            Self::Language => formatter.write_str("a language tag such as en or pt-BR"),
            Self::Hex => formatter.write_str("an even number of hexadecimal digits"),
            Self::Base64 => formatter.write_str("Base64 with its padding"),
        }
    }
}
