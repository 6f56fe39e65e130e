//! How a transfer ended is found out without a message, and without an answer to a query.

use super::*;

#[test]
fn the_end_is_found_when_the_member_asks_or_within_the_hour() {
    let (registry, gateway) = stranger();
    tell_only_of_requests(&registry);
    let mut other = holder(&registry, &["asked.shop", "denied.shop", "unasked.shop"]);
    let member = gateway.member("M-1", 100);
    for (name, reply) in [
        ("asked.shop", "approve"),
        ("denied.shop", "reject"),
        ("unasked.shop", "approve"),
    ] {
        member.send(request(name)).assert_ok();
        assert_status(&member, name, "pending");
        other.send(frame(reply, name)).assert_code(1000);
    }

    member
        .send(domain_renew("asked.shop"))
        .assert_ok()
        .assert_billed("-10.00", "60.00");
    assert_status(&member, "denied.shop", "rejected");
    member.assert_balance("70.00");
    while member.poll().code() != 13000 {}
    gateway.advance("61m");
    member
        .message("transfer.end")
        .assert_field("msg.domain.name", "unasked.shop");

    member.domain(NAME);
    for (operation, status) in [("cancel", "cancelled"), ("request", "pending")] {
        if operation == "cancel" {
            other.send(frame("request", NAME)).assert_code(1001);
            member.message("transfer.start");
        }
        other.send(frame(operation, NAME));
        assert_status(&member, NAME, status);
    }
    member.message("transfer.start");
    registry.real().advance("6d");
    gateway.advance("61m");
    member
        .message("transfer.end")
        .assert_field("msg.transfer.done", "true");
    member.send(Request::new("domain.list")).assert_hides(NAME);
}

#[test]
fn a_refused_query_holds_up_no_transfer_and_ends_none() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &["a.shop", "b.shop"]);
    let member = gateway.member("M-1", 100);
    // It shows a domain to nobody but its sponsor either.
    registry.rewrite("<domain:info", |answer| {
        match text_of(answer, "domain:clID") {
            Some("alpha") => result(2201),
            _ => answer.into(),
        }
    });

    for (name, code) in [("a.shop", 2101), ("b.shop", 2201)] {
        registry.always(QUERY, Act::Say(result(code)));
        registry.once("op=\"request\"", Act::HangUp(Fate::Committed));
        finished(&member, request(name)).assert_ok();
        assert_status(&member, name, "pending");
        registry.once("op=\"cancel\"", Act::HangUp(Fate::Dropped));
        finished(&member, domain("transfer.cancel", name)).assert_field("account.change", "10.00");
        assert_eq!(
            other.send(frame("query", name)).get("trStatus"),
            "clientCancelled"
        );

        member.send(request(name)).assert_ok();
        other.send(frame("reject", name)).assert_code(1000);
        wait_until("the rejection", || {
            let latest = member.send(domain("transfer.inquire", name));
            latest.get("transfer.status") == "rejected"
        });

        member.send(request(name)).assert_ok();
        other.send(frame("approve", name)).assert_code(1000);
        let secret = shown(&member, name).get("domain.authinfo").to_owned();
        other
            .send(xml::domain_transfer("request", name, Some(&secret)))
            .assert_code(1001);
        finished(&member, approval(name)).assert_ok();
        assert_eq!(
            other.send(xml::domain("info", name, "")).get("clID"),
            "alpha"
        );
    }
    member.assert_balance("80.00");
}

#[test]
fn transfer_data_needs_no_dates() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &[NAME]);
    let member = gateway.member("M-1", 100);
    registry.rewrite("op=", |answer| {
        replacing(&replacing(answer, "domain:acDate", ""), "domain:reDate", "")
    });

    registry.once("op=\"request\"", Act::HangUp(Fate::Committed));
    finished(&member, request(NAME)).assert_billed("-10.00", "90.00");
    member.message("transfer.start").assert_hides("1970-");
    other.send(frame("approve", NAME)).assert_code(1000);
    let secret = shown(&member, NAME).get("domain.authinfo").to_owned();

    other
        .send(xml::domain_transfer("request", NAME, Some(&secret)))
        .assert_code(1001);
    finished(&member, approval(NAME)).assert_ok();
    member
        .send(domain("transfer.inquire", NAME))
        .assert_hides("1970-");
    assert_eq!(
        other.send(xml::domain("info", NAME, "")).get("clID"),
        "alpha"
    );
}

#[test]
fn the_secretariat_hears_of_transfers_of_a_domain_that_no_member_owns() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &[]);
    let member = gateway.member("M-1", 100);
    let office = gateway.member_with("OFFICE", &["--secretariat"]);
    registry.send_as_registrar(&xml::contact_create("forgotten"));
    for name in [NAME, "wanted.shop"] {
        registry.send_as_registrar(&xml::domain_create(name, "forgotten"));
    }
    let alert = |name: &str, words: &str| {
        office
            .message("registry.alert")
            .assert_field("msg.domain.name", name)
            .assert_mentions(words);
    };

    other.send(frame("request", NAME)).assert_code(1001);
    alert(NAME, "alpha has asked");
    registry.real().advance("6d");
    alert(NAME, "has left");

    member.send(request("wanted.shop")).assert_ok();
    alert("wanted.shop", "M-1 has asked");
    office.send(approval("wanted.shop")).assert_ok();
    alert("wanted.shop", "has gone to M-1");
}

#[test]
fn a_refused_info_alone_takes_no_domain_from_its_member() {
    let (registry, gateway) = stranger();
    tell_only_of_requests(&registry);
    let mut other = holder(&registry, &[]);
    let owner = gateway.member("M-1", 100);
    let rival = gateway.member("M-2", 100);
    owner.domain(NAME);
    owner.domain("wanted.shop");
    other.send(frame("request", NAME)).assert_code(1001);
    owner.message("transfer.start");

    registry.always("<domain:info", Act::Say(result(2201)));
    assert_status(&owner, NAME, "pending");
    rival.send(request("wanted.shop")).assert_code(22001);
    for pattern in [QUERY, "<domain:check"] {
        registry.always(pattern, Act::Say(result(2201)));
    }
    assert_status(&owner, NAME, "pending");
    assert_eq!(
        owner
            .send(Request::new("domain.list"))
            .list("domain.N.name")
            .len(),
        2
    );

    // Its transfer is the proof.
    registry.forget(QUERY);
    registry.forget("<domain:check");
    drop_messages(&registry, |_| true);
    other
        .send(frame("request", "wanted.shop"))
        .assert_code(1001);
    registry.real().advance("6d");
    let secret = other.send(xml::domain("info", "wanted.shop", "")).get("pw");
    rival
        .send(request("wanted.shop").with("domain.authinfo", secret))
        .assert_ok();
    owner
        .send(Request::new("domain.list"))
        .assert_hides("wanted.shop");
}

#[test]
fn the_secretariat_hears_of_a_barred_request_that_could_not_be_rejected() {
    let (registry, gateway) = stranger();
    let mut other = holder(&registry, &[]);
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    let office = gateway.member_with("OFFICE", &["--secretariat"]);
    losing.domain(NAME);
    gaining.send(request(NAME)).assert_ok();

    registry.always("op=\"reject\"", Act::Say(result(2306)));
    other.send(frame("request", NAME)).assert_code(1001);

    office
        .message("registry.alert")
        .assert_field("msg.domain.name", NAME)
        .assert_mentions("23006");
}

#[test]
fn name_servers_of_a_request_give_way_to_a_modify_that_meets_the_arrival() {
    let (registry, gateway) = stranger();
    tell_only_of_requests(&registry);
    let mut registrar = holder(&registry, &[NAME]);
    let member = gateway.member("M-1", 100);
    let [earlier, later] = ["ns.example.net", "ns.example.org"];
    for name in [earlier, later] {
        member.send(host_create(name)).assert_ok();
    }
    member
        .send(request(NAME).with_name_servers(&[earlier]))
        .assert_ok();
    registrar.send(frame("approve", NAME)).assert_code(1000);

    let modify = domain("modify", NAME).with("update", "nameservers");
    finished(&member, modify.with_name_servers(&[later])).assert_ok();
    gateway.advance("1m");

    shown(&member, NAME).assert_field("ns.1.name", later);
}
