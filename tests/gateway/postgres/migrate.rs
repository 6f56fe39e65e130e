//! `eppgate migrate`. Its source is SQLite in every test run.

use std::fs;

use crate::support::*;

#[test]
#[ignore = "needs PostgreSQL"]
fn a_gateway_goes_on_in_postgresql_where_it_stopped_in_sqlite() {
    let database = Database::required();
    let gateway = Gateway::builder().sqlite().embedded().start();
    let member = gateway.member("M-1", 100);
    // Two whole batches and a part of one.
    let [spent, .., unused] = member.otps::<120>();
    let with_otp = |otp: &str| member.send(member_inquire().with("transaction.otp", otp));
    with_otp(&spent).assert_ok();
    member.domain("moved.shop");
    let unique = domain_renew("moved.shop").with("transaction.unique", "true");
    let year = member.send(unique.clone()).assert_ok().expiry_year();
    gateway.stop();
    let queued = domain_renew("moved.shop");
    gateway.deliver(&member.mail([queued.clone()])).success();
    let statement = || {
        gateway
            .run(&["statement", "M-1", "--format", "csv"])
            .success()
    };
    let ledger = statement();

    let report = gateway.run(&["migrate", "--to", &database.url]).success();

    assert!(
        report.contains(" 120 one_time_passwords\n") && report.contains(" 1 queue\n"),
        "{report}"
    );
    let versions = || {
        database
            .sql("SELECT COUNT(*) FROM object_history")
            .parse::<u32>()
            .unwrap()
    };
    let copied_versions = versions();
    assert!(copied_versions > 0);
    fs::write(
        gateway.data().join("eppgate.toml"),
        format!("store = {:?}", database.url),
    )
    .unwrap();
    fs::remove_file(gateway.data().join("store.db")).unwrap();
    assert_eq!(statement(), ledger);
    gateway.serve();
    assert_eq!(
        member.outcome(queued.id()).assert_ok().expiry_year(),
        year + 1
    );
    assert_eq!(member.send(unique).assert_ok().expiry_year(), year);
    member.assert_balance("70.00");
    assert!(versions() > copied_versions);
    with_otp(&spent).assert_code(22000);
    with_otp(&unused).assert_ok();
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_missing_store_a_running_server_and_a_database_in_use_are_refused() {
    let database = Database::required();
    let gateway = Gateway::builder().sqlite().stopped();
    let migrate = || gateway.run(&["migrate", "--to", &database.url]);
    migrate().assert_failure("there is no store");
    gateway.serve();
    migrate().assert_failure("already serving");
    gateway.stop();
    migrate().success();
    gateway.member("M-1", 0);

    migrate().assert_failure("already has tables");

    assert_eq!(database.sql("SELECT COUNT(*) FROM members"), "0");
}
