//! Transfers between members. The gateway may end one by itself, so the model learns of each end
//! from the gaining member's message, and holds that against the commands and the frames.

use std::collections::BTreeMap;

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::domains::{self, YEAR_PRICE};
use super::{Cost, Draw, Family, Maker, Order, contacts};
use crate::simulation::deeds::Message;
use crate::simulation::model::Model;
use crate::simulation::script::{Script, Way};
use crate::simulation::{MEMBERS, field, member_id, money};

const YEARS: i64 = 2;

pub const FAMILY: Family = Family {
    // Outside a sale these come from a rival or a stranger, or too late.
    commands: &[(2, request), (1, approve), (1, reject), (1, cancel)],
    stories: &[(5, sale)],
    rules: &[
        "SELECT 'the transfer of ' || name || ' has not ended' FROM transfers
         WHERE json_extract(details, '$.ending') IS NULL",
        "SELECT name || ' is still marked for transfer' FROM objects
         WHERE json_extract(extras, '$.is_pending_transfer')",
        "SELECT 'an appointment is left: ' || key FROM appointments WHERE key NOT LIKE 'advertising %'",
    ],
    check,
};

/// The domain that was last put up for sale.
pub struct Offer {
    name: String,
    secret: String,
}

impl Default for Offer {
    fn default() -> Self {
        Self { name: "d0-0.shop".into(), secret: "Guessed-secret".into() }
    }
}

/// One member offers a domain and another asks for it. Then either side acts, or both, or none.
fn sale(script: &mut Script) {
    let seller = script.any_member();
    let buyer = (seller + script.dice.random_range(1..MEMBERS)) % MEMBERS;
    script.send(seller, Way::Stream, &[put_up, disclose]);
    script.wait_perhaps();
    script.send(buyer, Way::Alone, &[request]);
    script.wait_perhaps();
    let acts: [(usize, Maker); 3] = [(seller, approve), (seller, reject), (buyer, cancel)];
    let count = *[0, 1, 1, 1, 2, 2].choose(&mut script.dice).unwrap();
    for &(member, act) in acts.sample(&mut script.dice, count) {
        script.send(member, Way::Alone, &[act]);
    }
}

fn put_up(draw: &mut Draw<'_>) -> Order {
    let name = domains::usual_or_fresh_name(draw);
    draw.memory.offer.name.clone_from(&name);
    domains::creation(draw, &name)
}

fn disclose(draw: &mut Draw<'_>) -> Order {
    draw.memory.offer.secret = draw.secret();
    domains::modification(draw, &draw.memory.offer.name.clone())
}

fn on_offer(draw: &Draw<'_>, request_type: &'static str, fields: &str) -> Order {
    Order::new(request_type, format!("domain.name: {}\n{fields}", draw.memory.offer.name))
}

/// Without a registrant of the member's own, the domain gets a copy of its present one.
fn request(draw: &mut Draw<'_>) -> Order {
    let mut fields =
        format!("domain.authinfo: {}\nperiod.value: {YEARS}", draw.memory.offer.secret);
    if draw.dice.random_ratio(1, 3) {
        let id = contacts::registrant(draw);
        fields += &format!("\ncontact.1.id: {id}\ncontact.1.type: registrant");
    }
    on_offer(draw, "domain.transfer.request", &fields).costing(YEARS * YEAR_PRICE)
}

fn approve(draw: &mut Draw<'_>) -> Order {
    let fields = "transfer.reply: approve";
    Order { variant: "approve", ..on_offer(draw, "domain.transfer.reply", fields) }
}

fn reject(draw: &mut Draw<'_>) -> Order {
    let fields = "transfer.reply: reject\ntransfer.reply.reason: objection";
    Order { variant: "reject", ..on_offer(draw, "domain.transfer.reply", fields) }
}

fn cancel(draw: &mut Draw<'_>) -> Order {
    let cost = Cost::Returned(YEARS * YEAR_PRICE);
    Order { cost, ..on_offer(draw, "domain.transfer.cancel", "") }
}

fn check(model: &mut Model<'_>) {
    let is_end = |message: &&Message| {
        field(&message.text, "msg.transfer.done").is_some()
            && field(&message.text, "msg.domain.name").is_some()
            && message.get("msg.transfer.role") == "gaining"
    };
    let ends: Vec<_> = model.messages.iter().filter(is_end).cloned().collect();
    check_causes(model, &ends);
    let mut handovers = BTreeMap::<&str, Vec<&Message>>::new();
    for end in &ends {
        let refund = money::amount(&end.text, "msg.account.change") / money::UNIT;
        let (name, years) = (end.get("msg.domain.name"), YEARS - refund / YEAR_PRICE);
        let done = handovers.entry(name).or_default();
        match (end.get("msg.transfer.done") == "true", years) {
            (true, _) => done.push(end),
            (false, 0) => {}
            (false, _) => model.findings.push(format!("no full refund in:\n{}", end.text)),
        }
        if years > 0 {
            model.expect(domains::renew_frame(name, years), 1..=1);
        }
    }
    for (name, done) in handovers {
        let texts =
            ["<domain:update", &format!(">{name}<"), "<domain:registrant>"].map(String::from);
        let heirs = model.applications(&texts).into_iter().zip(&done);
        model.heirs.extend(heirs.map(|(frame, end)| (frame, end.member.clone())));
        model.expect(texts.into(), done.len()..=done.len());
    }
}

/// Each request has one end, and just those that a command brought about name its side.
fn check_causes(model: &mut Model<'_>, ends: &[Message]) {
    let mut surplus = BTreeMap::<String, i32>::new();
    let mut count = |what: String, step| *surplus.entry(what).or_default() += step;
    for end in ends {
        let (name, member) = (end.get("msg.domain.name"), &end.member);
        count(format!("requests of {member} for {name}"), -1);
        match (end.get("msg.transfer.actor"), end.get("msg.transfer.done")) {
            ("gaining", _) => count(format!("domain.transfer.cancel of {name}"), -1),
            ("losing", "false") => count(format!("domain.transfer.reply reject of {name}"), -1),
            ("losing", _) => count(format!("domain.transfer.reply approve of {name}"), -1),
            _ => {}
        }
    }
    for (deed, _) in model.successes("domain.transfer.") {
        let name = field(&deed.order.fields, "domain.name").unwrap();
        if deed.order.request_type.ends_with("request") {
            count(format!("requests of {} for {name}", member_id(deed.member)), 1);
        } else {
            count(format!("{} of {name}", deed.order.label()), 1);
        }
    }
    // A status that was set meanwhile makes an approved transfer fail.
    let is_wrong =
        |(what, count): &(String, i32)| *count < 0 || (*count > 0 && !what.contains("approve"));
    let wrong = surplus.into_iter().filter(is_wrong);
    model.findings.extend(wrong.map(|(what, count)| format!("{what}: {count:+} against the ends")));
}
