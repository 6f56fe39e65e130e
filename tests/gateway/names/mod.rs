//! E-mail addresses, watches and protections, as members use them.

mod addresses;
mod billing;
mod console;
mod lost_replies;
mod patterns;
mod rights;
mod transfers;

use crate::support::*;

const ADDRESS: &str = "robin@family.shop";
const KINDS: [&str; 3] = ["email", "watch", "protection"];

/// A request about the object with this id.
fn about(kind: &str, verb: &str, id: &str) -> Request {
    Request::new(&format!("{kind}.{verb}")).with(&format!("{kind}.id"), id)
}

fn email(verb: &str, address: &str) -> Request {
    Request::new(&format!("email.{verb}")).with("email.address", address)
}

/// Adds what both a create and a modify of this kind must have. `name` is an address or a pattern.
fn with_data(request: Request, kind: &str, name: &str) -> Request {
    let request = request.with(&format!("{kind}.authinfo"), AUTHINFO);
    if kind == "email" {
        return request
            .with("email.address", name)
            .with("email.dest.address", "in@example.org");
    }
    let request = request
        .with(&format!("{kind}.targets"), "domain email")
        .with(&format!("{kind}.pattern.type"), "literal")
        .with(&format!("{kind}.pattern.match"), name);
    let reports = [
        ("watch.report.address", "legal@example.org"),
        ("watch.report.period.unit", "w"),
        ("watch.report.period.value", "1"),
    ];
    request.with_all(if kind == "watch" { &reports } else { &[] })
}

fn creation(member: &Member<'_>, kind: &str, name: &str) -> Request {
    let request = with_data(Request::new(&format!("{kind}.create")), kind, name);
    request
        .with("period.value", 1)
        .with_contact(1, "registrant", &member.contact())
}

/// Creates an object and returns its id.
#[track_caller]
fn create(member: &Member<'_>, kind: &str, name: &str) -> String {
    member
        .send(creation(member, kind, name))
        .assert_ok()
        .get(&format!("{kind}.id"))
        .into()
}

/// For 200 to 256 characters.
fn address_of_length(length: usize) -> String {
    format!(
        "{}@{}example",
        "u".repeat(length - 192),
        format!("{}.", "d".repeat(45)).repeat(4)
    )
}

fn usual_name(kind: &str) -> &'static str {
    if kind == "email" { ADDRESS } else { "brand" }
}
