//! Commands that a registry answers with 1001, and decides later.

use super::*;
use crate::support::scripted::Fate;

/// What the scripted registry calls each of its transactions.
const ID: &str = "srv-1";

#[test]
fn a_renewal_that_is_refused_later_is_refunded_once() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let [refused, lost, approved] = ["refused.shop", "lost.shop", "approved.shop"].map(|name| {
        Shown {
            expires: in_days(1),
            ..Shown::new(name)
        }
        .register(&registry, &member)
    });
    registry.always("<domain:renew", xml::say(1001));
    let renewal = domain_renew(refused.name).with("period.value", 3);
    member
        .send(renewal.clone())
        .assert_code(10100)
        .assert_field("account.change", "-30.00");
    member.send(domain_renew(approved.name)).assert_code(10100);
    lost.show_once(&registry);
    lost.with_status("pendingRenew").show(&registry);
    registry.once("<domain:renew", Act::HangUp(Fate::Dropped));
    member
        .send(domain_renew(lost.name))
        .assert_code(10100)
        .assert_field("account.change", "-10.00");
    assert_eq!(registry.received("<domain:renew").len(), 3);
    // A command in between must not make the year pass for an automatic one.
    let modify = domain("status.modify", approved.name);
    member
        .send(modify.with("domain.status.add", "member-autorenew-disabled"))
        .assert_ok();

    lost.show(&registry);
    approved.extended(1).show(&registry);
    decide(&registry, refused.name, "another-command", false);
    decide(&registry, refused.name, ID, false);
    decide(&registry, refused.name, ID, false);
    decide(&registry, lost.name, "never-seen", false);
    decide(&registry, approved.name, ID, true);

    next_change(&member, refused.name, "update-failed").assert_absent("msg.account");
    next_change(&member, refused.name, "update-failed").assert_fields(&[
        ("msg.account.change", "30.00"),
        ("msg.transaction.id", renewal.id()),
    ]);
    next_change(&member, refused.name, "update-failed").assert_absent("msg.account");
    next_change(&member, lost.name, "update-failed").assert_field("msg.account.change", "10.00");
    next_change(&member, approved.name, "update").assert_absent("msg.account");
    member.assert_balance("60.00");

    refused.extended(1).report(&registry, "autoRenew");
    next_change(&member, refused.name, "autorenew").assert_field("msg.account.newbalance", "50.00");
}

#[test]
fn a_delete_that_is_refused_later_leaves_the_domain_and_takes_the_refund_back() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let [hidden, marked, unmarked] = ["hidden.shop", "marked.shop", "unmarked.shop"].map(|name| {
        Shown::new(name)
            .in_grace(&["addPeriod"])
            .register(&registry, &member)
    });
    registry.always("<domain:delete", xml::say(1001));
    hide(&registry, hidden.name);
    marked.with_status("pendingDelete").show(&registry);
    for shown in [hidden, marked, unmarked] {
        shown.show_once(&registry);
        member
            .send(domain("delete", shown.name))
            .assert_ok()
            .assert_field("account.change", "10.00");
    }

    for shown in [hidden, marked, unmarked] {
        shown.show(&registry);
        decide(&registry, shown.name, ID, false);
    }
    decide(&registry, marked.name, ID, false);

    for shown in [hidden, marked, unmarked] {
        next_change(&member, shown.name, "update-failed")
            .assert_field("msg.account.change", "-10.00");
    }
    next_change(&member, marked.name, "update-failed").assert_absent("msg.account");
    assert_listed(&member, &[hidden.name, marked.name, unmarked.name]);
    registry.forget("<domain:delete");
    marked.show_once(&registry);
    hide(&registry, marked.name);
    member
        .send(domain("delete", marked.name))
        .assert_billed("10.00", "80.00");
}

#[test]
fn a_restore_under_review_is_refunded_if_refused_and_pays_its_year_if_not() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 200);
    let [refused, reviewed] = ["refused.shop", "reviewed.shop"].map(|name| {
        let shown = Shown::new(name).register(&registry, &member);
        shown.show_once(&registry);
        shown.in_redemption().show(&registry);
        member
            .send(domain("delete", name))
            .assert_ok()
            .assert_free();
        shown
    });
    registry.once("op=\"request\"", xml::say(1001));
    member
        .send(domain("restore", refused.name))
        .assert_code(10100)
        .assert_field("account.change", "-40.00");
    assert!(registry.received("op=\"report\"").is_empty());
    reviewed.in_redemption().show_once(&registry);
    reviewed
        .with_status("pendingDelete")
        .in_grace(&["pendingRestore"])
        .show(&registry);
    member
        .send(domain("restore", reviewed.name))
        .assert_code(10100)
        .assert_field("account.change", "-40.00");

    decide(&registry, refused.name, ID, false);
    reviewed.extended(1).report(&registry, "restore");

    next_change(&member, refused.name, "update-failed").assert_field("msg.account.change", "40.00");
    next_change(&member, reviewed.name, "restore").assert_field("msg.account.change", "-10.00");
    member.assert_balance("130.00");
}

#[test]
fn the_refusal_of_another_command_undoes_no_confirmed_delete() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let shown = Shown::new("deleted.shop")
        .in_grace(&["addPeriod"])
        .register(&registry, &member);
    shown.show_once(&registry);
    shown.with_status("pendingDelete").show(&registry);
    member
        .send(domain("delete", shown.name))
        .assert_billed("10.00", "100.00");

    shown.show(&registry);
    decide(&registry, shown.name, "another-command", false);

    next_change(&member, shown.name, "update-failed").assert_absent("msg.account");
    member.assert_balance("100.00");
}

#[test]
fn a_pending_renewal_of_a_domain_that_the_registry_deletes_is_refunded_once() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let names = ["repaired.shop", "reported.shop"];
    let [repaired, reported] = names.map(|name| Shown::new(name).register(&registry, &member));
    registry.always("<domain:renew", xml::say(1001));
    for name in names {
        member.send(domain_renew(name)).assert_code(10100);
    }

    repaired.in_redemption().show(&registry);
    gateway.run(&["reconcile", "--repair"]).success();
    next_change(&member, repaired.name, "delete").assert_field("msg.account.change", "10.00");
    decide(&registry, repaired.name, ID, false);
    next_change(&member, repaired.name, "update-failed").assert_absent("msg.account");

    reported.in_redemption().report(&registry, "delete");
    next_change(&member, reported.name, "delete").assert_field("msg.account.change", "10.00");
    decide(&registry, reported.name, ID, false);
    next_change(&member, reported.name, "update-failed").assert_absent("msg.account");
    member.assert_balance("80.00");
}
