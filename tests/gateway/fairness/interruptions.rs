//! A command during which the server dies again and again is set aside.

use super::*;
use crate::support::scripted::{Act, Fate};

const MOST_INTERRUPTIONS: usize = 5;

/// Kills the server whenever such a frame arrives, as if the command had done it.
fn die_at_each(pattern: &str, registry: &Scripted, gateway: &Gateway) {
    let before = registry.received(pattern).len().saturating_sub(1);
    for count in 1..=MOST_INTERRUPTIONS {
        registry.await_frames(pattern, before + count);
        gateway.kill();
        gateway.serve();
    }
}

#[test]
fn one_that_has_changed_nothing_fails_and_the_next_runs() {
    let registry = Scripted::start();
    let gateway = registry.gateway("response_seconds = 2");
    let member = gateway.member("M-1", 0);
    registry.always("deadly.shop", Act::Stall(Fate::Dropped));
    let requests = [
        domain_check(&["deadly.shop"]),
        domain_check(&["harmless.shop"]),
    ];
    let mail = member.mail(requests.clone());
    gateway.deliver(&mail).success();

    die_at_each("deadly.shop", &registry, &gateway);

    member
        .outcome(requests[0].id())
        .assert_code(24000)
        .assert_mentions("stopped 5 times");
    member.outcome(requests[1].id()).assert_ok();
    assert_eq!(registry.received("deadly.shop").len(), MOST_INTERRUPTIONS);
    assert!(
        gateway
            .run(&["alerts"])
            .success()
            .contains(requests[0].id())
    );
}

#[test]
fn one_that_may_have_changed_something_keeps_its_funds_and_ends_later() {
    let registry = Scripted::before_a_real_registry("");
    let table = registry.table("response_seconds = 2");
    let gateway = Gateway::builder()
        .registry(&table)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 10);
    let owner = member.contact();
    registry.once("<domain:create", Act::Stall(Fate::Committed));
    let create = member.submit(domain_create("deadly.shop", &owner));
    registry.await_frames("<domain:create", 1);
    gateway.kill();
    gateway.change_store(&format!(
        "UPDATE queue SET open_attempts = {MOST_INTERRUPTIONS}"
    ));

    gateway.serve();

    wait_until("an alert", || {
        gateway.run(&["alerts"]).success().contains(&create)
    });
    member.send(status(&create)).assert_code(23105);
    member
        .send(domain_create("other.shop", &owner))
        .assert_code(21101);
    gateway.advance("61m");
    member.outcome(&create).assert_billed("-10.00", "0.00");
    assert_eq!(registry.commits("<domain:create"), 1);
}

#[test]
fn restarts_do_not_count_against_one_that_waits_for_its_registry() {
    let registry = Scripted::before_a_real_registry("");
    registry.set_down(true);
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    let create = member.submit(contact_create("patient"));

    for count in 1..=MOST_INTERRUPTIONS + 1 {
        let waits = || {
            gateway
                .log()
                .matches("a command waits for its registry")
                .count()
        };
        wait_until("the command to wait", || waits() >= count);
        gateway.kill();
        gateway.serve();
    }

    registry.set_down(false);
    member.outcome(&create).assert_ok();
}
