//! No address can take all connections, and a client that has gone takes none.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::time::Duration;

use socket2::{Domain, SockRef, Socket, Type};

use crate::support::scripted::Scripted;
use crate::support::*;

const CONNECTIONS: usize = 8;
const FEW_CONNECTIONS: &str = "[transport]\nconnections = 8";
const HEALTH: &str = "HEAD /healthz HTTP/1.1\r\nHost: x\r\n\r\n";
const ALL_LISTENERS: [&str; 4] = ["--whois", "127.0.0.1:0", "--dns", "127.0.0.1:0"];

pub fn connect_from(source: &str, address: &str) -> TcpStream {
    let socket = Socket::new(Domain::IPV4, Type::STREAM, None).unwrap();
    socket
        .bind(&SocketAddr::new(source.parse().unwrap(), 0).into())
        .unwrap();
    socket
        .connect(&address.parse::<SocketAddr>().unwrap().into())
        .unwrap();
    socket
        .set_read_timeout(Some(Duration::from_secs(60)))
        .unwrap();
    socket.into()
}

/// Sends, and reads up to `end` or until the gateway hangs up.
pub fn ask(stream: &mut TcpStream, request: impl AsRef<[u8]>, end: &str) -> String {
    stream.write_all(request.as_ref()).ok();
    let mut answer = Vec::new();
    let mut byte = [0];
    while !answer.ends_with(end.as_bytes()) && matches!(stream.read(&mut byte), Ok(1)) {
        answer.extend(byte);
    }
    String::from_utf8_lossy(&answer).into_owned()
}

pub fn post(path: &str, body: &str) -> String {
    format!(
        "POST {path} HTTP/1.1\r\nHost: x\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    )
}

#[track_caller]
fn assert_healthy(stream: &mut TcpStream) {
    let answer = ask(stream, HEALTH, "\r\n\r\n");
    assert!(answer.starts_with("HTTP/1.1 200"), "{answer}");
}

/// The registry is embedded, as WHOIS and EPP answer from it.
#[test]
fn silent_connections_keep_nobody_out_of_any_listener() {
    let builder = Gateway::builder().embedded().epp().flags(&ALL_LISTENERS);
    let gateway = builder.configuration(FEW_CONNECTIONS).start();
    let member = gateway.member("M-1", 0);
    let mut session = gateway.registrar("alpha");
    let mut neighbour = connect_from("127.0.0.2", &gateway.address("http"));
    let mut kept_alive = connect(&gateway.address("http"));
    assert_healthy(&mut kept_alive);

    let flood = |name| [(); 3 * CONNECTIONS].map(|()| connect(&gateway.address(name)));
    let mut floods = ["http", "tcp", "smtp", "epp", "whois", "dns"].map(flood);

    for source in ["127.0.0.1", "127.0.0.3"] {
        let open = |name| connect_from(source, &gateway.address(name));
        assert_healthy(&mut open("http"));
        assert!(ask(&mut open("whois"), "free.shop\r\n", "\0").contains("free.shop"));
        let query = b"\0\x11hi\0\0\0\x01\0\0\0\0\0\0\0\0\x01\0\x01";
        assert!(ask(&mut open("dns"), query, "hi").ends_with("hi"));
    }
    for transport in Transport::ALL {
        member.send_over(transport, member_inquire()).assert_ok();
    }
    gateway.epp().logged_in("alpha");
    session.hello().get("svID");
    assert_healthy(&mut neighbour);
    assert_healthy(&mut kept_alive);
    for (flood, refusal) in floods.iter_mut().zip(["HTTP/1.1 429", "25002", "421 "]) {
        let last_words = ask(&mut flood[0], "", "\0");
        assert!(
            last_words.contains(refusal) && last_words.contains("try again"),
            "{last_words}"
        );
    }
}

#[test]
fn clients_that_wait_for_a_dead_registry_or_hang_up_keep_nobody_out() {
    let registry = Scripted::before_a_real_registry("");
    let builder = Gateway::builder().registry(&registry.table(""));
    let gateway = builder.configuration(FEW_CONNECTIONS).start();
    let member = gateway.member("M-1", 0);
    registry.set_down(true);
    let create = |id: &str| member.sign(contact_create(id));
    let open = |name| connect(&gateway.address(name));
    let mut patient = gateway.tcp();
    patient.send([create("patient")]).await_acknowledges(1);
    let mut half_closed = open("tcp");
    half_closed
        .write_all(create("half-closed").to_string().as_bytes())
        .unwrap();
    half_closed.shutdown(std::net::Shutdown::Write).unwrap();
    assert!(ask(&mut half_closed, "", "\n.\n").contains("acknowledge"));

    let mut retries = Vec::new();
    let mut stayers = Vec::new();
    for round in 0..CONNECTIONS + 2 {
        let [by_tcp, by_http] = ["tcp", "http"].map(|name| create(&format!("{name}-{round}")));
        let acknowledge = ask(&mut open("tcp"), format!("{by_tcp}.\n"), "\n.\n");
        assert!(acknowledge.contains("acknowledge"), "{acknowledge}");
        let mut stayer = open("http");
        let acknowledge = ask(
            &mut stayer,
            post("/payload", &by_http.to_string()),
            "acknowledge",
        );
        assert!(acknowledge.starts_with("HTTP/1.1 200"), "{acknowledge}");
        stayers.push(stayer);
        retries.extend([by_tcp, by_http]);
    }

    assert_healthy(&mut connect_from("127.0.0.2", &gateway.address("http")));
    assert_healthy(&mut open("http"));
    assert!(!ask(&mut stayers[0], "", "0\r\n\r\n").contains("result.code"));
    // The gateway closes its side when it has noticed.
    let mut leaver = stayers.pop().unwrap();
    leaver.shutdown(std::net::Shutdown::Write).unwrap();
    leaver.read_to_end(&mut Vec::new()).unwrap();
    SockRef::from(&stayers.pop().unwrap())
        .set_linger(Some(Duration::ZERO))
        .unwrap();

    registry.set_down(false);
    patient.responses()[0].assert_ok();
    assert!(ask(&mut half_closed, "", "\n.\n").contains("result.code: 10000"));
    for retry in &retries {
        member.outcome(retry.id()).assert_ok();
    }
    assert_eq!(registry.commits("<contact:create"), retries.len() + 2);
}

#[test]
fn connections_stay_within_the_limit_on_open_files_which_is_raised_if_it_may_be() {
    for (limits, is_raised) in [("--nofile=300:300", false), ("--nofile=64:", true)] {
        let gateway = Gateway::builder().stopped();
        let member = gateway.member("M-1", 0);
        gateway.serve_under(limits);
        let flood = |name| [(); 160].map(|()| connect(&gateway.address(name)));

        let mut floods = ["http", "tcp"].map(flood);

        for transport in Transport::ALL {
            member.send_over(transport, member_inquire()).assert_ok();
        }
        assert_eq!(
            ask(&mut floods[0][0], HEALTH, "\r\n").contains("200"),
            is_raised
        );
        assert_eq!(gateway.log().contains("open files leaves room"), !is_raised);
        assert!(!gateway.log().contains("cannot accept"));
    }
}
