//! Which names a domain, host or address can have (RFC 1123, 5891 and 5892).

use std::collections::HashSet;

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};
use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

use super::flow::{Element, Failure, Settings};
use super::idn::Tables;

const MAX_NAME_BYTES: usize = 253;
const MAX_USER_BYTES: usize = 64;
const MAX_LABEL_BYTES: usize = 63;

/// Why a name cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    Length,
    Characters,
    Hyphens,
    FalseALabel,
    Unqualified,
    User,
    OutsideRegistry,
}

impl Flaw {
    /// The reason in the 32 characters that a check has room for.
    pub fn summary(self) -> &'static str {
        match self {
            Self::Length => "Empty label or too long",
            Self::Characters => "Invalid character",
            Self::Hyphens => "Misplaced hyphen",
            Self::FalseALabel => "Invalid IDN label",
            Self::Unqualified => "Not a fully qualified name",
            Self::User => "Invalid text before the @",
            Self::OutsideRegistry => "Not offered by this registry",
        }
    }

    pub fn remedy(self) -> &'static str {
        match self {
            Self::Length => "use labels of 1 to 63 characters, 253 in all, and no final dot",
            Self::Characters => "use only a-z, 0-9 and hyphens; write other letters in Punycode",
            Self::Hyphens => {
                "a label cannot begin or end with a hyphen, nor have two in the third and fourth \
                 place unless it begins with xn--"
            }
            Self::FalseALabel => "what follows xn-- must be the Punycode of an IDNA 2008 label",
            Self::Unqualified => "give the whole name, with its top-level domain",
            Self::User => {
                "before the @, use up to 64 of a-z, 0-9, hyphens, underscores and single dots, \
                 with a letter or digit at each end"
            }
            Self::OutsideRegistry => "use one label and then a top-level domain of this registry",
        }
    }

    pub fn refusal(self, element: Element, name: &str) -> Failure {
        match self {
            Self::OutsideRegistry => element.against_policy(name, self.remedy()),
            _ => element.malformed(name, self.remedy()),
        }
    }
}

/// Whole names, and labels for all top-level domains, each in all of its spellings.
pub struct Listed(HashSet<String>);

impl Listed {
    pub fn new<'a>(tables: &Tables, entries: impl IntoIterator<Item = &'a String>) -> Self {
        let base = |entry: &String| tables.base(entry).unwrap_or_else(|| entry.clone());
        Self(entries.into_iter().map(base).collect())
    }

    fn has(&self, tables: &Tables, name: &str) -> bool {
        let base = tables.base(name);
        let name = base.as_deref().unwrap_or(name);
        self.0.contains(name) || self.0.contains(first_label(name))
    }
}

impl Settings {
    /// `name` in lower case, if this registry can register it.
    pub fn domain_name(&self, name: &str) -> Result<String, Flaw> {
        let name = self.host_name(name)?;
        if self.domain_above(&name) != Some(&name) {
            return Err(Flaw::OutsideRegistry);
        }
        check_prefix(&name).map(|()| name)
    }

    /// The user and domain of `address` in lower case, if this registry can register it.
    ///
    /// There is no `+`, by which mail servers tell the variants of somebody else's address.
    pub fn address_name(&self, address: &str) -> Result<(String, String), Flaw> {
        let (user, domain) = address.rsplit_once('@').ok_or(Flaw::User)?;
        let is_plain = |character: char| character.is_ascii_alphanumeric();
        let is_valid = user.len() <= MAX_USER_BYTES
            && user.chars().all(|character| is_plain(character) || "-_.".contains(character))
            && user.starts_with(is_plain)
            && user.ends_with(is_plain)
            && !user.contains("..");
        if !is_valid {
            return Err(Flaw::User);
        }
        Ok((user.to_ascii_lowercase(), self.domain_name(domain)?))
    }

    /// Whether the policy keeps back this domain name or its label, in any spelling.
    pub fn reserves(&self, name: &str) -> bool {
        self.reserved.has(&self.policy.idn_tables, name)
    }

    /// Whether this domain name, or a variant of it, has a price of its own.
    pub fn is_spelled_like_premium(&self, name: &str) -> bool {
        self.premium.has(&self.policy.idn_tables, name)
    }

    /// `name` in lower case, if a host can have it.
    pub fn host_name(&self, name: &str) -> Result<String, Flaw> {
        if name.len() > MAX_NAME_BYTES {
            return Err(Flaw::Length);
        }
        let name = name.to_ascii_lowercase();
        name.split('.').try_for_each(check_label)?;
        let (_, last) = name.rsplit_once('.').ok_or(Flaw::Unqualified)?;
        if last.bytes().all(|byte| byte.is_ascii_digit()) || self.tlds.contains(&name) {
            return Err(Flaw::Unqualified);
        }
        Ok(name)
    }

    /// The registrable name that `name` is, or lies under; none for an external name.
    pub fn domain_above<'a>(&self, name: &'a str) -> Option<&'a str> {
        let mut candidate = name;
        loop {
            let (_, rest) = candidate.split_once('.')?;
            if self.tlds.iter().any(|tld| tld == rest) {
                return Some(candidate);
            }
            candidate = rest;
        }
    }
}

pub fn first_label(name: &str) -> &str {
    name.split_once('.').map_or(name, |(label, _)| label)
}

/// Why the first label of `name` cannot be a domain's.
pub fn domain_flaw(name: &str) -> Option<Flaw> {
    let label = first_label(name);
    check_label(label).and(check_prefix(label)).err()
}

/// Two hyphens after two characters are set aside for encodings such as Punycode.
fn check_prefix(name: &str) -> Result<(), Flaw> {
    let is_set_aside = name.get(2..4) == Some("--") && !name.starts_with("xn--");
    if is_set_aside { Err(Flaw::Hyphens) } else { Ok(()) }
}

pub fn check_label(label: &str) -> Result<(), Flaw> {
    if !label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-') {
        return Err(Flaw::Characters);
    }
    if label.is_empty() || label.len() > MAX_LABEL_BYTES {
        return Err(Flaw::Length);
    }
    if label.starts_with('-') || label.ends_with('-') {
        return Err(Flaw::Hyphens);
    }
    if label.starts_with("xn--") && !is_a_label(label) {
        return Err(Flaw::FalseALabel);
    }
    Ok(())
}

/// An A-label decodes to a valid U-label, which encodes to the same A-label.
fn is_a_label(label: &str) -> bool {
    let (codec, ascii, hyphens) = (Uts46::new(), AsciiDenyList::STD3, Hyphens::Check);
    let (unicode, validity) = codec.to_unicode(label.as_bytes(), ascii, hyphens);
    let encoded = codec.to_ascii(unicode.as_bytes(), ascii, hyphens, DnsLength::Verify);
    validity.is_ok()
        && encoded.is_ok_and(|encoded| encoded == label)
        && unicode.chars().all(|character| is_permitted(character, &unicode))
}

/// UTS 46 lets symbols and punctuation pass, which IDNA 2008 does not (RFC 5892, section 2).
fn is_permitted(character: char, label: &str) -> bool {
    const LETTERS_AND_DIGITS: GeneralCategoryGroup = GeneralCategoryGroup::Letter
        .union(GeneralCategoryGroup::NonspacingMark)
        .union(GeneralCategoryGroup::SpacingMark)
        .union(GeneralCategoryGroup::DecimalNumber);
    let has = |range: std::ops::RangeInclusive<char>| {
        label.chars().any(|other| other != character && range.contains(&other))
    };
    match character {
        // The codec has checked the context of the two joiners.
        '-' | '\u{200c}' | '\u{200d}' | '\u{6fd}' | '\u{6fe}' | '\u{f0b}' | '\u{3007}' => true,
        '\u{640}' | '\u{7fa}' | '\u{302e}' | '\u{302f}' | '\u{3031}'..='\u{3035}' | '\u{303b}' => {
            false
        }
        '·' => label.matches('·').count() == label.matches("l·l").count(),
        '\u{375}' => has('α'..='ω'),
        '\u{5f3}' | '\u{5f4}' => has('\u{5d0}'..='\u{5ea}'),
        '\u{30fb}' => has('\u{3041}'..='\u{9fff}'),
        _ => LETTERS_AND_DIGITS.contains(CodePointMapData::<GeneralCategory>::new().get(character)),
    }
}
