//! What the commands store, charge and refuse.

use super::*;

#[test]
fn a_zone_is_billed_served_changed_shown_and_deleted() {
    let gateway = sandbox(
        "name_servers = ['ns.gateway.example']",
        "prices.zone = '2.50'",
    );
    let member = gateway.member("M-1", 10);
    let poor = gateway.member("M-2", 1);
    let create = || zone_create("bücher.shop", &["www A 192.0.2.1"]).with("zone.id", "z");
    let top = "xn--bcher-kva.shop.";
    let www = "www.xn--bcher-kva.shop. A";

    poor.send(create()).assert_code(21101);
    member
        .send(create().with("price.max", "2"))
        .assert_refused(23006, "price.max");
    member
        .send(create().with("transaction.dryrun", true))
        .assert_field("price.value", "2.50");
    assert_eq!(ask(&gateway, www).response_code, ResponseCode::Refused);
    member
        .send(create().with("notification", "user-deployment"))
        .assert_billed("-2.50", "7.50");
    member
        .send(create())
        .assert_refused(23002, "zone.id")
        .assert_free();
    member
        .send(create().with("zone.id", "y"))
        .assert_refused(23002, "domain.name");
    member.assert_balance("7.50");

    let deployed = event(&member, "user-deployment");
    deployed.assert_fields(&[
        ("msg.zone.id", "z"),
        ("msg.domain.name.i15d", "bücher.shop"),
    ]);
    let serial: u32 = deployed.get("msg.zone.serial").parse().unwrap();
    assert_eq!(
        answers(&gateway, &format!("{top} NS")),
        ["NS ns.gateway.example."]
    );
    assert!(answers(&gateway, &format!("{top} SOA"))[0].contains(&format!(" {serial} ")));

    let servers = zone("modify", "z")
        .with("update", "ns")
        .with_name_servers(&["ns.example.net"]);
    member.send(servers).assert_ok().assert_free();
    gateway.restart();
    assert_eq!(answers(&gateway, www), ["A 192.0.2.1"]);
    let file = "\"$TTL 60\n@ SOA ns root 1 2 3 4 5\nwww A 192.0.2.2\n  TXT \"\"a b\"\"\"";
    member
        .send(
            zone("modify", "z")
                .with("update", "content")
                .with("rr", file),
        )
        .assert_ok();
    assert_eq!(answers(&gateway, www), ["A 192.0.2.2"]);
    assert_eq!(
        answers(&gateway, &format!("{top} NS")),
        ["NS ns.example.net."]
    );
    let shown = member.send(zone("inquire", "z"));
    shown.assert_field("provider.1.ns.1.name", "ns.example.net");
    shown.assert_field("provider.1.rr.4", &format!("www.{top} 60 IN TXT \"a b\""));
    assert!(
        shown
            .get("provider.1.serial.newest")
            .parse::<u32>()
            .unwrap()
            >= serial + 2
    );
    member.console().page("zones").assert_shows("bücher.shop");
    poor.console()
        .page("zones?search=z")
        .assert_hides("bücher.shop");

    for verb in ["inquire", "modify", "delete"] {
        poor.send(zone(verb, "z")).assert_refused(23003, "zone.id");
        poor.send(domain(verb, "bücher.shop").with("request.type", format!("zone.{verb}")))
            .assert_refused(23003, "domain.name");
    }
    member
        .send(Request::new("zone.delete").with("domain.name", "bücher.shop"))
        .assert_ok();
    member.send(zone("inquire", "z")).assert_code(23003);
    assert_eq!(ask(&gateway, www).response_code, ResponseCode::Refused);
}

#[test]
fn bad_content_is_named_and_changes_nothing() {
    let gateway = sandbox(
        "max_records = 2\nmax_zones = 1\n[[registry]]\nid = 'b'\ntlds = ['co.test']",
        "",
    );
    let member = gateway.member("M-1", 0);
    let include = format!(
        "$INCLUDE {}",
        gateway.file("more.zone", "more A 192.0.2.9\n")
    );

    let refused = member.send(zone_create(
        "a.shop",
        &["a A 192.0.2.1", "b A 1.2.3", &include],
    ));
    refused
        .assert_faults(&[(20005, "rr.2"), (20005, "rr.3")])
        .assert_mentions("b A 1.2.3");
    member
        .send(zone_create("co.test", &[]))
        .assert_refused(23006, "domain.name");
    let both = zone_create("a.shop", &["a TXT a"]).with("rr", "b TXT b");
    member.send(both).fault(20106, "rr");
    let keyless = zone_create("a.shop", &[]).with("src.tsig.name", "key");
    member
        .send(keyless)
        .assert_faults(&[(20003, "src.addr.value"), (20003, "src.tsig.secret")]);
    member
        .send(zone_create("a.shop", &["a TXT a", "b TXT b", "c TXT c"]))
        .fault(20005, "rr.3");

    member
        .send(zone_create("a.shop", &["a A 192.0.2.1"]))
        .assert_ok()
        .assert_free();
    member.send(zone_create("b.shop", &[])).assert_code(23006);
    let modify = zone("modify", "a.shop").with("rr", "\"a A 192.0.2.2\n\nb.shop. TXT b\"");
    member
        .send(modify)
        .assert_code(20101)
        .assert_mentions("line 3");
    assert_eq!(answers(&gateway, "a.a.shop. A"), ["A 192.0.2.1"]);
}

#[test]
fn no_member_serves_a_name_that_another_holds() {
    let policy = "policy = { transfer_lock_days = 0, losing_form = false }";
    let gateway = sandbox("name_servers = ['ns.gateway.example']", policy);
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);
    let create = |member: &Member<'_>, name: &str| {
        member.send(zone_create(name, &[&format!("@ TXT {}", member.id)]))
    };
    first.domain("held.shop");
    for name in ["b.example.net", "www.later.shop"] {
        create(&first, name).assert_ok();
    }
    for name in "held.shop a.b.held.shop example.net b.example.net a.b.example.net gateway.example"
        .split(' ')
    {
        create(&second, name).assert_refused(22001, "domain.name");
    }
    create(&second, "bb.example.net").assert_ok();
    create(&first, "a.b.example.net").assert_ok();

    second.domain("later.shop");
    event(&first, "general-error").assert_field("msg.zone.id", "www.later.shop");
    assert_eq!(
        ask(&gateway, "www.later.shop. TXT").response_code,
        ResponseCode::Refused
    );
    first
        .send(zone("inquire", "www.later.shop"))
        .assert_field("zone.status", "suspended");
    first
        .send(zone("modify", "www.later.shop"))
        .assert_code(22001);

    create(&first, "held.shop").assert_ok();
    let hand_over = |losing: &Member<'_>, gaining: &Member<'_>| {
        let secret = losing
            .send(domain("inquire", "held.shop"))
            .get("domain.authinfo")
            .to_owned();
        let request = domain("transfer.request", "held.shop").with("domain.authinfo", secret);
        gaining.send(request).assert_ok();
        let approval = domain("transfer.reply", "held.shop").with("transfer.reply", "approve");
        losing.send(approval).assert_ok();
        event(losing, "general-error").assert_field("msg.zone.id", "held.shop");
        assert_eq!(
            ask(&gateway, "held.shop. TXT").response_code,
            ResponseCode::Refused
        );
    };
    hand_over(&first, &second);
    create(&second, "held.shop").assert_ok();
    assert_eq!(answers(&gateway, "held.shop. TXT"), ["TXT M-2"]);
    hand_over(&second, &first);
    first
        .send(zone("modify", "held.shop").with("update", "ns"))
        .assert_ok();
    assert_eq!(answers(&gateway, "held.shop. TXT"), ["TXT M-1"]);
}
