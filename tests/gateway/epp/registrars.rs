//! The operator adds and funds registrars, and each pays from a ledger of its own.

use serde_json::Value;

use super::*;

pub fn column(gateway: &Gateway, arguments: &[&str], name: &str) -> Vec<Value> {
    let json = gateway
        .run(&[&["registrar"], arguments, &["--format", "json"]].concat())
        .success();
    serde_json::from_str::<Vec<Value>>(&json)
        .unwrap()
        .iter()
        .map(|row| row[name].clone())
        .collect()
}

#[test]
fn a_registrar_with_credit_spends_no_more_and_one_without_is_not_limited() {
    let gateway = registry().without_shortcuts().start();
    gateway.add_registrar("alpha", &["--credit", "15"]);
    let mut alpha = gateway.epp().logged_in("alpha");
    register(&mut gateway.registrar("beta"), "unlimited.shop");
    register(&mut alpha, "first.shop");

    alpha
        .send(xml::domain_create("second.shop", "first"))
        .assert_code(2104);
    gateway
        .run(&["registrar", "credit", "ALPHA", "5"])
        .success();
    alpha
        .send(xml::domain_create("second.shop", "first"))
        .assert_code(1000);
    alpha
        .send(xml::domain("delete", "first.shop", ""))
        .assert_code(1000);

    let changes = column(&gateway, &["statement", "alpha"], "change");
    assert_eq!(changes, ["15.00", "-10.00", "5.00", "-10.00", "10.00"]);
    assert_eq!(column(&gateway, &["list"], "balance"), ["10.00", "-10.00"]);
}

#[test]
fn an_operators_mistake_is_named_and_adds_nobody() {
    let gateway = registry().without_shortcuts().stopped();
    gateway.add_registrar("alpha", &[]);
    let text = gateway.file("text.pem", "no certificate");

    for (arguments, password, cause) in [
        (&["Gateway"][..], EPP_PASSWORD, "own id"),
        (&["ALPHA"], EPP_PASSWORD, "exists already"),
        (&["b"], EPP_PASSWORD, "3 to 16"),
        (&["beta"], "longer-than-a-login-allows", "6 to 16"),
        (&["beta", "--credit=-1"], EPP_PASSWORD, "negative"),
        (&["beta", "--certificate", &text], EPP_PASSWORD, "text.pem"),
    ] {
        let add = [&["registrar", "add", "--password-stdin"], arguments].concat();
        gateway.run_with_input(&add, password).assert_failure(cause);
    }
    gateway
        .run(&["registrar", "credit", "gateway", "5"])
        .assert_failure("no registrar");
    assert_eq!(column(&gateway, &["list"], "registrar"), ["alpha"]);
}

#[test]
fn the_operator_replaces_a_lost_password() {
    let gateway = registry().without_shortcuts().start();
    gateway.registrar("alpha");

    let set = ["registrar", "set", "alpha", "--password-stdin"];
    gateway.run_with_input(&set, "new-password\r\n").success();

    let mut client = gateway.epp();
    client.log_in("alpha", EPP_PASSWORD).assert_code(2200);
    client.log_in("alpha", "new-password").assert_code(1000);
}
