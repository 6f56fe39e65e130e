//! The gateway in front of DNS-LU. The scripted tests' frames are written from the registry's manual.

mod contacts;
mod domains;
mod moves;
mod rehearsal;
mod script;
mod transports;

use crate::support::*;

#[track_caller]
fn assert_change(member: &Member<'_>, kind: &str, change: &str) -> Response {
    let expected = [
        ("msg.type", &*format!("{kind}.change")),
        ("msg.change.type", change),
    ];
    member.next_message().assert_fields(&expected).clone()
}

#[track_caller]
fn assert_told(member: &Member<'_>, message_type: &str) -> Response {
    member
        .next_message()
        .assert_field("msg.type", message_type)
        .clone()
}

fn holder_create(id: &str) -> Request {
    contact_create(id).with("contact.type", "registrant")
}

fn with_contacts(request: Request, holder: &str, contact: &str) -> Request {
    let request = request.with_contact(1, "registrant", holder);
    request
        .with_contact(2, "admin", contact)
        .with_contact(3, "tech", contact)
}

fn transfer_request(name: &str) -> Request {
    domain("transfer.request", name).with("domain.authinfo", AUTHINFO)
}
