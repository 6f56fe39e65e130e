//! The registry of `.cam`.

mod languages;

use super::{Profile, standard};
use crate::passwords::Rule;

/// The limited registration period, a custom phase.
pub const LIMITED: &str = "lrp";

pub(super) const PROFILE: Profile = Profile {
    name: "cam",
    policy: r#"
        required_contacts = ["registrant", "admin", "tech", "billing"]
        max_contacts_per_role = 3
        max_renew_years = 1
        renew_grace_days = 0
        transfer_grace_days = 0
        restore_needs_report = false
        delete_takes_hosts = true
        min_host_addresses = 1
        max_host_addresses = 13
        max_host_name_length = 223
        dnssec_algorithms = [3, 4, 5, 6, 7, 8, 10, 12]
        dnssec_signature_life = false
        max_sessions = 5
    "#,
    passwords: Some(Rule {
        length: 6..=16,
        specials: "@%$.:;,!",
        least_specials: 2,
        least_digits: 1,
    }),
    languages: languages::ALL,
    allows_two_character_idn: false,
    allows_mixed_scripts: false,
    phases_with_claims: &["sunrise", "landrush", LIMITED],
    changes_applications: false,
    ..standard::PROFILE
};
