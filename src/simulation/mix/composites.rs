//! Composites. The model takes each subrequest for a command of its own.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::domains::{self, Verb};
use super::{Draw, Family, Order, any};
use crate::simulation::model::Model;

const NOT_EXECUTED: &str = "20104";
const CONTINUE: &str = "composite.onerror: continue";

pub const FAMILY: Family = Family {
    check,
    ..Family::of(&[(3, random_parts), (6, pair)])
};

pub fn composite(draw: &mut Draw<'_>, variant: &'static str, parts: Vec<Order>) -> Order {
    let mut fields = String::from(if draw.rng.random() { CONTINUE } else { "" });
    for (number, part) in (1..).zip(&parts) {
        fields += &format!("\nsub.{number}.request.type: {}", part.request_type);
        let lines = part.fields.lines().filter(|line| !line.is_empty());
        fields.extend(lines.map(|line| format!("\nsub.{number}.{line}")));
    }
    Order {
        variant,
        parts,
        ..Order::new("composite", fields.trim_start().into())
    }
}

fn random_parts(draw: &mut Draw<'_>) -> Order {
    let count = draw.rng.random_range(2..4);
    let orders = std::iter::repeat_with(|| {
        let maker = any(draw.rng, |family| family.commands);
        draw.make(maker)
    });
    let parts = orders
        .filter(|order| order.parts.is_empty())
        .take(count)
        .collect();
    composite(draw, "plain", parts)
}

/// Two subrequests on one domain. Mostly the second learns it from the first one's response.
fn pair(draw: &mut Draw<'_>) -> Order {
    const FIRST: [Verb; 3] = [domains::creation, domains::creation, domains::inquiry];
    const SECOND: [Verb; 3] = [domains::renewal, domains::modification, domains::deletion];
    let name = domains::usual_or_fresh_name(draw);
    let verbs = [
        FIRST.choose(draw.rng).unwrap(),
        SECOND.choose(draw.rng).unwrap(),
    ];
    let mut parts = verbs.map(|verb| draw.make(|draw| verb(draw, &name)));
    let Some(key) = [None, Some("domain.name"), Some("domain.id")]
        .choose(draw.rng)
        .unwrap()
    else {
        return composite(draw, "plain", parts.into());
    };
    let pasted = format!("{key}: ${{1.{key}}}");
    parts[1].fields = parts[1]
        .fields
        .replace(&format!("domain.name: {name}"), &pasted);
    composite(draw, "pasting", parts.into())
}

/// Each subrequest has a response, nothing runs after a failure unless that was asked for, and the
/// whole succeeds only if all do.
fn check(model: &mut Model<'_>) {
    for outcome in model
        .outcomes
        .iter()
        .filter(|outcome| !outcome.order.parts.is_empty())
    {
        let Some(whole) = &outcome.answer else {
            continue;
        };
        let count = outcome.order.parts.len();
        let parts: Vec<_> = (1..=count).flat_map(|number| whole.part(number)).collect();
        let mut rest = parts.iter().skip_while(|part| part.is_success());
        let code = if rest.next().is_some() {
            "20105"
        } else {
            "10000"
        };
        let is_in_order =
            outcome.order.fields.contains(CONTINUE) || rest.all(|part| part.code() == NOT_EXECUTED);
        if parts.len() != count || whole.code() != code || !is_in_order {
            model
                .findings
                .push(format!("{outcome} got:\n{}", whole.text));
        }
    }
}
