//! A name server must exist as a host, unless it lies under the domain and brings its addresses.

use crate::support::*;

const GLUE: Fields<'_> = &[
    ("ns.1.name", "ns1.glue.shop"),
    ("ns.1.address.1.value", "192.0.2.53"),
    ("ns.1.address.2.value", "2001:db8::53"),
    ("ns.1.address.2.type", "v6"),
];

#[test]
fn a_server_under_the_new_domain_is_made_with_its_glue() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.host("ns2.example.net");
    let create = domain_create("glue.shop", &member.contact()).with("ns.2.name", "ns2.example.net");

    member
        .send(create.with_all(GLUE))
        .assert_billed("-10.00", "0.00");

    let server = member.send(host("inquire", "ns1.glue.shop"));
    server.assert_field("sponsor.member.id", "M-1");
    assert_eq!(
        server.list("host.addr.N.value"),
        ["192.0.2.53", "2001:db8::53"]
    );
    let shown = member.send(domain("inquire", "glue.shop"));
    assert_eq!(
        shown.list("ns.N.name"),
        ["ns1.glue.shop", "ns2.example.net"]
    );
    shown
        .assert_mentions("192.0.2.53")
        .assert_mentions("2001:db8::53");
    shown.assert_fields(&[
        ("host.1.name", "ns1.glue.shop"),
        ("host.1.id", server.get("host.id")),
    ]);
}

#[test]
fn a_modify_makes_a_server_under_the_domain_too() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.domain("glue.shop");

    member
        .send(domain_modify("glue.shop", "nameservers").with_all(GLUE))
        .assert_ok();

    member
        .send(domain("inquire", "glue.shop"))
        .assert_fields(&[("ns.1.name", "ns1.glue.shop")]);
    member
        .send(host("inquire", "ns1.glue.shop"))
        .assert_mentions("192.0.2.53");
}

#[test]
fn a_missing_server_is_refused_before_anything_is_made() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let create = domain_create("glue.shop", &member.contact());

    gateway.assert_registry_untouched(|| {
        for missing in ["ns2.example.net", "ns2.glue.shop"] {
            let request = create.clone().with_all(GLUE).with("ns.2.name", missing);
            member.send(request).assert_refused(23003, "ns.2.name");
        }
        member
            .send(create.with("ns.1.id", "no-such-host"))
            .assert_refused(23003, "ns.1.id");
    });

    member.assert_balance("10.00");
}

#[test]
fn convenience_mode_makes_missing_external_hosts_and_the_authinfo() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let create = domain_create("easy.shop", &member.contact()).without("domain.authinfo");
    member.send(create.clone()).fault(20003, "domain.authinfo");

    member.set(&["--convenience", "true"]);
    member
        .send(create.with_name_servers(&["ns1.example.net"]))
        .assert_billed("-10.00", "0.00");

    let shown = member.send(domain("inquire", "easy.shop"));
    assert!(
        shown
            .assert_field("ns.1.name", "ns1.example.net")
            .get("domain.authinfo")
            .len()
            >= 8
    );
    member
        .send(host("inquire", "ns1.example.net"))
        .assert_field("sponsor.member.id", "M-1");
}
