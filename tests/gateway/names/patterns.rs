//! What watches report and what protections block.

use super::*;

#[test]
fn a_watch_keeps_its_pattern_and_changes_the_rest() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member
        .send(creation(&member, "watch", "two.labels"))
        .assert_refused(23006, "watch.pattern.match");
    let id = create(&member, "watch", "Bücher");
    let modify = |pattern| with_data(about("watch", "modify", &id), "watch", pattern);
    let longest = address_of_length(250);
    let changes = [
        ("watch.targets", "email"),
        ("watch.report.address", &longest),
        ("watch.report.period.unit", "d"),
        ("watch.report.period.value", "3"),
        ("watch.maintainer", "a reseller"),
        ("watch.authinfo", "Another-1"),
    ];

    member
        .send(modify("bücher").with("watch.report.address", address_of_length(251)))
        .assert_faults(&[(20004, "watch.report.address")]);
    member
        .send(modify("other"))
        .assert_refused(23006, "watch.pattern.match");
    member
        .send(modify("xn--bcher-kva").with_all(&changes))
        .assert_ok()
        .assert_free();

    let shown = || member.send(about("watch", "inquire", &id));
    shown()
        .assert_fields(&changes)
        .assert_field("watch.pattern.match.i15d", "bücher");
    member.send(modify("bücher")).assert_ok();
    shown().assert_fields(&[
        ("watch.targets", "domain,email"),
        ("watch.report.period.value", "1"),
    ]);
}

#[test]
fn a_protection_blocks_its_name_unless_its_holder_consents() {
    // With a premium name, the registry quotes for every domain.
    let gateway = Gateway::builder()
        .registry("policy.premium.gold.create = '75'")
        .start();
    let holder = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let mark = [
        ("trademark.name", "Bücher"),
        ("trademark.number", "0042"),
        ("trademark.countrycode", "LU"),
        ("trademark.date", "2020-03-01"),
    ];
    let created = holder.send(creation(&holder, "protection", "bücher").with_all(&mark));
    let id = created.assert_ok().get("protection.id");
    let shown = || holder.send(about("protection", "inquire", id));
    let consent = shown()
        .assert_fields(&mark)
        .get("protection.authinfo")
        .to_owned();

    let attempt = |pattern| creation(&other, "protection", pattern);
    for is_dry in [true, false] {
        let send = |request: Request| other.send(request.with("transaction.dryrun", is_dry));
        send(attempt("Bücher")).assert_refused(23002, "protection.pattern.match");
        send(attempt("brand.shop")).assert_refused(23006, "protection.pattern.match");
        send(attempt("kim.lee").with("protection.targets", "domain"))
            .assert_refused(23006, "protection.targets");
    }
    other
        .send(attempt("kim.lee").with("transaction.dryrun", true))
        .assert_ok();

    let checked = other.send(domain_check(&["xn--bcher-kva.shop"]));
    checked.assert_field("domain.1.available", "false");
    assert!(
        checked
            .get("domain.1.reason")
            .to_lowercase()
            .contains("protect")
    );
    let domain = || domain_create("bücher.shop", &other.contact());
    create(&holder, "protection", "info");
    let address = || creation(&other, "email", "info@family.shop");
    for request in [&domain as &dyn Fn() -> Request, &address] {
        assert_ne!(other.send(request()).assert_free().code(), 10000);
        let guessed = other.send(request().with("consent.id", "a-wrong-one"));
        guessed
            .assert_free()
            .assert_mentions("consent id")
            .assert_hides("a-wrong-one");
        let consented = || request().with(".consent.id", &consent);
        other
            .send(consented().with("price.max", 9))
            .assert_refused(23006, "price.max");
        other
            .send(consented().with("transaction.dryrun", true))
            .assert_ok();
        other.send(consented()).assert_ok();
    }
    other.assert_balance("80.00");

    let modify = || with_data(about("protection", "modify", id), "protection", "bücher");
    holder
        .send(modify().with("protection.targets", "domain"))
        .assert_ok();
    shown()
        .assert_fields(&mark)
        .assert_field("protection.targets", "domain");
    create(&other, "email", "xn--bcher-kva@family.shop");

    let add =
        |status| about("protection", "status.modify", id).with("protection.status.add", status);
    holder
        .send(add("hold"))
        .assert_refused(23006, "protection.status.add");
    holder.send(add("clientUpdateProhibited")).assert_ok();
    holder.send(modify()).assert_refused(23004, "protection.id");
}
