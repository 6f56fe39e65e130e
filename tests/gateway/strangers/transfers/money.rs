//! Each year that the registry adds around a transfer is paid once, and only refunded if it is.

use super::*;
use crate::support::scripted::xml::{DOMAIN, EPP, data};

#[test]
fn an_automatic_renewal_in_the_middle_of_a_handover_is_billed() {
    let (registry, gateway) = stranger();
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    drop_messages(&registry, |_| true);
    losing.domain(NAME);
    let year = shown(&losing, NAME).expiry_year();
    registry.real().advance("364d");
    gaining
        .send(request(NAME).with("period.value", 2))
        .assert_billed("-20.00", "80.00");

    registry.always("<domain:renew", Act::Stall(Fate::Dropped));
    let approved = losing.submit(approval(NAME));
    registry.await_frames("<domain:renew", 1);
    registry.real().advance("3d");
    registry.forget("<domain:renew");
    registry.hang_up();
    losing.outcome(&approved).assert_ok();

    assert_eq!(shown(&gaining, NAME).expiry_year(), year + 1);
    losing.assert_balance("90.00");
    gaining.assert_balance("90.00");
    gaining
        .send(domain("delete", NAME))
        .assert_billed("10.00", "100.00");
}

#[test]
fn grace_runs_from_the_registrys_time_of_the_transfer() {
    let (registry, gateway) = stranger();
    drop_messages(&registry, |_| true);
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    losing.domain(NAME);
    registry.real().advance("10d");
    gaining.send(request(NAME)).assert_ok();

    registry.once("<domain:renew", Act::Stall(Fate::Committed));
    let approved = losing.submit(approval(NAME));
    registry.await_frames("<domain:renew", 1);
    registry.real().advance("4d");
    registry.hang_up();
    losing.outcome(&approved).assert_ok();
    gaining
        .send(domain_renew(NAME))
        .assert_billed("-10.00", "80.00");
    registry.real().advance("2d");

    // The registry keeps the transfer's year, and gives back the other.
    gaining
        .send(domain("delete", NAME))
        .assert_billed("10.00", "90.00");
}

#[test]
fn a_domain_that_left_unnoticed_ends_for_its_member_when_another_asks_for_it() {
    let (registry, gateway) = stranger();
    drop_messages(&registry, |_| true);
    let mut other = holder(&registry, &[]);
    let former = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    former.domain(NAME);
    other.send(frame("request", NAME)).assert_code(1001);
    registry.real().advance("6d");
    let secret = other.send(xml::domain("info", NAME, "")).get("pw");

    gaining
        .send(request(NAME).with("domain.authinfo", secret))
        .assert_ok();

    former
        .message("transfer.end")
        .assert_field("msg.transfer.role", "losing");
    other.send(frame("approve", NAME)).assert_code(1000);
    gaining
        .send(domain("delete", NAME))
        .assert_billed("10.00", "100.00");
    former.assert_balance("90.00");
}

#[test]
fn years_that_the_registry_refuses_later_go_back_to_the_gaining_member() {
    let (registry, gateway) = stranger();
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    losing.domain(NAME);
    gaining.send(request(NAME)).assert_billed("-10.00", "90.00");
    registry.once("<domain:renew", Act::Say(result(1001)));
    losing.send(approval(NAME)).assert_ok();

    let refusal = format!(
        "<name paResult='0'>{NAME}</name><paTRID><svTRID xmlns='{EPP}'>srv-1</svTRID></paTRID>\
         <paDate>{}</paDate>",
        jiff::Timestamp::now()
    );
    registry.queue("refusal", &data(DOMAIN, "panData", &refusal));

    gaining
        .message("domain.change")
        .assert_field("msg.account.newbalance", "100.00");
    losing.assert_balance("90.00");
}
