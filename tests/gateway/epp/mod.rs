//! The embedded registries, as an outside registrar meets them over TLS.

mod dnslu;
mod limits;
mod login;
mod names;
mod objects;
mod registrars;
mod routing;
mod second_server;
mod tls;

use crate::support::*;

/// A server that is tested as a registry, so it is the one that embeds it in any test run.
fn registry() -> Builder {
    Gateway::builder().embedded().epp()
}

/// Registers `name` to a new contact, whose id is the name's first label.
#[track_caller]
fn register(client: &mut Epp, name: &str) -> EppReply {
    let (holder, _) = name.split_once('.').unwrap();
    client.send(xml::contact_create(holder)).assert_code(1000);
    client
        .send(xml::domain_create(name, holder))
        .assert_code(1000)
}

#[track_caller]
fn info(client: &mut Epp, name: &str) -> EppReply {
    client.send(xml::domain("info", name, "")).assert_code(1000)
}
