//! A running gateway: its listeners, workers and scheduler.

pub mod audit;
pub mod config;
pub mod data_folder;
pub mod jobs;
pub mod sandbox;

use std::fs::File;
use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, ensure};
use common::mail::public_url;
use common::tls::{Certificate, TlsConfig};
use frontend::rdds::Directory;
use frontend::{Capacity, Setup, dns, embedded, epp, http, smtp, tcp, whois};
use gateway::queue::Gateway;
use registrar::backend::Registries;
use registrar::zones;
use store::{Store, scheduler};
use tokio::net::{TcpListener, lookup_host};
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use crate::server::config::{Address, Config};
use crate::server::data_folder::DataFolder;

/// How long a stop waits for slow clients and mail relays. Their responses and mail are stored.
const LINGER: Duration = Duration::from_secs(10);

pub struct Server {
    pub store: Store,
    /// The name and real address of each listener that is on.
    pub addresses: Vec<(&'static str, SocketAddr)>,
    /// The TLS certificate, which is absent if no listener offers TLS.
    pub certificate: Option<Certificate>,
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
        let registries = embedded::registries(&store, &config.registries, trace_folder)?;
        folder
            .check_configuration(&store, config, Some(&lock))
            .await?;
        registries.ensure_usable()?;
        if let Some(home) = data_folder::lock_name(&lock).filter(|_| store.is_shared()) {
            store.move_in(home).await?;
        }
        let jobs = jobs::all(folder, config, &store, &registries)?;
        let gateway = Gateway::new(store.clone(), registries.clone(), config.limits);
        let tls = &config.tls;
        let mut addresses = Vec::new();

        let http = bind("http", &config.listen.http, tls, &mut addresses).await?;
        let tcp = bind("tcp", &config.listen.tcp, tls, &mut addresses).await?;
        let smtp = bind("smtp", &config.listen.smtp, tls, &mut addresses).await?;
        let epp = bind("epp", &config.listen.epp, tls, &mut addresses).await?;
        let whois = bind("whois", &config.listen.whois, tls, &mut addresses).await?;
        let needs_certificate = addresses.iter().any(|(name, _)| offers_tls(name, tls));
        let certificate = needs_certificate
            .then(|| Certificate::load(tls, folder.path()))
            .transpose()?;
        let dns = bind_dns(&config.listen.dns, &mut addresses).await?;
        let mut epp_service = None;
        if let (Some(_), Some(certificate)) = (&epp, &certificate) {
            epp_service = Some(epp::Service::new(
                &registries,
                gateway.authenticator(),
                &config.epp,
                &config.transport,
                certificate.clone(),
            )?);
        }

        sandbox::mark_served(&store, wants_sandbox).await?;
        let http_address = http.as_ref().map(TcpListener::local_addr).transpose()?;
        let own_url = http_address.map(|address| format!("{}://{address}", tls.http_scheme()));
        public_url::publish(&store, config.public_url.as_ref(), own_url).await?;
        zones::settings::publish(&store, &config.dns).await?;

        let services = TaskTracker::new();
        let stop = CancellationToken::new();
        let limits = &config.transport;
        let capacity = Capacity::new(limits, addresses.len());
        let directory = Directory::new(store.clone(), registries.clone(), config.public.clone());
        let setup = |name| Setup {
            directory: directory.clone(),
            gateway: gateway.clone(),
            limits: limits.clone(),
            capacity: capacity.clone(),
            tls: certificate.clone().filter(|_| offers_tls(name, tls)),
        };
        if let Some(listener) = http {
            services.spawn(http::serve(listener, setup("http"), stop.clone()));
        }
        if let Some(listener) = tcp {
            services.spawn(tcp::serve(listener, setup("tcp"), stop.clone()));
        }
        if let Some(listener) = smtp {
            services.spawn(smtp::serve(listener, setup("smtp"), stop.clone()));
        }
        if let Some((listener, service)) = epp.zip(epp_service) {
            services.spawn(service.serve(listener, limits.clone(), capacity.clone(), stop.clone()));
        }
        if let Some(listener) = whois {
            services.spawn(whois::serve(listener, setup("whois"), stop.clone()));
        }
        if let Some(sockets) = dns {
            let secondaries = config.dns.secondaries.clone();
            let limits = limits.clone();
            services.spawn(sockets.serve(
                store.clone(),
                secondaries,
                limits,
                capacity,
                stop.clone(),
            ));
        }
        services.spawn(scheduler::run(jobs, store.is_shared(), stop.clone()));
        services.close();

        let stop_workers = CancellationToken::new();
        let stopped = stop_workers.clone();
        let workers = tokio::spawn(async move { gateway.run(stopped).await });
        Ok(Self {
            store,
            addresses,
            certificate,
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
        if tokio::time::timeout(LINGER, self.services.wait())
            .await
            .is_err()
        {
            tracing::warn!("stopping without waiting any longer for clients or the mail relay");
        }
        self.registries.close().await;
        outcome
            .unwrap_or(Err(store::Error::Panicked))
            .context("the workers stopped")
    }
}

fn offers_tls(listener: &str, tls: &TlsConfig) -> bool {
    match listener {
        "http" => tls.http,
        "tcp" => tls.tcp,
        "whois" => false,
        _ => true,
    }
}

async fn bind(
    name: &'static str,
    address: &Address,
    tls: &TlsConfig,
    bound: &mut Vec<(&'static str, SocketAddr)>,
) -> anyhow::Result<Option<TcpListener>> {
    let Address::On(address) = address else {
        return Ok(None);
    };
    let advice = || cannot_listen(name, address);
    let candidates: Vec<_> = lookup_host(address).await.with_context(advice)?.collect();
    for candidate in &candidates {
        check_exposure(name, *candidate, tls)?;
    }
    let listener = TcpListener::bind(candidates.as_slice())
        .await
        .with_context(advice)?;
    bound.push((name, listener.local_addr()?));
    Ok(Some(listener))
}

async fn bind_dns(
    address: &Address,
    bound: &mut Vec<(&'static str, SocketAddr)>,
) -> anyhow::Result<Option<dns::Sockets>> {
    let Address::On(address) = address else {
        return Ok(None);
    };
    let sockets = dns::Sockets::bind(address)
        .await
        .with_context(|| cannot_listen("dns", address))?;
    bound.push(("dns", sockets.address()?));
    Ok(Some(sockets))
}

fn cannot_listen(name: &str, address: &str) -> String {
    format!("cannot listen on {address} (choose another address with --{name}, or off)")
}

fn check_exposure(name: &str, address: SocketAddr, tls: &TlsConfig) -> anyhow::Result<()> {
    let is_safe = name == "whois" || offers_tls(name, tls);
    ensure!(
        address.ip().to_canonical().is_loopback() || is_safe || tls.allow_plain_text,
        "the {name} listener on {address} would take passwords in plain text from beyond loopback: \
         under [tls], set {name} = true (--{name}-tls) or, on a network that you trust, \
         allow_plain_text = true (--allow-plain-text)"
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_text_beyond_loopback_needs_a_setting() {
        for (name, address, settings, is_allowed) in [
            ("http", "[::1]:1", "", true),
            ("http", "0.0.0.0:1", "", false),
            ("tcp", "[::]:1", "http = true", false),
            ("tcp", "[::]:1", "tcp = true", true),
            ("http", "0.0.0.0:1", "allow_plain_text = true", true),
            ("smtp", "0.0.0.0:1", "", true),
            ("whois", "0.0.0.0:1", "", true),
        ] {
            let tls = toml::from_str(settings).unwrap();
            let outcome = check_exposure(name, address.parse().unwrap(), &tls);
            assert_eq!(outcome.is_ok(), is_allowed, "{name} {address} {settings}");
        }
    }
}
