//! Domains are checked, created, shown, renewed and deleted, by name or by id.

use crate::support::*;

const KEPT: Fields<'_> = &[
    ("domain.name.language", "de"),
    ("domain.variant.1.name", "xn--bcher-kva"),
    ("domain.variant.1.name.i15d", "bücher"),
    ("domain.maintainer", "https://reseller.example/"),
    ("ens.sponsor.1", "sponsor@example.org"),
    ("ens.auth.id", "guild-17"),
    ("ens.refurl", "https://guild.example/members"),
    ("ens.intended.use", "Selling second-hand books"),
    ("registration.type", "bookseller"),
    ("trademark.name", "Example Books"),
    ("addon.order", "A-17"),
];

const DS_RECORD: Fields<'_> = &[
    ("dnssec.ds.1.ds.keytag", "4242"),
    ("dnssec.ds.1.ds.alg", "13"),
    ("dnssec.ds.1.ds.digesttype", "2"),
    (
        "dnssec.ds.1.ds.digest.hex",
        "0102030405060708091011121314151617181920212223242526272829303132",
    ),
];

#[test]
fn every_field_comes_back() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 30);
    let owner = member.contact();
    let admin = member.contact();
    let server = member.host("ns1.example.net");
    let create = domain_create("buecher.shop", &owner)
        .with_contact(2, "admin", &admin)
        .with_name_servers(&["ns1.example.net"])
        .with_all(&[
            ("period.value", "3"),
            ("period.unit", "y"),
            ("registry.id", "dotShop"),
        ]);

    let created = member.send(create.with_all(KEPT).with_all(DS_RECORD));

    created
        .assert_billed("-30.00", "0.00")
        .get("registry.transaction.id");
    let shown = member.send(domain("inquire", "buecher.shop"));
    shown
        .assert_fields(KEPT)
        .assert_fields(DS_RECORD)
        .assert_free()
        .assert_fields(&[
            ("domain.name", "buecher.shop"),
            ("domain.id", created.get("domain.id")),
            ("domain.authinfo", AUTHINFO),
            ("expiration.date", created.get("expiration.date")),
            ("sponsor.client.id", gateway.client_id()),
            ("sponsor.member.id", "M-1"),
            ("creator.member.id", "M-1"),
            ("ns.1.name", "ns1.example.net"),
            ("ns.1.id", &server),
        ]);
    assert_eq!(
        shown.contacts(),
        [("admin", &*admin), ("registrant", &*owner)]
    );
    assert!(
        shown
            .get("creation.date")
            .starts_with(&(shown.expiry_year() - 3).to_string())
    );
    let date_shape = shown
        .get("expiration.date")
        .replace(|character: char| character.is_ascii_digit(), "0");
    assert_eq!(date_shape, "0000-00-00T00:00:00.0Z");
}

#[test]
fn a_check_answers_under_the_indexes_that_it_was_asked_with() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    member.domain("taken.shop");
    let names = [
        ("domain.7.name", "TAKEN.shop."),
        ("domain.3.name", "straße.shop"),
    ];

    let checked = member.send(Request::new("domain.check").with_all(&names));

    checked
        .assert_ok()
        .assert_absent("domain.1.")
        .assert_fields(&[
            ("domain.7.name", "taken.shop"),
            ("domain.7.available", "false"),
            ("domain.3.name", "xn--strae-oqa.shop"),
            ("domain.3.name.i15d", "straße.shop"),
            ("domain.3.available", "true"),
        ]);
}

#[test]
fn a_domain_answers_to_its_id_and_to_every_form_of_its_name() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 20);
    let id = member.domain("Bücher.shop");

    for name in ["bücher.shop", "BÜCHER.SHOP.", "xn--bcher-kva.shop"] {
        member
            .send(domain("inquire", name))
            .assert_field("domain.id", &id);
    }
    let modify = by_id("domain.modify", &id).with("update", "maintainer");
    member
        .send(modify.with("domain.maintainer", "by-id"))
        .assert_ok();
    member
        .send(by_id("domain.renew", &id).with("period.value", 1))
        .assert_ok();
    member.send(by_id("domain.inquire", &id)).assert_fields(&[
        ("domain.name", "xn--bcher-kva.shop"),
        ("domain.name.i15d", "bücher.shop"),
        ("domain.maintainer", "by-id"),
    ]);
    member.send(by_id("domain.delete", &id)).assert_ok();
    member
        .send(by_id("domain.inquire", "no-such-id"))
        .assert_code(23003);
}

#[test]
fn a_renewal_that_states_the_current_expiry_happens_once() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let created = member.send(domain_create("once.shop", &member.contact()));
    let renew = || {
        let request = domain_renew("once.shop").with("period.value", 2);
        member.send(request.with("expiration.date", created.get("expiration.date")))
    };

    let renewed = renew();
    renew().assert_code(23006).assert_free();

    assert_eq!(
        renewed.assert_billed("-20.00", "70.00").expiry_year(),
        created.expiry_year() + 2
    );
    let shown = member.send(domain("inquire", "once.shop"));
    shown.assert_field("expiration.date", renewed.get("expiration.date"));
    member.assert_balance("70.00");
}

#[test]
fn what_the_registrys_rules_forbid_changes_nothing_and_costs_nothing() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 200);
    let owner = member.contact();
    let created = member.send(domain_create("mine.shop", &owner));

    for (request, code) in [
        (domain_create("mine.shop", &owner), 23002),
        (domain_create("new.shop", "nobody"), 23003),
        (
            domain_create("new.shop", &owner).with("period.value", 11),
            23006,
        ),
        (
            domain_create("new.shop", &owner).with_contact(1, "admin", &owner),
            20101,
        ),
        (domain_renew("mine.shop").with("period.value", 10), 23006),
        (domain_renew("new.shop"), 23003),
        (domain_modify("new.shop", "maintainer"), 23003),
        (domain("delete", "new.shop"), 23003),
    ] {
        member.send(request).assert_code(code).assert_free();
    }

    member
        .send(domain_check(&["new.shop"]))
        .assert_field("domain.1.available", "true");
    assert_eq!(
        member.send(domain("inquire", "mine.shop")).expiry_year(),
        created.expiry_year()
    );
    member.assert_balance("190.00");
}

#[test]
fn the_registry_is_found_by_its_id_its_tld_or_the_name() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let owner = member.contact();

    for registry in ["dotShop", "DOTSHOP", ".shop", ""] {
        member
            .send(domain_check(&["a.shop"]).with("registry.id", registry))
            .assert_ok();
    }
    let unknown_id = domain_create("a.shop", &owner).with("registry.id", "dotNowhere");
    member.send(unknown_id).assert_refused(21100, "registry.id");
    member
        .send(domain_create("a.invalid", &owner))
        .assert_refused(21100, "domain.name");
    member.assert_balance("10.00");
}
