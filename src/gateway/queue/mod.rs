//! Takes commands in, puts them in order, and runs each exactly once. No transport is known here.
//!
//! A command goes through these modules:
//!
//! 1. `intake` or `mail` reads and authenticates it, and `admission` stores it in `table`.
//! 2. `lock_queues` decides which commands it must wait for, and `lanes` how many run at once.
//! 3. Intake or the `dispatcher` takes a `claim` on it, under the lease that `nodes` keeps.
//! 4. The `worker` runs it. After an error, `outage` and `retry` decide what follows.
//! 5. `completion` stores its response, which `waiters` or `mail_replies` hands to the sender.

mod admission;
mod audit;
mod claim;
mod completion;
mod composite;
mod dispatcher;
mod intake;
mod interruptions;
mod lanes;
mod large_responses;
mod lock_queues;
mod mail;
mod mail_replies;
mod monitoring;
mod nodes;
mod outage;
pub mod oversight;
mod reads;
mod refusals;
mod retry;
mod scheduled;
mod senders;
mod settlement;
mod table;
mod waiters;
mod worker;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use common::config::positive::count;
use common::money::Currency;
use common::password_hash::Hasher;
use eppgate_payload_spec as payload;
use registrar::accounts::{Authenticator, Throttling};
use registrar::backend::Registries;
use serde::Deserialize;
use store::Store;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

pub use self::admission::enqueue_internal;
pub use self::audit::{audit, journals};
pub use self::intake::{Accepted, Stream, Submission};
use self::lanes::Lanes;
use self::large_responses::LargeResponses;
pub use self::lock_queues::is_changing;
pub use self::mail::MailSubmission;
use self::nodes::Membership;
pub use self::scheduled::ScheduledCommands;
pub use self::senders::Refused;
pub use self::settlement::Settlement;
pub use self::table::{depth, is_busy};
use self::waiters::Waiters;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    #[serde(deserialize_with = "count")]
    pub payload_bytes: usize,
    #[serde(deserialize_with = "count")]
    pub fields: usize,
    #[serde(deserialize_with = "count")]
    pub check_names: usize,
    #[serde(deserialize_with = "count")]
    pub subrequests: usize,
    /// The limit for a read's response, and for those of all subrequests of a composite together.
    #[serde(deserialize_with = "count")]
    pub response_bytes: usize,
    /// How many commands each member may have queued.
    #[serde(deserialize_with = "count")]
    pub queued_commands: usize,
    pub authentication: Throttling,
}

impl Default for Limits {
    fn default() -> Self {
        let payload::Limits {
            payload_bytes,
            fields,
            check_names,
            subrequests,
        } = Default::default();
        Self {
            payload_bytes,
            fields,
            check_names,
            subrequests,
            response_bytes: 4 << 20,
            queued_commands: 100_000,
            authentication: Throttling::default(),
        }
    }
}

impl Limits {
    pub fn payload(&self) -> payload::Limits {
        let Self {
            payload_bytes,
            fields,
            check_names,
            subrequests,
            ..
        } = *self;
        payload::Limits {
            payload_bytes,
            fields,
            check_names,
            subrequests,
        }
    }
}

/// The entrance that all transports use. Clones share everything.
#[derive(Clone)]
pub struct Gateway(Arc<Shared>);

struct Shared {
    store: Store,
    registries: Registries,
    authenticator: Authenticator,
    hasher: Hasher,
    limits: Limits,
    payload_limits: payload::Limits,
    membership: Membership,
    /// Whether this process runs commands, or only stores them.
    is_working: AtomicBool,
    lanes: Arc<Lanes>,
    large_responses: LargeResponses,
    waiters: Waiters,
    trial: monitoring::Trial,
    tasks: TaskTracker,
    stopping: CancellationToken,
    stopped: CancellationToken,
}

impl Gateway {
    pub fn new(store: Store, registries: Registries, limits: Limits) -> Self {
        Self::with_hasher(store, registries, limits, Hasher::Strong)
    }

    pub fn with_hasher(
        store: Store,
        registries: Registries,
        limits: Limits,
        hasher: Hasher,
    ) -> Self {
        Self(Arc::new(Shared {
            hasher,
            authenticator: Authenticator::new(store.clone(), limits.authentication),
            payload_limits: limits.payload(),
            membership: Membership::new(store.clone()),
            is_working: AtomicBool::new(false),
            lanes: Arc::new(Lanes::new(registries.clone())),
            large_responses: LargeResponses::default(),
            waiters: Waiters::default(),
            trial: monitoring::Trial::default(),
            tasks: TaskTracker::new(),
            stopping: CancellationToken::new(),
            stopped: CancellationToken::new(),
            store,
            registries,
            limits,
        }))
    }

    pub fn payload_limits(&self) -> &payload::Limits {
        &self.0.payload_limits
    }

    pub fn authenticator(&self) -> &Authenticator {
        &self.0.authenticator
    }

    pub fn currency(&self) -> Currency {
        self.0.registries.first().prices.currency
    }

    pub fn registries(&self) -> &Registries {
        &self.0.registries
    }

    pub fn store(&self) -> &Store {
        &self.0.store
    }
}
