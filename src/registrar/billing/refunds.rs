//! What a registry gives back when an object is deleted in a grace period.

use common::money::Money;
use dialects::strategies::Refunds;
use eppgate_epp_client::namespace;
use store::{Result, Transaction};

use crate::accounts::ledger::{Entry, Posted};
use crate::backend;
use crate::backend::Backend;
use crate::notify::post_and_warn;
use crate::objects::changes::Notice;
use crate::objects::{Charge, Kind, Registration, Term};

/// Returns the charges that a registry gives back if the object is deleted now. Its grace statuses
/// decide; the configured lengths only tell apart several charges of one kind.
pub fn refundable(backend: &Backend, info: &impl Registration, term: &Term) -> Vec<Charge> {
    let is_latest = |charge: &Charge| {
        term.charges
            .iter()
            .rfind(|other| other.grace == charge.grace)
            == Some(charge)
    };
    let is_open = |charge: &&Charge| {
        info.grace_statuses().contains(&charge.grace)
            && (charge.until > backend.now() || is_latest(charge))
    };
    term.charges.iter().filter(is_open).cloned().collect()
}

/// Returns whether the registry cannot show grace periods, as it lacks RFC 3915. A registry whose
/// strategy is never to refund has none to show.
pub async fn refunds_by_policy(
    backend: &Backend,
    info: &impl Registration,
) -> Result<bool, backend::Error> {
    Ok(info.grace_statuses().is_empty()
        && backend.strategies().refunds != Refunds::Never
        && !backend.offers(namespace::GRACE).await?)
}

/// Works like [`refundable`], by the configured lengths alone.
pub fn refundable_by_policy(backend: &Backend, term: &Term) -> Vec<Charge> {
    term.charges
        .iter()
        .filter(|charge| charge.until > backend.now())
        .cloned()
        .collect()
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
        let entry = Entry {
            change: charge.amount,
            cause: "refund",
            ..entry
        };
        if charge.member == member {
            let posted = post_and_warn(tx, member, entry)?;
            own = Some(Posted {
                change: posted.change + own.map_or(Money::ZERO, |own| own.change),
                ..posted
            });
            continue;
        }
        let entry = Entry {
            transaction_id: None,
            ..entry
        };
        let posted = Some(post_and_warn(tx, &charge.member, entry)?);
        let notice = Notice::about(registry, kind, entry.object.unwrap_or_default());
        Notice { posted, ..notice }.post_change(tx, &charge.member, "delete")?;
    }
    Ok(own)
}
