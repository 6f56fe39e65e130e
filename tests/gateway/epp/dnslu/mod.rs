//! The profile `dnslu`. The frames are typed from the registry's manual, not made by our encoder.

mod domains;
mod moves;
mod name_servers;
mod objects;
mod transports;

use super::*;

const DNSLU: &str = "http://www.dns.lu/xml/epp/dnslu-1.0";
const ADDRESS: &str =
    "<addr><street>4, rue de l'Écluse</street><city>Wiltz</city><pc>9510</pc><cc>LU</cc></addr>";
const TWO_SERVERS: &[&str] = &["a.servers.example", "b.servers.example"];

/// A sandbox whose commands stay pending for a minute. `rules` go into `policy.dnslu`.
fn sandbox(rules: &str) -> Gateway {
    let policy =
        format!("policy.dnslu = {{ pending_seconds = 60, {rules} }}").replace(",  }", " }");
    registry()
        .registry("profile = 'dnslu'")
        .registry(&policy)
        .flags(&["--sandbox"])
        .start()
}

fn ext(content: &str) -> String {
    format!("<extension><ext xmlns='{DNSLU}'>{content}</ext></extension>")
}

/// Sends one of the dialect's own commands.
#[track_caller]
fn own_command(client: &mut Epp, command: &str) -> EppReply {
    let content = format!("<command>{command}<clTRID>own-1</clTRID></command>");
    let reply = client.exchange(&xml::frame(&ext(&content)));
    assert_eq!(reply.get("clTRID"), "own-1");
    reply
}

fn contact_create(id: &str, kind: &str) -> String {
    let content = format!(
        "<id>{id}</id><postalInfo type='loc'><name>Name of {id}</name>{ADDRESS}</postalInfo>\
         <email>{id}@example.org</email>{}",
        xml::authinfo("unused")
    );
    xml::object("contact", "create", &content)
        + &ext(&format!(
            "<create><contact><type>{kind}</type></contact></create>"
        ))
}

fn host(verb: &str, name: &str, rest: &str) -> String {
    xml::object("host", verb, &format!("<name>{name}</name>{rest}"))
}

fn contact(verb: &str, id: &str, rest: &str) -> String {
    xml::object("contact", verb, &format!("<id>{id}</id>{rest}"))
}

/// A registrar with 100.00, the objects `holder`, `admin` and `tech`, and two hosts.
fn equipped(gateway: &Gateway, id: &str) -> Epp {
    gateway.add_registrar(id, &["--credit", "100"]);
    let mut client = gateway.epp().logged_in(id);
    for (id, kind) in [
        ("holder", "holder_org"),
        ("admin", "contact"),
        ("tech", "contact"),
    ] {
        client.send(contact_create(id, kind)).assert_code(1000);
    }
    for name in TWO_SERVERS {
        client.send(host("create", name, "")).assert_code(1000);
    }
    client
}

fn servers(names: &[&str]) -> String {
    let list: String = names
        .iter()
        .map(|name| format!("<hostObj>{name}</hostObj>"))
        .collect();
    if list.is_empty() {
        list
    } else {
        format!("<ns>{list}</ns>")
    }
}

fn parties(holder: &str, admin: &str) -> String {
    format!(
        "<registrant>{holder}</registrant><contact type='admin'>{admin}</contact>\
         <contact type='tech'>tech</contact>"
    )
}

fn create(name: &str, hosts: &[&str]) -> String {
    let rest = servers(hosts) + &parties("holder", "admin") + &xml::authinfo("unused");
    xml::domain("create", name, &rest)
}

fn reserve(name: &str) -> String {
    create(name, &[]) + &ext("<create><domain><status s='inactive'/></domain></create>")
}

/// Takes the next message, which must have this type.
#[track_caller]
fn notice(client: &mut Epp, kind: u8, object: &str) -> EppReply {
    let frame = xml::command(xml::POLL, "poll-1");
    let message = client.exchange(&frame).assert_code(1301);
    assert_eq!(
        message.attributes("pollmsg", "type"),
        [kind.to_string()],
        "{}",
        message.0
    );
    assert_eq!(message.get("object"), object);
    let is_last = message.attributes("msgQ", "count") == ["1"];
    let acknowledge = xml::acknowledge(&message.attributes("msgQ", "id").concat());
    client
        .send(acknowledge)
        .assert_code(if is_last { 1300 } else { 1000 });
    message
}

#[track_caller]
fn register(gateway: &Gateway, client: &mut Epp, name: &str) {
    client.send(create(name, TWO_SERVERS)).assert_code(1001);
    gateway.advance("1m");
    notice(client, 13, name);
}

#[track_caller]
fn statuses(client: &mut Epp, name: &str) -> String {
    let mut statuses = info(client, name).attributes("status", "s");
    statuses.sort();
    statuses.join(" ")
}

#[track_caller]
fn assert_balance(gateway: &Gateway, registrar: &str, expected: &str) {
    let list = gateway
        .run(&["registrar", "list", "--format", "csv"])
        .success();
    assert!(
        list.lines()
            .any(|line| line.starts_with(registrar) && line.contains(expected)),
        "{list}"
    );
}
