//! A store knows its currency and its registries, and a check of a store makes none.

use std::fs;

use crate::support::*;

const EUR: &str = "currency = 'EUR'\n";
const SHOP: &str = "[[registry]]\nid = 'dotShop'\ntlds = ['shop']\n";
const TEST: &str = "[[registry]]\nid = 'dotTest'\ntlds = ['test', 'spare']\n";
/// Its relay is no URL, so it ends even if it takes the store.
const SERVE: &[&str] = &[
    "serve", "--relay", "none", "--http", "off", "--tcp", "off", "--smtp", "off",
];

/// Makes the registry before it remote. Nothing here connects to it.
fn remote(port: u16) -> String {
    format!(
        "[registry.remote]\naddress = '127.0.0.1:{port}'\nclient_id = 'us'\npassword = 'secret'\n"
    )
}

/// These tests write the registries' tables themselves.
fn unconfigured() -> Builder {
    Gateway::builder().embedded()
}

fn configure(gateway: &Gateway, parts: &[&str]) {
    let store = gateway
        .database()
        .map(|database| format!("store = {:?}\n", database.url));
    fs::create_dir_all(gateway.data()).unwrap();
    let text = store.unwrap_or_default() + &parts.concat();
    fs::write(gateway.data().join("eppgate.toml"), text).unwrap();
}

fn balance_with(gateway: &Gateway, parts: &[&str]) -> Finished {
    configure(gateway, parts);
    gateway.run(&["balance"])
}

/// Makes the store one that only a program without that record has opened.
fn forget_identity(gateway: &Gateway) {
    let sql = "DELETE FROM store_identity";
    match gateway.database() {
        Some(database) => drop(database.sql(sql)),
        None => {
            let store = rusqlite::Connection::open(gateway.data().join("store.db")).unwrap();
            store.execute(sql, []).unwrap();
        }
    }
}

#[test]
fn the_currency_is_free_until_money_moves_or_a_server_runs() {
    let gateway = unconfigured().stopped();
    let member = gateway.member("M-1", 0);
    configure(&gateway, &["currency = 'CHF'"]);
    gateway.serve();
    // A node that has run a command has its lease.
    member.contact();
    configure(&gateway, &[EUR]);
    for subcommand in ["balance", "accept-configuration"] {
        gateway
            .run(&[subcommand])
            .assert_failure("running on this store with the currency CHF");
    }
    gateway.stop();
    member.credit("100");

    configure(&gateway, &[]);
    for arguments in [
        SERVE,
        &["balance"],
        &["audit"],
        &["member", "credit", "M-1", "5"],
    ] {
        gateway
            .run(arguments)
            .assert_failure("its money is in EUR, but the configured currency is USD")
            .assert_failure("accept-configuration");
    }
    assert_eq!(
        gateway.deliver(&member.mail([member_inquire()])).code,
        Some(75)
    );
    assert!(balance_with(&gateway, &[EUR]).success().contains("EUR"));

    configure(&gateway, &[]);
    assert!(
        gateway
            .run(&["accept-configuration"])
            .success()
            .contains("its money is in EUR")
    );
    member.assert_balance("100.00");
    balance_with(&gateway, &[EUR]).assert_failure("its money is in USD");
    configure(&gateway, &[]);
}

#[test]
fn a_registry_that_is_in_use_stays_as_it_is() {
    let gateway = unconfigured().stopped();
    let member = gateway.member("M-1", 10);
    configure(&gateway, &[TEST, SHOP]);
    gateway.serve();
    member.send(poll("request")).assert_code(13000);
    // The server could still use a registry that another process has dropped.
    balance_with(&gateway, &[SHOP]).success();
    member.domain("kept.test");
    gateway.stop();

    let without_tld = TEST.replace("'test', ", "");
    let respelled = TEST.replace("dotTest", "dottest");
    for is_recorded in [true, false] {
        if !is_recorded {
            forget_identity(&gateway);
        }
        for (parts, cause) in [
            (
                &[SHOP][..],
                "objects at the embedded registry dotTest, which is not configured",
            ),
            (&[&respelled], "registry dotTest, which is not configured"),
            (
                &[TEST, &remote(1)],
                "embedded registry dotTest, which is configured as remote",
            ),
            (&[&without_tld], "domains under .test"),
        ] {
            balance_with(&gateway, parts).assert_failure(cause);
        }
        balance_with(&gateway, &[&TEST.replace(", 'spare'", "")]).success();
    }

    balance_with(&gateway, &[TEST, SHOP]).success();
    configure(&gateway, &[TEST, SHOP, &remote(1)]);
    gateway
        .deliver(&member.mail([domain_renew("queued.shop")]))
        .success();
    balance_with(&gateway, &[TEST])
        .assert_failure("pending commands at the remote registry dotShop");
    balance_with(&gateway, &[TEST, SHOP]).assert_failure("which is configured as embedded");
    balance_with(&gateway, &[TEST, SHOP, &remote(2)]).success();

    configure(&gateway, &[SHOP, &remote(2)]);
    gateway.run(&["accept-configuration"]).success();
    // What was given up is not held against the next change.
    balance_with(
        &gateway,
        &[&SHOP.replace("'shop'", "'shop', 'store'"), &remote(2)],
    )
    .success();
}

#[test]
fn a_copy_that_is_restored_without_its_configuration_is_refused() {
    // Only a store in a file can be found without a configuration.
    let on_sqlite = || unconfigured().sqlite().stopped();
    let gateway = on_sqlite();
    let restored = on_sqlite();
    let settings = [EUR, "public_url = 'https://gateway.example'"];
    configure(&gateway, &settings);
    gateway.serve();
    let member = gateway.member("M-1", 100);
    member.send(domain_create("a.shop", &member.contact()).with("transaction.dryrun", true));
    gateway.stop();
    fs::create_dir(restored.data()).unwrap();

    gateway
        .run(&["backup", restored.data().join("store.db").to_str().unwrap()])
        .success();

    restored
        .run(SERVE)
        .assert_failure("money is in EUR")
        .assert_failure("eppgate.toml, so the defaults");
    forget_identity(&restored);
    restored
        .run(SERVE)
        .assert_failure("money is in EUR")
        .assert_failure("that set public_url");
    balance_with(&restored, &settings).success();
    balance_with(&restored, &["currency = 'CHF'"]).assert_failure("money is in EUR");
    configure(&restored, &settings);
}

#[test]
fn a_check_or_a_copy_of_a_store_makes_none() {
    let gateway = unconfigured().stopped();
    let before = files_in(&gateway.path(""));

    for arguments in [
        &["audit"][..],
        &["reconcile"],
        &["export", "zone"],
        &["accept-configuration"],
    ] {
        gateway
            .run(arguments)
            .assert_failure("there is no store at");
    }

    assert_eq!(files_in(&gateway.path("")), before);
    if let Some(database) = gateway.database() {
        assert_eq!(
            database.sql("SELECT 1 FROM pg_tables WHERE schemaname = current_schema()"),
            ""
        );
        return;
    }
    assert!(!gateway.data().exists());
    fs::create_dir(gateway.data()).unwrap();
    let empty = gateway.file("data/store.db", "");
    let copy = gateway.path("copy.db");
    for arguments in [&["audit"][..], &["backup", copy.to_str().unwrap()]] {
        gateway.run(arguments).assert_failure("only an empty file");
    }
    assert_eq!(fs::read(empty).unwrap(), b"");
}

#[test]
#[ignore = "needs PostgreSQL"]
fn the_identity_moves_to_postgresql_and_binds_every_node() {
    let database = Database::required();
    let gateway = unconfigured().sqlite().stopped();
    configure(&gateway, &[EUR]);
    gateway.member("M-1", 100);
    gateway.run(&["migrate", "--to", &database.url]).success();
    let store = format!("store = {:?}\n", database.url);
    configure(&gateway, &[&store, EUR]);
    gateway.serve();

    let node = gateway.path("node");
    let config = gateway.file("node.toml", &store);
    let mut serve = eppgate(SERVE);
    run(serve.args(["--config", &config, "--data"]).arg(node), b"")
        .assert_failure("money is in EUR");
}
