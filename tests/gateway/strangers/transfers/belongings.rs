//! The hosts, contacts and authinfo of a domain that changes hands.

use super::*;
use crate::support::scripted::CLIENT_ID;

const HOST: &str = "ns.moving.shop";

fn glue_change() -> Request {
    host("modify", HOST).with("host.addr.1.value", "192.0.2.2")
}

#[test]
fn hosts_that_the_registry_does_not_list_follow_their_domain() {
    let (registry, gateway) = stranger();
    registry.rewrite("<domain:info", |answer| {
        replacing(answer, "domain:host", "")
    });
    let mut other = holder(&registry, &[NAME]);
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);
    let glue = format!("<name>{HOST}</name><addr>192.0.2.1</addr>");
    other
        .send(xml::object("host", "create", &glue))
        .assert_code(1000);
    let delegation = format!("<add><ns><hostObj>{HOST}</hostObj></ns></add>");
    other
        .send(xml::domain("update", NAME, &delegation))
        .assert_code(1000);

    first.send(request(NAME)).assert_ok();
    other.send(frame("approve", NAME)).assert_code(1000);
    first.message("transfer.end");
    first.send(glue_change()).assert_ok();
    first
        .send(host_create("spare.moving.shop").with("host.addr.1.value", "192.0.2.3"))
        .assert_ok();

    let secret = shown(&first, NAME).get("domain.authinfo").to_owned();
    second
        .send(request(NAME).with("domain.authinfo", secret))
        .assert_ok();
    first.send(approval(NAME)).assert_ok();
    first.send(glue_change()).assert_code(22001);
    first
        .send(host("delete", "spare.moving.shop"))
        .assert_code(22001);
    second
        .send(host("inquire", "spare.moving.shop"))
        .assert_field("sponsor.member.id", "M-2");

    let secret = shown(&second, NAME).get("domain.authinfo").to_owned();
    other
        .send(xml::domain_transfer("request", NAME, Some(&secret)))
        .assert_code(1001);
    second.send(approval(NAME)).assert_ok();
    second
        .send(Request::new("host.list"))
        .assert_ok()
        .assert_hides(NAME);
}

#[test]
fn clones_of_contacts_are_adopted_and_no_other_contact_is() {
    let (registry, gateway) = stranger();
    tell_only_of_requests(&registry);
    let mut other = holder(&registry, &[NAME]);
    let member = gateway.member("M-1", 100);
    let third = gateway.member("M-2", 100);
    let thirds = third.contact();
    registry.send_as_registrar(&xml::contact_create("offices"));
    // The other registrar has pointed its domain at two of the gateway's contacts.
    let pointers = format!(
        "</domain:registrant><domain:contact type='admin'>{thirds}</domain:contact>\
         <domain:contact type='tech'>offices</domain:contact>"
    );
    registry.rewrite("<domain:info", move |answer| {
        answer.replace("</domain:registrant>", &pointers)
    });

    member.send(request(NAME)).assert_ok();
    other.send(frame("approve", NAME)).assert_code(1000);
    registry.send_as_registrar(&xml::contact_create("Clone-1"));
    registry.send_as_registrar(&xml::domain(
        "update",
        NAME,
        "<chg><registrant>Clone-1</registrant></chg>",
    ));

    shown(&member, NAME).assert_field("contact.1.id", "Clone-1");
    member.send(contact("inquire", "Clone-1")).assert_fields(&[
        ("sponsor.member.id", "M-1"),
        ("sponsor.client.id", CLIENT_ID),
    ]);
    for id in [thirds.as_str(), "offices"] {
        member.send(contact("inquire", id)).assert_code(22001);
    }
    third
        .send(contact("inquire", &thirds))
        .assert_field("sponsor.member.id", "M-2");
}

#[test]
fn a_hidden_authinfo_is_compared_with_ours_and_replaced() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &[]);
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    for (name, mask) in [("empty.shop", ""), ("masked.shop", "********")] {
        let hidden = format!("<domain:pw>{mask}</domain:pw>");
        registry.rewrite("<domain:info", move |answer| {
            replacing(answer, "domain:pw", &hidden)
        });
        losing.domain(name);

        gaining
            .send(request(name).with("domain.authinfo", "********"))
            .assert_code(22002);
        gaining.send(request(name)).assert_ok();
        registry.once("<domain:update", Act::HangUp(Fate::Committed));
        finished(&losing, approval(name)).assert_ok();

        losing.send(request(name)).assert_code(22002);
        other.send(frame("request", name)).assert_code(2202);
        let secret = shown(&gaining, name).get("domain.authinfo").to_owned();
        other
            .send(xml::domain("info", name, &xml::authinfo(&secret)))
            .assert_code(1000);
        losing
            .send(request(name).with("domain.authinfo", secret))
            .assert_ok();
    }
}

#[test]
fn the_losing_side_keeps_no_way_into_the_domain_if_a_frame_is_refused() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &[NAME]);
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);

    registry.once("<domain:registrant", Act::Say(result(2306)));
    first
        .send(request(NAME).with_contact(1, "registrant", &first.contact()))
        .assert_ok();
    other.send(frame("approve", NAME)).assert_code(1000);
    first
        .message("domain.change")
        .assert_field("msg.change.type", "update-failed");
    first
        .message("transfer.end")
        .assert_field("msg.transfer.done", "true");
    assert_eq!(
        registry.commits("<domain:update"),
        1,
        "the authinfo alone is set"
    );

    first.domain("kept.shop");
    second.send(request("kept.shop")).assert_ok();
    registry.once("<contact:create", Act::Say(result(2306)));
    first.send(approval("kept.shop"));
    second
        .message("transfer.end")
        .assert_field("msg.transfer.done", "false");
    second.assert_balance("100.00");
    first.send(domain_renew("kept.shop")).assert_ok();
}

#[test]
fn a_cancelled_transfer_keeps_the_link_to_a_renamed_host() {
    let gateway = Gateway::builder().registry(PLAIN).start();
    let [owner, user, gaining] = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 100));
    let glue = |request: Request| request.with("host.addr.1.value", "192.0.2.1");
    owner.domain("hoster.shop");
    owner.send(glue(host_create("ns.hoster.shop"))).assert_ok();
    let create = domain_create(NAME, &user.contact()).with_name_servers(&["ns.hoster.shop"]);
    user.send(create).assert_ok();
    owner
        .send(host("modify", "ns.hoster.shop").with("host.newname", "ns.example.net"))
        .assert_ok();

    gaining.send(request(NAME)).assert_ok();
    gaining.send(domain("transfer.cancel", NAME)).assert_ok();

    let rename = host("modify", "ns.example.net").with("host.newname", "ns.example.org");
    owner.send(rename).assert_code(23005);
    shown(&user, NAME).assert_field("ns.1.name", "ns.example.net");
}
