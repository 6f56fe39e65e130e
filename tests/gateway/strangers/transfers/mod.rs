//! Transfers at registries that say little about them.

mod belongings;
mod money;
mod quiet;

use crate::support::scripted::xml::{replacing, result, text_of};
use crate::support::scripted::{Act, Fate, Scripted};
use crate::support::*;

const NAME: &str = "moving.shop";
const QUERY: &str = "op=\"query\"";
/// Lets a domain move at once, on its member's word alone.
const PLAIN: &str = "policy = { transfer_lock_days = 0, losing_form = false }";

/// A registry and a gateway in front of it, each with a clock that a test can advance.
fn stranger() -> (Scripted, Gateway) {
    let sandbox = || Gateway::builder().flags(&["--sandbox"]);
    // The registry is not under test, so it needs no PostgreSQL.
    let registry = Scripted::before(sandbox().registry(PLAIN).sqlite().embedded().epp().start());
    let gateway = sandbox().registry(&format!("{PLAIN}\n{}", registry.table("poll_seconds = 1")));
    (registry, gateway.start())
}

/// Has the registry drop each poll message of which `is_dropped` holds.
fn drop_messages(registry: &Scripted, is_dropped: fn(&str) -> bool) {
    registry.habit(move |frame, ask| {
        loop {
            let answer = ask(frame);
            if !(frame.contains("op=\"req\"") && answer.contains("<msgQ") && is_dropped(&answer)) {
                return answer;
            }
            let id = answer
                .split(" id=\"")
                .nth(1)
                .unwrap()
                .split('"')
                .next()
                .unwrap();
            ask(&xml::command(&xml::acknowledge(id), "dropped"));
        }
    });
}

fn tell_only_of_requests(registry: &Scripted) {
    drop_messages(registry, |message| {
        text_of(message, "domain:trStatus") != Some("pending")
    });
}

/// Another registrar, which has these domains.
fn holder(registry: &Scripted, names: &[&str]) -> Epp {
    let mut registrar = registry.real().registrar("alpha");
    registrar
        .send(xml::contact_create("outsider"))
        .assert_code(1000);
    for name in names {
        registrar
            .send(xml::domain_create(name, "outsider"))
            .assert_code(1000);
    }
    registrar
}

fn request(name: &str) -> Request {
    domain("transfer.request", name).with("domain.authinfo", AUTHINFO)
}

fn approval(name: &str) -> Request {
    domain("transfer.reply", name).with("transfer.reply", "approve")
}

fn frame(operation: &str, name: &str) -> String {
    xml::domain_transfer(
        operation,
        name,
        (operation == "request").then_some(AUTHINFO),
    )
}

fn shown(member: &Member<'_>, name: &str) -> Response {
    member.send(domain("inquire", name))
}

#[track_caller]
fn assert_status(member: &Member<'_>, name: &str, status: &str) {
    member
        .send(domain("transfer.inquire", name))
        .assert_field("transfer.status", status);
}

/// The response to a command that may take several attempts.
#[track_caller]
fn finished(member: &Member<'_>, request: Request) -> Response {
    member.outcome(&member.submit(request))
}
