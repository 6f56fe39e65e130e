//! Checks what members have paid against the registry's own ledger.
//!
//! Both have the same prices, so each of the registry's entries must be some member's: a charge that
//! of the domain's owner, and a refund that of whoever paid the charge.

use std::collections::{BTreeMap, BTreeSet};

use super::model::Model;
use super::money::UNIT;
use super::owners::Moment;

/// An entry's number, time, amount, cause and object.
type Entry = (i64, i64, i64, String, String);
/// Net amounts by member, none of them zero.
type Shares = BTreeMap<String, i64>;
/// Who pays for automatic renewals, by the entry's number. A renewal that is not listed falls to
/// the owner at that time.
type Payers = BTreeMap<i64, Option<String>>;

pub async fn check(model: &mut Model<'_>) {
    let sql = "SELECT number, posted_at, change, cause, object FROM registrar_ledger
               WHERE object LIKE '%.shop' AND object NOT LIKE '%@%' ORDER BY number";
    let entries: Vec<Entry> = model.rows(sql).await;
    // Zones and advertising are the gateway's own business.
    let sql = "SELECT object, member, change FROM ledger
               WHERE object LIKE '%.shop' AND object NOT LIKE '%@%'
                 AND cause NOT IN ('zone.create', 'domain.advertising.create')";
    let mut paid = BTreeMap::<String, Shares>::new();
    for (domain, member, change) in model.rows::<(String, String, i64)>(sql).await {
        add(paid.entry(domain).or_default(), &member, change);
    }
    for (.., domain) in &entries {
        paid.entry(domain.clone()).or_default();
    }
    for (domain, paid) in paid {
        let entries: Vec<_> = entries
            .iter()
            .filter(|(.., object)| *object == domain)
            .collect();
        let owed = shares(model, &entries, &Payers::new());
        // Several members apply for one name at a time, and their family checks who pays.
        let is_right = if domain.starts_with("launch-") {
            paid.values().sum::<i64>() == owed.values().sum::<i64>()
        } else {
            let allowed = allowed_payers(model, &entries);
            allowed
                .iter()
                .any(|payers| paid == shares(model, &entries, payers))
        };
        if !is_right {
            let causes: Vec<_> = entries.iter().map(|(.., cause, _)| cause).collect();
            model.findings.push(format!(
                "for {domain} members paid {paid:?}, but the registry took {owed:?} by {causes:?}"
            ));
        }
    }
}

/// Each automatic renewal between the approval of a transfer and its end may go to either member.
fn allowed_payers(model: &Model<'_>, entries: &[&Entry]) -> Vec<Payers> {
    let moments: [Moment; 3] = [
        |gainer| Some(gainer.due),
        |_| None,
        |gainer| Some(gainer.told),
    ];
    let mut allowed = vec![Payers::new()];
    for (number, time, .., domain) in entries.iter().filter(|(.., cause, _)| cause == "autorenew") {
        let members = BTreeSet::from(moments.map(|moment| model.owner_at(domain, *time, moment)));
        for earlier in std::mem::take(&mut allowed) {
            for member in &members {
                let mut payers = earlier.clone();
                payers.insert(*number, member.clone());
                allowed.push(payers);
            }
        }
    }
    allowed
}

fn shares(model: &Model<'_>, entries: &[&Entry], payers: &Payers) -> Shares {
    let mut shares = Shares::new();
    let mut charges: Vec<(&str, i64, Option<String>)> = Vec::new();
    for (number, time, change, cause, domain) in entries {
        let member = if let Some(cause) = cause.strip_suffix(" refund") {
            let place = charges
                .iter()
                .rposition(|charge| (charge.0, charge.1) == (cause, -change));
            place.and_then(|place| charges.remove(place).2)
        } else {
            let payer = if cause == "autorenew" {
                let owner = || model.owner_at(domain, *time, |_| None);
                payers.get(number).cloned().unwrap_or_else(owner)
            } else {
                let frames = model
                    .applied()
                    .partition_point(|frame| frame.entries < *number)
                    + 1;
                model.owner_after(frames, "domain", domain)
            };
            charges.push((cause, *change, payer.clone()));
            payer
        };
        add(&mut shares, member.as_deref().unwrap_or("nobody"), *change);
    }
    shares
}

fn add(shares: &mut Shares, member: &str, change: i64) {
    *shares.entry(member.into()).or_default() -= change / UNIT;
    shares.retain(|_, amount| *amount != 0);
}
