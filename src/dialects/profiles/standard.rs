//! EPP as the RFCs have it, with the objects of `.name` and our own extension.

use super::Profile;
use crate::strategies::Strategies;

pub const PROFILE: Profile = Profile {
    name: "standard",
    policy: "",
    passwords: None,
    languages: &[],
    allows_two_character_idn: true,
    allows_mixed_scripts: true,
    phases_with_claims: &[],
    changes_applications: true,
    strategies: Strategies::STANDARD,
    driver: None,
};
