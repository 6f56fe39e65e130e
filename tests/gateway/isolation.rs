//! No member reaches another's objects, commands or money. The secretariat may act for anyone.

use crate::support::*;

const GLUE: Fields<'_> = &[("host.addr.1.value", "192.0.2.1")];

/// The ids of the domain `alice.shop` and of its host `ns1.alice.shop`.
fn furnish(alice: &Member<'_>) -> (String, String) {
    alice.send(contact_create("alice-owner")).assert_ok();
    let domain = alice.send(domain_create("alice.shop", "alice-owner"));
    let host = host_create("ns1.alice.shop")
        .with_all(GLUE)
        .with("host.authinfo", AUTHINFO);
    (
        domain.get("domain.id").to_owned(),
        alice.send(host).get("host.id").to_owned(),
    )
}

fn inquiries() -> [Request; 3] {
    [
        contact("inquire", "alice-owner"),
        host("inquire", "ns1.alice.shop"),
        domain("inquire", "alice.shop"),
    ]
}

#[test]
fn no_command_changes_or_attaches_anothers_object() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 20);
    let bob = gateway.member("Bob", 30);
    let (domain_id, host_id) = furnish(&alice);
    let own_contact = bob.contact();
    bob.send(domain_create("bob.shop", &own_contact))
        .assert_ok();
    bob.host("ns.bob.example");
    let before = inquiries().map(|inquiry| alice.send(inquiry));

    let attempts = [
        contact_modify("alice-owner").with("contact.name", "Bob"),
        contact("delete", "alice-owner"),
        host("modify", "ns1.alice.shop").with("host.addr.1.value", "192.0.2.66"),
        by_id("host.modify", &host_id).with("host.newname", "stolen.bob.example"),
        host("delete", "ns1.alice.shop"),
        by_id("host.delete", &host_id),
        host_create("ns2.alice.shop").with_all(GLUE),
        host_create("deep.ns.ALICE.shop.").with_all(GLUE),
        host("modify", "ns.bob.example")
            .with("host.newname", "ns3.alice.shop")
            .with_all(GLUE),
        domain_modify("alice.shop", "authinfo").with("domain.authinfo", AUTHINFO),
        domain_modify("ALICE.shop.", "maintainer").with("domain.maintainer", "Bob"),
        by_id("domain.modify", &domain_id).with("update", "nameservers"),
        domain_renew("alice.shop"),
        by_id("domain.renew", &domain_id).with("period.value", 1),
        domain("delete", "alice.shop"),
        by_id("domain.delete", &domain_id),
        domain_create("new.shop", "alice-owner"),
        domain_create("new.shop", &own_contact).with_contact(2, "tech", "alice-owner"),
        domain_modify("bob.shop", "contacts")
            .with_contact(1, "registrant", &own_contact)
            .with_contact(2, "admin", "alice-owner"),
    ];
    gateway.assert_registry_untouched(|| {
        for attempt in attempts {
            bob.send(attempt).assert_code(22001).assert_free();
        }
    });

    for (inquiry, before) in inquiries().into_iter().zip(&before) {
        alice.send(inquiry).assert_same_object(before);
    }
    alice.assert_balance("10.00");
    bob.assert_balance("20.00");
}

#[test]
fn no_detour_reaches_anothers_object_either() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 10);
    let bob = gateway.member("Bob", 30);
    let (domain_id, host_id) = furnish(&alice);
    bob.set(&["--convenience", "true"]);
    bob.domain("bob.shop");
    bob.host("ns.bob.example");
    let delegate = |server| domain_modify("bob.shop", "nameservers").with("ns.1.name", server);

    gateway.assert_registry_untouched(|| {
        for attempt in [
            domain("delete", "bob.shop").with("domain.id", &domain_id),
            host("delete", "ns.bob.example").with("host.id", &host_id),
            contact("delete", "ALICE-OWNER"),
            domain_create("new.shop", "Alice-Owner"),
            delegate("ns2.alice.shop"),
            delegate("ns2.alice.shop").with("ns.1.address.1.value", "192.0.2.66"),
        ] {
            let refusal = bob.send(attempt);
            assert!(
                matches!(refusal.code(), 20101 | 20106 | 22001 | 23003),
                "{refusal:?}"
            );
        }
    });

    bob.send(delegate("ns1.alice.shop").with("ns.1.address.1.value", "192.0.2.66"));
    let server = alice.send(host("inquire", "ns1.alice.shop"));
    assert_eq!(server.list("host.addr.N.value"), ["192.0.2.1"]);
}

#[test]
fn creating_anothers_object_again_does_not_take_it_over() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 10);
    let bob = gateway.member("Bob", 10);
    furnish(&alice);
    alice.host("ns.alice.example");

    bob.send(contact_create("alice-owner")).assert_code(23002);
    bob.send(host_create("ns.alice.example")).assert_code(23002);
    bob.send(domain_create("alice.shop", &bob.contact()))
        .assert_code(23002);

    for inquiry in inquiries()
        .into_iter()
        .chain([host("inquire", "ns.alice.example")])
    {
        alice
            .send(inquiry)
            .assert_field("sponsor.member.id", "Alice");
    }
    bob.assert_balance("10.00");
}

#[test]
fn anothers_contact_needs_its_authinfo_and_no_authinfo_is_shown() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 10);
    let bob = gateway.member("Bob", 0);
    furnish(&alice);
    let [contact, host, domain] = inquiries();
    let knowing = |request: &Request, key, authinfo| bob.send(request.clone().with(key, authinfo));

    bob.send(contact.clone())
        .assert_code(22001)
        .assert_hides("Robin");
    knowing(&contact, "contact.authinfo", "a-wrong-guess")
        .assert_code(22002)
        .assert_hides("Robin");
    knowing(&contact, "contact.authinfo", AUTHINFO)
        .assert_mentions("Robin")
        .assert_hides(AUTHINFO);

    bob.send(host).assert_ok().assert_hides(AUTHINFO);

    bob.send(domain.clone())
        .assert_ok()
        .assert_hides(AUTHINFO)
        .assert_absent("contact.");
    knowing(&domain, "domain.authinfo", "a-wrong-guess").assert_code(22002);
    knowing(&domain, "domain.authinfo", AUTHINFO)
        .assert_mentions("alice-owner")
        .assert_hides(AUTHINFO);
}

#[test]
fn anothers_commands_messages_and_balance_are_invisible() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 15);
    let bob = gateway.member("Bob", 0);
    alice.set(&["--low-balance", "10"]);
    let create = domain_create("alice.shop", &alice.contact()).with("transaction.id", "order-1");
    alice.send(create).assert_ok();
    let message = alice.send(poll("request"));
    let message_id = message.get("msg.id");

    bob.send(status("order-1")).assert_code(23103);
    bob.send(query("completed"))
        .assert_field("command.count.total", "0");
    bob.send(poll("request")).assert_code(13000);
    bob.send(poll("status")).assert_field("msg.last.id", "0");
    bob.send(poll("request").with("msg.id", message_id))
        .assert_code(23003);
    bob.send(poll("acknowledge").with("msg.id", message_id))
        .assert_code(23003);
    bob.send(member_inquire())
        .assert_field("account.1.balance", "0.00");

    alice
        .send(poll("status"))
        .assert_field("msg.unread.id", message_id);
}

#[test]
fn anyone_may_delegate_to_a_host_and_then_its_owner_cannot_pull_it_away() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 10);
    let bob = gateway.member("Bob", 10);
    furnish(&alice);
    alice.host("ns.shared.example");
    let rename = || host("modify", "ns.shared.example").with("host.newname", "ns.gone.example");
    let create = domain_create("bob.shop", &bob.contact());

    bob.send(create.with_name_servers(&["ns.shared.example", "ns1.alice.shop"]))
        .assert_ok();
    alice.send(rename()).assert_code(23005);
    alice
        .send(host("delete", "ns.shared.example"))
        .assert_code(23005);
    bob.send(rename()).assert_code(22001);

    bob.send(domain_modify("bob.shop", "nameservers"))
        .assert_ok();
    alice.send(rename()).assert_ok();
}

#[test]
fn only_the_secretariat_acts_for_another_member() {
    let gateway = Gateway::start();
    let alice = gateway.member("Alice", 30);
    let bob = gateway.member("Bob", 0);
    let secretariat = gateway.member_with("Office", &["--secretariat"]);
    let for_alice = |request: Request| request.with("effective.member.id", "alice");
    furnish(&alice);

    let refusal = gateway
        .post(bob.sign(for_alice(domain_renew("alice.shop"))))
        .refusal(403);
    refusal.assert_refused(22001, "effective.member.id");
    alice.send(for_alice(member_inquire())).assert_ok();

    secretariat
        .send(for_alice(domain_renew("alice.shop")))
        .assert_billed("-10.00", "10.00");
    secretariat
        .send(for_alice(domain_create("gift.shop", "alice-owner")))
        .assert_ok();
    secretariat
        .send(for_alice(contact("inquire", "alice-owner")))
        .assert_mentions(AUTHINFO);
    alice
        .send(domain("inquire", "gift.shop"))
        .assert_field("sponsor.member.id", "Alice");
    alice.assert_balance("0.00");
    secretariat.assert_balance("0.00");
}
