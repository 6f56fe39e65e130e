//! Sessions, frames and waits are bounded, and no fault of one client is felt by the next.

use super::*;

const FRAME_BYTES: usize = 4 << 20;

#[test]
fn a_registrar_has_a_limited_number_of_sessions() {
    let gateway = registry().configuration("[epp]\nsessions = 2").start();
    let mut first = gateway.registrar("alpha");
    let second = gateway.epp().logged_in("alpha");

    let mut third = gateway.epp();
    third.log_in("Alpha", EPP_PASSWORD).assert_code(2502);

    third.assert_closed();
    gateway.registrar("beta");
    first.send("<logout/>").assert_code(1500);
    let _fourth = gateway.epp().logged_in("alpha");
    drop(second);
    wait_until("a free seat", || {
        gateway.epp().log_in("alpha", EPP_PASSWORD).code() == 1000
    });
}

#[test]
fn a_connection_beyond_the_limit_is_told_so() {
    let gateway = registry()
        .configuration("[transport]\nconnections = 1")
        .start();
    let mut first = gateway.epp();

    let mut second = gateway.epp();

    second.assert_closed();
    second.greeting.assert_code(2502);
    first.hello().get("svID");
}

#[test]
fn silence_and_half_a_frame_end_a_session() {
    let gateway = registry()
        .configuration("[epp]\nidle_seconds = 2\nframe_seconds = 1")
        .start();
    let mut silent = gateway.registrar("alpha");
    let mut halting = gateway.epp();

    halting.write(&xml::with_header(&xml::frame("<hello/>"))[..20]);

    assert!(
        halting
            .read()
            .unwrap()
            .assert_code(2500)
            .get("reason")
            .contains("not complete")
    );
    halting.assert_closed();
    silent.assert_closed();
}

#[test]
fn hellos_do_not_stand_in_for_a_login() {
    let gateway = registry().configuration("[epp]\nlogin_seconds = 2").start();
    let mut client = gateway.epp();

    wait_until("the end of the connection", || {
        client.write(&xml::with_header(&xml::frame("<hello/>")));
        client.read().is_none()
    });
}

#[test]
fn a_frame_has_at_most_four_mebibytes() {
    let gateway = registry().start();
    let hello = xml::frame("<hello/>");
    let mut client = gateway.epp();
    client.write(&xml::with_header(
        &(" ".repeat(FRAME_BYTES - hello.len()) + &hello),
    ));
    client.read().unwrap().get("svID");

    for length in [0, 4, FRAME_BYTES as u32 + 5, u32::MAX] {
        let mut client = gateway.epp();
        client.write(&length.to_be_bytes());
        client.read().unwrap().assert_code(2500);
        client.assert_closed();
    }
}

#[test]
fn frames_may_come_in_pieces_together_or_broken() {
    let gateway = registry().start();
    let mut client = gateway.registrar("alpha");
    let frame = |id| xml::with_header(&xml::command(&xml::check("domain", &["a.shop"]), id));
    for piece in frame("in-pieces").chunks(3) {
        client.write(piece);
    }
    client.write(&[frame("first"), frame("second")].concat());

    for id in ["in-pieces", "first", "second"] {
        assert_eq!(client.read().unwrap().assert_code(1000).get("clTRID"), id);
    }
    client.send_broken("<info>").assert_code(2001);
    client.send_broken("<dance/>").assert_code(2000);
    client.send(xml::POLL).assert_code(1300);
}

#[test]
fn what_was_answered_survives_sigkill_and_a_stop_closes_sessions() {
    let gateway = registry().start();
    let created = register(&mut gateway.registrar("alpha"), "kept.shop");

    gateway.kill();
    gateway.serve();

    let mut client = gateway.epp().logged_in("alpha");
    assert_eq!(
        info(&mut client, "kept.shop").get("exDate"),
        created.get("exDate")
    );
    gateway.stop();
    client.assert_closed();
    assert!(!gateway.log().contains("without waiting"));
}
