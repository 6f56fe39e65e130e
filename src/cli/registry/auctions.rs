//! `eppgate registry auctions` and `eppgate registry auction`.

use std::io;

use anyhow::Context;
use clap::Args;
use common::actions::Actor;
use common::report::{Cell, Report};
use eppgate_payload_spec::format_instant;
use frontend::embedded::MaybeEmbedded;
use registry::{AuctionVerb, RunningAuction};

use super::applications::ascii_name;
use crate::cli::{FormatOption, Site, print};

const COLUMNS: [&str; 6] = ["registry", "domain", "bidders", "price", "leader", "ends"];

#[derive(Args)]
pub struct List {
    /// How many to show of each registry, by their end
    #[arg(long, default_value_t = 1000)]
    count: u32,
    #[command(flatten)]
    output: FormatOption,
}

#[derive(Args)]
pub struct Decide {
    verb: AuctionVerb,
    #[arg(value_parser = ascii_name)]
    domain: String,
}

impl List {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (store, registries) = site.open_registries().await?;
        let mut rows = Vec::new();
        let count = self.count as usize;
        for backend in registries.iter() {
            let Some(registry) = backend.core().cloned() else {
                continue;
            };
            let running = store
                .scan(move |tx| registry.running_auctions(tx, count))
                .await?;
            rows.extend(running.into_iter().map(|auction| row(&backend.id, auction)));
        }
        Ok(Report::new(io::stdout(), self.output.format, COLUMNS).finish(&rows)?)
    }
}

impl Decide {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, registries) = site.open_registries().await?;
        let Self { verb, domain } = self;
        let registry = registries
            .serving(&domain)
            .and_then(|backend| backend.core());
        let registry = registry.with_context(|| format!("no embedded registry serves {domain}"))?;
        let end = registry
            .decide_auction(Actor::CommandLine, verb, domain.clone())
            .await?;
        match verb {
            AuctionVerb::Open => {
                print(format_args!("{domain}: open until {}", format_instant(end)))?
            }
            AuctionVerb::Cancel => print(format_args!("{domain}: cancelled"))?,
        }
        Ok(())
    }
}

fn row(registry: &str, auction: RunningAuction) -> [Cell; COLUMNS.len()] {
    [
        Cell::text(registry),
        Cell::text(auction.domain),
        Cell::text(auction.bidders),
        Cell::text(auction.price),
        Cell::Text(auction.leader),
        Cell::text(format_instant(auction.end)),
    ]
}
