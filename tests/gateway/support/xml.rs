//! EPP commands as text: what goes into `<command>`, before the transaction id.

use super::AUTHINFO;

pub const POLL: &str = "<poll op='req'/>";

/// Returns the namespace of `domain`, `rgp` and the like.
pub fn uri(name: &str) -> String {
    match name {
        "emailFwd" | "nameWatch" | "defReg" => format!("http://www.nic.name/epp/{name}-1.0"),
        "ext" => "urn:eppgate:epp:ext-1.0".into(),
        "secDNS" => "urn:ietf:params:xml:ns:secDNS-1.1".into(),
        _ => format!("urn:ietf:params:xml:ns:{name}-1.0"),
    }
}

pub fn frame(content: &str) -> String {
    format!("<epp xmlns='{}'>{content}</epp>", uri("epp"))
}

pub fn command(content: &str, transaction_id: &str) -> String {
    frame(&format!(
        "<command>{content}<clTRID>{transaction_id}</clTRID></command>"
    ))
}

pub fn with_header(frame: &str) -> Vec<u8> {
    [&(frame.len() as u32 + 4).to_be_bytes(), frame.as_bytes()].concat()
}

fn each(name: &str, texts: &[impl AsRef<str>]) -> String {
    texts
        .iter()
        .map(|text| format!("<{name}>{}</{name}>", text.as_ref()))
        .collect()
}

pub fn login(id: &str, password: &str, objects: &[String], extensions: &[String]) -> String {
    let mut services = each("objURI", objects);
    if !extensions.is_empty() {
        services += &each("svcExtension", &[each("extURI", extensions)]);
    }
    format!(
        "<login><clID>{id}</clID><pw>{password}</pw>\
         <options><version>1.0</version><lang>en</lang></options><svcs>{services}</svcs></login>"
    )
}

/// Writes a command, as in `object("domain", "info", "<name>a.shop</name>")`. A verb may carry
/// attributes.
pub fn object(kind: &str, verb: &str, content: &str) -> String {
    let name = verb.split(' ').next().unwrap();
    format!(
        "<{verb}><{name} xmlns='{}'>{content}</{name}></{name}>",
        uri(kind)
    )
}

/// Writes a command about one domain. `rest` follows its name.
pub fn domain(verb: &str, name: &str, rest: &str) -> String {
    object("domain", verb, &format!("<name>{name}</name>{rest}"))
}

pub fn check(kind: &str, names: &[&str]) -> String {
    object(
        kind,
        "check",
        &each(if kind == "contact" { "id" } else { "name" }, names),
    )
}

pub fn authinfo(password: &str) -> String {
    format!("<authInfo><pw>{password}</pw></authInfo>")
}

pub fn contact_create(id: &str) -> String {
    let person = "<postalInfo type='int'><name>Kim Example</name>\
                  <addr><city>Leeds</city><cc>GB</cc></addr></postalInfo>\
                  <email>kim@example.org</email>";
    object(
        "contact",
        "create",
        &format!("<id>{id}</id>{person}{}", authinfo(AUTHINFO)),
    )
}

/// Writes a create for one year, without name servers.
pub fn domain_create(name: &str, registrant: &str) -> String {
    let rest = format!("<period unit='y'>1</period><registrant>{registrant}</registrant>");
    domain("create", name, &(rest + &authinfo(AUTHINFO)))
}

/// `operation` is `request`, `query`, `approve`, `reject` or `cancel`.
pub fn domain_transfer(operation: &str, name: &str, password: Option<&str>) -> String {
    domain(
        &format!("transfer op='{operation}'"),
        name,
        &password.map(authinfo).unwrap_or_default(),
    )
}

pub fn acknowledge(message_id: &str) -> String {
    format!("<poll op='ack' msgID='{message_id}'/>")
}
