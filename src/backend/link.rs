//! One registry, and the exchange of one frame for another.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use eppgate_epp_client::link::{Observer, Pool};
use eppgate_epp_client::{self as epp, Command, Response};
use jiff::{SignedDuration, Timestamp};

use super::remote::{RemoteConfig, seconds};
use super::seats::Seats;
use super::trace::{Trace, TraceFolder};
use super::{Error, RegistryConfig};
use crate::accounts::Prices;
use crate::clock::Clock;
use crate::registry::registrars::IN_PROCESS_ID;
use crate::registry::{Policy, Registry, Session};
use crate::services::partners::Partner;
use crate::services::suggestions::Vocabulary;
use crate::services::telhosting;
use crate::store::Store;
use crate::store::lease::Fence;

const EMBEDDED_WIDTH: usize = 64;
const EMBEDDED_NAMES_PER_CHECK: usize = 50;
const EMBEDDED_POLL_INTERVAL: Duration = Duration::from_millis(100);
/// One command has the session while another does its work in the store.
const COMMANDS_PER_SESSION: usize = 2;

pub struct Backend {
    pub id: String,
    /// In Punycode, without dots around them.
    pub tlds: Vec<String>,
    /// The gateway's registrar id at this registry.
    pub client_id: String,
    pub prices: Prices,
    pub policy: Policy,
    pub partners: Vec<Partner>,
    pub vocabulary: Vocabulary,
    pub telhosting: telhosting::Settings,
    link: Link,
    /// Starts at a random number, so that no two runs use the same transaction ids.
    transactions: AtomicU64,
}

enum Link {
    Embedded {
        core: Arc<Registry>,
        session: Session,
        clock: Clock,
        trace: Option<Arc<dyn Observer>>,
    },
    /// A subcommand that sends nothing may well lack the password, and so the pool.
    Remote { config: Box<RemoteConfig>, pool: Result<Pool, String>, seats: Option<Seats> },
}

impl Backend {
    pub(super) fn new(
        store: &Store,
        config: &RegistryConfig,
        trace_folder: Option<Arc<TraceFolder>>,
    ) -> anyhow::Result<Self> {
        let RegistryConfig { id, tlds, prices, policy, remote, .. } = config.clone();
        let is_word = id.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        ensure!(is_word && !id.is_empty(), "registry id `{id}`: use letters, digits and hyphens");
        ensure!(!tlds.is_empty(), "registry {id}: name at least one TLD in `tlds`");
        let tlds = tlds.iter().map(|tld| {
            ascii_tld(tld).with_context(|| format!("registry {id}: `{tld}` is not a TLD"))
        });
        let tlds = tlds.collect::<anyhow::Result<Vec<_>>>()?;
        if let Some((remote, most)) = remote.as_ref().zip(policy.max_sessions) {
            let is_allowed = usize::from(remote.sessions) <= most;
            ensure!(is_allowed, "registry {id} allows {most} sessions: lower `sessions`");
        }
        let trace =
            trace_folder.map(|folder| Arc::new(Trace { folder, registry: id.clone() }) as _);
        let client_id = remote.as_ref().map_or(IN_PROCESS_ID, |it| &it.client_id).to_owned();
        let link = match remote {
            Some(config) => {
                let own_sessions = if store.is_shared() { 0 } else { config.sessions };
                let pool = config.pool(own_sessions, trace).map_err(|error| format!("{error:#}"));
                let seats = (pool.as_ref().ok().filter(|_| store.is_shared()))
                    .map(|pool| Seats::keep(store, &id, config.sessions.into(), pool));
                Link::Remote { config: config.into(), pool, seats }
            }
            None => Link::Embedded {
                core: Registry::new(store.clone(), &id, &tlds, policy.clone(), prices).into(),
                session: Session::in_process(IN_PROCESS_ID),
                clock: store.clock().clone(),
                trace,
            },
        };
        let transactions = AtomicU64::new(rand::random());
        let (partners, telhosting) = (config.partners.clone(), config.telhosting.clone());
        let vocabulary = Vocabulary::load(&config.suggestions)?;
        Ok(Self {
            id,
            tlds,
            client_id,
            prices,
            policy,
            partners,
            vocabulary,
            telhosting,
            link,
            transactions,
        })
    }

    /// The registrable domain that `name` is or lies under, if it has one of this registry's TLDs.
    pub fn domain_of<'a>(&self, name: &'a str) -> Option<&'a str> {
        let labels = self.tlds.iter().filter_map(|tld| name.strip_suffix(tld)?.strip_suffix('.'));
        let shortest = labels.min_by_key(|labels| labels.len())?;
        name.get(shortest.rfind('.').map_or(0, |dot| dot + 1)..)
    }

    pub fn is_dnslu(&self) -> bool {
        self.policy.profile.is_dnslu()
    }

    pub fn is_remote(&self) -> bool {
        self.remote().is_some()
    }

    /// The registry itself, if it is embedded.
    pub fn core(&self) -> Option<&Arc<Registry>> {
        match &self.link {
            Link::Embedded { core, .. } => Some(core),
            Link::Remote { .. } => None,
        }
    }

    /// The sessions with the registry, if it is remote.
    pub fn pool(&self) -> Option<&Pool> {
        match &self.link {
            Link::Embedded { .. } => None,
            Link::Remote { pool, .. } => pool.as_ref().ok(),
        }
    }

    /// How many of one member's commands it pays to run at once.
    pub fn width(&self) -> usize {
        self.remote().map_or(EMBEDDED_WIDTH, |it| usize::from(it.sessions) * COMMANDS_PER_SESSION)
    }

    /// How many names one check may carry.
    pub fn names_per_check(&self) -> usize {
        self.remote().map_or(EMBEDDED_NAMES_PER_CHECK, |remote| remote.check_names.into())
    }

    /// How long a change may wait for the registry to be reachable.
    pub fn deadline(&self) -> SignedDuration {
        let default = || RemoteConfig::default().deadline_seconds;
        let count = self.remote().map_or_else(default, |remote| remote.deadline_seconds);
        SignedDuration::from_secs(count.into())
    }

    /// How long a remote registry may take over one frame.
    pub fn frame_seconds(&self) -> Option<u32> {
        self.remote().map(|remote| remote.response_seconds)
    }

    /// Whether other nodes have all its sessions. Work that any node can do is then left to them.
    pub fn is_left_to_others(&self) -> bool {
        matches!(&self.link, Link::Remote { seats: Some(seats), .. } if seats.is_standing_by())
    }

    /// How long to wait after a poll that found nothing.
    pub fn poll_interval(&self) -> Duration {
        self.remote().map_or(EMBEDDED_POLL_INTERVAL, |remote| seconds(remote.poll_seconds))
    }

    /// The time by the registry's clock, or an earlier one: 1970 until a remote one has greeted.
    pub fn now(&self) -> Timestamp {
        match &self.link {
            Link::Embedded { clock, .. } => clock.now(),
            Link::Remote { .. } => self.pool().and_then(Pool::registry_time).unwrap_or_default(),
        }
    }

    /// Like [`Self::now`], but waits for a first greeting, and fails if the registry is down.
    pub async fn now_if_reachable(&self) -> Result<Timestamp, Error> {
        if let Link::Remote { pool, .. } = &self.link {
            usable(pool)?.ready().await?;
        }
        Ok(self.now())
    }

    /// Whether the registry commits to the gateway's own log, whose next flush then covers both.
    pub fn shares_store(&self) -> bool {
        !self.is_remote()
    }

    /// Whether `send` fails at once with [`Error::Unreachable`].
    pub fn is_down(&self) -> bool {
        self.is_remote() && self.pool().is_none_or(Pool::is_down)
    }

    /// Whether the gateway is logged in with this object or extension. Logs in if it never has.
    pub async fn offers(&self, uri: &str) -> Result<bool, Error> {
        match &self.link {
            Link::Embedded { .. } => Ok(self.policy.offers(uri)),
            Link::Remote { pool, .. } => usable(pool)?.offers(uri).await,
        }
    }

    pub async fn send<C: Command>(&self, command: &C) -> Result<Response<C::Data>, Error> {
        self.send_fenced(command, None).await
    }

    /// Like [`Self::send`], but only while `fence` holds.
    pub async fn send_fenced<C: Command>(
        &self,
        command: &C,
        fence: Option<Arc<dyn Fence>>,
    ) -> Result<Response<C::Data>, Error> {
        let id = format!("eg-{:016x}", self.transactions.fetch_add(1, Ordering::Relaxed));
        match &self.link {
            Link::Remote { pool, .. } => {
                let may_send = || fence.as_ref().is_none_or(|fence| fence.is_trusted());
                usable(pool)?.send_if(command, &id, may_send).await
            }
            #[cfg(test)]
            Link::Embedded { .. } if crate::simulation::is_running() => {
                let answer = crate::simulation::wire::exchange(epp::encode(command, "simulated"));
                Ok(epp::decode::<C>(answer.await?.as_bytes())?)
            }
            Link::Embedded { core, session, trace, .. } => {
                let frame = epp::encode(command, &id).into_bytes();
                trace.iter().for_each(|trace| trace.sending(&frame));
                let fenced = fence.map(|fence| session.fenced(fence));
                let answer = core.exchange(fenced.as_ref().unwrap_or(session), &frame).await;
                let answer = answer.map_err(|error| Error::Lost(error.to_string()))?.into_bytes();
                trace.iter().for_each(|trace| trace.answered(&frame, &answer));
                Ok(epp::decode::<C>(&answer)?)
            }
        }
    }

    pub(super) async fn close(&self) {
        if let Link::Remote { pool: Ok(pool), seats, .. } = &self.link {
            pool.close().await;
            if let Some(seats) = seats {
                seats.give_up().await;
            }
        }
    }

    pub(super) fn ensure_usable(&self) -> anyhow::Result<()> {
        match &self.link {
            Link::Remote { pool: Err(fault), .. } => bail!("registry {}: {fault}", self.id),
            _ => Ok(()),
        }
    }

    pub fn remote(&self) -> Option<&RemoteConfig> {
        match &self.link {
            Link::Embedded { .. } => None,
            Link::Remote { config, .. } => Some(config),
        }
    }
}

fn usable(pool: &Result<Pool, String>) -> Result<&Pool, Error> {
    pool.as_ref().map_err(|fault| Error::Unreachable(fault.clone()))
}

pub(super) fn ascii_tld(tld: &str) -> Option<String> {
    idna::domain_to_ascii_strict(tld.trim_matches('.')).ok().filter(|tld| !tld.is_empty())
}
