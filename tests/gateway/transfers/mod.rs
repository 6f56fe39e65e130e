//! Transfers in all three directions, and their forms of authorisation.

mod between_members;
mod forms;
mod lost_replies;
mod outside;

use crate::support::*;

const NAME: &str = "moving.shop";
const HOST: &str = "ns.moving.shop";
/// Lets a domain move at once, on its member's word alone.
const PLAIN: &str = "policy = { transfer_lock_days = 0, losing_form = false }";

fn sandbox(settings: &str) -> Gateway {
    Gateway::builder()
        .epp()
        .registry(settings)
        .flags(&["--sandbox"])
        .start()
}

fn request() -> Request {
    domain("transfer.request", NAME).with("domain.authinfo", AUTHINFO)
}

fn approval() -> Request {
    domain("transfer.reply", NAME).with("transfer.reply", "approve")
}

fn rejection() -> Request {
    approval()
        .with("transfer.reply", "reject")
        .with("transfer.reply.reason", "fraud")
}

fn cancellation() -> Request {
    domain("transfer.cancel", NAME)
}

fn transfer(member: &Member<'_>) -> Response {
    member.send(domain("transfer.inquire", NAME))
}

fn shown(member: &Member<'_>) -> Response {
    member.send(domain("inquire", NAME))
}

/// A member with 90.00 that has the domain, and one with 100.00.
fn parties(gateway: &Gateway) -> (Member<'_>, Member<'_>) {
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    losing.domain(NAME);
    (losing, gaining)
}

/// Another registrar, which has the domain.
fn outside_holder(gateway: &Gateway) -> Epp {
    let mut registrar = gateway.registrar("alpha");
    registrar
        .send(xml::contact_create("outsider"))
        .assert_code(1000);
    registrar
        .send(xml::domain_create(NAME, "outsider"))
        .assert_code(1000);
    registrar
}

fn frame(operation: &str) -> String {
    xml::domain_transfer(
        operation,
        NAME,
        (operation == "request").then_some(AUTHINFO),
    )
}
