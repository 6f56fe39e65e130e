//! A running gateway: its listeners, workers and scheduler.

use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Context;
use tokio::net::TcpListener;
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use crate::backend::Registries;
use crate::config::{Address, Config};
use crate::data_folder::{self, DataFolder};
use crate::frontend::{epp, http, smtp, tcp};
use crate::queue::Gateway;
use crate::store::{self, Store};
use crate::transfers::public_url;
use crate::{sandbox, scheduler};

/// How long a stop waits for slow clients and mail relays. Their responses and mail are stored.
const LINGER: Duration = Duration::from_secs(10);

pub struct Server {
    pub store: Store,
    /// The name and real address of each listener that is on.
    pub addresses: Vec<(&'static str, SocketAddr)>,
    workers: JoinHandle<store::Result<()>>,
    stop_workers: CancellationToken,
    /// The listeners and the scheduler.
    services: TaskTracker,
    stop_services: CancellationToken,
    registries: Registries,
    _lock: File,
}

impl Server {
    /// Starts everything or, if anything is amiss, nothing.
    pub async fn start(
        folder: &DataFolder,
        config: &Config,
        trace_folder: Option<PathBuf>,
        wants_sandbox: bool,
    ) -> anyhow::Result<Self> {
        let lock = folder.lock_for_serving()?;
        let store = folder.open_store(config.store.as_ref()).await?;
        let registries = Registries::new(&store, &config.registries, trace_folder)?;
        registries.ensure_usable()?;
        if let Some(home) = data_folder::lock_name(&lock).filter(|_| store.is_shared()) {
            store.move_in(home).await?;
        }
        let chores = scheduler::chores(folder, config, &store, &registries)?;
        let mut addresses = Vec::new();
        let http = bind("http", &config.listen.http, &mut addresses).await?;
        let tcp = bind("tcp", &config.listen.tcp, &mut addresses).await?;
        let smtp = bind("smtp", &config.listen.smtp, &mut addresses).await?;
        let epp = match bind("epp", &config.listen.epp, &mut addresses).await? {
            Some(listener) => {
                Some((listener, epp::Service::new(&registries, config, folder.path())?))
            }
            None => None,
        };
        sandbox::mark_served(&store, wants_sandbox).await?;
        let http_address = http.as_ref().map(TcpListener::local_addr).transpose()?;
        public_url::publish(&store, config.public_url.as_ref(), http_address).await?;

        let gateway = Gateway::new(store.clone(), registries.clone(), config.limits);
        let (services, stop) = (TaskTracker::new(), CancellationToken::new());
        let limits = &config.transport;
        if let Some(listener) = http {
            services.spawn(http::serve(listener, gateway.clone(), limits.clone(), stop.clone()));
        }
        if let Some(listener) = tcp {
            services.spawn(tcp::serve(listener, gateway.clone(), limits.clone(), stop.clone()));
        }
        if let Some(listener) = smtp {
            services.spawn(smtp::serve(listener, gateway.clone(), limits.clone(), stop.clone()));
        }
        if let Some((listener, service)) = epp {
            services.spawn(service.serve(listener, limits.clone(), stop.clone()));
        }
        services.spawn(scheduler::run(chores, stop.clone()));
        services.close();

        let stop_workers = CancellationToken::new();
        let stopped = stop_workers.clone();
        let workers = tokio::spawn(async move { gateway.run(stopped).await });
        Ok(Self {
            store,
            addresses,
            workers,
            stop_workers,
            services,
            stop_services: stop,
            registries,
            _lock: lock,
        })
    }

    /// Serves until `end` or until the workers fail, and then stops in good order.
    ///
    /// The listeners outlast the workers, so that running commands are answered and new ones are
    /// told that the server is shutting down.
    pub async fn run_until(mut self, end: impl Future<Output = ()>) -> anyhow::Result<()> {
        let outcome = tokio::select! {
            outcome = &mut self.workers => outcome,
            () = end => {
                self.stop_workers.cancel();
                self.workers.await
            }
        };
        self.stop_services.cancel();
        if tokio::time::timeout(LINGER, self.services.wait()).await.is_err() {
            tracing::warn!("stopping without waiting any longer for clients or the mail relay");
        }
        self.registries.close().await;
        outcome.unwrap_or(Err(store::Error::Panicked)).context("the workers stopped")
    }
}

async fn bind(
    name: &'static str,
    address: &Address,
    bound: &mut Vec<(&'static str, SocketAddr)>,
) -> anyhow::Result<Option<TcpListener>> {
    let Address::On(address) = address else { return Ok(None) };
    let listener = TcpListener::bind(address).await.with_context(|| {
        format!("cannot listen on {address} (choose another address with --{name}, or off)")
    })?;
    bound.push((name, listener.local_addr()?));
    Ok(Some(listener))
}
