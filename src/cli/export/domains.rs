//! `eppgate export domains`.

use anyhow::ensure;
use clap::Args;
use common::report::{Cell, Format, Report};
use dialects::IN_PROCESS_ID;
use eppgate_epp_client::domain::InfoData;
use eppgate_payload_spec::format_instant;
use frontend::embedded::MaybeEmbedded;
use frontend::rdds::{statuses, unicode_name};
use registry::registrars;

use super::spool::Spool;
use crate::cli::Site;

const ROWS_PER_PAGE: usize = 1000;
const COLUMNS: [&str; 9] = [
    "domain",
    "unicode",
    "id",
    "created",
    "updated",
    "expires",
    "statuses",
    "registrant",
    "name_servers",
];

#[derive(Args)]
pub struct Domains {
    /// An outside registrar's id, or gateway for those of all members
    registrar: String,
    /// How to print the rows
    #[arg(long, value_enum, default_value_t = Format::Csv, ignore_case = true)]
    format: Format,
}

impl Domains {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (store, registries) = site.open_registries().await?;
        let cores: Vec<_> = registries
            .iter()
            .filter_map(|backend| backend.core())
            .collect();
        ensure!(!cores.is_empty(), super::ALL_REMOTE);
        let sponsor = match self.registrar {
            id if id.eq_ignore_ascii_case(IN_PROCESS_ID) => IN_PROCESS_ID.to_owned(),
            id => store.read(move |tx| registrars::get(tx, &id)).await?.id,
        };
        let spool = Spool::new(site)?;
        let mut report = Report::new(spool.writer()?, self.format, COLUMNS);
        let mut rows = Vec::new();
        for core in cores {
            let sponsor = sponsor.clone();
            let listing = core.view(move |view| {
                view.each_domain(Some(&sponsor), |domain| {
                    rows.push(row(&domain.info));
                    if rows.len() == ROWS_PER_PAGE {
                        report.page(&std::mem::take(&mut rows))?;
                    }
                    Ok(())
                })?;
                Ok((report, rows))
            });
            (report, rows) = listing.await?;
        }
        report.finish(&rows)?;
        spool.print()
    }
}

fn row(domain: &InfoData) -> [Cell; COLUMNS.len()] {
    [
        Cell::text(&domain.name),
        Cell::Text(unicode_name(&domain.name)),
        Cell::text(&domain.repository_id),
        Cell::Text(domain.created.map(format_instant)),
        Cell::Text(domain.updated.map(format_instant)),
        Cell::Text(domain.expires.map(format_instant)),
        Cell::text(statuses(domain).join(" ")),
        Cell::Text(domain.registrant.clone()),
        Cell::text(domain.name_servers.names().collect::<Vec<_>>().join(" ")),
    ]
}
