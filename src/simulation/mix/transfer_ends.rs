//! The gateway or the registry may end a transfer by itself, so the model learns of each end from
//! the gaining member's message, and checks that against the commands and the frames.

use std::collections::{BTreeMap, BTreeSet};

use super::domains::{self, YEAR_PRICE};
use super::outsiders;
use super::transfers::YEARS;
use crate::simulation::model::Model;
use crate::simulation::outcomes::Message;
use crate::simulation::owners::Gainer;
use crate::simulation::{field, member_id, money, xml};

const SILENCE_MILLISECONDS: i64 = 5 * 24 * 60 * 60 * 1000;

pub fn check(model: &mut Model<'_>) {
    let is_end = |message: &&Message| {
        field(&message.text, "msg.transfer.done").is_some()
            && field(&message.text, "msg.domain.name").is_some()
            && message.get("msg.transfer.role") == "gaining"
    };
    let ends: Vec<_> = model.messages.iter().filter(is_end).cloned().collect();
    let mut by_domain = BTreeMap::<&str, Vec<&Message>>::new();
    for end in &ends {
        by_domain
            .entry(end.get("msg.domain.name"))
            .or_default()
            .push(end);
    }
    for (name, ends) in &by_domain {
        check_handovers(model, name, ends);
    }
    check_causes(model, &ends);
}

fn is_done(end: &Message) -> bool {
    end.get("msg.transfer.done") == "true"
}

fn check_handovers(model: &mut Model<'_>, name: &str, ends: &[&Message]) {
    let mut handovers = handovers(model, name).into_iter().peekable();
    for (place, end) in ends.iter().enumerate() {
        let refund = money::amount(&end.text, "msg.account.change") / money::UNIT;
        let years = YEARS - refund / YEAR_PRICE;
        if !is_done(end) {
            if years != 0 {
                model
                    .findings
                    .push(format!("no full refund in:\n{}", end.text));
            }
            continue;
        }
        let gainer = |due, told| Gainer {
            member: end.member.clone(),
            due,
            told,
        };
        let handover = handovers.next_if(|index| model.applied()[*index].time <= end.created);
        if place == 0 && name.starts_with(outsiders::PREFIX) {
            // The registry has moved it, and charges the member from the request on.
            let request = model.applied_with(&["op=\"request\"".into(), format!(">{name}<")]);
            model.gainers.extend(
                request
                    .into_iter()
                    .chain(handover)
                    .map(|index| (index, gainer(0, 0))),
            );
            continue;
        }
        let due = approval(model, name, end);
        match handover {
            Some(index) => {
                model.gainers.insert(index, gainer(due, end.created));
            }
            None => model
                .findings
                .push(format!("{name} went to {} with no frame", end.member)),
        }
        if years > 0 {
            model.expect(domains::renew_frame(name, years), 1..=1);
        }
    }
    if handovers.next().is_some() {
        model
            .findings
            .push(format!("{name} had a handover that no transfer ended in"));
    }
}

/// When the transfer that ended so was approved.
fn approval(model: &Model<'_>, name: &str, end: &Message) -> i64 {
    let latest = |request_type| {
        let own = model.successes(request_type).filter(|(outcome, answer)| {
            field(&outcome.order.fields, "domain.name") == Some(name)
                && answer.submitted <= end.created
        });
        own.map(|(_, answer)| answer.submitted).max()
    };
    let requested = latest("domain.transfer.request").unwrap_or(end.created);
    let replied = latest("domain.transfer.reply").filter(|replied| *replied >= requested);
    replied
        .unwrap_or(requested + SILENCE_MILLISECONDS)
        .min(end.created)
}

/// The updates that set an authinfo which no member chose.
fn handovers(model: &Model<'_>, name: &str) -> Vec<usize> {
    let texts = ["<domain:update", &format!(">{name}<"), "<domain:pw>"].map(String::from);
    let mut updates = model.applied_with(&texts);
    updates.retain(|index| {
        model
            .outcome_behind(&model.applied()[*index].frame)
            .is_none()
    });
    updates
}

/// Each request has one end, and just those that a command brought about name its side.
fn check_causes(model: &mut Model<'_>, ends: &[Message]) {
    let mut surplus = BTreeMap::<String, i32>::new();
    let mut count = |what: String, step| *surplus.entry(what).or_default() += step;
    for end in ends {
        let name = end.get("msg.domain.name");
        let member = &end.member;
        count(format!("requests of {member} for {name}"), -1);
        match (end.get("msg.transfer.actor"), is_done(end)) {
            ("gaining", _) => count(format!("domain.transfer.cancel of {name}"), -1),
            ("losing", false) => count(format!("domain.transfer.reply reject of {name}"), -1),
            ("losing", true) => count(format!("domain.transfer.reply approve of {name}"), -1),
            _ => {}
        }
    }
    for (outcome, _) in model.successes("domain.transfer.") {
        let name = field(&outcome.order.fields, "domain.name").unwrap();
        if outcome.order.request_type.ends_with("request") {
            count(
                format!("requests of {} for {name}", member_id(outcome.member)),
                1,
            );
        } else {
            count(format!("{} of {name}", outcome.order.label()), 1);
        }
    }
    // Where the rival is a party, it replies too, and gets no message from the gateway.
    let frames = model.applied().iter().map(|applied| &applied.frame);
    let transfers = frames.filter(|frame| xml::verb(frame) == "domain:transfer");
    let with_rival: BTreeSet<_> = transfers.map(|frame| xml::object(frame)).collect();
    surplus.retain(|what, _| {
        !what.contains("reply") || !with_rival.contains(what.rsplit(' ').next().unwrap())
    });
    // A status that was set meanwhile makes an approved transfer fail.
    let is_wrong =
        |(what, count): &(String, i32)| *count < 0 || (*count > 0 && !what.contains("approve"));
    let wrong = surplus.into_iter().filter(is_wrong);
    model
        .findings
        .extend(wrong.map(|(what, count)| format!("{what}: {count:+} against the ends")));
}
