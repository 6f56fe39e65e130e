//! The dialects of EPP, each with the policy that goes with it.

use serde::Deserialize;

use super::Policy;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Profile {
    #[default]
    Standard,
    Cam,
    DnsLu,
}

impl Profile {
    /// Where its policy differs from the standard one, written as in the configuration.
    fn differences(self) -> &'static str {
        match self {
            Self::Standard => "",

            Self::Cam => include_str!("profiles/cam.toml"),

            Self::DnsLu => include_str!("profiles/dnslu.toml"),
        }
    }
}

impl Policy {
    /// The profile's policy, with the operator's `settings` on top.
    pub fn of(profile: Profile, settings: toml::Table) -> Result<Self, toml::de::Error> {
        let mut all: toml::Table = profile.differences().parse()?;
        all.extend(settings);
        let mut policy = Self { profile, ..all.try_into()? };
        if profile == Profile::Cam {
            policy.phases.presume_claims(&["sunrise", "landrush", "lrp"]);
        }
        Ok(policy)
    }
}
