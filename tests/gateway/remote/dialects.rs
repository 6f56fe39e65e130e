//! Registries write the same things in different ways, and are fussy about different things.

use super::*;
use crate::support::scripted::xml::{self, CONTACT, DOMAIN, EPP, HOST};
use crate::support::scripted::{Act, CLIENT_ID, Scripted};

#[test]
fn elements_are_known_by_namespace_and_not_by_prefix() {
    let registry = Scripted::start();
    let answer = format!(
        "<domain:epp xmlns:domain='{EPP}' xmlns:contact='{DOMAIN}'><domain:response>\
         <domain:result code='1000'><domain:msg>Done</domain:msg></domain:result><domain:resData>\
         <contact:chkData><contact:cd><contact:name avail='false'>free.shop</contact:name>\
         <contact:reason>Spoken for</contact:reason></contact:cd></contact:chkData></domain:resData>\
         <domain:trID><domain:clTRID>{{clTRID}}</domain:clTRID><domain:svTRID>srv-77</domain:svTRID>\
         </domain:trID></domain:response></domain:epp>"
    );
    registry.once(CHECK, Act::Say(answer));
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);

    check(&member).assert_ok().assert_fields(&[
        ("domain.1.available", "false"),
        ("domain.1.reason", "Spoken for"),
        ("registry.transaction.id", "srv-77"),
    ]);
    assert_served(&member);
}

#[test]
fn a_refusal_keeps_its_code_whatever_it_quotes_and_without_a_transaction_id() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 1");
    let member = gateway.member("M-1", 0);
    let quoting =
        |detail: &str| xml::result(2306).replace("</result>", &format!("{detail}</result>"));

    for refusal in [
        quoting("<value><undeclared:name>ns.example.net</undeclared:name></value>"),
        quoting(
            "<extValue><value><x xmlns='urn:example'><y z='1'/></x></value><reason>No</reason></extValue>",
        ),
        xml::result(2306).replace("<clTRID>{clTRID}</clTRID>", ""),
    ] {
        registry.once("<host:create", Act::Say(refusal));
        member
            .send(host_create("ns.example.net"))
            .assert_code(23006);
    }

    assert_served(&member);
    assert_eq!(
        (
            registry.received("<host:create").len(),
            registry.connection_count()
        ),
        (3, 1)
    );
}

#[test]
fn a_long_answer_is_read_whole_from_pieces_that_split_its_characters() {
    let registry = Scripted::start();
    let padding = format!("<!-- {} --><trID>", "€".repeat(13_400));
    let answer = xml::taken("free.shop", "Déjà pris").replace("<trID>", &padding);
    registry.once(CHECK, Act::Dribble(answer));
    let gateway = registry.gateway("");

    check(&gateway.member("M-1", 0))
        .assert_ok()
        .assert_field("domain.1.reason", "Déjà pris");
    assert_eq!(registry.received(CHECK).len(), 1);
}

#[test]
fn a_frame_leaves_in_one_piece_with_its_length_in_bytes() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let create = contact_create("zoe-1").with("contact.name", "Zoë Ñandú 例");

    gateway.member("M-1", 0).send(create).assert_ok();

    assert_eq!(
        xml::texts(&registry.received("<contact:create")[0], "name"),
        ["Zoë Ñandú 例"]
    );
}

#[test]
fn optional_elements_may_be_missing_and_both_postal_forms_present() {
    let registry = Scripted::start();
    let postal = |form, name| {
        format!(
            "<postalInfo type='{form}'><name>{name}</name><addr><city>Bern</city><cc>CH</cc></addr></postalInfo>"
        )
    };
    let person = format!(
        "<id>both-1</id><roid>C1-EX</roid><status s='ok'/>{}{}<email>z@example.org</email>\
         <clID>{CLIENT_ID}</clID><crID>{CLIENT_ID}</crID><crDate>2020-01-01T00:00:00Z</crDate>",
        postal("loc", "Zoë Example"),
        postal("int", "Zoe Example"),
    );
    registry.always("<contact:info", xml::info(CONTACT, &person));
    registry.always("<domain:info", xml::domain_info("bare.shop", ""));
    let gateway = registry.gateway("");
    let member = secretariat(&gateway);

    let bare = member.send(domain("inquire", "bare.shop"));
    bare.assert_ok().assert_field("domain.id", "D1-EX");
    for key in [
        "expiration.date",
        "creation.date",
        "ns.",
        "contact.",
        "domain.authinfo",
    ] {
        bare.assert_absent(key);
    }
    (member.send(contact("inquire", "both-1")).assert_ok())
        .assert_fields(&[
            ("contact.name", "Zoe Example"),
            ("contact.i15d.name", "Zoë Example"),
        ])
        .assert_absent("contact.voice");
}

#[test]
fn a_success_without_data_is_a_success_and_is_not_sent_again() {
    let registry = Scripted::start();
    registry.always("<host:create", xml::say(1001));
    registry.always("<domain:renew", xml::say(1000));
    let expiry = "<exDate>2031-05-17T00:00:00Z</exDate>";
    registry.always("<domain:info", xml::domain_info("terse.shop", expiry));
    let gateway = registry.gateway("");
    let member = secretariat(&gateway);

    member
        .send(host_create("ns.example.net"))
        .assert_code(10100);
    member
        .send(domain_renew("terse.shop"))
        .assert_billed("-10.00", "90.00");

    assert_eq!(
        (
            registry.received("<create>").len(),
            registry.received("<renew>").len()
        ),
        (1, 1)
    );
}

#[test]
fn dates_are_shown_in_utc_and_quoted_as_the_registrys_own_day() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let member = secretariat(&gateway);

    for (given, shown, day) in [
        (
            "2031-05-18T00:30:00+02:00",
            "2031-05-17T22:30:00.0Z",
            "2031-05-18",
        ),
        (
            "2031-05-17T20:00:00-08:00",
            "2031-05-18T04:00:00.0Z",
            "2031-05-17",
        ),
        (
            "2031-05-17T23:59:59",
            "2031-05-17T23:59:59.0Z",
            "2031-05-17",
        ),
        (
            "2031-05-17T23:59:59.000456Z",
            "2031-05-17T23:59:59.0Z",
            "2031-05-17",
        ),
    ] {
        let expiry = format!("<exDate>{given}</exDate>");
        registry.always("<domain:info", xml::domain_info("dated.shop", &expiry));
        member
            .send(domain("inquire", "dated.shop"))
            .assert_field("expiration.date", shown);
        member.send(domain_renew("dated.shop")).assert_ok();
        let renew = registry.received("<domain:renew").pop().unwrap();
        assert_eq!(xml::texts(&renew, "curExpDate"), [day]);
    }
    member.assert_balance("60.00");
}

#[test]
fn the_billed_period_is_always_sent_and_an_empty_container_never() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.set(&["--convenience", "true"]);
    let owner = member.contact();

    member
        .send(domain_create("plain.shop", &owner))
        .assert_billed("-10.00", "90.00");
    member
        .send(domain_renew("plain.shop"))
        .assert_billed("-10.00", "80.00");
    for pattern in ["<domain:create", "<domain:renew"] {
        assert!(
            registry.received(pattern)[0].contains("unit=\"y\">1<"),
            "{pattern}"
        );
    }
    for servers in [&["ns.example.net"][..], &["ns.example.net"], &[], &[]] {
        member
            .send(domain_modify("plain.shop", "nameservers").with_name_servers(servers))
            .assert_ok();
    }
    member.send(contact_modify(&owner)).assert_ok();
    member.send(host("modify", "ns.example.net")).assert_ok();

    assert_eq!(registry.received("<update>").len(), 2);

    let inquire = || member.send(host("inquire", "ns.example.net"));
    let id = inquire()
        .assert_field("updater.member.id", "M-1")
        .get("host.id")
        .to_owned();
    let touched = format!(
        "<name>ns.example.net</name><roid>{id}</roid><status s='ok'/><clID>{CLIENT_ID}</clID>\
         <crID>{CLIENT_ID}</crID><crDate>2020-01-01T00:00:00Z</crDate><upID>registry</upID>"
    );
    registry.once("<host:info", xml::info(HOST, &touched));
    (inquire().assert_fields(&[
        ("updater.client.id", "registry"),
        ("sponsor.member.id", "M-1"),
    ]))
    .assert_absent("updater.member.id");
}
