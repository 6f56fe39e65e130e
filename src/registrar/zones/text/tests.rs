use hickory_proto::serialize::binary::BinDecoder;
use proptest::prelude::*;

use super::*;
use crate::zones::{Settings, path};

/// Returns the records as they are written, and the line and reason of each mistake.
fn read(text: &str) -> (Vec<String>, Vec<String>) {
    let origin = path::absolute("a.shop");
    let mut content = Content::new(origin.clone(), &Settings::default());
    let mistakes = Reader::new(origin).read(text, &mut content);
    let mistakes = mistakes
        .iter()
        .map(|mistake| format!("{}: {}", mistake.line, mistake.reason))
        .collect();
    (
        content
            .into_records()
            .map(|record| write(&record))
            .collect(),
        mistakes,
    )
}

#[test]
fn records_are_read_and_written_as_zone_files_have_them() {
    for (text, expected) in [
        ("www A 192.0.2.1 ; web", "www.a.shop. 3600 IN A 192.0.2.1"),
        (
            "$ttl 1h30m\r\n$ORIGIN b\r* in cname @",
            "*.b.a.shop. 5400 IN CNAME b.a.shop.",
        ),
        ("bücher IN 60 MX 0 .", "xn--bcher-kva.a.shop. 60 IN MX 0 ."),
        (
            "\tTXT ( \"a; b\" ; c\n \"\\\"\\200)\" )",
            r#"a.shop. 3600 IN TXT "a; b" "\"\200)""#,
        ),
        (
            "@ TXT \"$INCLUDE x\" \"\"",
            r#"a.shop. 3600 IN TXT "$INCLUDE x" """#,
        ),
        (
            "_s._tcp SRV 1 2 3 b",
            "_s._tcp.a.shop. 3600 IN SRV 1 2 3 b.a.shop.",
        ),
        (
            "@ CAA 0 issue \"ca.example\"",
            r#"a.shop. 3600 IN CAA 0 issue "ca.example""#,
        ),
        (
            "@ SOA b c\\.d (\n1 2 3 4 5)",
            r"a.shop. 5 IN SOA b.a.shop. c\.d.a.shop. 1 2 3 4 5",
        ),
        (
            "a_b HTTPS 1 . alpn=\"h2,h3\"",
            "a_b.a.shop. 3600 IN HTTPS 1 . alpn=h2,h3",
        ),
        (
            "@ TYPE999 \\# 2 ab cd",
            r"a.shop. 3600 IN TYPE999 \# 2 abcd",
        ),
    ] {
        assert_eq!(read(text), (vec![expected.to_owned()], vec![]), "{text}");
        assert_eq!(read(expected).0, [expected]);
    }
    let (long, _) = read(&format!("@ TXT {}", "k".repeat(256)));
    assert!(long[0].ends_with("k\" \"k\""));
    let others =
        "@ HTTPS 1 . alpn=\"h2,h3\"\nb DS 1 13 9 ABCD\n@ NAPTR 1 2 u E2U \"!(a)!\\\\1!\" .";
    let (written, mistakes) = read(others);
    assert_eq!((written.len(), mistakes), (3, vec![]));
    assert_eq!(read(&written.join("\n")).0, written);
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (text, expected) in [
        ("\n$include /dev/null", "2: $INCLUDE is not allowed"),
        (" $INCLUDE /dev/null", "1: $INCLUDE is not allowed"),
        (
            "a TXT (\nb )\nc A 192.0.2.256",
            "3: its address must be like 192.0.2.1",
        ),
        ("a A 192.0.2.1 192.0.2.2", "1: A takes just this data"),
        ("a B-C d", "1: its type is unknown"),
        ("a 60", "1: its type is missing"),
        ("a CH TXT b", "1: the class must be IN"),
        ("a 3000000000 TXT b", "1: a TTL is at most"),
        ("b.shop. TXT b", "1: b.shop. lies outside"),
        ("a TXT b\nA CNAME c", "2: A.a.shop. has a CNAME"),
        ("@ CNAME c", "1: the zone's top"),
        ("a SOA b c 1 2 3 4 5", "1: an SOA record belongs"),
        ("a TXT \"b", "1: a quote"),
        ("a TXT “b”", "1: it has typographic quotes"),
        ("a TXT ( b\n", "1: a ( is never closed"),
        ("a TYPE200 \\# 1 00", "1: the gateway does not serve"),
    ] {
        let (_, mistakes) = read(text);
        assert!(
            mistakes.len() == 1 && mistakes[0].starts_with(expected),
            "{text}: {mistakes:?}"
        );
    }
}

#[test]
fn only_a_file_with_an_soa_hands_a_ttl_on() {
    let (written, _) = read("a 60 TXT a\nb TXT b");
    assert_eq!(written[1], "b.a.shop. 3600 IN TXT \"b\"");
}

#[test]
fn records_that_older_versions_stored_are_still_read() {
    for (data, expected) in [
        ("000f000100000e10 0006 000a0162c000", "MX 10 b.a.shop."),
        (
            "002b000100000e10 0006 00010d02abcd",
            r"DS \# 6 00010d02abcd",
        ),
    ] {
        let wire = hex::decode(format!("01610473686f7000{}", data.replace(' ', ""))).unwrap();
        let record = Record::read(&mut BinDecoder::new(&wire)).unwrap();
        assert_eq!(write(&record), format!("a.shop. 3600 IN {expected}"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    #[test]
    fn data_that_is_taken_is_written_so_that_it_reads_the_same(
        kind in prop_oneof![1..66_u16, 256..258_u16],
        data in prop::collection::vec(prop_oneof![4 => 0..3_u8, 1 => any::<u8>()], 0..12),
    ) {
        let generic = format!("a TYPE{kind} \\# {} {}", data.len(), hex::encode(&data));
        for line in read(&generic).0 {
            let origin = path::absolute("a.shop");
            let mut content = Content::new(origin.clone(), &Settings::default());
            Reader::new(origin).read(&line, &mut content);
            let again = content.into_records().next().map(|record| record.data);
            prop_assert_eq!(again.as_ref(), Some(&data), "{}", line);
        }
    }

    #[test]
    fn no_text_causes_a_panic(
        text in "(@|a|\\*|é) (A|MX|TXT|CAA|SOA|SVCB|DS|TLSA|SSHFP|NAPTR|CERT|CSYNC|é|TYPE6)\
                 ( (1|1 1|\\.|@|\\\\#|alpn=|port=|key1=|[\"\\\\();\n=,é0a]{1,4})){0,7}"
    ) {
        read(&text);
    }
}
