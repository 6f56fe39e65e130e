//! Which names a domain, host or address can have (RFC 1123, 5891 and 5892).

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};
use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};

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
    /// Returns the reason in the 32 characters that a check has room for.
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
}

pub fn first_label(name: &str) -> &str {
    name.split_once('.').map_or(name, |(label, _)| label)
}

/// Says why the first label of `name` cannot be a domain's.
pub fn domain_flaw(name: &str) -> Option<Flaw> {
    let label = first_label(name);
    check_label(label).and(check_prefix(label)).err()
}

/// Two hyphens after two characters are set aside for encodings such as Punycode.
pub fn check_prefix(name: &str) -> Result<(), Flaw> {
    let is_set_aside = name.get(2..4) == Some("--") && !name.starts_with("xn--");
    if is_set_aside {
        Err(Flaw::Hyphens)
    } else {
        Ok(())
    }
}

pub fn check_label(label: &str) -> Result<(), Flaw> {
    if !label
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
    {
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
    let codec = Uts46::new();
    let ascii = AsciiDenyList::STD3;
    let hyphens = Hyphens::Check;
    let (unicode, validity) = codec.to_unicode(label.as_bytes(), ascii, hyphens);
    let encoded = codec.to_ascii(unicode.as_bytes(), ascii, hyphens, DnsLength::Verify);
    validity.is_ok()
        && encoded.is_ok_and(|encoded| encoded == label)
        && unicode
            .chars()
            .all(|character| is_permitted(character, &unicode))
}

/// UTS 46 lets symbols and punctuation pass, which IDNA 2008 does not (RFC 5892, section 2).
fn is_permitted(character: char, label: &str) -> bool {
    const LETTERS_AND_DIGITS: GeneralCategoryGroup = GeneralCategoryGroup::Letter
        .union(GeneralCategoryGroup::NonspacingMark)
        .union(GeneralCategoryGroup::SpacingMark)
        .union(GeneralCategoryGroup::DecimalNumber);
    let has = |range: std::ops::RangeInclusive<char>| {
        label
            .chars()
            .any(|other| other != character && range.contains(&other))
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
