//! Domains from create to restore. Names are few, so that members meet on them.

use rand::RngExt;
use rand::rngs::StdRng;

use super::{Cost, Draw, Family, Order, contacts, hosts};
use crate::simulation::rival::HOSTER;
use crate::simulation::script::{Delivery, Event, Script};
use crate::simulation::{MEMBERS, has_convenience};

pub const YEAR_PRICE: i64 = 10;

pub const FAMILY: Family = Family {
    stories: &[(1, delete_and_restore)],
    // What was paid, less refunds and restore fees, buys just the years that the registry shows.
    rules: &[
        "SELECT name || ' has ' || years || ' years and ' || restores || ' restores for ' || paid
              FROM (SELECT name, -SUM(change) / 10000.0 AS paid,
                           SUM(cause = 'domain.restore') AS restores,
                           SUM(cause = 'domain.autorenew') AS automatic,
                           (json_extract(details, '$.expires') - created) / 86400000 / 365 AS years
                    FROM registry_objects JOIN ledger ON object = name AND cause <> 'zone.create'
                    WHERE kind = 'domain' AND posted_at >= created AND name NOT LIKE 'launch-%'
                      AND name NOT LIKE 'gem-%' AND transfer IS NULL AND sponsor <> 'rival'
                      AND cause <> 'domain.advertising.create' GROUP BY name)
              WHERE paid <> 10 * years + 40 * restores
                            - IIF(name LIKE 'promoted-%', 5 * (years - automatic), 0)",
    ],
    ..Family::of(&[
        (20, |draw| on_any(draw, creation)),
        (12, |draw| on_any(draw, modification)),
        (14, |draw| on_any(draw, renewal)),
        (14, |draw| on_any(draw, deletion)),
        (8, |draw| on_deleted(draw, restore)),
        (3, |draw| on_any(draw, inquiry)),
    ])
};

/// Makes an order for the domain with this name.
pub type Verb = fn(&mut Draw<'_>, &str) -> Order;

pub fn name(draw: &mut Draw<'_>) -> String {
    let is_contended = draw.rng.random_ratio(1, 4);
    let family = if is_contended { MEMBERS } else { draw.member };
    name_in(family, draw.rng)
}

/// Draws a name from those that any member uses.
pub fn usual_name(rng: &mut StdRng) -> String {
    name_in(rng.random_range(0..=MEMBERS), rng)
}

fn name_in(family: usize, rng: &mut StdRng) -> String {
    format!("d{family}-{}.shop", rng.random_range(0..2))
}

/// A usual name meets other commands, but is often taken.
pub fn usual_or_fresh_name(draw: &mut Draw<'_>) -> String {
    if draw.rng.random() {
        name(draw)
    } else {
        fresh_name(draw)
    }
}

pub fn fresh_name(draw: &Draw<'_>) -> String {
    format!("fresh-{}.shop", draw.memory.number)
}

fn on_any(draw: &mut Draw<'_>, verb: Verb) -> Order {
    let name = name(draw);
    verb(draw, &name)
}

fn name_server(draw: &mut Draw<'_>, domain: &str) -> String {
    match draw.rng.random_range(1..8) {
        1 => format!(
            "ns.1.name: glue.{domain}\nns.1.address.1.value: {}",
            draw.address()
        ),
        2 if !has_convenience(draw.member) => format!("ns.1.name: {}", hosts::name(draw)),
        // Convenience mode makes missing hosts, which must not count for a `host.create`.
        2 | 3 => format!(
            "ns.1.name: implied{}.example.org",
            draw.rng.random_range(0..3)
        ),
        4 => format!("ns.1.name: {HOSTER}"),
        _ => String::new(),
    }
}

pub fn creation(draw: &mut Draw<'_>, name: &str) -> Order {
    let name_server = name_server(draw, name);
    registration(draw, name, &name_server)
}

pub fn registration(draw: &mut Draw<'_>, name: &str, name_server: &str) -> Order {
    let years = draw.rng.random_range(1..=2);
    let secret = draw.secret();
    let fields = format!(
        "domain.name: {name}\ndomain.authinfo: {secret}\nperiod.value: {years}\n\
         contact.1.id: {}\ncontact.1.type: registrant\n{name_server}",
        contacts::registrant(draw)
    );
    let create = Order::new("domain.create", fields).applying(&["<domain:create", &secret]);
    let create = create.costing(YEAR_PRICE * years);
    if name_server.contains("address") {
        create.applying(&["<host:create", &draw.address()])
    } else {
        create
    }
}

pub fn inquiry(_: &mut Draw<'_>, name: &str) -> Order {
    Order::new("domain.inquire", format!("domain.name: {name}"))
}

/// Sets the authinfo to the order's secret.
pub fn modification(draw: &mut Draw<'_>, name: &str) -> Order {
    let name_server = name_server(draw, name);
    redelegation(draw, name, &name_server)
}

pub fn redelegation(draw: &Draw<'_>, name: &str, name_server: &str) -> Order {
    let secret = draw.secret();
    let fields = format!(
        "domain.name: {name}\nupdate: nameservers, authinfo\ndomain.authinfo: {secret}\n{name_server}"
    );
    Order::new("domain.modify", fields).applying(&["<domain:update", &secret])
}

pub fn renewal(draw: &mut Draw<'_>, name: &str) -> Order {
    let years = draw.rng.random_range(1..=2);
    let fields = format!("domain.name: {name}\nperiod.value: {years}");
    let frames = vec![renew_frame(name, years)];
    Order {
        frames,
        ..Order::new("domain.renew", fields).costing(YEAR_PRICE * years)
    }
}

pub fn renew_frame(name: &str, years: i64) -> Vec<String> {
    vec![
        "<domain:renew".into(),
        format!(">{name}<"),
        format!(">{years}<"),
    ]
}

pub fn deletion(draw: &mut Draw<'_>, name: &str) -> Order {
    draw.memory.deleted_domains[draw.member] = Some(name.into());
    Order {
        cost: Cost::Refund,
        ..Order::deletion("domain.delete", "domain.name", name)
    }
}

/// Only a domain that has outlived its add grace period can be restored.
fn delete_and_restore(script: &mut Script) {
    let member = script.any_member();
    script.send(
        member,
        Delivery::Alone,
        &[|draw| {
            let name = fresh_name(draw);
            draw.memory.deleted_domains[draw.member] = Some(name.clone());
            registration(draw, &name, "")
        }],
    );
    script.events.extend([Event::Settle, Event::LeapDays(6)]);
    script.send(
        member,
        Delivery::Stream,
        &[
            |draw| on_deleted(draw, deletion),
            |draw| on_deleted(draw, restore),
        ],
    );
}

/// Makes an order for the domain that the member last deleted, or is about to.
fn on_deleted(draw: &mut Draw<'_>, verb: Verb) -> Order {
    let name = draw.memory.deleted_domains[draw.member]
        .clone()
        .unwrap_or_else(|| name(draw));
    verb(draw, &name)
}

fn restore(_: &mut Draw<'_>, name: &str) -> Order {
    Order::new("domain.restore", format!("domain.name: {name}"))
        .applying(&["op=\"report\"", &format!(">{name}<")])
        .costing(40 + YEAR_PRICE)
}
