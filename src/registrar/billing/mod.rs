//! What a member pays, and gets back, over a registration's life.

mod refunds;
mod renewals;
mod restores;

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::Status;
use eppgate_epp_client::grace::Status as Grace;
use jiff::Timestamp;
use store::clock::days_after;
use store::{Result, Transaction};

pub use self::refunds::{refund, refundable, refundable_by_policy, refunds_by_policy};
pub use self::renewals::{Bill, Sighting, renewal_cost, runs_past_its_bill};
pub use self::restores::years_of_restore;
use crate::accounts::ledger::{Entry, Posted};
use crate::backend::Backend;
use crate::notify::post_and_warn;
use crate::objects::{Charge, Kind, Object, Registration};

/// Returns the nearest whole number of years from `start` to `end`.
pub fn years_between(start: Timestamp, end: Timestamp) -> u32 {
    u32::try_from((end.duration_since(start).as_hours() / 24 + 182) / 365).unwrap_or(0)
}

/// Returns the list prices for one kind of object. All but domains have one price for any year.
pub fn prices(backend: &Backend, kind: Kind) -> Prices {
    let list = backend.prices;
    let year = match kind {
        Kind::Email => list.email,
        Kind::Watch => list.watch,
        Kind::Protection => list.protection,
        _ => return list,
    };
    Prices {
        create: year,
        renew: year,
        transfer: year,
        ..list
    }
}

/// Returns a payment for what the registry did at `start`, which is days ago if the link has been
/// down.
pub fn charge(
    backend: &Backend,
    grace: Grace,
    member: &str,
    amount: Money,
    start: Option<Timestamp>,
) -> Charge {
    let until = grace_end(backend, grace, start.unwrap_or_else(|| backend.now()));
    Charge {
        grace,
        member: member.into(),
        amount,
        until,
    }
}

pub fn grace_end(backend: &Backend, grace: Grace, start: Timestamp) -> Timestamp {
    let policy = &backend.policy;
    let days = match grace {
        Grace::AddPeriod => policy.add_grace_days,
        Grace::RenewPeriod => policy.renew_grace_days,
        Grace::AutoRenewPeriod => policy.auto_renew_grace_days,
        Grace::TransferPeriod => policy.transfer_grace_days,
        Grace::RedemptionPeriod | Grace::PendingRestore | Grace::PendingDelete => 0,
    };
    days_after(start, days)
}

/// Posts `entry`, unless it moves no money.
pub fn post(tx: &Transaction<'_>, member: &str, entry: Entry<'_>) -> Result<Option<Posted>> {
    if entry.change == Money::ZERO {
        return Ok(None);
    }
    post_and_warn(tx, member, entry).map(Some)
}

pub fn is_deleted(info: &impl Registration) -> bool {
    let stages = [
        Grace::RedemptionPeriod,
        Grace::PendingRestore,
        Grace::PendingDelete,
    ];
    shows(info, Status::PendingDelete)
        || info
            .grace_statuses()
            .iter()
            .any(|status| stages.contains(status))
}

pub fn shows(info: &impl Object, status: Status) -> bool {
    info.header()
        .statuses
        .iter()
        .any(|entry| entry.status == status)
}
