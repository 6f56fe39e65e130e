//! The name-server test, against a server of the test's own that is also the resolver.

use std::net::{Ipv4Addr, UdpSocket};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use hickory_proto::op::Message;
use hickory_proto::rr::rdata::SOA;
use hickory_proto::rr::{RData, Record, RecordType};

use super::*;

/// Gives each name under `servers.example` its own address. While `has_zones`, it has every zone.
fn serve(socket: &UdpSocket, has_zones: &AtomicBool) -> std::io::Result<()> {
    loop {
        let mut bytes = [0; 512];
        let (length, peer) = socket.recv_from(&mut bytes)?;
        let query = Message::from_vec(&bytes[..length]).unwrap();
        let name = query.queries[0].name().clone();
        let kind = query.queries[0].query_type();
        let mut answer = Message::response(query.id, query.op_code);
        answer.metadata.authoritative = has_zones.load(Ordering::SeqCst);
        let data = match kind {
            RecordType::SOA => Some(RData::SOA(SOA::new(
                name.clone(),
                name.clone(),
                1,
                1,
                1,
                1,
                1,
            ))),
            RecordType::A if name.to_ascii().ends_with(".servers.example.") => {
                Some(RData::A(Ipv4Addr::LOCALHOST.into()))
            }
            _ => None,
        };
        answer.add_answers(data.map(|data| Record::from_rdata(name, 60, data)));
        socket.send_to(&answer.to_vec().unwrap(), peer)?;
    }
}

fn tested_sandbox(private_name_servers: &str) -> (Gateway, Arc<AtomicBool>) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    let address = socket.local_addr().unwrap();
    let has_zones = Arc::new(AtomicBool::new(true));
    let shared = has_zones.clone();
    thread::spawn(move || serve(&socket, &shared));
    let rules = format!(
        "resolver = '{address}', name_server_port = {}, private_name_servers = [{private_name_servers}]",
        address.port()
    );
    (sandbox(&rules), has_zones)
}

#[test]
fn a_delegation_changes_only_if_its_servers_have_the_zone() {
    let (gateway, has_zones) = tested_sandbox("'127.0.0.1'");
    let mut alpha = equipped(&gateway, "alpha");
    let update = |content: &str| xml::domain("update", "moien.shop", content);
    let mut pending = |command: String, kind, object| {
        alpha.send(&command).assert_code(1001);
        alpha
            .send(&command)
            .assert_code(if kind < 20 { 2302 } else { 2304 });
        gateway.advance("1m");
        notice(&mut alpha, kind, object)
    };
    let activate = update("<add><status s='clientHold'/></add><rem><status s='inactive'/></rem>");
    has_zones.store(false, Ordering::SeqCst);
    let reserved = pending(create("moien.shop", TWO_SERVERS), 14, "moien.shop");
    assert_eq!(reserved.attributes("ns", "name"), TWO_SERVERS);
    assert!(reserved.get("ns").contains("not authoritative"));
    pending(activate.clone(), 21, "moien.shop");
    let mut other = gateway.epp().logged_in("alpha");
    assert_eq!(statuses(&mut other, "moien.shop"), "inactive");
    has_zones.store(true, Ordering::SeqCst);
    pending(activate, 20, "moien.shop");
    assert_eq!(statuses(&mut other, "moien.shop"), "clientHold");
    other
        .send(update("<rem><status s='clientHold'/></rem>"))
        .assert_code(1000);

    let add = |name| update(&format!("<add>{}</add>", servers(&[name])));
    for (name, trouble) in [
        ("ns.nowhere.example", "no address"),
        ("ns.moien.shop", "give it an"),
    ] {
        other.send(host("create", name, "")).assert_code(1000);
        assert!(
            pending(add(name), 21, "moien.shop")
                .get("ns")
                .contains(trouble)
        );
    }
    let glue = |verb| {
        host(
            "update",
            "ns.moien.shop",
            &format!("<{verb}><addr>127.0.0.1</addr></{verb}>"),
        )
    };
    other.send(glue("add")).assert_code(1000);
    pending(add("ns.moien.shop"), 20, "moien.shop");
    other.send(glue("rem")).assert_code(2306);
    let rename = host(
        "update",
        "ns.moien.shop",
        "<chg><name>dns.moien.shop</name></chg>",
    );
    has_zones.store(false, Ordering::SeqCst);
    pending(rename.clone(), 25, "ns.moien.shop");
    has_zones.store(true, Ordering::SeqCst);
    pending(rename, 24, "dns.moien.shop");
    let zone = || {
        gateway
            .run(&[
                "export",
                "zone",
                "shop",
                "--name-server",
                "ns.registry.example",
            ])
            .success()
    };
    assert!(
        zone()
            .lines()
            .any(|line| line.starts_with("dns.moien") && line.ends_with("127.0.0.1"))
    );

    other
        .send(update("<add><status s='inactive'/></add>"))
        .assert_code(1000);
    assert!(!zone().contains("moien"));
}

#[test]
fn a_private_address_is_not_asked_unless_the_operator_allows_it() {
    let (gateway, _) = tested_sandbox("");
    let mut alpha = equipped(&gateway, "alpha");
    alpha
        .send(create("moien.shop", TWO_SERVERS))
        .assert_code(1001);
    gateway.advance("1m");
    assert!(
        notice(&mut alpha, 14, "moien.shop")
            .get("ns")
            .contains("not a public address")
    );
}
