//! What has been paid for a domain.

use common::money::Money;
use eppgate_epp_client::grace;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Term {
    /// The expiry date up to which the member is billed. If it is absent, the stored version's
    /// expiry counts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paid_until: Option<Timestamp>,
    /// What a registry may yet give back.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub charges: Vec<Charge>,
    /// Since when the domain awaits its restore or its purge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deleted: Option<Timestamp>,
    /// The commands that the registry may yet refuse, oldest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pending: Vec<Pending>,
    #[serde(skip_serializing_if = "Costs::is_blank")]
    pub costs: Costs,
}

impl Term {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }

    /// Returns the term of a domain that has been deleted: nothing more is billed or refunded.
    pub fn ended(now: Timestamp) -> Self {
        Self {
            deleted: Some(now),
            ..Self::default()
        }
    }

    /// Works like [`Self::ended`], but keeps what a restore or a late decision needs.
    pub fn end(&mut self, now: Timestamp) {
        self.paid_until = None;
        self.charges.clear();
        self.deleted = Some(now);
    }

    /// Begins the term of a domain that has been restored.
    pub fn restart(&mut self, paid_until: Option<Timestamp>) {
        *self = Self {
            paid_until,
            costs: self.costs,
            ..Self::default()
        };
    }

    /// Returns the expiry date that the pending renewals lead to.
    pub fn promised_expiry(&self) -> Option<Timestamp> {
        let expiries = self
            .pending
            .iter()
            .filter_map(|pending| match pending.action {
                PendingAction::Renew { expires, .. } => Some(expires),
                _ => None,
            });
        expiries.max()
    }

    /// Returns the latest restore that the registry has yet to finish.
    pub fn pending_restore(&self) -> Option<&Pending> {
        self.pending
            .iter()
            .rfind(|pending| matches!(pending.action, PendingAction::Restore { .. }))
    }

    /// Returns whether a restore was charged a year that the registry has yet to show.
    pub fn has_presumed_year(&self) -> bool {
        self.pending_restore().is_some_and(|pending| {
            matches!(pending.action, PendingAction::Restore { presumed_year, .. } if presumed_year > Money::ZERO)
        })
    }

    /// Forgets the pending renewals whose charges are `refunded`, so that no refusal refunds them again.
    pub fn forget_renewals(&mut self, refunded: &[Charge]) {
        self.pending.retain(|pending| {
            !matches!(&pending.action, PendingAction::Renew { charge, .. } if refunded.contains(charge))
        });
    }

    /// Returns whether the registry has taken a delete, and has so far given no sign of it.
    pub fn awaits_deletion(&self) -> bool {
        let mut unshown = self.pending.iter().filter(|pending| !pending.was_shown);
        unshown.any(|pending| matches!(pending.action, PendingAction::Delete { .. }))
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

/// What the registry last quoted for the domain. Some registries quote nothing once a name is
/// registered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Costs {
    /// The cost of one year's renewal.
    pub renew: Option<Money>,
    /// The cost of a transfer that adds one year.
    pub transfer: Option<Money>,
    pub restore: Option<Money>,
}

impl Costs {
    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}

/// A command whose money has moved, while its registry may still refuse it (RFC 5731, section 3.3).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pending {
    pub action: PendingAction,
    pub member: String,
    pub transaction_id: String,
    /// The registry's id for each frame whose answer arrived.
    pub registry_transaction_ids: Vec<String>,
    /// Whether the object's statuses, or the result of a delete, showed the action to have begun.
    pub was_shown: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum PendingAction {
    Renew {
        charge: Charge,
        previous_expiry: Timestamp,
        expires: Timestamp,
    },
    Delete {
        refunded: Vec<Charge>,
        paid_until: Option<Timestamp>,
        /// Whether the delete was answered with 1000, so that only a refusal that names it undoes
        /// it.
        #[serde(default)]
        is_confirmed: bool,
    },
    Restore {
        paid: Money,
        /// What is still to pay if the restore adds a year to `previous_expiry`.
        year_price: Money,
        /// The part of `paid` that is for a year which the registry has yet to show.
        #[serde(default)]
        presumed_year: Money,
        previous_expiry: Option<Timestamp>,
    },
}
