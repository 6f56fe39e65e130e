//! Bidders with pre-authentications and promotions, and with registrants under review.

use super::*;

const SETTINGS: &str = "policy.phase = [{ name = 'open' }]
    policy.eligibility = { max_domains = 1, verify_registrants = true, \
        accept = [{ code = 'guild', values = ['G-1'] }], \
        promotion = [{ code = 'HALF', name = 'Half', percent = 50, operations = ['create'] }] }";

/// An application at half the price, under a new pre-authentication that is good for one domain.
fn admitted(member: &Member<'_>) -> impl Fn(&str, &str) -> Request + use<> {
    let granted = member.send(Request::new("ens.auth.apply").with_all(&[
        ("applicant.type", "mint"),
        ("credentials.code", "guild"),
        ("credentials.value", "G-1"),
        ("ens.auth.name", "Example Mint"),
        ("ens.auth.email", "mint@example.org"),
    ]));
    move |name, registrant| {
        domain("apply", name)
            .with_contact(1, "registrant", registrant)
            .with_all(&[
                ("ens.auth.id", granted.get("ens.auth.id")),
                ("ens.auth.key", granted.get("ens.auth.key")),
                ("ens.promotion.code", "HALF"),
            ])
    }
}

#[test]
fn a_refused_registrant_wins_nothing_and_a_loser_keeps_its_preauthentication() {
    let gateway = Gateway::builder()
        .registry(SETTINGS)
        .flags(&["--sandbox"])
        .start();
    let registry = gateway.registry();
    let [first, second] = ["M-1", "M-2"].map(|id| gateway.member(id, 100));
    let refused = first.contact();
    let sound = first.contact();
    let rival = second.contact();
    let firsts = admitted(&first);
    let seconds = admitted(&second);
    let applied = first.send(firsts(NAME, &refused));
    let one = applied
        .assert_billed("-5.00", "95.00")
        .get("application.id");
    let withdrawn = second.send(seconds("notes.shop", &rival));
    second
        .send(seconds(NAME, &rival))
        .assert_mentions("used up");
    let id = withdrawn.get("application.id");
    let withdrawal = Request::new("application.delete").with("application.id", id);
    second.send(withdrawal).assert_billed("5.00", "100.00");
    second.send(seconds(NAME, &rival)).assert_ok();

    operate(registry, &["auction", "open", NAME]).success();
    first.send(bid(one, 40)).assert_ok();
    second
        .send(domain_create(NAME, &rival))
        .assert_code(23002)
        .assert_free();
    operate(registry, &["verification", &refused, "refused"]).success();
    registry.advance("8d");
    news(&first, "lost").assert_absent("msg.account");
    assert_funds(&first, "95.00", "0.00");
    first.send(domain("inquire", NAME)).assert_code(23003);
    operate(registry, &["application", "allocate", one]).assert_failure("refused this registrant");

    let hand_to = |registrant: &str| {
        let fields = [
            ("application.id", one),
            ("application.authinfo", "Other-secret-2"),
        ];
        let request = Request::new("application.modify").with_all(&fields);
        first.send(
            request
                .with("domain.name", NAME)
                .with_contact(1, "registrant", registrant),
        )
    };
    hand_to(&sound).assert_ok();
    hand_to(&refused)
        .assert_code(23006)
        .assert_mentions("refused this registrant");
    let another = domain("apply", "notes.shop").with_contact(1, "registrant", &refused);
    first.send(another).assert_code(23006).assert_free();

    operate(registry, &["auction", "open", NAME]).success();
    first.send(bid(one, 40)).assert_ok();
    registry.advance("8d");
    news(&first, "won").assert_field("msg.account.newbalance", "94.00");
    let won = first.send(domain("inquire", NAME));
    won.assert_mentions("serverHold")
        .assert_field("verification.state", "pendingVerification");
    first
        .send(firsts("notes.shop", &sound))
        .assert_mentions("used up");
    wait_until("the refund", || {
        second.send(member_inquire()).get("account.1.balance") == "100.00"
    });
    second
        .send(seconds("notes.shop", &rival))
        .assert_billed("-5.00", "95.00");
    first
        .send(domain("delete", NAME))
        .assert_billed("5.00", "99.00");
}
