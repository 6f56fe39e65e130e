//! An external host keeps its name while another member's domain uses it.

use std::sync::{Mutex, mpsc};

use super::{assert_delegated, rename};
use crate::support::scripted::{Scripted, xml};
use crate::support::*;

const SHARED: &str = "ns.hoster.example";
const ELSEWHERE: &str = "ns.elsewhere.example";

fn convenient<'a>(gateway: &'a Gateway, id: &str) -> Member<'a> {
    let member = gateway.member(id, 2000);
    member.set(&["--convenience", "true"]);
    member
}

fn delegated(member: &Member<'_>, name: &str, server: &str) -> Request {
    domain_create(name, &member.contact()).with_name_servers(&[server])
}

/// M-2's domain follows a host of M-1's that was glue, and is now `SHARED`.
fn follow_a_rename(owner: &Member<'_>, user: &Member<'_>) {
    owner.domain("parent.shop");
    owner
        .send(host_create("ns.parent.shop").with("host.addr.1.value", "192.0.2.1"))
        .assert_ok();
    user.send(delegated(user, "user.shop", "ns.parent.shop"))
        .assert_ok();
    owner.send(rename("ns.parent.shop", SHARED)).assert_ok();
}

#[test]
fn a_host_is_protected_though_its_user_was_recorded_first() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("sessions = 3");
    let maker = convenient(&gateway, "M-1");
    let user = convenient(&gateway, "M-2");
    let (release, released) = mpsc::channel::<()>();
    let released = Mutex::new(released);
    registry.habit(move |frame, ask| {
        if frame.contains("<domain:create") && frame.contains("slow.shop") {
            released.lock().unwrap().recv().ok();
        }
        ask(frame)
    });

    let slow = maker.submit(delegated(&maker, "slow.shop", SHARED));
    registry.await_frames("<domain:create", 1);
    user.send(delegated(&user, "quick.shop", SHARED))
        .assert_ok();
    drop(release);
    maker.outcome(&slow).assert_ok();

    maker.send(rename(SHARED, ELSEWHERE)).assert_code(23005);
    assert_delegated(&user, "quick.shop", &[SHARED]);
    user.send(domain_modify("quick.shop", "nameservers"))
        .assert_ok();
    maker.send(rename(SHARED, ELSEWHERE)).assert_ok();

    // The registry has yet to decide on this use.
    maker
        .send(domain_modify("slow.shop", "nameservers").with_name_servers(&[SHARED]))
        .assert_ok();
    registry.once("<domain:update", xml::say(1001));
    user.send(domain_modify("quick.shop", "nameservers").with_name_servers(&[SHARED]))
        .assert_code(10100);
    maker
        .send(rename(SHARED, "ns.third.example"))
        .assert_code(23005);
}

#[test]
fn commands_that_share_new_name_servers_all_succeed() {
    let gateway = Gateway::start();
    let members = [convenient(&gateway, "M-1"), convenient(&gateway, "M-2")];
    let contacts = members.each_ref().map(Member::contact);
    let share = |round: usize, hoster: &str, request: &(dyn Fn(&str, &str) -> Request + Sync)| {
        let servers = [1, 2].map(|number| format!("ns{number}.{hoster}{round}.example"));
        let servers = servers.each_ref().map(String::as_str);
        race(8, |index| {
            let member = &members[index % 2];
            let name = format!("d{round}-{index}.shop");
            let request = request(&name, &contacts[index % 2]).with_name_servers(&servers);
            member.send(request).assert_ok();
            assert_delegated(member, &name, &servers);
        });
        let mut codes = members
            .each_ref()
            .map(|member| member.send(rename(servers[0], ELSEWHERE)).code());
        codes.sort_unstable();
        assert_eq!(
            codes,
            [22001, 23005],
            "one member owns the host, and neither can rename it"
        );
    };

    for round in 0..20 {
        share(round, "first", &domain_create);
    }
    for round in 0..3 {
        share(round, "second", &|name, _| {
            domain_modify(name, "nameservers")
        });
    }

    for member in &members {
        member.assert_balance("1200.00");
    }
}

#[test]
fn a_link_outlasts_a_rename_and_a_cancelled_transfer() {
    let policy = "policy = { transfer_lock_days = 0, losing_form = false }";
    let gateway = Gateway::builder().registry(policy).start();
    let owner = gateway.member("M-1", 100);
    let user = gateway.member("M-2", 100);
    follow_a_rename(&owner, &user);
    owner
        .send(domain_modify("parent.shop", "nameservers").with_name_servers(&[SHARED]))
        .assert_ok();

    owner.send(domain("transfer.request", "user.shop").with("domain.authinfo", AUTHINFO));
    user.send(domain("inquire", "user.shop"))
        .assert_mentions("pendingTransfer");
    owner
        .send(domain("transfer.cancel", "user.shop"))
        .assert_ok();

    owner.send(rename(SHARED, ELSEWHERE)).assert_code(23005);
    assert_delegated(&user, "user.shop", &[SHARED]);
    user.send(domain_modify("user.shop", "nameservers"))
        .assert_ok();
    owner.send(rename(SHARED, ELSEWHERE)).assert_ok();
}

#[test]
fn the_audit_finds_lost_links_and_an_upgrade_restores_them() {
    let gateway = Gateway::builder().sqlite().embedded().start();
    let owner = gateway.member("M-1", 100);
    let user = gateway.member("M-2", 100);
    follow_a_rename(&owner, &user);
    owner.host("ns.plain.example");
    user.send(delegated(&user, "plain.shop", "ns.plain.example"))
        .assert_ok();
    gateway.stop();
    let store = rusqlite::Connection::open(gateway.data().join("store.db")).unwrap();
    store.execute_batch("DELETE FROM object_uses").unwrap();

    gateway
        .run(&["audit"])
        .assert_failure("plain.shop at dotShop is not linked to its host ns.plain.example")
        .assert_failure("user.shop at dotShop is not linked to its host ns.hoster.example");

    // The migration leaves this list.
    let list = "INSERT INTO unlinked_objects SELECT id FROM objects WHERE kind = 'domain'";
    store.execute_batch(list).unwrap();
    gateway.run(&["audit"]).success();
    gateway.serve();
    for name in [SHARED, "ns.plain.example"] {
        owner
            .send(rename(name, ELSEWHERE))
            .assert_code(23005)
            .assert_mentions("another member");
    }
}
