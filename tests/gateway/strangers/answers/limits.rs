//! Registries that take less than EPP allows, or ask for more.

use crate::support::scripted::{Scripted, xml};
use crate::support::*;

#[test]
fn a_check_that_is_refused_as_a_whole_is_answered_for_each_name() {
    let registry = Scripted::start();
    registry.habit(|frame, ask| match xml::texts(frame, "name") {
        names if names.len() > 10 => xml::result(2004),
        names if names.iter().any(|name| name.starts_with("bad")) => {
            xml::result(2005).replace("Scripted", "Invalid label")
        }
        _ => ask(frame),
    });
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    let mut names: Vec<_> = (1..=25)
        .map(|number| format!("name-{number}.shop"))
        .collect();
    names[12] = "bad.shop".into();

    let answer = member.send(domain_check(&names));

    answer
        .assert_ok()
        .assert_field("domain.13.reason", "Invalid label");
    for number in 1..=25 {
        answer.assert_field(
            &format!("domain.{number}.available"),
            &(number != 13).to_string(),
        );
    }
    assert!(registry.received("<domain:check").len() < 15);
}

#[test]
fn a_read_that_fails_is_tried_a_few_times_and_makes_no_name_unavailable() {
    let registry = Scripted::start();
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    registry.always("<domain:info", xml::domain_info("busy.shop", ""));
    for _ in 0..3 {
        registry.once("<domain:info", xml::say(2400));
    }
    member.send(domain("inquire", "busy.shop")).assert_ok();

    registry.always("<domain:check", xml::say(2400));
    member.send(domain_check(&["free.shop"])).assert_code(24000);
    assert_eq!(registry.received("<domain:check").len(), 4);
}

#[test]
fn no_tls_session_is_resumed() {
    let registry = Scripted::start();
    let gateway = registry.gateway("sessions = 1");
    let member = gateway.member("M-1", 0);

    for _ in 0..2 {
        member.send(domain_check(&["free.shop"])).assert_ok();
        registry.hang_up();
    }

    assert!(registry.connection_count() > 1);
    assert_eq!(registry.resumed_handshakes(), 0);
}

#[test]
fn a_generated_authinfo_is_long_and_has_every_class_of_character() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.set(&["--convenience", "true"]);

    member
        .send(domain_create("secret.shop", &member.contact()).without("domain.authinfo"))
        .assert_ok();

    let secret = xml::texts(&registry.received("<domain:create")[0], "pw").concat();
    assert!((25..=32).contains(&secret.len()), "{secret}");
    let classes = [
        u8::is_ascii_uppercase,
        u8::is_ascii_lowercase,
        u8::is_ascii_digit,
        u8::is_ascii_punctuation,
    ];
    assert!(
        classes
            .iter()
            .all(|class| secret.as_bytes().iter().any(class)),
        "{secret}"
    );
}
