//! What is no difference, and what is an error.

use super::*;
use crate::support::scripted::xml::say;
use crate::support::scripted::{Act, Fate};

#[test]
fn what_members_do_is_no_difference() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    member.host("ns.example.net");
    let create = domain_create("busy.shop", &member.contact());
    member
        .send(create.with_name_servers(&["ns.example.net"]))
        .assert_ok();
    member.send(domain_renew("busy.shop")).assert_ok();
    member
        .send(domain("status.modify", "busy.shop").with("domain.status.add", "lock"))
        .assert_ok();
    member
        .send(host("modify", "ns.example.net").with("host.newname", "ns.example.org"))
        .assert_ok();
    member.domain("renewing.shop");
    assert_agrees(&gateway);

    // The registry has renewed the domain, and the command has yet to learn it.
    registry.once("<domain:renew", Act::Stall(Fate::Committed));
    let renewal = member.submit(domain_renew("renewing.shop"));
    registry.await_frames("<domain:renew", 2);
    assert_eq!(reconcile(&gateway, &["--repair"], 0), [""; 0]);
    registry.hang_up();
    member.outcome(&renewal).assert_billed("-10.00", "60.00");

    gateway.stop();
    let connections = registry.connection_count();
    assert_eq!(
        gateway.run(&["reconcile", "--format", "json"]).success(),
        "[]\n"
    );
    assert_eq!(registry.connection_count(), connections + 1);
}

#[test]
fn a_registry_that_cannot_be_asked_is_an_error_and_costs_no_record() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    member.domain("first.shop");
    member.domain("second.shop");
    hold(&registry, "second.shop");

    registry.set_down(true);
    assert_eq!(reconcile(&gateway, &["--repair"], 2), [""; 0]);
    registry.set_down(false);

    // A suspended account.
    registry.always("<info>", say(2201));
    registry.always("<check>", say(2201));
    assert_eq!(reconcile(&gateway, &["--repair"], 2), [""; 0]);
    registry.forget("<info>");

    registry.always("first.shop", say(2306));
    gateway
        .run(&["reconcile"])
        .assert_failure("cannot compare the domain first.shop");
    assert_eq!(
        outline(&reconcile(&gateway, &[], 2)),
        ["second.shop M-1 statuses"]
    );

    gateway
        .run(&["reconcile", "--registry", "dotNone"])
        .assert_failure("choose from dotShop");
    registry
        .real()
        .run(&["reconcile", "--registry", "dotShop"])
        .assert_failure("eppgate audit");
    assert_eq!(news(&member), [""; 0]);
    member.assert_balance("80.00");
    assert_eq!(
        member
            .send(Request::new("domain.list"))
            .list("domain.N.name")
            .len(),
        2
    );
}

#[test]
fn an_interrupted_repair_keeps_what_it_has_done() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    for name in ["first.shop", "second.shop"] {
        member.domain(name);
        by_hand(&registry, "delete", name, "");
    }
    let asked = registry.received("second.shop").len();
    registry.once("second.shop", Act::Stall(Fate::Dropped));

    let repair = Process::spawn(&mut command(&gateway, &["--repair"]));
    registry.await_frames("second.shop", asked + 1);
    repair.signal("INT");

    repair.lines_until(|row| row.contains("first.shop") && row.ends_with("true"));
    assert_eq!(repair.wait().code(), Some(2));
    member.assert_balance("90.00");
    assert_eq!(
        outline(&reconcile(&gateway, &["--repair"], 0)),
        ["second.shop M-1 gone"]
    );
    member.assert_balance("100.00");
}
