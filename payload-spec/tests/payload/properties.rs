//! What holds for any input.

use eppgate_payload_spec::{Payload, ReadOptions, Request, catalogue, decode, split};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::{DOMAIN, accept, payload};

/// Returns text that is rich in what the syntax and the value checks give a meaning.
fn awkward_text() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "\"",
        "\n",
        "\r",
        "\n.\n",
        ".",
        ":",
        " ",
        "\t",
        "\u{a0}",
        "\u{feff}",
        "“",
        "”",
        "a: ",
        "1",
        "+",
        "-",
        "@",
        "xn--",
        "é",
        "\u{301}",
        "2027-05-17",
        "9999-12-31",
        "::",
        "=",
    ];
    let piece = prop_oneof![
        4 => select(PIECES).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ];
    vec(piece, 0..10).prop_map(|pieces| pieces.concat())
}

fn any_payload() -> impl Strategy<Value = Payload> {
    vec(("[a-zA-Z0-9._-]{1,12}", awkward_text()), 1..6).prop_map(Payload::from_iter)
}

/// Returns a request with the keys of its command and arbitrary values.
fn plausible_request() -> impl Strategy<Value = String> {
    select(catalogue().collect::<Vec<_>>()).prop_flat_map(|command| {
        let keys: Vec<_> = command
            .fields()
            .map(|field| field.key.replace('#', "2"))
            .collect();
        vec((select(keys), awkward_text()), 0..12)
            .prop_map(|fields| payload(command.name, &Payload::from_iter(fields).to_string()))
    })
}

fn is_outside_xml(letter: char) -> bool {
    matches!(letter, '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}')
}

/// Whatever comes in, the answer is a well-formed payload with one result.
fn assert_answerable(text: &str) {
    if let Err(rejected) = Request::read(text, &ReadOptions::default()) {
        let response = Payload::parse(&rejected.reply.refuse(&rejected.refusal)).unwrap();
        assert_eq!(
            response
                .iter()
                .filter(|(key, _)| *key == "result.code")
                .count(),
            1
        );
        assert!(response.get("result.1.msg").is_some());
    }
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(5730),
        failure_persistence: None,
        cases: 512,
        ..Config::default()
    })]

    #[test]
    fn any_payload_survives_writing_and_reading(payload in any_payload()) {
        prop_assert_eq!(Payload::parse(&payload.to_string()), Ok(payload));
    }

    #[test]
    fn any_payloads_survive_a_stream(mut payloads in vec(any_payload(), 0..4)) {
        payloads.retain(|payload| !payload.is_empty());
        let texts: Vec<_> = payloads.iter().map(Payload::to_string).collect();
        let stream = texts.join(".\r\n");
        prop_assert_eq!(split(&stream), texts);
    }

    #[test]
    fn any_accepted_request_survives_the_store(note in awkward_text()) {
        let note = note.replace(is_outside_xml, "");
        let body = Payload::from_iter([("addon.note", note)]);
        let request = accept(&payload("domain.create", &format!("{DOMAIN}{body}")));
        let restored = Request::from_stored(&request.to_stored()).unwrap();
        prop_assert_eq!(restored.text("addon.note"), request.text("addon.note"));
        prop_assert_eq!(restored.content(), request.content());
    }

    #[test]
    fn any_values_get_an_answer(text in plausible_request()) {
        assert_answerable(&text);
    }

    #[test]
    fn any_text_gets_an_answer(text in awkward_text(), key in "[a-z.#*0-9é]{1,20}") {
        assert_answerable(&text);
        assert_answerable(&payload("domain.create", &format!("{key}:{text}")));
    }

    #[test]
    fn any_bytes_get_an_answer(
        bytes in vec(any::<u8>(), 0..64),
        charset in select(&[None, Some("utf-16"), Some("shift_jis"), Some("latin1")][..]),
    ) {
        match decode(&bytes, charset) {
            Ok(text) => assert_answerable(&text),
            Err(refusal) => prop_assert_eq!(refusal.code.number(), 20001),
        }
    }
}
