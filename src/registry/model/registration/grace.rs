//! The grace periods in which a paid operation can be taken back (RFC 3915, section 3.1).
//!
//! Grace periods end without an event: a period whose time is up is simply no longer counted.

use common::money::Money;
use dialects::Policy;
use eppgate_epp_client::grace::Status;
use jiff::Timestamp;
use jiff::fmt::serde::timestamp::millisecond::required as milliseconds;
use serde::{Deserialize, Serialize};
use store::clock::{days_after, years_after};

use super::{Registered, Registration, period};
use crate::model::billing;
use crate::model::context::Context;
use crate::model::object::Object;

/// The operations that buy years and open a grace period.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Purchase {
    Create,
    Renew,
    AutoRenew,
    Transfer,
}

impl Purchase {
    /// The operation's name in a registrar's ledger.
    pub fn cause(self) -> &'static str {
        match self {
            Self::Create => "create",
            Self::Renew => "renew",
            Self::AutoRenew => "autorenew",
            Self::Transfer => "transfer",
        }
    }

    fn status(self) -> Status {
        match self {
            Self::Create => Status::AddPeriod,
            Self::Renew => Status::RenewPeriod,
            Self::AutoRenew => Status::AutoRenewPeriod,
            Self::Transfer => Status::TransferPeriod,
        }
    }

    fn grace_days(self, policy: &Policy) -> u16 {
        match self {
            Self::Create => policy.add_grace_days,
            Self::Renew => policy.renew_grace_days,
            Self::AutoRenew => policy.auto_renew_grace_days,
            Self::Transfer => policy.transfer_grace_days,
        }
    }
}

/// A purchase of the present sponsor, which moved the expiry `from` one instant `to` another.
#[derive(Clone, Serialize, Deserialize)]
pub struct Grace {
    of: Purchase,
    #[serde(with = "milliseconds")]
    ends: Timestamp,
    #[serde(with = "milliseconds")]
    from: Timestamp,
    #[serde(with = "milliseconds")]
    to: Timestamp,
    paid: Money,
}

impl Grace {
    /// Takes this purchase out of `expires`. Years that were bought later, and are kept, move
    /// forward.
    fn take_from(&self, expires: Timestamp) -> Timestamp {
        if expires == self.to {
            return self.from;
        }
        years_after(
            expires,
            period::day(self.from).year() - period::day(self.to).year(),
        )
    }
}

impl Registration {
    /// Moves the expiry and opens the purchase's grace period.
    pub fn extend(&mut self, context: &Context<'_>, of: Purchase, to: Timestamp, paid: Money) {
        let ends = days_after(context.now(), of.grace_days(context.policy()));
        self.graces.push(Grace {
            of,
            ends,
            from: self.expires,
            to,
            paid,
        });
        self.graces.retain(|grace| grace.ends > context.now());
        self.expires = to;
    }

    /// Returns what an info shows of RFC 3915.
    pub fn grace_statuses(&self, now: Timestamp) -> Vec<Status> {
        let mut shown = Vec::new();
        for status in self.open_graces(now, None).map(|grace| grace.of.status()) {
            if !shown.contains(&status) {
                shown.push(status);
            }
        }
        shown
    }

    pub fn is_in_add_grace(&self, now: Timestamp) -> bool {
        self.open_graces(now, Some(Purchase::Create))
            .next()
            .is_some()
    }

    /// Returns the expiry without the purchases that are in their grace period: all, or `only` one
    /// kind.
    pub fn expiry_without(&self, now: Timestamp, only: Option<Purchase>) -> Timestamp {
        self.open_graces(now, only)
            .rfold(self.expires, |expires, grace| grace.take_from(expires))
    }

    fn open_graces(
        &self,
        now: Timestamp,
        only: Option<Purchase>,
    ) -> impl DoubleEndedIterator<Item = &Grace> {
        let is_open =
            move |grace: &&Grace| grace.ends > now && only.is_none_or(|of| of == grace.of);
        self.graces.iter().filter(is_open)
    }
}

impl<K: Registered> Object<K> {
    /// Ends all grace periods, and takes back and refunds their purchases: all, or `only` one kind.
    pub fn end_graces(
        &mut self,
        context: &Context<'_>,
        only: Option<Purchase>,
    ) -> store::Result<()> {
        let registration = self.details.registration_mut();
        for grace in registration.open_graces(context.now(), only) {
            billing::refund(
                context,
                &self.sponsor,
                grace.paid,
                grace.of.cause(),
                &self.name,
            )?;
        }
        registration.expires = registration.expiry_without(context.now(), only);
        registration.graces.clear();
        Ok(())
    }
}
