//! The choices that EPP leaves to a registry.

pub mod premium;

use std::collections::{BTreeMap, HashMap};

use common::money::Money;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::idn::Tables;
use super::phases::Phases;
use crate::policy::premium;
use crate::policy::premium::Premium;
use super::Profile;
use crate::profiles::dnslu::rules as dnslu;

/// A registry's rules.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Policy {
    /// The dialect, which the configuration hands down.
    #[serde(skip)]
    pub profile: &'static Profile,
    /// The fewest name servers of a domain.
    pub min_name_servers: usize,
    /// The most name servers of a domain.
    pub max_name_servers: usize,
    /// How far ahead a domain may expire.
    pub max_years: u8,
    /// The contacts that every domain has.
    pub required_contacts: Vec<ContactRole>,
    /// The most contacts of a domain, beside its registrant.
    pub max_contacts: usize,
    /// The most contacts of a domain in one role.
    pub max_contacts_per_role: Option<usize>,
    /// The most years that one renewal or transfer adds.
    pub max_renew_years: Option<u8>,
    /// Whether a restore waits for its report. If not, the request completes it.
    pub restore_needs_report: bool,
    /// Whether the hosts under a domain are deleted with it. If not, they prevent its deletion.
    pub delete_takes_hosts: bool,
    /// The most hosts under one domain. Each inquiry of the domain lists them all.
    pub max_hosts_per_domain: usize,
    /// The most characters in the name of a host.
    pub max_host_name_length: usize,
    /// The fewest addresses of a host under one of the registry's domains.
    pub min_host_addresses: usize,
    /// The algorithms of DS records and keys.
    pub dnssec_algorithms: Vec<u8>,
    /// Whether a domain can have a maximum signature life.
    pub dnssec_signature_life: bool,
    /// The most sessions of one registrar.
    pub max_sessions: Option<usize>,
    /// The balance below which a prepaid registrar is warned, where the profile has the message.
    pub low_balance: Option<Money>,
    /// The prices of premium names, by whole name or by label.
    #[serde(deserialize_with = "premium::by_punycode")]
    pub premium: BTreeMap<String, Premium>,
    /// Whether premium names can be registered.
    pub sell_premium: bool,
    /// The language tables of internationalized names.
    pub idn_tables: Tables,
    /// The most addresses of a host.
    pub max_host_addresses: usize,
    /// The most DS records, or keys, of a domain.
    pub max_dnssec_records: usize,
    /// The most names in one check.
    pub max_check_names: usize,
    /// How long a sponsor has to answer a transfer request.
    pub transfer_answer_days: u16,
    /// How long a domain cannot be transferred after its creation or a transfer.
    pub transfer_lock_days: u16,
    /// Whether the gateway asks the registrant and admin contact before a domain leaves a member.
    pub losing_form: bool,
    /// Whether it needs the consent of one of them before it passes on a member's request.
    pub gaining_form: bool,
    /// How long after those the gateway keeps members from changing its registrant.
    pub registrant_lock_days: u16,
    /// How long after its creation a domain is purged at once, and refunded, if it is deleted.
    pub add_grace_days: u16,
    /// How long after a renewal a delete takes it back.
    pub renew_grace_days: u16,
    /// How long after a transfer a delete takes back its years.
    pub transfer_grace_days: u16,
    /// How long after an automatic renewal a delete or a transfer takes it back.
    pub auto_renew_grace_days: u16,
    /// How long a deleted domain can be restored.
    pub redemption_days: u16,
    /// How long a restore request waits for its report.
    pub pending_restore_days: u16,
    /// How long a domain waits for its purge once it can no longer be restored.
    pub pending_delete_days: u16,
    /// The phases of its launch. Without any it is open.
    #[serde(rename = "phase")]
    pub phases: Phases,
    /// How contested names are auctioned.
    pub auction: crate::embedded::auction::Rules,
    /// The labels that match a trademark, each with its claim key.
    #[serde(deserialize_with = "super::phases::claimed_labels")]
    pub claimed_labels: HashMap<String, String>,
    /// Who may register, and the promotions.
    pub eligibility: crate::embedded::eligibility::Rules,
    /// What only the profile `dnslu` has.
    pub dnslu: dnslu::Rules,
    /// What cannot be registered: whole names, or labels for all top-level domains.
    #[serde(deserialize_with = "in_punycode")]
    pub reserved_names: Vec<String>,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            profile: Default::default(),
            min_name_servers: 0,
            max_name_servers: 13,
            max_years: 10,
            required_contacts: vec![ContactRole::Registrant],
            max_contacts: 30,
            max_contacts_per_role: None,
            max_renew_years: None,
            restore_needs_report: true,
            delete_takes_hosts: false,
            max_hosts_per_domain: 500,
            max_host_name_length: 253,
            min_host_addresses: 0,
            // Those that IANA has assigned for zone signing.
            dnssec_algorithms: vec![3, 5, 6, 7, 8, 10, 12, 13, 14, 15, 16, 17, 23],
            dnssec_signature_life: true,
            max_sessions: None,
            low_balance: None,
            premium: BTreeMap::new(),
            sell_premium: true,
            idn_tables: Tables::default(),
            max_host_addresses: 26,
            max_dnssec_records: 13,
            max_check_names: 1000,
            transfer_answer_days: 5,
            transfer_lock_days: 60,
            losing_form: true,
            gaining_form: false,
            registrant_lock_days: 5,
            add_grace_days: 5,
            renew_grace_days: 5,
            transfer_grace_days: 5,
            auto_renew_grace_days: 45,
            redemption_days: 30,
            pending_restore_days: 7,
            pending_delete_days: 5,
            phases: Phases::default(),
            auction: Default::default(),
            claimed_labels: HashMap::new(),
            eligibility: Default::default(),
            dnslu: dnslu::Rules::default(),
            reserved_names: Vec::new(),
        }
    }
}

pub fn in_punycode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    Vec::<String>::deserialize(deserializer)?
        .iter()
        .map(|name| punycode(name))
        .collect()
}

pub fn punycode<E: Error>(name: &str) -> Result<String, E> {
    idna::domain_to_ascii_strict(name.trim_end_matches('.')).map_err(|_| {
        E::custom(format!(
            "`{name}` is neither a domain name nor a label of one"
        ))
    })
}

/// What a contact is to a domain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ContactRole {
    /// The holder.
    Registrant,
    /// The administrative contact.
    Admin,
    /// The technical contact.
    Tech,
    /// The billing contact.
    Billing,
}
