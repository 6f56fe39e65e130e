//! startTLS, and the stream without lengths.

use std::io::{BufRead, BufReader, Read, Write};

use super::*;

fn listener(transport: &str) -> Gateway {
    let table = format!("[epp]\ntransport = '{transport}'\nframe_bytes = 2000");
    let gateway = registry()
        .registry("profile = 'dnslu'")
        .configuration(&table)
        .start();
    gateway.add_registrar("alpha", &[]);
    gateway
}

fn start_tls() -> String {
    xml::frame(&ext(
        "<command><startTLS><host>localhost</host></startTLS></command>",
    ))
}

fn login() -> String {
    let login = xml::login(
        "alpha",
        EPP_PASSWORD,
        &[xml::uri("domain")],
        &[DNSLU.into()],
    );
    xml::command(&login, "login-1")
}

fn code(stream: &mut (impl Read + Write), bytes: &[u8]) -> u16 {
    stream.write_all(bytes).unwrap();
    read_frame(stream).unwrap().code()
}

#[test]
fn nothing_but_start_tls_counts_in_the_clear() {
    let gateway = listener("starttls");
    let start_tls = xml::with_header(&start_tls());
    let login = xml::with_header(&login());
    let poll = xml::with_header(&xml::command(xml::POLL, "poll-1"));
    let mut socket = connect(&gateway.address("epp"));
    assert_eq!(read_frame(&mut socket).unwrap().all("extURI"), [DNSLU]);
    assert_eq!(code(&mut socket, &login), 2002);
    assert_eq!(code(&mut socket, &[&*start_tls, &*login].concat()), 1000);

    let mut stream = gateway.secure(socket, Handshake::default());
    assert_eq!(code(&mut stream, &poll), 2002);
    assert_eq!(code(&mut stream, &start_tls), 2002);
    assert_eq!(code(&mut stream, &login), 1000);
    assert_eq!(code(&mut stream, &poll), 1300);
}

#[test]
fn a_stream_is_cut_at_closing_tags() {
    let gateway = listener("stream");
    let socket = connect(&gateway.address("epp"));
    let mut stream = BufReader::new(gateway.secure(socket, Handshake::default()));
    let mut next = |sent: &str| {
        stream.get_mut().write_all(sent.as_bytes()).unwrap();
        let mut frame = Vec::new();
        while !frame.ends_with(b"</epp>") {
            assert_ne!(stream.read_until(b'>', &mut frame).unwrap(), 0);
        }
        EppReply(String::from_utf8(frame).unwrap())
    };
    assert_eq!(next("").all("extURI"), [DNSLU]);
    next(&format!("{}\r\n{}\n", start_tls(), login())).assert_code(2101);
    next("").assert_code(1000);
    assert!(
        next(&"<a>".repeat(1000))
            .assert_code(2500)
            .0
            .contains("ends with")
    );
}
