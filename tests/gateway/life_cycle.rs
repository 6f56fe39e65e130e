//! A domain's life, as its member sees it: statuses, messages, charges and refunds.

use std::thread::sleep;
use std::time::Duration;

use jiff::{SignedDuration, Timestamp};

use crate::support::*;

const NAME: &str = "lively.shop";

/// A member with the domain `NAME` and 90.00.
fn holder(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    member
}

fn inquire(member: &Member<'_>) -> Response {
    member.send(domain("inquire", NAME))
}

fn expiry(response: &Response) -> Timestamp {
    response.get("expiration.date").parse().unwrap()
}

/// Empties the member's poll queue, in which every message must be a `domain.change`.
fn changes(member: &Member<'_>) -> Vec<Response> {
    let messages =
        std::iter::repeat_with(|| member.poll()).take_while(|message| message.code() != 13000);
    messages
        .map(|message| message.assert_field("msg.type", "domain.change").clone())
        .collect()
}

fn change_types(member: &Member<'_>) -> Vec<String> {
    changes(member)
        .iter()
        .map(|message| message.get("msg.change.type").to_owned())
        .collect()
}

#[test]
fn a_delete_in_the_add_grace_period_refunds_everything_and_frees_the_name() {
    let gateway = Gateway::sandbox();
    let member = holder(&gateway);
    gateway.advance("4d23h");
    member
        .send(domain_renew(NAME))
        .assert_billed("-10.00", "80.00");
    inquire(&member)
        .assert_mentions("addPeriod")
        .assert_mentions("renewPeriod");
    member
        .send(domain("delete", NAME))
        .assert_billed("20.00", "100.00");
    inquire(&member).assert_code(23003);
    gateway.member("M-2", 10).domain(NAME);
}

#[test]
fn a_delete_takes_back_only_the_renewals_of_the_last_five_days() {
    let gateway = Gateway::sandbox();
    let member = holder(&gateway);
    let kept = member.send(domain_renew(NAME));
    gateway.advance("3d");
    member
        .send(domain_renew(NAME).with("period.value", 3))
        .assert_billed("-30.00", "50.00");
    gateway.advance("3d");
    member
        .send(domain("delete", NAME))
        .assert_billed("30.00", "80.00");
    assert_eq!(
        expiry(inquire(&member).assert_mentions("redemptionPeriod")),
        expiry(&kept)
    );
}

#[test]
fn an_automatic_renewal_is_charged_reported_and_refunded_for_45_days() {
    for (wait, balance, years_kept) in [("44d", "90.00", 0), ("45d", "80.00", 1)] {
        let gateway = Gateway::sandbox();
        let member = holder(&gateway);
        let year = inquire(&member).expiry_year();
        gateway.advance("1y");
        let renewed = inquire(&member);
        assert_eq!(
            renewed.assert_mentions("autoRenewPeriod").expiry_year(),
            year + 1
        );
        let [message] = changes(&member).try_into().unwrap();
        message.assert_fields(&[
            ("msg.change.type", "autorenew"),
            ("msg.domain.name", NAME),
            ("msg.domain.expiration.date", renewed.get("expiration.date")),
            ("msg.account.change", "-10.00"),
            ("msg.account.newbalance", "80.00"),
        ]);

        gateway.advance(wait);
        member.send(domain("delete", NAME)).assert_ok();
        member.assert_balance(balance);
        assert_eq!(inquire(&member).expiry_year(), year + years_kept);
    }
}

#[test]
fn several_years_pass_without_a_server_and_each_renewal_may_overdraw() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 15);
    member.domain(NAME);
    let year = inquire(&member).expiry_year();
    gateway.stop();
    gateway.advance("3y2d");
    member.assert_balance("-25.00");

    gateway.serve();
    assert_eq!(inquire(&member).expiry_year(), year + 3);
    let messages = changes(&member);
    let balances: Vec<_> = messages
        .iter()
        .map(|message| message.get("msg.account.newbalance"))
        .collect();
    assert_eq!(balances, ["-5.00", "-15.00", "-25.00"]);
    member.send(domain_renew(NAME)).assert_code(21101);
}

#[test]
fn a_restore_costs_its_fee_and_the_year_that_it_adds() {
    let gateway = Gateway::sandbox();
    let member = holder(&gateway);
    let before = inquire(&member);
    member
        .send(domain("restore", NAME))
        .assert_code(23004)
        .assert_free();
    gateway.advance("6d");
    member
        .send(domain("delete", NAME))
        .assert_ok()
        .assert_free();
    member.send(domain_renew(NAME)).assert_code(23004);
    gateway.advance("29d");
    gateway
        .member("M-2", 100)
        .send(domain("restore", NAME))
        .assert_code(22001);

    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "40.00");
    gateway.advance("60d");
    let after = inquire(&member);
    after
        .assert_field("domain.id", before.get("domain.id"))
        .assert_hides("pendingDelete");
    assert_eq!(after.expiry_year(), before.expiry_year() + 1);
    assert!(changes(&member).is_empty());
}

#[test]
fn a_domain_that_is_restored_after_its_expiry_pays_for_that_year_once() {
    let gateway = Gateway::sandbox();
    let member = holder(&gateway);
    gateway.advance("1y10d");
    member
        .send(domain("delete", NAME))
        .assert_billed("10.00", "90.00");
    gateway.advance("10d");
    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "40.00");
    gateway.advance("300d");
    member.assert_balance("40.00");
    gateway.advance("100d");
    member.assert_balance("30.00");
    assert_eq!(change_types(&member), ["autorenew", "autorenew"]);
}

#[test]
fn a_deleted_domain_is_purged_after_35_days_and_its_name_is_free_then() {
    let gateway = Gateway::sandbox();
    let member = holder(&gateway);
    let other = gateway.member("M-2", 10);
    let id = inquire(&member).get("domain.id").to_owned();
    gateway.advance("360d");
    member.send(domain("delete", NAME)).assert_ok();
    gateway.advance("34d");
    assert_eq!(change_types(&member), ["update"]);
    inquire(&member)
        .assert_mentions("pendingDelete")
        .assert_hides("redemptionPeriod");
    member
        .send(domain("restore", NAME))
        .assert_code(23004)
        .assert_free();
    other
        .send(domain_create(NAME, &other.contact()))
        .assert_code(23002);

    gateway.advance("1d");
    assert_eq!(change_types(&member), ["purge"]);
    member.assert_balance("90.00");
    assert_ne!(other.domain(NAME), id);
}

#[test]
fn a_domain_of_29_february_lives_on_the_28th() {
    let gateway = Gateway::sandbox();
    gateway.advance_to("2088-02-29T12:00:00Z".parse().unwrap());
    let member = holder(&gateway);
    assert!(
        inquire(&member)
            .get("expiration.date")
            .starts_with("2089-02-28T12:")
    );
    gateway.advance("4y");
    let days: Vec<_> = changes(&member)
        .iter()
        .map(|message| message.get("msg.domain.expiration.date")[..10].to_owned())
        .collect();
    assert_eq!(
        days,
        ["2090-02-28", "2091-02-28", "2092-02-28", "2093-02-28"]
    );
    member.assert_balance("50.00");
}

/// Registers `count` domains, and gives each one's name and expiry in the order of expiry.
fn portfolio(member: &Member<'_>, count: usize) -> Vec<(String, Timestamp)> {
    let registrant = member.contact();
    let register = |name: String| {
        let expires = expiry(member.send(domain_create(&name, &registrant)).assert_ok());
        (name, expires)
    };
    (0..count)
        .map(|index| register(format!("many-{index}.shop")))
        .collect()
}

#[test]
fn a_renewal_at_the_instant_of_expiry_adds_one_year_for_one_charge() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 400);
    let domains = portfolio(&member, 20);
    gateway.advance_to(domains[0].1 - SignedDuration::from_secs(1));
    let codes = race(domains.len(), |index| {
        let (name, expires) = &domains[index];
        sleep(Duration::from_millis(60) * index as u32);
        member
            .send(domain_renew(name).with("expiration.date", expires))
            .code()
    });
    gateway.advance("1h");

    // Whichever came first, the other did nothing.
    assert!(
        codes.iter().all(|code| [10000, 23006].contains(code)),
        "{codes:?}"
    );
    assert_eq!(
        changes(&member).len(),
        codes.iter().filter(|code| **code != 10000).count()
    );
    for (name, expires) in &domains {
        let added = expiry(&member.send(domain("inquire", name))).duration_since(*expires);
        assert!(
            [365, 366].contains(&(added.as_hours() / 24)),
            "{name} got {added:#}"
        );
    }
    member.assert_balance("0.00");
}

#[test]
fn a_server_that_is_killed_amid_automatic_renewals_bills_each_once() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 3000);
    let domains = portfolio(&member, 150);
    gateway.advance_to(domains[0].1 - SignedDuration::from_secs(1));
    wait_until("the first renewal", || {
        member.send(poll("request")).code() == 10000
    });
    for pause in [0, 10, 20, 40, 80] {
        sleep(Duration::from_millis(pause));
        gateway.kill();
        sleep(Duration::from_millis(200));
        gateway.serve();
    }
    gateway.advance("1h");

    member.assert_balance("0.00");
    let messages = changes(&member);
    let renewed: Vec<_> = messages
        .iter()
        .map(|message| message.get("msg.domain.name"))
        .collect();
    assert_eq!(
        renewed,
        domains.iter().map(|(name, _)| name).collect::<Vec<_>>()
    );
}

#[test]
fn an_advance_beside_a_server_returns_only_when_every_renewal_is_billed() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 4000);
    portfolio(&member, 100);
    for balance in ["2000.00", "1000.00", "0.00"] {
        gateway.advance("1y1h");
        member.assert_balance(balance);
    }
}
