//! From a holder's creation to a domain's purge.

use super::*;

const NAME: &str = "millen.lu";
const GLUE: &str = "ns.millen.lu";

#[test]
fn contacts_and_name_servers_are_set_up_and_changed_through_pending_commands() {
    let gateway = sandbox().start();
    let member = equipped(&gateway, "M-1");
    let firm = [
        ("contact.organization", "Bäckerei am Eck"),
        ("contact.address.state", "Avon"),
    ];
    member
        .send(at_lu(holder_create("Bakery")).with_all(&firm))
        .assert_ok();
    let news = [
        ("contact.address.city", "Pétange"),
        ("contact.voice.number", "+352.4711"),
    ];
    for id in ["Bakery", "c-M-1"] {
        let modify = contact_modify(id).with_all(&firm).with_all(&news);
        member
            .send(modify.with("contact.disclose", "name"))
            .assert_ok();
        member
            .send(contact("inquire", id))
            .assert_fields(&firm)
            .assert_fields(&news);
    }
    member.send(contact_modify("c-M-1")).assert_ok();
    member
        .send(contact("inquire", "c-M-1"))
        .assert_absent("contact.organization");
    member.send(contact("delete", "Bakery")).assert_ok();

    // A contact at another registry is copied, and only a registrant's copy is a holder.
    let plain = member.contact();
    let create_with = |holder: &str| {
        member.send(create(&member, "wiltz.lu", &SERVERS).with("contact.1.id", holder))
    };
    gateway.assert_registry_untouched(|| {
        create_with(&plain)
            .assert_refused(23006, "contact.1.id")
            .assert_mentions(&plain);
    });
    member.send(holder_create("town")).assert_ok();
    let village = create_with("town");
    village
        .assert_code(10100)
        .assert_field("account.newbalance", "190.00");
    gateway.advance("1h");
    assert_statuses(&member, "wiltz.lu", "pendingCreate");
    assert_eq!(zone(&gateway), [""; 0]);
    gateway
        .run(&[
            "registry", "answer", "wiltz.lu", "reject", "--reason", "No town",
        ])
        .success();
    assert_told(&member, "domain.create.result").assert_fields(&[
        ("msg.create.done", "false"),
        ("msg.result.reason", "No town"),
        ("msg.account.newbalance", "200.00"),
    ]);

    // A server under the domain that has no address fails the test.
    member.host(GLUE);
    let servers = [GLUE, SERVERS[0]];
    register(&gateway, &member, create(&member, NAME, &servers))
        .assert_mentions("give it an address");
    assert_statuses(&member, NAME, "inactive");
    let activate = || domain_modify(NAME, "nameservers").with_name_servers(&servers);
    let tested = |request, kind, change| {
        let before = zone(&gateway);
        member.send(request).assert_code(10100).assert_free();
        assert_eq!(zone(&gateway), before);
        gateway.advance("1m");
        assert_change(&member, kind, change)
    };
    tested(activate(), "domain", "update-failed").assert_mentions(GLUE);
    assert_eq!(zone(&gateway), [""; 0]);
    tested(
        activate().with("ns.1.address.1.value", "192.0.2.1"),
        "domain",
        "update",
    );
    assert_statuses(&member, NAME, "ok");
    tested(
        activate().with("ns.1.address.1.value", "192.0.2.2"),
        "host",
        "update",
    );
    assert!(zone(&gateway).contains(&format!("{GLUE}. IN A 192.0.2.2")));
    let renamed = [
        ("host.newname", "dns.millen.lu"),
        ("host.addr.1.value", "192.0.2.3"),
    ];
    tested(host("modify", GLUE).with_all(&renamed), "host", "update");
    let records = [
        "millen.lu. IN NS dns.millen.lu.",
        "millen.lu. IN NS a.dns.example.",
        "dns.millen.lu. IN A 192.0.2.3",
    ];
    assert_eq!(zone(&gateway), records);

    member.send(domain_modify(NAME, "nameservers")).assert_ok();
    assert_statuses(&member, NAME, "inactive").assert_absent("ns.");
    assert_eq!(zone(&gateway), [""; 0]);
    gateway.advance("91d");
    let mut removals = [(); 4].map(|()| member.next_message().get("msg.type").to_owned());
    removals.sort();
    assert_eq!(
        removals,
        [
            "contact.change",
            "host.change",
            "host.change",
            "host.change"
        ]
    );
    member
        .send(Request::new("host.list"))
        .assert_absent("host.1");
    member.assert_balance("190.00");
}

#[test]
fn a_domain_is_renewed_deleted_restored_and_left_to_lapse() {
    let gateway = sandbox().start();
    let member = equipped(&gateway, "M-1");
    let servers = create(&member, NAME, &[GLUE, SERVERS[0]]);
    register(
        &gateway,
        &member,
        servers.with("ns.1.address.1.value", "192.0.2.1"),
    );
    let now = gateway.advance("366d");
    assert_change(&member, "domain", "autorenew").assert_field("msg.account.newbalance", "180.00");

    let in_days = |days: i64| now + jiff::SignedDuration::from_hours(24 * days);
    let schedule = |days| {
        member
            .send(domain("delete", NAME).with("deletion.date", in_days(days)))
            .assert_ok();
    };
    schedule(2);
    member
        .send(domain("delete", NAME).with("deletion.cancel", true))
        .assert_ok();
    gateway.advance("3d");
    assert_statuses(&member, NAME, "ok").assert_absent("deletion");
    schedule(5);
    assert_eq!(zone(&gateway).len(), 3);
    gateway.advance("3d");
    assert_change(&member, "domain", "delete").assert_absent("msg.account");
    assert_eq!(zone(&gateway), [""; 0]);
    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "130.00");
    assert_eq!(zone(&gateway).len(), 3);

    schedule(100);
    member
        .send(domain("delete", NAME))
        .assert_ok()
        .assert_free();
    assert_statuses(&member, NAME, "pendingDelete").assert_absent("deletion");
    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "80.00");

    let lapsing = "member-autorenew-disabled";
    change_statuses(&member, NAME, "add", lapsing);
    change_statuses(&member, NAME, "remove", lapsing).assert_field("domain.status", "ok");
    gateway.advance("366d");
    assert_change(&member, "domain", "autorenew").assert_field("msg.account.newbalance", "70.00");
    change_statuses(&member, NAME, "add", lapsing).assert_field("domain.status", lapsing);
    gateway.advance("366d");
    assert_change(&member, "domain", "delete");
    gateway.advance("31d");
    assert_change(&member, "domain", "purge");
    member.send(domain("inquire", NAME)).assert_code(23003);
    member.assert_balance("70.00");
}
