//! Who gets in, and what ends a session.

use super::*;

#[test]
fn only_an_invitation_sets_the_password_and_only_once() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let browser = gateway.browser();
    assert_eq!(
        browser.get("overview").header("location"),
        Some("/console/sign-in")
    );
    browser.sign_in("M-1", &member.atp).assert_status(422);

    let replaced = member.invitation();
    let invitation = member.invitation();
    browser.get(&replaced).assert_status(404);
    browser
        .get(&invitation.replace("invitation", "pass"))
        .assert_status(404);
    browser
        .choose_password(&invitation, "too short")
        .assert_shows("needs 12 to 128");
    browser
        .choose_password(&invitation, &member.atp)
        .assert_shows("travels in mail");
    assert!(!browser.is_signed_in());

    let earlier = browser.cookie.borrow().clone();
    let welcome = browser.choose_password(&invitation, CONSOLE_PASSWORD);
    assert!(
        welcome
            .header("set-cookie")
            .unwrap()
            .contains("HttpOnly; SameSite=Lax")
    );
    assert!(browser.is_signed_in() && *browser.cookie.borrow() != earlier);
    gateway.browser().get(&invitation).assert_status(404);
    member
        .send(member_inquire().with("transaction.atp", CONSOLE_PASSWORD))
        .assert_code(22000);
    assert!(!gateway.log().contains(CONSOLE_PASSWORD));
}

#[test]
fn a_session_ends_with_sign_out_a_new_password_disabling_and_time() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 0);
    let first = member.console();
    let second = gateway.browser();
    let enter = |password| {
        second.sign_in("m-1", password).assert_status(303);
        assert!(second.is_signed_in());
    };
    enter(CONSOLE_PASSWORD);
    second
        .post("sign-out", &second.fill("overview", &[]))
        .assert_status(303);
    assert!(!second.is_signed_in() && first.is_signed_in());

    enter(CONSOLE_PASSWORD);
    let new = "another long password";
    let change = |present| {
        let fields = [
            ("deed", "password"),
            ("present", present),
            ("password", new),
            ("repetition", new),
        ];
        first.submit("settings", &fields)
    };
    change("not the present one").assert_status(422);
    change(CONSOLE_PASSWORD).assert_status(303);
    assert!(!second.is_signed_in() && first.is_signed_in());

    member.set(&["--networks", "192.0.2.0/24"]);
    assert!(!first.is_signed_in());
    second.sign_in("M-1", new).assert_status(422);
    member.set(&["--networks", "any", "--disabled", "true"]);
    second.sign_in("M-1", new).assert_status(403);
    member.set(&["--disabled", "false"]);
    assert!(!first.is_signed_in());

    enter(new);
    let invitation = member.invitation();
    gateway.advance("73h");
    assert!(!second.is_signed_in());
    second.get(&invitation).assert_status(404);
}

#[test]
fn sign_in_is_throttled_alike_for_known_and_unknown_members() {
    let limits = "[limits.authentication]\nsign_in_failures = 2";
    let gateway = Gateway::builder().configuration(limits).start();
    gateway.member("M-1", 0).console();
    let browser = gateway.browser();
    for id in ["M-1", "nobody"] {
        let statuses =
            ["one", "two", CONSOLE_PASSWORD].map(|guess| browser.sign_in(id, guess).status);
        assert_eq!(statuses, [422, 422, 429], "{id}");
    }
}

#[test]
fn a_form_needs_the_token_of_its_own_session() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let operator = operator(&gateway);
    let credit = [("deed", "funds"), ("amount", "5"), ("direction", "credit")];
    for form in [
        "deed=funds&amount=5&direction=credit",
        &member.console().fill("overview", &credit),
    ] {
        operator.post("member?member=M-1", form).assert_status(403);
    }
    operator.page("member?member=M-1&deed=funds&amount=5&direction=credit");
    member.assert_balance("0.00");
    let stranger = gateway.browser();
    stranger
        .post(
            "sign-in",
            &format!("member=S-1&password={CONSOLE_PASSWORD}"),
        )
        .assert_status(403);

    let page = operator.page("members");
    assert!(
        page.header("content-security-policy")
            .unwrap()
            .starts_with("default-src 'none'")
    );
    assert_eq!(page.header("cache-control"), Some("no-store"));
}
