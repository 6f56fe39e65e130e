//! The dialects of EPP. Each is a value that says how it differs from the standard one.

pub mod cam;
pub mod dnslu;
mod standard;

use std::fmt;

use serde::{Deserialize, Deserializer, de};

pub(crate) use self::dnslu::Rules as CoreRules;
use crate::idn::Language;
use crate::passwords;
use crate::strategies::Strategies;

pub(crate) const ALL: &[Profile] = &[standard::PROFILE, cam::PROFILE, dnslu::PROFILE];

/// Code that replaces whole commands, for a dialect that strategies cannot describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Driver {
    DnsLu,
}

/// The facts about a kind of registry.
pub struct Profile {
    /// The value of `profile` in the configuration.
    pub name: &'static str,
    /// Where its policy differs from the standard one, written as in `[registry.policy]`.
    pub(crate) policy: &'static str,
    /// What the passwords of objects must look like.
    pub passwords: Option<passwords::Rule>,
    /// The languages of internationalized names that are known without a file.
    pub languages: &'static [Language],
    pub allows_two_character_idn: bool,
    pub allows_mixed_scripts: bool,
    /// The launch phases that have claims unless they say otherwise, beside the phase `claims`.
    pub(crate) phases_with_claims: &'static [&'static str],
    pub changes_applications: bool,
    pub strategies: Strategies,
    pub driver: Option<Driver>,
}

impl Profile {
    fn named(name: &str) -> Option<&'static Self> {
        ALL.iter().find(|profile| profile.name == name)
    }
}

impl Default for &'static Profile {
    fn default() -> Self {
        &standard::PROFILE
    }
}

impl<'de> Deserialize<'de> for &'static Profile {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let name = String::deserialize(source)?;
        Profile::named(&name).ok_or_else(|| {
            let known: Vec<_> = ALL
                .iter()
                .map(|profile| format!("`{}`", profile.name))
                .collect();
            let known = known.join(", ");
            de::Error::custom(format!("unknown value `{name}`, expected one of {known}"))
        })
    }
}

impl PartialEq for Profile {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Profile {}

impl fmt::Debug for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_name_is_answered_with_the_known_ones() {
        let error = toml::Value::from("com").try_into::<&Profile>().unwrap_err();
        let start = "unknown value `com`, expected one of `standard`, `cam`, `dnslu`";
        assert!(error.message().starts_with(start), "{error}");
    }
}
