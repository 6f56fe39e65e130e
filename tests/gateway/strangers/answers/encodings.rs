//! No bytes jam the poll queue, and a queue that is stuck says so.

use super::update_of;
use crate::support::scripted::xml::{self, DOMAIN};
use crate::support::scripted::{Act, Scripted};
use crate::support::*;

fn latin_1(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

fn declared(encoding: &str, answer: &str) -> String {
    let root = answer.find("<epp").unwrap();
    format!(
        "<?xml version='1.0' encoding='{encoding}'?>{}",
        &answer[root..]
    )
}

#[test]
fn answers_are_decoded_as_they_declare() {
    let registry = Scripted::start();
    registry.always(
        "<domain:check",
        Act::Say(xml::taken("free.shop", "Déjà pris")),
    );
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |answer| latin_1(&declared("ISO-8859-1", answer)),
        |answer| {
            declared("UTF-16", answer)
                .encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect()
        },
        |answer| {
            format!("\u{FEFF}{answer}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
    ];

    for encode in encodings {
        registry.encode_with(encode);
        member
            .send(domain_check(&["free.shop"]))
            .assert_field("domain.1.reason", "Déjà pris");
    }
}

#[test]
fn a_damaged_message_is_kept_and_acknowledged_and_the_next_is_told() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("poll_seconds = 1\nframe_bytes = 20000");
    let member = gateway.member("M-1", 100);
    let id = member.domain("lasting.shop");
    registry.encode_with(latin_1);
    let foreign = |content: &str| xml::data("urn:example:news-1.0", "news", content);

    registry.queue("stray", &foreign("Caf\u{E9} \0 closed"));
    registry.queue("name", &update_of("l\u{E4}sting.shop", &id, "Stray name"));
    registry.queue("tags", &foreign("<open>Unclosed<pw>Secret-pw-1</pw>"));
    registry.queue(
        "long",
        &foreign(&format!("Lengthy {}", "x".repeat(400_000))),
    );
    registry.queue("good", &update_of("lasting.shop", &id, "D\u{E9}cision"));
    registry.await_empty_queue();

    member
        .next_message()
        .assert_field("msg.domain.name", "lasting.shop");
    let kept = gateway.run(&["inbox"]).success();
    for part in ["Caf\\xE9", "Stray name", "Unclosed", "Lengthy"] {
        assert!(kept.contains(part), "{part} was not kept");
    }
    assert!(kept.len() < 100_000 && !kept.contains("Secret-pw-1"));
    assert!(gateway.log().contains("a message was not understood"));
}

#[test]
fn a_queue_that_cannot_be_emptied_is_reported() {
    let registry = Scripted::start();
    registry.always("op=\"ack\"", xml::say(2306));
    registry.queue("m-1", &xml::data(DOMAIN, "news", ""));
    let gateway = registry.gateway("poll_seconds = 1");
    let await_log = |text: &str| wait_until(text, || gateway.log().contains(text));

    await_log("message m-1 cannot be acknowledged");
    registry.always("op=\"req\"", xml::say(1301));
    await_log("a message has no id");
    registry.always("op=\"req\"", Act::Say("Out of order".into()));
    await_log("the next message cannot be read");
}
