//! The gateway in front of a registry that it reaches over TLS, and that does not always behave.

mod dialects;
mod lost_replies;
mod messages;
mod outages;
mod pool;
mod sessions;
mod setup;

use crate::support::*;

const CHECK: &str = "<domain:check";
const LOGIN: &str = "<login>";

fn check(member: &Member<'_>) -> Response {
    member.send(domain_check(&["free.shop"]))
}

#[track_caller]
fn assert_served(member: &Member<'_>) {
    check(member)
        .assert_ok()
        .assert_field("domain.1.available", "true");
}

/// Whatever the registrar sponsors is the secretariat's, so a script need not create it first.
fn secretariat(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member_with("S-1", &["--secretariat"]);
    member.credit("100");
    member
}

#[track_caller]
fn await_log(gateway: &Gateway, text: &str) {
    wait_until(text, || gateway.log().contains(text));
}
