//! WHOIS and RDAP.

use std::io::{Read, Write};

use super::*;

/// The WHOIS answer and then RDAP's, which agree on whether there is such an object.
#[track_caller]
fn look_up(gateway: &Gateway, kind: &str, name: &str) -> Option<String> {
    let mut stream = connect(&gateway.address("whois"));
    let mut whois = String::new();
    stream
        .write_all(format!("{kind} {name}\r\n").as_bytes())
        .unwrap();
    stream.read_to_string(&mut whois).unwrap();
    let is_found = !whois.starts_with("No match");
    let rdap = gateway.http(Http::new("GET", &format!("/rdap/{kind}/{name}"), ""));
    rdap.assert_status(if is_found { 200 } else { 404 });
    is_found.then(|| whois + &rdap.body)
}

#[track_caller]
fn assert_shows(answers: Option<String>, shown: &[&str], hidden: &[&str]) {
    let answers = answers.expect("there is no match");
    for text in shown {
        assert!(answers.contains(text), "no {text} in\n{answers}");
    }
    for text in hidden {
        assert!(!answers.contains(text), "{text} is in\n{answers}");
    }
}

#[test]
fn the_public_sees_what_is_disclosed_and_only_the_zones_addresses() {
    for (setting, phone) in [(false, "REDACTED"), (true, "+44.1174960123")] {
        let builder = sandbox().flags(&["--whois", "127.0.0.1:0"]);
        let gateway = builder
            .configuration(&format!("[public]\npersonal_data = {setting}"))
            .start();
        let member = equipped(&gateway, "M-1");
        let flags = [("contact.disclose", "name"), ("contact.hide", "address")];
        member
            .send(contact_modify("h-M-1").with_all(&flags))
            .assert_ok();
        member
            .send(contact_modify("c-M-1").with("contact.hide", "address,email"))
            .assert_ok();
        for name in ["ns.hoster.lu", "spare.hoster.lu"] {
            member
                .send(host_create(name).with("host.addr.1.value", "192.0.2.66"))
                .assert_ok();
        }
        let request = create(
            &member,
            "millen.lu",
            &["ns.millen.lu", "ns.hoster.lu", SERVERS[0]],
        );
        register(
            &gateway,
            &member,
            request.with("ns.1.address.1.value", "192.0.2.1"),
        );

        let shown = [
            "Registrant Name: Robin Example",
            "Registrant City: REDACTED",
            &format!("Admin Phone: {phone}"),
            "Name Server: NS.MILLEN.LU\r",
            "\"ldhName\":\"ns.hoster.lu\"",
        ];
        let hidden = [
            "Bristol",
            "robin@",
            ".invalid",
            "M-1",
            "m-1",
            "Registrant Phone: +",
        ];
        assert_shows(look_up(&gateway, "domain", "millen.lu"), &shown, &hidden);
        let server = |name| look_up(&gateway, "nameserver", name);
        assert_shows(
            server("ns.millen.lu"),
            &["Name: NS.MILLEN.LU\r", "192.0.2.1"],
            &["gateway/"],
        );
        assert_shows(
            server("ns.hoster.lu"),
            &["Name: NS.HOSTER.LU\r"],
            &["192.0.2.66"],
        );
        assert_shows(server(SERVERS[0]), &["Registrar: gateway"], &[]);
        assert_eq!(server("spare.hoster.lu"), None);
        assert!(!zone(&gateway).concat().contains("192.0.2.66"));

        member.send(domain("delete", "millen.lu")).assert_ok();
        assert_eq!(look_up(&gateway, "domain", "millen.lu"), None);
    }
}
