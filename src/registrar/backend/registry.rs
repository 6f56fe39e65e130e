//! One registry: what is configured for it, and at what pace to use it.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::time::Duration;

use common::money::prices::Prices;
use dialects::strategies::Strategies;
use dialects::{IN_PROCESS_ID, Policy};
use jiff::SignedDuration;
use store::Store;

use super::RegistryConfig;
use super::link::{Connect, Link, LinkSetup};
use super::remote::{RemoteConfig, seconds};
use super::trace::{Trace, TraceFolder};
use crate::services::partners::Partner;
use crate::services::suggestions::Vocabulary;
use crate::services::telhosting;

const EMBEDDED_WIDTH: usize = 64;
const EMBEDDED_NAMES_PER_CHECK: usize = 50;
const EMBEDDED_POLL_INTERVAL: Duration = Duration::from_millis(100);
/// One command has the session while another does its work in the store.
const COMMANDS_PER_SESSION: usize = 2;

pub struct Backend {
    pub id: String,
    /// The TLDs in Punycode, without dots around them.
    pub tlds: Vec<String>,
    /// The gateway's registrar id at this registry.
    pub client_id: String,
    pub prices: Prices,
    pub policy: Policy,
    pub partners: Vec<Partner>,
    pub vocabulary: Vocabulary,
    pub telhosting: telhosting::Settings,
    pub(super) link: Box<dyn Link>,
    /// The way to a remote registry. An embedded registry has none.
    pub(super) remote: Option<RemoteConfig>,
    pub(super) store: Store,
    /// The counter starts at a random number, so that no two runs use the same transaction ids.
    pub(super) transactions: AtomicU64,
}

impl Backend {
    pub(super) fn new(
        store: &Store,
        config: &RegistryConfig,
        trace_folder: Option<Arc<TraceFolder>>,
        connect: Connect<'_>,
    ) -> anyhow::Result<Self> {
        config.check()?;
        let tlds = config.ascii_tlds()?;
        let trace = trace_folder.map(|folder| {
            Arc::new(Trace {
                folder,
                registry: config.id.clone(),
            }) as _
        });
        Ok(Self {
            id: config.id.clone(),
            client_id: config
                .remote
                .as_ref()
                .map_or(IN_PROCESS_ID, |remote| &remote.client_id)
                .into(),
            prices: config.prices,
            policy: config.policy.clone(),
            partners: config.partners.clone(),
            vocabulary: Vocabulary::load(&config.suggestions)?,
            telhosting: config.telhosting.clone(),
            link: connect(LinkSetup {
                store,
                config,
                tlds: &tlds,
                trace,
            }),
            remote: config.remote.clone(),
            store: store.clone(),
            transactions: AtomicU64::new(rand::random()),
            tlds,
        })
    }

    /// Returns the registrable domain that `name` is or lies under, if it has one of this
    /// registry's TLDs.
    pub fn domain_of<'a>(&self, name: &'a str) -> Option<&'a str> {
        let labels = self
            .tlds
            .iter()
            .filter_map(|tld| name.strip_suffix(tld)?.strip_suffix('.'));
        let shortest = labels.min_by_key(|labels| labels.len())?;
        name.get(shortest.rfind('.').map_or(0, |dot| dot + 1)..)
    }

    pub fn strategies(&self) -> &Strategies {
        &self.policy.profile.strategies
    }

    /// Returns how many of one member's commands it pays to run at once.
    pub fn width(&self) -> usize {
        self.remote().map_or(EMBEDDED_WIDTH, |remote| {
            usize::from(remote.sessions) * COMMANDS_PER_SESSION
        })
    }

    /// Returns how many names one check may carry.
    pub fn names_per_check(&self) -> usize {
        self.remote()
            .map_or(EMBEDDED_NAMES_PER_CHECK, |remote| remote.check_names.into())
    }

    /// Returns how long a change may wait for the registry to be reachable.
    pub fn deadline(&self) -> SignedDuration {
        let default = || RemoteConfig::default().deadline_seconds;
        let count = self
            .remote()
            .map_or_else(default, |remote| remote.deadline_seconds);
        SignedDuration::from_secs(count.into())
    }

    /// Returns how long a remote registry may take over one frame.
    pub fn frame_seconds(&self) -> Option<u32> {
        self.remote().map(|remote| remote.response_seconds)
    }

    /// Returns how long to wait after a poll that found nothing.
    pub fn poll_interval(&self) -> Duration {
        self.remote().map_or(EMBEDDED_POLL_INTERVAL, |remote| {
            seconds(remote.poll_seconds)
        })
    }
}
