//! Takes due mail from the outbox to a relay or a folder.

#[cfg(test)]
mod tests;

use std::fs::{DirBuilder, File};
use std::io::{self, Write};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};

use anyhow::Context;
use jiff::SignedDuration;
use lettre::message::Mailbox;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};
use serde::Deserialize;

use super::compose::compose;
use super::outbox::{self, Failure, Parcel};
use crate::store::{self, Store};

/// Bounds one call, so that a backlog does not keep the caller from stopping.
const MAILS_PER_ROUND: usize = 100;
const RELAY_TIMEOUT: SignedDuration = SignedDuration::from_secs(60);
/// Outlasts any attempt, so that no second node sends the mail meanwhile.
const RELAY_LEASE: SignedDuration = SignedDuration::from_secs(90);
/// Short, because writing the same file again does no harm.
const FOLDER_LEASE: SignedDuration = SignedDuration::from_secs(5);
/// These refuse our login (RFC 4954 section 6), not the mail, which can wait for the operator.
const LOGIN_REFUSALS: [u16; 4] = [530, 534, 535, 538];

type Relay = AsyncSmtpTransport<Tokio1Executor>;

/// How mail leaves the gateway.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MailConfig {
    /// The sender: an address, or `Name <address>`.
    pub from: String,
    /// `smtp://HOST:PORT`. Without one, mail is written to files.
    pub relay: Option<String>,
}

impl Default for MailConfig {
    fn default() -> Self {
        Self { from: "eppgate@localhost".into(), relay: None }
    }
}

/// The sender of the outbox's mail. Any number may share one store.
pub struct Courier {
    store: Store,
    from: Mailbox,
    destination: Destination,
}

enum Destination {
    Relay(Box<Relay>),
    Folder(PathBuf),
}

impl Courier {
    /// Checks the configuration. `folder` is used only when there is no relay.
    pub fn new(store: Store, config: &MailConfig, folder: PathBuf) -> anyhow::Result<Self> {
        let from = config.from.parse().with_context(|| {
            format!("the mail sender {:?} must be an address or `Name <address>`", config.from)
        })?;
        let destination = match &config.relay {
            // The URL is not shown, as it may hold a password.
            Some(url) => Destination::Relay(Box::new(
                Relay::from_url(url).context("the mail relay must be smtp://HOST:PORT")?.build(),
            )),
            None => Destination::Folder(folder),
        };
        Ok(Self { store, from, destination })
    }

    pub fn has_relay(&self) -> bool {
        matches!(self.destination, Destination::Relay(_))
    }

    /// Sends the mail that is due, oldest first, and tells whether a full round left more to send.
    /// With none due it costs one indexed read.
    pub async fn send_due(&self) -> store::Result<bool> {
        for _ in 0..MAILS_PER_ROUND {
            let Some(parcel) = self.claim().await? else { return Ok(false) };
            let outcome = self.send(&parcel).await;
            let troubled = matches!(outcome, Err(Failure::Temporary(_)));
            self.store
                .write_unflushed(move |transaction| match &outcome {
                    Ok(()) => outbox::record_sent(transaction, &parcel),
                    Err(failure) => outbox::record_failure(transaction, &parcel, failure),
                })
                .await?;
            if troubled {
                return Ok(false);
            }
        }
        Ok(true)
    }

    async fn claim(&self) -> store::Result<Option<Parcel>> {
        if self.store.read(outbox::first_due).await?.is_none() {
            return Ok(None);
        }
        let lease = match self.destination {
            Destination::Relay(_) => RELAY_LEASE,
            Destination::Folder(_) => FOLDER_LEASE,
        };
        // Flushed, so that no mail reports a commit that a power cut could still undo.
        self.store.write(move |transaction| outbox::claim(transaction, lease)).await
    }

    async fn send(&self, parcel: &Parcel) -> Result<(), Failure> {
        let message = compose(&self.from, parcel)
            .map_err(|error| Failure::Permanent(format!("{error:#}")))?;
        match &self.destination {
            Destination::Relay(relay) => send_to_relay(relay, message).await,
            Destination::Folder(folder) => {
                let (target, name) = (folder.clone(), format!("{:012}.eml", parcel.id));
                tokio::task::spawn_blocking(move || write_whole(&target, &name, &message))
                    .await
                    .unwrap_or_else(|error| Err(error.into()))
                    .map_err(|error| Failure::Temporary(format!("{}: {error}", folder.display())))
            }
        }
    }
}

async fn send_to_relay(relay: &Relay, message: Message) -> Result<(), Failure> {
    let attempt = tokio::time::timeout(RELAY_TIMEOUT.unsigned_abs(), relay.send(message));
    let Ok(result) = attempt.await else {
        return Err(Failure::Temporary("the relay did not answer in time".into()));
    };
    result.map(drop).map_err(|error| {
        let login = error.status().is_some_and(|code| LOGIN_REFUSALS.contains(&code.into()));
        if error.is_permanent() && !login {
            Failure::Permanent(error.to_string())
        } else {
            Failure::Temporary(error.to_string())
        }
    })
}

/// Whoever watches the folder never sees half a mail. Only the owner may read it: a response can
/// hold an authinfo.
fn write_whole(folder: &Path, name: &str, message: &Message) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(&message.formatted())?;
    file.as_file().sync_all()?;
    file.persist(folder.join(name))?;
    File::open(folder)?.sync_all()
}
