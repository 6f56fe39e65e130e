//! One registry, and the exchange of one frame for another.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, ensure};
use eppgate_epp_client::{self as epp, Command, Response};
use jiff::Timestamp;

use super::RegistryConfig;
use super::config::Profile;
use super::trace::Trace;
use crate::accounts::Prices;
use crate::clock::Clock;
use crate::registry::{Policy, Registry, Session};
use crate::store::Store;

/// The gateway's registrar id at every embedded registry.
const EMBEDDED_CLIENT_ID: &str = "gateway";
const EMBEDDED_WIDTH: usize = 64;
const NAMES_PER_CHECK: usize = 50;

/// Why a command got no successful answer.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The registry said no, and did nothing.
    #[error("the registry refused: {0}")]
    Refused(epp::Refusal),
    /// The frame may have been carried out.
    #[error("the registry's answer was lost: {0}")]
    Lost(String),
}

pub struct Backend {
    pub id: String,
    /// In Punycode, without dots around them.
    pub tlds: Vec<String>,
    /// The gateway's registrar id at this registry.
    pub client_id: String,
    pub prices: Prices,
    pub policy: Policy,
    core: Registry,
    session: Session,
    clock: Clock,
    trace: Option<Arc<Trace>>,
    /// Starts at a random number, so that no two runs use the same transaction ids.
    transactions: AtomicU64,
}

impl Backend {
    pub(super) fn new(
        store: &Store,
        config: &RegistryConfig,
        trace: Option<Arc<Trace>>,
    ) -> anyhow::Result<Self> {
        let RegistryConfig { id, tlds, profile: Profile::Standard, prices, policy } =
            config.clone();
        let is_word = id.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        ensure!(is_word && !id.is_empty(), "registry id `{id}`: use letters, digits and hyphens");
        ensure!(!tlds.is_empty(), "registry {id}: name at least one TLD in `tlds`");
        let tlds = tlds.iter().map(|tld| {
            ascii_tld(tld).with_context(|| format!("registry {id}: `{tld}` is not a TLD"))
        });
        let tlds = tlds.collect::<anyhow::Result<Vec<_>>>()?;
        Ok(Self {
            core: Registry::new(store.clone(), &id, &tlds, policy.clone()),
            session: Session::in_process(EMBEDDED_CLIENT_ID),
            client_id: EMBEDDED_CLIENT_ID.into(),
            clock: store.clock().clone(),
            transactions: AtomicU64::new(rand::random()),
            id,
            tlds,
            prices,
            policy,
            trace,
        })
    }

    /// The registrable domain that `name` is or lies under, if it has one of this registry's TLDs.
    pub fn domain_of<'a>(&self, name: &'a str) -> Option<&'a str> {
        let labels = self.tlds.iter().filter_map(|tld| name.strip_suffix(tld)?.strip_suffix('.'));
        let shortest = labels.min_by_key(|labels| labels.len())?;
        name.get(shortest.rfind('.').map_or(0, |dot| dot + 1)..)
    }

    /// How many of one member's commands it pays to run at once.
    pub fn width(&self) -> usize {
        EMBEDDED_WIDTH
    }

    /// How many names one check may carry.
    pub fn names_per_check(&self) -> usize {
        NAMES_PER_CHECK
    }

    /// The time by the registry's clock.
    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// Whether the registry commits to the gateway's own log, whose next flush then covers both.
    pub fn shares_store(&self) -> bool {
        true
    }

    pub async fn send<C: Command>(&self, command: &C) -> Result<Response<C::Data>, Error> {
        let transaction = self.transactions.fetch_add(1, Ordering::Relaxed);
        let frame = epp::encode(command, &format!("eg-{transaction:016x}"));
        let answer = self.exchange(frame).await?;
        epp::decode::<C>(&answer).map_err(|error| match error {
            epp::Error::Refused(refusal) => Error::Refused(refusal),
            unreadable => Error::Lost(unreadable.to_string()),
        })
    }

    async fn exchange(&self, frame: String) -> Result<Vec<u8>, Error> {
        self.trace("command", frame.as_bytes());
        let answer = self.core.exchange(&self.session, frame.as_bytes()).await;
        let answer = answer.map_err(|error| Error::Lost(error.to_string()))?.into_bytes();
        self.trace("response", &answer);
        Ok(answer)
    }

    fn trace(&self, direction: &str, frame: &[u8]) {
        if let Some(trace) = &self.trace {
            trace.record(&self.id, direction, frame);
        }
    }
}

pub(super) fn ascii_tld(tld: &str) -> Option<String> {
    idna::domain_to_ascii_strict(tld.trim_matches('.')).ok().filter(|tld| !tld.is_empty())
}
