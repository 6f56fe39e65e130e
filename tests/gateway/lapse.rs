//! `member-autorenew-disabled` ends a domain at no cost.

use jiff::{SignedDuration, Timestamp};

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
    member
        .send(domain("status.modify", NAME).with(&key, statuses))
        .assert_ok();
}

fn next_change(member: &Member<'_>, expected: &str) -> Response {
    let message = member.poll();
    message.assert_field("msg.change.type", expected).clone()
}

fn expiry(member: &Member<'_>) -> Timestamp {
    member
        .send(domain("inquire", NAME))
        .get("expiration.date")
        .parse()
        .unwrap()
}

/// Lets `days` pass, in which the domain is due to lapse 43 days after `expiry`. A second server's
/// clock moves only after the gateway's, so both must first be brought close to that time.
fn pass(gateway: &Gateway, days: i64, expiry: Timestamp) {
    let end = gateway.advance("0s") + SignedDuration::from_hours(days * 24);
    if !std::ptr::eq(gateway.registry(), gateway) {
        gateway.advance_to(expiry + SignedDuration::from_mins(43 * 24 * 60 - 30));
        gateway.advance("2h");
    }
    gateway.advance_to(end);
}

#[test]
fn the_domain_is_deleted_within_its_grace_period_and_the_year_refunded() {
    for (before, after) in [(0, 410), (380, 30)] {
        let gateway = Gateway::sandbox();
        let member = owner(&gateway);
        let first_expiry = expiry(&member);
        gateway.advance(&format!("{before}d"));
        set(&member, "add", DISABLED);
        pass(&gateway, after, first_expiry);

        next_change(&member, "autorenew").assert_field("msg.account.change", "-10.00");
        next_change(&member, "delete").assert_field("msg.account.change", "10.00");
        member
            .send(domain("inquire", NAME))
            .assert_mentions("redemptionPeriod");
        member.assert_balance("90.00");
    }
}

#[test]
fn a_refused_delete_leaves_the_charge_and_is_tried_a_year_later() {
    let gateway = Gateway::sandbox();
    let member = owner(&gateway);
    set(&member, "add", &format!("{DISABLED}, lock"));
    pass(&gateway, 420, expiry(&member));

    next_change(&member, "autorenew");
    next_change(&member, "delete-failed").assert_mentions("member-lock");
    member.assert_balance("80.00");
    set(&member, "remove", "lock");
    pass(&gateway, 360, expiry(&member));
    member
        .send(domain("inquire", NAME))
        .assert_mentions("redemptionPeriod");
    member.assert_balance("80.00");
}

#[test]
fn a_renewal_puts_the_end_off_and_removing_the_status_calls_it_off() {
    let gateway = Gateway::sandbox();
    let member = owner(&gateway);
    set(&member, "add", DISABLED);
    gateway.advance("380d");
    member
        .send(domain_renew(NAME))
        .assert_billed("-10.00", "70.00");
    gateway.advance("400d");
    member
        .send(domain("inquire", NAME))
        .assert_mentions(DISABLED)
        .assert_hides("pendingDelete");

    set(&member, "remove", DISABLED);
    gateway.advance("365d");
    member
        .send(domain("inquire", NAME))
        .assert_ok()
        .assert_hides("pendingDelete");
    member.assert_balance("60.00");
}
