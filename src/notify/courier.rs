//! Takes due mail from the outbox to a relay or a folder.

mod relay;
#[cfg(test)]
mod tests;

use std::fs::{DirBuilder, File};
use std::io::{self, Write};
use std::os::unix::fs::DirBuilderExt;
use std::path::{Path, PathBuf};

use anyhow::Context;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::SignedDuration;
use lettre::Message;
use lettre::message::Mailbox;
use serde::Deserialize;

use self::relay::Relay;
use super::compose::compose;
use super::outbox::{self, Failure, Parcel};
use crate::scheduler::Chore;
use crate::store::{self, Store};

/// Bounds one call, so that a backlog does not keep the caller from stopping.
const MAILS_PER_ROUND: usize = 100;
/// Outlasts any attempt, so that no second node sends the mail meanwhile.
const RELAY_LEASE: SignedDuration = SignedDuration::from_secs(90);
/// Short, because writing the same file again does no harm.
const FOLDER_LEASE: SignedDuration = SignedDuration::from_secs(5);

/// How mail leaves the gateway.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MailConfig {
    /// The sender: an address, or `Name <address>`.
    pub from: String,
    /// `smtp://HOST:PORT` or `smtps://HOST:PORT`. Without one, mail is written to files.
    pub relay: Option<String>,
    /// For `smtp://`. Absent, it is on beyond loopback and with a `ca_file`.
    starttls: Option<bool>,
    ca_file: Option<PathBuf>,
    user: Option<String>,
    password_file: Option<PathBuf>,
    password_env: Option<String>,
}

impl Default for MailConfig {
    fn default() -> Self {
        Self {
            from: "eppgate@localhost".into(),
            relay: None,
            starttls: None,
            ca_file: None,
            user: None,
            password_file: None,
            password_env: None,
        }
    }
}

impl MailConfig {
    /// Looks for files in `folder`.
    pub fn locate_files(&mut self, folder: &Path) {
        for path in [&mut self.ca_file, &mut self.password_file].into_iter().flatten() {
            *path = folder.join(&*path);
        }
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
        let from: Mailbox = config.from.parse().with_context(|| {
            format!("the mail sender {:?} must be an address or `Name <address>`", config.from)
        })?;
        let destination = match &config.relay {
            Some(url) => {
                let relay = Relay::new(url, config, from.email.domain());
                Destination::Relay(Box::new(relay.context("the mail relay")?))
            }
            None => Destination::Folder(folder),
        };
        Ok(Self { store, from, destination })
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
            Destination::Relay(relay) => relay.send(message).await,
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

impl Chore for Courier {
    fn name(&self) -> &'static str {
        "outgoing mail"
    }

    fn run_due(&self) -> BoxFuture<'_, store::Result<bool>> {
        self.send_due().boxed()
    }

    fn has_peer(&self) -> bool {
        matches!(self.destination, Destination::Relay(_))
    }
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
