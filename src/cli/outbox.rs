//! `eppgate outbox`.

use std::io;

use anyhow::ensure;
use clap::{Args, Subcommand};
use common::mail::outbox;
use common::mail::outbox::Unsent;
use common::report::{Cell, Report};
use eppgate_payload_spec::format_instant;
use store::Store;

use super::{Site, note, print};
use crate::cli::FormatOption;

const COLUMNS: [&str; 8] = [
    "id",
    "state",
    "queued",
    "next_attempt",
    "attempts",
    "to",
    "subject",
    "reason",
];

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct Outbox {
    #[command(subcommand)]
    action: Option<Action>,
    /// How many to show: those that failed for good, then the oldest that wait
    #[arg(long, default_value_t = 100)]
    count: u32,
    #[command(flatten)]
    output: FormatOption,
}

#[derive(Subcommand)]
enum Action {
    /// Queue mail that failed for good again
    Retry {
        /// The mails, as `eppgate outbox` numbers them
        #[arg(
            value_name = "ID",
            required_unless_present = "all",
            conflicts_with = "all"
        )]
        ids: Vec<i64>,
        /// All that failed for good
        #[arg(long)]
        all: bool,
    },
}

impl Outbox {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, store) = site.open().await?;
        match self.action {
            Some(Action::Retry { ids, all }) => retry(&store, (!all).then_some(ids)).await,
            None => self.list(&store).await,
        }
    }

    async fn list(&self, store: &Store) -> anyhow::Result<()> {
        let count = self.count;
        let mails = store
            .scan(move |tx| outbox::unsent(tx, i64::from(count) + 1))
            .await?;
        let rows: Vec<_> = mails.iter().take(count as usize).map(row).collect();
        Report::new(io::stdout(), self.output.format, COLUMNS).finish(&rows)?;
        if mails.len() > rows.len() {
            note("there is more: raise --count to see it");
        }
        Ok(())
    }
}

/// Queues the mails with these ids again, or all failed ones if there is no list.
async fn retry(store: &Store, ids: Option<Vec<i64>>) -> anyhow::Result<()> {
    let failed = store.scan(outbox::failed).await?;
    for id in ids.iter().flatten() {
        ensure!(
            failed.contains(id),
            "mail {id} has not failed for good: see `eppgate outbox`"
        );
    }
    let ids = ids.unwrap_or(failed);
    let count = store.write(move |tx| outbox::retry(tx, &ids)).await?;
    Ok(print(format_args!("mails queued again: {count}"))?)
}

/// A row leaves out the body, which may hold an authinfo.
fn row(unsent: &Unsent) -> [Cell; COLUMNS.len()] {
    [
        Cell::Count(unsent.id),
        Cell::text(if unsent.due_at.is_some() {
            "waiting"
        } else {
            "failed"
        }),
        Cell::text(format_instant(unsent.created_at)),
        Cell::Text(unsent.due_at.map(format_instant)),
        Cell::Count(unsent.attempts),
        Cell::text(&unsent.mail.to),
        Cell::text(&unsent.mail.subject),
        Cell::Text(unsent.failure.clone()),
    ]
}
