//! What strangers send, or members leave unread, neither fills the memory nor keeps others out.

use std::io::{ErrorKind, Write};
use std::net::TcpStream;
use std::thread;
use std::time::Duration;

use super::crowds::{ask, connect_from, post};
use crate::support::*;

const MEGABYTE: usize = 1_000_000;

/// Sends as much as the gateway takes without a wait.
fn offer(gateway: &Gateway, listener: &str, bytes: &[u8]) -> TcpStream {
    let mut stream = connect(&gateway.address(listener));
    stream
        .set_write_timeout(Some(Duration::from_millis(5)))
        .unwrap();
    stream.write_all(bytes).ok();
    stream
}

/// A request of so many bytes, most of them in blank lines.
fn padded(request: Request, bytes: usize) -> String {
    request.to_string() + &(" ".repeat(999) + "\n").repeat(bytes / 1000)
}

#[test]
fn unfinished_requests_take_bounded_memory_and_keep_no_other_out() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let large = |id| {
        post(
            "/payload",
            &padded(member.sign(contact_create(id)), MEGABYTE / 4),
        )
    };
    let mut crowd = Vec::new();
    for (path, bytes, count) in [
        ("/payload", MEGABYTE, 200),
        ("/coregw/request", 3 * MEGABYTE, 20),
        ("/console/sign-in", 3 * MEGABYTE, 20),
    ] {
        let request = post(path, &"x".repeat(bytes));
        let unfinished = &request.as_bytes()[..request.len() - 1];
        crowd.extend((0..count).map(|_| offer(&gateway, "http", unfinished)));
    }

    for transport in Transport::ALL {
        member.send_over(transport, member_inquire()).assert_ok();
    }
    for (source, id) in [("127.0.0.2", "far"), ("127.0.0.1", "near")] {
        let mut stream = connect_from(source, &gateway.address("http"));
        let answer = ask(&mut stream, large(id), "result.code: 10000");
        assert!(answer.ends_with("10000"), "{answer}");
        member.send(contact("inquire", id)).assert_ok();
    }
    gateway.assert_memory_is_bounded();
    let refusal = ask(&mut crowd[0], "", "shortly");
    assert!(
        refusal.starts_with("HTTP/1.1 429") && refusal.contains("no memory"),
        "{refusal}"
    );
}

/// The registry is embedded, so that its listener shares the gateway's memory.
#[test]
fn all_listeners_draw_on_one_budget_and_refuse_in_their_own_words() {
    let budget = "[transport]\nmemory_bytes = 2000000";
    let gateway = Gateway::builder()
        .without_shortcuts()
        .embedded()
        .epp()
        .configuration(budget)
        .start();
    let member = gateway.member("M-1", 0);
    let filler = "x".repeat(MEGABYTE / 2);
    let assert_next_is_served = || {
        let request = padded(member.sign(member_inquire()), MEGABYTE / 10);
        let mut stream = connect_from("127.0.0.2", &gateway.address("tcp"));
        assert!(ask(&mut stream, request + ".\n", "result.code: 10000").ends_with("10000"));
    };
    let envelope = "EHLO x\r\nMAIL FROM:<a@example.net>\r\nRCPT TO:<b@example.net>\r\nDATA\r\n";

    for (listener, start, code) in [("tcp", "", "25002"), ("smtp", envelope, "421 ")] {
        let mut stalled = connect(&gateway.address(listener));
        stalled
            .write_all([start, &filler].concat().as_bytes())
            .unwrap();
        let refusal = while_repeating(assert_next_is_served, || ask(&mut stalled, "", "shortly"));
        assert!(
            refusal.contains(code) && refusal.contains("no memory"),
            "{refusal}"
        );
    }
    let mut session = gateway.epp();
    session.write(&xml::with_header(&filler)[..filler.len()]);
    let refusal = while_repeating(assert_next_is_served, || session.read().unwrap());
    assert!(
        refusal
            .assert_code(2502)
            .get("reason")
            .contains("no memory")
    );
}

fn while_repeating<T: Send>(pressure: impl Fn(), wait: impl FnOnce() -> T + Send) -> T {
    thread::scope(|scope| {
        let waiting = scope.spawn(wait);
        wait_until("the refusal", || {
            pressure();
            waiting.is_finished()
        });
        waiting.join().unwrap()
    })
}

#[test]
fn large_requests_that_do_not_fit_together_are_served_in_turn() {
    let gateway = Gateway::builder()
        .without_shortcuts()
        .configuration("[transport]\nmemory_bytes = 12000000")
        .start();
    let member = gateway.member("M-1", 0);

    race(8, |index| {
        let request = member.sign(contact_create(&format!("large-{index}")));
        gateway
            .post(padded(request, MEGABYTE / 10 * 9))
            .response()
            .assert_ok();
    });
}

#[test]
fn clients_that_leave_their_responses_unread_are_closed_before_their_time() {
    let limits = "[transport]\nmemory_bytes = 1000000\nwrite_seconds = 3600";
    let gateway = Gateway::builder()
        .without_shortcuts()
        .configuration(limits)
        .start();
    let member = gateway.member("M-1", 0);
    let requests = "GET /openapi.json HTTP/1.1\r\nHost: x\r\n\r\n".repeat(100);
    let mut deaf: Vec<_> = (0..8).map(|_| offer(&gateway, "http", b"")).collect();

    wait_for("a closed connection", || {
        let mut errors = deaf
            .iter_mut()
            .filter_map(|stream| stream.write(requests.as_bytes()).err());
        errors.find(|error| error.kind() != ErrorKind::WouldBlock)
    });

    member.send(member_inquire()).assert_ok();
}
