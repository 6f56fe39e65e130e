//! A name is the same name in Unicode, in capitals and with a final dot.

use super::update_of;
use crate::support::scripted::Scripted;
use crate::support::*;

const NAME: &str = "xn--bcher-kva.shop";
const GLUED: &str = "ns.xn--bcher-kva.shop";

#[test]
fn names_addresses_and_client_ids_are_known_in_any_spelling() {
    let registry = Scripted::before_a_real_registry("");
    registry.rewrite("<command>", |answer| {
        (answer.replace(&format!("{NAME}<"), "BÜCHER.Shop.<"))
            .replace(">ns1.example.net<", ">NS1.EXAMPLE.NET.<")
            .replace(">192.0.2.1<", ">192.000.002.001<")
            .replace(">acme<", ">ACME<")
    });
    let gateway = registry.gateway("poll_seconds = 1");
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    member.host("ns1.example.net");
    member.host("ns2.example.net");

    member
        .send(domain_check(&[NAME]))
        .assert_field("domain.1.available", "true");
    let create = domain_create(NAME, &owner).with_name_servers(&["ns1.example.net"]);
    let created = member.send(create);
    created
        .assert_billed("-10.00", "90.00")
        .assert_field("domain.name", NAME);
    member
        .send(host_create(GLUED).with("host.addr.1.value", "192.0.2.1"))
        .assert_ok();
    member
        .send(host("inquire", GLUED))
        .assert_field("host.name", GLUED)
        .assert_mentions("192.0.2.1");

    let servers = ["ns1.example.net", "ns2.example.net"];
    member
        .send(domain_modify(NAME, "nameservers").with_name_servers(&servers))
        .assert_ok();
    let update = registry.received("<domain:update").concat();
    assert!(
        update.contains("ns2.") && !update.to_lowercase().contains("ns1."),
        "{update}"
    );
    (member
        .send(domain("inquire", NAME))
        .assert_field("sponsor.member.id", "M-1"))
    .assert_hides("EXAMPLE.NET");

    registry.queue(
        "m-1",
        &update_of("Bücher.SHOP.", created.get("domain.id"), "Court order"),
    );
    member
        .next_message()
        .assert_fields(&[("msg.change.type", "update"), ("msg.domain.name", NAME)]);
}
