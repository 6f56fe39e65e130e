//! The listener speaks TLS 1.2 and 1.3 only, and holds a registrar to its certificate.

use std::fs;
use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;

use tokio_rustls::rustls::version::{TLS12, TLS13};

use super::*;

/// A certificate and its key, as PEM.
fn identity() -> String {
    let made = rcgen::generate_simple_self_signed(["registrar.example".into()]).unwrap();
    made.cert.pem() + &made.signing_key.serialize_pem()
}

#[test]
fn the_self_made_certificate_names_this_machine_and_lasts() {
    let gateway = registry().start();
    let certificate = fs::read(gateway.certificate_file()).unwrap();

    gateway.restart();

    assert_eq!(fs::read(gateway.certificate_file()).unwrap(), certificate);
    let key = fs::metadata(gateway.data().join("tls/key.pem")).unwrap();
    assert_eq!(key.permissions().mode() & 0o777, 0o600);
    for (server_name, version) in [("localhost", &TLS12), ("127.0.0.1", &TLS13)] {
        gateway
            .epp_with(Handshake {
                server_name,
                version,
                identity: None,
            })
            .greeting
            .get("svID");
    }
}

#[test]
fn a_configured_certificate_is_served() {
    let tables = "[tls]\ncert_file = 'tls/cert.pem'\nkey_file = 'tls/cert.pem'";
    let gateway = registry().configuration(tables).stopped();
    fs::create_dir(gateway.data().join("tls")).unwrap();
    fs::write(gateway.certificate_file(), identity()).unwrap();

    gateway.serve();

    let handshake = Handshake {
        server_name: "registrar.example",
        ..Handshake::default()
    };
    gateway.epp_with(handshake).greeting.get("svID");
}

#[test]
fn plain_text_and_older_tls_get_an_alert() {
    const ALERT: u8 = 21;
    let gateway = registry().start();
    // A ClientHello of TLS 1.1: its headers and version, 32 random bytes, and one cipher suite.
    let old_hello = [
        &[22, 3, 1, 0, 45, 1, 0, 0, 41, 3, 2][..],
        &[7; 32],
        &[0, 0, 2, 0xc0, 9, 1, 0],
    ]
    .concat();

    for opening in [old_hello, xml::with_header(&xml::frame("<hello/>"))] {
        let mut socket = connect(&gateway.address("epp"));
        let mut answer = Vec::new();
        socket.write_all(&opening).unwrap();
        socket.read_to_end(&mut answer).unwrap();
        assert_eq!((answer[0], answer.len()), (ALERT, 7));
    }
}

#[test]
fn a_registrar_with_a_certificate_on_file_needs_it() {
    let gateway = registry().start();
    let own = identity();
    let other = identity();
    let own_file = gateway.file("own.pem", &own);
    let other_file = gateway.file("other.pem", &other);
    gateway.add_registrar("alpha", &["--certificate", &own_file]);
    let codes = |version| {
        [Some(own.as_str()), Some(&other), None].map(|identity| {
            let handshake = Handshake {
                identity,
                version,
                ..Handshake::default()
            };
            gateway
                .epp_with(handshake)
                .log_in("alpha", EPP_PASSWORD)
                .code()
        })
    };

    assert_eq!([codes(&TLS12), codes(&TLS13)], [[1000, 2200, 2200]; 2]);

    let set = |flags: &[&str]| gateway.run(&[&["registrar", "set", "alpha"], flags].concat());
    set(&["--certificate", &own_file, "--certificate", &other_file]).success();
    assert_eq!(codes(&TLS13), [1000, 1000, 2200]);
    set(&["--no-certificate"]).success();
    assert_eq!(codes(&TLS13), [1000; 3]);
}
