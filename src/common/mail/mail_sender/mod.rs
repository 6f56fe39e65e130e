//! Takes due mail from the outbox to a relay or a folder.
//!
//! A mail sender takes one member's queue for a short turn. For a relay there is a team of them,
//! each with a connection of its own, so that a mail which the relay sits on keeps only one sender
//! waiting.

mod fault;
mod folder;
mod letter;
mod relay;
mod reply;
mod session;
mod team;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::SignedDuration;
use lettre::message::Mailbox;
use parking_lot::Mutex;
use serde::Deserialize;
use store::Store;
use store::scheduler::Job;
use tokio::time::timeout;

use self::letter::Letters;
use self::relay::Relay;
use self::session::Session;
use self::team::{Duty, Team};
use super::compose::ascii_domain;
use super::outbox::queues::{self, Due, Turn, Wanted};
use super::outbox::{self, Failure};

/// No further mail of a turn goes to the relay after this long.
const TURN: Duration = Duration::from_millis(500);
/// A mail that takes longer has stalled, and the rest of its queue goes on without it.
const STALL: Duration = Duration::from_secs(2);
/// The lease outlasts a turn whose last mail stalls, and is how long a queue waits after a crash.
const QUEUE_LEASE: SignedDuration = SignedDuration::from_secs(5);
/// This lease leaves room for another node's slow commits.
const QUEUE_LEASE_ON_SHARED_STORE: SignedDuration = SignedDuration::from_secs(30);
/// The lease on a stalled mail, which is renewed as long as the attempt lasts.
const MAIL_LEASE: SignedDuration = SignedDuration::from_secs(30);
const MAIL_LEASE_RENEWAL: Duration = Duration::from_secs(10);
/// A queue rests this long for each failure, so that its backlog floods neither relay nor log.
const REST_PER_FAILURE: SignedDuration = SignedDuration::from_millis(10);
/// A folder keeps nobody waiting, so queues share a turn and their files appear in order.
const QUEUES_PER_FOLDER_TURN: usize = 16;

/// How mail leaves the gateway.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MailConfig {
    /// The sender: an address, or `Name <address>`.
    pub from: String,
    /// `smtp://HOST:PORT` or `smtps://HOST:PORT`. Without one, mail is written to files.
    pub relay: Option<String>,
    /// The most connections that are open to the relay at once.
    connections: u8,
    /// Whether `smtp://` uses STARTTLS. By default it does so beyond loopback and with a `ca_file`.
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
            connections: 16,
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
        for path in [&mut self.ca_file, &mut self.password_file]
            .into_iter()
            .flatten()
        {
            *path = folder.join(&*path);
        }
    }
}

/// A sender of the outbox's mail. Any number may share one store.
pub struct MailSender {
    shared: Arc<Shared>,
    /// The sender's number in its team.
    number: usize,
    /// The connection to the relay, which is kept as long as one turn follows another.
    session: Mutex<Option<Session>>,
}

struct Shared {
    store: Store,
    destination: Destination,
    letters: Letters,
    team: Team,
}

enum Destination {
    Relay(Box<Relay>),
    Folder(PathBuf),
}

/// How an attempt ended.
enum Outcome {
    Sent,
    Failed(Failure),
    /// Any other mail would have failed too.
    Unreachable(Failure),
}

/// What a turn has come to so far.
#[derive(Clone, Default)]
struct Progress {
    sent: Vec<i64>,
    rest: SignedDuration,
    has_stalled: bool,
    is_unreachable: bool,
}

impl MailSender {
    /// Checks the configuration. Mail goes to `folder` when there is no relay, and large mail for
    /// a relay is spooled beside it.
    pub fn new(store: Store, config: &MailConfig, folder: PathBuf) -> anyhow::Result<Self> {
        let from: Mailbox = config.from.parse().with_context(|| {
            format!(
                "the mail sender {:?} must be an address or `Name <address>`",
                config.from
            )
        })?;
        ensure!(
            config.connections > 0,
            "`connections` under [mail] must be at least 1"
        );
        let own_name = ascii_domain(&from.email).context("the mail sender")?;
        let letters = Letters::new(
            store.clone(),
            from,
            folder.parent().unwrap_or(&folder).into(),
        );
        let (destination, size) = match &config.relay {
            Some(url) => {
                let relay = Relay::new(url, config, own_name).context("the mail relay")?;
                (
                    Destination::Relay(Box::new(relay)),
                    config.connections.into(),
                )
            }
            None => (Destination::Folder(folder), 1),
        };
        let shared = Arc::new(Shared {
            store,
            destination,
            letters,
            team: Team::new(size),
        });
        Ok(Self {
            shared,
            number: 0,
            session: Mutex::default(),
        })
    }

    /// Returns the senders that are to run side by side. Alone, the first does all their work.
    pub fn whole_team(self) -> impl Iterator<Item = Self> {
        let shared = self.shared;
        let numbers = 0..shared.team.size();
        numbers.map(move |number| Self {
            shared: shared.clone(),
            number,
            session: Mutex::default(),
        })
    }

    /// Gives the queue that has waited longest its turn, and tells whether to go on at once.
    /// With no mail due it costs the whole team one indexed read.
    pub async fn send_due(&self) -> store::Result<bool> {
        let mut session = self.session.lock().take();
        let is_needed = session.is_some() || self.shared.team.needs(self.number);
        let turn = if is_needed {
            self.take_turn().await?
        } else {
            None
        };
        let Some(turn) = turn else {
            if let Some(session) = session {
                session.quit().await;
            }
            return Ok(false);
        };
        let duty = self.shared.team.begin(self.number, &turn.queues);
        let progress = self.work(&turn, &duty, &mut session).await;
        self.end_turn(&turn, &progress).await?;
        *self.session.lock() = session;
        Ok(!progress.is_unreachable)
    }

    async fn take_turn(&self) -> store::Result<Option<Turn>> {
        let store = &self.shared.store;
        let wanted = Wanted {
            count: if self.has_peer() {
                1
            } else {
                QUEUES_PER_FOLDER_TURN
            },
            except: self.shared.team.occupied_queues(),
            lease: if store.is_shared() {
                QUEUE_LEASE_ON_SHARED_STORE
            } else {
                QUEUE_LEASE
            },
            is_sandbox: store.clock().is_sandbox(),
        };
        let sought = wanted.clone();
        let due = store
            .read(move |transaction| queues::due(transaction, &sought))
            .await?;
        if due.is_empty() {
            return Ok(None);
        }
        // This write is flushed, so that no mail reports a commit that a power cut could still
        // undo.
        store
            .write(move |transaction| queues::take(transaction, &wanted))
            .await
    }

    /// Sends a turn's mail. No mail waits for the record of the one before it, so the store commits
    /// several at once.
    async fn work(&self, turn: &Turn, duty: &Duty<'_>, session: &mut Option<Session>) -> Progress {
        let Shared { store, team, .. } = &*self.shared;
        let start = Instant::now();
        let mut progress = Progress::default();
        for &mail in &turn.mails {
            let id = mail.id;
            let outcome = if team.has_sent(id) {
                Outcome::Sent
            } else {
                self.send_patiently(mail, turn, duty, &mut progress, session)
                    .await
            };
            progress.is_unreachable = matches!(outcome, Outcome::Unreachable(_));
            match outcome {
                Outcome::Sent => {
                    team.note_sent(id);
                    progress.sent.push(id);
                    store
                        .write_behind(move |tx| outbox::record_sent(tx, id))
                        .await;
                }
                Outcome::Failed(failure) | Outcome::Unreachable(failure) => {
                    progress.rest += REST_PER_FAILURE;
                    store
                        .write_behind(move |tx| outbox::record_failure(tx, id, &failure))
                        .await;
                }
            }
            let is_time_up = self.has_peer() && start.elapsed() > TURN;
            if is_time_up || progress.has_stalled || progress.is_unreachable {
                break;
            }
        }
        progress
    }

    /// Sends one mail. Once the mail has stalled, the sender holds on to that mail alone and gives
    /// its queue back.
    async fn send_patiently(
        &self,
        mail: Due,
        turn: &Turn,
        duty: &Duty<'_>,
        progress: &mut Progress,
        session: &mut Option<Session>,
    ) -> Outcome {
        let mut attempt = pin!(self.send(mail, session));
        loop {
            let patience = if progress.has_stalled {
                MAIL_LEASE_RENEWAL
            } else {
                STALL
            };
            if let Ok(outcome) = timeout(patience, &mut attempt).await {
                return outcome;
            }
            progress.has_stalled = true;
            let holding = self
                .shared
                .store
                .write_unflushed(move |transaction| outbox::hold(transaction, mail.id, MAIL_LEASE));
            let handing_back = async {
                holding.await?;
                duty.stall();
                self.end_turn(turn, progress).await
            };
            // The attempt goes on in any case, since the relay may have the mail already.
            if let Err(error) = handing_back.await {
                tracing::warn!(mail = mail.id, %error, "cannot set a stalled mail aside");
            }
        }
    }

    async fn send(&self, mail: Due, session: &mut Option<Session>) -> Outcome {
        let Shared {
            destination,
            letters,
            team,
            ..
        } = &*self.shared;
        match destination {
            Destination::Folder(folder) => folder::send(folder, letters, mail).await,
            Destination::Relay(relay) => match relay.send(session, letters, mail).await {
                // The relay may mean no more than that we have enough connections.
                Outcome::Unreachable(Failure::Permanent(reason)) if team.at_work() > 1 => {
                    Outcome::Unreachable(Failure::Temporary(reason))
                }
                outcome => outcome,
            },
        }
    }

    async fn end_turn(&self, turn: &Turn, progress: &Progress) -> store::Result<()> {
        let turn = turn.clone();
        let Progress { sent, rest, .. } = progress.clone();
        let ending = self.shared.store.write_unflushed(move |transaction| {
            // Nobody has waited to see whether the first record of these succeeded.
            for id in sent {
                outbox::record_sent(transaction, id)?;
            }
            queues::give_back(transaction, &turn, rest)
        });
        ending.await?;
        self.shared.team.note_recorded(&progress.sent);
        Ok(())
    }
}

impl Job for MailSender {
    fn name(&self) -> &'static str {
        "outgoing mail"
    }

    fn run_due(&self) -> BoxFuture<'_, store::Result<bool>> {
        self.send_due().boxed()
    }

    fn has_peer(&self) -> bool {
        matches!(self.shared.destination, Destination::Relay(_))
    }
}
