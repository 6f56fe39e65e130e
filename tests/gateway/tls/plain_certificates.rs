//! Certificates as `openssl req -x509` and `openssl x509 -req` make them when asked for no more.

use std::io::{self, BufRead, BufReader};
use std::net::Shutdown;
use std::sync::mpsc;
use std::time::Duration;

use sha2::{Digest, Sha256};
use tokio_rustls::rustls::version::{TLS12, TLS13};

use super::peer::{Shown, fixture, serve_one, succeed};
use super::*;

fn send_to(gateway: &Gateway, port: u16, trusted: &str) -> Finished {
    let url = format!("https://localhost:{port}");
    let flags = [
        "send",
        "-",
        "--url",
        &url,
        "--ca-file",
        &fixture(&format!("{trusted}.pem")),
    ];
    gateway.run_with_input(&flags, member_inquire().to_string())
}

#[track_caller]
fn await_log(gateway: &Gateway, text: &str) {
    wait_until(text, || gateway.log().contains(text));
}

#[test]
fn a_server_is_trusted_for_the_named_certificate_or_one_that_it_issued_and_its_key() {
    // It only runs the client.
    let gateway = Gateway::builder().sqlite().embedded().stopped();
    for version in [&TLS12, &TLS13] {
        for (shown, trusted) in [
            (Shown("rsa-self", "rsa"), "rsa-self"),
            (Shown("ec-self", "ec"), "ec-self"),
            (Shown("rsa-v1", "rsa"), "authority"),
            (Shown("ec-v1", "ec"), "authority"),
        ] {
            send_to(&gateway, shown.serve(version, succeed), trusted).success();
        }
        for (shown, trusted) in [("ec-self", "ec-self"), ("ec-v1", "authority")] {
            let port = Shown(shown, "stranger").serve(version, succeed);
            send_to(&gateway, port, trusted).assert_failure("does not hold its certificate's key");
        }
    }
    let send =
        |shown, trusted| send_to(&gateway, Shown(shown, "ec").serve(&TLS13, succeed), trusted);
    for (shown, trusted) in [
        ("ec-self-unnamed", "ec-self-unnamed"),
        ("ec-v1-self", "ec-v1-self"),
        ("ec-v1", "ec-v1"),
        ("ec-issued-ca", "authority"),
        ("ec-v3-common-name", "authority"),
    ] {
        send(shown, trusted).success();
    }
    for (shown, trusted, cause) in [
        ("ec-self-again", "ec-self", "is not trusted"),
        (
            "ec-self",
            "rsa-self",
            "neither is the authority that signed it; check --ca-file",
        ),
        ("ec-v1", "ec-self", "is not trusted"),
        ("ec-v1-by-leaf", "rsa-v1", "is not trusted"),
        (
            "ec-v1",
            "authority-namesake",
            "another authority of the same name",
        ),
        ("ec-v1", "authority-constrained", "is not trusted"),
        (
            "ec-v3-common-name",
            "authority-constrained",
            "not valid for name",
        ),
        (
            "ec-v1-elsewhere",
            "authority",
            "only valid for other.example",
        ),
        ("ec-self-elsewhere", "ec-self-elsewhere", "other.example"),
        ("ec-v1-expired", "authority", "expired at 2020-01-02"),
        ("ec-v1-expired", "ec-v1-expired", "expired at 2020-01-02"),
        ("ec-v1-sha1", "authority", "have it signed with SHA-256"),
        ("ec-for-clients", "authority", "serverAuth"),
    ] {
        send(shown, trusted).assert_failure(cause);
    }
}

#[test]
fn a_version_1_client_certificate_counts_on_every_listener_but_not_without_its_key() {
    // Only an embedded registry's listener shares the gateway's certificate and log.
    let gateway = secure_gateway().embedded().epp().start();
    let [rsa, ec] = ["rsa-v1.pem", "ec-v1.pem"].map(fixture);
    let on_file = ["--certificate", &rsa, "--certificate", &ec];
    gateway.add_registrar("alpha", &on_file);
    gateway.member("M-1", 0).set(&on_file);
    let payload = member_inquire().with("member.id", "M-1");
    let login = xml::login(
        "alpha",
        EPP_PASSWORD,
        &["urn:ietf:params:xml:ns:domain-1.0".into()],
        &[],
    );
    let log_in = |shown: Shown<'_>, version| {
        let mut stream = shown.connect(&gateway, "epp", version);
        read_frame(&mut stream).unwrap();
        stream
            .write_all(&xml::with_header(&xml::command(&login, "login-1")))
            .unwrap();
        read_frame(&mut stream).unwrap().code()
    };

    for version in [&TLS12, &TLS13] {
        for shown in [Shown("rsa-v1", "rsa"), Shown("ec-v1", "ec")] {
            assert_eq!(log_in(shown, version), 1000);
            let answer = exchange(shown.connect(&gateway, "tcp", version), &payload);
            assert!(answer.contains("result.code: 10000\n"), "{answer}");
        }
        for shown in [Shown("ec-v1", "stranger"), Shown("ec-v1", "rsa")] {
            shown
                .connect(&gateway, "epp", version)
                .read_exact(&mut [0])
                .unwrap_err();
        }
    }
    assert_eq!(log_in(Shown("ec-v1-self", "ec"), &TLS13), 2200);
    await_log(
        &gateway,
        "did not prove that it holds its certificate's key",
    );
    let own = own_certificate(&gateway);
    let flags = [
        "--ca-file",
        &own,
        "--cert-file",
        &rsa,
        "--key-file",
        &fixture("rsa.key"),
    ];
    send(&gateway, payload, &flags).success();
}

#[test]
fn a_registry_is_trusted_by_its_fingerprint_and_version_1_serves_on_both_sides() {
    let files = |key: &str| {
        let certificate = fixture(&format!("{key}-v1.pem"));
        format!(
            "cert_file = '{certificate}'\nkey_file = '{}'",
            fixture(&format!("{key}.key"))
        )
    };
    // The registry is not under test, so it needs no PostgreSQL.
    let registry = Gateway::builder().sqlite().embedded().epp();
    let registry = registry
        .configuration(&format!("[tls]\n{}", files("ec")))
        .start();
    registry.add_registrar("alpha", &["--certificate", &fixture("rsa-v1.pem")]);
    let digest = Sha256::digest(CertificateDer::from_pem_file(fixture("ec-v1.pem")).unwrap());
    let plain = hex::encode(digest);
    let pairs: Vec<_> = digest.iter().map(|byte| format!("{byte:02X}")).collect();
    let printed = pairs.join(":");
    let pin = |text: &str| format!("certificate_sha256 = '{text}'");
    let authority = format!(
        "ca_file = '{}'\nserver_name = 'localhost'",
        fixture("authority.pem")
    );
    let impostor = Shown("ec-v1", "stranger").serve(&TLS13, succeed);
    let real = registry.address("epp");
    // Only a registry that has let the gateway in can tell that an object does not exist.
    let cases = [
        (&real, authority.clone(), 23003),
        (&real, pin(&plain), 23003),
        (&real, pin(&printed), 23003),
        (&real, pin(&format!("sha256 Fingerprint={printed}")), 23003),
        (
            &real,
            format!("{authority}\n{}", pin(&"0".repeat(64))),
            24100,
        ),
        (&format!("127.0.0.1:{impostor}"), pin(&plain), 24100),
    ];
    let mut builder = Gateway::builder();
    for (number, (address, trust, _)) in cases.iter().enumerate() {
        builder = builder.configuration(&format!(
            "[[registry]]\nid = 'dot{number}'\ntlds = ['tld{number}']\n[registry.remote]\n\
             address = '{address}'\nclient_id = 'alpha'\npassword = '{EPP_PASSWORD}'\n\
             sessions = 1\n{trust}\n{}",
            files("rsa")
        ));
    }
    let gateway = builder.start();
    let member = gateway.member("M-1", 0);

    for (number, (_, _, code)) in cases.iter().enumerate() {
        let inquiry = host("inquire", "ns.example.net").with("registry.id", format!("dot{number}"));
        member.send(inquiry).assert_code(*code);
    }
    await_log(
        &gateway,
        &format!("than the trusted one, with the SHA-256 fingerprint {printed}"),
    );
    await_log(&gateway, "does not hold its certificate's key");
}

#[test]
fn a_mail_relay_is_trusted_for_its_self_signed_certificate() {
    let (heard, hearing) = mpsc::channel();
    let port = Shown("rsa-self", "rsa").serve(&TLS13, move |mut stream| {
        stream.write_all(b"220 relay\r\n")?;
        let mut line = String::new();
        BufReader::new(stream).read_line(&mut line)?;
        heard.send(line).map_err(io::Error::other)
    });
    let trusted = fixture("rsa-self.pem");
    let table = format!("[mail]\nrelay = 'smtps://127.0.0.1:{port}'\nca_file = '{trusted}'");
    let gateway = Gateway::builder().configuration(&table).start();

    gateway
        .smtp(&gateway.member("M-1", 0).mail([member_inquire()]))
        .assert_code(250);

    assert_eq!(
        hearing.recv_timeout(Duration::from_secs(60)).unwrap(),
        "EHLO localhost\r\n"
    );
}

#[test]
fn a_handshake_without_common_ground_is_explained_on_either_side() {
    // Only an embedded registry's listener shares the gateway's log.
    let gateway = Gateway::builder().embedded().epp().start();
    // The alerts handshake_failure and protocol_version, nothing at all, and plain text.
    for (answer, cause) in [
        (&[21, 3, 3, 0, 2, 2, 40][..], "no cipher is shared"),
        (&[21, 3, 1, 0, 2, 2, 70], "no TLS version is shared"),
        (&[], "perhaps no cipher is shared"),
        (b"220 relay\r\n", "its answer is not TLS"),
    ] {
        let port = serve_one(move |mut socket| {
            socket.write_all(answer)?;
            socket.shutdown(Shutdown::Write)?;
            io::copy(&mut socket, &mut io::sink())?;
            Ok(())
        });
        send_to(&gateway, port, "authority").assert_failure(cause);
    }

    // ClientHellos that offer only AES128-SHA: of TLS 1.1, and of 1.2 with signature algorithms.
    let signature_algorithms = [0, 8, 0, 13, 0, 4, 0, 2, 4, 3];
    for (minor, extensions, cause) in [
        (2, &[][..], "no TLS version is shared"),
        (3, &signature_algorithms, "no cipher is shared"),
    ] {
        let length = 41 + extensions.len() as u8;
        let headers = [22, 3, 1, 0, length + 4, 1, 0, 0, length, 3, minor];
        let hello = [
            &headers[..],
            &[7; 32],
            &[0, 0, 2, 0, 0x2f, 1, 0],
            extensions,
        ]
        .concat();
        connect(&gateway.address("epp")).write_all(&hello).unwrap();
        await_log(&gateway, cause);
    }
}
