//! Getting into the database, and being refused.

use crate::support::*;

#[test]
#[ignore = "needs PostgreSQL"]
fn nodes_share_one_store_and_keep_none_in_their_folders() {
    let gateway = Gateway::start();
    let node = gateway.another_node();
    let member = gateway.member("M-1", 100);
    member.domain("shared.shop");

    node.post(member.sign(domain_renew("shared.shop")))
        .response()
        .assert_billed("-10.00", "80.00");

    assert!(
        [&gateway, &node]
            .iter()
            .all(|node| files_of_type(&node.data(), "db").is_empty())
    );
}

#[test]
#[ignore = "needs PostgreSQL with TLS and a password"]
fn a_refused_connection_names_the_cause_and_not_the_password() {
    let gateway = Gateway::builder().stopped();
    let url = &gateway.database().unwrap().url;
    let password = url.split([':', '@']).nth(2).unwrap();
    let authority = url
        .split(['?', '&'])
        .find(|parameter| parameter.starts_with("sslrootcert="))
        .unwrap();
    for (faulty, cause) in [
        (
            url.replace(password, &format!("{password}x")),
            "password authentication failed",
        ),
        (url.replace(authority, ""), "add sslrootcert=FILE"),
        (
            url.replace(authority, "sslrootcert=absent.pem"),
            "/absent.pem",
        ),
        (format!("{url}&sslmode=disable"), "no encryption"),
        (
            format!("{url}&sslmode=prefer"),
            "line 1: the store's sslmode must be",
        ),
        (url.replace(password, &format!("a@{password}")), "as %40"),
    ] {
        let config = gateway.file("faulty.toml", format!("store = {faulty:?}"));
        let refusal = gateway.run(&["balance", "--config", &config]);
        refusal.assert_failure(cause).assert_hides(password);
    }
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_newer_store_is_refused_untouched() {
    let gateway = Gateway::builder().stopped();
    gateway.member("M-1", 100);
    let database = gateway.database().unwrap();
    database.sql("INSERT INTO migrations VALUES (9999)");
    let contents = || database.sql("TABLE migrations; TABLE members; TABLE commit_receipts");
    let before = contents();

    gateway
        .run(&["member", "credit", "M-1", "5"])
        .assert_failure("run a newer eppgate");

    assert_eq!(contents(), before);
    database.sql("DELETE FROM migrations WHERE version = 9999");
}
