//! Gives members the domains that the gateway's registrar already sponsors.
//!
//! Nothing is charged. The import has two phases. The first only reads from the registries: domains
//! are fetched side by side and recorded in the order of the list, so an object that several
//! domains share goes to the member of the first. In the second, the other members get copies of
//! the shared contacts, which changes their domains at the registry. That change to one domain is a
//! [`Separation`].

mod adoption;
mod columns;
mod copying;
mod holding;
mod list;
mod sharing;
mod table;

use std::fmt;

use futures_util::{StreamExt, stream};
use store::{Result, Store, Transaction};

use self::adoption::Adoption;
use self::holding::Holding;
pub use self::list::{Entry, Reader};
use self::sharing::Allotment;
pub use self::sharing::Separation;

/// A commit takes few enough domains that a running server's commands do not wait long for the
/// store.
const DOMAINS_PER_COMMIT: usize = 50;

#[derive(Clone, Copy)]
pub struct Options {
    /// Whether to record nothing, and only find the separations.
    pub is_dry_run: bool,
    /// Whether members get only copies, as domains outside the list may share any contact.
    pub copies_contacts: bool,
}

/// Something to tell about one line of the list.
pub struct Remark {
    line: u64,
    text: String,
}

impl Remark {
    pub fn new(line: u64, text: impl Into<String>) -> Self {
        Self {
            line,
            text: text.into(),
        }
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
    /// What the operator would not expect.
    pub notes: Vec<String>,
    pub failure: Option<String>,
    /// What has yet to be done at the registry.
    pub separation: Option<Separation>,
}

impl Outcome {
    fn failed(reason: String) -> Self {
        Self {
            failure: Some(reason),
            ..Self::default()
        }
    }
}

/// Records `entries`, and reports each once it is on disk. It changes nothing at a registry.
pub async fn run(
    store: &Store,
    entries: Vec<Entry>,
    options: Options,
    mut report: impl FnMut(&Entry, Outcome),
) -> Result<()> {
    let width = entries
        .iter()
        .map(|entry| entry.backend.width())
        .max()
        .unwrap_or(1);
    let fetch = async |entry: Entry| (Holding::fetch(store, &entry).await, entry);
    let mut batches = stream::iter(entries)
        .map(fetch)
        .buffered(width)
        .ready_chunks(DOMAINS_PER_COMMIT);
    let mut allotment = Allotment::default();
    while let Some(batch) = batches.next().await {
        let work = move |tx: &Transaction<'_>| record(tx, batch, allotment, options);
        let outcomes;
        (outcomes, allotment) = if options.is_dry_run {
            store.read(work).await?
        } else {
            store.write(work).await?
        };
        for (entry, outcome) in outcomes {
            report(&entry, outcome);
        }
    }
    Ok(())
}

fn record(
    tx: &Transaction<'_>,
    batch: Vec<(anyhow::Result<Holding>, Entry)>,
    mut allotment: Allotment,
    options: Options,
) -> Result<(Vec<(Entry, Outcome)>, Allotment)> {
    let mut outcomes = Vec::new();
    for (holding, entry) in batch {
        let outcome = match holding {
            Ok(holding) => Adoption {
                tx,
                entry: &entry,
                options,
            }
            .run(holding, &mut allotment)?,
            Err(error) => Outcome::failed(format!("{error:#}")),
        };
        outcomes.push((entry, outcome));
    }
    Ok((outcomes, allotment))
}
