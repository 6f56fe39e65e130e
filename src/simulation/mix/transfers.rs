//! Transfers between members, and the commands of all transfers.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::domains::{self, Verb, YEAR_PRICE};
use super::{Cost, Draw, Family, Maker, Order, contacts, outsiders, transfer_ends};
use crate::simulation::rival::Act;
use crate::simulation::script::{Delivery, Event, Script};

pub const YEARS: i64 = 2;

pub const FAMILY: Family = Family {
    // Outside a sale these come from a competing or an uninvolved member, or too late.
    commands: &[(2, request), (1, approve), (1, reject), (1, cancel)],
    stories: &[(4, sale)],
    rules: &[
        "SELECT 'the transfer of ' || name || ' has not ended' FROM transfers
         WHERE json_extract(details, '$.ending') IS NULL",
        "SELECT name || ' is still marked for transfer' FROM objects
         WHERE json_extract(extras, '$.is_pending_transfer')",
        "SELECT 'an appointment is left: ' || key FROM appointments WHERE key NOT LIKE 'advertising %'",
    ],
    check: transfer_ends::check,
};

/// The domain that was last put up for sale.
#[derive(Clone)]
pub struct Offer {
    pub name: String,
    pub secret: String,
}

impl Default for Offer {
    fn default() -> Self {
        Self {
            name: "d0-0.shop".into(),
            secret: "Guessed-secret".into(),
        }
    }
}

/// One member offers a domain and another asks for it. Then either side acts, or both, or none.
fn sale(script: &mut Script) {
    let seller = script.any_member();
    let buyer = script.other_member(seller);
    script.send(seller, Delivery::Stream, &[put_up, disclose]);
    script.wait_perhaps();
    script.send(buyer, Delivery::Alone, &[request]);
    script.wait_perhaps();
    if script.rng.random_ratio(1, 6) {
        let Offer { name, secret } = script.memory.offer.clone();
        script
            .events
            .push(Event::Rival(Act::Request { name, secret }));
    }
    script.perhaps_lay_ambush(false);
    let acts: [(usize, Maker); 3] = [(seller, approve), (seller, reject), (buyer, cancel)];
    let count = *[0, 1, 1, 1, 2, 2].choose(&mut script.rng).unwrap();
    for &(member, act) in acts.sample(&mut script.rng, count) {
        script.send(member, Delivery::Alone, &[act]);
    }
}

/// What `member` does with the domain that it has just got, while the grace periods last.
pub fn sequel(script: &mut Script, member: usize) {
    match script.rng.random_range(0..5) {
        0 | 1 => script.send(
            member,
            Delivery::Alone,
            &[|draw| on_sale(draw, domains::deletion)],
        ),
        2 => {
            script.send(member, Delivery::Alone, &[disclose]);
            script.events.push(Event::Settle);
            outsiders::leave(script, member);
        }
        3 => {
            let buyer = script.other_member(member);
            for (member, maker) in [
                (member, disclose as Maker),
                (buyer, request),
                (member, approve),
            ] {
                script.send(member, Delivery::Alone, &[maker]);
                script.events.push(Event::Settle);
            }
        }
        _ => {}
    }
}

pub fn on_sale(draw: &mut Draw<'_>, verb: Verb) -> Order {
    let name = draw.memory.offer.name.clone();
    verb(draw, &name)
}

pub fn put_up(draw: &mut Draw<'_>) -> Order {
    let name = domains::usual_or_fresh_name(draw);
    draw.memory.offer.name.clone_from(&name);
    domains::creation(draw, &name)
}

pub fn disclose(draw: &mut Draw<'_>) -> Order {
    draw.memory.offer.secret = draw.secret();
    on_sale(draw, domains::modification)
}

fn on_offer(draw: &Draw<'_>, request_type: &'static str, fields: &str) -> Order {
    Order::new(
        request_type,
        format!("domain.name: {}\n{fields}", draw.memory.offer.name),
    )
}

/// Without a registrant of the member's own, the domain gets a copy of its present one.
pub fn request(draw: &mut Draw<'_>) -> Order {
    let mut fields = format!(
        "domain.authinfo: {}\nperiod.value: {YEARS}",
        draw.memory.offer.secret
    );
    if draw.rng.random_ratio(1, 3) {
        let id = contacts::registrant(draw);
        fields += &format!("\ncontact.1.id: {id}\ncontact.1.type: registrant");
    }
    on_offer(draw, "domain.transfer.request", &fields).costing(YEARS * YEAR_PRICE)
}

pub fn approve(draw: &mut Draw<'_>) -> Order {
    let fields = "transfer.reply: approve";
    Order {
        variant: "approve",
        cost: Cost::Released,
        ..on_offer(draw, "domain.transfer.reply", fields)
    }
}

pub fn reject(draw: &mut Draw<'_>) -> Order {
    let fields = "transfer.reply: reject\ntransfer.reply.reason: objection";
    Order {
        variant: "reject",
        ..on_offer(draw, "domain.transfer.reply", fields)
    }
}

pub fn cancel(draw: &mut Draw<'_>) -> Order {
    let cost = Cost::Returned(YEARS * YEAR_PRICE);
    Order {
        cost,
        ..on_offer(draw, "domain.transfer.cancel", "")
    }
}
