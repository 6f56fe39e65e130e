//! Addresses, watches and protections, in frames written from their schemas.

mod addresses;
mod protections;
mod rights;
mod watches;

use super::*;

/// A sandbox with prices that tell the kinds apart, and two registrars. Each has a contact of its
/// own name.
fn registrars() -> (Gateway, Epp, Epp) {
    let prices = "prices = { email = '1.00', watch = '2.00', protection = '3.00' }";
    let gateway = registry().registry(prices).flags(&["--sandbox"]).start();
    let [alpha, beta] = ["alpha", "beta"].map(|id| {
        let mut client = gateway.registrar(id);
        client.send(xml::contact_create(id)).assert_code(1000);
        client
    });
    (gateway, alpha, beta)
}

fn address(verb: &str, name: &str, rest: &str) -> String {
    xml::object("emailFwd", verb, &format!("<name>{name}</name>{rest}"))
}

fn address_create(name: &str, registrant: &str) -> String {
    let rest = format!("<fwdTo>kim@example.org</fwdTo><registrant>{registrant}</registrant>");
    address("create", name, &(rest + &xml::authinfo(AUTHINFO)))
}

fn by_id(kind: &str, verb: &str, id: &str, rest: &str) -> String {
    xml::object(kind, verb, &format!("<roid>{id}</roid>{rest}"))
}

fn extension(name: &str, content: &str) -> String {
    format!(
        "<extension><{name} xmlns='{}'>{content}</{name}></extension>",
        xml::uri("ext")
    )
}

fn for_a_year_more(expiry: &str) -> String {
    format!(
        "<curExpDate>{}</curExpDate><period unit='y'>1</period>",
        &expiry[..10]
    )
}

fn year(time: &str) -> u32 {
    time[..4].parse().unwrap()
}

/// The changes of a registrar's balance.
fn ledger(gateway: &Gateway, id: &str) -> Vec<serde_json::Value> {
    super::registrars::column(gateway, &["statement", id], "change")
}
