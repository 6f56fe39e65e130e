//! `eppgate alerts`.

use std::io;

use anyhow::ensure;
use clap::{Args, Subcommand};
use common::actions::Actor;
use common::report::{Cell, Report};
use eppgate_payload_spec::format_instant;
use registrar::alerts::alert_list;
use registrar::alerts::alert_list::Alert;
use store::Store;

use super::{FormatOption, Site, note, print};

const COLUMNS: [&str; 6] = ["id", "raised", "closed", "registry", "object", "text"];

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Alerts {
    #[command(subcommand)]
    action: Option<Action>,
    /// Also those that were closed
    #[arg(long)]
    all: bool,
    /// How many to show, newest first
    #[arg(long, default_value_t = 100)]
    count: u32,
    #[command(flatten)]
    output: FormatOption,
}

#[derive(Subcommand)]
enum Action {
    /// Mark alerts as dealt with
    Close {
        /// The alerts, as `eppgate alerts` numbers them
        #[arg(
            value_name = "ID",
            required_unless_present = "all",
            conflicts_with = "all"
        )]
        ids: Vec<i64>,
        /// All that are open
        #[arg(long)]
        all: bool,
    },
}

impl Alerts {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, store) = site.open().await?;
        match self.action {
            Some(Action::Close { ids, all }) => close(&store, (!all).then_some(ids)).await,
            None => self.list(&store).await,
        }
    }

    async fn list(&self, store: &Store) -> anyhow::Result<()> {
        let count = self.count as usize;
        let with_closed = self.all;
        let reading =
            store.scan(move |tx| alert_list::before(tx, i64::MAX, with_closed, count + 1));
        let alerts = reading.await?;
        let rows: Vec<_> = alerts.iter().take(count).map(row).collect();
        Report::new(io::stdout(), self.output.format, COLUMNS).finish(&rows)?;
        if alerts.len() > rows.len() {
            note("there is more: raise --count to see it");
        }
        Ok(())
    }
}

/// Closes the alerts with these ids, or all open ones if there is no list.
async fn close(store: &Store, ids: Option<Vec<i64>>) -> anyhow::Result<()> {
    let open = store.scan(alert_list::open_ids).await?;
    for id in ids.iter().flatten() {
        ensure!(
            open.contains(id),
            "no alert {id} is open: see `eppgate alerts`"
        );
    }
    let ids = ids.unwrap_or(open);
    let count = store
        .write(move |tx| alert_list::close(tx, &Actor::CommandLine, &ids))
        .await?;
    Ok(print(format_args!("alerts closed: {count}"))?)
}

fn row(alert: &Alert) -> [Cell; COLUMNS.len()] {
    [
        Cell::Count(alert.id),
        Cell::text(format_instant(alert.raised)),
        Cell::Text(alert.closed.map(format_instant)),
        Cell::text(&alert.registry),
        Cell::text(&alert.object),
        Cell::text(&alert.text),
    ]
}
