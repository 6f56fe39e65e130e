//! A registry's poll queue is emptied whatever is in it, and each message counts once.

use super::*;
use crate::support::scripted::xml::{self, DOMAIN};
use crate::support::scripted::{Act, CLIENT_ID, Fate, Scripted};

const ACKNOWLEDGE: &str = "op=\"ack\"";
const NAME: &str = "lasting.shop";

/// Shows the domain with this expiry, and returns the message that it was renewed to it.
fn renew_automatically(registry: &Scripted, name: &str, year: u32) -> String {
    let expiry = format!("<exDate>{year}-03-01T00:00:00Z</exDate>");
    registry.always("<domain:info", xml::domain_info(name, &expiry));
    let shown = format!("<name>{name}</name><roid>D1-EX</roid><clID>{CLIENT_ID}</clID>{expiry}");
    xml::data(DOMAIN, "infData", &shown)
        + &format!(
            "<extension><changeData xmlns='urn:ietf:params:xml:ns:changePoll-1.0'>\
             <operation>autoRenew</operation><date>{}-03-01T00:00:00Z</date><svTRID>srv-9</svTRID>\
             <who>Batch</who></changeData></extension>",
            year - 1
        )
}

/// A member with 90.00 and a domain that expires in 2090.
fn holder<'a>(registry: &Scripted, gateway: &'a Gateway) -> Member<'a> {
    let person = format!(
        "<id>owner-1</id><roid>C1-EX</roid><status s='ok'/><postalInfo type='int'><name>Robin</name>\
         <addr><city>Bristol</city><cc>GB</cc></addr></postalInfo><email>robin@example.org</email>\
         <clID>{CLIENT_ID}</clID><crID>{CLIENT_ID}</crID><crDate>2020-01-01T00:00:00Z</crDate>"
    );
    registry.always("<contact:info", xml::info(xml::CONTACT, &person));
    registry.always(
        "<domain:info",
        xml::domain_info(NAME, "<exDate>2090-03-01T00:00:00Z</exDate>"),
    );
    let member = gateway.member("M-1", 100);
    member.send(contact_create("owner-1")).assert_ok();
    member
        .send(domain_create(NAME, "owner-1"))
        .assert_billed("-10.00", "90.00");
    member
}

#[track_caller]
fn assert_told_of_one_renewal(member: &Member<'_>) {
    member.next_message().assert_fields(&[
        ("msg.change.type", "autorenew"),
        ("msg.domain.name", NAME),
        ("msg.account.newbalance", "80.00"),
    ]);
    member.poll().assert_code(13000);
    member.assert_balance("80.00");
}

#[test]
fn a_message_that_is_delivered_again_is_told_and_charged_once() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = holder(&registry, &gateway);
    registry.once(ACKNOWLEDGE, Act::HangUp(Fate::Dropped));
    registry.once(ACKNOWLEDGE, Act::Stall(Fate::Dropped));

    registry.queue("ab-007", &renew_automatically(&registry, NAME, 2091));
    registry.await_frames(ACKNOWLEDGE, 2);
    gateway.kill();
    gateway.serve();
    registry.await_empty_queue();

    assert_eq!(registry.received("msgID=\"ab-007\"").len(), 3);
    assert_told_of_one_renewal(&member);
}

#[test]
fn a_message_is_stored_before_it_is_acknowledged() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = holder(&registry, &gateway);
    registry.once(ACKNOWLEDGE, Act::Stall(Fate::Committed));

    registry.queue("ab-008", &renew_automatically(&registry, NAME, 2091));
    registry.await_frames(ACKNOWLEDGE, 1);
    gateway.kill();
    gateway.serve();

    assert_told_of_one_renewal(&member);
}

#[test]
fn strange_messages_are_acknowledged_and_do_not_hold_up_the_next() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = holder(&registry, &gateway);
    let of_a_stranger = renew_automatically(&registry, "gone.shop", 2091);
    let renewal = renew_automatically(&registry, NAME, 2091);

    registry.queue(
        "x-1",
        &xml::data("urn:example:credit-1.0", "lowCredit", "<left>12.50</left>"),
    );
    registry.queue(
        "x-2",
        &xml::data(DOMAIN, "trnData", "<trStatus>sideways</trStatus>"),
    );
    registry.queue("x-3", "<resData><undeclared:news/></resData>");
    registry.queue("x-4", &of_a_stranger);
    registry.queue("x-5", &renewal);
    registry.await_empty_queue();

    assert_told_of_one_renewal(&member);
    let kept = gateway.run(&["inbox"]).success();
    for part in ["<left>12.50</left>", "sideways", "undeclared:news"] {
        assert!(kept.contains(part), "{part} is not in {kept}");
    }
}

#[test]
fn a_renewal_is_charged_even_if_the_domain_is_gone_when_the_message_comes() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = holder(&registry, &gateway);
    let renewal = renew_automatically(&registry, NAME, 2091);
    registry.forget("<domain:info");

    registry.queue("ab-009", &renewal);

    assert_told_of_one_renewal(&member);
}

#[test]
fn a_renewal_that_the_operator_settled_is_not_billed_again_as_an_automatic_one() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = holder(&registry, &gateway);
    let operator = secretariat(&gateway).console();
    let renew = || member.submit(domain_renew(NAME));
    let id = registry.leave_unknown("<domain:renew", Fate::Dropped, renew);
    let command = operator.unknown_command();
    operator.submit(
        "queue",
        &[
            ("command", &command),
            ("verdict", "done"),
            ("certain", "on"),
        ],
    );
    member.outcome(&id).assert_billed("-10.00", "80.00");

    registry.queue("ab-009", &renew_automatically(&registry, NAME, 2092));
    registry.forget(scripted::QUESTIONS);

    let next = || member.send(poll("request"));
    let told = wait_for("a message", || {
        Some(next()).filter(|message| message.code() != 13000)
    });
    assert!(
        told.get("msg.domain.expiration.date").starts_with("2092"),
        "{told:?}"
    );
    member.assert_balance("70.00");
}
