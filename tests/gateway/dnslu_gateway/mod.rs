//! The gateway in front of DNS-LU. The scripted tests' frames are written from the registry's manual.

mod contacts;
mod domains;
mod moves;
mod rehearsal;
mod script;
mod transports;

use crate::support::*;

/// The member's next message, which is waited for.
#[track_caller]
fn next_message(member: &Member<'_>) -> Response {
    let next = || member.send(poll("request").with("msg.autoack", true));
    wait_for("a message", || Some(next()).filter(|it| it.code() != 13000))
}

#[track_caller]
fn assert_change(member: &Member<'_>, kind: &str, change: &str) -> Response {
    let expected = [("msg.type", &*format!("{kind}.change")), ("msg.change.type", change)];
    next_message(member).assert_fields(&expected).clone()
}

#[track_caller]
fn assert_told(member: &Member<'_>, message_type: &str) -> Response {
    next_message(member).assert_field("msg.type", message_type).clone()
}

fn holder_create(id: &str) -> Request {
    contact_create(id).with("contact.type", "registrant")
}

fn with_contacts(request: Request, holder: &str, contact: &str) -> Request {
    let request = request.with_contact(1, "registrant", holder);
    request.with_contact(2, "admin", contact).with_contact(3, "tech", contact)
}

fn transfer_request(name: &str) -> Request {
    domain("transfer.request", name).with("domain.authinfo", AUTHINFO)
}
