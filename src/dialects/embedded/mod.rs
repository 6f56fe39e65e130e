//! The data that an embedded registry runs on. A remote registry keeps its own.

pub mod auction;
pub mod eligibility;

use std::collections::HashMap;

use common::money::Money;

use crate::profiles::CoreRules;

/// An embedded registry's part of `[registry.policy]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EmbeddedData {
    /// The balance below which a prepaid registrar is warned, where the profile has the message.
    pub low_balance: Option<Money>,
    /// How contested names are auctioned.
    pub auction: auction::Rules,
    /// The labels that match a trademark, each with its claim key.
    pub claimed_labels: HashMap<String, String>,
    /// Who may register, and the promotions. The gateway reads these rules too, to know what to ask
    /// of a member.
    pub eligibility: eligibility::Rules,
    /// The rules of a core that has flows of its own.
    pub core_rules: CoreRules,
    /// What cannot be registered: whole names, or labels for all top-level domains.
    pub reserved_names: Vec<String>,
}
