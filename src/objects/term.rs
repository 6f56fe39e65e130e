//! What has been paid for a domain.

use eppgate_epp_client::grace;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::money::Money;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Term {
    /// The expiry date up to which the member is billed. If absent, that of the stored version.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paid_until: Option<Timestamp>,
    /// What a registry may yet give back.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub charges: Vec<Charge>,
    /// Since when the domain awaits its restore or its purge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deleted: Option<Timestamp>,
}

impl Term {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// The term of a domain that has been deleted: nothing more is billed or refunded.
    pub fn ended(now: Timestamp) -> Self {
        Self { deleted: Some(now), ..Self::default() }
    }
}

/// A payment that began a grace period. Times are by the registry's clock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Charge {
    pub grace: grace::Status,
    pub member: String,
    pub amount: Money,
    pub until: Timestamp,
}
