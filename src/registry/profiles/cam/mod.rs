//! The registry of `.cam`.

mod languages;
mod launch;

use eppgate_epp_client::TransferStatus;
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::{
    BALANCE, CONTACT, DNSSEC, DOMAIN, GRACE, HOST, LAUNCH, LOW_BALANCE,
};

use super::{Profile, standard};
use crate::registry::passwords::Rule;
use crate::registry::transfer::Transfer;

pub const PROFILE: Profile = Profile {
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
    phases_with_claims: &["sunrise", "landrush", launch::LIMITED],
    changes_applications: false,
    objects: &[DOMAIN, HOST, CONTACT, BALANCE, LOW_BALANCE],
    extensions: &[DNSSEC, GRACE, LAUNCH],
    fee_version: |_| Some(Version::V0_7),
    run_command: launch::run_command,
    transfer_text,
    application_news: launch::application_news,
    ..standard::PROFILE
};

/// The end of a transfer is reported even to the party that caused it.
fn transfer_text(transfer: &Transfer, kind: &str) -> Option<String> {
    let Transfer { status, losing, gaining, .. } = transfer;
    let end = match status {
        TransferStatus::Pending => return None,
        TransferStatus::ClientApproved | TransferStatus::ServerApproved => "SUCCESSFUL",
        _ => "FAILED",
    };
    Some(format!("{}_TRANSFER_{end}; TRANSFER {losing} to {gaining}", kind.to_uppercase()))
}
