//! Gives members the domains that the gateway's registrar already sponsors.
//!
//! Registries are only asked, and nothing is charged. Domains are fetched side by side and recorded
//! in the order of the list, so an object that several share goes to the first one's member.

mod adoption;
mod columns;
mod holding;
mod links;
mod list;
mod table;

use std::fmt;

use futures_util::{StreamExt, stream};

use self::adoption::Adoption;
use self::holding::Holding;
use self::links::Unlinked;
pub use self::list::{Entry, Reader};
use crate::backend::Registries;
use crate::store::{Result, Store, Transaction};

/// Few enough that a running server's commands do not wait long for the store.
const DOMAINS_PER_COMMIT: usize = 50;

/// Something to tell about one line of the list.
pub struct Remark {
    line: u64,
    text: String,
}

impl Remark {
    pub fn new(line: u64, text: impl Into<String>) -> Self {
        Self { line, text: text.into() }
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}: {}", self.line, self.text)
    }
}

/// What became of one entry.
#[derive(Default)]
pub struct Outcome {
    /// Whether the domain was recorded by this run.
    pub is_new: bool,
    /// How many contacts were recorded with it.
    pub contacts: usize,
    pub hosts: usize,
    /// What the member does not get, though the domain has it.
    pub notes: Vec<String>,
    pub failure: Option<String>,
}

impl Outcome {
    fn failed(reason: String) -> Self {
        Self { failure: Some(reason), ..Self::default() }
    }
}

/// Imports `entries`, and reports each once it is on disk.
pub async fn run(
    store: &Store,
    registries: &Registries,
    entries: Vec<Entry>,
    mut report: impl FnMut(&Entry, Outcome),
) -> Result<()> {
    let width = entries.iter().map(|entry| entry.backend.width()).max().unwrap_or(1);
    let fetch = async |entry: Entry| (Holding::fetch(store, &entry).await, entry);
    let mut batches =
        stream::iter(entries).map(fetch).buffered(width).ready_chunks(DOMAINS_PER_COMMIT);
    let mut unlinked = scan(store, registries).await?;
    while let Some(batch) = batches.next().await {
        let outcomes;
        (outcomes, unlinked) = store.write(move |tx| record(tx, batch, unlinked)).await?;
        outcomes.into_iter().for_each(|(entry, outcome)| report(&entry, outcome));
    }
    // Members may have delegated to the new hosts meanwhile.
    let (unlinked, registries) = (scan(store, registries).await?, registries.clone());
    store.write(move |tx| unlinked.link_all(tx, &registries)).await
}

async fn scan(store: &Store, registries: &Registries) -> Result<Unlinked> {
    let registries = registries.clone();
    store.scan(move |tx| Unlinked::scan(tx, &registries)).await
}

fn record(
    tx: &Transaction<'_>,
    batch: Vec<(anyhow::Result<Holding>, Entry)>,
    mut unlinked: Unlinked,
) -> Result<(Vec<(Entry, Outcome)>, Unlinked)> {
    let mut outcomes = Vec::new();
    for (holding, entry) in batch {
        let outcome = match holding {
            Ok(holding) => Adoption { tx, entry: &entry }.run(holding, &mut unlinked)?,
            Err(error) => Outcome::failed(format!("{error:#}")),
        };
        outcomes.push((entry, outcome));
    }
    Ok((outcomes, unlinked))
}
