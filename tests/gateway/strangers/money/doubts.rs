//! Registries that refuse to show a domain, which is no proof that it has left.

use super::*;

fn sandbox(extensions: &[&str]) -> (Scripted, Gateway) {
    let registry = Scripted::start();
    registry.greet_with(xml::greeting(xml::OBJECTS, extensions));
    let settings = configuration(&registry, "");
    let gateway = Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start();
    (registry, gateway)
}

#[test]
fn a_suspended_account_loses_no_domain() {
    let (registry, gateway) = sandbox(&[]);
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let [kept, lapsing] =
        ["kept.shop", "lapsing.shop"].map(|name| Shown::new(name).register(&registry, &member));
    let modify = domain("status.modify", lapsing.name);
    member
        .send(modify.with("domain.status.add", "member-autorenew-disabled"))
        .assert_ok();

    for pattern in [&info_of(kept.name), &info_of(lapsing.name), "<domain:check"] {
        registry.always(pattern, xml::say(2201));
    }
    let asked = registry.received(&info_of(kept.name)).len();
    gateway.advance("1y44d");

    registry.await_frames(&info_of(kept.name), asked + 1);
    operator
        .message("registry.alert")
        .assert_field("msg.domain.name", lapsing.name);
    assert_listed(&member, &[kept.name, lapsing.name]);
}

#[test]
fn a_message_whose_domain_is_not_shown_waits_and_the_operator_hears_of_it() {
    let (registry, gateway) = sandbox(&[]);
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    let shown = Shown::new("stuck.shop").register(&registry, &member);
    let asked = registry.received(&info_of(shown.name)).len();

    registry.always(&info_of(shown.name), xml::say(2306));
    decide(&registry, shown.name, "batch-1", true);
    registry.await_frames(&info_of(shown.name), asked + 2);
    gateway.advance("11m");

    operator.message("registry.alert").assert_mentions("2306");
    shown.show(&registry);
    next_change(&member, shown.name, "update");
}

#[test]
fn the_year_of_a_restore_that_was_not_shown_is_refunded_if_the_registry_added_none() {
    let (registry, gateway) = sandbox(&[GRACE]);
    let member = gateway.member("M-1", 200);
    let [longer, same] = ["longer.shop", "same.shop"].map(|name| {
        let shown = Shown::new(name).register(&registry, &member);
        shown.show_once(&registry);
        shown.in_redemption().show(&registry);
        member.send(domain("delete", name)).assert_ok();
        shown.in_redemption().show_once(&registry);
        registry.always(&info_of(name), xml::say(2306));
        let restore = member.submit(domain("restore", name));
        member
            .outcome(&restore)
            .assert_field("account.change", "-50.00");
        shown
    });

    longer.extended(1).show(&registry);
    same.show(&registry);
    gateway.advance("10m");

    next_change(&member, same.name, "update").assert_field("msg.account.change", "10.00");
    for shown in [longer.extended(1), same] {
        shown.await_renewal(&registry, 1);
        member.send(domain_renew(shown.name)).assert_ok();
    }
    member.assert_balance("70.00");
}
