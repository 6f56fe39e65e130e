//! The dialects of EPP. Each is a value that says how it differs from the standard one.

mod cam;
mod dnslu;
mod standard;

use std::fmt;

use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, fee};
use serde::{Deserialize, Deserializer, de};

use super::domain::application::{Application, News};
use super::flow::{Context, Outcome};
use super::idn::Language;
use super::transfer::Transfer;
use super::{Policy, passwords};
use crate::store;

const ALL: &[Profile] = &[standard::PROFILE, cam::PROFILE, dnslu::PROFILE];

/// The gateway heeds the rules at any registry. Only the embedded one uses the rest.
pub struct Profile {
    /// The value of `profile` in the configuration.
    pub name: &'static str,

    // Rules.
    /// Where its policy differs from the standard one, written as in `[registry.policy]`.
    policy: &'static str,
    /// What the passwords of objects must look like.
    pub passwords: Option<passwords::Rule>,
    /// The languages of internationalized names that are known without a file.
    pub languages: &'static [Language],
    pub allows_two_character_idn: bool,
    pub allows_mixed_scripts: bool,
    /// The launch phases that have claims unless they say otherwise, beside the phase `claims`.
    phases_with_claims: &'static [&'static str],
    pub changes_applications: bool,

    // The embedded registry's greeting.
    pub(super) objects: &'static [&'static str],
    /// Without those for fees and language tables, which follow from the policy.
    pub(super) extensions: &'static [&'static str],
    pub(super) fee_version: fn(&Policy) -> Option<fee::Version>,

    // Its flows.
    pub(super) run_command: fn(&Context<'_>, Action, &Extensions) -> Outcome,
    /// Runs what has fallen due for the object of this kind and number.
    pub(super) run_event: fn(&Context<'_>, &str, i64) -> store::Result<()>,
    /// Its own text for a step in the transfer of this kind of object. Both parties get it.
    pub(super) transfer_text: fn(&Transfer, &str) -> Option<String>,
    /// Rewords the message about an application's new state.
    pub(super) application_news: fn(&Application, News) -> News,
}

impl Profile {
    fn named(name: &str) -> Option<&'static Self> {
        ALL.iter().find(|profile| profile.name == name)
    }

    /// That dialect reaches into more flows than a value can describe.
    pub fn is_dnslu(&self) -> bool {
        *self == dnslu::PROFILE
    }
}

impl Policy {
    /// The profile's policy, with the operator's `settings` on top.
    pub fn of(profile: &'static Profile, settings: toml::Table) -> Result<Self, toml::de::Error> {
        let mut all: toml::Table = profile.policy.parse()?;
        all.extend(settings);
        let mut policy = Self { profile, ..all.try_into()? };
        policy.phases.presume_claims(profile.phases_with_claims);
        Ok(policy)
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
            let known: Vec<_> = ALL.iter().map(|profile| format!("`{}`", profile.name)).collect();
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
    use eppgate_epp_client::namespace;

    use super::*;

    #[test]
    fn each_profile_is_usable() {
        for profile in ALL {
            assert_eq!(ALL.iter().filter(|other| *other == profile).count(), 1, "{profile:?}");
            let policy = Policy::of(profile, toml::Table::new()).unwrap();
            (0..1000).for_each(|_| {
                assert_eq!(policy.password_advice(&policy.generate_password()), None)
            });
            profile
                .objects
                .iter()
                .for_each(|uri| assert!(namespace::OBJECTS.contains(uri), "{uri}"));
            policy
                .extensions()
                .for_each(|uri| assert!(namespace::EXTENSIONS.contains(&uri), "{uri}"));
        }
    }

    #[test]
    fn an_unknown_name_is_answered_with_the_known_ones() {
        let error = toml::Value::from("com").try_into::<&Profile>().unwrap_err();
        let start = "unknown value `com`, expected one of `standard`, `cam`, `dnslu`";
        assert!(error.message().starts_with(start), "{error}");
    }
}
