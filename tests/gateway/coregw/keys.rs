//! The keys and values that CORE's clients send and the specification lacks.

use crate::support::*;

const NAME: &str = "resold.shop";
const CHAIN: Fields<'_> = &[
    ("provider.chain.1.spec", "reseller-7"),
    ("provider.chain.1.type", "billing"),
];

#[test]
fn a_provider_chain_is_kept_until_another_comes_or_the_object_changes_hands() {
    let gateway = Gateway::builder()
        .registry("policy = { transfer_lock_days = 0, losing_form = false }")
        .start();
    let member = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    let shown = |member: &Member<'_>| member.send(domain("inquire", NAME));
    for (create, inquire) in [
        (contact_create("owner"), contact("inquire", "owner")),
        (
            host_create("ns.example.net"),
            host("inquire", "ns.example.net"),
        ),
        (domain_create(NAME, "owner"), domain("inquire", NAME)),
    ] {
        member.send(create.with_all(CHAIN)).assert_ok();
        member.send(inquire).assert_fields(CHAIN);
    }
    shown(&gaining).assert_ok().assert_absent("provider");
    member
        .send(domain("authinfo.request", NAME).with_all(CHAIN))
        .assert_ok();
    member.send(domain_modify(NAME, "maintainer")).assert_ok();
    shown(&member).assert_fields(CHAIN);
    member
        .send(contact_modify("owner").with("provider.chain.2.spec", "other"))
        .assert_ok();
    let replaced = member.send(contact("inquire", "owner"));
    replaced
        .assert_field("provider.chain.2.spec", "other")
        .assert_absent("provider.chain.1");

    let successor = gaining.contact();
    let request = domain("transfer.request", NAME)
        .with("domain.authinfo", AUTHINFO)
        .with("provider.chain.1.spec", "reseller-8")
        .with_contact(1, "registrant", &successor)
        .with_name_servers(&["ns.example.net"]);
    gaining
        .send(request.clone().with("update", "contacts"))
        .fault(20106, "ns.1.name");
    gaining
        .send(request.with("update", "nameservers, contacts"))
        .assert_billed("-10.00", "90.00");
    let approval = domain("transfer.reply", NAME).with("transfer.reply", "approve");
    member.send(approval.with_all(CHAIN)).assert_ok();

    let has_servers = |domain: &Response| domain.find("ns.1.name") == Some("ns.example.net");
    let moved = wait_for("the name servers", || {
        Some(shown(&gaining)).filter(has_servers)
    });
    moved
        .assert_field("provider.chain.1.spec", "reseller-8")
        .assert_absent("provider.chain.1.type");
    assert_eq!(moved.contacts(), [("registrant", successor.as_str())]);
}

#[test]
fn a_hold_pending_verification_is_a_hold_of_its_own() {
    const PENDING: &str = "member-hold-pending-verification";
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.domain(NAME);

    for (list, status, expected, sent) in [
        (
            "add",
            PENDING,
            "member-hold-pending-verification",
            Some("add"),
        ),
        (
            "add",
            "clientHold",
            "member-hold,member-hold-pending-verification",
            None,
        ),
        ("remove", PENDING, "member-hold", None),
        (
            "add",
            PENDING,
            "member-hold,member-hold-pending-verification",
            None,
        ),
        ("remove", "hold", "member-hold-pending-verification", None),
        ("remove", PENDING, "", Some("rem")),
    ] {
        let modify = domain("status.modify", NAME).with(&format!("domain.status.{list}"), status);
        let changes = gateway.changes_during(|| {
            member.send(modify).assert_ok();
        });
        let mut elements = changes.iter().flat_map(|change| &change.content);
        let hold = elements.find(|element| element.contains("clientHold"));
        assert_eq!(
            hold.and_then(|element| element.split('/').next()),
            sent,
            "{list} {status}"
        );
        let shown = member.send(domain("inquire", NAME));
        let statuses = shown.get("domain.status").split(',');
        let holds: Vec<_> = statuses.filter(|status| status.contains("hold")).collect();
        assert_eq!(holds.join(","), expected);
    }
}
