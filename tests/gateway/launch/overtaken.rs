//! An application whose name goes to somebody else is rejected, and refunded once.

use super::*;
use crate::support::scripted::{Scripted, xml as script};

/// The member's next result is the loss of this application.
#[track_caller]
fn assert_refunded(member: &Member<'_>, id: &str) {
    member.message("application.result").assert_fields(&[
        ("msg.application.id", id),
        ("msg.create.done", "false"),
        ("msg.account.change", "10.00"),
    ]);
    member
        .send(about("inquire", id))
        .assert_field("launch.status", "rejected");
}

#[track_caller]
fn assert_funds(member: &Member<'_>, balance: &str, held: &str) {
    let account = member.send(member_inquire());
    account.assert_fields(&[("account.1.balance", balance), ("account.1.held", held)]);
}

/// Two applications of the member in an auction. The first leads with 50.00.
fn lead_an_auction(registry: &Gateway, member: &Member<'_>, name: &str) -> [String; 2] {
    let ids = [(); 2].map(|()| submit(member, application(name, &member.contact())));
    registry
        .run(&["registry", "auction", "open", name])
        .success();
    let bid = Request::new("domain.auction.bid.create").with("domain.id", &ids[0]);
    member.send(bid.with("bid.value", 50)).assert_ok();
    ids
}

fn outsider(registry: &Gateway) -> Epp {
    let mut client = registry.registrar("alpha");
    client.send(xml::contact_create("alpha")).assert_code(1000);
    client
}

#[test]
fn any_registration_of_the_name_or_a_variant_ends_it() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("de.txt");
    std::fs::write(&table, "U+0061..U+007A\nU+00F6|U+006F\n").unwrap();
    let settings = format!("policy.idn_tables.de = {table:?}");
    let gateway = Gateway::builder().epp().registry(&settings).start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let owner = member.contact();
    let german = |name| {
        submit(
            &member,
            application(name, &owner).with("domain.name.language", "de"),
        )
    };

    let id = submit(&member, application("pan.shop", &owner));
    other.domain("pan.shop");
    assert_refunded(&member, &id);

    let id = german("pöt.shop");
    outsider(gateway.registry())
        .send(xml::domain_create("pot.shop", "alpha"))
        .assert_code(1000);
    assert_refunded(&member, &id);

    let id = german("wök.shop");
    let winner = submit(&other, application("wok.shop", &other.contact()));
    decide(&gateway, &["allocate", &winner]).success();
    assert_refunded(&member, &id);

    assert_funds(&member, "100.00", "0.00");
    assert!(
        !gateway
            .run(&["registry", "applications"])
            .success()
            .contains(".shop")
    );
    member.send(contact("delete", &owner)).assert_ok();
}

#[test]
fn a_registry_that_sends_no_message_is_asked() {
    let registry = Scripted::before_a_real_registry("");
    registry.always("<poll", script::say(1300));
    let table = registry.table("poll_seconds = 1");
    let gateway = Gateway::builder()
        .registry(&table)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let mut alpha = outsider(registry.real());
    let mut register = |name| {
        alpha
            .send(xml::domain_create(name, "alpha"))
            .assert_code(1000)
    };
    let applied = |name| submit(&member, application(name, &member.contact()));
    let waiting = applied("waiting.shop");

    // It shows the rejection. A member's registration is a reason to ask at once.
    let id = applied("pan.shop");
    other.domain("pan.shop");
    assert_refunded(&member, &id);

    lead_an_auction(registry.real(), &member, "lot.shop");
    assert_funds(&member, "70.00", "50.00");
    registry
        .real()
        .run(&["registry", "auction", "cancel", "lot.shop"])
        .success();
    register("lot.shop");
    gateway.advance("1d");
    assert_funds(&member, "90.00", "0.00");
    while member.poll().code() != 13000 {}

    // It goes on showing the application as pending, which is then withdrawn there.
    registry.rewrite("<launch:info", |answer| {
        answer.replace("\"rejected\"", "\"validated\"")
    });
    let id = applied("pot.shop");
    register("pot.shop");
    gateway.advance("1d");
    assert_refunded(&member, &id);
    // Both the server and the process that moves the clock may have sent it.
    let withdrawals = registry.received("<launch:delete");
    assert!(!withdrawals.is_empty() && withdrawals.iter().all(|frame| frame.contains(&id)));

    // It forgets decided applications. A winner is not taken for a loser.
    let lost = applied("wok.shop");
    let won = applied("lid.shop");
    registry.always("<launch:info", script::say(2303));
    register("wok.shop");
    gateway.advance("1d");
    assert_refunded(&member, &lost);
    decide(registry.real(), &["allocate", &won]).success();
    gateway.advance("1d");
    member
        .message("application.result")
        .assert_field("msg.create.done", "true");
    member
        .send(domain("inquire", "lid.shop"))
        .assert_field("sponsor.member.id", "M-1");

    // Its messages come after all, and change nothing. The last is for the one that has waited.
    registry.forget("<launch:info");
    registry.forget("<poll");
    assert_funds(&member, "80.00", "0.00");
    decide(registry.real(), &["reject", &waiting]).success();
    member
        .message("application.result")
        .assert_field("msg.application.id", &waiting);
    assert_funds(&member, "90.00", "0.00");
}

#[test]
fn one_that_lies_undecided_in_a_store_is_rejected_at_the_start() {
    // The test edits the registry's rows in the store's file.
    let gateway = Gateway::builder().sqlite().embedded().epp().start();
    let member = gateway.member("M-1", 100);
    let ids = lead_an_auction(&gateway, &member, "lot.shop");
    let waiting = submit(&member, application("waiting.shop", &member.contact()));
    outsider(&gateway)
        .send(xml::domain_create("other.shop", "alpha"))
        .assert_code(1000);
    gateway.stop();
    let store = rusqlite::Connection::open(gateway.data().join("store.db")).unwrap();
    let rename = "UPDATE registry_objects SET name = 'lot.shop' WHERE name = 'other.shop'";
    assert_eq!(store.execute(rename, []).unwrap(), 1);
    drop(store);

    gateway.serve();
    for id in &ids {
        assert_refunded(&member, id);
    }
    assert_funds(&member, "90.00", "0.00");
    member
        .send(about("inquire", &waiting))
        .assert_field("launch.status", "pendingValidation");
}
