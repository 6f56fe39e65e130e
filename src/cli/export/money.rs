//! `eppgate export accountings` and `eppgate export statement`.

use std::io::{self, BufWriter};

use anyhow::ensure;
use clap::Args;
use common::money::Money;
use common::report::statement::Line;
use common::report::{Cell, Format, Report};
use dialects::IN_PROCESS_ID;
use eppgate_payload_spec::format_instant;
use registry::registrars;
use registry::registrars::Month;
use store::Store;

use crate::cli::{FormatOption, Site};

const LINES_PER_PAGE: usize = 5000;

#[derive(Args)]
pub struct Accountings {
    /// An outside registrar's id
    registrar: String,
    /// Only this month, in UTC [default: all]
    #[arg(long, value_name = "YYYY-MM")]
    month: Option<Month>,
    /// How to print the rows
    #[arg(long, value_enum, default_value_t = Format::Csv, ignore_case = true)]
    format: Format,
}

impl Accountings {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        let id = account(&store, self.registrar).await?;
        let columns = [
            "entry", "date", "cause", "object", "change", "balance", "currency",
        ];
        let mut report = Report::new(BufWriter::new(io::stdout()), self.format, columns);
        let is_wanted = |line: &Line| {
            self.month
                .is_none_or(|month| month.contains(line.posted_at))
        };
        let row = |line: Line| {
            [
                Cell::Count(line.number),
                Cell::text(format_instant(line.posted_at)),
                Cell::text(line.cause),
                Cell::Text(line.object),
                Cell::amount(line.change),
                Cell::amount(line.new_balance),
                Cell::text(config.currency),
            ]
        };
        let mut after = 0;
        loop {
            let id = id.clone();
            let lines = store
                .scan(move |tx| registrars::statement(tx, &id, after, LINES_PER_PAGE))
                .await?;
            let Some(last) = lines.last() else {
                return Ok(report.finish(&[])?);
            };
            after = last.number;
            let rows: Vec<_> = lines.into_iter().filter(is_wanted).map(row).collect();
            report.page(&rows)?;
        }
    }
}

#[derive(Args)]
pub struct MonthlyStatement {
    /// An outside registrar's id
    registrar: String,
    /// In UTC [default: the last one that has ended]
    #[arg(long, value_name = "YYYY-MM")]
    month: Option<Month>,
    #[command(flatten)]
    output: FormatOption,
}

impl MonthlyStatement {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        let id = account(&store, self.registrar).await?;
        let month = match self.month {
            Some(month) => month,
            None => Month::before(store.now())?,
        };
        ensure!(
            month.start <= store.now(),
            "{month} has not begun: name an earlier month"
        );
        let registrar = id.clone();
        let totals = store.scan(move |tx| month.totals(tx, &registrar)).await?;
        let row = |item: &str, entries: i64, amount: Money| {
            [
                Cell::text(&id),
                Cell::text(month),
                Cell::text(item),
                Cell::Count(entries),
                Cell::amount(amount),
                Cell::text(config.currency),
            ]
        };
        let mut rows = vec![row("opening balance", 0, totals.opening)];
        let mut all_entries = 0;
        let mut closing = totals.opening;
        for (cause, entries, amount) in totals.by_cause {
            rows.push(row(&cause, entries, amount));
            all_entries += entries;
            closing = closing + amount;
        }
        rows.push(row("closing balance", all_entries, closing));
        let columns = [
            "registrar",
            "month",
            "item",
            "entries",
            "amount",
            "currency",
        ];
        Ok(Report::new(io::stdout(), self.output.format, columns).finish(&rows)?)
    }
}

/// Returns the registrar's id as the ledger spells it.
async fn account(store: &Store, id: String) -> anyhow::Result<String> {
    ensure!(
        !id.eq_ignore_ascii_case(IN_PROCESS_ID),
        "the embedded registries do not bill `{IN_PROCESS_ID}`: \
         for a member's ledger, use `eppgate statement MEMBER --format csv`"
    );
    Ok(store.read(move |tx| registrars::get(tx, &id)).await?.id)
}
