//! Relays that want TLS and a login.

use base64::prelude::{BASE64_STANDARD, Engine};
use eppgate_epp_client::link::crypto_provider;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::task::JoinHandle;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::pki_types::PrivateKeyDer;

use super::*;

const PASSWORD: &str = "relay-secret";
const LOGIN: &str = "user = 'gateway'\npassword_file = 'password'";
const TRUST: &str = "ca_file = 'ca.pem'";

#[derive(Clone, Copy, PartialEq)]
enum Offer {
    Plain,
    StartTls,
    Tls,
}

fn mail_sender(store: &Store, folder: &Path, settings: &str) -> anyhow::Result<MailSender> {
    let mut config: MailConfig = toml::from_str(settings).unwrap();
    config.locate_files(folder);
    MailSender::new(store.clone(), &config, PathBuf::new())
}

fn acceptor(folder: &Path) -> TlsAcceptor {
    let made = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
    std::fs::write(folder.join("ca.pem"), made.cert.pem()).unwrap();
    let key = PrivateKeyDer::Pkcs8(made.signing_key.serialize_der().into());
    let builder = ServerConfig::builder_with_provider(crypto_provider());
    let builder = builder
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth();
    Arc::new(
        builder
            .with_single_cert(vec![made.cert.der().clone()], key)
            .unwrap(),
    )
    .into()
}

/// Answers until the client leaves or starts TLS, and returns all that it said.
async fn converse(
    stream: impl AsyncRead + AsyncWrite + Unpin,
    first: &str,
    offer: Offer,
) -> String {
    let login = format!(
        "AUTH PLAIN {}",
        BASE64_STANDARD.encode(format!("\0gateway\0{PASSWORD}"))
    );
    let mut stream = BufReader::new(stream);
    let mut heard = String::new();
    let mut reply = first;
    loop {
        let mut line = String::new();
        let _ = stream.write_all(reply.as_bytes()).await;
        if heard.ends_with("STARTTLS\r\n") || stream.read_line(&mut line).await.unwrap_or(0) == 0 {
            return heard;
        }
        reply = match line.trim_end() {
            "EHLO localhost" if offer == Offer::StartTls => "250-relay\r\n250 STARTTLS\r\n",
            "EHLO localhost" => "250-relay\r\n250 AUTH PLAIN\r\n",
            "STARTTLS" => "220 go on\r\n",
            "DATA" => "354 go on\r\n",
            line if line == login => "235 welcome\r\n",
            line if line.starts_with("AUTH") => "535 wrong password\r\n",
            line if line == "." || line == "QUIT" || !heard.contains("DATA") => "250 ok\r\n",
            _ => "",
        };
        heard.push_str(&line);
    }
}

/// Serves one connection, and yields what it heard in plain text and under TLS.
fn relay(listener: TcpListener, offer: Offer, tls: TlsAcceptor) -> JoinHandle<[String; 2]> {
    tokio::spawn(async move {
        let mut socket = listener.accept().await.unwrap().0;
        let mut greeting = "220 relay\r\n";
        let mut plain = String::new();
        if offer != Offer::Tls {
            plain = converse(&mut socket, std::mem::take(&mut greeting), offer).await;
        }
        let Ok(stream) = tls.accept(socket).await else {
            return [plain, String::new()];
        };
        [plain, converse(stream, greeting, Offer::Tls).await]
    })
}

/// Tries to send one mail. Gives what the relay heard, and what is left in the outbox.
async fn attempt(
    offer: Offer,
    settings: &[&str],
    password: &str,
) -> ([String; 2], Vec<(String, bool)>) {
    let (store, folder) = Store::temporary().await.unwrap();
    std::fs::write(folder.path().join("password"), format!("{password}\r\n")).unwrap();
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let scheme = if offer == Offer::Tls { "smtps" } else { "smtp" };
    let url = format!("relay = '{scheme}://{}'\n", listener.local_addr().unwrap());
    let heard = relay(listener, offer, acceptor(folder.path()));
    enqueue(&store, mail("a: b")).await;
    mail_sender(&store, folder.path(), &(url + &settings.join("\n")))
        .unwrap()
        .send_due()
        .await
        .unwrap();
    (heard.await.unwrap(), rows(&store).await)
}

#[tokio::test]
async fn login_and_mail_travel_under_tls() {
    for offer in [Offer::StartTls, Offer::Tls] {
        let ([plain, secured], left) = attempt(offer, &[LOGIN, TRUST], PASSWORD).await;
        assert_eq!(left, []);
        assert!(
            !plain.contains("AUTH") && !plain.contains("MAIL"),
            "{plain}"
        );
        assert!(
            secured.contains("AUTH PLAIN") && secured.contains("a: b"),
            "{secured}"
        );
    }
}

#[tokio::test]
async fn a_relay_without_trusted_tls_gets_nothing_and_the_mail_waits() {
    for (offer, setting, reason) in [
        (Offer::Plain, TRUST, "STARTTLS"),
        (Offer::StartTls, "starttls = true", "certificate"),
        (Offer::Tls, "", "certificate"),
    ] {
        let (heard, left) = attempt(offer, &[LOGIN, setting], PASSWORD).await;
        assert!(
            !heard.concat().contains("AUTH") && !heard.concat().contains("MAIL"),
            "{heard:?}"
        );
        assert!(left[0].0.contains(reason) && left[0].1, "{left:?}");
    }
}

#[tokio::test]
async fn after_a_refused_login_the_mail_waits_and_the_password_is_not_shown() {
    let (_, left) = attempt(Offer::Plain, &[LOGIN], "mistaken").await;
    assert!(left[0].0.contains("check `user`") && left[0].1, "{left:?}");
    assert!(!left[0].0.contains("mistaken"));
}

#[tokio::test]
async fn a_faulty_setting_is_named_before_anything_is_sent() {
    let (store, folder) = Store::temporary().await.unwrap();
    for (url, settings, words) in [
        (
            "smtp://gateway:relay-secret@127.0.0.1",
            "",
            "takes no login",
        ),
        ("127.0.0.1:25", "", "must be smtp://"),
        ("smtp://127.0.0.1:70000", "", "must be smtp://"),
        ("smtp://127.0.0.1?tls=required", "", "must be smtp://"),
        (
            "smtp://relay.invalid",
            &format!("{LOGIN}\nstarttls = false"),
            "in plain text",
        ),
        ("smtp://[::1]", "user = 'gateway'", "exactly one of"),
        (
            "smtp://localhost",
            "user = 'a'\npassword_env = 'EPPGATE_UNSET'",
            "EPPGATE_UNSET",
        ),
        ("smtps://localhost", TRUST, "`ca_file`"),
        ("smtp://localhost", "connections = 0", "at least 1"),
    ] {
        let outcome = mail_sender(
            &store,
            folder.path(),
            &format!("relay = '{url}'\n{settings}"),
        );
        let message = format!("{:#}", outcome.err().expect(url));
        assert!(
            message.contains(words) && !message.contains(PASSWORD),
            "{message}"
        );
    }
}
