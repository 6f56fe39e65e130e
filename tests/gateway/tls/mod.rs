//! TLS on the listeners for payloads.

mod peer;
mod plain_certificates;

use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::sync::Arc;

use eppgate_epp_client::link::crypto_provider;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{ClientConfig, ClientConnection, RootCertStore, StreamOwned};

use crate::support::*;

type Secured = StreamOwned<ClientConnection, TcpStream>;

fn secure_gateway() -> Builder {
    Gateway::builder().flags(&["--http-tls", "--tcp-tls"])
}

/// Shakes hands with a server that must show the certificate in `trusted`.
fn secure(socket: TcpStream, trusted: impl AsRef<Path>) -> Secured {
    secure_as(socket, trusted, None)
}

/// The same, showing a client certificate with its key.
fn secure_as(
    mut socket: TcpStream,
    trusted: impl AsRef<Path>,
    files: Option<&(String, String)>,
) -> Secured {
    let mut roots = RootCertStore::empty();
    roots
        .add(CertificateDer::from_pem_file(trusted).unwrap())
        .unwrap();
    let config = ClientConfig::builder_with_provider(crypto_provider())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_root_certificates(roots);
    let config = match files {
        Some((certificate, key)) => {
            let chain = vec![CertificateDer::from_pem_file(certificate).unwrap()];
            config
                .with_client_auth_cert(chain, PrivateKeyDer::from_pem_file(key).unwrap())
                .unwrap()
        }
        None => config.with_no_client_auth(),
    };
    let mut tls = ClientConnection::new(Arc::new(config), "localhost".try_into().unwrap()).unwrap();
    tls.complete_io(&mut socket).unwrap();
    StreamOwned::new(tls, socket)
}

fn own_certificate(gateway: &Gateway) -> String {
    gateway.data().join("tls/cert.pem").to_str().unwrap().into()
}

/// The files of a new certificate and of its key.
fn new_certificate(gateway: &Gateway, name: &str) -> (String, String) {
    let made = rcgen::generate_simple_self_signed(["localhost".into()]).unwrap();
    let key = gateway.file(&format!("{name}.key"), made.signing_key.serialize_pem());
    (gateway.file(&format!("{name}.pem"), made.cert.pem()), key)
}

fn read_to_end(mut stream: impl Read) -> String {
    let mut text = String::new();
    stream.read_to_string(&mut text).unwrap();
    text
}

/// Sends, says that nothing more will come, and reads all that comes back.
fn exchange(mut stream: Secured, text: impl ToString) -> String {
    stream.write_all(text.to_string().as_bytes()).unwrap();
    stream.conn.send_close_notify();
    stream.flush().unwrap();
    read_to_end(stream)
}

/// An SMTP connection that has been told to start its handshake, and all replies until then.
fn start_tls(gateway: &Gateway, commands: &str) -> (TcpStream, String) {
    let mut socket = connect(&gateway.address("smtp"));
    let mut replies = String::new();
    socket.write_all(commands.as_bytes()).unwrap();
    while !replies.ends_with("start the handshake\r\n") {
        let mut byte = [0];
        socket.read_exact(&mut byte).unwrap();
        replies.push(byte[0].into());
    }
    (socket, replies)
}

fn send(gateway: &Gateway, request: Request, flags: &[&str]) -> Finished {
    let url = format!("https://{}", gateway.address("http"));
    gateway.run_with_input(
        &[&["send", "-", "--url", &url], flags].concat(),
        request.to_string(),
    )
}

#[test]
fn http_and_tcp_take_payloads_over_tls() {
    let gateway = secure_gateway().start();
    let member = gateway.member("M-1", 0);
    let trusted = own_certificate(&gateway);

    let create = member.sign(contact_create("over-tls"));
    send(&gateway, create.clone(), &[]).assert_failure("--ca-file");
    send(&gateway, create, &["--ca-file", &trusted]).success();

    let stream = secure(connect(&gateway.address("tcp")), &trusted);
    let answer = exchange(stream, member.sign(contact("inquire", "over-tls")));
    assert!(answer.contains("result.code: 10000\n"), "{answer}");
}

#[test]
fn send_finds_its_own_gateway_and_trusts_its_certificate() {
    let gateway = secure_gateway().start();
    let request = gateway.member("M-1", 0).sign(member_inquire());
    let settings = format!(
        "listen.http = {:?}\ntls.http = true",
        gateway.address("http")
    );
    let file = gateway.file("client.toml", settings);

    gateway
        .run_with_input(&["send", "-", "--config", &file], request.to_string())
        .success();
}

#[test]
fn plain_text_on_a_tls_port_is_told_so() {
    let gateway = secure_gateway().start();
    let request = gateway.member("M-1", 0).sign(member_inquire());

    gateway
        .post(&request)
        .refusal(400)
        .assert_code(20001)
        .assert_mentions("speaks TLS");
    let answers = gateway.tcp().send([&request]).finish();
    assert_eq!(answers.len(), 1);
    answers[0].assert_code(20001).assert_mentions("speaks TLS");
}

#[test]
fn a_handshake_that_stalls_is_given_up_on_every_listener() {
    let settings = "[transport]\nhandshake_seconds = 1\n[epp]\nlogin_seconds = 600";
    // Only an embedded registry's listener shares the gateway's settings.
    let gateway = secure_gateway()
        .embedded()
        .epp()
        .configuration(settings)
        .start();
    let mut sockets = Vec::from(["http", "tcp", "epp"].map(|name| connect(&gateway.address(name))));
    sockets.push(start_tls(&gateway, "STARTTLS\r\n").0);

    for socket in &mut sockets {
        socket.write_all(&[22, 3, 1]).unwrap();
    }

    assert!(
        sockets
            .into_iter()
            .all(|socket| read_to_end(socket).is_empty())
    );
}

#[test]
fn starttls_forgets_the_session_and_what_was_pipelined_behind_it() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let envelope = format!(
        "MAIL FROM:<{}>\r\nRCPT TO:<a@gateway.example>\r\n",
        member.address
    );
    let (socket, replies) = start_tls(
        &gateway,
        &format!("EHLO x\r\n{envelope}STARTTLS\r\nQUIT\r\n"),
    );
    assert!(replies.contains("250-STARTTLS\r\n"), "{replies}");

    let request = contact_create("by-mail");
    let mail = member
        .mail([request.clone()])
        .to_string()
        .replace("\n.", "\n..");
    let commands = format!(
        "DATA\r\nMAIL FROM:<>\r\nEHLO x\r\nSTARTTLS\r\n{envelope}DATA\r\n{mail}.\r\nQUIT\r\n"
    );
    let replies = exchange(secure(socket, own_certificate(&gateway)), commands);

    let codes: Vec<_> = replies
        .lines()
        .filter_map(|line| line[..4].strip_suffix(' '))
        .collect();
    assert_eq!(codes.join(" "), "503 503 250 503 250 250 354 250 221");
    assert!(!replies.contains("250-STARTTLS"), "{replies}");
    member.outcome(request.id()).assert_ok();
}

#[test]
fn sighup_renews_the_certificate_everywhere_unless_the_files_are_bad() {
    // Only an embedded registry's listener is in the process that gets the signal.
    let gateway = secure_gateway().embedded().epp().start();
    let own = own_certificate(&gateway);
    let member = gateway.member("M-1", 0);
    let old = gateway.file("old.pem", fs::read_to_string(&own).unwrap());
    let (new, new_key) = new_certificate(&gateway, "new");
    let open = secure(connect(&gateway.address("tcp")), &old);
    let assert_shows_after = |logged: &str, certificate: &str| {
        gateway.signal("HUP");
        wait_until(logged, || gateway.log().contains(logged));
        for name in ["http", "tcp", "epp"] {
            secure(connect(&gateway.address(name)), certificate);
        }
        secure(start_tls(&gateway, "STARTTLS\r\n").0, certificate);
    };

    fs::copy(&new, &own).unwrap();
    assert_shows_after("does not go with", &old);
    fs::copy(new_key, gateway.data().join("tls/key.pem")).unwrap();
    assert_shows_after("reloaded the certificate", &new);

    assert!(exchange(open, member.sign(member_inquire())).contains("result.code: 10000\n"));
}

#[test]
fn sighup_does_not_end_a_server_without_a_certificate() {
    let gateway = Gateway::builder().flags(&["--smtp", "off"]).start();
    gateway.signal("HUP");
    wait_until("the signal", || {
        gateway.log().contains("certificate to reload")
    });
    gateway.member("M-1", 0).send(member_inquire()).assert_ok();
}

#[test]
fn plain_text_beyond_loopback_does_not_start() {
    let gateway = Gateway::builder().stopped();
    // No machine has this address (RFC 5737), so nothing listens even if the check fails.
    for (exposed, other) in [("--http", "--tcp"), ("--tcp", "--http")] {
        let serve = [
            "serve",
            exposed,
            "192.0.2.1:0",
            other,
            "off",
            "--smtp",
            "off",
        ];
        gateway
            .run(&serve)
            .assert_failure("allow_plain_text")
            .assert_failure(&format!("{exposed}-tls"));
    }
}

#[test]
fn a_certificate_on_file_is_a_credential_under_the_members_limits() {
    let gateway = secure_gateway().start();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let trusted = own_certificate(&gateway);
    let (certificate, key) = new_certificate(&gateway, "m");
    let flags = [
        "--ca-file",
        &trusted,
        "--cert-file",
        &certificate,
        "--key-file",
        &key,
    ];
    let show = |request| send(&gateway, request, &flags);
    let bare = || member_inquire().with("member.id", "M-1");
    show(bare()).assert_failure("22000");

    member.set(&["--certificate", &certificate]);
    show(bare()).success();
    show(member.sign(member_inquire())).success();
    send(&gateway, member.sign(member_inquire()), &flags[..2]).success();
    send(&gateway, bare(), &flags[..2]).assert_failure("22000");
    show(bare().with("transaction.atp", "wrong-password")).assert_failure("22000");
    show(other.sign(member_inquire())).assert_failure("must be on file");

    member.set(&["--disabled", "true"]);
    show(bare()).assert_failure("is disabled");
    member.set(&["--disabled", "false", "--networks", "192.0.2.0/24"]);
    show(bare()).assert_failure("22000");
    member.set(&["--networks", "any", "--rate-limit", "1"]);
    show(bare()).success();
    show(bare()).assert_failure("25002");
    member.set(&["--no-certificate"]);
    show(bare()).assert_failure("22000");
}

#[test]
fn a_certificate_counts_over_tcp_but_not_for_a_web_page() {
    let gateway = secure_gateway().start();
    let trusted = own_certificate(&gateway);
    let files = new_certificate(&gateway, "m");
    gateway.member("M-1", 0).set(&["--certificate", &files.0]);
    let payload = member_inquire().with("member.id", "M-1").to_string();
    let post = |header| {
        let length = payload.len();
        format!(
            "POST /payload HTTP/1.1\r\nHost: x\r\n{header}Content-Length: {length}\r\n\r\n{payload}"
        )
    };

    for (listener, request, code) in [
        ("tcp", payload.clone(), 10000),
        ("http", post(""), 10000),
        ("http", post("Origin: https://page.example\r\n"), 22000),
    ] {
        let stream = secure_as(connect(&gateway.address(listener)), &trusted, Some(&files));
        let answer = exchange(stream, request);
        assert!(
            answer.contains(&format!("result.code: {code}\n")),
            "{answer}"
        );
    }
}

#[test]
fn a_forwarded_address_counts_only_from_a_listed_proxy() {
    for (proxies, code) in [("[]", 22000), ("['127.0.0.1']", 10000)] {
        let settings = format!("[transport]\nproxies = {proxies}");
        let gateway = Gateway::builder().configuration(&settings).start();
        let member = gateway.member("M-1", 0);
        member.set(&["--networks", "192.0.2.0/24"]);
        let post = Http::post(member.sign(member_inquire()));

        gateway
            .http(post.header("X-Forwarded-For", "192.0.2.7"))
            .response()
            .assert_code(code);
    }
}
