//! The check and the canonical form of each kind of value.

use eppgate_payload_spec::{DomainName, InvalidName, format_instant, parse_instant};

use crate::{CONTACT, DOMAIN, accept, faults, payload, reject};

/// Returns a valid request of the right type in which `key` has this value.
fn with_field(key: &str, value: &str) -> (&'static str, String) {
    let (request_type, base) = match key.split('.').next().unwrap() {
        "contact" | "nexus" => ("contact.create", CONTACT),
        "host" => ("host.create", "host.name: ns.example.shop\n"),
        "expiration" => ("domain.renew", DOMAIN),
        "rgp" => ("domain.restore", "domain.name: example.shop\n"),
        _ => ("domain.create", DOMAIN),
    };
    let others: Vec<_> = base
        .lines()
        .filter(|line| !line.starts_with(&format!("{key}:")))
        .collect();
    (
        request_type,
        format!("{}\n{key}: {value}", others.join("\n")),
    )
}

#[test]
fn values_come_out_in_one_form() {
    for (key, sent, canonical) in [
        ("contact.name", "Zoe\u{308}", "Zoë"),
        ("contact.address.countrycode", "de", "DE"),
        ("contact.datapolicy", "PERMISSIVE", "permissive"),
        (
            "contact.email",
            "o'neil+x@bücher.example",
            "o'neil+x@bücher.example",
        ),
        ("contact.voice.extension", "007", "007"),
        ("nexus.purpose", "p1", "P1"),
        ("domain.name", "Straße.SHOP.", "xn--strae-oqa.shop"),
        ("domain.variant.1.name", "Bücher", "xn--bcher-kva"),
        ("period.value", "02", "2"),
        ("price.max", "0250.5", "250.50"),
        ("price.max", "0", "0.00"),
        ("price.max", "1.23450", "1.2345"),
        ("whois.publish", "True", "true"),
        ("host.addr.1.value", "2001:DB8:0::1", "2001:db8::1"),
        (
            "expiration.date",
            "2027-05-18T00:00:00.5+02:00",
            "2027-05-17T22:00:00.5Z",
        ),
        ("expiration.date", "2027-05-17", "2027-05-17T00:00:00Z"),
        ("trademark.date", "2020-02-29T10:00:00Z", "2020-02-29"),
    ] {
        let (request_type, body) = with_field(key, sent);
        assert_eq!(
            accept(&payload(request_type, &body)).text(key),
            Some(canonical)
        );
    }
}

#[test]
fn bad_values_are_out_of_range_or_malformed() {
    let too_long = "é".repeat(129);
    let long_address = "a".repeat(121) + "@example.com";
    for (key, sent, code) in [
        ("contact.name", too_long.as_str(), 20004),
        ("contact.name", "a\u{1}b", 20005),
        ("contact.name", "a\u{ffff}", 20005),
        ("contact.name", "“Alex”", 20005),
        ("contact.id", "\"a\nb\"", 20005),
        ("contact.authinfo", "abc", 20004),
        ("contact.authinfo", "abc\tdef", 20005),
        ("contact.address.countrycode", "USA", 20005),
        ("contact.voice.number", "+1.a", 20005),
        ("contact.voice.number", "+1.123456789012345", 20005),
        ("contact.voice.extension", "1a", 20005),
        ("contact.email", &long_address, 20004),
        ("contact.email", "alex@example", 20005),
        ("contact.email", "a b@example.com", 20005),
        ("contact.language", "en_US", 20005),
        ("contact.datapolicy", "open", 20005),
        ("domain.name", "example", 20005),
        ("domain.name", "-a.shop", 20005),
        ("period.value", "0", 20004),
        ("period.value", "-1", 20004),
        ("period.value", "99999999999999999999", 20004),
        ("period.value", "1.5", 20005),
        ("price.max", "-1", 20005),
        ("price.max", "1,250.00", 20005),
        ("price.max", "1e3", 20005),
        ("price.max", "0.00001", 20005),
        ("price.max", "1000000000", 20005),
        ("rgp.restore.comment", "two words", 20005),
        ("whois.publish", "yes", 20005),
        ("host.addr.1.value", "256.1.1.1", 20005),
        ("expiration.date", "2027-02-30", 20005),
        ("expiration.date", "2027-05-17T22:00:00", 20005),
    ] {
        let (request_type, body) = with_field(key, sent);
        assert_eq!(
            faults(request_type, &body),
            [format!("{code} {key}")],
            "{sent}"
        );
    }
}

#[test]
fn lengths_count_characters() {
    let (request_type, body) = with_field("contact.name", &"e\u{301}".repeat(128));
    assert!(faults(request_type, &body).is_empty());
}

#[test]
fn a_phone_number_without_its_dot_is_refused_with_the_right_form() {
    for (sent, advice) in [
        ("+12025550199", "write +1.2025550199"),
        ("+49 (0)30 123-456", "write +49.30123456"),
        ("0035220000001", "write +352.20000001"),
        ("2025550199", "for example +1."),
    ] {
        let (request_type, body) = with_field("contact.voice.number", sent);
        let fault = reject(&payload(request_type, &body))
            .refusal
            .faults
            .remove(0);
        assert!(fault.message.contains(advice), "{fault}");
        assert_eq!(fault.values, [sent]);
    }
}

#[test]
fn names_follow_idna_2008() {
    let name = DomainName::parse("XN--STRAE-OQA.shop.").unwrap();
    assert_eq!(name.ascii(), "xn--strae-oqa.shop");
    assert_eq!(name.unicode(), "straße.shop");
    assert_ne!(DomainName::parse("strasse.shop").unwrap(), name);
    assert!(DomainName::parse("हिन्दी.shop").is_ok());
    for text in [
        "a b.shop",
        "a_b.shop",
        "a-.shop",
        "xn--a.shop",
        "☃.shop",
        "xn--n3h.shop",
    ] {
        assert_eq!(
            DomainName::parse(text),
            Err(InvalidName::Characters),
            "{text}"
        );
    }
    for text in [
        "",
        ".",
        "a..shop",
        "a.shop..",
        &"a".repeat(64),
        &"abc.".repeat(64),
    ] {
        assert_eq!(DomainName::parse(text), Err(InvalidName::Length), "{text}");
    }
}

#[test]
fn instants_go_out_in_utc_with_tenths() {
    let format = |text| format_instant(parse_instant(text).unwrap());
    assert_eq!(
        format("2027-05-18T00:00:00+02:00"),
        "2027-05-17T22:00:00.0Z"
    );
    assert_eq!(format("2027-05-17t23:59:59.999z"), "2027-05-17T23:59:59.9Z");
}
