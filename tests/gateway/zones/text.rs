//! Zone text. `.ci/name-server` checks the same cases against BIND.

use super::*;

/// What a case without an SOA of its own comes after.
const HEAD: &str = "$TTL 3600\n@ SOA ns.invalid. root.invalid. 1 2 3 4 5\n";

#[test]
fn every_spelling_is_read_as_bind_reads_it_and_shown_so_that_it_reads_the_same() {
    // The store has no part in how text reads, and PostgreSQL is slow over so many commits.
    let settings = "[dns]\nname_servers = ['ns.invalid']";
    let gateway = Gateway::builder().sqlite().configuration(settings).start();
    let member = gateway.member("M-1", 0);
    let create = |file: &str| member.send(zone_create("a.shop", &[]).with("rr", in_quotes(file)));
    let show_and_delete = || {
        let shown = member.send(zone("inquire", "a.shop"));
        member.send(zone("delete", "a.shop")).assert_ok();
        shown
            .list("provider.1.rr.N")
            .into_iter()
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };

    let mut cases = include_str!("spellings.txt").to_owned();
    for count in [54, 63, 255] {
        cases = cases.replace(&format!("x{{{count}}}"), &"x".repeat(count));
    }
    for case in cases.split("\n\n").filter(|case| !case.starts_with('#')) {
        let marked = |mark| case.lines().filter_map(move |line| line.strip_prefix(mark));
        let text = marked(">").collect::<Vec<_>>().join("\n");
        let head = if text.contains(" SOA ") { "" } else { HEAD };
        let response = create(&format!("{head}{text}"));
        if let Some(reason) = marked("! ").next() {
            response.assert_code(20101).assert_mentions(reason);
            continue;
        }
        assert_eq!(response.code(), 10000, "{text}");
        let shown = show_and_delete();
        let own: Vec<_> = shown
            .iter()
            .filter(|line| !line.contains("ns.invalid."))
            .collect();
        assert_eq!(own, marked("= ").collect::<Vec<_>>(), "{text}");
        create(&shown.join("\n")).assert_ok();
        assert_eq!(show_and_delete(), shown);
    }
}

#[test]
fn data_is_served_byte_for_byte() {
    let gateway = sandbox("", "");
    let records = [
        "@ HTTPS 0 pool",
        "@ SSHFP 1 3 ab cd",
        "@ CAA 0 Iodef x",
        "@ TYPE999 \\# 0",
    ];
    gateway
        .member("M-1", 0)
        .send(zone_create("a.shop", &records))
        .assert_ok();

    let mut stream = connect(&gateway.address("dns"));
    for (kind, data) in [
        (65, &b"\0\0\x04pool\x01a\x04shop\0"[..]),
        (44, b"\x01\x03\xab\xcd"),
        (257, b"\0\x05Iodefx"),
        (999, b""),
    ] {
        let mut query = question("a.shop. A");
        query.queries[0].query_type = u16::into(kind);
        send(&mut stream, &query.to_vec().unwrap()).unwrap();
        let ttl_and_length = [0, 0, 14, 16, 0, data.len() as u8];
        assert!(
            receive(&mut stream).ends_with(&[&ttl_and_length, data].concat()),
            "{kind}"
        );
    }
}
