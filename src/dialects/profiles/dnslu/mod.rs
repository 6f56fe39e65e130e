//! The registry of `.lu`, which has flows of its own.

mod rules;

pub use self::rules::Rules;
use super::{Driver, Profile, standard};
use crate::strategies::{
    AuthInfo, Completion, ContactData, Hosts, Lapse, Refunds, RegistrantChange, Strategies,
    Transfers,
};

pub(super) const PROFILE: Profile = Profile {
    name: "dnslu",
    policy: r#"
        required_contacts = ["registrant", "admin", "tech"]
        max_name_servers = 10
        transfer_answer_days = 7
        transfer_lock_days = 0
    "#,
    strategies: Strategies {
        auth_info: AuthInfo::WithGateway,
        completion: Completion::AfterTests,
        contact_data: ContactData::Reduced,
        hosts: Hosts::Independent,
        lapse: Lapse::ByRegistry,
        refunds: Refunds::Never,
        registrant_change: RegistrantChange::Trade,
        transfers: Transfers::ByDriver,
    },
    driver: Some(Driver::DnsLu),
    ..standard::PROFILE
};
