//! Transfer, trade, transfer-trade and transfer-restore.

use super::script::*;
use super::*;
use crate::support::scripted::xml::{self, DOMAIN};
use crate::support::scripted::{Act, CLIENT_ID, Fate};

const NAME: &str = "wiltz-brout.lu";
const QUERY: &str = "op=\"query\"";
const REQUEST: &str = "op=\"request\"";
const CANCEL: &str = "op=\"cancel\"";

fn terms(holder: &str, admin: &str, tech: &str) -> String {
    format!(
        "<registrant>{holder}</registrant><contact type='admin'>{admin}</contact>\
         <contact type='tech'>{tech}</contact>"
    )
}

fn own_move(verb: &str, operation: &str, terms: &str) -> String {
    own_command(&format!(
        "<{verb} op='{operation}'><domain><name>{NAME}</name>{terms}</domain></{verb}>"
    ))
}

fn trade_data(status: &str) -> Act {
    let data = format!(
        "<traData><domain><name>{NAME}</name><trStatus>{status}</trStatus><reID>{CLIENT_ID}</reID>\
         <reDate>2030-01-01T00:00:00Z</reDate><trDate>2080-06-30T12:00:00Z</trDate></domain></traData>"
    );
    Act::Say(xml::response(1000, &own_data(&data)))
}

#[test]
fn each_kind_of_move_is_refunded_when_it_is_rejected_or_aborted_and_recorded_when_it_is_done() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    member.credit("900");
    lu.show_servers();
    lu.registry.always(QUERY, xml::say(2301));
    lu.registry.always(REQUEST, xml::say(1001));
    let outside = "<clID>rival</clID>";
    let terms = servers() + &terms("h-M-1", "c-M-1", "c-M-1");
    let transfer = format!(
        "<command><transfer op='request'><transfer xmlns='{DOMAIN}'><name>{NAME}</name></transfer>\
         </transfer>{}</command>",
        extension(&format!("<transfer><domain>{terms}</domain></transfer>"))
    );
    let deleted = format!("<status s='pendingDelete'/>{outside}");
    for (first_type, operation, before, price, frame) in [
        (1, "transfer", outside, "10.00", transfer),
        (
            4,
            "trade",
            outside,
            "10.00",
            own_move("transferTrade", "request", &terms),
        ),
        (
            10,
            "transfer",
            &deleted,
            "50.00",
            own_move("transferRestore", "request", &terms),
        ),
    ] {
        lu.show_domain(NAME, before);
        let request = || {
            let request = with_contacts(transfer_request(NAME), "h-M-1", "c-M-1");
            let answer = member.send(
                request
                    .with_name_servers(&SERVERS)
                    .with("operation", operation),
            );
            answer
                .assert_ok()
                .assert_field("account.change", &format!("-{price}"));
            lu.assert_sent(REQUEST, &frame);
            assert_told(&member, "transfer.start").assert_field("msg.losing.client.id", "rival");
        };
        let failure = [
            ("msg.transfer.done", "false"),
            ("msg.account.change", price),
        ];
        request();
        lu.notify(first_type + 1, "D7-DNSLU", NAME, "");
        assert_told(&member, "transfer.end")
            .assert_fields(&failure)
            .assert_field("msg.transfer.reply.reason", "admindenied");
        request();
        lu.notify(
            first_type + 2,
            "D7-DNSLU",
            NAME,
            "<reason>No answer in time</reason>",
        );
        assert_told(&member, "transfer.invalidity").assert_fields(&[
            ("msg.transfer.invalidity.type", operation),
            ("msg.transfer.invalidity.reason", "No answer in time"),
        ]);
        assert_told(&member, "transfer.end").assert_fields(&failure);
        request();
        lu.show_domain(NAME, &active("h-M-1", 2090));
        lu.notify(first_type, "D7-DNSLU", NAME, "");
        assert_told(&member, "transfer.end").assert_field("msg.transfer.done", "true");
        member
            .send(domain("inquire", NAME))
            .assert_field("domain.authinfo", AUTHINFO);

        lu.show_domain(NAME, outside);
        lu.notify(26, "D7-DNSLU", NAME, "");
        assert_told(&member, "transfer.end").assert_field("msg.transfer.role", "losing");
        member
            .send(Request::new("domain.list"))
            .assert_absent("domain.1");
    }
    member.assert_balance("930.00");
}

#[test]
fn contacts_that_are_not_named_are_copied_and_discarded_after_a_cancel() {
    let lu = Lu::start();
    let member = lu.gateway.member("M-1", 100);
    let other = lu.gateway.member("M-2", 100);
    lu.show_domain(NAME, "<clID>rival</clID>");
    member
        .send(transfer_request(NAME).with("operation", "trade"))
        .fault(20003, "contact.1.id");
    member
        .send(transfer_request(NAME))
        .assert_billed("-10.00", "90.00");
    let sent = lu.registry.received(REQUEST).remove(0);
    let marked = [
        xml::texts(&sent, "registrant"),
        xml::texts(&sent, "contact"),
    ]
    .concat();
    assert!(sent.contains("s=\"inactive\""), "{sent}");

    other.send(transfer_request(NAME)).assert_code(23000);
    other
        .send(domain("transfer.cancel", NAME))
        .assert_code(23001);
    other
        .send(domain("transfer.inquire", NAME))
        .assert_code(23001);
    member
        .send(domain("transfer.cancel", NAME))
        .assert_billed("10.00", "100.00");
    let deletes = lu.registry.received("<contact:delete");
    let discarded = deletes
        .iter()
        .map(|frame| format!("ª{}", xml::texts(frame, "id").concat()));
    assert_eq!((marked.len(), discarded.collect::<Vec<_>>()), (3, marked));
}

#[test]
fn a_trade_changes_the_holder_and_takes_a_domain_to_another_member() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    let other = lu.member("M-2");
    lu.register(&member, NAME);
    lu.show_contact(
        "heir",
        &format!("<name>Robin Example</name>{ADDRESS}"),
        "",
        "",
    );
    member.send(at_lu(holder_create("heir"))).assert_ok();
    let modify = with_contacts(domain_modify(NAME, "contacts"), "heir", "c-M-1");
    member
        .send(modify)
        .assert_code(23006)
        .assert_mentions("operation: trade");
    let trade =
        |holder| with_contacts(transfer_request(NAME), holder, "c-M-1").with("operation", "trade");
    member.send(trade("h-M-1")).assert_code(23006);
    member
        .send(trade("h-M-2"))
        .assert_refused(22001, "contact.1.id");

    lu.registry.once(REQUEST, Act::HangUp(Fate::Dropped));
    lu.registry.always(QUERY, trade_data("clientApproved"));
    let dated = trade("heir").with("transfer.execution.date", "2080-06-30T12:00:00Z");
    member.send(dated).assert_billed("-10.00", "80.00");
    assert_eq!(lu.registry.received(REQUEST).len(), 1);
    let wanted =
        servers() + &terms("heir", "c-M-1", "c-M-1") + "<trDate>2080-06-30T12:00:00Z</trDate>";
    lu.assert_sent(REQUEST, &own_move("trade", "request", &wanted));
    assert_told(&member, "transfer.start");
    member
        .send(domain("transfer.inquire", NAME))
        .assert_fields(&[
            ("transfer.operation", "trade"),
            ("transfer.status", "pending"),
            ("transfer.admin.decision", "approve"),
            ("transfer.execution.date", "2080-06-30T12:00:00.0Z"),
        ]);
    lu.assert_sent(QUERY, &own_move("trade", "query", ""));
    lu.registry.always(QUERY, xml::say(2301));
    lu.notify(9, "D7-DNSLU", NAME, "");
    assert_told(&member, "transfer.invalidity");
    assert_told(&member, "transfer.end").assert_field("msg.account.newbalance", "90.00");

    let take = || with_contacts(transfer_request(NAME), "h-M-2", "c-M-2");
    let start = || {
        other.send(take()).assert_billed("-10.00", "90.00");
        for side in [&member, &other] {
            assert_told(side, "transfer.start");
        }
    };
    let assert_end = |is_done| {
        for side in [&member, &other] {
            assert_told(side, "transfer.end").assert_field("msg.transfer.done", is_done);
        }
    };
    other
        .send(take().with("domain.authinfo", "ignored"))
        .assert_code(22002);
    let glue = take().with_name_servers(&[&format!("ns.{NAME}"), SERVERS[0]]);
    other
        .send(glue.with("ns.1.address.1.value", "192.0.2.1"))
        .assert_refused(22001, "ns.1.name");
    start();
    member.send(domain("delete", NAME)).assert_code(23004);
    let rejection = [
        ("transfer.reply", "reject"),
        ("transfer.reply.reason", "fraud"),
    ];
    member
        .send(domain("transfer.reply", NAME).with_all(&rejection))
        .assert_ok()
        .assert_free();
    lu.assert_sent(CANCEL, &own_move("trade", "cancel", ""));
    assert_end("false");
    start();
    lu.notify(8, "D7-DNSLU", NAME, "");
    assert_end("false");
    start();
    lu.show_domain(NAME, &active("h-M-2", 2090));
    lu.notify(
        7,
        "D7-DNSLU",
        NAME,
        "<ns name='all'>Serial numbers differ</ns>",
    );
    assert_told(&other, "transfer.invalidity").assert_mentions("Serial numbers differ");
    assert_end("true");
    member.send(domain("delete", NAME)).assert_code(22001);
    assert_ne!(
        other.send(domain("inquire", NAME)).get("domain.authinfo"),
        AUTHINFO
    );
    member.assert_balance("90.00");
}
