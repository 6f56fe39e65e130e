//! No password reaches the store, the log, a trace or a reply.

use std::fs;

use crate::support::*;

#[track_caller]
fn assert_nowhere(secrets: &[&str], place: &str, content: &str) {
    for secret in secrets {
        assert!(!content.contains(secret), "{secret} is in {place}");
    }
}

#[test]
fn passwords_right_or_wrong_leave_no_trace() {
    let gateway = Gateway::builder().without_shortcuts().stopped();
    let member = gateway.member("M-1", 0);
    let [queued_otp, otp, unused_otp] = member.otps();
    let wrong = "almost-the-password";
    let secrets = [&member.atp, wrong, &queued_otp, &otp, &unused_otp];
    let assert_files_clean = || {
        for file in files_in(&gateway.path("")) {
            let bytes = fs::read(&file).unwrap();
            assert_nowhere(
                &secrets,
                &file.to_string_lossy(),
                &String::from_utf8_lossy(&bytes),
            );
        }
    };
    let create = |id| member.sign(contact_create(id).with("transaction.unique", true));

    let mail = member.mail([create("queued").with("transaction.otp", &queued_otp)]);
    gateway.deliver(&mail).success();
    assert_files_clean();

    gateway.serve();
    gateway.responses_to(&mail)[0].assert_ok();
    let requests = [
        create("plain"),
        create("both").with("transaction.otp", &otp),
        create("wrong").with("transaction.atp", wrong),
        create("twice").and("transaction.atp", wrong),
        create("blank").with("transaction.atp", format!("{} ", member.atp)),
        create("misspelt")
            .without("transaction.atp")
            .with("transaction.apt", &member.atp),
        create("no-colon").with("addon.a", format!("1\ntransaction.atp {}", member.atp)),
    ];
    for request in &requests {
        assert_nowhere(&secrets, "an HTTP reply", &gateway.post(request).body);
        let stored = format!("{:?}", member.send(status(request.id())));
        assert_nowhere(&secrets, "a status", &stored);
    }
    let replies = format!("{:?}", gateway.tcp().send(&requests).finish());
    assert_nowhere(&secrets, "a TCP reply", &replies);
    for request in requests {
        let verdict = format!(
            "{:?}",
            gateway.smtp(&member.mail([member_inquire(), request]))
        );
        assert_nowhere(&secrets, "an SMTP reply", &verdict);
    }
    let mails = format!("{:?}", gateway.outbox_once_idle(&member));
    assert_nowhere(&secrets, "a mail", &mails);
    assert!(
        gateway.log().contains("contact.create"),
        "the log is too quiet to prove anything"
    );
    gateway.kill();
    assert_files_clean();
}

#[test]
fn authinfo_stays_out_of_traces_logs_and_refusals() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 10);
    member.domain("secret.shop");
    member
        .send(domain("inquire", "secret.shop"))
        .assert_field("domain.authinfo", AUTHINFO);

    let too_long = contact_create("too-long").with("contact.authinfo", AUTHINFO.repeat(7));
    member
        .send(too_long)
        .assert_hides(AUTHINFO)
        .fault(20004, "contact.authinfo");

    let frames = gateway
        .frame_files()
        .into_iter()
        .map(|file| fs::read_to_string(file).unwrap());
    let frames: String = frames.collect();
    assert!(frames.contains("authInfo>"));
    assert_nowhere(&[AUTHINFO], "a frame", &frames);
    assert_nowhere(&[AUTHINFO], "the log", &gateway.log());
}
