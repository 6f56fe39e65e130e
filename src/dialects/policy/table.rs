//! Reads the one table `[registry.policy]` into the three parts of a policy.
//!
//! Serde's `flatten` cannot do this: it would lose the line of a mistake and the list of known
//! keys.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{Choices, Policy, Premium, premium};
use crate::embedded::EmbeddedData;
use crate::punycode;

/// The table's keys, in the order in which the refusal of an unknown key lists them.
#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "snake_case")]
enum Key {
    MinNameServers,
    MaxNameServers,
    MaxYears,
    RequiredContacts,
    MaxContacts,
    MaxContactsPerRole,
    MaxRenewYears,
    RestoreNeedsReport,
    DeleteTakesHosts,
    MaxHostsPerDomain,
    MaxHostNameLength,
    MinHostAddresses,
    DnssecAlgorithms,
    DnssecSignatureLife,
    MaxSessions,
    LowBalance,
    Premium,
    SellPremium,
    IdnTables,
    MaxHostAddresses,
    MaxDnssecRecords,
    MaxCheckNames,
    TransferAnswerDays,
    TransferLockDays,
    LosingForm,
    GainingForm,
    RegistrantLockDays,
    AddGraceDays,
    RenewGraceDays,
    TransferGraceDays,
    AutoRenewGraceDays,
    RedemptionDays,
    PendingRestoreDays,
    PendingDeleteDays,
    #[serde(rename = "phase")]
    Phases,
    Auction,
    ClaimedLabels,
    Eligibility,
    #[serde(rename = "dnslu")]
    CoreRules,
    ReservedNames,
}

#[derive(Deserialize)]
#[serde(transparent)]
struct PremiumNames(#[serde(deserialize_with = "premium::by_punycode")] BTreeMap<String, Premium>);

#[derive(Deserialize)]
#[serde(transparent)]
struct ClaimedLabels(
    #[serde(deserialize_with = "punycode::claimed_labels")] HashMap<String, String>,
);

#[derive(Deserialize)]
#[serde(transparent)]
struct Names(#[serde(deserialize_with = "punycode::names")] Vec<String>);

impl<'de> Deserialize<'de> for Policy {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(TableVisitor)
    }
}

struct TableVisitor;

impl<'de> Visitor<'de> for TableVisitor {
    type Value = Policy;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("struct Policy")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut table: A) -> Result<Policy, A::Error> {
        let mut policy = Policy::default();
        let mut choices = Choices::default();
        let mut embedded = EmbeddedData::default();
        while let Some(key) = table.next_key()? {
            match key {
                Key::MinNameServers => policy.min_name_servers = table.next_value()?,
                Key::MaxNameServers => policy.max_name_servers = table.next_value()?,
                Key::MaxYears => policy.max_years = table.next_value()?,
                Key::RequiredContacts => policy.required_contacts = table.next_value()?,
                Key::MaxContacts => policy.max_contacts = table.next_value()?,
                Key::MaxContactsPerRole => policy.max_contacts_per_role = table.next_value()?,
                Key::MaxRenewYears => policy.max_renew_years = table.next_value()?,
                Key::RestoreNeedsReport => policy.restore_needs_report = table.next_value()?,
                Key::DeleteTakesHosts => policy.delete_takes_hosts = table.next_value()?,
                Key::MaxHostsPerDomain => policy.max_hosts_per_domain = table.next_value()?,
                Key::MaxHostNameLength => policy.max_host_name_length = table.next_value()?,
                Key::MinHostAddresses => policy.min_host_addresses = table.next_value()?,
                Key::DnssecAlgorithms => policy.dnssec_algorithms = table.next_value()?,
                Key::DnssecSignatureLife => policy.dnssec_signature_life = table.next_value()?,
                Key::MaxSessions => policy.max_sessions = table.next_value()?,
                Key::Premium => policy.premium = table.next_value::<PremiumNames>()?.0,
                Key::IdnTables => policy.idn_tables = table.next_value()?,
                Key::MaxHostAddresses => policy.max_host_addresses = table.next_value()?,
                Key::MaxDnssecRecords => policy.max_dnssec_records = table.next_value()?,
                Key::MaxCheckNames => policy.max_check_names = table.next_value()?,
                Key::TransferAnswerDays => policy.transfer_answer_days = table.next_value()?,
                Key::TransferLockDays => policy.transfer_lock_days = table.next_value()?,
                Key::AddGraceDays => policy.add_grace_days = table.next_value()?,
                Key::RenewGraceDays => policy.renew_grace_days = table.next_value()?,
                Key::TransferGraceDays => policy.transfer_grace_days = table.next_value()?,
                Key::AutoRenewGraceDays => policy.auto_renew_grace_days = table.next_value()?,
                Key::RedemptionDays => policy.redemption_days = table.next_value()?,
                Key::PendingRestoreDays => policy.pending_restore_days = table.next_value()?,
                Key::PendingDeleteDays => policy.pending_delete_days = table.next_value()?,
                Key::Phases => policy.phases = table.next_value()?,
                Key::SellPremium => choices.sell_premium = table.next_value()?,
                Key::LosingForm => choices.losing_form = table.next_value()?,
                Key::GainingForm => choices.gaining_form = table.next_value()?,
                Key::RegistrantLockDays => choices.registrant_lock_days = table.next_value()?,
                Key::LowBalance => embedded.low_balance = table.next_value()?,
                Key::Auction => embedded.auction = table.next_value()?,
                Key::ClaimedLabels => {
                    embedded.claimed_labels = table.next_value::<ClaimedLabels>()?.0
                }
                Key::Eligibility => embedded.eligibility = table.next_value()?,
                Key::CoreRules => embedded.core_rules = table.next_value()?,
                Key::ReservedNames => embedded.reserved_names = table.next_value::<Names>()?.0,
            }
        }
        Ok(Policy {
            choices,
            embedded,
            ..policy
        })
    }
}
