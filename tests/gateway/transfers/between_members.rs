//! The gateway plays the registry's part.

use super::*;

#[test]
fn the_domain_moves_with_its_hosts_and_copies_of_its_contacts() {
    let gateway = sandbox(PLAIN);
    let (losing, gaining) = parties(&gateway);
    losing
        .send(host_create(HOST).with("host.addr.1.value", "192.0.2.1"))
        .assert_ok();
    let before = shown(&losing);

    gaining
        .send(request().with("period.value", 2))
        .assert_ok()
        .assert_billed("-20.00", "80.00");
    losing
        .message("transfer.start")
        .assert_field("msg.gaining.member.id", "M-2");
    assert!(
        shown(&losing)
            .get("domain.status")
            .contains("pendingTransfer")
    );
    // The specification's example of an approval has a rejection's fields too.
    let grounds = [
        ("transfer.reply.reason", "fraud"),
        ("transfer.reply.comment", "Unused"),
    ];
    losing
        .send(approval().with_all(&grounds))
        .assert_ok()
        .assert_free();

    let after = shown(&gaining);
    after
        .assert_field("sponsor.member.id", "M-2")
        .assert_hides("pendingTransfer");
    assert_eq!(after.expiry_year(), before.expiry_year() + 2);
    assert_ne!(after.get("domain.authinfo"), AUTHINFO);
    assert!(after.find("transfer.date").is_some());
    let copy = after.get("contact.1.id");
    gaining
        .send(contact("inquire", copy))
        .assert_field("contact.email", "robin@example.org");
    losing.send(contact("inquire", copy)).assert_code(22001);
    losing
        .send(contact("delete", before.get("contact.1.id")))
        .assert_ok();
    gaining
        .send(host("inquire", HOST))
        .assert_field("sponsor.member.id", "M-2");
    losing.send(domain_renew(NAME)).assert_code(22001);
    losing.send(request()).assert_code(22002);
    let now = gateway.advance("2s");
    let past =
        |member: &Member<'_>| member.send(domain("inquire.historical", NAME).with("ref.date", now));
    past(&gaining).assert_field("contact.1.id", copy);
    past(&losing).assert_code(23003);
    for (member, role) in [(&losing, "losing"), (&gaining, "gaining")] {
        member
            .message("transfer.end")
            .assert_field("msg.transfer.done", "true");
        transfer(member).assert_fields(&[("transfer.status", "approved"), ("transfer.role", role)]);
    }

    // Within the grace periods each gets back what it paid.
    gaining.send(host("delete", HOST)).assert_ok();
    gaining
        .send(domain("delete", NAME))
        .assert_billed("20.00", "100.00");
    losing.assert_balance("100.00");
}

#[test]
fn a_rejection_or_cancellation_refunds_and_frees_the_domain() {
    let gateway = sandbox(PLAIN);
    let (losing, gaining) = parties(&gateway);

    gaining.send(request()).assert_ok();
    losing
        .send(rejection().without("transfer.reply.reason"))
        .assert_code(20101);
    losing
        .send(rejection().with("transfer.reply.comment", "Stolen"))
        .assert_ok();
    gaining.message("transfer.end").assert_fields(&[
        ("msg.transfer.done", "false"),
        ("msg.transfer.actor", "losing"),
        ("msg.transfer.reply.reason", "fraud"),
        ("msg.transfer.reply.comment", "Stolen"),
        ("msg.account.change", "10.00"),
    ]);

    gaining.send(request()).assert_ok();
    losing.send(cancellation()).assert_code(23001);
    gaining.send(approval()).assert_code(22001);
    gaining
        .send(cancellation())
        .assert_ok()
        .assert_billed("10.00", "100.00");
    gaining.send(cancellation()).assert_code(23001);
    losing.send(approval()).assert_code(23001);
    transfer(&losing).assert_field("transfer.status", "cancelled");
    losing.send(domain_renew(NAME)).assert_ok();
}

#[test]
fn a_request_is_refused_as_a_registry_would() {
    let gateway = sandbox("");
    let (losing, gaining) = parties(&gateway);
    let poor = gateway.member("M-3", 5);
    let lock = |key| losing.send(domain("status.modify", NAME).with(key, "member-lock"));

    gaining.send(request()).assert_refused(21006, "domain.name");
    gateway.advance("61d");
    losing.send(request()).assert_code(21006);
    gaining
        .send(request().with("domain.authinfo", "wrong"))
        .assert_code(22002);
    gaining
        .send(request().with("domain.name", "nobody.shop"))
        .assert_code(23003);
    gaining
        .send(request().with("operation", "trade"))
        .assert_refused(21002, "operation");
    gaining
        .send(request().with("price.max", "9"))
        .assert_refused(23006, "price.max");
    poor.send(request()).assert_code(21101);
    gaining
        .send(request().with("transaction.dryrun", true))
        .assert_field("price.value", "10.00");
    lock("domain.status.add").assert_ok();
    gaining.send(request()).assert_code(23004);
    lock("domain.status.remove").assert_ok();
    transfer(&losing).assert_code(23001);
    gaining.assert_balance("100.00");
    poor.assert_balance("5.00");
}

#[test]
fn a_pending_transfer_blocks_all_else_and_silence_approves_it() {
    let gateway = sandbox("");
    let (losing, gaining) = parties(&gateway);
    let third = gateway.member("M-3", 100);
    gateway.advance("61d");
    gaining.send(request()).assert_ok();

    third.send(request()).assert_code(23000);
    transfer(&third).assert_code(23001);
    let modify = domain_modify(NAME, "authinfo").with("domain.authinfo", "Another-1");
    for change in [modify, domain_renew(NAME), domain("delete", NAME)] {
        losing.send(change).assert_code(23004);
    }
    let mut rival = gateway.registrar("alpha");
    rival.send(frame("request")).assert_code(1001);
    let is_rejected = |reply: &EppReply| reply.get("trStatus") == "clientRejected";
    wait_for("the rejection", || {
        Some(rival.send(frame("query"))).filter(is_rejected)
    });

    gateway.advance("4d");
    transfer(&gaining).assert_field("transfer.status", "pending");
    gateway.advance("25h");
    gaining.message("transfer.end").assert_fields(&[
        ("msg.transfer.done", "true"),
        ("msg.transfer.actor", "auto"),
    ]);
    let secret = shown(&gaining).get("domain.authinfo").to_owned();
    third
        .send(request().with("domain.authinfo", secret))
        .assert_code(21006);
}

#[test]
fn years_beyond_the_horizon_are_refunded_and_locks_stay() {
    let gateway = sandbox(PLAIN);
    let (losing, gaining) = parties(&gateway);
    losing
        .send(domain_renew(NAME).with("period.value", 8))
        .assert_ok();
    let locks = "member-renew-prohibited,member-update-prohibited";
    losing
        .send(domain("status.modify", NAME).with("domain.status.add", locks))
        .assert_ok();
    let year = shown(&losing).expiry_year();
    let own = gaining.contact();

    let order = request()
        .with("period.value", 3)
        .with_contact(1, "registrant", &own);
    gaining
        .send(order.with_name_servers(&["ns.example.net"]))
        .assert_ok();
    losing.send(approval()).assert_ok();

    gaining
        .message("transfer.end")
        .assert_field("msg.account.change", "20.00");
    let unset = gaining.message("domain.change");
    unset.assert_field("msg.change.type", "update-failed");
    assert!(
        unset
            .get("msg.change.reason")
            .contains("member-update-prohibited"),
        "{unset:?}"
    );
    let after = shown(&gaining);
    after
        .assert_field("contact.1.id", &own)
        .assert_mentions(locks);
    assert_eq!(after.expiry_year(), year + 1);
    gaining.assert_balance("90.00");
}
