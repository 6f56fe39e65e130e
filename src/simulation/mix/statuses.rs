//! A member's statuses on its domains. The registry refuses a repeat of their frames, so what counts
//! is that response, gateway and registry agree.

use rand::seq::IndexedRandom;

use super::{Draw, Family, Order, domains};
use crate::simulation::field;
use crate::simulation::model::Model;

/// Under the first of these statuses, a change takes two frames.
const STATUSES: [&str; 5] = [
    "member-update-prohibited",
    "member-delete-prohibited",
    "member-renew-prohibited",
    "member-transfer-prohibited",
    "member-hold",
];

pub const FAMILY: Family = Family {
    // The registry keeps a status that was removed while the domain was deleted.
    rules: &["WITH twins (ours, theirs) AS (VALUES
                  ('member-update-', 'clientUpdate'), ('member-delete-', 'clientDelete'),
                  ('member-renew-', 'clientRenew'), ('member-transfer-', 'clientTransfer'),
                  ('member-hold', 'clientHold'))
              SELECT 'gateway and registry differ on ' || theirs || ' of ' || name
              FROM objects JOIN registry_objects USING (kind, name), twins
              WHERE (instr(extras, ours) > 0) <> (instr(COALESCE(statuses, ''), theirs) > 0)
                AND (instr(extras, ours) > 0 OR NOT (
                    json_extract(details, '$.deletion') IS NOT NULL OR EXISTS (
                        SELECT 1 FROM ledger WHERE object = name AND cause = 'domain.restore'
                                               AND posted_at >= created)))"],
    check,
    ..Family::of(&[(6, add), (6, remove)])
};

fn change(name: &str, list: &'static str, statuses: &str) -> Order {
    let fields = format!("domain.name: {name}\ndomain.status.{list}: {statuses}");
    Order {
        variant: list,
        ..Order::new("domain.status.modify", fields)
    }
}

fn add(draw: &mut Draw<'_>) -> Order {
    let name = domains::name(draw);
    addition(draw, &name)
}

pub fn addition(draw: &mut Draw<'_>, name: &str) -> Order {
    let statuses: Vec<_> = STATUSES.sample(draw.rng, 2).copied().collect();
    change(name, "add", &statuses.join(","))
}

fn remove(draw: &mut Draw<'_>) -> Order {
    let statuses = *["*", "*", "member-hold,member-delete-prohibited"]
        .choose(draw.rng)
        .unwrap();
    change(&domains::name(draw), "remove", statuses)
}

fn check(model: &mut Model<'_>) {
    let mut findings = Vec::new();
    for (outcome, answer) in model.successes("domain.status.modify") {
        let Some(shown) = field(&answer.text, "domain.status") else {
            findings.push(format!("{outcome} shows no statuses"));
            continue;
        };
        let order = outcome.order;
        let is_added = outcome.order.variant == "add";
        let listed = field(&order.fields, &format!("domain.status.{}", order.variant)).unwrap();
        let mut named = STATUSES
            .iter()
            .filter(|status| listed == "*" || listed.contains(*status));
        if named.any(|status| shown.contains(status) != is_added) {
            findings.push(format!("{outcome} of {listed} left {shown}"));
        }
    }
    model.findings.extend(findings);
}
