//! The registry's own two transports.

use std::io::{self, BufRead, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::mpsc;
use std::thread;

use tokio_rustls::rustls::{ServerConnection, StreamOwned};

use super::script::*;
use super::*;
use crate::support::scripted::Scripted;
use crate::support::scripted::wire::{read, write};
use crate::support::scripted::xml::{self, EPP};

type Secured = StreamOwned<ServerConnection, TcpStream>;

/// A gateway whose registry serves one connection, and hangs up on any other.
fn gateway_to(
    transport: &str,
    serve: impl FnOnce(TcpStream, ServerConnection) -> io::Result<()> + Send + 'static,
) -> (Gateway, Scripted) {
    let certified = Scripted::start();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let table = certified.table(&format!("transport = '{transport}'\nsessions = 1"));
    let table = table.replace(
        &certified.address,
        &listener.local_addr().unwrap().to_string(),
    );
    let tls = ServerConnection::new(certified.certificates.server(false)).unwrap();
    thread::spawn(move || {
        let (socket, _) = listener.accept()?;
        thread::spawn(move || serve(socket, tls));
        for other in listener.incoming() {
            drop(other?);
        }
        std::io::Result::Ok(())
    });
    (
        Gateway::builder()
            .embedded()
            .configuration(&(REGISTRY.to_owned() + &table))
            .start(),
        certified,
    )
}

fn greeting() -> String {
    xml::greeting(xml::OBJECTS, &[DNSLU])
}

fn answer(frame: &str) -> String {
    let answer = match () {
        () if frame.contains("<hello") => greeting(),
        () if frame.contains("<check") => xml::taken("mersch.lu", "Village name"),
        () if frame.contains("<poll") => xml::result(1300),
        () => xml::result(1000),
    };
    xml::echoing(&answer, frame)
}

#[track_caller]
fn assert_served(gateway: &Gateway) {
    let member = gateway.member("M-1", 0);
    for _ in 0..3 {
        member
            .send(domain_check(&["mersch.lu"]))
            .assert_ok()
            .assert_mentions("Village name");
    }
}

#[test]
fn a_stream_has_no_headers_and_may_have_blank_lines() {
    let (gateway, _certified) = gateway_to("stream", |socket, tls| {
        let mut stream = Secured::new(tls, socket);
        let mut frame = Vec::new();
        write!(stream, "{}\r\n", greeting())?;
        while stream.read_until(b'>', &mut frame)? > 0 {
            if frame.ends_with(b"</epp>") {
                let frame = String::from_utf8(std::mem::take(&mut frame)).unwrap();
                write!(stream, "{}\n\n", answer(&frame))?;
            }
        }
        Ok(())
    });
    assert_served(&gateway);
}

#[test]
fn starttls_comes_before_the_login() {
    let (sender, in_clear) = mpsc::channel();
    let (gateway, _certified) = gateway_to("starttls", move |mut socket, tls| {
        write(&mut socket, &greeting())?;
        let request = read(&mut socket)?;
        write(&mut socket, &answer(&request))?;
        sender.send(request).ok();
        let mut stream = Secured::new(tls, socket);
        loop {
            let frame = read(&mut stream)?;
            write(&mut stream, &answer(&frame))?;
        }
    });
    assert_served(&gateway);
    let expected = own_command("<startTLS><host>localhost</host></startTLS>");
    let expected = format!("<epp xmlns='{EPP}'>{expected}</epp>");
    assert_eq!(outline(&in_clear.recv().unwrap()), outline(&expected));
}

#[test]
fn nothing_follows_a_refused_starttls() {
    let (sender, rest) = mpsc::channel();
    let (gateway, _certified) = gateway_to("starttls", move |mut socket, _| {
        write(&mut socket, &greeting())?;
        read(&mut socket)?;
        write(&mut socket, &xml::result(2101))?;
        sender
            .send(socket.read_to_end(&mut Vec::new())?)
            .map_err(io::Error::other)
    });
    assert_eq!(rest.recv().unwrap(), 0);
    wait_until("the reason", || {
        gateway.log().contains("refused startTLS with 2101")
    });
}
