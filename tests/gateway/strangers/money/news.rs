//! What a registry does to a domain on its own, with a message or without.

use super::*;

#[test]
fn a_registrys_own_transfer_or_deletion_is_reported_as_what_it_is() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let [moved, gone, deleted] = ["moved.shop", "gone.shop", "deleted.shop"]
        .map(|name| Shown::new(name).register(&registry, &member));

    Shown {
        sponsor: "rival",
        ..moved
    }
    .report(&registry, "transfer");
    hide(&registry, gone.name);
    decide(&registry, gone.name, "batch-1", true);
    deleted.in_redemption().show(&registry);
    decide(&registry, deleted.name, "batch-2", true);
    decide(&registry, gone.name, "batch-3", true);
    Shown::new("nobodys.shop").report(&registry, "autoRenew");

    member.next_message().assert_fields(&[
        ("msg.type", "transfer.end"),
        ("msg.domain.name", moved.name),
    ]);
    next_change(&member, gone.name, "delete");
    next_change(&member, deleted.name, "delete");
    assert_listed(&member, &[deleted.name]);
    for (name, text) in [
        (gone.name, "10.00 by M-1"),
        (deleted.name, "10.00 by M-1"),
        ("nobodys.shop", "autoRenew"),
    ] {
        operator
            .next_message()
            .assert_field("msg.domain.name", name)
            .assert_mentions(text);
    }
    member.assert_balance("70.00");
}

#[test]
fn a_silent_registry_is_asked_what_became_of_a_domain_past_its_date() {
    let registry = Scripted::start();
    let settings = configuration(&registry, "");
    let gateway = Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let [moved, deleted, shortened] = ["moved.shop", "deleted.shop", "shortened.shop"]
        .map(|name| Shown::new(name).register(&registry, &member));
    shortened.await_renewal(&registry, 1);
    member
        .send(domain_renew(shortened.name))
        .assert_billed("-10.00", "60.00");

    registry.always(&info_of(moved.name), xml::say(2201));
    deleted.in_redemption().show(&registry);
    shortened.show(&registry);
    gateway.advance("2y3d");

    member
        .next_message()
        .assert_field("msg.type", "transfer.end");
    next_change(&member, deleted.name, "delete");
    next_change(&member, shortened.name, "update").assert_field("msg.account.change", "10.00");
    assert_listed(&member, &[deleted.name, shortened.name]);
}

#[test]
fn an_unreported_renewal_in_the_middle_of_a_modify_is_billed_within_days() {
    let registry = Scripted::start();
    let settings = configuration(&registry, "");
    let gateway = Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let shown = Shown {
        expires: in_days(1),
        ..Shown::new("expiring.shop")
    };
    shown.register(&registry, &member);

    shown.show_once(&registry);
    shown
        .extended(1)
        .in_grace(&["autoRenewPeriod"])
        .show(&registry);
    let modify = domain("modify", shown.name).with("update", "authinfo");
    member
        .send(modify.with("domain.authinfo", "Another-secret-1"))
        .assert_ok();
    gateway.advance("3d");

    next_change(&member, shown.name, "autorenew");
    member.assert_balance("80.00");
}

#[test]
fn a_domain_that_the_registry_does_not_show_stays_its_members() {
    let registry = Scripted::start();
    let settings = configuration(&registry, "");
    let gateway = Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let [late, never] = ["late.shop", "never.shop"].map(Shown::new);
    registry.always("<domain:create", xml::say(1001));
    for shown in [late, never] {
        member.send(create(shown.name)).assert_code(10100);
        decide(&registry, shown.name, "srv-1", true);
    }
    for _ in [late, never] {
        member
            .message("domain.create.result")
            .assert_field("msg.create.done", "true");
    }

    gateway.advance("10m");
    late.show(&registry);
    gateway.advance("40m");
    member
        .send(by_id("domain.inquire", "late_shop-EX"))
        .assert_ok();
    operator.poll().assert_code(13000);
    gateway.advance("11m");

    operator
        .message("registry.alert")
        .assert_field("msg.domain.name", never.name);
    assert_listed(&member, &[late.name, never.name]);
    member.assert_balance("80.00");
}

#[test]
fn a_purge_in_grace_goes_to_the_operator_and_years_taken_back_are_refunded() {
    let (registry, gateway) = deploy(&[GRACE], "");
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let [purged, deleted] =
        ["purged.shop", "deleted.shop"].map(|name| Shown::new(name).register(&registry, &member));
    deleted.await_renewal(&registry, 1);
    member
        .send(domain_renew(deleted.name))
        .assert_billed("-10.00", "70.00");

    purged.report(&registry, "autoPurge");
    deleted.in_redemption().report(&registry, "delete");

    next_change(&member, purged.name, "purge").assert_absent("msg.account");
    operator
        .poll()
        .assert_field("msg.domain.name", purged.name)
        .assert_mentions("10.00 by M-1");
    next_change(&member, deleted.name, "delete").assert_field("msg.account.newbalance", "80.00");
}
