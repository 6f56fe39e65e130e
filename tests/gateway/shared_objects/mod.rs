//! No member can touch another's domain through a host or a contact.

mod imports;
mod name_servers;

use crate::support::*;

fn rename(name: &str, new_name: &str) -> Request {
    host("modify", name).with("host.newname", new_name)
}

#[track_caller]
fn assert_delegated(member: &Member<'_>, name: &str, servers: &[&str]) {
    let shown = member.send(domain("inquire", name));
    let mut found = shown.list("ns.N.name");
    found.sort_unstable();
    assert_eq!(found, servers, "the name servers of {name}");
}
