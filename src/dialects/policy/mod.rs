//! The rules under which the gateway works with one registry.
//!
//! The configuration has them in one table, `[registry.policy]`. They are of three kinds, each with
//! a type of its own: the facts about the registry ([`Policy`]), the operator's [`Choices`], and
//! the [`EmbeddedData`] that an embedded registry runs on.

mod choices;
mod idn;
mod premium;
mod table;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::Deserialize;

pub use self::choices::Choices;
pub use self::premium::Premium;
use crate::embedded::EmbeddedData;
use crate::idn::Tables;
use crate::passwords;
use crate::phases::Phases;
use crate::profiles::Profile;

/// The facts about a registry: what EPP leaves open and the registry has settled.
///
/// An embedded registry enforces them. For a remote one they tell the gateway what to expect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Policy {
    /// The dialect, which the configuration hands down.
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
    /// The prices of premium names, by whole name or by label.
    pub premium: BTreeMap<String, Premium>,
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
    /// The phases of the registry's launch. Without any, the registry is open.
    pub phases: Phases,

    /// What the operator has decided, which is no fact about the registry.
    pub choices: Choices,
    /// What an embedded registry runs on, beside the facts.
    pub embedded: EmbeddedData,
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
            premium: BTreeMap::new(),
            idn_tables: Tables::default(),
            max_host_addresses: 26,
            max_dnssec_records: 13,
            max_check_names: 1000,
            transfer_answer_days: 5,
            transfer_lock_days: 60,
            add_grace_days: 5,
            renew_grace_days: 5,
            transfer_grace_days: 5,
            auto_renew_grace_days: 45,
            redemption_days: 30,
            pending_restore_days: 7,
            pending_delete_days: 5,
            phases: Phases::default(),
            choices: Choices::default(),
            embedded: EmbeddedData::default(),
        }
    }
}

impl Policy {
    /// Returns the profile's policy, with the operator's `settings` on top.
    pub fn of(profile: &'static Profile, settings: toml::Table) -> Result<Self, toml::de::Error> {
        let mut all: toml::Table = profile.policy.parse()?;
        all.extend(settings);
        let mut policy = Self {
            profile,
            ..all.try_into()?
        };
        policy.phases.presume_claims(profile.phases_with_claims);
        Ok(policy)
    }

    /// Says what would be right, if the registry refuses `password`. The advice never quotes it.
    pub fn password_advice(&self, password: &str) -> Option<String> {
        self.profile.passwords.as_ref()?.advice(password)
    }

    /// Makes a random password for an object, which the registry accepts.
    pub fn generate_password(&self) -> String {
        passwords::generate(self.profile.passwords.as_ref())
    }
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
