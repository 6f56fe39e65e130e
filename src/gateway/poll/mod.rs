//! Turns what a registry reports into members' messages, history and ledger entries.
//!
//! A message is stored before it is acknowledged, and handled afterwards, so one that has to wait
//! for a command, or that nobody understands, never jams the registry's queue.

mod account;
mod adoption;
mod applications;
mod auctions;
mod case;
mod changes;
mod creation;
mod decisions;
mod deletions;
mod dialect;
mod dnslu;
mod drain;
mod gate;
mod overdue;
mod reviews;
mod setbacks;
mod table;
mod transfers;
mod undecided;
mod unowned;

use std::sync::Arc;
use std::time::Duration;

use eppgate_epp_client::PendingResult;
use eppgate_epp_client::poll::Message;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use parking_lot::Mutex;
use registrar::backend::Backend;
use registrar::objects::{Contact, Domain, Email, Host, Kind, Object};
use store::scheduler::Job;
use store::{Result, Store, Transaction};
use tokio::time::Instant;

pub use self::account::{Account, account, refresh_account};
pub use self::adoption::{adopt_object, adopt_registration};
pub use self::case::Case;
pub use self::creation::conclude as conclude_create;
use self::gate::Gate;
use self::setbacks::Setbacks;
pub use self::table::{Unknown, pending_messages, unknown};

/// The most pieces of each kind of work in a round, so that no kind waits long for another.
const PER_ROUND: usize = 64;
/// The most time for each kind of work, so that a round with a distant registry is not mistaken for
/// a round with a silent one.
const ROUND_SHARE: Duration = Duration::from_millis(250);

/// The job that reads and handles the messages of one registry.
pub struct Poller {
    store: Store,
    backend: Arc<Backend>,
    next_poll: Mutex<Instant>,
    /// When to ask for the account again.
    next_look: Mutex<Instant>,
    /// The id of the latest message whose acknowledgement failed.
    unacknowledged: Mutex<Option<String>>,
    /// The latest warning that the queue is held up.
    complaint: Mutex<Option<String>>,
    setbacks: Setbacks,
}

impl Poller {
    pub fn new(store: Store, backend: Arc<Backend>) -> Self {
        let now = Instant::now();
        Self {
            store,
            backend,
            next_poll: Mutex::new(now),
            next_look: Mutex::new(now),
            unacknowledged: Mutex::default(),
            complaint: Mutex::default(),
            setbacks: Setbacks::default(),
        }
    }

    /// Reads and handles a round of the registry's messages, and tells whether there were any.
    pub async fn read_messages(&self) -> Result<bool> {
        let has_drained = self.drain().await?;
        let has_handled = self.handle_pending().await?;
        Ok(has_drained || has_handled)
    }

    /// Handles the messages that can be, passing over those that must wait.
    async fn handle_pending(&self) -> Result<bool> {
        let mut after = 0;
        let mut handled = 0;
        let started = Instant::now();
        while has_room(handled, started) && !self.backend.is_down() {
            let registry = self.backend.id.clone();
            let next = self
                .store
                .read(move |tx| table::next_pending(tx, &registry, after));
            let Some((id, message)) = next.await? else {
                break;
            };
            if !self.setbacks.is_paused(id) {
                handled += usize::from(self.handle(id, message).await?);
            }
            after = id;
        }
        Ok(handled > 0)
    }

    async fn handle(&self, id: i64, message: Message) -> Result<bool> {
        let Some((_, name)) = table::object_of(&message) else {
            return Ok(false);
        };
        let id = Some(id);
        let name = name.to_owned();
        match message {
            Message::DomainInfo(info, change) => {
                self.open(id, name, |case| {
                    changes::to_registration(case, *info, change)
                })
                .await
            }
            Message::HostInfo(info, change) => {
                self.open::<Host>(id, name, |case| changes::to_object(case, *info, change))
                    .await
            }
            Message::ContactInfo(info, change) => {
                self.open::<Contact>(id, name, |case| changes::to_object(case, *info, change))
                    .await
            }
            Message::DomainPending(result) => self.decide(id, result, creation::decided).await,
            Message::Application(report) => self.handle_application(id, report).await,
            Message::Auction(state) => self.handle_auction(id, *state).await,
            Message::HostPending(result) => {
                self.decide::<Host>(id, result, decisions::of_object).await
            }
            Message::ContactPending(result) => {
                self.decide::<Contact>(id, result, decisions::of_object)
                    .await
            }
            Message::DomainTransfer(transfer) => self.handle_transfer::<Domain>(id, transfer).await,
            Message::ContactTransfer(transfer) => {
                self.open(id, name, move |case| transfers::of_contact(case, &transfer))
                    .await
            }
            Message::Verification(news) => {
                self.open(id, name, move |case| reviews::verified(case, news.state))
                    .await
            }
            Message::Validation(news) => {
                self.open(id, name, move |case| reviews::validated(case, &news))
                    .await
            }
            Message::EmailInfo(info, change) => {
                self.open(id, name, |case| {
                    changes::to_registration(case, *info, change)
                })
                .await
            }
            Message::WatchInfo(info, change) => {
                self.open(id, name, |case| {
                    changes::to_registration(case, *info, change)
                })
                .await
            }
            Message::ProtectionInfo(info, change) => {
                self.open(id, name, |case| {
                    changes::to_registration(case, *info, change)
                })
                .await
            }
            Message::EmailPending(result) => {
                self.decide::<Email>(id, result, decisions::of_registration)
                    .await
            }
            Message::EmailTransfer(transfer) => {
                self.handle_transfer::<Email>(id, transfer.into()).await
            }
            other => match dialect::of(&other) {
                Some(message) => message.handle(self, id).await,
                None => Ok(false),
            },
        }
    }

    async fn decide<O: Object>(
        &self,
        id: Option<i64>,
        result: PendingResult,
        handle: fn(Case<'_, O>, &PendingResult) -> Result<()>,
    ) -> Result<bool> {
        if !self.reinstate::<O>(id, &result).await? {
            return Ok(false);
        }
        self.open(id, result.name.clone(), move |case| handle(case, &result))
            .await
    }

    /// Takes a first look at the gate, which spares the registry and the writer while a message has
    /// to wait.
    async fn may_pass(&self, gate: &Gate) -> Result<bool> {
        let gate = gate.clone();
        self.store.read(move |tx| gate.is_open(tx)).await
    }
}

/// Returns whether no message about the object is waiting, and no command is changing it.
pub fn is_quiet(tx: &Transaction<'_>, registry: &str, kind: Kind, name: &str) -> Result<bool> {
    Gate::new(None, registry, kind, name).is_open(tx)
}

/// Returns whether a round that has done `count` pieces of one kind of work may do another.
fn has_room(count: usize, started: Instant) -> bool {
    count == 0 || (count < PER_ROUND && started.elapsed() < ROUND_SHARE)
}

impl Job for Poller {
    fn name(&self) -> &'static str {
        "registry messages"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        let round = async {
            if self.backend.is_left_to_others() {
                return Ok(false);
            }
            let has_news = self.read_messages().await?;
            self.look_at_account().await;
            if has_news {
                return Ok(true);
            }
            let had_overdue = self.look_at_overdue().await?;
            let had_undecided = self.look_at_undecided().await?;
            Ok(had_overdue || had_undecided)
        };
        round.boxed()
    }

    fn has_peer(&self) -> bool {
        self.backend.is_remote()
    }
}
