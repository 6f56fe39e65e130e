//! Sessions are opened, kept, replaced and closed without a member noticing.

use std::collections::HashSet;
use std::fs;

use super::*;
use crate::support::scripted::{Act, Fate, PASSWORD, Scripted, xml};

#[test]
fn the_login_names_only_what_both_sides_know() {
    let registry = Scripted::start();
    let dnssec = "urn:ietf:params:xml:ns:secDNS-1.1";
    let objects = ["urn:example:gadget-1.0", xml::DOMAIN, xml::CONTACT];
    registry.greet_with(xml::greeting(&objects, &["urn:example:bonus-1.0", dnssec]));
    let gateway = registry.gateway("");

    assert_served(&gateway.member("M-1", 0));

    let login = &registry.received(LOGIN)[0];
    assert_eq!(xml::texts(login, "objURI"), [xml::DOMAIN, xml::CONTACT]);
    assert_eq!(xml::texts(login, "extURI"), [dnssec]);
}

#[test]
fn a_greeting_without_our_objects_is_an_error_that_says_so() {
    let registry = Scripted::start();
    registry.greet_with(xml::greeting(&["urn:example:domain-2.1"], &[]));
    let gateway = registry.gateway("");

    check(&gateway.member("M-1", 0))
        .assert_code(24100)
        .assert_absent("domain.1");

    await_log(
        &gateway,
        "does not offer the object namespace urn:ietf:params:xml:ns:domain-1.0",
    );
    assert!(gateway.log().contains("urn:example:domain-2.1"));
    assert!(registry.received(LOGIN).is_empty());
}

#[test]
fn a_wrong_late_or_oversized_answer_ends_the_session_and_reaches_nobody() {
    let stale = xml::taken("free.shop", "Stale");
    for act in [
        Act::Say(stale.replace("{clTRID}", "the-one-before")),
        Act::Stall(Fate::Dropped),
        Act::HangUp(Fate::Dropped),
        Act::Say(stale.clone() + &" ".repeat(5000)),
        Act::Say("<html>Bad gateway</html>".into()),
    ] {
        let registry = Scripted::start();
        registry.once(CHECK, act);
        let gateway = registry.gateway("sessions = 1\nresponse_seconds = 2\nframe_bytes = 5000");

        assert_served(&gateway.member("M-1", 0));

        assert_eq!(registry.connections_of(CHECK), [1, 2]);
    }
}

#[test]
fn a_session_that_was_logged_out_is_replaced_and_the_command_runs_once() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    let owner = member.contact();

    for code in [2002, 2200, 2500, 2501, 2502] {
        let name = format!("after-{code}.shop");
        registry.once("<domain:create", xml::say(code));
        registry.once(CHECK, xml::say(code));
        member.send(domain_create(&name, &owner)).assert_ok();
        assert_served(&member);
    }

    assert_eq!(registry.commits("<domain:create"), 5);
    member.assert_balance("50.00");
}

#[test]
fn only_a_use_error_on_a_new_session_is_a_verdict() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);

    for (code, expected) in [(2002, 20002), (2200, 24101), (2500, 24101), (2502, 24101)] {
        registry.always(CHECK, xml::say(code));
        check(&member).assert_code(expected);
    }
}

#[test]
fn an_idle_connection_that_was_closed_is_replaced_before_anything_is_written() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 1\npoll_seconds = 600");
    let member = gateway.member("M-1", 0);
    assert_served(&member);

    registry.hang_up();
    // The subcommand's run gives the close time to arrive.
    member.assert_balance("0.00");
    member.send(host_create("ns.example.net")).assert_ok();

    assert_eq!(registry.connections_of("<host:create"), [2]);
    assert!(!gateway.log().contains("tried again"));
}

#[test]
fn a_resting_session_is_kept_alive_and_logged_out_at_the_end() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 1\nkeep_alive_seconds = 1");
    assert_served(&gateway.member("M-1", 0));

    registry.await_frames("<hello", 2);
    gateway.stop();

    assert_eq!(registry.connections_of("<logout"), [1]);
    assert_eq!(registry.connection_count(), 1);
}

#[test]
fn a_refused_password_is_tried_once_and_the_operator_is_told() {
    let registry = Scripted::start();
    registry.always(LOGIN, xml::say(2200));
    let gateway = registry.gateway("sessions = 8\npoll_seconds = 1");
    let member = gateway.member("M-1", 0);

    race(8, |_| {
        check(&member)
            .assert_code(24100)
            .assert_hides(PASSWORD)
            .code()
    });
    let waiting = member.submit(host_create("ns.example.net"));
    await_log(
        &gateway,
        "correct the client id, password or client certificate, then restart",
    );
    // Long enough for several probes, if there were any.
    std::thread::sleep(std::time::Duration::from_millis(1500));

    assert_eq!(registry.received(LOGIN).len(), 1);
    assert!(
        gateway
            .log()
            .lines()
            .any(|line| line.contains("ERROR") && line.contains("2200"))
    );
    registry.forget(LOGIN);
    gateway.restart();
    member.outcome(&waiting).assert_ok();
}

#[test]
fn all_sessions_work_at_once_and_no_more_are_opened() {
    let registry = Scripted::start();
    registry.always("<host:create", Act::Stall(Fate::Dropped));
    let gateway = registry.gateway("sessions = 8");
    let member = gateway.member("M-1", 0);

    let ids: Vec<_> = (0..20)
        .map(|index| member.submit(host_create(&format!("ns{index}.example.net"))))
        .collect();
    registry.await_frames("<host:create", 8);

    let busy: HashSet<_> = registry
        .connections_of("<host:create")
        .into_iter()
        .collect();
    assert_eq!((busy.len(), registry.connection_count()), (8, 8));
    registry.forget("<host:create");
    registry.hang_up();
    assert!(ids.iter().all(|id| member.outcome(id).code() == 10000));
}

#[test]
fn a_registry_that_allows_fewer_sessions_is_served_with_those() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 4\npoll_seconds = 600");
    let member = gateway.member("M-1", 0);
    assert_served(&member);
    registry.always(LOGIN, xml::say(2502));
    let slow = xml::taken("free.shop", "In use") + &" ".repeat(50_000);
    registry.always(CHECK, Act::Dribble(slow));

    assert_eq!(race(8, |_| check(&member).code()), [10000; 8]);

    assert!(gateway.log().contains("opens no further session"));
}

#[test]
fn the_trace_has_every_frame_but_empty_polls_and_no_password() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 1");
    assert_served(&gateway.member("M-1", 0));
    registry.await_frames("<poll", 1);
    gateway.stop();

    let frames = gateway
        .frame_files()
        .into_iter()
        .map(|file| fs::read_to_string(file).unwrap());
    let frames: Vec<_> = frames.collect();
    let expected = [
        "<greeting",
        LOGIN,
        "'1000'",
        CHECK,
        "chkData",
        "<logout",
        "'1500'",
    ];
    assert_eq!(frames.len(), expected.len(), "{frames:#?}");
    assert!(
        frames
            .iter()
            .zip(expected)
            .all(|(frame, part)| frame.contains(part)),
        "{frames:#?}"
    );
    assert!(!(frames.concat() + &gateway.log()).contains(PASSWORD));
}
