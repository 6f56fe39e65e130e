//! `eppgate export aliases`.

use std::collections::BTreeSet;
use std::io::{self, BufWriter, Write};

use anyhow::ensure;
use clap::Args;
use frontend::embedded::MaybeEmbedded;

use crate::cli::Site;

#[derive(Args)]
pub struct Aliases {
    /// Print their domains instead, as a table for virtual_alias_domains
    #[arg(long)]
    domains: bool,
}

impl Aliases {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, registries) = site.open_registries().await?;
        let cores: Vec<_> = registries
            .iter()
            .filter_map(|backend| backend.core())
            .collect();
        ensure!(!cores.is_empty(), super::ALL_REMOTE);
        // Everything is read first, so that a failure prints no part of a map.
        let mut forwardings = Vec::new();
        for core in cores {
            forwardings.extend(core.forwardings().await?);
        }
        let mut out = BufWriter::new(io::stdout().lock());
        if self.domains {
            let domains = forwardings
                .iter()
                .filter_map(|(address, _)| address.rsplit('@').next());
            for domain in domains.collect::<BTreeSet<_>>() {
                writeln!(out, "{domain} OK")?;
            }
        } else {
            for (address, destination) in &forwardings {
                writeln!(out, "{address} {destination}")?;
            }
        }
        Ok(out.flush()?)
    }
}
