//! `eppgate balance`.

use std::io;

use clap::Args;
use common::report::{Cell, Report};
use registrar::accounts::members;

use super::Site;
use crate::cli::FormatOption;

const COLUMNS: [&str; 6] = [
    "member",
    "balance",
    "held",
    "credit_limit",
    "available",
    "currency",
];

#[derive(Args)]
pub struct Balance {
    /// The member [default: all]
    id: Option<String>,
    #[command(flatten)]
    output: FormatOption,
}

impl Balance {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        let members = match self.id {
            Some(id) => vec![store.read(move |tx| members::get(tx, &id)).await?],
            None => store.scan(members::all).await?,
        };
        let rows = members.iter().map(|member| {
            [
                Cell::text(&member.id),
                Cell::amount(member.balance),
                Cell::amount(member.held),
                Cell::amount(member.credit_limit),
                Cell::amount(member.available()),
                Cell::text(config.currency),
            ]
        });
        let report = Report::new(io::stdout(), self.output.format, COLUMNS);
        Ok(report.finish(&rows.collect::<Vec<_>>())?)
    }
}
