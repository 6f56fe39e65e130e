//! Certificates, passwords and routing, as the configuration gives them.

use std::fs;

use super::*;
use crate::support::scripted::{PASSWORD, Scripted};

fn start_with(table: &str) -> Gateway {
    Gateway::builder().registry(table).start()
}

#[test]
fn a_server_that_cannot_prove_its_name_never_sees_the_password() {
    let registry = Scripted::start();
    let other = Scripted::start();
    let table = registry.table("");
    let authority = registry.certificates.path("ca.pem");

    for table in [
        table.replace(&authority, &other.certificates.path("ca.pem")),
        table.replace(&format!("ca_file = '{authority}'"), ""),
        table.replace("'localhost'", "'epp.registry.example'"),
    ] {
        let gateway = start_with(&table);
        check(&gateway.member("M-1", 0)).assert_code(24100);
        await_log(&gateway, "check the CA file and the server name");
    }
    assert!(registry.received("").is_empty());
}

#[test]
fn a_client_certificate_is_shown_where_one_is_configured() {
    let registry = Scripted::demanding_a_client_certificate();
    let other = Scripted::start();
    let identity = |issuer: &Scripted| {
        let [certificate, key] =
            ["client.pem", "client.key"].map(|name| issuer.certificates.path(name));
        format!("cert_file = '{certificate}'\nkey_file = '{key}'")
    };

    for settings in [String::new(), identity(&other)] {
        let gateway = registry.gateway(&settings);
        check(&gateway.member("M-1", 0)).assert_code(24100);
        await_log(&gateway, "has this client certificate on file");
    }
    assert_served(&registry.gateway(&identity(&registry)).member("M-1", 0));
}

#[test]
fn files_are_found_beside_the_configuration() {
    let registry = Scripted::start();
    let authority = registry.certificates.path("ca.pem");
    let table = (registry.table("").replace(&authority, "ca.pem")).replace(
        &format!("password = '{PASSWORD}'"),
        "password_file = 'password.txt'",
    );
    let gateway = Gateway::builder().registry(&table).stopped();
    fs::copy(authority, gateway.data().join("ca.pem")).unwrap();
    fs::write(
        gateway.data().join("password.txt"),
        format!("{PASSWORD}\r\n"),
    )
    .unwrap();
    gateway.serve();

    assert_served(&gateway.member("M-1", 0));

    assert!(registry.received(LOGIN)[0].contains(&format!("<pw>{PASSWORD}</pw>")));
}

#[test]
fn the_password_may_come_from_the_environment() {
    let registry = Scripted::start();
    // Cargo sets this variable for the tests, and the server inherits it.
    let source = "password_env = 'CARGO_PKG_NAME'";
    let gateway = start_with(
        &registry
            .table("")
            .replace(&format!("password = '{PASSWORD}'"), source),
    );

    assert_served(&gateway.member("M-1", 0));

    assert!(registry.received(LOGIN)[0].contains("<pw>eppgate</pw>"));
}

#[test]
fn a_faulty_table_stops_the_server_and_no_other_subcommand() {
    let registry = Scripted::start();
    let table = registry.table("");
    let password = format!("password = '{PASSWORD}'");
    let file = |name| registry.certificates.path(name);
    let mismatch = format!(
        "cert_file = '{}'\nkey_file = '{}'",
        file("client.pem"),
        file("server.key")
    );

    for (table, cause) in [
        (table.replace(&password, ""), "exactly one of `password`"),
        (
            registry.table("password_env = 'HOME'"),
            "exactly one of `password`",
        ),
        (
            table.replace(&password, "password_env = 'EPPGATE_UNSET'"),
            "variable EPPGATE_UNSET",
        ),
        (table.replace("127.0.0.1:", "127.0.0.1/"), "HOST:PORT"),
        (
            table.replace("ca.pem", "absent.pem"),
            "`ca_file`: cannot read",
        ),
        (
            table.replace("ca.pem", "server.key"),
            "no usable certificate",
        ),
        (
            registry.table(&format!("cert_file = '{}'", file("client.pem"))),
            "both `cert_file`",
        ),
        (registry.table(&mismatch), "cannot be used together"),
        (
            registry.table("certificate_sha256 = 'AB:CD'"),
            "`certificate_sha256`: expected 64 hex",
        ),
        (
            registry.table("sessions = 0"),
            "`sessions` must be at least 1",
        ),
    ] {
        let gateway = Gateway::builder().registry(&table).stopped();
        let serve = [
            "serve",
            "--http",
            "127.0.0.1:0",
            "--tcp",
            "off",
            "--smtp",
            "off",
        ];
        gateway
            .run(&serve)
            .assert_failure("registry dotShop")
            .assert_failure(cause);
    }
    assert_eq!(registry.connection_count(), 0);
}

#[test]
fn each_name_goes_to_the_registry_of_its_tld() {
    let first = Scripted::start();
    let second = Scripted::start();
    let gateway = Gateway::builder()
        .configuration(&format!(
            "[[registry]]\nid = 'dotOne'\ntlds = ['one']\n{}",
            first.table("")
        ))
        .configuration("[[registry]]\nid = 'dotTwo'\ntlds = ['two', 'co.one']")
        .configuration(&second.table("check_names = 1"))
        .start();
    let member = gateway.member("M-1", 10);
    member.domain("a.shop");

    let answer = member.send(domain_check(&["a.shop", "b.one", "c.two", "d.co.one"]));

    answer
        .assert_ok()
        .assert_field("domain.1.available", "false");
    assert_eq!(
        answer.list("domain.N.available"),
        ["false", "true", "true", "true"]
    );
    let asked = |registry: &Scripted| -> Vec<_> {
        registry
            .received(CHECK)
            .iter()
            .map(|frame| scripted::xml::texts(frame, "name"))
            .collect()
    };
    assert_eq!(asked(&first), [["b.one"]]);
    assert_eq!(asked(&second), [["c.two"], ["d.co.one"]]);
    member
        .send(host_create("ns.example.net").with("registry.id", ".two"))
        .assert_ok();
    assert_eq!(
        (
            first.received("<create>").len(),
            second.received("<create>").len()
        ),
        (0, 1)
    );
    member.send(domain("inquire", "e.three")).assert_code(21100);
    member
        .send(host_create("ns.example.net").with("registry.id", "dotThree"))
        .assert_code(21100);
}
