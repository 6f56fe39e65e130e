//! Registries that hide hosts, show them otherwise than they were sent, or use an id again.

use crate::support::scripted::{Act, Fate, Scripted, xml};
use crate::support::*;

const HOSTER: &str = "ns.hoster.example";

#[test]
fn a_host_that_the_registry_will_not_show_exists() {
    let registry = Scripted::before_a_real_registry("");
    let create = format!(
        "<create><create xmlns='{}'><name>{HOSTER}</name></create></create>",
        xml::HOST
    );
    registry
        .real()
        .registrar("hoster")
        .send(create)
        .assert_code(1000);
    registry.always("<host:info", xml::say(2201));
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.domain("old.shop");

    let create = domain_create("new.shop", &member.contact()).with_name_servers(&[HOSTER]);
    member.send(create).assert_billed("-10.00", "80.00");
    member.set(&["--convenience", "true"]);
    let modify = || domain_modify("old.shop", "nameservers").with_name_servers(&[HOSTER]);
    member
        .send(modify().with("ns.1.address.1.value", "192.0.2.1"))
        .assert_code(23006);
    member.send(modify()).assert_ok();

    for name in ["new.shop", "old.shop"] {
        member
            .send(domain("inquire", name))
            .assert_field("ns.1.name", HOSTER);
    }
    assert!(registry.received("<host:create").is_empty());
}

#[test]
fn a_lost_reply_is_settled_whatever_date_and_addresses_the_registry_shows() {
    let registry = Scripted::before_a_real_registry("");
    registry.rewrite("<host:info", |answer| {
        let date = "<host:crDate>2001-01-01T00:00:00Z</host:crDate>";
        let dropped = "<host:addr ip=\"v6\">2001:db8::1</host:addr>";
        xml::replacing(answer, "host:crDate", date).replace(dropped, "")
    });
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.set(&["--convenience", "true"]);
    let lose = |pattern| registry.once(pattern, Act::HangUp(Fate::Committed));
    let addressed = |request: Request, address| {
        request.with("host.addr.1.value", address).with_all(&[
            ("host.addr.2.value", "2001:db8::1"),
            ("host.addr.2.type", "ipv6"),
        ])
    };

    lose("<host:create");
    member
        .send(domain_create("a.shop", &member.contact()).with_name_servers(&[HOSTER]))
        .assert_ok();
    lose("<host:create");
    member
        .send(addressed(host_create("ns1.a.shop"), "192.0.2.1"))
        .assert_ok();
    member
        .send(host_create("ns2.a.shop").with("host.addr.1.value", "192.0.2.2"))
        .assert_ok();
    lose("<host:update");
    member
        .send(addressed(host("modify", "ns2.a.shop"), "192.0.2.3"))
        .assert_ok();

    for name in [HOSTER, "ns1.a.shop", "ns2.a.shop"] {
        member
            .send(host("inquire", name))
            .assert_field("sponsor.member.id", "M-1");
    }
    assert_eq!(registry.received("<host:create").len(), 3);
    assert_eq!(registry.received("<host:update").len(), 1);
}

#[test]
fn a_repository_id_that_is_used_again_takes_no_record_away() {
    let registry = Scripted::before_a_real_registry("");
    for kind in ["domain", "host", "contact"] {
        registry.rewrite(&format!("<{kind}:info"), move |answer| {
            let element = format!("{kind}:roid");
            xml::replacing(
                answer,
                &element,
                &format!("<{element}>{kind}1-EX</{element}>"),
            )
        });
    }
    let gateway = registry.gateway("");
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);
    let office = gateway.member_with("office", &["--secretariat"]);
    first.domain("first.shop");
    first.host("ns.first.example");

    second.domain("second.shop");
    second.host("ns.second.example");

    first.message("contact.change");
    let lost = first.message("domain.change");
    lost.assert_fields(&[
        ("msg.domain.name", "first.shop"),
        ("msg.change.type", "purge"),
    ]);
    first
        .message("host.change")
        .assert_field("msg.host.name", "ns.first.example");
    office
        .message("registry.alert")
        .assert_mentions("contact1-EX");
    for (member, name) in [(&first, "first"), (&second, "second")] {
        let shown = member.send(by_id("domain.inquire", "domain1-EX"));
        shown.assert_field("domain.name", &format!("{name}.shop"));
        shown.assert_field("sponsor.member.id", &member.id);
        let server = member.send(host("inquire", &format!("ns.{name}.example")));
        server.assert_field("sponsor.member.id", &member.id);
    }
    second.send(domain_renew("second.shop")).assert_ok();
    first.send(domain_renew("second.shop")).assert_code(22001);
    first.poll().assert_code(13000);

    // The name and the id both come again.
    registry.send_as_registrar(&format!(
        "<delete><delete xmlns='{}'><name>first.shop</name></delete></delete>",
        xml::DOMAIN
    ));
    registry.rewrite("first.shop", |answer| {
        let date = "<domain:crDate>2040-01-01T00:00:00Z</domain:crDate>";
        xml::replacing(answer, "domain:crDate", date)
    });
    second.domain("first.shop");
    first
        .message("domain.change")
        .assert_field("msg.domain.name", "first.shop");
    first.send(domain_renew("first.shop")).assert_code(22001);
}

#[test]
fn glue_can_be_changed_at_a_registry_that_updates_step_by_step() {
    let registry = Scripted::before_a_real_registry("");
    registry.habit(|frame, ask| {
        if frame.contains("<host:chg") {
            ask(&xml::replacing(frame, "host:add", ""));
            return xml::result(2005);
        }
        let is_exchange = frame.contains("<host:add>") && frame.contains("<host:rem>");
        if is_exchange {
            xml::result(2306)
        } else {
            ask(frame)
        }
    });
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    member.domain("a.shop");
    // As after a transfer in, the gateway has no record of the host.
    registry.send_as_registrar(&format!(
        "<create><create xmlns='{}'><name>ns.a.shop</name><addr>192.0.2.1</addr></create></create>",
        xml::HOST
    ));
    let readdress = || host("modify", "ns.a.shop").with("host.addr.1.value", "192.0.2.2");

    other.send(readdress()).assert_code(22001);
    member.send(readdress()).assert_ok();
    let rename = readdress().with("host.newname", "new.a.shop");
    member
        .send(rename.with("host.addr.2.value", "192.0.2.3"))
        .assert_code(20105);

    let shown = member.send(host("inquire", "new.a.shop"));
    shown.assert_field("sponsor.member.id", "M-1");
    assert_eq!(shown.list("host.addr.N.value"), ["192.0.2.2"]);
}
