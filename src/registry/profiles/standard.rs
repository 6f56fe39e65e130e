//! EPP as the RFCs have it, with the objects of `.name` and our own extension.

use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::{
    CHANGE_POLL, CONTACT, DNSSEC, DOMAIN, EMAIL, EPPGATE, GRACE, HOST, LAUNCH, PROTECTION,
    UNHANDLED_NAMESPACES, WATCH,
};

use super::Profile;
use crate::registry::{dispatch, life_cycle};

pub const PROFILE: Profile = Profile {
    name: "standard",
    policy: "",
    passwords: None,
    languages: &[],
    allows_two_character_idn: true,
    allows_mixed_scripts: true,
    phases_with_claims: &[],
    changes_applications: true,
    objects: &[DOMAIN, HOST, CONTACT, EMAIL, WATCH, PROTECTION, EPPGATE],
    extensions: &[DNSSEC, GRACE, LAUNCH, CHANGE_POLL, UNHANDLED_NAMESPACES, EPPGATE],
    // Quotes cost a frame for each purchase, so a registry with one price gives none.
    fee_version: |policy| (!policy.premium.is_empty()).then_some(Version::V1_0),
    run_command: dispatch::run_command,
    run_event: life_cycle::run_event,
    transfer_text: |_, _| None,
    application_news: |_, news| news,
};
