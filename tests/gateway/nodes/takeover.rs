//! What a dead or frozen node was doing is finished by another, once.

use std::thread;
use std::time::{Duration, Instant};

use super::*;
use crate::support::scripted::{Act, Fate, Scripted};

const DOMAINS: usize = 40;
const RENEW: &str = "<domain:renew";

/// Has creates acknowledged all at once, strikes while they run, and renews each on the survivor.
fn strike_under_load(strike: impl Fn(&Gateway), afterwards: impl Fn(&Gateway)) -> [Gateway; 2] {
    let nodes = with_another(Gateway::builder().embedded().start());
    let [victim, survivor] = &nodes;
    let member = survivor.member("M-1", 20 * DOMAINS as u32 + 5);
    let owner = member.contact();
    let name = |index| format!("load-{index}.shop");
    let creates = race(DOMAINS, |index| {
        member
            .at(victim)
            .submit(domain_create(&name(index), &owner))
    });
    strike(victim);
    let renewals = race(DOMAINS, |index| member.send(domain_renew(&name(index))));
    afterwards(victim);

    for (index, (create, renewal)) in creates.iter().zip(renewals).enumerate() {
        let year = member.outcome(create).assert_ok().expiry_year();
        assert_eq!(renewal.assert_ok().expiry_year(), year + 1);
        assert_eq!(
            member.send(domain("inquire", &name(index))).expiry_year(),
            year + 1
        );
    }
    member.assert_balance("5.00");
    nodes
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_killed_nodes_commands_are_finished_by_the_other() {
    strike_under_load(Gateway::kill, |_| {});
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_node_that_was_frozen_past_its_lease_repeats_nothing_and_works_again() {
    let freeze = |victim: &Gateway| {
        victim.signal("STOP");
        thread::sleep(Duration::from_secs(11));
    };
    let [thawed, other] = strike_under_load(freeze, |victim| victim.signal("CONT"));

    other.stop();
    thawed.member("M-2", 10).domain("afterwards.shop");
    assert!(thawed.log().contains("joins anew"));
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_frame_to_a_remote_registry_gets_its_time_and_the_frozen_sender_stays_silent() {
    let registry = Scripted::before_a_real_registry("");
    let victim = registry.gateway("response_seconds = 8");
    let member = victim.member("M-1", 100);
    member.domain("slow.shop");
    registry.once(RENEW, Act::Stall(Fate::Dropped));

    let (survivor, response) = thread::scope(|scope| {
        let waiting = scope.spawn(|| member.send(domain_renew("slow.shop")));
        registry.await_frames(RENEW, 1);
        victim.signal("STOP");
        let frozen = Instant::now();
        let survivor = victim.another_node();
        registry.await_frames(RENEW, 2);
        let waited = frozen.elapsed();
        victim.signal("CONT");
        // A lease alone would have ended within 10 seconds.
        assert!(waited > Duration::from_secs(12), "{waited:?}");
        (survivor, waiting.join().unwrap())
    });

    response.assert_billed("-10.00", "80.00");
    victim.stop();
    assert_eq!(
        (registry.received(RENEW).len(), registry.commits(RENEW)),
        (2, 1)
    );
    member.at(&survivor).assert_balance("80.00");
}
