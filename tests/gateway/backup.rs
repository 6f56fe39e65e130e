//! A backup is the whole store at one instant, and a gateway can be served from it.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::thread;

use crate::support::*;

const FUNDS: u32 = 100_000;
const MOST_DOMAINS: usize = 5000;

/// The copy must hold the registry too, and the store must be a file.
fn on_sqlite() -> Builder {
    Gateway::builder().without_shortcuts().embedded().sqlite()
}

#[test]
fn a_copy_taken_under_load_is_served_and_passes_the_audit() {
    let gateway = on_sqlite().start();
    let member = gateway.member("M-1", FUNDS);
    let owner = member.contact();
    let create = |index| {
        domain_create(&format!("kept-{index}.shop"), &owner)
            .with("transaction.id", format!("c{index}"))
    };
    let acknowledged = AtomicUsize::new(0);
    let is_copied = AtomicBool::new(false);
    let file = gateway.path("copy.db");

    let promised = thread::scope(|scope| {
        scope.spawn(|| {
            for index in (0..MOST_DOMAINS).take_while(|_| !is_copied.load(SeqCst)) {
                member.submit(create(index));
                acknowledged.fetch_add(1, SeqCst);
            }
        });
        let promised = wait_for("load", || {
            Some(acknowledged.load(SeqCst)).filter(|count| *count > 30)
        });
        gateway.run(&["backup", file.to_str().unwrap()]).success();
        is_copied.store(true, SeqCst);
        promised
    });

    assert_eq!(
        fs::metadata(&file).unwrap().permissions().mode() & 0o777,
        0o600
    );
    let restored = on_sqlite().stopped();
    fs::create_dir_all(restored.data()).unwrap();
    fs::rename(file, restored.data().join("store.db")).unwrap();
    restored.serve();
    let member = member.at(&restored);
    let has_run = |index: &usize| member.outcome(&format!("c{index}")).code() == 10000;
    let kept = (0..MOST_DOMAINS).take_while(has_run).count();
    assert!(
        kept >= promised,
        "{kept} of {promised} acknowledged commands are in the copy"
    );
    member.assert_balance(&format!("{}.00", FUNDS - 10 * kept as u32));
    member.send(create(kept)).assert_ok();
}

#[test]
fn a_backup_replaces_nothing_and_leaves_nothing_when_it_fails() {
    let gateway = on_sqlite().stopped();
    let backup = |name| gateway.run(&["backup", gateway.path(name).to_str().unwrap()]);
    backup("early.db").assert_failure("check --data");
    gateway.member("M-1", 5);
    let precious = gateway.file("precious.db", "keep me");
    gateway.file("stale.db-wal", "another's log");
    let before = files_in(&gateway.path(""));

    backup("precious.db").assert_failure("exists already");
    backup("stale.db").assert_failure("choose another name");
    backup("absent/copy.db").assert_failure("cannot write");
    assert_eq!(files_in(&gateway.path("")), before);
    assert_eq!(fs::read_to_string(precious).unwrap(), "keep me");

    let broken = gateway.path("broken");
    fs::create_dir(&broken).unwrap();
    fs::write(broken.join("store.db"), "no database ".repeat(1000)).unwrap();
    let mut command = eppgate(&["backup", "copy.db", "--data", "."]);
    run(command.current_dir(&broken), b"").assert_failure("cannot write copy.db");
    assert_eq!(files_in(&broken), [broken.join("store.db")]);
}

#[test]
fn postgresql_is_left_to_pg_dump() {
    let gateway = on_sqlite().stopped();
    let config = gateway.file(
        "shared.toml",
        "store = 'postgres://eppgate@127.0.0.1/eppgate'",
    );

    gateway
        .run(&["backup", "copy.db", "--config", &config])
        .assert_failure("pg_dump");
}
