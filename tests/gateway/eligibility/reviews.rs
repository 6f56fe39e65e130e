//! The operator verifies registrants and validates domains.

use super::*;

const STATE: &str = "verification.state";

fn is_held(member: &Member<'_>, name: &str) -> bool {
    member
        .send(domain("inquire", name))
        .get("domain.status")
        .contains("serverHold")
}

#[test]
fn a_registrants_domains_are_held_until_it_is_verified_and_go_when_it_is_refused() {
    let gateway = gateway_with("verify_registrants = true");
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let owner = member.contact();
    let decide = |state: &str| {
        operate(&gateway, &format!("verification {owner} {state}")).success();
        let news = member.message("contact.verification.change");
        news.assert_fields(&[
            ("msg.contact.id", &owner),
            ("msg.contact.verification.state", state),
        ]);
    };
    member
        .send(domain_create("old.shop", &owner))
        .assert_field(STATE, "pendingVerification");
    member
        .next_message()
        .assert_field("msg.contact.verification.state", "pendingVerification");
    assert!(is_held(&member, "old.shop"));
    assert!(operate(&gateway, "verification").success().contains(&owner));

    decide("verified");
    member.next_message().assert_fields(&[
        ("msg.type", "domain.change"),
        ("msg.domain.name", "old.shop"),
    ]);
    assert!(
        !is_held(&member, "old.shop")
            && !operate(&gateway, "verification").success().contains(&owner)
    );
    member
        .send(contact("inquire", &owner))
        .assert_field(STATE, "verified");
    other
        .send(domain("inquire", "old.shop"))
        .assert_absent(STATE);
    other.send(poll("request")).assert_code(13000);

    gateway.advance("6d");
    member
        .send(domain_create("new.shop", &owner))
        .assert_field(STATE, "verified");
    member
        .send(domain_create("sold.shop", &owner))
        .assert_billed("-10.00", "70.00");
    let buyer = member.contact();
    let sale = domain_create("bystander.shop", &buyer).with_contact(2, "admin", &owner);
    member.send(sale).assert_ok();
    member
        .message("contact.verification.change")
        .assert_field("msg.contact.id", &buyer);
    decide("underInvestigation");
    assert!(!is_held(&member, "new.shop"));
    decide("ableToAppeal");
    assert!(is_held(&member, "new.shop"));

    decide("refused");
    let gone = |name| [("msg.domain.name", name), ("msg.change.type", "delete")];
    member
        .next_message()
        .assert_fields(&gone("old.shop"))
        .assert_absent("msg.account");
    for name in ["new.shop", "sold.shop"] {
        member
            .next_message()
            .assert_fields(&gone(name))
            .assert_field("msg.account.change", "10.00");
        member.send(domain("inquire", name)).assert_code(23003);
    }
    member.assert_balance("80.00");
    member.send(domain("inquire", "bystander.shop")).assert_ok();
    member
        .send(domain_create("again.shop", &owner))
        .assert_mentions("refused this registrant");
    member.assert_balance("80.00");
}

#[test]
fn another_registrant_brings_its_own_state_and_leaves_the_operators_hold() {
    let gateway = Gateway::builder()
        .registry("policy.registrant_lock_days = 0")
        .start();
    let member = gateway.member("M-1", 100);
    let first = member.contact();
    let second = member.contact();
    member
        .send(domain_create("moved.shop", &first))
        .assert_ok()
        .assert_absent(STATE);
    operate(&gateway, &format!("verification {second} ableToAppeal")).success();
    member.next_message();
    let hand_to = |id| domain_modify("moved.shop", "contacts").with_contact(1, "registrant", id);

    member
        .send(hand_to(&second))
        .assert_field(STATE, "ableToAppeal");
    assert!(is_held(&member, "moved.shop"));
    member
        .send(hand_to(&first))
        .assert_ok()
        .assert_absent(STATE);
    assert!(!is_held(&member, "moved.shop"));

    operate(&gateway, "status moved.shop --add serverHold").success();
    member.send(hand_to(&second)).assert_ok();
    operate(&gateway, &format!("verification {second} verified")).success();
    assert!(is_held(&member, "moved.shop"));
}

#[test]
fn a_domain_is_held_cleared_or_deleted_with_its_hosts_after_its_registration() {
    let gateway = gateway_with("defer_validation = true");
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    let id = member.domain("bücher.shop");
    assert!(
        operate(&gateway, "validation")
            .success()
            .contains("xn--bcher-kva.shop")
    );
    for (state, is_on_hold) in [("hold", true), ("cleared", false)] {
        operate(&gateway, &format!("validation bücher.shop {state}")).success();
        let news = member.next_message();
        news.assert_fields(&[
            ("msg.type", "domain.dv.notification"),
            ("msg.registry.id", "dotShop"),
            ("msg.domain.name.i15d", "bücher.shop"),
            ("msg.domain.id", &id),
            ("msg.validation.status", state),
        ]);
        assert!(news.get("msg.validation.date").ends_with('Z'));
        assert_eq!(is_held(&member, "bücher.shop"), is_on_hold);
    }
    operate(&gateway, "validation bücher.shop cleared").assert_failure("awaits no validation");
    operate(&gateway, "validation none.shop hold").assert_failure("check the spelling");

    member.domain("fake.shop");
    member
        .send(domain_renew("fake.shop"))
        .assert_billed("-10.00", "70.00");
    member
        .send(host_create("ns.fake.shop").with("host.addr.1.value", "192.0.2.1"))
        .assert_ok();
    other
        .send(domain_create("user.shop", &other.contact()).with_name_servers(&["ns.fake.shop"]))
        .assert_ok();
    operate(&gateway, "validation fake.shop deleted").success();
    // The name is free at once, which may well be before the messages are read.
    other.domain("fake.shop");

    // The host's message has no fixed place among the domain's.
    member
        .message("domain.dv.notification")
        .assert_field("msg.validation.status", "deleted");
    member.message("domain.change").assert_fields(&[
        ("msg.change.type", "delete"),
        ("msg.account.change", "20.00"),
    ]);
    other
        .next_message()
        .assert_field("msg.domain.name", "user.shop");
    other
        .send(domain("inquire", "user.shop"))
        .assert_absent("ns.");
    member
        .send(host("inquire", "ns.fake.shop"))
        .assert_code(23003);
    member.assert_balance("90.00");
    other.assert_balance("80.00");
}

#[test]
fn the_console_shows_what_waits_and_records_who_decided() {
    let rules = "policy.eligibility = { verify_registrants = true, defer_validation = true }";
    let gateway = Gateway::builder().embedded().registry(rules).start();
    let member = gateway.member("M-1", 100);
    let owner = member.contact();
    member.send(domain_create("new.shop", &owner)).assert_ok();
    let applied = member.send(Request::new("ens.auth.apply").with_all(&[
        ("applicant.type", "baker"),
        ("credentials.code", "letter"),
        ("credentials.value", "<b>trust me</b>"),
        ("ens.auth.name", "Corner Bakery"),
        ("ens.auth.email", "bakery@example.org"),
    ]));
    let id = applied.get("ens.auth.application.id");
    member.console().get("decisions").assert_status(403);
    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let page = operator.page("decisions");
    page.assert_shows("&lt;b&gt;trust me")
        .assert_shows(&owner)
        .assert_shows("new.shop");

    let grant = operator.fill(
        "decisions",
        &[("deed", "preauth"), ("id", id), ("verdict", "grant")],
    );
    operator
        .post("decisions", &grant)
        .assert_shows("Done")
        .assert_hides("trust me");
    operator
        .post("decisions", &grant)
        .assert_shows("sent before");
    member
        .send(inquiry(&[("ens.auth.id", id)]))
        .assert_field("ens.auth.status", "granted");
    operator.submit(
        "decisions",
        &[
            ("deed", "verification"),
            ("name", &owner),
            ("state", "verified"),
        ],
    );
    assert!(!is_held(&member, "new.shop"));
    operator.submit(
        "decisions",
        &[
            ("deed", "status"),
            ("domain", "new.shop"),
            ("status", "serverHold"),
        ],
    );
    assert!(is_held(&member, "new.shop"));
    let delete = [
        ("deed", "validation"),
        ("name", "new.shop"),
        ("state", "deleted"),
        ("certain", "on"),
    ];
    operator
        .submit("decisions", &delete[..3])
        .assert_shows("tick the box");
    operator
        .submit("decisions", &delete)
        .assert_shows("Done")
        .assert_hides("new.shop");
    member.message("domain.dv.notification");
    member
        .next_message()
        .assert_field("msg.account.newbalance", "100.00");

    let actions = operator.page("actions");
    for deed in [
        "granted the pre-authentication",
        "set the verification of",
        "set the validation of",
    ] {
        actions.assert_shows(&format!("<td>S-1</td><td class=\"prose\">{deed}"));
    }
}
