//! Members' ordinary commands against the core's own profile `dnslu`.

mod life;
mod moves;
mod public;

use super::script::{REGISTRY, SERVERS, at_lu};
use super::*;

/// `dnsLu` beside `dotShop`. Its commands stay pending for a minute.
fn sandbox() -> Builder {
    let rules = "policy.dnslu = { pending_seconds = 60, village_names = ['wiltz'] }";
    let builder = Gateway::builder().embedded().flags(&["--sandbox"]);
    builder.configuration(&format!("{REGISTRY}{rules}"))
}

/// A member in convenience mode with 200.00, the holder `h-ID` and the contact `c-ID`.
fn equipped<'a>(gateway: &'a Gateway, id: &str) -> Member<'a> {
    let member = gateway.member(id, 200);
    member.set(&["--convenience", "true"]);
    member
        .send(at_lu(holder_create(&format!("h-{id}"))))
        .assert_ok();
    let contact = contact_create(&format!("c-{id}")).with("contact.email", admin_address(&member));
    member.send(at_lu(contact)).assert_ok();
    member
}

fn admin_address(member: &Member<'_>) -> String {
    format!("admin@{}.example", member.id.to_lowercase())
}

fn with_own_contacts(member: &Member<'_>, request: Request) -> Request {
    with_contacts(
        request,
        &format!("h-{}", member.id),
        &format!("c-{}", member.id),
    )
}

fn create(member: &Member<'_>, name: &str, servers: &[&str]) -> Request {
    with_own_contacts(member, domain_create(name, "").with_name_servers(servers))
}

#[track_caller]
fn register(gateway: &Gateway, member: &Member<'_>, request: Request) -> Response {
    member.send(request).assert_code(10100);
    gateway.advance("1m");
    assert_told(member, "domain.create.result")
        .assert_field("msg.create.done", "true")
        .clone()
}

#[track_caller]
fn change_statuses(member: &Member<'_>, name: &str, list: &str, statuses: &str) -> Response {
    let request = domain("status.modify", name).with(&format!("domain.status.{list}"), statuses);
    member.send(request).assert_ok().clone()
}

#[track_caller]
fn assert_statuses(member: &Member<'_>, name: &str, expected: &str) -> Response {
    member
        .send(domain("inquire", name))
        .assert_field("domain.status", expected)
        .clone()
}

/// The records below the apex.
fn zone(gateway: &Gateway) -> Vec<String> {
    let zone = gateway
        .run(&["export", "zone", "lu", "--name-server", "ns.nic.example"])
        .success();
    zone.lines()
        .filter(|line| line.contains(".lu. IN "))
        .map(str::to_owned)
        .collect()
}
