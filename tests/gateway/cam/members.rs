//! Members' commands, with both sides together.

use super::*;

const LANGUAGE: &str = "domain.name.language";

#[test]
fn a_broken_rule_is_named_before_any_frame() {
    let gateway = cam("").start();
    let member = buyer(&gateway);
    member
        .send(order("plain.shop", "holder"))
        .assert_billed("-10.00", "990.00");
    let mut crowded = order("crowded.shop", "holder");
    for (index, id) in (5..).zip(["second", "third", "fourth"]) {
        member
            .send(contact_create(id).with("contact.authinfo", SECRET))
            .assert_ok();
        crowded = crowded.with_contact(index, "tech", id);
    }
    let green = || order(GREEN, "holder");
    gateway.assert_registry_untouched(|| {
        for (request, key) in [
            (contact_create("weak"), "contact.authinfo"),
            (contact_modify("holder"), "contact.authinfo"),
            (
                order("weak.shop", "holder").with("domain.authinfo", AUTHINFO),
                "domain.authinfo",
            ),
            (
                domain_modify("plain.shop", "authinfo").with("domain.authinfo", AUTHINFO),
                "domain.authinfo",
            ),
            (crowded, "contact.7.type"),
            (
                domain_renew("plain.shop").with("period.value", 2),
                "period.value",
            ),
            (order("gold.shop", "holder"), "price.max"),
            (order("www.lens.shop", "holder"), "domain.name"),
            (green().with(LANGUAGE, "tlh"), LANGUAGE),
            (green().with(LANGUAGE, "el"), "domain.name"),
            (
                green()
                    .with(LANGUAGE, "de")
                    .with("domain.variant.1.name", "gruene"),
                "domain.variant.1.name",
            ),
        ] {
            member
                .send(request)
                .assert_refused(23006, key)
                .assert_hides(AUTHINFO);
        }
        member.send(green()).assert_faults(&[(20003, LANGUAGE)]);
        for is_dry_run in [false, true] {
            let invalid = order("ab--c.shop", "holder").with("transaction.dryrun", is_dry_run);
            member
                .send(invalid)
                .assert_refused(20005, "domain.name")
                .assert_mentions("hyphen");
        }
    });
    member.assert_balance("990.00");
}

#[test]
fn a_premium_domain_is_billed_at_its_own_prices_all_its_life() {
    let gateway = cam("policy.losing_form = false")
        .epp()
        .flags(&["--sandbox"])
        .start();
    let member = buyer(&gateway);
    let other = gateway.member("M-2", 100);
    member.set(&["--convenience", "true"]);
    let glued = domain_create("gold.shop", "holder").without("domain.authinfo");
    let glued = glued
        .with_name_servers(&["ns.gold.shop"])
        .with("ns.1.address.1.value", "192.0.2.7");
    member
        .send(glued.with("price.max", 240))
        .assert_ok()
        .assert_billed("-240.00", "760.00");

    gateway.advance("420d");
    member.assert_balance("730.00");
    member
        .send(domain("delete", "gold.shop"))
        .assert_ok()
        .assert_free();
    member
        .send(Request::new("host.list"))
        .assert_ok()
        .assert_absent("host.1");
    let restore = domain("restore", "gold.shop").with("price.max", 120);
    let frames = gateway.changes_during(|| {
        member
            .send(restore)
            .assert_ok()
            .assert_billed("-120.00", "610.00");
    });
    assert_eq!(frames.len(), 1);

    let secret = |member: &Member<'_>| {
        member
            .send(domain("inquire", "gold.shop"))
            .get("domain.authinfo")
            .to_owned()
    };
    let approval = || domain("transfer.reply", "gold.shop").with("transfer.reply", "approve");
    let request = domain("transfer.request", "gold.shop").with("domain.authinfo", secret(&member));
    other
        .send(request.with("price.max", 30))
        .assert_ok()
        .assert_billed("-30.00", "70.00");
    member.send(approval()).assert_ok();
    other
        .send(domain("inquire", "gold.shop"))
        .assert_field("sponsor.member.id", "M-2");

    // The registry reports the end of a transfer even to the party that ended it.
    gateway.advance("61d");
    let request = xml::domain_transfer("request", "gold.shop", Some(&secret(&other)));
    let mut outsider = gateway.registrar("alpha");
    outsider
        .send(request + &extension(&agreement("transfer", "25")))
        .assert_code(1001);
    gateway.advance("1s");
    other.send(approval()).assert_ok();
    gateway.advance("1s");
    let next = || Some(other.poll().find("msg.type")?.to_owned());
    assert_eq!(
        std::iter::from_fn(next)
            .filter(|message_type| message_type == "transfer.end")
            .count(),
        2
    );
    other.assert_balance("70.00");
}

#[test]
fn a_table_from_a_file_decides_the_letters_and_blocks_variants() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("ger.txt");
    std::fs::write(
        &file,
        "U+0061..U+007A\r\nU+00FC|U+0075-U+0065:U+0075-U+0079 # u with dots\r\n",
    )
    .unwrap();
    let gateway = cam(&format!("policy.idn_tables.GER = {file:?}")).start();
    let member = buyer(&gateway);
    let german = |name| order(name, "holder").with(LANGUAGE, "de");

    member
        .send(german("schöne.shop"))
        .assert_code(23006)
        .assert_mentions("U+00F6");
    let checked = member.send(domain_check(&["schöne.shop"]).with("domain.1.name.language", "de"));
    checked.assert_field("domain.1.available", "false");
    member
        .send(german(GREEN).with("domain.variant.1.name", "gruene"))
        .assert_ok();
    member
        .send(domain("inquire", GREEN))
        .assert_field("domain.variant.1.name", "gruene");
    member
        .send(domain_modify(GREEN, "idn").with("domain.variant.1.name", "grüne"))
        .assert_ok();
    member.send(domain("inquire", GREEN)).assert_fields(&[
        ("domain.variant.1.name", "xn--grne-1ra"),
        ("domain.variant.1.name.i15d", "grüne"),
        (LANGUAGE, "de"),
    ]);
    member
        .send(domain_modify(GREEN, "idn").with(LANGUAGE, "fr"))
        .assert_refused(23006, LANGUAGE);

    member
        .send(domain_check(&["gruene.shop"]))
        .assert_field("domain.1.available", "false");
    member
        .send(order("gruene.shop", "holder"))
        .assert_code(23002)
        .assert_free();
    member
        .send(order("gruyne.shop", "holder"))
        .assert_code(23002)
        .assert_free();
    member.send(domain("delete", GREEN)).assert_ok();
    member.send(order("gruene.shop", "holder")).assert_ok();
    member.send(german(GREEN)).assert_code(23002);
}

#[test]
fn a_copy_gets_an_authinfo_of_its_own_where_the_masters_is_refused() {
    let second = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']\nprofile = 'cam'";
    let gateway = Gateway::builder().configuration(second).start();
    let member = gateway.member("M-1", 100);
    member.set(&["--convenience", "true"]);
    let master = member.contact();
    member
        .send(domain_create("lens.cam", &master).without("domain.authinfo"))
        .assert_ok();
    let copy = member
        .send(domain("inquire", "lens.cam"))
        .get("contact.1.id")
        .to_owned();
    member
        .send(contact_modify(&master).with("contact.email", "new@example.org"))
        .assert_ok();
    let shown = member.send(contact("inquire", &copy).with("registry.id", "dotCam"));
    shown
        .assert_field("contact.email", "new@example.org")
        .assert_hides(AUTHINFO);
}

#[test]
fn the_standard_profile_quotes_its_premium_names_too() {
    let gateway = Gateway::builder()
        .registry("policy.premium.'gold.shop'.create = '75'")
        .start();
    let member = buyer(&gateway);
    member
        .send(domain_create("gold.shop", "holder"))
        .assert_refused(23006, "price.max");
    let agreed = domain_create("gold.shop", "holder").with("price.max", 75);
    member.send(agreed).assert_billed("-75.00", "925.00");
    member
        .send(domain_renew("gold.shop"))
        .assert_billed("-10.00", "915.00");
}
