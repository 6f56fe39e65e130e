//! The registry of `.lu`, which has flows of its own.

use eppgate_epp_client::namespace::{CONTACT, DNSLU, DOMAIN, HOST};

use super::{Profile, standard};
use crate::registry::dnslu;

pub const PROFILE: Profile = Profile {
    name: "dnslu",
    policy: r#"
        required_contacts = ["registrant", "admin", "tech"]
        max_name_servers = 10
        transfer_answer_days = 7
        transfer_lock_days = 0
    "#,
    objects: &[DOMAIN, HOST, CONTACT],
    extensions: &[DNSLU],
    fee_version: |_| None,
    run_command: dnslu::run_command,
    run_event: dnslu::run_event,
    ..standard::PROFILE
};
