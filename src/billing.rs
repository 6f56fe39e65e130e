//! What a member pays, and gets back, over a registration's life.
//!
//! Automatic renewals are billed from the gap between what is paid and what the registry shows, not
//! from its messages. So one that is reported twice, late or never is still billed once.

use eppgate_epp_client::grace::Status as Grace;
use eppgate_epp_client::{Period, fee};
use jiff::{SignedDuration, Timestamp};

use crate::accounts::Prices;
use crate::accounts::ledger::{Entry, Posted};
use crate::backend::{self, Backend};
use crate::clock::{after, days_after, years_after};
use crate::money::Money;
use crate::notify::changes::Notice;
use crate::notify::post_and_warn;
use crate::objects::{Charge, Kind, Record, Registration, Term};
use crate::store::{Result, Transaction};

/// Registries differ on leap days, and on the hour at which they renew.
const SLACK: SignedDuration = SignedDuration::from_hours(48);

/// The nearest whole number of years from `start` to `end`.
pub fn years_between(start: Timestamp, end: Timestamp) -> u32 {
    u32::try_from((end.duration_since(start).as_hours() / 24 + 182) / 365).unwrap_or(0)
}

/// The list prices for one kind of object. All but domains have one price for any year.
pub fn prices(backend: &Backend, kind: Kind) -> Prices {
    let list = backend.prices;
    let year = match kind {
        Kind::Email => list.email,
        Kind::Watch => list.watch,
        Kind::Protection => list.protection,
        _ => return list,
    };
    Prices { create: year, renew: year, transfer: year, ..list }
}

/// A payment that begins its grace period now.
pub fn charge(backend: &Backend, grace: Grace, member: &str, amount: Money) -> Charge {
    Charge { grace, member: member.into(), amount, until: grace_end(backend, grace, backend.now()) }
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

/// What a registry said of an object's expiry, and when.
#[derive(Clone, Copy)]
pub struct Sighting {
    pub kind: Kind,
    pub expires: Option<Timestamp>,
    pub time: Timestamp,
    /// Whether it also said that it has renewed the object by itself.
    pub is_auto_renewed: bool,
}

impl Sighting {
    pub fn of<O: Registration>(backend: &Backend, info: &O) -> Self {
        let is_auto_renewed = info.grace_statuses().contains(&Grace::AutoRenewPeriod);
        Self { kind: O::KIND, expires: info.header().expires, time: backend.now(), is_auto_renewed }
    }

    /// The end of what is paid, if the registry has added a year to it unasked.
    pub fn unbilled_since(&self, record: &Record, term: &Term) -> Option<Timestamp> {
        let paid_until = term.paid_until.or(record.expires).filter(|_| term.deleted.is_none())?;
        let is_extended = years_after(paid_until, 1_u8) <= after(self.expires?, SLACK);
        let has_expired = self.is_auto_renewed || paid_until <= after(self.time, SLACK);
        (is_extended && has_expired).then_some(paid_until)
    }
}

/// What a remote registry quotes for a year's renewal, or zero. The year is added already, so a
/// refusal must not keep it from being billed.
pub async fn renewal_cost(
    backend: &Backend,
    kind: Kind,
    name: &str,
) -> Result<Money, backend::Error> {
    if kind != Kind::Domain || !backend.is_remote() {
        return Ok(Money::ZERO);
    }
    let year = fee::Item { action: fee::Action::Renew, period: Some(Period::Years(1)) };
    let cost = match backend.quotes(name, vec![year.clone()]).await {
        Ok(None) => Ok(Money::ZERO),
        Ok(Some(quotes)) => quotes.cost(&year).map(|(cost, _)| cost),
        Err(backend::Error::Refused(refusal)) => Err(refusal.to_string()),
        Err(silence) => return Err(silence),
    };
    Ok(cost.unwrap_or_else(|reason| {
        tracing::warn!(name, reason, "an automatic renewal is billed without a quote");
        Money::ZERO
    }))
}

/// Charges the member, funds or not, for each year that the registry added, and tells it so. A year
/// is never billed below `cost`.
pub fn bill_auto_renewals(
    tx: &Transaction<'_>,
    backend: &Backend,
    record: &Record,
    term: &mut Term,
    sighting: Sighting,
    cost: Money,
) -> Result<()> {
    let (kind, grace) = (sighting.kind, Grace::AutoRenewPeriod);
    let (list, cause) = (prices(backend, kind), format!("{kind}.autorenew"));
    let price = list.renew.max(backend.policy.prices_of(&record.name, list).renew).max(cost);
    term.paid_until = term.paid_until.or(record.expires);
    while let Some(expired) = sighting.unbilled_since(record, term) {
        term.paid_until = Some(years_after(expired, 1_u8));
        term.charges.retain(|charge| charge.until > expired && charge.grace != grace);
        let until = grace_end(backend, grace, expired);
        term.charges.push(Charge { grace, member: record.member.clone(), amount: price, until });
        let entry = Entry { change: -price, cause: &cause, ..Entry::about(&record.name) };
        let posted =
            (price > Money::ZERO).then(|| post_and_warn(tx, &record.member, entry)).transpose()?;
        let notice = Notice::about(&record.registry, kind, &record.name);
        let notice = Notice { expires: term.paid_until, posted, ..notice };
        notice.post_change(tx, &record.member, "autorenew")?;
    }
    Ok(())
}

/// The charges that a registry gives back if the object is deleted now. Its grace statuses decide;
/// the configured lengths only tell apart several charges of one kind.
pub fn refundable(backend: &Backend, info: &impl Registration, term: &Term) -> Vec<Charge> {
    let is_latest = |charge: &Charge| {
        term.charges.iter().rfind(|other| other.grace == charge.grace) == Some(charge)
    };
    let is_open = |charge: &&Charge| {
        info.grace_statuses().contains(&charge.grace)
            && (charge.until > backend.now() || is_latest(charge))
    };
    term.charges.iter().filter(is_open).cloned().collect()
}

/// Gives each charge back to the member who paid it, and returns what `member` got. Others are told
/// by message.
pub fn refund(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    charges: &[Charge],
    member: &str,
    entry: Entry<'_>,
) -> Result<Option<Posted>> {
    let mut own: Option<Posted> = None;
    for charge in charges.iter().filter(|charge| charge.amount > Money::ZERO) {
        let entry = Entry { change: charge.amount, cause: "refund", ..entry };
        if charge.member == member {
            let posted = post_and_warn(tx, member, entry)?;
            own = Some(Posted {
                change: posted.change + own.map_or(Money::ZERO, |own| own.change),
                ..posted
            });
            continue;
        }
        let posted =
            Some(post_and_warn(tx, &charge.member, Entry { transaction_id: None, ..entry })?);
        let notice = Notice::about(registry, kind, entry.object.unwrap_or_default());
        Notice { posted, ..notice }.post_change(tx, &charge.member, "delete")?;
    }
    Ok(own)
}
