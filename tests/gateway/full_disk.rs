//! Without room nothing is acknowledged and nothing is lost, and room is all that the server needs.
#![cfg(target_os = "linux")]

use crate::support::*;

fn start() -> Gateway {
    // A store or a registry elsewhere would have a disk of its own.
    let gateway = Gateway::builder()
        .without_shortcuts()
        .sqlite()
        .embedded()
        .stopped();
    gateway.serve_on_a_small_disk();
    gateway
}

#[test]
fn changes_are_refused_and_reads_are_answered_until_there_is_room() {
    let gateway = start();
    let member = gateway.member("M-1", 100);
    member.domain("kept.shop");
    let [otp] = member.otps();
    let renew = domain_renew("kept.shop").with("transaction.unique", true);
    let renew = member.sign(renew.with("transaction.otp", otp));
    let mail = member.mail([domain_renew("kept.shop")]);

    gateway.set_disk_full(true);

    gateway.post(&renew).refusal(503).assert_code(24000);
    let over_tcp = gateway.tcp().send([&renew]).finish();
    assert_eq!(
        over_tcp.iter().map(Response::code).collect::<Vec<_>>(),
        [24000]
    );
    gateway.smtp(&mail).assert_code(451);
    member.send(status(renew.id())).assert_code(23103);
    member
        .send(domain_check(&["kept.shop"]))
        .assert_field("domain.1.available", "false");
    let year = member.send(domain("inquire", "kept.shop")).expiry_year();
    member.assert_balance("90.00");

    gateway.set_disk_full(false);

    gateway
        .post(&renew)
        .response()
        .assert_billed("-10.00", "80.00");
    gateway.smtp(&mail).assert_code(250);
    gateway.responses_to(&mail)[0].assert_billed("-10.00", "70.00");
    assert_eq!(
        member.send(domain("inquire", "kept.shop")).expiry_year(),
        year + 2
    );
}

#[test]
fn commands_that_were_acknowledged_before_the_disk_filled_run_once() {
    const DOMAINS: usize = 100;
    let gateway = start();
    let member = gateway.member("M-1", 10 * DOMAINS as u32);
    let owner = member.contact();
    let create = |index| member.sign(domain_create(&format!("d{index}.shop"), &owner));
    let creates: Vec<_> = (0..DOMAINS).map(create).collect();
    gateway.smtp(&member.mail(creates.clone())).assert_code(250);

    for progress in creates.iter().step_by(10) {
        gateway.set_disk_full(true);
        member.send(contact_create("no-room")).assert_code(24000);
        gateway.set_disk_full(false);
        member.outcome(progress.id());
    }

    for create in &creates {
        member.outcome(create.id()).assert_ok();
    }
    member.assert_balance("0.00");
}
