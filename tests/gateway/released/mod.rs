//! Stores that a release has written open whole, and their pending commands finish once.
//!
//! `tests/released/make.py` writes the stores, and what members saw when the release itself had
//! finished their commands.

mod expectation;
mod store;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, thread};

use self::expectation::Expectation;
use crate::support::*;

/// The changing commands that never store a plan, or that no release has had.
const WITHOUT_RELEASED_PLAN: &[&str] = &[
    "domain.authinfo.request",
    "domain.undelete",
    "poll.acknowledge",
    "poll.request",
    "user.create",
    "user.delete",
    "user.modify",
    "zone.create",
    "zone.delete",
    "zone.modify",
];

/// The gateway's own commands, which the catalogue does not list.
const INTERNAL: [&str; 8] = [
    "contact.follow",
    "domain.advertising.proceed",
    "domain.lapse",
    "domain.transfer.delegate",
    "domain.transfer.proceed",
    "domain.transfer.repel",
    "email.transfer.proceed",
    "email.transfer.repel",
];

#[test]
fn commands_whose_frames_were_lost_are_carried_out_once() {
    for release in releases() {
        finish_and_compare(&release, "lost");
    }
}

#[test]
fn commands_whose_frames_have_landed_are_not_carried_out_again() {
    for release in releases() {
        finish_and_compare(&release, "landed");
    }
}

#[test]
fn each_command_that_plans_has_a_frame_in_flight_in_some_store() {
    for name in ["lost", "landed"] {
        let in_flight: BTreeSet<_> = releases()
            .iter()
            .flat_map(|release| store::in_flight(release, name))
            .collect();

        let lacking: Vec<_> = eppgate_payload_spec::catalogue()
            .filter(|command| command.changes)
            .map(|command| command.name)
            .chain(INTERNAL)
            .filter(|command| !in_flight.contains(*command))
            .filter(|command| !WITHOUT_RELEASED_PLAN.contains(command))
            .collect();

        assert!(
            lacking.is_empty(),
            "no {name}.sql has {lacking:?}: give each a story in tests/released/stories, and \
             list it in WITHOUT_RELEASED_PLAN until its release is kept"
        );
    }
}

fn finish_and_compare(release: &Path, name: &str) {
    let gateway = store::open(release, name);
    gateway.serve();
    settle(&gateway);

    let file = release.join(name).with_extension("jsonl");
    let lines = fs::read_to_string(&file).unwrap();
    let differences: Vec<_> = lines
        .lines()
        .map(|line| serde_json::from_str::<Expectation>(line).unwrap())
        .flat_map(|expectation| expectation.differences(&gateway))
        .collect();
    assert!(
        differences.is_empty(),
        "unlike {}:\n{}",
        file.display(),
        differences.join("\n")
    );
}

/// Waits for the pending commands, and for the messages, mail and commands that they cause.
fn settle(gateway: &Gateway) {
    let mut pending = store::rows(gateway, "queue");
    while pending > 0 {
        pending = wait_for("a pending command to end", || {
            // On PostgreSQL, each look starts a process.
            thread::sleep(Duration::from_millis(200));
            Some(store::rows(gateway, "queue")).filter(|now| *now < pending)
        });
        if pending == 0 {
            gateway.advance("0s");
            pending = store::rows(gateway, "queue");
        }
    }
}

fn releases() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released");
    let dumps = files_of_type(&folder, "sql");
    let releases: BTreeSet<_> = dumps
        .iter()
        .map(|dump| dump.parent().unwrap().into())
        .collect();
    assert!(!releases.is_empty(), "{} has no stores", folder.display());
    releases.into_iter().collect()
}
