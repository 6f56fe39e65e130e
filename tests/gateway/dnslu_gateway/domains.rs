//! A domain's create, update, delete and restore.

use super::script::*;
use super::*;
use crate::support::scripted::xml::{self, DOMAIN};
use crate::support::scripted::{Act, CLIENT_ID, Fate, Scripted};

const NAME: &str = "millen.lu";

fn create(name: &str) -> Request {
    with_contacts(domain_create(name, "h-M-1"), "h-M-1", "c-M-1")
}

#[test]
fn a_create_is_pending_and_refunded_once_if_it_is_rejected() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    let name = "xn--mhle-0ra.lu";
    lu.show_servers();
    for (request, key) in [
        (create(name).with("period.value", 2), "period.value"),
        (create(name).with_name_servers(&SERVERS[..1]), "ns.2.name"),
        (
            create(name).with_contact(1, "registrant", "c-M-1"),
            "contact.1.id",
        ),
        (
            create(name).with_contact(3, "tech", "h-M-1"),
            "contact.3.id",
        ),
    ] {
        member.send(request).assert_refused(23006, key);
    }
    let signed = create(name).with_all(&[
        ("dnssec.ds.1.key.flags", "257"),
        ("dnssec.ds.1.key.protocol", "3"),
        ("dnssec.ds.1.key.alg", "13"),
        ("dnssec.ds.1.key.pubkey.hex", "AB"),
    ]);
    member
        .send(signed)
        .assert_refused(21002, "dnssec.ds.1.key.flags");
    for (key, value) in [("launch.smd", "AAAA"), ("launch.phase", "claims")] {
        member
            .send(create(name).with(key, value))
            .assert_refused(21003, key);
    }

    lu.show_domain(
        name,
        &format!("<status s='pendingCreate'/><clID>{CLIENT_ID}</clID>"),
    );
    lu.registry
        .once("<domain:create", Act::HangUp(Fate::Dropped));
    let request = create("mühle.lu").with_contact(4, "billing", "c-M-1");
    let accepted = member.send(request.clone());
    accepted
        .assert_code(10100)
        .assert_field("account.newbalance", "90.00");
    assert_eq!(lu.registry.received("<domain:create").len(), 1);
    let content = format!(
        "<name>{name}</name><registrant>h-M-1</registrant><contact type='admin'>c-M-1</contact>\
         <contact type='tech'>c-M-1</contact><authInfo><pw>ignored</pw></authInfo>"
    );
    let addition = "<create><domain><idn>mühle.lu</idn><status s='inactive'/></domain></create>";
    lu.assert_sent(
        "<domain:create",
        &command(DOMAIN, "create", &content, addition),
    );
    member
        .send(domain_modify(name, "nameservers"))
        .assert_refused(23004, "domain.name");

    lu.registry.forget("<domain:info");
    let grounds = "<svTRID>77-DNSLU</svTRID><reason>Village name</reason>";
    for _ in 0..2 {
        lu.notify(15, "D7-DNSLU", name, grounds);
    }
    member.next_message().assert_fields(&[
        ("msg.type", "domain.create.result"),
        ("msg.domain.name.i15d", "mühle.lu"),
        ("msg.create.done", "false"),
        ("msg.result.reason", "Village name"),
        ("msg.domain.id", "D7-DNSLU"),
        ("msg.transaction.id", request.id()),
        ("msg.registry.transaction.id", "77-DNSLU"),
        ("msg.account.change", "10.00"),
    ]);
    member
        .send(Request::new("domain.list"))
        .assert_absent("domain.1");

    // This one is decided before the gateway has seen it.
    member
        .send(create(name).with_name_servers(&SERVERS))
        .assert_code(10100);
    lu.show_domain(
        name,
        &format!("<status s='inactive'/>{}", active("h-M-1", 2090)),
    );
    lu.notify(
        14,
        "D7-DNSLU",
        name,
        "<ns name='b.dns.example'>Not authoritative</ns>",
    );
    member
        .next_message()
        .assert_field("msg.create.done", "true")
        .assert_mentions("authoritative");
    member.assert_balance("90.00");
    member
        .send(domain_modify(name, "nameservers").with_name_servers(&SERVERS))
        .assert_ok();
    let content = format!("<name>{name}</name><rem><status s='inactive'/></rem>");
    lu.assert_sent("<domain:update", &command(DOMAIN, "update", &content, ""));
}

#[test]
fn a_standard_registrys_pending_create_ends_in_the_same_message() {
    let registry = Scripted::start();
    let gateway = registry.gateway("poll_seconds = 1");
    let member = gateway.member_with("S-1", &["--secretariat"]);
    member.credit("100");
    let person = format!(
        "<id>owner-1</id><roid>C1-EX</roid><status s='ok'/><postalInfo type='int'><name>Robin</name>\
         {ADDRESS}</postalInfo><email>robin@example.org</email><clID>{CLIENT_ID}</clID>\
         <crID>{CLIENT_ID}</crID><crDate>2020-01-01T00:00:00Z</crDate>"
    );
    registry.always("<contact:info", xml::info(xml::CONTACT, &person));
    registry.always("<domain:create", xml::say(1001));
    for (is_done, balance) in [(false, "100.00"), (true, "90.00")] {
        member
            .send(domain_create("slow.shop", "owner-1"))
            .assert_code(10100);
        if is_done {
            registry.always("<domain:info", xml::domain_info("slow.shop", ""));
        }
        let result = format!(
            "<name paResult='{is_done}'>slow.shop</name><paTRID><svTRID xmlns='{}'>srv-1</svTRID>\
             </paTRID><paDate>2030-05-17T22:00:00Z</paDate>",
            xml::EPP
        );
        registry.queue(balance, &xml::data(DOMAIN, "panData", &result));
        member.next_message().assert_fields(&[
            ("msg.type", "domain.create.result"),
            ("msg.create.done", &is_done.to_string()),
            ("msg.result.date", "2030-05-17T22:00:00.0Z"),
        ]);
        member.assert_balance(balance);
    }
    member
        .send(by_id("domain.inquire", "D1-EX"))
        .assert_field("sponsor.member.id", "S-1");
}

#[test]
fn updates_are_tested_and_what_the_registry_lacks_stays_in_the_gateway() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    lu.register(&member, NAME);
    member
        .send(domain_renew(NAME))
        .assert_refused(21001, "domain.name");
    let contacts = with_contacts(domain_modify(NAME, "contacts"), "h-M-1", "c-M-1");
    member
        .send(contacts.with_contact(4, "billing", "h-M-1"))
        .assert_ok();
    member
        .send(domain_modify(NAME, "authinfo").with("domain.authinfo", "Second-9"))
        .assert_ok();
    let statuses = |list, names| domain("status.modify", NAME).with(list, names);
    member
        .send(statuses("domain.status.add", "lock"))
        .assert_ok();
    member
        .send(domain("delete", NAME))
        .assert_refused(23004, "domain.name");
    member
        .send(statuses("domain.status.remove", "lock"))
        .assert_ok();
    assert!(lu.registry.received("<domain:update").is_empty());
    let shown = member.send(domain("inquire", NAME));
    assert!(
        shown
            .assert_field("domain.authinfo", "Second-9")
            .contacts()
            .contains(&("billing", "h-M-1"))
    );

    member.send(domain_modify(NAME, "nameservers")).assert_ok();
    let content = format!(
        "<name>{NAME}</name><add><status s='inactive'/></add><rem>{}</rem>",
        servers()
    );
    lu.assert_sent("<domain:update", &command(DOMAIN, "update", &content, ""));

    // The reply is lost, and only the status tells that the frame has arrived.
    lu.show_host("c.dns.example", 3, "ok");
    lu.registry.once(
        "<domain:info",
        shown_domain(NAME, &active("h-M-1", 2090), ""),
    );
    lu.show_domain(
        NAME,
        &format!("<status s='pendingUpdate'/>{}", active("h-M-1", 2090)),
    );
    lu.registry
        .once("<domain:update", Act::HangUp(Fate::Dropped));
    let servers = [SERVERS[0], "c.dns.example"];
    member
        .send(domain_modify(NAME, "nameservers").with_name_servers(&servers))
        .assert_code(10100);
    assert_eq!(lu.registry.received("<domain:update").len(), 2);
    lu.notify(
        21,
        "D7-DNSLU",
        NAME,
        "<ns name='c.dns.example'>Timed out</ns>",
    );
    assert_change(&member, "domain", "update-failed")
        .assert_field("msg.change.reason", "c.dns.example: Timed out");
    lu.notify(20, "D7-DNSLU", NAME, "");
    assert_change(&member, "domain", "update");
}

#[test]
fn a_domain_is_renewed_deleted_at_its_date_restored_and_purged() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    let other = lu.gateway.member("M-2", 100);
    lu.register(&member, NAME);
    let renewed = active("h-M-1", 2091);
    lu.show_domain(NAME, &renewed);
    for _ in 0..2 {
        lu.notify(
            22,
            "D7-DNSLU",
            NAME,
            "<exDate>2091-03-01T00:00:00Z</exDate>",
        );
    }
    assert_change(&member, "domain", "autorenew").assert_field("msg.account.newbalance", "80.00");

    let schedule = |date| domain("delete", NAME).with("deletion.date", date);
    let cancel = || domain("delete", NAME).with("deletion.cancel", true);
    let assert_sent = |content: &str| {
        let addition = format!("<delete><domain>{content}</domain></delete>");
        let name = format!("<name>{NAME}</name>");
        lu.assert_sent(
            "<domain:delete",
            &command(DOMAIN, "delete", &name, &addition),
        );
    };
    other.send(schedule("2091-01-15")).assert_code(22001);
    member
        .send(schedule("2001-01-15"))
        .assert_refused(23006, "deletion.date");
    member
        .send(schedule("2091-01-15").with("domain.name", "a.shop"))
        .assert_code(21002);
    member.send(cancel()).assert_code(23004);
    member.send(schedule("2091-01-15")).assert_ok();
    assert_sent("<op>setDate</op><delDate>2091-01-15T00:00:00Z</delDate>");
    member
        .send(domain("inquire", NAME))
        .assert_field("deletion.date", "2091-01-15T00:00:00.0Z");
    let date = "<delDate>2091-01-15T00:00:00Z</delDate>";
    lu.registry
        .always("<domain:info", shown_domain(NAME, &renewed, date));
    member.send(cancel()).assert_ok();
    assert_sent("<op>cancel</op>");
    member
        .send(domain("inquire", NAME))
        .assert_absent("deletion");

    let deleted = format!("<status s='pendingDelete'/>{renewed}");
    lu.show_domain(NAME, &deleted);
    lu.notify(16, "D7-DNSLU", NAME, "");
    assert_change(&member, "domain", "delete").assert_absent("msg.account");
    other.send(domain("restore", NAME)).assert_code(22001);
    lu.registry
        .once("<domain:info", shown_domain(NAME, &deleted, ""));
    lu.show_domain(NAME, &active("h-M-1", 2092));
    lu.registry.once(":restore", Act::HangUp(Fate::Dropped));
    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "30.00");
    let restore = format!("<restore><domain><name>{NAME}</name></domain></restore>");
    lu.assert_sent(":restore", &own_command(&restore));
    assert_eq!(lu.registry.received(":restore").len(), 1);

    lu.registry.forget("<domain:info");
    lu.notify(23, "D6-DNSLU", NAME, "");
    lu.notify(23, "D7-DNSLU", NAME, "");
    assert_change(&member, "domain", "purge");
    member.send(poll("request")).assert_code(13000);
    member.assert_balance("30.00");
}
