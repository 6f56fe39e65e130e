//! Zones: their commands, the name server, and transfers from a master.

mod commands;
mod fairness;
mod limits;
mod master;
mod modifying;
mod pulling;
mod serving;
mod text;

use std::io::{Read, Write};
use std::net::{TcpStream, UdpSocket};
use std::time::Duration;

use hickory_proto::op::{Message, Query, ResponseCode};
use hickory_proto::rr::{Name, Record};

use crate::support::*;

fn sandbox(dns_settings: &str, registry_settings: &str) -> Gateway {
    sandbox_builder(dns_settings, registry_settings).start()
}

fn sandbox_builder(dns_settings: &str, registry_settings: &str) -> Builder {
    Gateway::builder()
        .configuration(&format!("[dns]\n{dns_settings}"))
        .registry(registry_settings)
        .flags(&["--sandbox", "--dns", "127.0.0.1:0"])
}

fn zone(verb: &str, id: &str) -> Request {
    Request::new(&format!("zone.{verb}")).with("zone.id", id)
}

/// Its id is its name.
fn zone_create(name: &str, records: &[&str]) -> Request {
    let request = zone("create", name).with("domain.name", name);
    (1..).zip(records).fold(request, |request, (index, text)| {
        request.with(&format!("rr.{index}"), text)
    })
}

/// A zone file as the value of `rr`.
fn in_quotes(file: &str) -> String {
    format!("\"{}\"", file.replace('"', "\"\""))
}

#[track_caller]
fn event(member: &Member<'_>, notification: &str) -> Response {
    member
        .message("zone.deployment")
        .assert_field("msg.notification.type", notification)
        .clone()
}

/// `text` is a name and a type.
fn question(text: &str) -> Message {
    let (name, kind) = text.split_once(' ').unwrap();
    let mut query = Message::query();
    query.add_query(Query::query(
        Name::from_ascii(name).unwrap(),
        kind.parse().unwrap(),
    ));
    query
}

/// The answer to the last of these datagrams.
fn over_udp(gateway: &Gateway, datagrams: &[&[u8]]) -> Message {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.connect(gateway.address("dns")).unwrap();
    socket
        .set_read_timeout(Some(Duration::from_secs(60)))
        .unwrap();
    for datagram in datagrams {
        socket.send(datagram).unwrap();
    }
    let mut buffer = [0; 4096];
    let length = socket.recv(&mut buffer).unwrap();
    Message::from_vec(&buffer[..length]).unwrap()
}

fn ask(gateway: &Gateway, text: &str) -> Message {
    over_udp(gateway, &[&question(text).to_vec().unwrap()])
}

fn answers(gateway: &Gateway, text: &str) -> Vec<String> {
    texts(&ask(gateway, text).answers)
}

fn texts(records: &[Record]) -> Vec<String> {
    records
        .iter()
        .map(|record| format!("{} {}", record.record_type(), record.data))
        .collect()
}

fn send(stream: &mut TcpStream, message: &[u8]) -> std::io::Result<()> {
    stream.write_all(&[&(message.len() as u16).to_be_bytes(), message].concat())
}

fn receive(stream: &mut TcpStream) -> Vec<u8> {
    let mut length = [0; 2];
    stream.read_exact(&mut length).unwrap();
    let mut message = vec![0; u16::from_be_bytes(length).into()];
    stream.read_exact(&mut message).unwrap();
    message
}

fn over_tcp(stream: &mut TcpStream, text: &str) -> Message {
    send(stream, &question(text).to_vec().unwrap()).unwrap();
    Message::from_vec(&receive(stream)).unwrap()
}

/// The records of an AXFR, with the SOA at each end.
fn transfer(stream: &mut TcpStream, zone: &str) -> Vec<Record> {
    let mut all = over_tcp(stream, &format!("{zone} AXFR")).answers;
    while all.last() != all.first() {
        all.extend(Message::from_vec(&receive(stream)).unwrap().answers);
    }
    all
}
