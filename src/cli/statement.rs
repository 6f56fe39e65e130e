//! `eppgate statement`.

use std::io::{self, BufWriter};

use clap::Args;
use common::report::statement::{COLUMNS, Line};
use common::report::{Format, Report};
use registrar::accounts::{members, statement};
use store::{Store, Transaction};

use super::Site;
use crate::cli::FormatOption;

const LINES_PER_PAGE: usize = 5000;

#[derive(Args)]
pub struct Statement {
    /// The member
    id: String,
    #[command(flatten)]
    output: FormatOption,
}

impl Statement {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, store) = site.open().await?;
        print(&store, self.id, self.output.format).await
    }
}

pub async fn print(store: &Store, id: String, format: Format) -> anyhow::Result<()> {
    let member = store.read(move |tx| members::get(tx, &id)).await?;
    print_ledger(store, member.id, statement::page, format).await
}

/// Prints all that `page` reads from the ledger of the account `id`.
pub async fn print_ledger(
    store: &Store,
    id: String,
    page: fn(&Transaction<'_>, &str, i64, usize) -> store::Result<Vec<Line>>,
    format: Format,
) -> anyhow::Result<()> {
    let mut report = Report::new(BufWriter::new(io::stdout()), format, COLUMNS);
    let mut after = 0;
    loop {
        let id = id.clone();
        let lines = store
            .scan(move |tx| page(tx, &id, after, LINES_PER_PAGE))
            .await?;
        after = lines.last().map_or(after, |line| line.number);
        let rows: Vec<_> = lines.into_iter().map(Line::cells).collect();
        if rows.len() < LINES_PER_PAGE {
            return Ok(report.finish(&rows)?);
        }
        report.page(&rows)?;
    }
}
