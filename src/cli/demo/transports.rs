//! The member's side of each transport.

use std::collections::HashSet;
use std::fs;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, bail};
use eppgate_payload_spec::split;
use lettre::message::header::ContentType;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::time::{sleep, timeout};

use crate::cli::client::Client;

const PATIENCE: Duration = Duration::from_secs(30);
const OUTBOX_PAUSE: Duration = Duration::from_millis(20);

/// What the gateway sent back for one request.
pub struct Answer {
    pub acknowledge: String,
    pub response: String,
}

impl Answer {
    fn of(parts: &[impl AsRef<str>]) -> anyhow::Result<Self> {
        let [acknowledge, response] = parts else {
            let parts: Vec<_> = parts.iter().map(AsRef::as_ref).collect();
            bail!(
                "expected an acknowledge and a response, but got:\n{}",
                parts.join("\n")
            );
        };
        Ok(Self {
            acknowledge: acknowledge.as_ref().into(),
            response: response.as_ref().into(),
        })
    }
}

pub async fn http(address: SocketAddr, request: &str) -> anyhow::Result<Answer> {
    let client = Client {
        endpoint: address.to_string().parse()?,
        tls: None,
        basic: None,
        patience: PATIENCE,
    };
    let text = client.post(request).await?;
    let parts: Vec<_> = text.splitn(2, "\n\n").collect();
    Answer::of(&parts)
}

pub async fn tcp(address: SocketAddr, request: &str) -> anyhow::Result<Answer> {
    let mut stream = TcpStream::connect(address).await?;
    stream.write_all(format!("{request}.\n").as_bytes()).await?;
    stream.shutdown().await?;
    let mut text = String::new();
    timeout(PATIENCE, stream.read_to_string(&mut text))
        .await
        .context("no answer over TCP")??;
    Answer::of(&split(&text))
}

/// The demo has no relay, so the two replies land in the outbox folder.
pub async fn mail(
    address: SocketAddr,
    from: &str,
    request: &str,
    outbox: PathBuf,
) -> anyhow::Result<Answer> {
    let message = Message::builder()
        .from(from.parse()?)
        .to("gateway@registrar.example".parse()?)
        .subject("Renewal")
        .header(ContentType::TEXT_PLAIN)
        .body(request.to_owned())?;
    let server = AsyncSmtpTransport::<Tokio1Executor>::builder_dangerous(address.ip().to_string());
    server
        .port(address.port())
        .build::<Tokio1Executor>()
        .send(message)
        .await?;
    let replies = timeout(PATIENCE, two_replies(NewFiles::new(outbox, "eml"))).await;
    Answer::of(&replies.context("no answer by mail")??)
}

async fn two_replies(mut outbox: NewFiles) -> anyhow::Result<Vec<String>> {
    let mut bodies = Vec::new();
    while bodies.len() < 2 {
        sleep(OUTBOX_PAUSE).await;
        for (_, mail) in outbox.read()? {
            bodies.push(split(&mailparse::parse_mail(mail.as_bytes())?.get_body()?).concat());
        }
    }
    Ok(bodies)
}

/// Watches a folder, which need not exist yet, for files of one kind.
pub struct NewFiles {
    folder: PathBuf,
    extension: &'static str,
    seen: HashSet<PathBuf>,
}

impl NewFiles {
    pub fn new(folder: PathBuf, extension: &'static str) -> Self {
        Self {
            folder,
            extension,
            seen: HashSet::new(),
        }
    }

    /// How many files have been read.
    pub fn count(&self) -> usize {
        self.seen.len()
    }

    /// Returns the path and text of each file that has come since the last call, in order of name.
    pub fn read(&mut self) -> std::io::Result<Vec<(PathBuf, String)>> {
        let entries = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
        paths.retain(|path| {
            path.extension() == Some(self.extension.as_ref()) && self.seen.insert(path.clone())
        });
        paths.sort();
        paths
            .into_iter()
            .map(|path| fs::read_to_string(&path).map(|text| (path, text)))
            .collect()
    }
}
