//! Nothing runs without the member's any-time password (ATP) or an unused one-time one (OTP).

use crate::support::*;

fn with_otp(otp: &str) -> Request {
    member_inquire().with("transaction.otp", otp)
}

#[test]
fn every_failure_looks_the_same_and_runs_nothing() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let [foreign_otp] = other.otps();
    let create = member.sign(contact_create("intruder"));
    let wrong = create.clone().with("transaction.atp", "not-the-password");

    let refusal = gateway.post(&wrong).refusal(401);

    refusal.assert_code(22000);
    assert_eq!(
        gateway.tcp().send([&wrong]).finish(),
        std::slice::from_ref(&refusal)
    );
    assert_eq!(
        gateway.post(wrong.with("member.id", "M-404")).refusal(401),
        refusal
    );
    let bare = create.without("transaction.atp");
    for request in [
        bare.clone().with("transaction.atp", &other.atp),
        bare.clone()
            .with("transaction.atp", member.atp.to_uppercase()),
        bare.clone().with("transaction.otp", foreign_otp),
        bare,
    ] {
        gateway.post(request).refusal(401).assert_code(22000);
    }
    member
        .send(contact("inquire", "intruder"))
        .assert_code(23003);
}

#[test]
fn http_basic_stands_in_for_the_atp_of_the_same_member() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let bare = || Http::post(member_inquire().with("member.id", "M-1"));

    gateway
        .http(bare().basic("M-1", &member.atp))
        .response()
        .assert_ok();

    for request in [
        bare().basic("M-1", "not-the-password"),
        bare().basic("M-2", &other.atp),
        Http::post(member.sign(member_inquire())).basic("M-1", "not-the-password"),
    ] {
        gateway.http(request).refusal(401).assert_code(22000);
    }
}

#[test]
fn a_changed_atp_takes_effect_at_once() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    member.send(member_inquire()).assert_ok();

    gateway
        .run_with_input(
            &["member", "set", "M-1", "--atp-stdin"],
            "a-newer-password\n",
        )
        .success();

    member.send(member_inquire()).assert_code(22000);
    member
        .send(member_inquire().with("transaction.atp", "a-newer-password"))
        .assert_ok();
}

#[test]
fn an_otp_works_once_on_any_transport_and_stays_spent_after_a_crash() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let [unused, otps @ ..] = member.otps::<4>();

    for (transport, otp) in Transport::ALL.into_iter().zip(&otps) {
        member.send_over(transport, with_otp(otp)).assert_ok();
        member.send(with_otp(otp)).assert_code(22000);
    }
    gateway.kill();
    gateway.serve();

    for otp in &otps {
        member.send(with_otp(otp)).assert_code(22000);
    }
    member.send(with_otp(&unused)).assert_ok();
}

#[test]
fn of_many_requests_that_race_with_one_otp_one_runs() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 200);
    let owner = member.contact();
    let [otp] = member.otps();

    let mut codes = race(16, |index| {
        let create = domain_create(&format!("racer-{index}.shop"), &owner);
        member.send(create.with("transaction.otp", &otp)).code()
    });

    codes.retain(|&code| code != 22000);
    assert_eq!(codes, [10000]);
    member.assert_balance("190.00");
}

#[test]
fn given_both_passwords_both_must_be_right() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let [otp] = member.otps();
    let with_both = |atp: &str| member.send(with_otp(&otp).with("transaction.atp", atp));

    with_both("not-the-password").assert_code(22000);
    with_both(&member.atp).assert_ok();
    with_both(&member.atp).assert_code(22000);
}

#[test]
fn a_request_without_any_credentials_is_challenged_whatever_else_it_lacks() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let create = contact_create("challenged");

    for request in [
        Http::post(&create),
        Http::post(create.clone().with("member.id", "M-1")),
        Http::post(create.clone().with("transaction.atp", "")),
        Http::post(Request::new("no.such")),
        Http::post(""),
        Http::post("{}"),
        Http::post("").header("Authorization", "Bearer of-a-proxy"),
        Http::new("GET", "/accounts", ""),
        Http::new("GET", "/accounts/M-1", ""),
    ] {
        let reply = gateway.http(request);
        assert!(
            reply
                .assert_status(401)
                .header("WWW-Authenticate")
                .unwrap()
                .starts_with("Basic ")
        );
        assert!(reply.body.contains("22000"), "{}", reply.body);
    }

    gateway
        .http(Http::new("POST", "/coregw/request", ""))
        .assert_status(200);
    gateway
        .post(create.clone().with("transaction.atp", &member.atp))
        .refusal(400);
    gateway
        .http(Http::post("").basic("M-1", &member.atp))
        .refusal(400);
    gateway
        .http(Http::post(create).basic("M-1", &member.atp))
        .response()
        .assert_ok();
}
