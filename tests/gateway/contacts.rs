//! A contact comes back as it was given, with what EPP cannot carry too.

use crate::support::*;

const EVERY_FIELD: Fields<'_> = &[
    ("contact.name", "Joerg Beispiel"),
    ("contact.title", "Prof."),
    ("contact.organization", "Beispiel & Soehne <GmbH>"),
    ("contact.address.street.1", "Muehlenweg 7"),
    ("contact.address.street.2", "Hinterhaus"),
    ("contact.address.street.3", "Zweiter Stock"),
    ("contact.address.city", "Koeln"),
    ("contact.address.state", "NRW"),
    ("contact.address.postalcode", "50667"),
    ("contact.address.countrycode", "DE"),
    ("contact.i15d.name", "Jörg Beispiel"),
    ("contact.i15d.title", "Privatdozent für Ökologie"),
    ("contact.i15d.organization", "Beispiel & Söhne"),
    ("contact.i15d.address.street.1", "Mühlenweg 7"),
    ("contact.i15d.address.street.2", "Rückgebäude"),
    ("contact.i15d.address.city", "Köln"),
    ("contact.i15d.address.state", "Nordrhein-Westfalen"),
    ("contact.i15d.address.postalcode", "50667"),
    ("contact.i15d.address.countrycode", "DE"),
    ("contact.voice.number", "+49.2214710123"),
    ("contact.voice.extension", "12"),
    ("contact.fax", "+49.2214710124"),
    ("contact.fax.extension", "34"),
    ("contact.email", "joerg@example.org"),
    ("contact.language", "de-DE"),
    ("contact.authinfo", "Contact-secret-7"),
    ("contact.maintainer", "https://reseller.example/"),
    ("contact.datapolicy", "permissive"),
    ("contact.type", "registrant"),
    ("contact.vat", "DE999999999"),
    ("nexus.purpose", "P3"),
    ("nexus.category", "C31"),
    ("nexus.validator", "DE"),
    ("ced.entity.type", "naturalPerson"),
    ("addon.customer", "4711"),
];

#[test]
fn every_field_comes_back_and_a_modify_replaces_them_all() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);

    let created = member.send(contact("create", "joerg").with_all(EVERY_FIELD));
    created
        .assert_ok()
        .assert_field("contact.id", "joerg")
        .get("registry.transaction.id");
    let shown = member.send(contact("inquire", "joerg"));
    shown
        .assert_fields(EVERY_FIELD)
        .assert_absent("update")
        .assert_fields(&[
            ("contact.status", "ok"),
            ("sponsor.client.id", gateway.client_id()),
            ("sponsor.member.id", "M-1"),
            ("creator.member.id", "M-1"),
        ]);

    member.send(contact_modify("joerg")).assert_ok();
    let modified = member.send(contact("inquire", "joerg"));
    modified.assert_fields(&[
        ("contact.name", "Robin Example"),
        ("contact.address.countrycode", "GB"),
        ("contact.authinfo", AUTHINFO),
        ("contact.datapolicy", "restrictive"),
        ("creation.date", shown.get("creation.date")),
        ("updater.member.id", "M-1"),
    ]);
    for gone in [
        "title",
        "organization",
        "address.street.2",
        "address.state",
        "i15d",
        "fax",
        "vat",
    ] {
        modified.assert_absent(&format!("contact.{gone}"));
    }
    modified
        .assert_absent("contact.voice.extension")
        .assert_absent("nexus")
        .assert_absent("addon");
}

#[test]
fn the_plain_block_is_sent_as_int_if_it_is_ascii_and_as_loc_if_not() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let names_sent = |request| {
        let mut changes = gateway.changes_during(|| _ = member.send(request).assert_ok());
        changes
            .remove(0)
            .content
            .into_iter()
            .filter(|leaf| leaf.contains("/name="))
            .collect()
    };

    let both: Vec<_> = names_sent(contact("create", "both").with_all(EVERY_FIELD));
    let local: Vec<_> = names_sent(contact_create("local").with("contact.name", "Zoë Example"));

    assert_eq!(
        both,
        [
            "postalInfo[type=int]/name=Joerg Beispiel",
            "postalInfo[type=loc]/name=Jörg Beispiel"
        ]
    );
    assert_eq!(local, ["postalInfo[type=loc]/name=Zoë Example"]);
    member
        .send(contact("inquire", "local"))
        .assert_field("contact.name", "Zoë Example");
    let nowhere = contact("create", "nowhere").with_all(EVERY_FIELD);
    member
        .send(nowhere.with("contact.i15d.address.countrycode", "ZZ"))
        .assert_refused(20005, "contact.i15d.address.countrycode");
}

#[test]
fn an_id_is_assigned_if_none_is_given_and_is_never_taken_twice() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let create = || member.send(contact_create("").without("contact.id"));

    let first = create();
    let second = create();

    let id = first.assert_ok().get("contact.id");
    assert_ne!(id, second.assert_ok().get("contact.id"));
    member
        .send(contact_create(id).with("contact.name", "Second Comer"))
        .assert_code(23002);
    member
        .send(contact("inquire", id))
        .assert_field("contact.name", "Robin Example");
}

#[test]
fn a_contact_can_be_deleted_only_while_no_domain_uses_it() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let used = member.contact();
    let unused = member.contact();
    member.send(domain_create("used.shop", &used)).assert_ok();

    member.send(contact("delete", &used)).assert_code(23005);
    member.send(contact("delete", &unused)).assert_ok();

    member.send(contact("inquire", &used)).assert_ok();
    for request in [
        contact("inquire", &unused),
        contact_modify(&unused),
        contact("delete", &unused),
    ] {
        member.send(request).assert_code(23003);
    }
}
