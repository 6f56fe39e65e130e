//! Holders, contacts and hosts.

use super::script::*;
use super::*;
use crate::support::scripted::xml::{self, CONTACT};

const PASSWORD: &str = "<authInfo><pw>ignored</pw></authInfo>";

#[test]
fn a_holder_is_cut_down_for_the_registry_and_stays_whole_in_the_gateway() {
    let lu = Lu::start();
    let member = lu.gateway.member("M-1", 0);
    let other = lu.gateway.member("M-2", 0);
    let postal = "<name>Bäckerei Muller</name><addr><street>12 Harbour Lane</street>\
                  <street>Avon</street><city>Bristol</city><pc>BS1 4QA</pc><cc>GB</cc></addr>";
    let details = "<type>holder_org</type><disclose><name flag='1'/><addr flag='0'/></disclose>";
    lu.show_contact("bakery", postal, "", details);
    let fields = [
        ("contact.organization", "Bäckerei Muller"),
        ("contact.address.state", "Avon"),
        ("contact.disclose", "name"),
        ("contact.hide", "address"),
    ];
    let create = || at_lu(holder_create("bakery")).with_all(&fields);
    member
        .send(create().with("contact.hide", "voice"))
        .assert_refused(23006, "contact.hide");
    member
        .send(create().with("contact.hide", "name"))
        .assert_refused(20106, "contact.hide");
    let beyond_latin = create().with("contact.address.city", "Łódź");
    member
        .send(beyond_latin)
        .assert_refused(23006, "contact.address.city");
    member.send(create()).assert_ok();
    assert_eq!(lu.registry.received("<contact:create").len(), 1);
    let content = format!(
        "<id>bakery</id><postalInfo type='loc'>{postal}</postalInfo>\
         <email>robin@example.org</email>{PASSWORD}"
    );
    let addition = format!("<create><contact>{details}</contact></create>");
    lu.assert_sent(
        "<contact:create",
        &command(CONTACT, "create", &content, &addition),
    );

    let inquire = || contact("inquire", "bakery");
    member
        .send(inquire())
        .assert_fields(&fields)
        .assert_fields(&[
            ("contact.name", "Robin Example"),
            ("contact.voice.number", "+44.1174960123"),
            ("contact.email", "robin@example.org"),
            ("contact.authinfo", AUTHINFO),
        ]);
    other.send(inquire()).assert_code(22001);
    other
        .send(inquire().with("contact.authinfo", "ignored"))
        .assert_code(22002);
    other
        .send(inquire().with("contact.authinfo", AUTHINFO))
        .assert_ok();

    let modify = || contact_modify("bakery").with_all(&fields);
    member
        .send(modify().with("contact.voice.number", "+352.4711"))
        .assert_ok();
    assert!(lu.registry.received("<contact:update").is_empty());
    let expected = [
        ("contact.voice.number", "+352.4711"),
        ("contact.type", "registrant"),
    ];
    member.send(inquire()).assert_fields(&expected);
    member
        .send(modify().with("contact.type", "onsite"))
        .assert_refused(23006, "contact.type");
    member
        .send(
            modify()
                .without("contact.disclose")
                .with("contact.hide", "name"),
        )
        .assert_ok();
    let addition = "<update><contact><add><disclose><name flag='0'/></disclose></add>\
                    <rem><disclose><addr flag='0'/></disclose></rem></contact></update>";
    lu.assert_sent(
        "<contact:update",
        &command(CONTACT, "update", "<id>bakery</id>", addition),
    );

    lu.notify(18, "bakery-DNSLU", "bakery", "");
    assert_change(&member, "contact", "delete").assert_field("msg.contact.id", "bakery");
    member
        .send(inquire().with("registry.id", "dnsLu"))
        .assert_code(22001);
}

#[test]
fn contacts_and_hosts_follow_the_registrys_messages() {
    let lu = Lu::start();
    let member = lu.member("M-1");
    let content = format!(
        "<id>c-M-1</id><postalInfo type='loc'><name>Robin Example</name>{ADDRESS}</postalInfo>\
         <voice>+44.1174960123</voice><email>robin@example.org</email>{PASSWORD}"
    );
    let addition = "<create><contact><type>contact</type></contact></create>";
    lu.assert_sent(
        "<contact:create",
        &command(CONTACT, "create", &content, addition),
    );
    lu.notify(19, "cM1-DNSLU", "c-M-1", "");
    assert_change(&member, "contact", "delete");

    // Its domain is another registrar's.
    let name = "ns1.hoster.lu";
    let new_name = "ns2.hoster.lu";
    lu.show_host(name, 5, "ok");
    let two = [
        ("host.addr.1.value", "192.0.2.1"),
        ("host.addr.2.value", "192.0.2.2"),
    ];
    member
        .send(host_create(name).with_all(&two))
        .assert_refused(23006, "host.name");
    member.send(host_create(name)).assert_ok();
    let modify = |request: Request| {
        let unsettled = |status| lu.show_host(name, 5, status);
        lu.registry.once("<host:update", xml::say(1001));
        unsettled("ok");
        member.send(request).assert_code(10100);
        unsettled("pendingUpdate");
        member
            .send(host("modify", name))
            .assert_refused(23004, "host.name");
    };
    modify(host("modify", name).with_all(&two[..1]));
    lu.notify(
        25,
        "N5-DNSLU",
        name,
        &format!("<ns name='{name}'>No answer</ns>"),
    );
    assert_change(&member, "host", "update-failed").assert_mentions("No answer");

    modify(host("modify", name).with("host.newname", new_name));
    lu.show_host(new_name, 5, "ok");
    lu.notify(24, "N5-DNSLU", new_name, "");
    assert_change(&member, "host", "update");
    member
        .send(Request::new("host.list"))
        .assert_field("host.1.name", new_name);
    lu.notify(17, "N5-DNSLU", new_name, "");
    assert_change(&member, "host", "delete");
    member
        .send(Request::new("host.list"))
        .assert_absent("host.1");

    lu.notify(
        77,
        "X1-DNSLU",
        "riddle.lu",
        "<reason>New in the next release</reason>",
    );
    assert!(
        lu.gateway
            .run(&["inbox"])
            .success()
            .contains("New in the next release")
    );
}
