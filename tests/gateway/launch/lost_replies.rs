//! A frame whose answer is lost makes one application, one charge and one refund.

use super::*;
use crate::support::scripted::{Act, Fate, Scripted, xml as scripted};

#[test]
fn each_frame_has_one_effect() {
    let registry = Scripted::before_a_real_registry(LANDRUSH);
    let settings = format!("{LANDRUSH}\n{}", registry.table("poll_seconds = 1"));
    let gateway = Gateway::builder().registry(&settings).start();
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    let name = "kettle.shop";
    let pending = || {
        registry
            .real()
            .run(&["registry", "applications"])
            .success()
            .matches(name)
            .count()
    };
    for fate in [Fate::Committed, Fate::Dropped, Fate::LandsLate] {
        let run = |pattern: &str, request: Request| {
            let before = registry.received(pattern).len();
            registry.once(pattern, Act::HangUp(fate));
            let response = member.outcome(&member.submit(request)).assert_ok().clone();
            assert!(
                registry.received(pattern).len() > before,
                "no {pattern} when {fate:?}"
            );
            response
        };
        let applied = run("<launch:create", application(name, &owner));
        let id = applied
            .assert_billed("-10.00", "90.00")
            .get("application.id");
        assert_eq!(pending(), 1, "{fate:?}");
        run(
            "<launch:update",
            about("status.modify", id).with("application.status.add", "hold"),
        );
        run("<launch:delete", about("delete", id)).assert_billed("10.00", "100.00");
        assert_eq!(pending(), 0, "{fate:?}");
    }
}

#[test]
fn without_references_an_application_is_never_sent_twice() {
    const STANDARD: [&str; 3] = [scripted::DOMAIN, scripted::HOST, scripted::CONTACT];
    let registry = Scripted::before_a_real_registry(LANDRUSH);
    registry.greet_with(scripted::greeting(&STANDARD, &[]));
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    let order = || application("kettle.shop", &owner).with("launch.phase", "landrush");
    member.send(order()).assert_refused(21003, "registry.id");

    registry.greet_with(scripted::greeting(&STANDARD, &[registrars::LAUNCH]));
    gateway.restart();
    member.send(order()).assert_billed("-10.00", "90.00");
    registry.once("<launch:create", Act::HangUp(Fate::Committed));
    let id = member.submit(order());
    wait_until("the second attempt", || {
        gateway.log().contains("cannot be asked")
    });
    member.send(status(&id)).assert_code(23105);
    assert_eq!(registry.received("<launch:create").len(), 2);
}

#[test]
fn a_settled_change_to_an_application_leaves_what_an_answered_one_does() {
    let registry = Scripted::before_a_real_registry(LANDRUSH);
    let gateway = Gateway::builder()
        .registry(LANDRUSH)
        .registry(&registry.table(""))
        .start();
    let member = gateway.member("M-1", 10);
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let applied = member.send(application("kettle.shop", &member.contact()));
    let id = applied.get("application.id");

    let hold = about("status.modify", id).with("application.status.add", "hold");
    registry
        .settled(&operator, &member, "<launch:update", hold)
        .assert_mentions("member-hold");
    let deleted = registry.settled(&operator, &member, "<launch:delete", about("delete", id));

    deleted.assert_billed("10.00", "10.00");
    member.send(about("inquire", id)).assert_code(23003);
}
