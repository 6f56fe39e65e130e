//! What an operator sets takes effect, and what an operator reads is whole.

use std::fs;

use serde_json::{Value, json};

use crate::support::*;

#[test]
fn a_data_folder_admits_one_server_and_a_crash_leaves_no_lock() {
    let gateway = Gateway::start();

    let second = gateway.run(&["serve", "--http", "off", "--tcp", "off", "--smtp", "off"]);

    second.assert_failure("already serving");
    gateway.kill();
    gateway.serve();
    gateway.member("M-1", 0).send(member_inquire()).assert_ok();
}

#[test]
fn member_set_changes_what_it_names_and_no_more() {
    let gateway = Gateway::builder().stopped();
    gateway.member_with("M-1", &["--secretariat"]);
    let set = |options: &[&str]| gateway.run(&[&["member", "set", "m-1"], options].concat());

    set(&[
        "--email",
        "a@members.example",
        "--email",
        "b@members.example",
    ])
    .success();
    set(&[
        "--queue-mail",
        "yes",
        "--credit-limit",
        "20",
        "--low-balance",
        "5",
    ])
    .success();
    set(&["--low-balance", "off"]).success();
    set(&["--convenience", "true", "--email", "nobody"]).assert_failure("nobody");
    gateway
        .run(&["member", "otp", "M-1", "--count", "5"])
        .success();
    gateway
        .run(&["member", "otp", "M-1", "--count", "3", "--revoke"])
        .success();

    let list = gateway
        .run(&["member", "list", "--format", "json"])
        .success();
    let expected = json!([{
        "member": "M-1", "secretariat": true, "convenience": false, "queue_mail": true,
        "credit_limit": "20.00", "low_balance": null, "otps": 3,
        "addresses": "a@members.example b@members.example",
        "disabled": false, "networks": "any", "rate_limit": "off",
    }]);
    assert_eq!(serde_json::from_str::<Value>(&list).unwrap(), expected);
}

#[test]
fn a_negative_credit_is_a_debit_and_its_reference_stays_text() {
    let gateway = Gateway::builder().stopped();
    let member = gateway.member("M-1", 10);

    gateway
        .run(&["member", "credit", "M-1", "-19.90", "--reference", "=1+1"])
        .success();

    member.assert_balance("-9.90");
    let statement = gateway
        .run(&["statement", "M-1", "--format", "csv"])
        .success();
    assert!(
        statement.ends_with(",debit,,-19.90,-9.90,'=1+1\n"),
        "{statement}"
    );
}

#[test]
fn deliver_has_the_mail_kept_when_the_fault_is_ours() {
    let gateway = Gateway::builder().stopped();
    let mail = gateway.member("M-1", 0).mail([member_inquire()]);

    let finished = gateway.run_with_input(&["deliver", "--config", "gone.toml"], mail.to_string());

    assert_eq!(finished.assert_failure("gone.toml").code, Some(75));
}

#[test]
fn send_takes_several_payloads_in_utf16_and_credentials_from_outside() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let text = format!(
        "\u{feff}{}.\n{}",
        contact_create("owner"),
        domain_create("a.shop", "owner")
    );
    let bytes = text
        .replace('\n', "\r\n")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    fs::write::<_, Vec<u8>>(gateway.path("orders.txt"), bytes).unwrap();

    let mut send = eppgate(&["send", "--member", "M-1", "--url", &gateway.address("http")]);
    run(
        send.arg(gateway.path("orders.txt"))
            .env("EPPGATE_ATP", &member.atp),
        b"",
    )
    .success();

    member.assert_balance("0.00");
}
