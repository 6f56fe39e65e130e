//! Old commands are forgotten. Money, history and `transaction.unique` ids are not.

use crate::support::*;

#[test]
fn commands_are_forgotten_after_90_days_and_the_ledger_is_not() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    let old = domain_create("lasting.shop", &member.contact());
    member.send(old.clone()).assert_ok();
    let backlog = (0..250).map(|_| member.sign(member_inquire()));
    let last_old = gateway.tcp().send(backlog).responses().pop().unwrap();
    member
        .send(status(last_old.get("transaction.id")))
        .assert_ok();

    gateway.advance("89d");
    member.send(status(old.id())).assert_ok();
    let young = domain_renew("lasting.shop");
    member.send(young.clone()).assert_ok();
    let statement = gateway.run(&["statement", "M-1"]).success();
    gateway.advance("2d");

    member.send(status(old.id())).assert_code(23103);
    member
        .send(status(last_old.get("transaction.id")))
        .assert_code(23103);
    member.send(status(young.id())).assert_ok();
    assert_eq!(gateway.run(&["statement", "M-1"]).success(), statement);
}

#[test]
fn a_unique_command_that_was_pruned_is_answered_as_before_on_every_transport() {
    let builder = Gateway::builder().flags(&["--sandbox"]);
    let gateway = builder.configuration("[retention]\ndays = 7").start();
    let member = gateway.member("M-1", 100);
    member.domain("once.shop");
    let renewal = domain_renew("once.shop").with("transaction.unique", "true");
    let first = member.send(renewal.clone());

    gateway.advance("8d");

    member
        .send(query("completed"))
        .assert_ok()
        .assert_hides(renewal.id());
    for transport in Transport::ALL {
        assert_eq!(member.send_over(transport, renewal.clone()), first);
    }
    member
        .send(status(renewal.id()))
        .assert_billed("-10.00", "80.00");
    member
        .send(renewal.with("period.value", 2))
        .assert_refused(20106, "transaction.id");
    member.assert_balance("80.00");
}

#[test]
fn a_mail_is_recognised_again_for_as_long_as_commands_are_kept() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    member.domain("mailed.shop");
    let mail = member.mail([domain_renew("mailed.shop")]);
    gateway.correspond(&mail);

    for (wait, balance) in [("89d", "80.00"), ("2d", "70.00")] {
        gateway.advance(wait);
        gateway.smtp(&mail).assert_code(250);
        member.send(domain("inquire", "mailed.shop")).assert_ok();
        member.assert_balance(balance);
    }
}
