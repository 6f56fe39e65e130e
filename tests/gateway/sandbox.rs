//! Only a sandbox's clock moves, and nothing outside the gateway can hold it up.

use std::net::TcpListener;

use crate::support::*;

const LISTENERS_OFF: [&str; 6] = ["--tcp", "off", "--smtp", "off", "--http", "127.0.0.1:0"];

#[test]
fn a_store_that_was_served_as_no_sandbox_never_becomes_one() {
    let gateway = Gateway::start();
    let advance = || gateway.run(&["clock", "advance", "1d"]);
    advance().assert_failure("not a sandbox");
    gateway.stop();
    let serve = [&["serve", "--sandbox"], &LISTENERS_OFF[..]].concat();
    gateway
        .run(&serve)
        .assert_failure("has been served without --sandbox");
    advance().assert_failure("not a sandbox");
}

#[test]
fn a_store_that_the_operator_has_prepared_becomes_a_sandbox_for_good() {
    // A second server would not be told that it is to be a sandbox.
    let gateway = Gateway::builder().embedded().stopped();
    gateway.member("M-1", 100);
    gateway
        .run(&["clock", "advance", "1d"])
        .assert_failure("serve --sandbox");
    let mut serve = eppgate(&[
        "serve",
        "--sandbox",
        "--data",
        gateway.data().to_str().unwrap(),
    ]);
    let first = Process::spawn(serve.args(LISTENERS_OFF));
    first.lines_until(|line| line == "ready");
    drop(first);

    gateway.serve();
    let start = gateway.advance("0s");
    assert_eq!(gateway.advance("2d3h").duration_since(start).as_hours(), 51);
}

#[test]
fn a_wrong_duration_says_what_is_right_and_moves_nothing() {
    let gateway = Gateway::sandbox();
    let start = gateway.advance("0s");
    for (duration, advice) in [
        ("31", "31d"),
        ("-1d", "forward"),
        ("9000y", "advance it by less"),
    ] {
        gateway
            .run(&["clock", "advance", duration])
            .assert_failure(advice);
    }
    assert_eq!(gateway.advance("0s").duration_since(start).as_hours(), 0);
}

#[test]
fn advances_at_the_same_time_add_up() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    member.domain("hurry.shop");
    race(3, |_| gateway.advance("370d"));
    member.assert_balance("60.00");
}

#[test]
fn an_advance_runs_queued_commands_when_no_server_does() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    let create = domain_create("patient.shop", &member.contact());
    gateway.stop();
    gateway.deliver(&member.mail([create])).success();
    gateway.advance("1y1h");
    member.assert_balance("80.00");
    gateway.serve();
}

#[test]
fn a_silent_mail_relay_and_a_silent_registry_do_not_stop_the_clock() {
    // It takes connections into its backlog, and never speaks.
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = silent.local_addr().unwrap();
    let tables = format!(
        "[mail]\nrelay = 'smtp://{address}'\n\
         [[registry]]\nid = 'dotMute'\ntlds = ['mute']\n\
         remote = {{ address = '{address}', client_id = 'nobody', password = 'example-secret' }}"
    );
    let gateway = Gateway::builder()
        .flags(&["--sandbox"])
        .configuration(&tables)
        .start();
    let member = gateway.member("M-1", 100);
    member.set(&["--queue-mail", "true"]);
    member.domain("steady.shop");
    gateway.kill();
    gateway.advance("2y1h");
    member.assert_balance("70.00");
}
