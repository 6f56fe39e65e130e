//! With `transaction.unique`, a transaction id runs at most once for its member.

use crate::support::*;

/// A renewal of a new domain, which would cost 10.00 each time that it ran.
fn unique_renewal(member: &Member<'_>) -> Request {
    let name = format!("{}.shop", member.id);
    member.domain(&name);
    domain_renew(&name).with_all(&[
        ("transaction.id", "only-once"),
        ("transaction.unique", "true"),
    ])
}

#[test]
fn a_repeat_gets_the_first_response_on_any_transport_with_any_password_and_after_a_restart() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let renewal = unique_renewal(&member);
    let [otp] = member.otps();
    let first = member.send(renewal.clone());
    first.assert_billed("-10.00", "80.00");

    for transport in Transport::ALL {
        assert_eq!(member.send_over(transport, renewal.clone()), first);
    }
    gateway.restart();
    assert_eq!(member.send(renewal.with("transaction.otp", otp)), first);

    member.send(status("only-once")).assert_ok();
    member.assert_balance("80.00");
}

#[test]
fn repeats_that_race_on_all_transports_share_one_run() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let renewal = unique_renewal(&member);

    let responses = race(9, |index| {
        member.send_over(Transport::ALL[index % 3], renewal.clone())
    });

    for response in &responses {
        assert_eq!(response.assert_billed("-10.00", "80.00"), &responses[0]);
    }
    member.assert_balance("80.00");
}

#[test]
fn a_repeat_waits_for_a_first_that_is_still_queued() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let renewal = unique_renewal(&member);
    let backlog = (0..40).map(|index| host_create(&format!("ns{index}.example.net")));
    let first = member.mail(backlog.chain([renewal.clone()]));
    let second = member.mail([renewal.clone()]);
    gateway.stop();
    gateway.deliver(&first).success();
    gateway.deliver(&second).success();

    gateway.serve();
    let third = member.send(renewal);

    third.assert_billed("-10.00", "80.00");
    assert_eq!(gateway.responses_to(&first).last(), Some(&third));
    assert_eq!(gateway.responses_to(&second), [third]);
    member.assert_balance("80.00");
}

#[test]
fn the_same_id_with_other_content_is_a_conflict_but_only_for_the_same_member() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 20);
    let renewal = unique_renewal(&member);
    member.send(renewal.clone()).assert_ok();

    let conflict = gateway
        .post(member.sign(renewal.with("period.value", 2)))
        .refusal(400);

    conflict.assert_refused(20106, "transaction.id");
    member.assert_balance("80.00");
    other
        .send(unique_renewal(&other))
        .assert_billed("-10.00", "0.00");
}

#[test]
fn without_the_flag_an_id_may_be_used_again() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let renewal = unique_renewal(&member).without("transaction.unique");

    member
        .send(renewal.clone())
        .assert_billed("-10.00", "80.00");
    member.send(renewal).assert_billed("-10.00", "70.00");
}
