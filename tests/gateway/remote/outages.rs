//! While a registry is down its changes wait, its reads fail, and all else goes on.

use std::thread::sleep;
use std::time::Duration;

use super::*;
use crate::support::scripted::{Act, Fate, Scripted};

const CREATE: &str = "<domain:create";

#[test]
fn changes_wait_for_a_dead_registry_and_nothing_else_does() {
    let registry = Scripted::before_a_real_registry("");
    let embedded = "[[registry]]\nid = 'dotHome'\ntlds = ['home']";
    let gateway = Gateway::builder()
        .registry(&registry.table(""))
        .configuration(embedded)
        .start();
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    registry.set_down(true);
    gateway.restart();

    let create = member.submit(domain_create("patient.shop", &owner));
    let renew = member.submit(domain_renew("patient.shop"));

    check(&member).assert_code(24100);
    member
        .send(domain("inquire", "patient.shop"))
        .assert_code(24100);
    member
        .send(contact_create("at-home").with("registry.id", "dotHome"))
        .assert_ok();
    member
        .send(domain_create("quick.home", "at-home"))
        .assert_billed("-10.00", "90.00");
    member.send(status(&create)).assert_code(23105);
    let mut waiting = [create.as_str(), renew.as_str()];
    waiting.sort_unstable();
    assert_eq!(
        member
            .send(query("pending"))
            .list("command.N.transaction.id"),
        waiting
    );

    registry.set_down(false);
    member.outcome(&create).assert_billed("-10.00", "80.00");
    member.outcome(&renew).assert_billed("-10.00", "70.00");
    assert_eq!(registry.received(CREATE).len(), 1);
}

#[test]
fn the_link_comes_back_without_being_asked() {
    let registry = Scripted::start();
    registry.set_down(true);
    let gateway = registry.gateway("poll_seconds = 600");
    let member = gateway.member("M-1", 0);
    check(&member).assert_code(24100);

    registry.set_down(false);

    await_log(&gateway, "the registry is reachable again");
    assert_served(&member);
}

#[test]
fn a_change_that_never_left_fails_at_the_deadline_and_frees_its_funds() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("deadline_seconds = 1");
    let member = gateway.member("M-1", 10);
    let owner = member.contact();
    registry.set_down(true);
    check(&member).assert_code(24100);

    member
        .send(domain_create("late.shop", &owner))
        .assert_code(24100)
        .assert_free();
    member.send(contact_create("late-1")).assert_code(24100);

    registry.set_down(false);
    wait_until("the link", || check(&member).code() == 10000);
    member
        .send(domain_create("other.shop", &owner))
        .assert_billed("-10.00", "0.00");
    assert!(registry.received("late").is_empty());
}

#[test]
fn a_change_that_has_left_outlasts_the_deadline_with_its_funds_held() {
    for fate in [Fate::Committed, Fate::Dropped] {
        let registry = Scripted::before_a_real_registry("");
        let embedded = "[[registry]]\nid = 'dotHome'\ntlds = ['home']";
        let table = registry.table("deadline_seconds = 1");
        let gateway = Gateway::builder()
            .registry(&table)
            .configuration(embedded)
            .start();
        let member = gateway.member("M-1", 10);
        member
            .send(contact_create("at-home").with("registry.id", "dotHome"))
            .assert_ok();
        registry.once(CREATE, Act::Stall(fate));

        let create = member.submit(domain_create("unsure.shop", &member.contact()));
        registry.await_frames(CREATE, 1);
        registry.set_down(true);
        sleep(Duration::from_millis(2500));

        member.send(status(&create)).assert_code(23105);
        member
            .send(domain_create("costly.home", "at-home"))
            .assert_code(21101);
        registry.set_down(false);
        member.outcome(&create).assert_billed("-10.00", "0.00");
        assert_eq!(registry.commits(CREATE), 1);
    }
}
