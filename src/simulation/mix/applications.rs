//! Applications: some are changed and withdrawn, and others compete until the operator decides.

use common::actions::Actor;
use registry::{ApplicationDecision, Registry};
use store::Store;

use super::composites::composite;
use super::domains::YEAR_PRICE;
use super::{Cost, Draw, Family, Order, contacts};
use crate::simulation::MEMBERS;
use crate::simulation::script::{Delivery, Event, Script};

pub const FAMILY: Family = Family {
    stories: &[(2, contest)],
    rules: &[
        "SELECT id || ' has paid ' || paid || ' for ' || kept || ' applications' FROM (
             SELECT id,
                 (SELECT COALESCE(-SUM(change), 0) / 10000 FROM ledger
                  WHERE member = members.id AND object LIKE 'launch-%'
                    AND cause NOT IN ('domain.autorenew', 'domain.auction')) AS paid,
                 (SELECT COUNT(*) FROM applications WHERE member = members.id
                    AND json_extract(details, '$.state') <> 'rejected') AS kept
             FROM members)
         WHERE paid <> 10 * kept",
        "WITH ours AS (SELECT lower(id) AS id, json_extract(details, '$.state') FROM applications),
              theirs AS (SELECT name AS id, json_extract(details, '$.state') FROM registry_objects
                         WHERE kind = 'application')
         SELECT 'only the gateway has ' || id FROM (SELECT * FROM ours EXCEPT SELECT * FROM theirs)
         UNION ALL
         SELECT 'only the registry has ' || id FROM (SELECT * FROM theirs EXCEPT SELECT * FROM ours)",
    ],
    ..Family::of(&[(3, apply_modify_withdraw)])
};

fn data(draw: &Draw<'_>, name: &str, secret_key: &str) -> String {
    format!(
        "domain.name: {name}\n{secret_key}: {}\ncontact.1.id: {}\ncontact.1.type: registrant",
        draw.secret(),
        contacts::registrant(draw)
    )
}

pub fn application(draw: &Draw<'_>, name: &str, command: &'static str, secret_key: &str) -> Order {
    let order = Order::new(command, data(draw, name, secret_key));
    order
        .applying(&["<domain:create", &draw.secret()])
        .costing(YEAR_PRICE)
}

fn apply_modify_withdraw(draw: &mut Draw<'_>) -> Order {
    const ID: &str = "application.id: ${1.application.id}";
    let name = format!("launch-own{}.shop", draw.memory.number);
    let creation = application(draw, &name, "application.create", "application.authinfo");
    let change = draw.make(|draw| {
        let fields = format!("{ID}\n{}", data(draw, &name, "application.authinfo"));
        Order::new("application.modify", fields).applying(&["<domain:update", &draw.secret()])
    });
    let withdrawal = Order::new("application.delete", ID.into());
    let withdrawal = withdrawal.applying(&["<domain:delete", &format!(">{name}<")]);
    composite(
        draw,
        "application",
        vec![
            creation,
            change,
            Order {
                cost: Cost::Refund,
                ..withdrawal
            },
        ],
    )
}

/// Two members apply for one name, and the decision may overtake their answers.
fn contest(script: &mut Script) {
    let first = script.any_member();
    script.send(
        first,
        Delivery::Alone,
        &[|draw| {
            draw.memory.contested = format!("launch-prize{}.shop", draw.memory.number);
            application(
                draw,
                &draw.memory.contested,
                "domain.apply",
                "domain.authinfo",
            )
        }],
    );
    script.send(
        (first + 1) % MEMBERS,
        Delivery::Alone,
        &[|draw| {
            application(
                draw,
                &draw.memory.contested,
                "application.create",
                "application.authinfo",
            )
        }],
    );
    script.wait_perhaps();
    script.events.push(Event::Allocate);
}

/// Gives each contested name to its latest applicant, since the model takes the sender of the last
/// create for the owner.
pub async fn allocate(store: Store, registry: std::sync::Arc<Registry>) {
    let reader = registry.clone();
    let listing = store.read(move |tx| reader.open_applications(tx, "launch-prize", 1000));
    let mut latest_first: Vec<_> = listing.await.unwrap().into_iter().rev().collect();
    latest_first.dedup_by(|later, first| later.domain == first.domain);
    for winner in latest_first {
        let verdict = ApplicationDecision::Allocate;
        registry
            .decide_application(Actor::CommandLine, winner.id, verdict, None)
            .await
            .unwrap();
    }
}
