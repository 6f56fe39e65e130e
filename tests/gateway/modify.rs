//! A modify replaces whole groups of fields, and reaches the registry as the smallest difference.

use crate::support::*;

const NAME: &str = "change.shop";

/// All changeable data of the domain that [`registered`] makes.
fn as_registered(verb: &str) -> Request {
    domain(verb, NAME)
        .with_contact(1, "registrant", "owner")
        .with_contact(2, "tech", "old-tech")
        .with_name_servers(&["ns1.example.net", "ns2.example.net"])
        .with_all(&[
            ("domain.authinfo", AUTHINFO),
            ("domain.maintainer", "old"),
            ("addon.a", "1"),
        ])
}

fn registered(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 10);
    let contacts = ["owner", "old-tech", "new-tech"].map(contact_create);
    let hosts = ["ns1.example.net", "ns2.example.net", "ns3.example.net"].map(host_create);
    let domain = as_registered("create").with("period.value", 1);
    for request in contacts.into_iter().chain(hosts).chain([domain]) {
        member.send(request).assert_ok();
    }
    member
}

/// The content of the one update that `request` becomes.
#[track_caller]
fn difference(gateway: &Gateway, member: &Member<'_>, request: Request) -> Vec<String> {
    let command = request
        .get("request.type")
        .unwrap()
        .replace(".modify", ":update");
    let changes = gateway.changes_during(|| _ = member.send(request).assert_ok());
    let [change] = changes.try_into().expect("one frame");
    assert_eq!(change.command, command);
    change.content
}

#[test]
fn each_group_of_a_domain_becomes_its_own_difference_and_leaves_the_others() {
    let gateway = Gateway::start();
    let member = registered(&gateway);
    let servers = ["ns3.example.net", "ns2.example.net"];

    let request = domain_modify(NAME, "nameservers").with_name_servers(&servers);
    assert_eq!(
        difference(&gateway, &member, request),
        [
            "add/ns/hostObj=ns3.example.net",
            "name=change.shop",
            "rem/ns/hostObj=ns1.example.net"
        ]
    );

    let request = domain_modify(NAME, "contacts")
        .with_contact(1, "tech", "new-tech")
        .with_contact(2, "registrant", "owner");
    assert_eq!(
        difference(&gateway, &member, request),
        [
            "add/contact[type=tech]=new-tech",
            "name=change.shop",
            "rem/contact[type=tech]=old-tech"
        ]
    );

    let request = domain_modify(NAME, "authinfo").with("domain.authinfo", "Another-secret-9");
    let content = difference(&gateway, &member, request);
    assert!(
        content.len() == 2 && content[0].starts_with("chg/authInfo/pw="),
        "{content:?}"
    );

    let shown = member.send(domain("inquire", NAME));
    assert_eq!(
        shown.list("ns.N.name"),
        ["ns2.example.net", "ns3.example.net"]
    );
    assert_eq!(
        shown.contacts(),
        [("registrant", "owner"), ("tech", "new-tech")]
    );
    shown.assert_fields(&[
        ("domain.authinfo", "Another-secret-9"),
        ("domain.maintainer", "old"),
        ("addon.a", "1"),
        ("updater.member.id", "M-1"),
    ]);
}

#[test]
fn without_update_every_group_is_replaced() {
    let gateway = Gateway::start();
    let member = registered(&gateway);
    let bare = domain("modify", NAME).with("domain.authinfo", AUTHINFO);

    assert_eq!(
        difference(
            &gateway,
            &member,
            bare.with_contact(1, "registrant", "owner")
        ),
        [
            "name=change.shop",
            "rem/contact[type=tech]=old-tech",
            "rem/ns/hostObj=ns1.example.net",
            "rem/ns/hostObj=ns2.example.net",
        ]
    );

    let shown = member.send(domain("inquire", NAME));
    shown
        .assert_ok()
        .assert_absent("ns.")
        .assert_absent("domain.maintainer")
        .assert_absent("addon");
}

#[test]
fn no_frame_is_sent_when_nothing_changes_at_the_registry() {
    let gateway = Gateway::start();
    let member = registered(&gateway);
    let reordered = ["NS2.example.net.", "ns1.example.net"];
    let kept = [("domain.maintainer", "new"), ("addon.b", "2")];

    gateway.assert_registry_untouched(|| {
        for request in [
            as_registered("modify"),
            domain_modify(NAME, "nameservers").with_name_servers(&reordered),
            domain_modify(NAME, "maintainer, addons").with_all(&kept),
            contact_modify("owner").with("contact.title", "Dr."),
            host("modify", "ns1.example.net").with("host.maintainer", "new"),
        ] {
            member.send(request).assert_ok();
        }
    });

    member
        .send(domain("inquire", NAME))
        .assert_fields(&kept)
        .assert_absent("addon.a");
    member
        .send(contact("inquire", "owner"))
        .assert_field("contact.title", "Dr.");
    member
        .send(host("inquire", "ns1.example.net"))
        .assert_field("host.maintainer", "new");
}

#[test]
fn a_contact_is_sent_whole_and_of_a_host_only_what_differs() {
    let gateway = Gateway::start();
    let member = registered(&gateway);
    let addresses = |second| {
        [
            ("host.addr.1.value", "192.0.2.1"),
            ("host.addr.2.value", second),
        ]
    };
    member
        .send(host_create("ns.change.shop").with_all(&addresses("192.0.2.2")))
        .assert_ok();

    let request = contact_modify("owner").with("contact.email", "moved@example.org");
    assert_eq!(
        difference(&gateway, &member, request),
        [
            "chg/email=moved@example.org",
            "chg/postalInfo[type=int]/addr/cc=GB",
            "chg/postalInfo[type=int]/addr/city=Bristol",
            "chg/postalInfo[type=int]/addr/pc=BS1 4QA",
            "chg/postalInfo[type=int]/addr/street=12 Harbour Lane",
            "chg/postalInfo[type=int]/name=Robin Example",
            "chg/voice=+44.1174960123",
            "id=owner"
        ]
    );

    let request = host("modify", "ns.change.shop").with_all(&addresses("192.0.2.3"));
    assert_eq!(
        difference(&gateway, &member, request),
        [
            "add/addr[ip=v4]=192.0.2.3",
            "name=ns.change.shop",
            "rem/addr[ip=v4]=192.0.2.2"
        ]
    );
}

#[test]
fn a_modify_that_is_refused_changes_no_group() {
    let gateway = Gateway::start();
    let member = registered(&gateway);
    let before = member.send(domain("inquire", NAME));
    let modify = |groups| domain_modify(NAME, groups).with("domain.maintainer", "new");

    member
        .send(modify("nameservers"))
        .fault(20106, "domain.maintainer");
    member
        .send(modify("maintainer authinfo"))
        .fault(20003, "domain.authinfo");
    let missing_host = modify("maintainer nameservers").with_name_servers(&["no.example.net"]);
    member.send(missing_host).assert_code(23003);

    member
        .send(domain("inquire", NAME))
        .assert_same_object(&before);
}
