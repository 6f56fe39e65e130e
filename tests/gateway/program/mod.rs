//! The subcommands do what they say, exit with 0 only on success, and name the cause of an error.

mod identity;

use crate::support::*;

#[test]
fn send_exits_with_zero_only_if_every_command_succeeded() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let file = |name, request| gateway.file(name, member.sign(request));
    let contact = file("contact.txt", contact_create("owner"));
    let domain = file("domain.txt", domain_create("sent.shop", "owner"));
    let inquire = file("inquire.txt", member_inquire());

    let output = gateway.send_files(&[&contact, &domain]).success();

    assert!(output.contains("account.newbalance: 0.00"), "{output}");
    gateway
        .send_files(&[&contact, &inquire])
        .assert_failure("23002");
    gateway
        .send_files(&["no-such-file.txt"])
        .assert_failure("no-such-file.txt");
}

#[test]
fn lint_checks_payloads_without_a_server() {
    let gateway = Gateway::builder().stopped();
    let request = gateway
        .member("M-1", 0)
        .sign(domain_create("lint.shop", "owner"));
    let sound = gateway.file("sound.txt", &request);
    let faulty = gateway.file("faulty.txt", request.with("period.valeu", 1));

    gateway.run(&["lint", &sound]).success();

    let finished = gateway.run(&["lint", &faulty, &sound]);
    finished
        .assert_failure("faulty.txt")
        .assert_failure("period.valeu")
        .assert_failure("period.value");
}

#[test]
fn a_member_added_without_an_atp_is_given_one() {
    let gateway = Gateway::start();

    let output = gateway
        .run(&["member", "add", "M-1", "--email", "m-1@members.example"])
        .success();

    let atp = output.split_whitespace().last().unwrap();
    let request = member_inquire()
        .with("member.id", "M-1")
        .with("transaction.atp", atp);
    gateway.post(request).response().assert_ok();
}

#[test]
fn an_operators_mistake_is_named_and_changes_nothing() {
    let gateway = Gateway::builder().stopped();
    let member = gateway.member("M-1", 10);
    let broken = gateway.file(
        "broken.toml",
        "[[registry]]\nid = \"dotShop\"\ntdls = [\"shop\"]",
    );

    for (arguments, cause) in [
        (
            &["member", "add", "m-1", "--email", "again@members.example"][..],
            "M-1",
        ),
        (
            &["member", "add", "M-2", "--email", "not-an-address"],
            "not-an-address",
        ),
        (&["member", "credit", "M-1", "lots"], "lots"),
        (&["member", "credit", "M-404", "10"], "M-404"),
        (&["member", "otp", "M-404"], "M-404"),
        (&["balance", "M-2"], "M-2"),
        (&["statement", "M-404"], "M-404"),
        (&["balance", "--config", &broken], "tdls"),
    ] {
        gateway.run(arguments).assert_failure(cause);
    }
    member.assert_balance("10.00");
}

#[test]
fn serve_opens_only_the_listeners_that_are_on() {
    let gateway = Gateway::builder().flags(&["--smtp", "off"]).start();

    let is_open = |name| gateway.listener(name).is_some();

    assert_eq!(
        ["http", "tcp", "smtp", "epp"].map(is_open),
        [true, true, false, false]
    );
}
