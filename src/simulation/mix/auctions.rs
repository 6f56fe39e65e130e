//! Auctions: three members bid against each other, and the end may overtake them.

use std::sync::Arc;

use common::actions::Actor;
use rand::RngExt;
use registry::{AuctionVerb, Registry};
use store::Store;

use super::applications::application;
use super::{Draw, Family, Order};
use crate::simulation::model::Model;
use crate::simulation::money::{UNIT, amount};
use crate::simulation::script::{Delivery, Event, Script};
use crate::simulation::{MEMBERS, field, member_id};

/// An auction is short enough to end within the last leap of a run.
pub const DAYS: u16 = 3;
/// This placeholder stands for an id that is not known when the script is drawn.
const OWN_APPLICATION: &str = "own-application";

pub const FAMILY: Family = Family {
    stories: &[(2, auction)],
    rules: &[
        "SELECT name || ' is not with its winner' FROM bidders WHERE standing = 'won'
         AND member IS NOT (SELECT member FROM objects WHERE kind = 'domain' AND name = bidders.name)",
        "SELECT name || ' has ' || SUM(standing = 'won') || ' winners' FROM bidders GROUP BY name
         HAVING SUM(standing = 'won') <> 1 OR SUM(standing = 'lost') <> COUNT(*) - 1",
    ],
    check,
    ..Family::of(&[])
};

fn auction(script: &mut Script) {
    let first = script.any_member();
    let name = format!("launch-lot{}.shop", script.orders.len());
    script.memory.auctioned.clone_from(&name);
    for member in first..first + 3 {
        script.send(
            member % MEMBERS,
            Delivery::Alone,
            &[|draw| {
                application(
                    draw,
                    &draw.memory.auctioned,
                    "domain.apply",
                    "domain.authinfo",
                )
            }],
        );
    }
    script.events.extend([Event::Settle, Event::Auction(name)]);
    for _ in 0..5 {
        let member = first + script.rng.random_range(0..3);
        script.send(member % MEMBERS, Delivery::Alone, &[bid]);
        script.wait_perhaps();
        if script.rng.random_ratio(1, 8) {
            script.events.push(Event::LeapDays(DAYS.into()));
        }
    }
}

fn bid(draw: &mut Draw<'_>) -> Order {
    let name = &draw.memory.auctioned;
    let value = draw.rng.random_range(1..20);
    let fields = format!("domain.id: {OWN_APPLICATION}\ndomain.name: {name}\nbid.value: {value}");
    let texts = [
        "bidCreate",
        &format!(">{name}<"),
        &format!("maximum>{value}<"),
    ];
    Order::new("domain.auction.bid.create", fields).applying(&texts)
}

/// The registry refuses to open the auction if fewer than two members could pay for their
/// applications.
pub async fn open(registry: Arc<Registry>, name: String) {
    drop(
        registry
            .decide_auction(Actor::CommandLine, AuctionVerb::Open, name)
            .await,
    );
}

pub async fn with_application_id(store: &Store, member: usize, payload: String) -> String {
    let name = field(&payload, "domain.name").filter(|_| payload.contains(OWN_APPLICATION));
    let Some(name) = name.map(str::to_owned) else {
        return payload;
    };
    let sql = "SELECT id FROM applications
               WHERE member = ?1 AND json_extract(details, '$.domain.name') = ?2";
    let reading = store.read(move |tx| tx.optional::<String>(sql, &[&member_id(member), &name]));
    reading
        .await
        .unwrap()
        .map_or(payload.clone(), |id| payload.replace(OWN_APPLICATION, &id))
}

/// The winner has the highest bid that succeeded, and pays what it took to beat the others'.
fn check(model: &mut Model<'_>) {
    let mut findings = Vec::new();
    for won in model
        .messages
        .iter()
        .filter(|message| field(&message.text, "msg.state") == Some("won"))
    {
        let name = won.get("msg.domain.name");
        let highest = |is_own: bool| {
            let bids = model
                .successes("domain.auction.bid")
                .filter(|(outcome, answer)| {
                    field(&answer.text, "domain.name") == Some(name)
                        && (member_id(outcome.member) == won.member) == is_own
                });
            let values = bids.flat_map(|(outcome, _)| field(&outcome.order.fields, "bid.value"));
            values
                .map(|value| value.parse::<i64>().unwrap())
                .max()
                .unwrap_or(0)
        };
        let own = highest(true);
        let rival = highest(false);
        let paid = -amount(&won.text, "msg.account.change") / UNIT;
        if !(rival.max(own.min(1))..=own.min(rival + 1)).contains(&paid) {
            findings.push(format!(
                "{name} cost {paid}, with a bid of {own} against {rival}"
            ));
        }
    }
    model.findings.extend(findings);
}
