//! An internationalised name is one name in all of its spellings, and no other's.

use crate::support::*;

const UNICODE: &str = "grüße.shop";
const PUNYCODE: &str = "xn--gre-6ka8l.shop";

#[test]
fn every_spelling_reaches_one_domain_and_the_registry_gets_punycode() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let create = domain_create("GrÜße.Shop.", &member.contact());

    let changes = gateway.changes_during(|| drop(member.send(create).assert_ok().clone()));

    assert!(
        changes[0].content.contains(&format!("name={PUNYCODE}")),
        "{changes:?}"
    );
    let decomposed = "gru\u{308}ße.shop";
    for spelling in [
        UNICODE,
        PUNYCODE,
        "XN--GRE-6KA8L.SHOP",
        decomposed,
        "grüße。shop",
    ] {
        (member.send(domain("inquire", spelling)).assert_ok())
            .assert_fields(&[("domain.name", PUNYCODE), ("domain.name.i15d", UNICODE)]);
        member
            .send(domain_create(spelling, &member.contact()))
            .assert_code(23002);
    }
    member
        .send(domain_renew(PUNYCODE).with("domain.name.i15d", "GRÜßE.shop"))
        .assert_ok();
    member.assert_balance("80.00");
}

#[test]
fn a_sharp_s_is_not_a_double_s() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    member.domain(UNICODE);

    let check = other.send(domain_check(&["GRÜẞE.shop", "grüsse.shop"]));

    check.assert_fields(&[("domain.1.name", PUNYCODE), ("domain.1.available", "false")]);
    check.assert_fields(&[
        ("domain.2.name.i15d", "grüsse.shop"),
        ("domain.2.available", "true"),
    ]);
    other.domain("grüsse.shop");
    other.send(domain("delete", UNICODE)).assert_code(22001);
    let twins = domain("inquire", PUNYCODE).with("domain.name.i15d", "grüsse.shop");
    member.send(twins).fault(20106, "domain.name.i15d");
}

#[test]
fn hosts_under_an_idn_are_its_owners_in_any_spelling() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let create = (domain_create(PUNYCODE, &member.contact()))
        .with("ns.1.name", "NS.Grüße.shop")
        .with("ns.1.address.1.value", "192.0.2.1");
    let glue = |name| host_create(name).with("host.addr.1.value", "192.0.2.2");

    member.send(create).assert_ok();
    other.send(glue("büro.grüße.shop")).assert_code(22001);
    member.send(glue("Büro.grüße.shop")).assert_ok();

    let second = format!("xn--bro-hoa.{PUNYCODE}");
    member
        .send(domain_modify(UNICODE, "nameservers").with_name_servers(&[&second]))
        .assert_ok();
    let shown = member.send(domain("inquire", UNICODE));
    shown.assert_fields(&[
        ("ns.1.name", &second),
        ("ns.1.name.i15d", "büro.grüße.shop"),
    ]);
    assert_eq!(
        shown.list("host.N.name.i15d"),
        ["büro.grüße.shop", "ns.grüße.shop"]
    );
    member
        .send(host("delete", &format!("ns.{PUNYCODE}")))
        .assert_ok();
}

#[test]
fn other_scripts_and_an_idn_tld_are_served() {
    let registry = "[[registry]]\nid = \"dotOnline\"\ntlds = [\"онлайн\"]";
    let gateway = Gateway::builder().configuration(registry).start();
    let member = gateway.member("M-1", 100);
    let contact = contact_create("reader").with("registry.id", ".онлайн");
    member.send(contact).assert_ok();

    (member
        .send(domain_create("Книги.ОНЛАЙН", "reader"))
        .assert_ok())
    .assert_field("domain.name.i15d", "книги.онлайн");
    for name in [
        "書店.shop",
        "βιβλίος.shop",
        "كتب.shop",
        "col·lecció.shop",
        "किताब.shop",
    ] {
        member.domain(name);
        member
            .send(domain("inquire", name))
            .assert_field("domain.name.i15d", name);
    }
}

#[test]
fn what_is_no_idn_is_neither_available_nor_sold() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let contact = member.contact();
    let too_long = format!("{}.shop", "ü".repeat(60));
    let false_punycode = [
        "xn--.shop",
        "xn--abc-.shop",
        "xn--a.shop",
        "xn--0.shop",
        "xn--ls8h.shop",
    ];
    let bad_unicode = [
        "☃.shop",
        "a\u{200d}b.shop",
        "aب.shop",
        "a·b.shop",
        "\u{308}a.shop",
    ];

    for name in false_punycode
        .into_iter()
        .chain(bad_unicode)
        .chain(["ab--c.shop", &too_long])
    {
        let refusal = member.send(domain_create(name, &contact));
        let faults: Vec<_> = refusal
            .faults()
            .into_iter()
            .map(|fault| (fault.code, fault.keys))
            .collect();
        assert_eq!(faults, [(20005, vec!["domain.name"])], "{name}{refusal:?}");
        assert_ne!(
            member
                .send(domain_check(&[name]))
                .find("domain.1.available"),
            Some("true")
        );
    }

    member
        .send(host_create("ns.xn--a.example"))
        .fault(20005, "host.name");
    member.assert_balance("100.00");
}
