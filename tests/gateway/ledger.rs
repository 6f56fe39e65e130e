//! A member pays exactly for what succeeded, and never spends what it does not have.

use crate::support::*;

#[test]
fn an_unaffordable_command_never_reaches_the_registry() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    member.credit("19.99");
    member.domain("first.shop");
    let create = domain_create("second.shop", &member.contact());

    gateway.assert_registry_untouched(|| {
        member
            .send(create.clone())
            .assert_code(21101)
            .assert_free()
            .assert_mentions("9.99");
        member
            .send(domain_renew("first.shop"))
            .assert_code(21101)
            .assert_free();
    });
    member.assert_balance("9.99");

    member.credit("0.01");
    member.send(create).assert_billed("-10.00", "0.00");
}

#[test]
fn twenty_parallel_creates_against_funds_for_five_make_five_domains() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 50);
    let owner = member.contact();
    let names: Vec<_> = (1..=20).map(|index| format!("rush-{index}.shop")).collect();

    let codes = race(20, |index| {
        member.send(domain_create(&names[index], &owner)).code()
    });

    let count = |wanted| codes.iter().filter(|&&code| code == wanted).count();
    assert_eq!((count(10000), count(21101)), (5, 15), "{codes:?}");
    let checked = member.send(domain_check(&names));
    for (index, code) in (1..).zip(codes) {
        checked.assert_field(
            &format!("domain.{index}.available"),
            &(code != 10000).to_string(),
        );
    }
    member.assert_balance("0.00");
}

#[test]
fn of_members_who_race_for_one_name_only_the_winner_pays() {
    let gateway = Gateway::start();
    let members = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 10));
    let creates = members
        .each_ref()
        .map(|member| domain_create("prize.shop", &member.contact()));

    let responses = race(3, |index| members[index].send(creates[index].clone()));

    let shown = members[0].send(domain("inquire", "prize.shop"));
    for (member, response) in members.iter().zip(responses) {
        let has_won = member.id == shown.get("sponsor.member.id");
        response.assert_code(if has_won { 10000 } else { 23002 });
        member.assert_balance(if has_won { "0.00" } else { "10.00" });
    }
}

#[test]
fn a_credit_limit_lets_the_balance_go_that_far_below_zero() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 5);
    member.set(&["--credit-limit", "15"]);

    member
        .send(domain_create("loan.shop", &member.contact()))
        .assert_billed("-10.00", "-5.00");
    member
        .send(domain_renew("loan.shop").with("period.value", 2))
        .assert_code(21101);
    member
        .send(domain_renew("loan.shop"))
        .assert_billed("-10.00", "-15.00");
    member.send(domain_renew("loan.shop")).assert_code(21101);

    member.set(&["--credit-limit", "0"]);
    member.send(host_create("free.example.net")).assert_ok();
    let account = [("account.1.name", "main"), ("account.1.balance", "-15.00")];
    member
        .send(member_inquire())
        .assert_fields(&account)
        .assert_free();
}

#[test]
fn configured_prices_are_charged_exactly() {
    let prices = r#"prices = { create = "0.10", renew = "1.2345", transfer = "1", restore = "1" }"#;
    let gateway = Gateway::builder().registry(prices).start();
    let member = gateway.member("M-1", 2);

    let create = domain_create("cheap.shop", &member.contact()).with("period.value", 3);
    member.send(create).assert_billed("-0.30", "1.70");
    member
        .send(domain_renew("cheap.shop"))
        .assert_billed("-1.2345", "0.4655");
    member.assert_balance("0.4655");
}

#[test]
fn a_delete_in_the_add_grace_period_is_refunded_and_frees_the_name() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.domain("regret.shop");

    member
        .send(domain("delete", "regret.shop"))
        .assert_billed("10.00", "10.00");

    member
        .send(domain("inquire", "regret.shop"))
        .assert_code(23003);
    member.domain("regret.shop");
    member.assert_balance("0.00");
}

#[test]
fn the_statement_lists_each_movement_with_its_cause() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("listed.shop");
    member
        .send(domain_renew("listed.shop").with("period.value", 2))
        .assert_ok();
    let statement = |format| {
        gateway
            .run(&["statement", "M-1", "--format", format])
            .success()
    };

    let csv = statement("csv");

    let rows: Vec<_> = csv.lines().skip(1).collect();
    let expected = [
        ["100.00", "credit"],
        ["-10.00", "listed.shop"],
        ["-20.00", "listed.shop"],
    ];
    assert_eq!(rows.len(), expected.len(), "{csv}");
    for (row, parts) in rows.iter().zip(expected) {
        assert!(
            parts.iter().all(|part| row.contains(part)),
            "{parts:?} are not in {row}"
        );
    }
    assert_eq!(
        serde_json::from_str::<Vec<serde_json::Value>>(&statement("json"))
            .unwrap()
            .len(),
        3
    );
    assert!(statement("table").contains("70.00"));
}
