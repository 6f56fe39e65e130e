mod encodings;
mod programs;
mod quotations;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

const PAYLOAD: &str = "request.type: domain.inquire\nname: example.shop\n";
const HTML: &str = "Content-Type: text/html";

/// A message, or a part of one, with CRLF line ends.
fn message(headers: &str, body: &str) -> String {
    format!("{headers}\n\n{body}")
        .replace("\r\n", "\n")
        .replace('\n', "\r\n")
}

fn plain(body: &str) -> String {
    message("Content-Type: text/plain; charset=utf-8", body)
}

fn multipart(subtype: &str, parts: &[String]) -> String {
    let boundary = format!("={}=", parts.concat().len());
    let body: String = parts
        .iter()
        .map(|part| format!("--{boundary}\n{part}\n"))
        .collect();
    let header = format!("Content-Type: multipart/{subtype}; boundary=\"{boundary}\"");
    message(&header, &format!("{body}--{boundary}--\n"))
}

fn base64(content_type: &str, bytes: &[u8]) -> String {
    let headers = format!("Content-Type: {content_type}\nContent-Transfer-Encoding: base64");
    message(&headers, &STANDARD.encode(bytes))
}

fn read(message: &str) -> Result<Option<MailSubmission>, Refusal> {
    extract(
        message.as_bytes(),
        Some("envelope@example.net"),
        &Limits::default(),
    )
}

#[track_caller]
fn assert_finds(message: &str, payloads: &[&str]) {
    assert_eq!(
        read(message).unwrap().unwrap().payloads,
        payloads,
        "{message}"
    );
}

#[track_caller]
fn assert_refused(message: &str, words: &str) {
    let refusal = read(message).err().expect(message).to_string();
    assert!(refusal.contains(words), "{refusal}");
}

#[test]
fn prose_quotations_and_signatures_are_ignored() {
    let old = "request.type: domain.delete\nname: old.shop\n";
    for body in [
        format!("Hello,\n\nNote: \"urgent\n\n{PAYLOAD}\nThanks\nEmail: a@example.net\n"),
        format!("{PAYLOAD}\nP.S.: soon\n\nhttps://example.net/\n"),
        format!("Phone: 123\n\nDear gateway,\n\n{PAYLOAD}.\nPhone: 123\n"),
        format!("{PAYLOAD}-- \n{old}"),
        format!("{PAYLOAD}--\n{old}"),
        format!("{PAYLOAD}\nOn Monday you wrote:\n> request.type: domain.delete\n> .\n"),
        format!("{PAYLOAD}\n-----Original Message-----\n\n{old}"),
        format!("{PAYLOAD}\n________\nFrom: Operations\nSent: Monday\n\n{old}"),
        format!("{PAYLOAD}\nDe\u{a0}: Operations\nEnvoyé\u{a0}: lundi\n\n{old}"),
        PAYLOAD.replace('\n', "  \n\n"),
        PAYLOAD.replace(": ", ":\u{a0}\u{200b}"),
        PAYLOAD.replace("example.shop", "example.shop <http://example.shop/>"),
    ] {
        assert_finds(&plain(&body), &[PAYLOAD]);
    }
}

#[test]
fn a_line_that_may_be_a_wrapped_value_is_refused_by_number() {
    assert_refused(&plain(&format!("{PAYLOAD}Second Floor\n")), "line 3 ");
    assert_refused(&plain(&format!("Hello\n{PAYLOAD}")), "line 1 ");
    assert_refused(
        &plain(&format!("{PAYLOAD}\nSecond Floor\n\nperiod.value: 1\n")),
        "line 4 ",
    );
}

#[test]
fn a_misspelled_field_on_its_own_is_kept_for_the_parser_to_refuse() {
    for field in ["Perod.value: 2\n", "perod.value:2\n", "nmae: x\n"] {
        assert_finds(
            &plain(&format!("{PAYLOAD}\n{field}")),
            &[&format!("{PAYLOAD}{field}")],
        );
    }
}

#[test]
fn dots_separate_payloads_except_inside_quotes() {
    let quoted = format!("{PAYLOAD}addon.note: \"one \"\" \n.\n\n> two\n--\nthree\"\n");
    assert_finds(
        &plain(&format!("{quoted}.\n{PAYLOAD}.\n.\n")),
        &[&quoted, PAYLOAD],
    );
}

#[test]
fn limits_are_kept() {
    let many = |count| plain(&format!("{PAYLOAD}.\n").repeat(count));
    assert_finds(&many(100), &[PAYLOAD; 100]);
    assert_refused(&many(101), "more than 100 payloads");
    assert_refused(&"x".repeat((10 << 20) + 1), "20004");
    assert_refused(&plain("Hello"), "no payload");
}

#[test]
fn transfer_encodings_are_undone() {
    let body = "request.type: domain.inquire=20\nname: exam=\nple.shop=20\n";
    assert_finds(
        &message("Content-Transfer-Encoding: Quoted-Printable", body),
        &[PAYLOAD],
    );
    assert_finds(&base64("text/plain", PAYLOAD.as_bytes()), &[PAYLOAD]);
}

#[test]
fn flowed_lines_are_joined_but_swallow_no_field() {
    let flowed = "Content-Type: text/plain; format=Flowed";
    let body = "request.type: domain.inquire \nname: \n example.shop \n. \nBye \n-- \nname: x\n";
    assert_finds(&message(flowed, body), &[PAYLOAD]);
    let body = "request.type: domain.inquire\nname: exam \nple.shop\n";
    assert_finds(&message(&format!("{flowed}; delsp=yes"), body), &[PAYLOAD]);
    assert_refused(&plain(body), "line 3 ");
}

#[test]
fn html_is_read_as_it_is_shown() {
    let first = "request.type: domain.inquire";
    let second = "name: example.shop";
    for body in [
        format!("<style>a>b {{x.y: 1}}</style><p>Hello</p><p>{first}<br>\n  {second}</p>"),
        format!(
            "<div>Hi</div><div><br></div><div>{first}</div><div>name:&nbsp;<a>example&#46;shop"
        ),
        format!("<p class=MsoNormal>{first}<o:p></o:p></p>\n<p class=MsoNormal>{second}</p>"),
        format!("<pre>{PAYLOAD}</pre><blockquote><div>request.type: domain.delete</blockquote>"),
    ] {
        assert_finds(&message(HTML, &body), &[PAYLOAD]);
    }
}

#[test]
fn a_payload_in_several_forms_runs_once() {
    let html = message(HTML, &PAYLOAD.replace('\n', "<br>"));
    let both = multipart("alternative", &[plain(PAYLOAD), html.clone()]);
    assert_finds(&both, &[PAYLOAD]);
    assert_finds(
        &multipart("mixed", &[both, base64("text/plain", PAYLOAD.as_bytes())]),
        &[PAYLOAD],
    );
    let wrapped = plain(&PAYLOAD.replace("name: ", "name:\n"));
    assert_finds(&multipart("alternative", &[wrapped, html]), &[PAYLOAD]);
}

#[test]
fn text_attachments_are_read_and_others_passed_over() {
    let utf16 = format!("\u{feff}{PAYLOAD}");
    let utf16: Vec<u8> = utf16.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let parts = [
        plain("name: see the attachment\nThanks"),
        base64("application/octet-stream", b"\x89PNG\xff"),
        message(
            "Content-Type: message/rfc822",
            &plain("request.type: domain.delete\n"),
        ),
        base64("application/octet-stream", &utf16),
    ];
    assert_finds(&multipart("mixed", &parts), &[PAYLOAD]);
}

#[test]
fn pgp_armour_is_taken_off() {
    let body = format!(
        "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n- {PAYLOAD}\
         -----BEGIN PGP SIGNATURE-----\n\nAAAA\n-----END PGP SIGNATURE-----\n"
    );
    assert_finds(&plain(&body), &[PAYLOAD]);
}

#[test]
fn a_code_page_is_never_guessed() {
    let text = "request.type: domain.inquire\nname: köln.shop\n";
    let latin1: Vec<u8> = text.chars().map(|character| character as u8).collect();
    assert_finds(&base64("text/plain; charset=ISO-8859-1", &latin1), &[text]);
    for label in ["", "; charset=us-ascii", "; charset=unknown-8bit"] {
        assert_finds(
            &base64(&format!("text/plain{label}"), text.as_bytes()),
            &[text],
        );
        assert_refused(&base64(&format!("text/plain{label}"), &latin1), "UTF-8");
    }
}

#[test]
fn bounces_and_automatic_replies_are_dropped_but_scripts_are_served() {
    for headers in [
        "Auto-Submitted: Auto-Replied (vacation)",
        "Auto-Submitted: auto-generated\nIn-Reply-To: <a@b>\nX-Auto-Response-Suppress: All",
        "Return-Path: <>",
        "From: Mail System <MAILER-DAEMON@example.net>",
        "Content-Type: multipart/report; boundary=b",
        "Precedence: auto_reply",
        "X-Autoreply: yes",
        "Subject: Automatic reply: renewal",
    ] {
        assert!(
            read(&message(headers, PAYLOAD)).unwrap().is_none(),
            "{headers}"
        );
    }
    assert!(
        extract(plain(PAYLOAD).as_bytes(), Some(""), &Limits::default())
            .unwrap()
            .is_none()
    );
    assert_finds(
        &message("Auto-Submitted: auto-generated\nPrecedence: bulk", PAYLOAD),
        &[PAYLOAD],
    );
}

#[test]
fn broken_mime_is_refused() {
    let nested = |depth| (0..depth).fold(plain(PAYLOAD), |part, _| multipart("mixed", &[part]));
    assert_finds(&nested(10), &[PAYLOAD]);
    for broken in [
        nested(11),
        nested(200),
        nested(1).trim_end_matches(['\r', '\n', '-']).into(),
        multipart("mixed", &vec![plain(PAYLOAD); 1001]),
        message("Content-Type: multipart/mixed", PAYLOAD),
        message(
            &format!("Content-Type: text/plain{}", ";\n a=b".repeat(1000)),
            PAYLOAD,
        ),
        message("Content-Transfer-Encoding: base64", "?!"),
    ] {
        assert_refused(&broken, "MIME");
    }
}

#[test]
fn the_author_is_found_in_unusual_headers() {
    for from in [
        "\"Operations, <night@example.org>\" <ops@example.net>",
        "ops@example.net (Operations)",
        "=?utf-8?q?B=C3=BCro=2C_Nord?=\n <ops@example.net>",
        "Team: ops@example.net, other@example.net;",
    ] {
        let found = read(&message(&format!("From: {from}"), PAYLOAD))
            .unwrap()
            .unwrap();
        assert_eq!(found.sender.unwrap(), "ops@example.net", "{from}");
    }
    assert_eq!(
        read(&plain(PAYLOAD)).unwrap().unwrap().sender.unwrap(),
        "envelope@example.net"
    );
}

#[test]
fn the_thread_is_read_even_behind_an_mbox_line() {
    let headers = "From ops@example.net Mon Jan  4 10:00:00 2027\nSubject: =?utf-8?q?K=C3=B6ln?=\n\
                   Message-Id: (by cron) <c@x>\nReferences: <a@x>\n <b@x>";
    let thread = read(&message(headers, PAYLOAD)).unwrap().unwrap().thread;
    assert_eq!(thread.subject, "Köln");
    assert_eq!(thread.message_id.unwrap(), "c@x");
    assert_eq!(thread.references, ["a@x", "b@x"]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn no_signature_changes_the_payload(signature in "(\\PC|[\n\r\":.>-]|name: ){0,80}") {
        for format in ["fixed", "flowed"] {
            let header = format!("Content-Type: text/plain; format={format}");
            assert_finds(&message(&header, &format!("{PAYLOAD}-- \n{signature}")), &[PAYLOAD]);
        }
    }
}
