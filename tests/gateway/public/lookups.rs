//! WHOIS and RDAP.

use std::io::{Read, Write};

use serde_json::{Value, json};

use super::*;

const DESCRIPTION: &str = "[[public.registrar]]
    id = 'gateway'
    name = 'Harbour Names Ltd.'
    iana_id = 9999
    city = 'Hull'
    tech = { name = 'Night desk', email = 'night@example.net' }";

fn whois(gateway: &Gateway, query: impl AsRef<[u8]>) -> String {
    let mut stream = connect(&gateway.address("whois"));
    let mut answer = String::new();
    stream
        .write_all(&[query.as_ref(), b"\r\n"].concat())
        .unwrap();
    stream.read_to_string(&mut answer).unwrap();
    answer
}

#[track_caller]
fn rdap(gateway: &Gateway, path: &str, status: u16) -> Value {
    let reply = gateway.http(Http::new("GET", &format!("/rdap/{path}"), ""));
    reply.assert_status(status);
    assert_eq!(reply.header("content-type"), Some("application/rdap+json"));
    assert_eq!(reply.header("access-control-allow-origin"), Some("*"));
    let document: Value = serde_json::from_str(&reply.body).unwrap();
    assert_eq!(document["rdapConformance"], json!(["rdap_level_0"]));
    assert_eq!(
        document["errorCode"].as_u64(),
        (status != 200).then_some(status.into())
    );
    document
}

#[track_caller]
fn assert_lines(answer: &str, expected: &[&str]) {
    for line in expected {
        assert!(
            answer.split("\r\n").any(|found| found == *line),
            "no {line:?} in\n{answer}"
        );
    }
}

#[track_caller]
fn assert_hidden(gateway: &Gateway, name: &str, secrets: &[&str]) {
    let answers = format!(
        "{}{}",
        whois(gateway, name),
        rdap(gateway, &format!("domain/{name}"), 200)
    );
    for secret in [secrets, &[MEMBER, AUTHINFO]].concat() {
        assert!(!answers.contains(secret), "{secret} is shown:\n{answers}");
    }
}

#[test]
fn both_protocols_show_domains_hosts_and_registrars_but_no_person() {
    let gateway = registry().configuration(DESCRIPTION).start();
    let member = gateway.member(MEMBER, 100);
    signed(&member, "signed.shop");
    delegated(&member, "grün.shop", &[]);
    hold(&member, "signed.shop");
    gateway.add_registrar("Alpha", &[]);

    let domain = [
        "Domain Name: SIGNED.SHOP",
        "Sponsoring Registrar: Harbour Names Ltd.",
        "Sponsoring Registrar IANA ID: 9999",
        "Domain Status: clientHold",
        "Domain Status: addPeriod",
        "Registrant Name: REDACTED FOR PRIVACY",
        "Tech Email: REDACTED FOR PRIVACY",
        "Name Server: NS.SIGNED.SHOP",
        "DNSSEC: signedDelegation",
    ];
    let host = [
        "Server Name: NS.SIGNED.SHOP",
        "IP Address: 192.0.2.1",
        "IP Address: 2001:db8::1",
    ];
    let registrar = [
        "Registrar ID: gateway",
        "City: Hull",
        "Technical Contact: Night desk",
    ];
    for (query, lines) in [
        ("Signed.Shop.", &domain[..]),
        ("domain signed.shop", &domain),
        ("ns.signed.shop", &host),
        ("NameServer ns.signed.shop", &host),
        ("registrar harbour names ltd", &registrar),
        ("registrar 9999", &registrar),
        ("registrar alpha", &["Registrar Name: Alpha"]),
        (
            "grün.shop",
            &[
                "Internationalized Domain Name: grün.shop",
                "DNSSEC: unsigned",
            ],
        ),
        ("free.shop", &["No match for \"free.shop\"."]),
        (
            "domain ns.signed.shop",
            &["No match for \"ns.signed.shop\"."],
        ),
        ("registrar M-7341", &["No match for \"M-7341\"."]),
        ("a\rb\0", &["No match for \"a\\rb\\u{0}\"."]),
        (&"a".repeat(5000), &["% Keep a query to 1024 bytes."]),
    ] {
        assert_lines(&whois(&gateway, query), lines);
    }
    assert!(whois(&gateway, b"gr\xfcn.shop").contains("UTF-8"));
    assert_hidden(
        &gateway,
        "signed.shop",
        &["Robin", "robin@", "Bristol", "BS1", "4960123"],
    );

    let domain = rdap(&gateway, "domain/SIGNED.shop", 200);
    assert_eq!(domain["status"], json!(["client hold", "add period"]));
    assert_eq!(domain["secureDNS"]["dsData"][0]["digest"], DIGEST);
    assert_eq!(domain["entities"][0]["publicIds"][0]["identifier"], "9999");
    assert_eq!(domain["entities"][1]["roles"], json!(["registrant"]));
    assert_eq!(
        domain["entities"][1]["remarks"][0]["title"],
        "REDACTED FOR PRIVACY"
    );
    let events = domain["events"].as_array().unwrap();
    let expiry = events
        .iter()
        .find(|event| event["eventAction"] == "expiration")
        .unwrap();
    let expiry = format!(
        "Registry Expiry Date: {}",
        expiry["eventDate"].as_str().unwrap()
    );
    assert_lines(&whois(&gateway, "signed.shop"), &[&expiry]);
    let link = domain["nameservers"][0]["links"][0]["href"]
        .as_str()
        .unwrap();
    let base = format!("http://{}/rdap/", gateway.address("http"));
    let host = rdap(&gateway, link.strip_prefix(&base).unwrap(), 200);
    assert_eq!(
        host["ipAddresses"],
        json!({"v4": ["192.0.2.1"], "v6": ["2001:db8::1"]})
    );
    assert_eq!(host["status"], json!(["active", "associated"]));
    assert_eq!(
        rdap(&gateway, "domain/gr%C3%BCn.shop", 200)["ldhName"],
        "xn--grn-ioa.shop"
    );
    assert_eq!(rdap(&gateway, "entity/alpha", 200)["handle"], "Alpha");
    for (path, status) in [
        ("help", 200),
        ("domain/free.shop", 404),
        ("domain/signed.example", 404),
        ("entity/M-7341-si", 404),
        ("entity/%00", 404),
        ("domain/a..shop", 400),
        ("domain/%FF", 400),
        ("other", 400),
        ("domains?name=s*", 501),
    ] {
        rdap(&gateway, path, status);
    }
}

#[test]
fn a_member_says_what_is_shown_of_its_contact_and_of_the_copies() {
    let settings = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']\n[public]\npersonal_data = true";
    let gateway = registry().configuration(settings).start();
    let member = gateway.member(MEMBER, 100);
    member.set(&["--convenience", "true"]);
    let shy = || contact_create("robin").with("contact.hide", "name, email");
    member
        .send(shy().with("contact.disclose", "fax"))
        .assert_refused(23006, "contact.hide");
    member.send(shy()).assert_ok();
    let names = ["robin.shop", "robin.cam"];
    for name in names {
        member.send(domain_create(name, "robin")).assert_ok();
        assert_hidden(&gateway, name, &["Robin Example", "robin@"]);
        assert_lines(&whois(&gateway, name), &["Registrant City: Bristol"]);
    }
    let copy = member
        .send(domain("inquire", "robin.cam"))
        .get("contact.1.id")
        .to_owned();
    let modify = |fields: Fields<'_>| {
        member
            .send(contact_modify("robin").with_all(fields))
            .assert_ok();
        // It waits until the copy has followed.
        member.send(contact("inquire", &copy)).assert_fields(fields);
    };

    modify(&[("contact.hide", "address")]);
    for name in names {
        assert_hidden(&gateway, name, &["Bristol"]);
        assert_lines(&whois(&gateway, name), &["Registrant Name: Robin Example"]);
    }
    modify(&[]);
    for name in names {
        assert_lines(&whois(&gateway, name), &["Registrant City: Bristol"]);
    }
    let changes = gateway.changes_during(|| modify(&[("contact.disclose", "name")]));
    let is_shown = |leaf: &String| leaf.contains("disclose[flag=1]/name");
    assert!(changes[0].content.iter().any(is_shown), "{changes:?}");
}

#[test]
fn a_contacts_own_preference_goes_before_the_setting() {
    for (setting, flag) in [(false, 1), (true, 0)] {
        let table = format!("[public]\npersonal_data = {setting}");
        let gateway = registry().epp().configuration(&table).start();
        let mut alpha = gateway.registrar("alpha");
        let preference = format!("</authInfo><disclose flag='{flag}'><email/></disclose>");
        alpha
            .send(xml::contact_create(MEMBER).replace("</authInfo>", &preference))
            .assert_code(1000);
        alpha
            .send(xml::domain_create("kim.shop", MEMBER))
            .assert_code(1000);

        let name = ("Name", "fn", "Kim Example");
        let email = ("Email", "email", "kim@example.org");
        let ((key, property, shown), hidden) = if setting {
            (name, email)
        } else {
            (email, name)
        };
        assert_lines(
            &whois(&gateway, "kim.shop"),
            &[&format!("Registrant {key}: {shown}")],
        );
        let domain = rdap(&gateway, "domain/kim.shop", 200);
        let card = domain["entities"][1]["vcardArray"][1].as_array().unwrap();
        assert!(
            card.contains(&json!([property, {}, "text", shown])),
            "{card:?}"
        );
        assert_hidden(&gateway, "kim.shop", &[hidden.2]);
    }
}

#[test]
fn each_address_has_one_budget_for_both_protocols() {
    let tables = "[public]\nqueries_per_minute = 2\nunlimited_networks = ['192.0.2.9']\n\
                  [transport]\nproxies = ['127.0.0.1']";
    let gateway = registry().configuration(tables).start();
    let on_behalf_of =
        |client| gateway.http(Http::new("GET", "/rdap/help", "").header("X-Forwarded-For", client));

    assert!(whois(&gateway, "a.shop").starts_with("No match"));
    rdap(&gateway, "domain/a.shop", 404);

    assert!(whois(&gateway, "a.shop").starts_with("% Query rate limit exceeded"));
    rdap(&gateway, "help", 429);
    let statuses = |clients: [_; 3]| clients.map(|client| on_behalf_of(client).status);
    assert_eq!(
        statuses(["2001:db8::1", "2001:db8::2", "2001:db8::3"]),
        [200, 200, 429]
    );
    assert_eq!(statuses(["192.0.2.9"; 3]), [200; 3]);
    let wait: u32 = on_behalf_of("127.0.0.1")
        .header("retry-after")
        .unwrap()
        .parse()
        .unwrap();
    assert!((1..=31).contains(&wait));
}

#[test]
fn the_operator_can_turn_rdap_off() {
    rdap(
        &registry().configuration("[public]\nrdap = false").start(),
        "domain/a.shop",
        501,
    );
}
