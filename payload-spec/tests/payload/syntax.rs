//! Lines, quotes, terminators and charsets.

use eppgate_payload_spec::{Payload, ResultCode, Splitter, decode, is_field_line, split};

#[test]
fn lines_end_in_any_way_and_blanks_around_the_colon_mean_nothing() {
    let parsed =
        Payload::parse("\u{feff}a: 1\r\n\n  b\t:\u{a0}2\r \rc:3: 4\nempty: \nd: \"\"").unwrap();
    assert_eq!(
        parsed.iter().collect::<Vec<_>>(),
        [("a", "1"), ("b", "2"), ("c", "3: 4")]
    );
}

#[test]
fn quotes_hold_blanks_line_breaks_and_quotes() {
    let parsed = Payload::parse("a: \"  say \"\"hi\"\"\r\nb: 2\"\nc: 5\" nails").unwrap();
    let fields: Vec<_> = parsed.iter().collect();
    assert_eq!(fields, [("a", "  say \"hi\"\r\nb: 2"), ("c", "5\" nails")]);
}

#[test]
fn only_values_that_would_not_survive_are_quoted() {
    let payload = Payload::from_iter([("a", "x y"), ("b", "x\nc: 1"), ("d", "\"x\""), ("e", "x ")]);
    assert_eq!(
        payload.to_string(),
        "a: x y\nb: \"x\nc: 1\"\nd: \"\"\"x\"\"\"\ne: \"x \"\n"
    );
}

#[test]
fn unreadable_lines_are_named_by_number_and_never_repeated() {
    for (text, start) in [
        (
            "a: \"1\r\n2\"\n\ntransaction.atp hunter2",
            "Line 4 is not of the form",
        ),
        ("transaction.atp hunter2:x", "Line 1 is not of the form"),
        (": hunter2", "Line 1 is not of the form"),
        ("a: 1\rb: \"hunter2\nc: 3", "Line 2 opens a quote"),
        ("a: \"x\" hunter2", "Line 1 goes on after a closing quote"),
    ] {
        let refusal = Payload::parse(text).unwrap_err();
        assert_eq!(refusal.code, ResultCode::COMMAND_SYNTAX_ERROR);
        assert!(refusal.faults[0].message.starts_with(start), "{refusal}");
        assert!(!format!("{refusal:?}").contains("hunter2"));
    }
}

#[test]
fn field_lines_are_told_from_prose() {
    assert!(
        ["a.b: c", " .uin :", "Note:x"]
            .into_iter()
            .all(is_field_line)
    );
    assert!(
        !["Dear all: hello", "> a: b", "text", ""]
            .into_iter()
            .any(is_field_line)
    );
}

#[test]
fn a_dot_ends_a_payload_only_outside_quotes() {
    let text = "a: \"1\n.\n\"\"\n.\n\"\r\n.\r\n\n.\nb: 5\" nails\n.\nc: 3";
    assert_eq!(
        split(text),
        ["a: \"1\n.\n\"\"\n.\n\"\r\n", "b: 5\" nails\n", "c: 3"]
    );

    let mut splitter = Splitter::new();
    let ends = ["a: \"x\r\n", ".\r\n", "\"\r\n", "..\r\n", ".\r\n"]
        .map(|line| splitter.is_terminator(line));
    assert_eq!(ends, [false, false, false, false, true]);
}

#[test]
fn a_byte_order_mark_beats_the_declared_charset_which_beats_utf8() {
    assert_eq!(decode("a: ü".as_bytes(), None).unwrap(), "a: ü");
    assert_eq!(
        decode("a: ü".as_bytes(), Some("x-unknown")).unwrap(),
        "a: ü"
    );
    assert_eq!(decode(b"a: \xfc", Some("\"ISO-8859-1\"")).unwrap(), "a: ü");
    assert_eq!(
        decode(b"\xef\xbb\xbfa: \xc3\xbc", Some("iso-8859-1")).unwrap(),
        "a: ü"
    );
    assert_eq!(decode(b"\xff\xfea\0:\0\xfc\0", None).unwrap(), "a:ü");
}

#[test]
fn a_code_page_is_never_guessed() {
    for charset in [None, Some("utf-8"), Some("US-ASCII"), Some("x-unknown")] {
        let refusal = decode(b"a: 1\r\nb: \xfc", charset).unwrap_err();
        assert_eq!(refusal.code, ResultCode::COMMAND_SYNTAX_ERROR);
        let message = &refusal.faults[0].message;
        assert!(message.starts_with("Line 2 is not valid UTF-8") && message.contains("send UTF-8"));
        assert_eq!(message.contains("x-unknown"), charset == Some("x-unknown"));
    }
}

#[test]
fn typographic_quotes_of_any_language_count_as_quotes() {
    for value in ["“x”", "„x“", "‚x‘", "«\u{a0}x\u{a0}»", "»x«", "“x\""] {
        assert!(
            Payload::from_iter([("a", value)])
                .to_string()
                .starts_with("a: \""),
            "{value}"
        );
    }
    assert_eq!(
        Payload::from_iter([("a", "«x» Ltd")]).to_string(),
        "a: «x» Ltd\n"
    );
}
