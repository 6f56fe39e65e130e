//! Which registry serves what, and the way to each. Payloads are unknown here.

mod checks;
mod config;
mod identity;
mod link;
mod quotes;
mod registry;
mod remote;
mod remote_link;
mod sending;
mod session_quota;
mod trace;

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::{Context, bail, ensure};
pub use eppgate_epp_client::link::Error;
use store::Store;

pub use self::config::RegistryConfig;
pub use self::link::{Connect, Link, LinkSetup};
pub use self::quotes::{NoPrice, Quotes};
pub use self::registry::Backend;
pub use self::remote_link::RemoteLink;
pub use self::trace::TraceFolder;

/// All configured registries: at least one.
#[derive(Clone)]
pub struct Registries {
    first: Arc<Backend>,
    all: Arc<[Arc<Backend>]>,
    pub trace: Option<Arc<TraceFolder>>,
}

impl Registries {
    pub fn new(
        store: &Store,
        configs: &[RegistryConfig],
        trace_folder: Option<PathBuf>,
        connect: Connect<'_>,
    ) -> anyhow::Result<Self> {
        let trace = trace_folder
            .map(TraceFolder::new)
            .transpose()?
            .map(Arc::new);
        let all = configs
            .iter()
            .map(|config| Ok(Backend::new(store, config, trace.clone(), connect)?.into()));
        let all: Arc<[Arc<Backend>]> = all.collect::<anyhow::Result<_>>()?;
        let mut ids = HashSet::new();
        let mut tlds = HashSet::new();
        for backend in &*all {
            ensure!(
                ids.insert(backend.id.to_lowercase()),
                "two registries are named {}",
                backend.id
            );
            for tld in &backend.tlds {
                ensure!(tlds.insert(tld), "the TLD {tld} is configured twice");
            }
        }
        Ok(Self {
            first: all
                .first()
                .context("configure at least one registry")?
                .clone(),
            all,
            trace,
        })
    }

    /// Fails if a remote registry lacks a file or its password. Only a process that will send
    /// frames must call this.
    pub fn ensure_usable(&self) -> anyhow::Result<()> {
        for backend in self.iter() {
            if let Some(fault) = backend.link.fault() {
                bail!("registry {}: {fault}", backend.id);
            }
        }
        Ok(())
    }

    /// Logs out of the remote registries.
    pub async fn close(&self) {
        futures_util::future::join_all(self.iter().map(|backend| backend.link.close())).await;
    }

    /// Returns the registry for requests that name none.
    pub fn first(&self) -> &Arc<Backend> {
        &self.first
    }

    pub fn iter(&self) -> impl Iterator<Item = &Arc<Backend>> {
        self.all.iter()
    }

    /// Returns the registry with this id (`dotShop`) or TLD (`.shop`).
    pub fn named(&self, name: &str) -> Option<&Arc<Backend>> {
        self.iter()
            .find(|backend| backend.id.eq_ignore_ascii_case(name))
            .or_else(|| {
                let tld = config::ascii_tld(name)?;
                self.iter().find(|backend| backend.tlds.contains(&tld))
            })
    }

    /// Returns the registry with the longest TLD that `name` lies under.
    pub fn serving(&self, name: &str) -> Option<&Arc<Backend>> {
        let matches = self
            .iter()
            .filter_map(|backend| Some((backend.domain_of(name)?, backend)));
        matches
            .max_by_key(|(domain, _)| domain.len())
            .map(|(_, backend)| backend)
    }

    /// Names each registry with its TLDs, for a refusal.
    pub fn describe(&self) -> String {
        let each = self
            .iter()
            .map(|backend| format!("{} (.{})", backend.id, backend.tlds.join(", .")));
        each.collect::<Vec<_>>().join(", ")
    }
}
