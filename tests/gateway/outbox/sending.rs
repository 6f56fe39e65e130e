//! Mail gets through, once, whatever the relay makes of another's.

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, RwLock};

use serde_json::Value;

use super::relay::Relay;
use crate::support::*;

/// Makes the gateway send this member two mails.
fn ask(gateway: &Gateway, member: &Member<'_>) {
    gateway
        .smtp(&member.mail([member_inquire()]))
        .assert_code(250);
}

#[track_caller]
fn await_outbox(gateway: &Gateway, is_settled: impl Fn(&[Value]) -> bool) -> Vec<Value> {
    wait_for("the outbox to settle", || {
        let listing = gateway.run(&["outbox", "--format", "json"]).success();
        Some(serde_json::from_str::<Vec<Value>>(&listing).unwrap()).filter(|rows| is_settled(rows))
    })
}

#[test]
fn an_accepted_mail_is_not_sent_again_however_odd_the_reply() {
    let acceptances: Vec<Vec<u8>> = vec![
        b"250\r\n".into(),
        b"250 gr\xfc\xdfe \0 \xff\r\n".into(),
        b"250 line feed only\n".into(),
        b"\r\n 250OK\r\n".into(),
        b"250-\r\n250-queued as\r\n4711AB\r\n250\r\n".into(),
        b"250 once\r\n250 twice\r\n".into(),
        b"250 and then\r\nprose\r\n".into(),
        format!("250 {}\r\n", "x".repeat(200_000)).into(),
        ("250-more\r\n".repeat(20_000) + "250 done\r\n").into(),
        b"250-and no last line\r\n".into(),
        b"250 and no line end".into(),
        b"250 ok\r\n".into(),
    ];
    let count = acceptances.len();
    let next = AtomicUsize::new(0);
    let relay = Relay::start(move |verb, delivery| match verb {
        "" => Some(b"220-gr\xfc\xdf Gott\r\n220\r\n".into()),
        "EHLO" => Some(b"502 only HELO\r\n".into()),
        "MAIL" if delivery.place == 4 => Some(b"550 enough for one session\r\n".into()),
        "HELO" | "MAIL" | "RCPT" => Some(b"250\r\n".into()),
        "DATA" => Some(b"354\r\n".into()),
        "." => acceptances
            .get(next.fetch_add(1, Ordering::Relaxed))
            .cloned(),
        _ => None,
    });
    let gateway = relay.gateway("");
    let member = gateway.member("M-1", 0);

    for _ in 0..count / 2 {
        ask(&gateway, &member);
    }

    relay.await_messages(count);
    await_outbox(&gateway, <[_]>::is_empty);
    let received = relay.await_messages(count);
    let distinct: HashSet<_> = received.iter().map(|delivery| &delivery.message).collect();
    assert_eq!((received.len(), distinct.len()), (count, count));
    assert!(!gateway.log().contains("a mail is delayed"));
}

#[test]
fn a_refusal_in_odd_bytes_is_final_and_its_reason_is_kept() {
    let relay = Relay::start(|verb, _| {
        (verb == "RCPT").then(|| b"550-Empf\xe4nger\0\x1b\r\n550 unbekannt\r\n".into())
    });
    let gateway = relay.gateway("");

    ask(&gateway, &gateway.member("M-1", 0));

    let has_failed = |row: &Value| row["state"] == "failed";
    for row in await_outbox(&gateway, |rows| {
        rows.len() == 2 && rows.iter().all(has_failed)
    }) {
        assert_eq!(row["attempts"], 1);
        let reason = "the relay answered the recipient with 550 Empf\u{fffd}nger unbekannt";
        assert_eq!(row["reason"], reason);
    }
}

#[test]
fn a_mail_that_the_relay_sits_on_holds_up_no_other() {
    let has_met_one = AtomicBool::new(false);
    let relay = Relay::start(move |verb, delivery| {
        let is_silent = verb == "."
            && (delivery.recipient.starts_with("m-1@")
                || !has_met_one.swap(true, Ordering::Relaxed));
        is_silent.then(Vec::new)
    });
    let gateway = relay.gateway("");
    let [silent, unlucky] = ["M-1", "M-2"].map(|id| gateway.member(id, 0));
    for _ in 0..3 {
        ask(&gateway, &silent);
    }
    relay.await_messages(1);

    ask(&gateway, &unlucky);

    // Two of the first member's are stalled by now, and one of the second's.
    let received = relay.await_messages(4);
    let count = |to: &str| {
        received
            .iter()
            .filter(|delivery| delivery.recipient == to)
            .count()
    };
    assert_eq!((count(&silent.address), count(&unlucky.address)), (2, 2));
    let waiting = await_outbox(&gateway, |rows| rows.len() == 7);
    assert!(
        waiting.iter().all(|row| row["reason"].is_null()),
        "{waiting:?}"
    );
}

#[test]
fn members_take_turns_on_one_connection_though_one_has_a_deferred_backlog() {
    const BACKLOG: usize = 20;
    let gate = Arc::new(RwLock::new(()));
    let closed = gate.write().unwrap();
    let relays_gate = gate.clone();
    let relay = Relay::start(move |verb, delivery| {
        let is_deferred = verb == "." && delivery.recipient.starts_with("m-1@");
        is_deferred.then(|| {
            let _open = relays_gate.read().unwrap();
            b"451 later\r\n".into()
        })
    });
    let gateway = relay.gateway("connections = 1");
    let [deferred, other] = ["M-1", "M-2"].map(|id| gateway.member(id, 0));
    ask(&gateway, &deferred);
    relay.await_messages(1);
    for _ in 1..BACKLOG / 2 {
        ask(&gateway, &deferred);
    }
    ask(&gateway, &other);

    drop(closed);

    let received = relay.await_messages(3);
    assert!(
        received[..3]
            .iter()
            .any(|delivery| delivery.recipient == other.address)
    );
    let is_deferred = |row: &Value| row["reason"].to_string().contains("451 later");
    await_outbox(&gateway, |rows| {
        rows.len() == BACKLOG && rows.iter().all(is_deferred)
    });
}

#[test]
fn an_idn_goes_in_punycode_unless_the_relay_takes_utf8() {
    for (offers, takes_utf8) in [
        ("8BITMIME", false),
        ("SMTPUTF8", false),
        ("8bitmime\r\n250-SmtpUtf8", true),
    ] {
        let reply = format!("250-relay\r\n250-{offers}\r\n250 HELP\r\n");
        let relay = Relay::start(move |verb, _| (verb == "EHLO").then(|| reply.clone().into()));
        let gateway = relay.gateway("from = 'Büro <gate@straße.example>'");
        for (id, address) in [
            ("M-1", "ops@bücher.example"),
            ("M-2", "jörg@members.example"),
        ] {
            let member = gateway.member(id, 0);
            member.set(&["--email", address]);
            let request = member_inquire().with("transaction.id", "grüße");
            gateway.smtp(&member.mail([request])).assert_code(250);
        }

        let received = relay.await_messages(if takes_utf8 { 4 } else { 2 });

        let (from, to, parameters) = if takes_utf8 {
            (
                "gate@straße.example",
                "ops@bücher.example",
                " SMTPUTF8 BODY=8BITMIME",
            )
        } else {
            (
                "gate@xn--strae-oqa.example",
                "ops@xn--bcher-kva.example",
                "",
            )
        };
        let delivery = received
            .iter()
            .find(|delivery| delivery.recipient == to)
            .unwrap();
        assert_eq!(delivery.sender, format!("<{from}>{parameters}"));
        for text in [format!(" <{from}>\n"), format!("\nTo: {to}\n")] {
            assert!(delivery.message.contains(&text), "{delivery:?}");
        }
        if !takes_utf8 {
            assert!(
                received.iter().all(|delivery| delivery.message.is_ascii()),
                "{received:?}"
            );
            let has_failed = |row: &Value| {
                row["state"] == "failed" && row["reason"].to_string().contains("before the @")
            };
            await_outbox(&gateway, |rows| {
                rows.len() == 2 && rows.iter().all(has_failed)
            });
        }
    }
}
