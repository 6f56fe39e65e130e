//! The mail server that takes our mail, over TLS and with a login where it wants them.

use std::io;
use std::net::IpAddr;

use anyhow::{Context, bail, ensure};
use eppgate_epp_client::link::Tls;
use hyper::Uri;
use lettre::transport::smtp::extension::ClientId;
use lettre::transport::smtp::{SMTP_PORT, SUBMISSIONS_PORT};
use tokio::net::TcpStream;

use super::fault::Fault;
use super::letter::Letters;
use super::session::{Login, Session, in_time};
use super::{MailConfig, Outcome};
use crate::config::secret::Source;
use crate::mail::outbox::queues::Due;
use crate::tls;

pub(super) struct Relay {
    endpoint: Endpoint,
    encryption: Encryption,
    login: Option<Login>,
    own_name: ClientId,
}

enum Encryption {
    None,
    StartTls(Tls),
    FromTheStart(Tls),
}

impl Relay {
    /// Reads the files and the password, but connects to nothing yet.
    pub(super) fn new(url: &str, config: &MailConfig, own_name: String) -> anyhow::Result<Self> {
        let endpoint = Endpoint::parse(url)?;
        Ok(Self {
            encryption: endpoint.encryption(config)?,
            endpoint,
            login: login(config)?,
            own_name: ClientId::Domain(own_name),
        })
    }

    /// Sends over the `kept` session or a new one, and leaves the session in `kept` if it can go
    /// on.
    pub(super) async fn send(
        &self,
        kept: &mut Option<Session>,
        letters: &Letters,
        mail: Due,
    ) -> Outcome {
        loop {
            let is_reused = kept.is_some();
            let session = match kept {
                Some(session) => session,
                None => match self.open().await {
                    Ok(session) => kept.insert(session),
                    Err(fault) => return Outcome::Unreachable(fault.into()),
                },
            };
            let letter = match letters.prepare(mail, session.charset()).await {
                Ok(letter) => letter,
                Err(failure) => return Outcome::Failed(failure),
            };
            let sent = session.send(letter).await;
            // Relays slow down a session that has had refusals, and the next mail may be another
            // member's.
            if let Some(spent) = kept.take_if(|session| sent.is_err() || !session.is_reusable()) {
                spent.quit().await;
            }
            match sent {
                Ok(()) => return Outcome::Sent,
                Err(fault) if is_reused && fault.may_end_a_session() => {}
                Err(fault) => return Outcome::Failed(fault.into()),
            }
        }
    }

    async fn open(&self) -> Result<Session, Fault> {
        let socket = in_time(self.endpoint.connect()).await?;
        let mut session = match &self.encryption {
            Encryption::FromTheStart(tls) => Session::new(in_time(tls.secure(socket)).await?),
            Encryption::StartTls(_) | Encryption::None => Session::new(socket),
        };
        session.await_greeting().await?;
        session.introduce(&self.own_name).await?;
        if let Encryption::StartTls(tls) = &self.encryption {
            session = session.start_tls(tls).await?;
            session.introduce(&self.own_name).await?;
        }
        if let Some(login) = &self.login {
            session.log_in(login).await?;
        }
        Ok(session)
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
        let port = authority
            .port_u16()
            .or((authority.as_str() == host).then_some(usual_port));
        ensure!(
            !host.is_empty() && url.path() == "/" && url.query().is_none(),
            FORM
        );
        let host = host.trim_matches(['[', ']']).to_ascii_lowercase();
        Ok(Self {
            host,
            port: port.context(FORM)?,
            starts_with_tls,
        })
    }

    async fn connect(&self) -> io::Result<TcpStream> {
        let socket = TcpStream::connect((self.host.as_str(), self.port)).await?;
        socket.set_nodelay(true)?;
        Ok(socket)
    }

    fn is_loopback(&self) -> bool {
        self.host == "localhost" || self.host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
    }

    /// Chooses the encryption, which is never opportunistic: whoever can read the link could also
    /// strike out the offer.
    fn encryption(&self, config: &MailConfig) -> anyhow::Result<Encryption> {
        if self.starts_with_tls {
            return Ok(Encryption::FromTheStart(self.trust(config)?));
        }
        if config
            .starttls
            .unwrap_or(!self.is_loopback() || config.ca_file.is_some())
        {
            return Ok(Encryption::StartTls(self.trust(config)?));
        }
        ensure!(
            config.user.is_none() || self.is_loopback(),
            "the password would cross the network in plain text: remove `starttls = false`"
        );
        Ok(Encryption::None)
    }

    fn trust(&self, config: &MailConfig) -> anyhow::Result<Tls> {
        let trusted = config
            .ca_file
            .as_deref()
            .map(tls::read)
            .transpose()
            .context("`ca_file`")?;
        Ok(Tls::new(&self.host, trusted.as_deref(), None)?)
    }
}

fn login(config: &MailConfig) -> anyhow::Result<Option<Login>> {
    let (user, source) = match (&config.user, &config.password_file, &config.password_env) {
        (None, None, None) => return Ok(None),
        (Some(user), Some(path), None) => (user, Source::File(path)),
        (Some(user), None, Some(name)) => (user, Source::Variable(name)),
        _ => bail!("a login needs `user` and exactly one of `password_file` and `password_env`"),
    };
    Ok(Some(Login {
        user: user.clone(),
        password: source.read()?,
    }))
}
