//! Transfers to and from another registrar.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::transfers::{self, Offer};
use super::{Family, Order, domains};
use crate::simulation::rival::{Act, HOSTER};
use crate::simulation::script::{Delivery, Event, Script};

/// The prefix of the domains that the rival registers.
pub const PREFIX: &str = "abroad-";

pub const FAMILY: Family = Family {
    stories: &[(4, arrival), (3, departure)],
    ..Family::of(&[])
};

/// A member asks for the rival's domain. Then either side acts, or none.
fn arrival(script: &mut Script) {
    let member = script.any_member();
    let name = format!("{PREFIX}{}.shop", script.orders.len());
    let secret = "Told-by-the-rival-1-x".to_owned();
    script.memory.offer = Offer {
        name: name.clone(),
        secret: secret.clone(),
    };
    script.events.push(Event::Rival(Act::Register {
        name: name.clone(),
        secret,
    }));
    let is_eve = script.perhaps_await_expiry(&name);
    script.perhaps_lay_ambush(is_eve);
    let first = script.orders.len();
    script.send(
        member,
        Delivery::Alone,
        &[|draw| {
            let request = transfers::request(draw);
            let server = format!("\nns.1.name: {HOSTER}");
            let fields = request.fields.clone() + if draw.rng.random() { &server } else { "" };
            Order {
                variant: "incoming",
                fields,
                ..request
            }
        }],
    );
    script.events.push(Event::Settle);
    // An outage may outlast the time for an answer, so only the request is certain.
    script.promise(first);
    script.perhaps_lay_ambush(is_eve);
    let conclude = |operation| {
        Event::Rival(Act::Conclude {
            name: name.clone(),
            operation,
        })
    };
    match script.rng.random_range(0..6) {
        0 => script.events.push(conclude("reject")),
        1 => script.send(member, Delivery::Alone, &[transfers::cancel]),
        2 => {}
        _ => {
            // Even a registry that sends no message is asked within hours.
            script
                .events
                .extend([conclude("approve"), Event::LeapDays(1), Event::Settle]);
            script.send(
                member,
                Delivery::Alone,
                &[|draw| transfers::on_sale(draw, domains::inquiry)],
            );
            script.promise(first);
            script.wait_perhaps();
            return transfers::sequel(script, member);
        }
    }
    // The rival's secret must not tempt a second member.
    script.memory.offer = Offer::default();
}

fn departure(script: &mut Script) {
    let member = script.any_member();
    script.send(
        member,
        Delivery::Stream,
        &[transfers::put_up, transfers::disclose],
    );
    script.events.push(Event::Settle);
    leave(script, member);
}

/// The rival asks for the domain that is on offer. Then either side acts, or none.
pub fn leave(script: &mut Script, member: usize) {
    let Offer { name, secret } = script.memory.offer.clone();
    let is_eve = script.perhaps_await_expiry(&name);
    script.events.push(Event::Rival(Act::Request {
        name: name.clone(),
        secret,
    }));
    script.wait_perhaps();
    script.perhaps_lay_ambush(is_eve);
    match script.rng.random_range(0..6) {
        0 => script.events.push(Event::Rival(Act::Conclude {
            name,
            operation: "cancel",
        })),
        1 => script.send(
            member,
            Delivery::Alone,
            &[|draw| transfers::on_sale(draw, domains::renewal)],
        ),
        _ => {
            let replies = [transfers::approve, transfers::approve, transfers::reject];
            let reply = *replies.choose(&mut script.rng).unwrap();
            script.send(member, Delivery::Alone, &[reply]);
        }
    }
}
