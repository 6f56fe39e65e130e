//! The link to a remote registry: a pool of TLS sessions.

use std::sync::Arc;

use eppgate_epp_client::link::{Exchange, Pool};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::Timestamp;
use store::lease::Fence;

use super::remote::RemoteConfig;
use super::session_quota::SessionQuota;
use super::{Error, Link, LinkSetup};

pub struct RemoteLink {
    /// The pool, or why there is none. A subcommand that sends nothing may well lack the password.
    pool: Result<Pool, String>,
    session_quota: Option<SessionQuota>,
}

impl RemoteLink {
    pub fn new(setup: &LinkSetup<'_>, remote: &RemoteConfig) -> Self {
        let store = setup.store;
        let own_sessions = if store.is_shared() {
            0
        } else {
            remote.sessions
        };
        let pool = remote
            .pool(own_sessions, setup.trace.clone())
            .map_err(|error| format!("{error:#}"));
        let shared_pool = pool.as_ref().ok().filter(|_| store.is_shared());
        let session_quota = shared_pool
            .map(|pool| SessionQuota::keep(store, &setup.config.id, remote.sessions.into(), pool));
        Self {
            pool,
            session_quota,
        }
    }

    fn usable(&self) -> Result<&Pool, Error> {
        self.pool
            .as_ref()
            .map_err(|fault| Error::Unreachable(fault.clone()))
    }
}

impl Link for RemoteLink {
    fn exchange<'a>(
        &'a self,
        call: &'a mut dyn Exchange,
        fence: Option<Arc<dyn Fence>>,
    ) -> BoxFuture<'a, Result<(), Error>> {
        let may_send = move || fence.as_ref().is_none_or(|fence| fence.is_trusted());
        async move { self.usable()?.exchange_if(call, may_send).await }.boxed()
    }

    fn offers<'a>(&'a self, uri: &'a str) -> BoxFuture<'a, Result<bool, Error>> {
        async move { self.usable()?.offers(uri).await }.boxed()
    }

    fn ready(&self) -> BoxFuture<'_, Result<(), Error>> {
        async { self.usable()?.ready().await }.boxed()
    }

    fn registry_time(&self) -> Option<Timestamp> {
        self.pool()?.registry_time()
    }

    fn is_down(&self) -> bool {
        self.pool().is_none_or(Pool::is_down)
    }

    fn fault(&self) -> Option<&str> {
        self.pool.as_ref().err().map(String::as_str)
    }

    fn pool(&self) -> Option<&Pool> {
        self.pool.as_ref().ok()
    }

    fn is_left_to_others(&self) -> bool {
        self.session_quota
            .as_ref()
            .is_some_and(SessionQuota::is_standing_by)
    }

    fn keep_to_one_session(&self) {
        if let Some(session_quota) = &self.session_quota {
            session_quota.keep_to_one_session();
        }
    }

    fn close(&self) -> BoxFuture<'_, ()> {
        async {
            if let Some(pool) = self.pool() {
                pool.close().await;
            }
            if let Some(session_quota) = &self.session_quota {
                session_quota.give_up().await;
            }
        }
        .boxed()
    }
}
