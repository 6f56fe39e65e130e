//! A host comes back as it was given, and answers to its name and to its id.

use crate::support::*;

const KEPT: Fields<'_> = &[
    ("host.authinfo", "Host-secret-7"),
    ("host.maintainer", "https://reseller.example/"),
    ("addon.rack", "B-12"),
];

#[test]
fn every_field_comes_back_and_a_modify_replaces_them_all() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.domain("hosts.shop");
    let create = host_create("NS1.Hosts.Shop.").with_all(KEPT).with_all(&[
        ("host.addr.1.value", "192.0.2.1"),
        ("host.addr.2.value", "2001:db8::1"),
        ("host.addr.2.type", "ipv6"),
    ]);

    let created = member.send(create);
    created
        .assert_ok()
        .assert_field("host.name", "ns1.hosts.shop");
    let shown = member.send(host("inquire", "ns1.hosts.shop"));
    shown.assert_fields(KEPT).assert_fields(&[
        ("host.id", created.get("host.id")),
        ("host.status", "ok"),
        ("sponsor.member.id", "M-1"),
    ]);
    assert_eq!(
        shown.list("host.addr.N.value"),
        ["192.0.2.1", "2001:db8::1"]
    );
    assert_eq!(shown.list("host.addr.N.type"), ["ipv4", "ipv6"]);

    member
        .send(host("modify", "ns1.hosts.shop").with("host.addr.1.value", "192.0.2.2"))
        .assert_ok();
    let modified = member.send(host("inquire", "ns1.hosts.shop"));
    assert_eq!(modified.list("host.addr.N.value"), ["192.0.2.2"]);
    for (key, _) in KEPT {
        modified.assert_absent(key);
    }
}

#[test]
fn a_host_keeps_its_id_and_its_domains_through_a_rename() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let id = member.host("old.example.net");
    member
        .send(domain_create("user.shop", &member.contact()).with("ns.1.id", &id))
        .assert_ok();

    member
        .send(by_id("host.modify", &id).with("host.newname", "nëw.example.net"))
        .assert_ok();

    member.send(by_id("host.inquire", &id)).assert_fields(&[
        ("host.name", "xn--nw-hja.example.net"),
        ("host.name.i15d", "nëw.example.net"),
    ]);
    member
        .send(host("inquire", "old.example.net"))
        .assert_code(23003);
    member
        .send(domain("inquire", "user.shop"))
        .assert_fields(&[("ns.1.name", "xn--nw-hja.example.net"), ("ns.1.id", &id)]);
}

#[test]
fn a_host_can_be_deleted_only_while_no_domain_uses_it() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let id = member.host("ns1.example.net");
    let create = domain_create("user.shop", &member.contact());
    member
        .send(create.with_name_servers(&["ns1.example.net"]))
        .assert_ok();

    member
        .send(host("delete", "ns1.example.net"))
        .assert_code(23005);
    member
        .send(domain_modify("user.shop", "nameservers"))
        .assert_ok();
    member.send(by_id("host.delete", &id)).assert_ok();

    member
        .send(host("inquire", "ns1.example.net"))
        .assert_code(23003);
    member.send(by_id("host.inquire", &id)).assert_code(23003);
}

#[test]
fn a_host_needs_a_free_name_and_has_addresses_only_under_a_registered_domain() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    member.host("taken.example.net");
    let with_address = |name| host_create(name).with("host.addr.1.value", "192.0.2.1");

    member
        .send(host_create("taken.example.net"))
        .assert_code(23002);
    member
        .send(with_address("ns1.orphan.shop"))
        .assert_code(23003);
    let external = member.send(with_address("ns1.example.net"));
    external
        .assert_refused(23006, "host.addr.1.value")
        .get("registry.transaction.id");
    member.host("spare.example.net");
    let rename = host("modify", "spare.example.net").with("host.newname", "taken.example.net");
    member.send(rename).assert_refused(23002, "host.newname");

    for name in ["ns1.orphan.shop", "ns1.example.net"] {
        member.send(host("inquire", name)).assert_code(23003);
    }
}
