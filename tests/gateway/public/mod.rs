//! What the public and other programs learn of the embedded registries.

mod exports;
mod lookups;

use crate::support::*;

const MEMBER: &str = "M-7341";
const DIGEST: &str = "000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F";
const KEY: &str =
    "vr/AwcLDxMXGx8jJysvMzc7P0NHS09TV1tfY2drb3N3e3+Dh4uPk5ebn6Onq6+zt7u/w8fLz9PX29/j5+vv8/Q==";
/// What BIND's dnssec-dsfromkey makes of that key.
const DS_OF_KEY: &str =
    "keyed.shop. IN DS 49129 13 2 2EAB3C54B7948FBA17F01092463045003D10DC3361EEAFFBB58BC47C7B2529C7";

/// The public asks the server that embeds the registry, so this one does in any test run.
fn registry() -> Builder {
    Gateway::builder()
        .embedded()
        .flags(&["--whois", "127.0.0.1:0"])
}

/// Registers `name`, delegated to a host under it. The holder's id names the member.
fn delegated(member: &Member<'_>, name: &str, more: Fields<'_>) {
    let holder = format!("{MEMBER}-{}", name.chars().take(2).collect::<String>());
    member.send(contact_create(&holder)).assert_ok();
    let request = domain_create(name, &holder)
        .with_contact(2, "tech", &holder)
        .with("ns.1.name", format!("ns.{name}"))
        .with("ns.1.address.1.value", "192.0.2.1");
    member.send(request.with_all(more)).assert_ok();
}

fn signed(member: &Member<'_>, name: &str) {
    let record = [
        ("dnssec.ds.1.ds.keytag", "4711"),
        ("dnssec.ds.1.ds.alg", "13"),
        ("dnssec.ds.1.ds.digesttype", "2"),
        ("dnssec.ds.1.ds.digest.hex", DIGEST),
    ];
    delegated(member, name, &record);
    let addresses = [
        ("host.addr.1.value", "192.0.2.1"),
        ("host.addr.2.value", "2001:db8::1"),
        ("host.addr.2.type", "ipv6"),
    ];
    member
        .send(host("modify", &format!("ns.{name}")).with_all(&addresses))
        .assert_ok();
}

fn hold(member: &Member<'_>, name: &str) {
    member
        .send(domain("status.modify", name).with("domain.status.add", "member-hold"))
        .assert_ok();
}
