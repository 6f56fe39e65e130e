//! Addresses, watches and protections. Only a create tells the id of the latter two, so each object
//! has its life in one composite.

use rand::RngExt;

use super::composites::composite;
use super::domains::YEAR_PRICE;
use super::{Cost, Draw, Family, Order, contacts};
use crate::simulation::MEMBERS;
use crate::simulation::script::{Delivery, Event, Script};

pub const FAMILY: Family = Family {
    stories: &[(1, request_and_cancel)],
    rules: &[
        "SELECT name || ' has ' || years || ' years for ' || paid
         FROM (SELECT name, -SUM(change) / 10000.0 AS paid,
                      (expires - MIN(posted_at)) / 86400000.0 / 365 AS years
               FROM objects JOIN ledger ON object = name AND ledger.member = objects.member
               WHERE kind IN ('email', 'watch', 'protection') GROUP BY name)
         WHERE paid <> 10 * round(years)",
        "SELECT name || ' is not with the member who paid for it' FROM objects
         WHERE kind IN ('email', 'watch', 'protection') AND NOT EXISTS (
             SELECT 1 FROM ledger
             WHERE object = name AND cause = kind || '.create' AND ledger.member = objects.member)",
    ],
    ..Family::of(&[
        (2, |draw| life(draw, &EMAIL)),
        (2, |draw| life(draw, &WATCH)),
        (2, |draw| life(draw, &PROTECTION)),
    ])
};

struct Kind {
    name: &'static str,
    /// The prefix of its elements in frames.
    prefix: &'static str,
    /// The commands that create, renew and delete one.
    commands: [&'static str; 3],
    /// What is peculiar to its create, with `#` for a number.
    fields: &'static str,
}

const EMAIL: Kind = Kind {
    name: "email",
    prefix: "emailFwd",
    commands: ["email.create", "email.renew", "email.delete"],
    fields: "email.address: user#@family.shop\nemail.dest.address: in@example.org",
};

const WATCH: Kind = Kind {
    name: "watch",
    prefix: "nameWatch",
    commands: ["watch.create", "watch.renew", "watch.delete"],
    fields: "watch.targets: domain\nwatch.pattern.type: literal\nwatch.pattern.match: watched#\n\
             watch.report.address: in@example.org\nwatch.report.period.unit: m\n\
             watch.report.period.value: 6",
};

const PROTECTION: Kind = Kind {
    name: "protection",
    prefix: "defReg",
    commands: ["protection.create", "protection.renew", "protection.delete"],
    fields: "protection.targets: domain\nprotection.pattern.type: literal\n\
             protection.pattern.match: protected#",
};

fn creation(draw: &Draw<'_>, kind: &Kind) -> Order {
    let own = kind.fields.replace('#', &draw.memory.number.to_string());
    let secret = draw.secret();
    let fields = format!(
        "{own}\n{}.authinfo: {secret}\nperiod.value: 1\n\
         contact.1.id: {}\ncontact.1.type: registrant",
        kind.name,
        contacts::registrant(draw)
    );
    let tag = format!("<{}:create", kind.prefix);
    Order::new(kind.commands[0], fields)
        .applying(&[&tag, &secret])
        .costing(YEAR_PRICE)
}

fn life(draw: &mut Draw<'_>, kind: &Kind) -> Order {
    let Kind {
        name,
        prefix,
        commands: [_, renew, delete],
        ..
    } = kind;
    let id = format!("{name}.id: ${{1.{name}.id}}");
    let renewal = Order::new(renew, format!("{id}\nperiod.value: 2")).costing(2 * YEAR_PRICE);
    let mut parts = vec![
        creation(draw, kind),
        renewal.applying(&[&format!("<{prefix}:renew")]),
    ];
    if draw.rng.random() {
        let deletion = Order::new(delete, id).applying(&[&format!("<{prefix}:delete")]);
        parts.push(Order {
            cost: Cost::Refund,
            ..deletion
        });
    }
    composite(draw, name, parts)
}

/// A member asks for another's new address, and withdraws the request.
fn request_and_cancel(script: &mut Script) {
    let holder = script.any_member();
    script.send(
        holder,
        Delivery::Alone,
        &[|draw| {
            let number = draw.memory.number;
            draw.memory.address = (format!("user{number}@family.shop"), draw.secret());
            creation(draw, &EMAIL)
        }],
    );
    script.events.push(Event::Settle);
    script.send(
        (holder + 1) % MEMBERS,
        Delivery::Alone,
        &[|draw| {
            let (address, secret) = &draw.memory.address;
            let named = format!("email.address: {address}");
            let request = Order::new(
                "email.transfer.request",
                format!("{named}\nemail.authinfo: {secret}"),
            );
            let cancel = Order {
                cost: Cost::Returned(YEAR_PRICE),
                ..Order::new("email.transfer.cancel", named)
            };
            composite(draw, "transfer", vec![request.costing(YEAR_PRICE), cancel])
        }],
    );
}
