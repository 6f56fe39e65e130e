//! The name server.

use hickory_proto::op::{Edns, OpCode};

use super::*;

const RECORDS: &[&str] = &[
    "@ SOA ns root 7 3600 600 86400 120",
    "www A 192.0.2.1",
    "alias CNAME www",
    "dangling CNAME nowhere",
    "away CNAME www.b.shop.",
    "loop CNAME loop",
    "*.wild A 192.0.2.2",
    "a.empty.wild TXT a",
    "child NS ns.child",
    "child DS 1 13 9 ABCD",
    "ns.child A 192.0.2.3",
];

#[test]
fn answers_are_authoritative_and_never_leave_their_zone() {
    use ResponseCode::{NXDomain, NoError, Refused};
    const SOA: &str = "SOA ns.a.shop. root.a.shop. 7 3600 600 86400 120";
    const CHILD: &str = "NS ns.child.a.shop.";
    let gateway = sandbox("", "");
    let member = gateway.member("M-1", 0);
    member.send(zone_create("a.shop", RECORDS)).assert_ok();
    member
        .send(zone_create("b.shop", &["www A 192.0.2.9"]))
        .assert_ok();

    let mut stream = connect(&gateway.address("dns"));
    for (text, code, is_authoritative, expected) in [
        ("wWw.A.shop. A", NoError, true, "A 192.0.2.1||".to_owned()),
        ("www.a.shop. ANY", NoError, true, "A 192.0.2.1||".into()),
        ("www.a.shop. MX", NoError, true, format!("|{SOA}|")),
        ("a.www.a.shop. A", NXDomain, true, format!("|{SOA}|")),
        ("www\\.a.shop. A", Refused, false, "||".into()),
        (
            "alias.a.shop. A",
            NoError,
            true,
            "CNAME www.a.shop.,A 192.0.2.1||".into(),
        ),
        (
            "alias.a.shop. CNAME",
            NoError,
            true,
            "CNAME www.a.shop.||".into(),
        ),
        (
            "dangling.a.shop. A",
            NXDomain,
            true,
            format!("CNAME nowhere.a.shop.|{SOA}|"),
        ),
        (
            "away.a.shop. A",
            NoError,
            true,
            "CNAME www.b.shop.||".into(),
        ),
        (
            "loop.a.shop. A",
            NoError,
            true,
            "CNAME loop.a.shop.||".into(),
        ),
        ("a.b.wild.a.shop. A", NoError, true, "A 192.0.2.2||".into()),
        ("b.wild.a.shop. MX", NoError, true, format!("|{SOA}|")),
        ("empty.wild.a.shop. A", NoError, true, format!("|{SOA}|")),
        ("b.empty.wild.a.shop. A", NXDomain, true, format!("|{SOA}|")),
        (
            "ns.child.a.shop. A",
            NoError,
            false,
            format!("|{CHILD}|A 192.0.2.3"),
        ),
        ("child.a.shop. DS", NoError, true, "DS 1 13 9 ABCD||".into()),
        ("c.shop. A", Refused, false, "||".into()),
        (". NS", Refused, false, "||".into()),
        ("a.shop. AXFR", Refused, false, "||".into()),
    ] {
        for reply in [ask(&gateway, text), over_tcp(&mut stream, text)] {
            let sections = [&reply.answers, &reply.authorities, &reply.additionals];
            let sections = sections.map(|records| texts(records).join(",")).join("|");
            let found = (
                reply.response_code,
                reply.authoritative,
                reply.recursion_available,
                &sections,
            );
            assert_eq!(found, (code, is_authoritative, false, &expected), "{text}");
            assert!(
                reply
                    .answers
                    .first()
                    .is_none_or(|first| first.name.eq_case(&reply.queries[0].name))
            );
        }
    }
    assert_eq!(ask(&gateway, "none.a.shop. A").authorities[0].ttl, 120);

    let mut query = question("www.a.shop. A");
    let bytes = query.to_vec().unwrap();
    let response = query.clone().into_response().to_vec().unwrap();
    let after_noise = over_udp(&gateway, &[b"?", &response, &bytes[..bytes.len() - 3]]);
    assert_eq!(after_noise.response_code, ResponseCode::FormErr);
    query.metadata.op_code = OpCode::Update;
    assert_eq!(
        over_udp(&gateway, &[&query.to_vec().unwrap()]).response_code,
        ResponseCode::NotImp
    );
}

#[test]
fn what_is_large_goes_over_tcp_and_a_secondary_gets_the_whole_zone() {
    let gateway = sandbox("secondaries = ['127.0.0.1']", "");
    let records: Vec<_> = (0..100)
        .map(|number| format!("t{number} TXT {}", "x".repeat(number * 20 + 1)))
        .collect();
    let file = format!("\"{}\"", records.join("\n"));
    gateway
        .member("M-1", 0)
        .send(zone_create("a.shop", &[]).with("rr", file))
        .assert_ok();
    let with_edns = |text, version| {
        let mut query = question(text);
        let mut edns = Edns::new();
        edns.set_max_payload(4096).set_version(version);
        over_udp(&gateway, &[&query.set_edns(edns).to_vec().unwrap()])
    };

    assert!(ask(&gateway, "t40.a.shop. TXT").truncation);
    assert_eq!(with_edns("t40.a.shop. TXT", 0).answers.len(), 1);
    let cut = with_edns("t70.a.shop. TXT", 0);
    assert!(cut.truncation && cut.answers.is_empty() && cut.max_payload() == 1232);
    assert_eq!(u16::from(with_edns("a.shop. SOA", 1).response_code), 16);
    assert_eq!(
        ask(&gateway, "a.shop. AXFR").response_code,
        ResponseCode::Refused
    );

    let mut stream = connect(&gateway.address("dns"));
    assert_eq!(over_tcp(&mut stream, "t70.a.shop. TXT").answers.len(), 1);
    assert_eq!(
        over_tcp(&mut stream, "t1.a.shop. AXFR").response_code,
        ResponseCode::NotAuth
    );
    let all = transfer(&mut stream, "a.shop.");
    assert_eq!(
        all.len(),
        104,
        "the records, two name servers and the SOA at each end"
    );
}
