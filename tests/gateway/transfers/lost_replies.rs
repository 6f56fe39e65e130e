//! A frame whose answer is lost has one effect and one charge.

use super::*;
use crate::support::scripted::{Act, Fate, Scripted};

fn remote() -> (Scripted, Gateway) {
    let registry = Scripted::before_a_real_registry(PLAIN);
    let gateway = Gateway::builder()
        .registry(&format!("{PLAIN}\n{}", registry.table("poll_seconds = 1")))
        .start();
    (registry, gateway)
}

#[test]
fn each_transfer_frame_is_carried_out_once() {
    for fate in [Fate::Committed, Fate::Dropped, Fate::LandsLate] {
        let (registry, gateway) = remote();
        let mut other = outside_holder(registry.real());
        let member = gateway.member("M-1", 100);
        let run = |operation: &str, request: Request| {
            let pattern = format!("op=\"{operation}\"");
            let before = registry.commits(&pattern);
            registry.once(&pattern, Act::HangUp(fate));
            let response = member.outcome(&member.submit(request)).assert_ok().clone();
            assert_eq!(
                registry.commits(&pattern),
                before + 1,
                "{operation} when {fate:?}"
            );
            response
        };

        run("request", request()).assert_billed("-10.00", "90.00");
        run("cancel", cancellation()).assert_billed("10.00", "100.00");
        member.send(request()).assert_ok();
        other.send(frame("approve")).assert_code(1000);
        let secret = wait_for("the domain", || {
            shown(&member).find("domain.authinfo").map(str::to_owned)
        });
        for (operation, reply) in [("reject", rejection()), ("approve", approval())] {
            other
                .send(xml::domain_transfer("request", NAME, Some(&secret)))
                .assert_code(1001);
            transfer(&member).assert_field("transfer.status", "pending");
            run(operation, reply);
        }
        shown(&member).assert_field("sponsor.client.id", "alpha");
        member.assert_balance("90.00");
    }
}

#[test]
fn a_handover_between_members_repeats_no_frame() {
    let (registry, gateway) = remote();
    let (losing, gaining) = parties(&gateway);
    let year = shown(&losing).expiry_year();
    gaining.send(request()).assert_ok();
    let frames = ["<contact:create", "<domain:update", "<domain:renew"];
    for frame in &frames {
        registry.once(frame, Act::HangUp(Fate::Committed));
    }

    losing.outcome(&losing.submit(approval())).assert_ok();

    assert_eq!(
        frames.map(|frame| registry.received(frame).len()),
        [2, 1, 1]
    );
    assert_eq!(
        shown(&gaining)
            .assert_field("sponsor.member.id", "M-2")
            .expiry_year(),
        year + 1
    );
    gaining.assert_balance("90.00");
}

#[test]
fn a_settled_transfer_frame_leaves_what_an_answered_one_does() {
    let (registry, gateway) = remote();
    let mut other = outside_holder(registry.real());
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let run = |operation: &str, request: Request| {
        registry.settled(&operator, &member, &format!("op=\"{operation}\""), request)
    };

    run("request", request()).assert_billed("-10.00", "90.00");
    run("cancel", cancellation()).assert_billed("10.00", "100.00");
    run("request", request()).assert_billed("-10.00", "90.00");
    other.send(frame("approve")).assert_code(1000);
    let secret = wait_for("the domain", || {
        shown(&member).find("domain.authinfo").map(str::to_owned)
    });
    for (operation, reply) in [("reject", rejection()), ("approve", approval())] {
        other
            .send(xml::domain_transfer("request", NAME, Some(&secret)))
            .assert_code(1001);
        transfer(&member).assert_field("transfer.status", "pending");
        run(operation, reply);
    }
    member
        .send(Request::new("domain.list"))
        .assert_absent("domain.1");
    member.assert_balance("90.00");
}
