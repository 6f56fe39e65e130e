//! The profile `cam`. Each side is held against frames that follow the registry's description, and
//! that the product's own encoder had no part in.

mod client;
mod launch;
mod members;
mod server;

use crate::support::*;

const CAM: &str = "profile = 'cam'
    policy.premium.gold = { create = '240', renew = '30', transfer = '25', restore = '90' }";
const SECRET: &str = "Tide.Pool!7";
const FEE: &str = "urn:ietf:params:xml:ns:fee-0.7";
const LAUNCH: &str = "urn:ietf:params:xml:ns:launch-1.0";
const IDN: &str = "urn:ietf:params:xml:ns:idn-1.0";
const BALANCE: &str = "http://www.verisign.com/epp/balance-1.0";
const LOW_BALANCE: &str = "http://www.verisign.com/epp/lowbalance-poll-1.0";
/// `grüne.shop`.
const GREEN: &str = "xn--grne-1ra.shop";

fn cam(settings: &str) -> Builder {
    Gateway::builder().registry(CAM).registry(settings)
}

/// With `holder` in all four roles.
fn order(name: &str, holder: &str) -> Request {
    let request = domain_create(name, holder).with("domain.authinfo", SECRET);
    let roles = (2..).zip(["admin", "tech", "billing"]);
    roles.fold(request, |request, (index, role)| {
        request.with_contact(index, role, holder)
    })
}

/// A member with 1000.00 and the contact `holder`.
fn buyer(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 1000);
    member
        .send(contact_create("holder").with("contact.authinfo", SECRET))
        .assert_ok();
    member
}

fn extension(content: &str) -> String {
    format!("<extension>{content}</extension>")
}

/// A registrar's create. `holder` is its contact.
fn create(name: &str, holder: &str, extensions: &str) -> String {
    let role = |role| format!("<contact type='{role}'>{holder}</contact>");
    let roles = ["admin", "tech", "billing"].map(role).concat();
    let rest = format!(
        "<registrant>{holder}</registrant>{roles}{}",
        xml::authinfo(SECRET)
    );
    let extensions = if extensions.is_empty() {
        String::new()
    } else {
        extension(extensions)
    };
    xml::domain("create", name, &rest) + &extensions
}

/// A registrar with a contact of the same id.
fn registrar(gateway: &Gateway, id: &str, flags: &[&str]) -> Epp {
    gateway.add_registrar(id, flags);
    let mut client = gateway.epp().logged_in(id);
    client
        .send(xml::contact_create(id).replace(AUTHINFO, SECRET))
        .assert_code(1000);
    client
}

fn agreement(verb: &str, fee: &str) -> String {
    format!("<{verb} xmlns='{FEE}'><currency>USD</currency><fee>{fee}</fee></{verb}>")
}

/// Each innermost element of `namespace` in the last such frame, with its path.
fn sent(registry: &scripted::Scripted, pattern: &str, namespace: &str) -> Vec<String> {
    let frame = registry.received(pattern).pop().unwrap();
    let document = roxmltree::Document::parse(&frame).unwrap();
    let is_in = |node: &roxmltree::Node| node.tag_name().namespace() == Some(namespace);
    let leaves = document
        .descendants()
        .filter(is_in)
        .filter(|node| node.first_element_child().is_none());
    let show = |leaf: roxmltree::Node| {
        let mut path: Vec<_> = leaf
            .ancestors()
            .filter(is_in)
            .map(|node| node.tag_name().name())
            .collect();
        path.reverse();
        format!("{}={}", path.join("/"), leaf.text().unwrap_or_default())
    };
    leaves.map(show).collect()
}

fn secretariat(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member_with("S-1", &["--secretariat"]);
    member.credit("1000");
    member
}
