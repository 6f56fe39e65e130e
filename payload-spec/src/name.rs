//! Names of domains and hosts, in both of their forms.

use std::fmt;

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46, verify_dns_length};
use unicode_normalization::char::is_combining_mark;

/// No text longer than this shrinks to a name, and Punycode takes quadratic time.
const MAX_INPUT_BYTES: usize = 1024;

/// RFC 5892 (sections 2.6 and 2.8) allows these, though they are neither letters, digits nor marks.
const EXCEPTIONS: &str =
    "-.\u{b7}\u{375}\u{5f3}\u{5f4}\u{6fd}\u{6fe}\u{f0b}\u{200c}\u{200d}\u{30fb}";

/// A valid name, in lower case and without a final dot (IDNA 2008: `ß` is not `ss`).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DomainName {
    ascii: String,
    /// The Unicode form, if it differs from the ASCII one.
    unicode: Option<String>,
}

/// Why a text is not a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum InvalidName {
    /// A label or the whole is empty or too long.
    #[error("A name has labels of 1 to 63 characters and at most 253 in all, counted in Punycode")]
    Length,
    /// A character is not allowed where it stands.
    #[error(
        "A name has only letters, digits and inner hyphens between its dots, \
         and a label that starts with xn-- must be valid Punycode"
    )]
    Characters,
}

impl DomainName {
    /// Reads Unicode or Punycode, in any case, with or without a final dot.
    pub fn parse(text: &str) -> Result<Self, InvalidName> {
        if text.len() > MAX_INPUT_BYTES {
            return Err(InvalidName::Length);
        }
        let denied = AsciiDenyList::STD3;
        let hyphens = Hyphens::CheckFirstLast;
        let ascii = Uts46::new()
            .to_ascii(text.as_bytes(), denied, hyphens, DnsLength::Ignore)
            .map_err(|_| InvalidName::Characters)?;
        let ascii = ascii.strip_suffix('.').unwrap_or(&ascii);
        if !verify_dns_length(ascii, false) {
            return Err(InvalidName::Length);
        }
        let unicode = ascii.contains("xn--").then(|| {
            let (unicode, _) = Uts46::new().to_unicode(ascii.as_bytes(), denied, hyphens);
            unicode.into_owned()
        });
        if unicode
            .as_ref()
            .is_some_and(|unicode| unicode.contains(is_symbol))
        {
            return Err(InvalidName::Characters);
        }
        Ok(Self {
            ascii: ascii.to_owned(),
            unicode,
        })
    }

    /// Returns the Punycode form, which registries and the DNS use.
    pub fn ascii(&self) -> &str {
        &self.ascii
    }

    /// Returns the form that people read.
    pub fn unicode(&self) -> &str {
        self.unicode.as_deref().unwrap_or(&self.ascii)
    }
}

/// UTS 46 lets symbols and emoji through; IDNA 2008 does not.
fn is_symbol(character: char) -> bool {
    !(character.is_alphanumeric() || is_combining_mark(character) || EXCEPTIONS.contains(character))
}

/// Writes the Punycode form.
impl fmt::Display for DomainName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.ascii)
    }
}
