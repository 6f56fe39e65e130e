//! `eppgate registry answer`.

use anyhow::Context;
use clap::{Args, ValueEnum};
use common::actions::Actor;
use frontend::embedded::MaybeEmbedded;

use crate::cli::Site;

/// At a dnslu registry, answer a domain's transfer or trade, or the creation of a village name
#[derive(Args)]
pub struct Answer {
    domain: String,
    verdict: Decision,
    /// What the registrar is told of a rejection
    #[arg(long, value_name = "TEXT", default_value = "Rejected at the registry")]
    reason: String,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Decision {
    Approve,
    Reject,
}

impl Answer {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, registries) = site.open_registries().await?;
        let name = idna::domain_to_ascii(self.domain.trim_end_matches('.')).unwrap_or(self.domain);
        let registry = registries
            .serving(&name)
            .and_then(|backend| backend.core())
            .with_context(|| format!("no embedded registry has {name}: check the name"))?;
        registry
            .answer(
                Actor::CommandLine,
                name,
                self.verdict == Decision::Approve,
                self.reason,
            )
            .await
    }
}
