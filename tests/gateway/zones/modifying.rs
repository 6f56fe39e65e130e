//! What a `zone.modify` keeps.

use super::*;

const OWN_SOA: &str = "@ SOA ns.example.net. admin 1 11 12 13 14";

fn records_only(id: &str) -> Request {
    zone("modify", id).with("rr.1", "www A 192.0.2.2")
}

#[test]
fn convenience_mode_keeps_what_a_modify_leaves_out() {
    let gateway = sandbox("", "");
    let member = gateway.member("M-1", 0);
    member.set(&["--convenience", "true"]);
    let named = zone_create("a.shop", &[]).with_name_servers(&["ns.example.net"]);
    member
        .send(named.with("notification", "general-error"))
        .assert_ok();
    member
        .send(zone_create(
            "b.shop",
            &[OWN_SOA, "@ NS ns.example.net.", "@ TXT old"],
        ))
        .assert_ok();

    for id in ["a.shop", "b.shop"] {
        member.send(records_only(id)).assert_ok();
        assert_eq!(
            answers(&gateway, &format!("{id}. NS")),
            ["NS ns.example.net."]
        );
        assert_eq!(answers(&gateway, &format!("www.{id}. A")), ["A 192.0.2.2"]);
    }
    assert_eq!(
        answers(&gateway, "b.shop. SOA"),
        ["SOA ns.example.net. admin.b.shop. 2 11 12 13 14"]
    );
    assert!(answers(&gateway, "b.shop. TXT").is_empty());
    member
        .send(zone("inquire", "a.shop"))
        .assert_field("notification", "general-error");

    member
        .send(records_only("b.shop").with("rr.2", "@ NS new.example.net."))
        .assert_ok();
    assert_eq!(answers(&gateway, "b.shop. NS"), ["NS new.example.net."]);
    member
        .send(zone("modify", "a.shop").with_name_servers(&["new.example.net"]))
        .assert_ok();
    assert_eq!(answers(&gateway, "a.shop. NS"), ["NS new.example.net."]);
    assert_eq!(answers(&gateway, "www.a.shop. A"), ["A 192.0.2.2"]);
    member
        .send(zone("modify", "a.shop").with("update", "ns,content"))
        .assert_ok();
    assert_eq!(
        answers(&gateway, "a.shop. NS")[0],
        "NS ns1.eppgate.invalid."
    );
    assert!(answers(&gateway, "www.a.shop. A").is_empty());
}

#[test]
fn other_members_keep_their_name_servers_with_update_and_are_told_if_not() {
    let gateway = sandbox("", "");
    let member = gateway.member("M-1", 0);
    member
        .send(zone_create("a.shop", &["@ NS ns.example.net."]))
        .assert_ok();

    let kept = member.send(records_only("a.shop").with("update", "content"));
    assert_eq!(answers(&gateway, "a.shop. NS"), ["NS ns.example.net."]);
    assert_eq!(kept.list("ns.N.name"), ["ns.example.net"]);
    let replaced = member.send(records_only("a.shop"));
    assert_eq!(
        answers(&gateway, "a.shop. NS")[0],
        "NS ns1.eppgate.invalid."
    );
    assert_eq!(
        replaced.list("ns.N.name"),
        ["ns1.eppgate.invalid", "ns2.eppgate.invalid"]
    );
}
