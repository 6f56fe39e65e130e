//! Mail is run once, answered only to the member, and read as people and their programs write it.

mod quotations;
mod size;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::support::*;

#[test]
fn a_mail_in_which_nothing_authenticates_is_refused_and_gets_no_reply() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let forged = member.mail([contact_create("forged").with("transaction.atp", "a-wrong-guess")]);

    gateway
        .smtp(&forged)
        .assert_code(550)
        .assert_mentions("22000");
    gateway
        .smtp(&Mail::new(&member.address, "Hello, is anybody there?"))
        .assert_code(550);
    let exit_code = gateway.deliver(&forged).assert_failure("22000").code;
    assert!(
        matches!(exit_code, Some(64..=74 | 76..=78)),
        "{exit_code:?} does not bounce the mail"
    );

    assert_eq!(gateway.outbox_once_idle(&member).len(), 0);
    member.send(contact("inquire", "forged")).assert_code(23003);
}

#[test]
fn deliver_hands_a_mail_to_the_running_server() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let mail = member.mail([domain_create("piped.shop", &member.contact())]);

    gateway.deliver(&mail).success();

    gateway.responses_to(&mail)[0].assert_billed("-10.00", "0.00");
}

#[test]
fn a_redelivered_mail_is_accepted_though_its_otp_is_spent_and_does_not_run_again() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("again.shop");
    let [otp] = member.otps();
    let renewal = domain_renew("again.shop").with("transaction.otp", otp);
    let mail = member.mail([renewal.clone()]);
    gateway.correspond(&mail)[1].assert_billed("-10.00", "80.00");

    gateway.smtp(&mail).assert_code(250);
    gateway
        .deliver(&mail.header("Received", "by another.relay.example"))
        .success();
    gateway.smtp(&member.mail([renewal])).assert_code(550);

    assert_eq!(gateway.outbox_once_idle(&member).len(), 2);
    member.assert_balance("80.00");
}

#[test]
fn replies_go_to_the_sender_only_if_that_is_one_of_the_members_addresses() {
    let gateway = Gateway::start();
    let member = gateway.member_with("M-1", &["--email", "night-shift@members.example"]);
    let payload = member.sign(member_inquire());

    for (mail, expected) in [
        (
            Mail::new("night-shift@members.example", &payload),
            "night-shift@members.example",
        ),
        (Mail::new("stranger@example.org", &payload), &member.address),
        (
            member
                .mail([member_inquire()])
                .header("Reply-To", "spy@example.org"),
            &member.address,
        ),
    ] {
        gateway.smtp(&mail).assert_code(250);
        assert_eq!(gateway.replies(&mail).map(|reply| reply.to), [expected; 2]);
    }
}

#[test]
fn bounces_and_automatic_replies_are_dropped_but_a_scripts_mail_is_run() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let mail = || member.mail([contact_create("automatic")]);

    gateway.smtp(&mail().bounced()).assert_code(250);
    gateway
        .smtp(&mail().header("Auto-Submitted", "auto-replied"))
        .assert_code(250);
    gateway
        .deliver(&mail().header("Auto-Submitted", "auto-replied"))
        .success();
    assert_eq!(gateway.outbox_once_idle(&member).len(), 0);

    gateway.correspond(&mail().header("Auto-Submitted", "auto-generated"))[1].assert_ok();
}

#[test]
fn each_payload_of_a_mail_stands_or_falls_alone() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let requests = [
        contact_create("owner"),
        contact_create("forged").with("transaction.atp", "a-wrong-guess"),
        domain_create("faulty.shop", "owner").with("period.value", 0),
        domain_create("sound.shop", "owner"),
    ];

    let (acknowledges, responses): (Vec<_>, Vec<_>) = gateway
        .correspond(&member.mail(requests.clone()))
        .into_iter()
        .partition(Response::is_acknowledge);

    assert_eq!((acknowledges.len(), responses.len()), (2, 4));
    acknowledges[0].assert_acknowledges(&requests[0]);
    acknowledges[1].assert_acknowledges(&requests[3]);
    for (request, code) in requests.iter().zip([10000, 22000, 20101, 10000]) {
        let response = responses
            .iter()
            .find(|payload| payload.get("transaction.id") == request.id());
        response.unwrap().assert_code(code);
    }
    member.send(contact("inquire", "forged")).assert_code(23003);
}

#[test]
fn prose_quotes_signatures_and_encodings_do_not_hide_the_payload() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let payload = member.sign(domain_check(&["café.shop"])).to_string();
    let mail = |body: &str| Mail::new(&member.address, body);
    let encoded = |body: &str, encoding| mail(body).header("Content-Transfer-Encoding", encoding);
    let html = format!(
        "<html><body><p>{}</p></body></html>",
        payload.replace('\n', "<br>")
    );

    for mail in [
        mail(&format!(
            "Good morning,\n\n{payload}\nThank you\n> period.value: 9\n-- \nfax: 1\n"
        )),
        mail(&payload.replace('\n', "  \n")),
        encoded(
            &payload.replace('é', "=C3=\n=A9").replace("2.0", "2.0=20"),
            "quoted-printable",
        ),
        encoded(&BASE64_STANDARD.encode(&payload), "base64"),
        mail(&html).header("Content-Type", "text/html; charset=utf-8"),
    ] {
        gateway.correspond(&mail)[1]
            .assert_ok()
            .assert_field("domain.1.name.i15d", "café.shop");
    }
}

#[test]
fn a_mail_is_decoded_as_it_says_or_refused_and_never_taken_as_plain() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let create = |id, name| member.sign(contact_create(id).with("contact.name", name));
    let mail = |id, name| Mail::new(&member.address, create(id, name));

    let padded = mail("padded", "Ren=C3=A9 Müller");
    gateway.correspond(&padded.header("Content-Transfer-Encoding", "quoted-printable "));
    member
        .send(contact("inquire", "padded"))
        .assert_field("contact.name", "René Müller");

    let seven_bit = mail("refused", "Ren+AOk-").header("Content-Type", "text/plain; charset=utf-7");
    gateway
        .smtp(&seven_bit)
        .assert_code(550)
        .assert_mentions("utf-7");
    let unknown = mail("refused", "Alex").header("Content-Transfer-Encoding", "x-rot13");
    gateway
        .smtp(&unknown)
        .assert_code(550)
        .assert_mentions("x-rot13");
    let joined = format!("From: {}\n{}", member.address, create("refused", "Alex"));
    gateway
        .run_with_input(&["deliver"], joined)
        .assert_failure("put an empty line");
    member
        .send(contact("inquire", "refused"))
        .assert_code(23003);
}

#[test]
fn a_stray_line_that_touches_the_payload_is_an_error_as_it_may_be_a_wrapped_value() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let wrapped =
        contact_create("wrapped").with("contact.organization", "Example Trading\nCompany");

    gateway
        .smtp(&member.mail([wrapped]))
        .assert_code(550)
        .assert_mentions("20001");

    member
        .send(contact("inquire", "wrapped"))
        .assert_code(23003);
}

#[test]
fn a_mail_beyond_the_configured_limits_is_refused_whole() {
    let limits = "[transport]\nmail_bytes = 4000\nmail_payloads = 2";
    let gateway = Gateway::builder().configuration(limits).start();
    let member = gateway.member("M-1", 0);
    let create = || host_create("ns1.example.net");

    let long = member.mail([create().with("addon.note", "x".repeat(4000))]);
    gateway.smtp(&long).assert_code(552).assert_mentions("4000");
    gateway.deliver(&long).assert_failure("4000");
    gateway
        .smtp(&member.mail([create(), create(), create()]))
        .assert_code(550)
        .assert_mentions("20004");

    gateway.correspond(&member.mail([create(), member_inquire()]))[2].assert_ok();
}
