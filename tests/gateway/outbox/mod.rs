//! The operator sees the mail that has not left, and can have it sent again.

mod relay;
mod sending;

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::thread;

use serde_json::Value;

use crate::support::*;

/// A relay that turns away one connection with each of `greetings`.
fn refusing_relay(greetings: &'static [&str]) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("smtp://{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        for greeting in greetings {
            let (mut socket, _) = listener.accept().unwrap();
            write!(socket, "{greeting}\r\n").unwrap();
            let _ = BufReader::new(socket).read_line(&mut String::new());
        }
    });
    url
}

fn await_failures(gateway: &Gateway, reasons: [&str; 2]) -> Vec<Value> {
    wait_for("two failed mails", || {
        let listing = gateway.run(&["outbox", "--format", "json"]).success();
        let rows: Vec<Value> = serde_json::from_str(&listing).unwrap();
        let has_failed = |(row, reason): (&Value, &str)| {
            row["state"] == "failed" && row["reason"].to_string().contains(reason)
        };
        (rows.len() == 2 && rows.iter().zip(reasons).all(has_failed)).then_some(rows)
    })
}

#[test]
fn mail_that_failed_for_good_is_listed_with_its_reason_and_can_be_retried() {
    let url = refusing_relay(&["554 first", "554 second", "554 third"]);
    let gateway = Gateway::builder().flags(&["--relay", &url]).start();
    let member = gateway.member("M-1", 0);
    gateway
        .smtp(&member.mail([member_inquire()]))
        .assert_code(250);

    let rows = await_failures(&gateway, ["first", "second"]);
    assert_eq!(rows[0]["to"], member.address.as_str());
    gateway
        .run(&["outbox", "retry", "999"])
        .assert_failure("mail 999 has not failed");
    gateway
        .run(&["outbox", "retry", &rows[1]["id"].to_string()])
        .success();
    await_failures(&gateway, ["first", "third"]);

    gateway.stop();
    assert!(
        gateway
            .run(&["outbox", "retry", "--all"])
            .success()
            .contains("again: 2")
    );
    assert_eq!(
        gateway
            .run(&["outbox"])
            .success()
            .matches("waiting")
            .count(),
        2
    );
}

#[test]
fn the_console_shows_failed_mail_and_sends_it_again() {
    let url = refusing_relay(&["554 first", "554 second", "554 third"]);
    let gateway = Gateway::builder().flags(&["--relay", &url]).start();
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    gateway
        .smtp(&operator.mail([member_inquire()]))
        .assert_code(250);
    let rows = await_failures(&gateway, ["first", "second"]);
    let browser = operator.console();

    browser.page("mail").assert_shows("second");
    browser
        .submit("mail", &[("mail", &rows[1]["id"].to_string())])
        .assert_status(303);
    await_failures(&gateway, ["first", "third"]);
}
