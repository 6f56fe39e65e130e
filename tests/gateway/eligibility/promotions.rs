//! A promotion's code lowers the price of a create or renew.

use super::*;

const RULES: &str = "promotion = [\
    { code = 'SPRING', name = 'Spring sale', percent = 25, operations = ['create'] }, \
    { code = 'STAY', name = 'Loyalty', percent = 50, operations = ['renew'] }, \
    { code = 'OVER', name = 'Past', percent = 90, operations = ['create'], until = '2020-01-01T00:00:00Z' }]";
const CODE: &str = "ens.promotion.code";

#[test]
fn the_price_that_an_inquiry_gives_is_charged_and_refunded() {
    let gateway = gateway_with(RULES);
    let member = gateway.member("M-1", 20);
    let ask = |code, operation| {
        inquiry(&[
            (CODE, code),
            ("pricing.op", operation),
            ("pricing.op.period.value", "2"),
        ])
    };
    member.send(ask("spring", "create")).assert_fields(&[
        ("ens.promotion.name", "Spring sale"),
        ("ens.auth.id", "spring"),
        ("ens.auth.utilization", "true"),
        ("ens.auth.utilization.operations", "create"),
        ("ens.pricing.total.value", "15.00"),
        ("ens.pricing.total.mu", "USD"),
    ]);
    let full = [
        ("ens.auth.utilization", "false"),
        ("ens.pricing.total.value", "20.00"),
    ];
    member.send(ask("SPRING", "transfer")).assert_fields(&full);
    member.send(ask("OVER", "create")).assert_fields(&full);
    let past = member.send(ask("OVER", "create").with("reference.date", "2019-06-01"));
    past.assert_field("ens.pricing.total.value", "2.00");
    member
        .send(ask("NONE", "create"))
        .assert_refused(23003, CODE);

    let owner = member.contact();
    let create = |code| {
        domain_create("sale.shop", &owner)
            .with("period.value", 2)
            .with(CODE, code)
    };
    for (code, result) in [("NONE", 23003), ("OVER", 23006), ("STAY", 23006)] {
        member
            .send(create(code))
            .assert_refused(result, CODE)
            .assert_free();
    }
    member
        .send(create("SPRING").with("transaction.dryrun", true))
        .assert_field("price.value", "15.00");
    member
        .send(create("SPRING").with("price.max", "14"))
        .assert_refused(23006, "price.max");
    member
        .send(create("SPRING").with("price.max", "15"))
        .assert_billed("-15.00", "5.00");
    member
        .send(domain_renew("sale.shop").with(CODE, "SPRING"))
        .assert_refused(23006, CODE);
    member
        .send(domain_renew("sale.shop").with(CODE, "STAY"))
        .assert_billed("-5.00", "0.00");
    if gateway.registry().data() != gateway.data() {
        let paid = gateway.registry().run(&["registrar", "list"]).success();
        assert!(
            paid.contains("-20.00"),
            "the registry takes as much off: {paid}"
        );
    }
    member
        .send(domain("delete", "sale.shop"))
        .assert_billed("20.00", "20.00");
}

#[test]
fn a_code_is_only_kept_where_no_promotion_is_run() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let create = domain_create("plain.shop", &member.contact()).with(CODE, "ELSEWHERE");
    member.send(create).assert_billed("-10.00", "0.00");
    member
        .send(domain("inquire", "plain.shop"))
        .assert_field(CODE, "ELSEWHERE");
    member
        .send(inquiry(&[(CODE, "ELSEWHERE")]))
        .assert_refused(23003, CODE);
}
