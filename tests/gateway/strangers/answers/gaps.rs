//! An answer counts for as much as can be read of it.

use super::omit;
use crate::support::scripted::xml::{self, DOMAIN};
use crate::support::scripted::{CLIENT_ID, Scripted};
use crate::support::*;

#[test]
fn objects_stay_their_members_when_answers_leave_out_sponsor_id_and_dates() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    omit(
        &registry,
        "<info>",
        &["contact:clID", "host:clID", "domain:clID"],
    );
    omit(&registry, "<info>", &["contact:crDate", "host:crDate"]);

    let owner = member.contact();
    member.host("ns.example.net");
    member
        .send(domain_create("terse.shop", &owner))
        .assert_billed("-10.00", "90.00");

    // Now only the gateway's records tell whose they are.
    omit(
        &registry,
        "<info>",
        &["contact:crID", "host:crID", "domain:crID", "domain:roid"],
    );
    omit(
        &registry,
        "<info>",
        &["contact:authInfo", "domain:authInfo"],
    );
    for inquiry in [
        contact("inquire", &owner),
        host("inquire", "ns.example.net"),
        domain("inquire", "terse.shop"),
    ] {
        (member.send(inquiry).assert_ok())
            .assert_fields(&[
                ("sponsor.member.id", "M-1"),
                ("sponsor.client.id", CLIENT_ID),
            ])
            .assert_hides("1970");
    }
    member
        .send(domain_renew("terse.shop"))
        .assert_billed("-10.00", "80.00");
    other.send(domain_renew("terse.shop")).assert_code(22001);
}

#[test]
fn an_object_without_a_sponsor_is_not_ours_unless_something_says_so() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let secretariat = gateway.member_with("S-1", &["--secretariat"]);
    let shown = |more: &str| {
        let content = format!("<name>whose.shop</name><roid>D1-EX</roid>{more}");
        registry.always("<domain:info", xml::info(DOMAIN, &content));
        secretariat.send(domain("inquire", "whose.shop").with("domain.authinfo", AUTHINFO))
    };

    for more in [
        "",
        "<crID>rival</crID>",
        "<crID>acme</crID><trDate>2024-01-01T00:00:00Z</trDate>",
        "<authInfo><pw>shown-to-who-knows-it</pw></authInfo>",
    ] {
        assert_ne!(
            shown(more).assert_ok().find("sponsor.client.id"),
            Some(CLIENT_ID),
            "{more}"
        );
    }
    shown("<crID>ACME</crID>").assert_field("sponsor.client.id", CLIENT_ID);
}

#[test]
fn odd_parts_do_not_spoil_an_answer() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let member = gateway.member_with("S-1", &["--secretariat"]);
    let content = format!(
        "<name>odd.shop</name><roid>D1-EX</roid><status/><status s='CLIENTHOLD'/>\
         <status s='parked'/><ns><hostAttr><hostName>ns.odd.shop</hostName>\
         <hostAddr>none</hostAddr></hostAttr></ns><clID>{CLIENT_ID}</clID>\
         <crDate>0000-00-00 00:00:00</crDate><upDate>never</upDate>\
         <exDate>2031-05-17 10:00:00 UTC</exDate>"
    );
    let broken = "<extension><infData xmlns='urn:ietf:params:xml:ns:secDNS-1.1'>\
                  <dsData><keyTag>many</keyTag></dsData></infData></extension>";
    let answer = xml::response(1000, &(xml::data(DOMAIN, "infData", &content) + broken));
    registry.always("<domain:info", scripted::Act::Say(answer));

    (member.send(domain("inquire", "odd.shop")).assert_ok())
        .assert_field("expiration.date", "2031-05-17T10:00:00.0Z")
        .assert_field("domain.status", "member-hold,parked")
        .assert_absent("creation.date");
}

#[test]
fn the_result_of_a_change_counts_although_the_rest_is_not_xml() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let member = gateway.member_with("S-1", &["--secretariat"]);
    member.credit("100");
    let expiry = "<exDate>2031-05-17T00:00:00Z</exDate>";
    registry.always("<domain:info", xml::domain_info("broken.shop", expiry));
    let answer = |code| scripted::Act::Say(xml::response(code, "<resData><a></b></resData>"));

    registry.once("<domain:renew", answer(2306));
    member.send(domain_renew("broken.shop")).assert_code(23006);
    registry.once("<domain:renew", answer(1000));
    member
        .send(domain_renew("broken.shop"))
        .assert_billed("-10.00", "90.00");

    assert_eq!(registry.received("<domain:renew").len(), 2);
}
