//! Failing has a price that only the one who fails pays, and the operator can limit a member.

use crate::support::*;

fn with_atp(atp: &str) -> Request {
    member_inquire().with("transaction.atp", atp)
}

fn with_otp(otp: &str) -> Request {
    member_inquire().with("transaction.otp", otp)
}

/// A budget that does not grow back while a test runs.
fn allowing(failures: usize) -> Builder {
    Gateway::builder()
        .without_shortcuts()
        .configuration(&format!(
            "[limits.authentication]\naddress_failures = {failures}\naddress_seconds = 86400"
        ))
}

fn count_mails(member: &Member<'_>, gateway: &Gateway, text: &str) -> usize {
    gateway
        .outbox_once_idle(member)
        .iter()
        .filter(|mail| mail.body.contains(text))
        .count()
}

#[test]
fn by_default_a_member_may_fumble_dozens_of_times() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let [otp] = member.otps();
    for _ in 0..36 {
        member.send(with_atp("not-the-password")).assert_code(22000);
        member.send(with_otp("wrong1")).assert_code(22000);
    }
    member.send(with_otp(&otp)).assert_ok();
    member.send(member_inquire()).assert_ok();
}

#[test]
fn an_address_out_of_failures_is_refused_on_all_transports_but_for_a_verified_atp() {
    let gateway = allowing(3).start();
    let member = gateway.member("M-1", 0);
    let [otp, other_otp] = member.otps();
    member.send(member_inquire()).assert_ok();
    member.send(with_otp(&other_otp)).assert_ok();
    let wrong = member.sign(with_atp("not-the-password"));
    let unknown = wrong.clone().with("member.id", "M-404");
    for request in [&wrong, &unknown, &member.sign(with_otp("wrong1"))] {
        gateway.post(request).refusal(401);
    }

    let refusal = gateway.post(&wrong).refusal(429);

    refusal.assert_code(25002);
    assert_eq!(gateway.post(unknown).refusal(429), refusal);
    assert_eq!(gateway.tcp().send([&wrong]).finish(), [refusal]);
    gateway
        .smtp(&Mail::new("stranger@example.org", &wrong))
        .assert_code(451);
    member.send(with_otp(&otp)).assert_code(25002);
    for transport in Transport::ALL {
        member.send_over(transport, member_inquire()).assert_ok();
    }
    member
        .send(with_otp(&otp).with("transaction.atp", &member.atp))
        .assert_ok();
}

/// The registry is embedded, so that its registrars share the address's budget.
#[test]
fn a_robot_with_old_passwords_keeps_out_nobody_at_its_address() {
    let gateway = allowing(3).embedded().epp().start();
    let [robot, neighbour, other] = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 0));
    let [otp] = other.otps();
    gateway.add_registrar("outsider", &[]);
    neighbour.send(member_inquire()).assert_ok();
    gateway.restart();

    let codes = [(); 6].map(|()| robot.send(with_atp("the-old-password")).code());
    assert_eq!(codes, [22000, 22000, 22000, 25002, 25002, 25002]);
    robot.send(member_inquire()).assert_ok();

    for number in 0..6 {
        robot
            .send(with_otp(&format!("wrong{number}")))
            .assert_code(25002);
    }
    neighbour.send(member_inquire()).assert_ok();
    other.send(with_otp(&otp)).assert_ok();
    gateway.epp().logged_in("outsider");
}

#[test]
fn an_address_that_guesses_at_one_id_or_tries_many_has_no_more_checked() {
    let gateway = allowing(3).start();
    let [target, bystander] = ["M-1", "M-2"].map(|id| gateway.member(id, 0));
    for number in 0..3 {
        target
            .send(with_atp(&format!("guess-{number}")))
            .assert_code(22000);
    }
    target.send(member_inquire()).assert_code(25002);

    for number in 0..9 {
        let guess = with_otp("wrong1").with("member.id", format!("X-{number}"));
        gateway.post(guess).refusal(429);
    }
    bystander.send(member_inquire()).assert_code(25002);
}

#[test]
fn epp_logins_draw_on_the_same_budget() {
    let gateway = allowing(2).embedded().epp().start();
    gateway.registrar("outsider");
    gateway
        .epp()
        .log_in("outsider", "not-the-password")
        .assert_code(2200);
    gateway
        .post(with_otp("wrong1").with("member.id", "M-404"))
        .refusal(401);

    let mut session = gateway.epp();
    session
        .log_in("outsider", "not-the-password")
        .assert_code(2502);

    session.assert_closed();
    gateway.epp().logged_in("outsider");
}

#[test]
fn each_credential_in_a_strangers_mail_counts_and_holds_up_no_members_mail() {
    let gateway = allowing(3).start();
    let member = gateway.member("M-1", 0);
    let forged = |otps: &[&str]| {
        let payloads: Vec<_> = otps
            .iter()
            .map(|otp| member.sign(with_otp(otp)).to_string())
            .collect();
        Mail::new("stranger@example.org", payloads.join("\n.\n"))
    };
    gateway
        .smtp(&forged(&["wrong1", "wrong2", "wrong1", "wrong3"]))
        .assert_code(550);
    gateway.smtp(&forged(&["wrong4"])).assert_code(451);

    let [otp] = member.otps();
    let mail = member.mail([with_otp(&otp)]);
    gateway.correspond(&mail)[1].assert_ok();
    for _redelivery in 0..4 {
        gateway.smtp(&mail).assert_code(250);
    }
    member
        .send_over(Transport::Mail, member_inquire())
        .assert_ok();
}

#[test]
fn a_mail_is_checked_no_further_after_ten_wrong_credentials() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let after_wrong = |count| {
        let wrong = (0..count).map(|number| with_otp(&format!("wrong{number}")));
        member.mail(wrong.chain([member_inquire()]))
    };
    gateway.deliver(&after_wrong(9)).success();
    gateway.deliver(&after_wrong(10)).assert_failure("22000");
}

#[test]
fn wrong_otps_suspend_a_members_otps_ever_longer_and_never_its_atp() {
    let settings = "[limits.authentication]\notp_failures = 2";
    let gateway = Gateway::builder()
        .without_shortcuts()
        .configuration(settings)
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 0);
    let [first, second] = member.otps();
    let guess_twice = || {
        member.send(with_otp("wrong1")).assert_code(22000);
        gateway
            .deliver(&member.mail([with_otp("wrong2")]))
            .assert_failure("22000");
    };

    guess_twice();
    gateway.restart();
    member.send(with_otp(&first)).assert_code(22000);
    guess_twice();
    member.send(member_inquire()).assert_ok();
    assert_eq!(
        count_mails(&member, &gateway, "one-time passwords are refused until"),
        1
    );
    gateway.advance("1d");
    member.send(with_otp(&first)).assert_ok();

    guess_twice();
    gateway.advance("1d");
    member.send(with_otp(&second)).assert_code(22000);
    member.otps::<1>();
    member.send(with_otp(&second)).assert_ok();
}

#[test]
fn a_member_is_warned_once_when_its_otps_run_low() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    for (otp, warnings) in member.otps::<7>().iter().zip([0, 1, 1]) {
        member.send(with_otp(otp)).assert_ok();
        assert_eq!(
            count_mails(&member, &gateway, "passwords left for M-1: 5"),
            warnings
        );
    }
}

#[test]
fn outside_its_networks_a_member_is_unknown() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    member.set(&["--networks", "2001:db8::/32, 127.0.0.0/8"]);
    for transport in Transport::ALL {
        member.send_over(transport, member_inquire()).assert_ok();
    }
    gateway
        .deliver(&member.mail([member_inquire()]))
        .assert_failure("22000");

    member.set(&["--networks", "192.0.2.7"]);
    member.send(contact_create("outside")).assert_code(22000);
    gateway
        .smtp(&member.mail([contact_create("outside")]))
        .assert_code(550);

    gateway
        .run(&["member", "set", "M-1", "--networks", "10.0.0/8"])
        .assert_failure("not a network");
    member.set(&["--networks", "any"]);
    member
        .send(contact("inquire", "outside"))
        .assert_code(23003);
}

#[test]
fn beyond_its_rate_limit_nothing_is_stored_and_no_otp_is_spent() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let [otp] = member.otps();
    member.set(&["--rate-limit", "1"]);
    gateway
        .smtp(&member.mail([member_inquire(), member_inquire()]))
        .assert_code(250);

    let create = contact_create("hasty").with("transaction.otp", otp);
    gateway
        .post(member.sign(create.clone()))
        .refusal(429)
        .assert_code(25002);
    gateway
        .smtp(&member.mail([create.clone()]))
        .assert_code(451);

    other.send(member_inquire()).assert_ok();
    member.set(&["--rate-limit", "off"]);
    member.send(create).assert_ok();
}

#[test]
fn a_disabled_member_is_refused_at_once_and_what_was_acknowledged_still_runs() {
    let gateway = Gateway::builder().without_shortcuts().stopped();
    let member = gateway.member("M-1", 0);
    let mail = member.mail([contact_create("earlier")]);
    gateway.deliver(&mail).success();
    member.set(&["--disabled", "true"]);
    gateway.serve();

    gateway.responses_to(&mail)[0].assert_ok();
    gateway
        .post(member.sign(contact_create("later")))
        .refusal(403)
        .assert_mentions("disabled");
    gateway
        .smtp(&member.mail([contact_create("later")]))
        .assert_code(550);
    member.send(with_atp("not-the-password")).assert_code(22000);

    member.set(&["--disabled", "false"]);
    member.send(contact("inquire", "later")).assert_code(23003);
    member.set(&["--disabled", "true"]);
    member.send(member_inquire()).assert_code(22001);
}
