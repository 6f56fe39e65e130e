//! One domain that nobody else wants, from its create on. Most of these commands must succeed.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::domains::{self, YEAR_PRICE};
use super::{Cost, Draw, Family, Maker, Order, transfers};
use crate::simulation::rival::HOSTER;
use crate::simulation::script::{Delivery, Event, Script};
use crate::simulation::stranger::DISLIKED_NAME;
use crate::simulation::wire::Ambush;

const PREMIUM_NAMES: usize = 8;
const PREMIUM_FACTOR: i64 = 2;

pub const FAMILY: Family = Family {
    stories: &[
        (5, sold),
        (2, specially_named),
        (3, expiring),
        (2, interrupted),
        (1, bulk_check),
    ],
    ..Family::of(&[])
};

/// The registry's `premium` table.
pub fn premium_prices() -> String {
    let price = PREMIUM_FACTOR * YEAR_PRICE;
    let prices = format!("{{ create = '{price}', renew = '{price}', transfer = '{price}' }}");
    (0..PREMIUM_NAMES)
        .map(|number| format!("premium.gem-{number} = {prices}\n"))
        .collect()
}

/// Begins a promise with the create of `name`, which is then on offer.
fn begin(script: &mut Script, name: String) -> (usize, usize) {
    let member = script.any_member();
    let first = script.orders.len();
    script.memory.offer.name = name;
    script.send(
        member,
        Delivery::Alone,
        &[|draw| {
            let server = if draw.rng.random() {
                format!("ns.1.name: {HOSTER}")
            } else {
                "".into()
            };
            let name = draw.memory.offer.name.clone();
            let creation = domains::registration(draw, &name, &server);
            priced(draw, creation)
        }],
    );
    script.events.push(Event::Settle);
    (member, first)
}

fn plain_name(script: &Script) -> String {
    format!("life-{}.shop", script.orders.len())
}

fn priced(draw: &Draw<'_>, order: Order) -> Order {
    let is_premium = draw.memory.offer.name.starts_with("gem-");
    match order.cost {
        Cost::Units(price) if is_premium => {
            let fields = format!("price.max: {}\n{}", PREMIUM_FACTOR * price, order.fields);
            Order { fields, ..order }.costing(PREMIUM_FACTOR * price)
        }
        _ => order,
    }
}

fn renew(draw: &mut Draw<'_>) -> Order {
    let renewal = transfers::on_sale(draw, domains::renewal);
    priced(draw, renewal)
}

fn delete(draw: &mut Draw<'_>) -> Order {
    transfers::on_sale(draw, domains::deletion)
}

/// Changes the authinfo and drops the name servers, which needs no host.
fn undelegate(draw: &mut Draw<'_>) -> Order {
    draw.memory.offer.secret = draw.secret();
    let name = draw.memory.offer.name.clone();
    domains::redelegation(draw, &name, "")
}

fn in_turn(script: &mut Script, member: usize, makers: &[Maker]) {
    for maker in makers {
        script.send(member, Delivery::Alone, &[*maker]);
        script.events.push(Event::Settle);
    }
}

/// The domain goes to another member, often just as it expires.
fn sold(script: &mut Script) {
    let name = plain_name(script);
    let (seller, first) = begin(script, name.clone());
    let buyer = script.other_member(seller);
    in_turn(script, seller, &[undelegate]);
    let is_eve = script.perhaps_await_expiry(&name);
    in_turn(script, buyer, &[transfers::request]);
    script.perhaps_lay_ambush(is_eve);
    in_turn(script, seller, &[transfers::approve]);
    script.promise(first);
    transfers::sequel(script, buyer);
}

/// The domain's name is a premium one, or internationalized.
fn specially_named(script: &mut Script) {
    let premium_names = script.memory.premium_names;
    let name = if script.character.has_premium_names() && premium_names < PREMIUM_NAMES {
        script.memory.premium_names += 1;
        format!("gem-{premium_names}.shop")
    } else {
        idna::domain_to_ascii(&format!("bücher-{}.shop", script.orders.len())).unwrap()
    };
    let (member, first) = begin(script, name);
    in_turn(script, member, &[renew, undelegate]);
    script.promise(first);
    script.memory.offer = transfers::Offer::default();
}

/// The domain expires between two frames of a command.
fn expiring(script: &mut Script) {
    const VERBS: [Maker; 5] = [renew, renew, delete, transfers::disclose, |draw| {
        transfers::on_sale(draw, super::statuses::addition)
    }];
    let name = plain_name(script);
    let (member, first) = begin(script, name.clone());
    script.promise(first);
    let frames = script.rng.random_range(0..4);
    script.events.extend([
        Event::Eve(name),
        Event::Settle,
        Event::Ambush(Ambush::Expiry { frames }),
    ]);
    let verb = *VERBS.choose(&mut script.rng).unwrap();
    in_turn(script, member, &[verb]);
    if script.rng.random() {
        in_turn(script, member, &[delete]);
    }
}

/// An outage eats into the grace period of a purchase, and a delete follows about when that ends.
fn interrupted(script: &mut Script) {
    let outage = Event::Ambush(Ambush::Outage { days: 3 });
    let is_at_create = script.rng.random_ratio(1, 3);
    script.events.push(Event::Settle);
    script.events.extend(is_at_create.then(|| outage.clone()));
    let name = plain_name(script);
    let (member, first) = begin(script, name);
    if !is_at_create {
        script.events.extend([Event::LeapDays(6), outage]);
        in_turn(script, member, &[renew]);
    }
    let days = *[1, 3].choose(&mut script.rng).unwrap();
    script.events.push(Event::LeapDays(days));
    script.perhaps_lay_ambush(false);
    in_turn(script, member, &[delete]);
    script.promise(first);
}

fn bulk_check(script: &mut Script) {
    let member = script.any_member();
    let first = script.orders.len();
    script.send(
        member,
        Delivery::Alone,
        &[|_| {
            let names =
                (2..=12).map(|number| format!("\ndomain.{number}.name: free-{number}.shop"));
            let fields = format!(
                "domain.1.name: {DISLIKED_NAME}{}",
                names.collect::<String>()
            );
            Order::new("domain.check", fields)
        }],
    );
    script.promise(first);
}
