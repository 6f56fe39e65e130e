//! One listener serves several registries.

use super::*;

/// A session that reaches both registries, and one that reaches `dotTest` alone. Each has a domain.
fn sessions() -> (Gateway, Epp, Epp) {
    let gateway = registry()
        .configuration("[[registry]]\nid = 'dotTest'\ntlds = ['test']")
        .start();
    let mut general = gateway.registrar("alpha");
    let handshake = Handshake {
        server_name: "dottest.epp.localhost",
        ..Handshake::default()
    };
    let mut bound = gateway.epp_with(handshake).logged_in("alpha");
    register(&mut general, "one.shop");
    register(&mut bound, "two.test");
    (gateway, general, bound)
}

#[test]
fn names_go_by_their_tld_and_all_else_to_the_sessions_registry() {
    let (_gateway, mut general, mut bound) = sessions();
    let availability = |client: &mut Epp, kind, names: &[&str]| {
        let reply = client.send(xml::check(kind, names));
        let element = if kind == "contact" { "id" } else { "name" };
        assert_eq!(reply.all(element), names);
        reply.attributes(element, "avail").concat()
    };
    let host = "<name>ns.two.test</name><addr>192.0.2.1</addr>";

    general
        .send(xml::object("host", "create", host))
        .assert_code(1000);

    let names = [
        "two.test",
        "free.shop",
        "free.test",
        "one.shop",
        "other.example",
    ];
    assert_eq!(availability(&mut general, "domain", &names), "01100");
    assert_eq!(availability(&mut bound, "domain", &names), "00100");
    assert_eq!(
        availability(&mut general, "host", &["ns.two.test", "ns.one.shop"]),
        "01"
    );
    assert_eq!(availability(&mut general, "contact", &["one", "two"]), "01");
    assert_eq!(availability(&mut bound, "contact", &["one", "two"]), "10");
    assert_eq!(info(&mut general, "TWO.test").get("host"), "ns.two.test");
}

#[test]
fn a_poll_shows_the_queues_that_the_session_reaches_oldest_first() {
    let (gateway, mut general, mut bound) = sessions();
    for name in ["two.test", "one.shop"] {
        gateway
            .run(&["registry", "status", name, "--add", "serverHold"])
            .success();
    }
    let count = |reply: &EppReply| reply.attributes("msgQ", "count").concat();

    assert_eq!(count(&bound.send(xml::POLL)), "1");
    for (name, before, after) in [("two.test", "2", "1"), ("one.shop", "1", "")] {
        let message = general.send(xml::POLL).assert_code(1301);
        assert_eq!(
            (message.get("name"), count(&message)),
            (name.into(), before.into())
        );
        let acknowledge = xml::acknowledge(&message.attributes("msgQ", "id").concat());
        assert_eq!(count(&general.send(&acknowledge).assert_code(1000)), after);
        general.send(&acknowledge).assert_code(2303);
    }
    general.send(xml::POLL).assert_code(1300);
}
