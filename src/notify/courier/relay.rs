//! The mail server that takes our mail, over TLS and with a login where it wants them.

use std::net::IpAddr;

use anyhow::{Context, bail, ensure};
use hyper::Uri;
use jiff::SignedDuration;
use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Certificate, CertificateStore, Tls, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::transport::smtp::{SMTP_PORT, SUBMISSIONS_PORT};
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use super::MailConfig;
use crate::notify::outbox::Failure;
use crate::password::Source;
use crate::tls;

const TIMEOUT: SignedDuration = SignedDuration::from_secs(60);
/// These refuse our login (RFC 4954 section 6), not the mail, which can wait for the operator.
const LOGIN_REFUSALS: [u16; 5] = [504, 530, 534, 535, 538];

type Transport = AsyncSmtpTransport<Tokio1Executor>;

pub(super) struct Relay(Transport);

impl Relay {
    /// Reads the files and the password, but connects to nothing yet.
    pub(super) fn new(url: &str, config: &MailConfig, own_name: &str) -> anyhow::Result<Self> {
        let endpoint = Endpoint::parse(url)?;
        let mut builder = Transport::builder_dangerous(&endpoint.host)
            .port(endpoint.port)
            .hello_name(ClientId::Domain(own_name.into()))
            .tls(endpoint.encryption(config)?);
        if let Some(credentials) = credentials(config)? {
            builder = builder.credentials(credentials);
        }
        Ok(Self(builder.build()))
    }

    pub(super) async fn send(&self, message: Message) -> Result<(), Failure> {
        let attempt = tokio::time::timeout(TIMEOUT.unsigned_abs(), self.0.send(message));
        let Ok(result) = attempt.await else {
            return Err(Failure::Temporary("the relay did not answer in time".into()));
        };
        result.map(drop).map_err(|error| {
            if error.status().is_some_and(|code| LOGIN_REFUSALS.contains(&code.into())) {
                Failure::Temporary(format!("{error}; check `user` and the password under [mail]"))
            } else if error.is_permanent() {
                Failure::Permanent(error.to_string())
            } else {
                Failure::Temporary(error.to_string())
            }
        })
    }
}

struct Endpoint {
    host: String,
    port: u16,
    starts_with_tls: bool,
}

impl Endpoint {
    /// No error shows the URL, as it may hold a password.
    fn parse(url: &str) -> anyhow::Result<Self> {
        const FORM: &str = "`relay` must be smtp://HOST:PORT or smtps://HOST:PORT";
        ensure!(
            !url.contains('@'),
            "`relay` takes no login: set `user`, and `password_file` or `password_env`"
        );
        let url: Uri = url.trim().parse().ok().context(FORM)?;
        let (starts_with_tls, usual_port) = match url.scheme_str() {
            Some("smtp") => (false, SMTP_PORT),
            Some("smtps") => (true, SUBMISSIONS_PORT),
            _ => bail!(FORM),
        };
        let authority = url.authority().context(FORM)?;
        let host = authority.host();
        let port = authority.port_u16().or((authority.as_str() == host).then_some(usual_port));
        ensure!(!host.is_empty() && url.path() == "/" && url.query().is_none(), FORM);
        let host = host.trim_matches(['[', ']']).to_ascii_lowercase();
        Ok(Self { host, port: port.context(FORM)?, starts_with_tls })
    }

    fn is_loopback(&self) -> bool {
        self.host == "localhost" || self.host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
    }

    /// Never opportunistic: whoever can read the link could also strike out the offer.
    fn encryption(&self, config: &MailConfig) -> anyhow::Result<Tls> {
        if self.starts_with_tls {
            return Ok(Tls::Wrapper(self.trust(config)?));
        }
        if config.starttls.unwrap_or(!self.is_loopback() || config.ca_file.is_some()) {
            return Ok(Tls::Required(self.trust(config)?));
        }
        ensure!(
            config.user.is_none() || self.is_loopback(),
            "the password would cross the network in plain text: remove `starttls = false`"
        );
        Ok(Tls::None)
    }

    fn trust(&self, config: &MailConfig) -> anyhow::Result<TlsParameters> {
        let mut builder = TlsParameters::builder(self.host.clone());
        if let Some(path) = &config.ca_file {
            builder = builder.certificate_store(CertificateStore::None);
            for authority in tls::read_certificates(path).context("`ca_file`")? {
                builder = builder.add_root_certificate(Certificate::from_der(authority.to_vec())?);
            }
        }
        Ok(builder.build()?)
    }
}

fn credentials(config: &MailConfig) -> anyhow::Result<Option<Credentials>> {
    let (user, source) = match (&config.user, &config.password_file, &config.password_env) {
        (None, None, None) => return Ok(None),
        (Some(user), Some(path), None) => (user, Source::File(path)),
        (Some(user), None, Some(name)) => (user, Source::Variable(name)),
        _ => bail!("a login needs `user` and exactly one of `password_file` and `password_env`"),
    };
    Ok(Some(Credentials::new(user.clone(), source.read()?)))
}
