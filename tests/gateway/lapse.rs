//! `member-autorenew-disabled` ends a domain at no cost.

use crate::support::*;

const NAME: &str = "fading.shop";
const DISABLED: &str = "member-autorenew-disabled";

fn owner(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    member
}

fn set(member: &Member<'_>, list: &str, statuses: &str) {
    let key = format!("domain.status.{list}");
    member.send(domain("status.modify", NAME).with(&key, statuses)).assert_ok();
}

fn next_change(member: &Member<'_>, expected: &str) -> Response {
    let message = member.send(poll("request").with("msg.autoack", true));
    message.assert_field("msg.change.type", expected).clone()
}

/// A second server's clock moves first, so it must be stopped `until_last_days` from now, within the
/// last two days of the grace period. One clock stops there by itself.
fn pass(gateway: &Gateway, days: u32, until_last_days: u32) {
    let has_one_clock = std::ptr::eq(gateway.registry(), gateway);
    let first_hours = if has_one_clock { 0 } else { until_last_days * 24 + 12 };
    gateway.advance(&format!("{first_hours}h"));
    gateway.advance(&format!("{}h", days * 24 - first_hours));
}

#[test]
fn the_domain_is_deleted_within_its_grace_period_and_the_year_refunded() {
    for (before, after) in [(0, 410), (380, 30)] {
        let gateway = Gateway::sandbox();
        let member = owner(&gateway);
        gateway.advance(&format!("{before}d"));
        set(&member, "add", DISABLED);
        pass(&gateway, after, 409 - before);

        next_change(&member, "autorenew").assert_field("msg.account.change", "-10.00");
        next_change(&member, "delete").assert_field("msg.account.change", "10.00");
        member.send(domain("inquire", NAME)).assert_mentions("redemptionPeriod");
        member.assert_balance("90.00");
    }
}

#[test]
fn a_refused_delete_leaves_the_charge_and_is_tried_a_year_later() {
    let gateway = Gateway::sandbox();
    let member = owner(&gateway);
    set(&member, "add", &format!("{DISABLED}, lock"));
    pass(&gateway, 420, 409);

    next_change(&member, "autorenew");
    next_change(&member, "delete-failed").assert_mentions("member-lock");
    member.assert_balance("80.00");
    set(&member, "remove", "lock");
    pass(&gateway, 360, 354);
    member.send(domain("inquire", NAME)).assert_mentions("redemptionPeriod");
    member.assert_balance("80.00");
}

#[test]
fn a_renewal_puts_the_end_off_and_removing_the_status_calls_it_off() {
    let gateway = Gateway::sandbox();
    let member = owner(&gateway);
    set(&member, "add", DISABLED);
    gateway.advance("380d");
    member.send(domain_renew(NAME)).assert_billed("-10.00", "70.00");
    gateway.advance("400d");
    member.send(domain("inquire", NAME)).assert_mentions(DISABLED).assert_hides("pendingDelete");

    set(&member, "remove", DISABLED);
    gateway.advance("365d");
    member.send(domain("inquire", NAME)).assert_ok().assert_hides("pendingDelete");
    member.assert_balance("60.00");
}
