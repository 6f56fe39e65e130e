//! `eppgate registry applications` and `eppgate registry application`.

use std::io;

use anyhow::bail;
use clap::Args;
use common::actions::Actor;
use common::report::{Cell, Report};
use eppgate_payload_spec::{DomainName, format_instant};
use frontend::embedded::MaybeEmbedded;
use registry::{ApplicationDecision, OpenApplication};

use crate::cli::{FormatOption, Site, note, print};

const COLUMNS: [&str; 8] = [
    "registry",
    "id",
    "domain",
    "phase",
    "state",
    "registrar",
    "registrant",
    "created",
];

#[derive(Args)]
pub struct List {
    /// Only those for this name
    #[arg(value_parser = ascii_name)]
    domain: Option<String>,
    /// How many to show of each registry, by name
    #[arg(long, default_value_t = 1000)]
    count: u32,
    #[command(flatten)]
    output: FormatOption,
}

#[derive(Args)]
pub struct Decide {
    verdict: ApplicationDecision,
    /// The application's id, such as A17-EPPGATE
    id: String,
    /// Shown to the applicant
    #[arg(long, value_name = "TEXT")]
    reason: Option<String>,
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
            let from = self.domain.clone().unwrap_or_default();
            let mut open = store
                .scan(move |tx| registry.open_applications(tx, &from, count + 1))
                .await?;
            if let Some(name) = &self.domain {
                open.retain(|application| application.domain == *name);
            }
            if open.len() > count {
                note("there are more: raise --count to see them");
            }
            rows.extend(
                open.into_iter()
                    .take(count)
                    .map(|application| row(&backend.id, application)),
            );
        }
        Ok(Report::new(io::stdout(), self.output.format, COLUMNS).finish(&rows)?)
    }
}

impl Decide {
    /// Ids are unique across the registries of a store.
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, registries) = site.open_registries().await?;
        let Self {
            verdict,
            id,
            reason,
        } = self;
        for registry in registries.iter().filter_map(|backend| backend.core()) {
            if registry.has_application(&id).await? {
                let deciding = registry.decide_application(Actor::CommandLine, id, verdict, reason);
                let name = deciding.await?;
                return Ok(print(format_args!("{name}: {}", verdict.state()))?);
            }
        }
        bail!("no embedded registry has the application {id}: see `eppgate registry applications`")
    }
}

pub fn ascii_name(text: &str) -> Result<String, &'static str> {
    DomainName::parse(text)
        .map(|name| name.ascii().into())
        .map_err(|_| "give a domain's whole name")
}

fn row(registry: &str, application: OpenApplication) -> [Cell; COLUMNS.len()] {
    [
        Cell::text(registry),
        Cell::text(application.id),
        Cell::text(application.domain),
        Cell::text(application.phase),
        Cell::text(application.state),
        Cell::text(application.registrar),
        Cell::Text(application.registrant),
        Cell::text(format_instant(application.created)),
    ]
}
