//! Transfer encodings, charsets and boundaries, as they are declared and misdeclared.

use super::*;

const ENCODING: &str = "Content-Transfer-Encoding:";
const COLOGNE: &str = "request.type: domain.inquire\nname: köln.shop\n";

#[test]
fn an_encoding_is_known_through_blanks_comments_and_quotes() {
    let body = COLOGNE.replace('ö', "=C3=\n=b6");
    for name in [
        " quoted-printable ",
        "\tQuoted-Printable\t",
        "\n quoted-printable",
        " \"quoted-printable\";",
        " (by (our) relay) quoted-printable (sic\\))",
    ] {
        assert_finds(&message(&format!("{ENCODING}{name}"), &body), &[COLOGNE]);
    }
    let latin1: Vec<u8> = COLOGNE.chars().map(|character| character as u8).collect();
    for kind in [
        "text/plain (text); charset=latin1 (Western)",
        "text; charset='latin1'",
    ] {
        assert_finds(&base64(kind, &latin1), &[COLOGNE]);
    }
}

#[test]
fn quoted_printable_loses_no_byte() {
    let header = format!("{ENCODING} quoted-printable");
    assert_finds(
        &message(&header, &format!("{COLOGNE}\nSee example.net/?a=z\n")),
        &[COLOGNE],
    );
    assert_refused(&message(&header, &COLOGNE.replace('ö', "=Cl")), "`=3D`");
}

#[test]
fn what_cannot_be_decoded_is_refused_even_beside_a_sound_payload() {
    let whole = STANDARD.encode(COLOGNE);
    let big_endian: Vec<u8> = PAYLOAD.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for (part, words) in [
        (
            message(&format!("{ENCODING} x-uuencode"), "begin"),
            "encoding x-uuencode cannot",
        ),
        (
            plain("begin 644 order.txt\n#86)C\n`\nend\n"),
            "encoding uuencode cannot",
        ),
        (
            message(&format!("{ENCODING} 8bit\n{ENCODING} base64"), COLOGNE),
            "two transfer",
        ),
        (
            message(&format!("{ENCODING} base64 "), COLOGNE),
            "base64 is damaged",
        ),
        (
            message(&format!("{ENCODING} base64"), &whole[..whole.len() - 5]),
            "base64 is damaged",
        ),
        (
            base64("text/plain; charset=UTF-7", PAYLOAD.as_bytes()),
            "UTF-7 cannot",
        ),
        (
            base64("text/plain; charset=unicode-1-1-utf-7", b"+AHI-"),
            "utf-7 cannot",
        ),
        (
            base64("text/plain; charset=ISO-2022-KR", PAYLOAD.as_bytes()),
            "KR cannot",
        ),
        (
            base64("text/plain; charset=HZ-GB-2312", PAYLOAD.as_bytes()),
            "2312 cannot",
        ),
        (
            base64("text/plain; charset=utf-16", &big_endian),
            "not in the charset",
        ),
    ] {
        assert_refused(&multipart("mixed", &[plain(PAYLOAD), part]), words);
    }
    let japanese = [PAYLOAD.as_bytes(), b"addon.note: \x1b$BF|\x1b(B\n"].concat();
    let meant = format!("{PAYLOAD}addon.note: 日\n");
    assert_finds(
        &base64("text/plain; charset=ISO-2022-JP", &japanese),
        &[&meant],
    );
}

#[test]
fn a_boundary_is_a_whole_line() {
    for (outer, inner) in [("b", "b.alt"), ("b.alt", "b"), ("b", "b--1")] {
        let body = format!(
            "--{outer} \nContent-Type: multipart/alternative; boundary=\"{inner}\"\n\n\
             --{inner}\n\n{PAYLOAD}\n--{inner}--\n--{outer}\n\n{COLOGNE}\n--{outer}--\t\n"
        );
        let header = format!("Content-Type: multipart/mixed; boundary={outer}");
        assert_finds(&message(&header, &body), &[PAYLOAD, COLOGNE]);
    }
}

#[test]
fn a_message_may_have_any_line_ends_and_a_byte_order_mark() {
    let mail = multipart("mixed", &[plain(PAYLOAD)]);
    for saved in [
        mail.replace('\n', ""),
        mail.replace('\r', ""),
        format!("\u{feff}{mail}"),
    ] {
        assert_finds(&saved, &[PAYLOAD]);
    }
}

#[test]
fn a_payload_among_the_headers_is_named() {
    for mail in [
        PAYLOAD.into(),
        format!("Subject: Order\n{PAYLOAD}"),
        format!("Subject: Order\ntransaction.dryrun: true\n\n{PAYLOAD}"),
        multipart(
            "mixed",
            &[
                plain(COLOGNE),
                format!("Content-Type: text/plain\n{PAYLOAD}"),
            ],
        ),
    ] {
        assert_refused(&mail, "put an empty line between");
    }
    assert_refused(
        &message(&"X: y\n".repeat(60_000), PAYLOAD),
        "a header is too long",
    );
}
