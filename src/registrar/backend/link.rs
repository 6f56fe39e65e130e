//! The way to a registry, embedded or remote, and the exchange of one frame for another.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use anyhow::bail;
use eppgate_epp_client::link::{Observer, Pool};
use eppgate_epp_client::{self as epp, Command, Response, ResultCode};
use jiff::Timestamp;

use super::remote::RemoteConfig;
use super::seats::Seats;
use super::trace::{Trace, TraceFolder};
use super::{Backend, Error, RegistryConfig};
use crate::registry::registrars::IN_PROCESS_ID;
use crate::registry::{Registry, Session};
use crate::store::Store;
use crate::store::clock::Clock;
use crate::store::lease::Fence;

/// Before each further try of a read that was answered with 2400, as registries do under load.
const READ_PAUSES: [Duration; 3] =
    [Duration::from_millis(50), Duration::from_millis(150), Duration::from_millis(400)];

pub(super) enum Link {
    Embedded {
        core: Arc<Registry>,
        session: Session,
        clock: Clock,
        trace: Option<Arc<dyn Observer>>,
    },
    /// A subcommand that sends nothing may well lack the password, and so the pool.
    Remote { config: Box<RemoteConfig>, pool: Result<Pool, String>, seats: Option<Seats> },
    #[cfg(test)]
    Simulated { config: Box<RemoteConfig>, peer: crate::simulation::wire::Peer },
}

impl Link {
    pub(super) fn new(
        store: &Store,
        config: &RegistryConfig,
        tlds: &[String],
        trace_folder: Option<Arc<TraceFolder>>,
    ) -> Self {
        let RegistryConfig { id, prices, policy, remote, .. } = config;
        let trace =
            trace_folder.map(|folder| Arc::new(Trace { folder, registry: id.clone() }) as _);
        let Some(remote) = remote else {
            return Self::Embedded {
                core: Registry::new(store.clone(), id, tlds, policy.clone(), *prices).into(),
                session: Session::in_process(IN_PROCESS_ID),
                clock: store.clock().clone(),
                trace,
            };
        };
        #[cfg(test)]
        if crate::simulation::is_running() {
            let peer = crate::simulation::wire::Peer::new();
            return Self::Simulated { config: remote.clone().into(), peer };
        }
        let own_sessions = if store.is_shared() { 0 } else { remote.sessions };
        let pool = remote.pool(own_sessions, trace).map_err(|error| format!("{error:#}"));
        let seats = (pool.as_ref().ok().filter(|_| store.is_shared()))
            .map(|pool| Seats::keep(store, id, remote.sessions.into(), pool));
        Self::Remote { config: remote.clone().into(), pool, seats }
    }
}

impl Backend {
    pub fn is_remote(&self) -> bool {
        self.remote().is_some()
    }

    pub fn remote(&self) -> Option<&RemoteConfig> {
        match &self.link {
            Link::Embedded { .. } => None,
            Link::Remote { config, .. } => Some(config),
            #[cfg(test)]
            Link::Simulated { config, .. } => Some(config),
        }
    }

    /// The registry itself, if it is embedded.
    pub fn core(&self) -> Option<&Arc<Registry>> {
        match &self.link {
            Link::Embedded { core, .. } => Some(core),
            _ => None,
        }
    }

    /// The sessions with the registry, if it is remote.
    pub fn pool(&self) -> Option<&Pool> {
        match &self.link {
            Link::Remote { pool, .. } => pool.as_ref().ok(),
            _ => None,
        }
    }

    /// Whether other nodes have all its sessions. Work that any node can do is then left to them.
    pub fn is_left_to_others(&self) -> bool {
        matches!(&self.link, Link::Remote { seats: Some(seats), .. } if seats.is_standing_by())
    }

    /// The time by the registry's clock, or by the gateway's until a remote one has greeted.
    pub fn now(&self) -> Timestamp {
        match &self.link {
            Link::Embedded { clock, .. } => clock.now(),
            Link::Remote { .. } => {
                let told = self.pool().and_then(Pool::registry_time);
                told.unwrap_or_else(|| self.store.clock().now())
            }
            #[cfg(test)]
            Link::Simulated { peer, .. } => peer.now(),
        }
    }

    /// Like [`Self::now`], but waits for a first greeting, and fails if the registry is down.
    pub async fn now_if_reachable(&self) -> Result<Timestamp, Error> {
        match &self.link {
            Link::Embedded { .. } => {}
            Link::Remote { pool, .. } => usable(pool)?.ready().await?,
            #[cfg(test)]
            Link::Simulated { peer, .. } => peer.ready()?,
        }
        Ok(self.now())
    }

    /// Whether the registry commits to the gateway's own log, whose next flush then covers both.
    pub fn shares_store(&self) -> bool {
        !self.is_remote()
    }

    /// Whether `send` fails at once with [`Error::Unreachable`].
    pub fn is_down(&self) -> bool {
        match &self.link {
            Link::Embedded { .. } => false,
            Link::Remote { .. } => self.pool().is_none_or(Pool::is_down),
            #[cfg(test)]
            Link::Simulated { peer, .. } => peer.is_down(),
        }
    }

    /// Whether the gateway is logged in with this object or extension. Logs in if it never has.
    pub async fn offers(&self, uri: &str) -> Result<bool, Error> {
        match &self.link {
            Link::Embedded { .. } => Ok(self.policy.offers(uri)),
            Link::Remote { pool, .. } => usable(pool)?.offers(uri).await,
            #[cfg(test)]
            Link::Simulated { peer, .. } => peer.offers(uri),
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
        let mut pauses = READ_PAUSES.iter().filter(|_| command.is_read());
        let mut response = loop {
            match self.exchange(command, fence.clone()).await {
                Err(Error::Refused(refusal)) if refusal.code == ResultCode::COMMAND_FAILED => {
                    let pause = pauses.next().ok_or(Error::Refused(refusal))?;
                    tokio::time::sleep(*pause).await;
                }
                answer => break answer?,
            }
        };
        if let Some(identity) = command.identity(&mut response.data) {
            self.fill_in(identity).await.map_err(|error| Error::Lost(error.to_string()))?;
        }
        Ok(response)
    }

    async fn exchange<C: Command>(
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
            Link::Simulated { .. } => crate::simulation::wire::send(command, &id).await,
            #[cfg(test)]
            Link::Embedded { .. } if crate::simulation::is_running() => {
                crate::simulation::wire::send(command, &id).await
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
}

fn usable(pool: &Result<Pool, String>) -> Result<&Pool, Error> {
    pool.as_ref().map_err(|fault| Error::Unreachable(fault.clone()))
}
