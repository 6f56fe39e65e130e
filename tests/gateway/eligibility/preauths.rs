//! Applying for, making, showing and using a pre-authentication.

use super::*;
use crate::support::scripted::{Act, Fate, Scripted};

const REQUIRED: &str = "require_preauth = true, sponsors = ['front'], valid_days = 30, \
    max_domains = 1, registration_types = ['bakery'], \
    accept = [{ applicant_type = 'baker', code = 'guild', values = ['G-###'] }]";

fn application(evidence: &str) -> Request {
    Request::new("ens.auth.apply").with_all(&[
        ("applicant.type", "baker"),
        ("credentials.code", "guild"),
        ("credentials.value", evidence),
        ("ens.auth.name", "Corner Bakery"),
        ("ens.auth.organization", "Corner Bakery Ltd"),
        ("ens.auth.email", "bakery@example.org"),
        ("ens.auth.fax", "+352.123456"),
    ])
}

fn sponsorship() -> Request {
    let example = include_str!("../../../examples/ens-auth/create.txt");
    let fields = example
        .split_once("\n\n")
        .unwrap()
        .1
        .lines()
        .filter_map(|line| line.split_once(": "));
    Request::new("ens.auth.create").with_all(&fields.collect::<Vec<_>>())
}

/// Returns the create of a domain under the pre-authentication whose id and key are in `shown`.
fn create_under(member: &Member<'_>, name: &str, shown: &Response) -> Request {
    domain_create(name, &member.contact()).with_all(&[
        ("ens.auth.id", shown.get("ens.auth.id")),
        ("ens.auth.key", shown.get("ens.auth.key")),
        ("registration.type", "bakery"),
    ])
}

#[test]
fn a_registry_that_requires_one_takes_only_the_right_key_name_type_and_time() {
    let gateway = gateway_with(REQUIRED);
    let member = gateway.member("M-1", 100);
    member
        .send(domain_create("rye.shop", &member.contact()))
        .assert_faults(&[(20003, "ens.auth.id")]);
    let names = [
        ("domain.name.1", "rye.shop"),
        ("domain.name.4", "brötchen.shop"),
    ];
    let granted = member.send(application("g-204").with_all(&names));
    granted
        .assert_ok()
        .assert_free()
        .assert_field("ens.auth.status", "granted");
    let create = |name| create_under(&member, name, &granted);

    member
        .send(create("rye.shop").with("ens.auth.key", "guess"))
        .assert_refused(22002, "ens.auth.key");
    member
        .send(create("rye.shop").with("ens.auth.id", "E99-EPPGATE"))
        .assert_refused(23003, "ens.auth.id");
    member
        .send(create("rye.shop").with("registration.type", "mill"))
        .assert_code(23006);
    member
        .send(create("wheat.shop").with("transaction.dryrun", true))
        .assert_code(23006);
    member
        .send(create("brötchen.shop").with("transaction.dryrun", true))
        .assert_ok();
    member
        .send(create("brötchen.shop"))
        .assert_billed("-10.00", "90.00");
    member
        .send(create("rye.shop"))
        .assert_code(23006)
        .assert_mentions("used up");
    let shown = member.send(domain("inquire", "brötchen.shop"));
    shown
        .assert_field("ens.auth.id", granted.get("ens.auth.id"))
        .assert_absent("ens.auth.key");

    let unused = member.send(application("G-205"));
    gateway.advance("31d");
    member
        .send(create_under(&member, "late.shop", &unused))
        .assert_mentions("expired");
    member
        .send(sponsorship())
        .assert_code(22001)
        .assert_mentions("ens.auth.apply");
    let made = gateway
        .member_with("S-1", &["--secretariat"])
        .send(sponsorship());
    member
        .send(create_under(&member, "example-museum.shop", &made))
        .assert_billed("-10.00", "80.00");
    let evidence = operate(&gateway, &format!("preauth {}", made.get("ens.auth.id"))).success();
    for line in [
        "reg.prof.1.no: 4711",
        "submitter.phone: +352.100200",
        "domains registered: 1",
    ] {
        assert!(evidence.contains(line), "{evidence}");
    }
}

#[test]
fn the_operator_decides_the_rest_and_only_the_applicants_member_sees_all() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let applied = member.send(application("a letter").with("domain.name.1", "rye.shop"));
    applied
        .assert_ok()
        .assert_field("ens.auth.status", "pending")
        .assert_absent("ens.auth.key");
    let application_id = applied.get("ens.auth.application.id");
    let ask = || inquiry(&[("ens.auth.id", application_id)]);
    member
        .send(ask())
        .assert_field("ens.auth.utilization", "false")
        .assert_absent("ens.auth.id");
    assert!(
        operate(&gateway, "preauth")
            .success()
            .contains("Corner Bakery")
    );

    operate(
        &gateway,
        &format!("preauth {application_id} grant --max-domains 2"),
    )
    .success();
    operate(&gateway, &format!("preauth {application_id} grant")).assert_failure("granted already");
    assert!(
        !operate(&gateway, "preauth")
            .success()
            .contains("Corner Bakery")
    );
    let shown = member.send(ask());
    shown.assert_fields(&[
        ("ens.auth.status", "granted"),
        ("ens.auth.organization", "Corner Bakery Ltd"),
        ("ens.auth.fax", "+352.123456"),
        ("ens.auth.utilization", "true"),
        ("ens.auth.utilization.operations", "create"),
    ]);
    let id = shown.get("ens.auth.id");
    let key = shown.get("ens.auth.key");
    let outbox = gateway.registry().data().join("outbox");
    let has_key = |mail: &std::path::PathBuf| std::fs::read_to_string(mail).unwrap().contains(key);
    wait_for("the verdict's mail", || {
        files_of_type(&outbox, "eml").into_iter().find(has_key)
    });

    let peek = || inquiry(&[("ens.auth.id", id)]);
    let attempt = |name| peek().with_all(&[("domain.name", name), ("registration.type", "any")]);
    other
        .send(peek())
        .assert_ok()
        .assert_hides(key)
        .assert_hides("Bakery")
        .assert_hides("utilization");
    other
        .send(attempt("rye.shop"))
        .assert_refused(22001, "ens.auth.id");
    other
        .send(peek().with("ens.auth.key", "guess"))
        .assert_refused(22002, "ens.auth.key");
    for (name, verdict) in [("rye.shop", "true"), ("wheat.shop", "false")] {
        other
            .send(attempt(name).with("ens.auth.key", key))
            .assert_hides("Bakery")
            .assert_fields(&[
                ("ens.auth.utilization", verdict),
                ("ens.auth.utilization.validdomainname", verdict),
            ]);
    }
    for (operation, verdict) in [("create", "true"), ("renew", "false")] {
        let asked = member.send(peek().with("pricing.op", operation));
        asked.assert_field("ens.auth.utilization", verdict);
    }
    member
        .send(peek().with("registration.type", "any"))
        .assert_faults(&[(20003, "domain.name")]);
    let earlier = member.send(peek().with("reference.date", "2001-01-01"));
    earlier.assert_field("ens.auth.utilization.validityperiod", "false");
    other
        .send(create_under(&other, "rye.shop", &shown).without("ens.auth.key"))
        .assert_code(20101);

    operate(&gateway, &format!("preauth {id} deny")).success();
    member.send(ask()).assert_field("ens.auth.status", "denied");
    member
        .send(create_under(&member, "rye.shop", &shown))
        .assert_mentions("withdrawn")
        .assert_free();
    member
        .send(application("x").with("domain.name.2", "a.b.shop"))
        .assert_mentions("domain.name.2");
}

#[test]
fn a_lost_reply_makes_one_record_and_uses_it_once() {
    let registry =
        Scripted::before_a_real_registry(&format!("policy.eligibility = {{ {REQUIRED} }}"));
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    // This gateway has not been told of the requirement, so the registry itself refuses.
    member
        .send(domain_create("rye.shop", &member.contact()))
        .assert_refused(20003, "ens.auth.id");
    member.send(sponsorship()).assert_code(22001);

    for fate in [Fate::Committed, Fate::Dropped, Fate::LandsLate] {
        registry.once("<ext:preauthCreate", Act::HangUp(fate));
        member.send(application("a letter")).assert_ok();
    }
    let pending = registry.real().run(&["registry", "preauth"]).success();
    assert_eq!(pending.matches("Corner Bakery").count(), 3, "{pending}");

    let granted = member.send(application("G-204"));
    registry.once("<domain:create", Act::HangUp(Fate::Committed));
    member
        .send(create_under(&member, "rye.shop", &granted))
        .assert_billed("-10.00", "90.00");
}

#[test]
fn the_core_holds_an_outside_registrar_to_the_same_rules() {
    let settings = format!("policy.eligibility = {{ {REQUIRED} }}");
    let gateway = Gateway::builder()
        .embedded()
        .epp()
        .registry(&settings)
        .start();
    let member = gateway.member("M-1", 0);
    let granted = member.send(
        application("G-204")
            .with_all(&[("domain.name.1", "rye.shop"), ("domain.name.2", "oat.shop")]),
    );
    let id = granted.get("ens.auth.id");
    let key = granted.get("ens.auth.key");
    let mut alpha = gateway.registrar("alpha");
    let uri = xml::uri("ext");
    alpha.send(xml::contact_create("baker")).assert_code(1000);
    let info = alpha.send(format!(
        "<info><preauthInfo xmlns='{uri}'><id>{id}</id></preauthInfo></info>"
    ));
    assert_eq!(info.get("status"), "granted");
    assert!(
        ["pw", "holder", "usability"]
            .iter()
            .all(|name| info.all(name).is_empty())
    );

    for (name, key, kind, code) in [
        ("rye.shop", "guess", "bakery", 2202),
        ("wheat.shop", key, "bakery", 2306),
        ("rye.shop", key, "mill", 2306),
        ("rye.shop", key, "bakery", 1000),
        ("oat.shop", key, "bakery", 2306),
    ] {
        let grounds = format!("<authId>{id}</authId><pw>{key}</pw><type>{kind}</type>");
        let extension =
            format!("<extension><admission xmlns='{uri}'>{grounds}</admission></extension>");
        alpha
            .send(xml::domain_create(name, "baker") + &extension)
            .assert_code(code);
    }
}
