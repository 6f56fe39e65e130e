//! Grace periods, and years that are added behind the gateway's back.

use super::*;
use crate::support::scripted::Fate;

/// Makes the registry's clock this many days fast.
fn set_clock(registry: &Scripted, days: i64, extensions: &[&str]) {
    registry.greet_with(xml::greeting_at(
        &in_days(days).to_string(),
        xml::OBJECTS,
        extensions,
    ));
    registry.hang_up();
}

/// Deletes a domain that the registry shows as `before`, and then no more.
#[track_caller]
fn delete(registry: &Scripted, member: &Member<'_>, before: Shown) -> Response {
    // A session that the registry has closed must not use up the answer.
    before.show(registry);
    member.send(domain("inquire", before.name)).assert_ok();
    before.show_once(registry);
    hide(registry, before.name);
    member
        .send(domain("delete", before.name))
        .assert_ok()
        .clone()
}

#[test]
fn without_rgp_the_configured_periods_decide_a_refund() {
    let (registry, gateway) = deploy(&[], "");
    let member = gateway.member("M-1", 100);
    let [early, late] =
        ["early.shop", "late.shop"].map(|name| Shown::new(name).register(&registry, &member));

    set_clock(&registry, 4, &[]);
    delete(&registry, &member, early).assert_billed("10.00", "90.00");
    let late = late.await_renewal(&registry, 2);
    member
        .send(domain_renew(late.name).with("period.value", 2))
        .assert_ok();
    set_clock(&registry, 6, &[]);
    delete(&registry, &member, late).assert_billed("20.00", "90.00");
}

#[test]
fn grace_runs_from_the_renewal_and_not_from_the_end_of_the_outage() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let shown = Shown::new("lasting.shop").register(&registry, &member);
    shown.show_once(&registry);
    registry.always(&info_of(shown.name), Act::HangUp(Fate::Dropped));
    registry.once("<domain:renew", Act::HangUp(Fate::Dropped));
    let id = member.submit(domain_renew(shown.name).with("period.value", 3));
    registry.await_frames("<domain:renew", 1);
    set_clock(&registry, 3, &[GRACE]);
    let shown = shown.extended(3).in_grace(&["renewPeriod"]);
    shown.show(&registry);
    member.outcome(&id).assert_billed("-30.00", "60.00");
    let shown = shown.await_renewal(&registry, 1);
    member
        .send(domain_renew(shown.name))
        .assert_billed("-10.00", "50.00");

    set_clock(&registry, 6, &[GRACE]);
    delete(&registry, &member, shown).assert_billed("10.00", "60.00");
}

#[test]
fn years_that_were_ordered_by_hand_go_to_the_operator_and_not_on_the_bill() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let [billed, unbilled, reported] =
        ["billed.shop", "unbilled.shop", "reported.shop"].map(|name| {
            let shown = Shown {
                expires: in_days(-3),
                ..Shown::new(name)
            };
            shown
                .register(&registry, &member)
                .in_grace(&["autoRenewPeriod"])
        });
    let touch = |shown: Shown| {
        shown.show(&registry);
        let stale = domain_renew(shown.name).with("expiration.date", "2001-01-01");
        member.send(stale).assert_refused(23006, "expiration.date");
    };

    touch(billed.extended(1));
    touch(billed.extended(2));
    touch(unbilled.extended(6));
    touch(unbilled.extended(6));
    touch(reported.extended(1));
    reported.extended(6).report(&registry, "renew");

    for shown in [billed, unbilled, reported] {
        let alert = operator.message("registry.alert");
        alert
            .assert_field("msg.domain.name", shown.name)
            .assert_mentions("has not been billed");
    }
    operator.poll().assert_code(13000);
    member.assert_balance("40.00");
}

#[test]
fn a_domain_lapses_at_a_registry_without_rgp() {
    let (registry, gateway) = deploy(&[], "");
    let member = gateway.member("M-1", 100);
    let fading = Shown {
        expires: in_days(-38),
        ..Shown::new("fading.shop")
    };
    fading
        .register(&registry, &member)
        .extended(1)
        .show(&registry);
    set_clock(&registry, 6, &[]);

    let disable = domain("status.modify", fading.name);
    member
        .send(disable.with("domain.status.add", "member-autorenew-disabled"))
        .assert_ok();

    next_change(&member, fading.name, "autorenew").assert_field("msg.account.change", "-10.00");
    next_change(&member, fading.name, "delete").assert_field("msg.account.change", "10.00");
    assert_eq!(registry.received("<domain:delete").len(), 1);
}
