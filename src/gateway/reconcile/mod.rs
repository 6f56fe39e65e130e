//! Compares the gateway's records with a remote registry, and adopts what the registry says.
//!
//! Objects are taken one at a time, so the work needs one session and can stop after any of them.

mod comparison;
mod difference;
mod losses;
mod patrol;
mod repair;
pub mod table;
mod view;

use std::sync::Arc;

use jiff::SignedDuration;
use registrar::backend;
use registrar::backend::Backend;
use registrar::objects::{Contact, Domain, Email, Host, Kind, Protection, Record, Watch};
use store::Store;

use self::comparison::{Comparison, Stored};
pub use self::difference::Difference;
pub use self::patrol::{Patrol, Settings};
use self::repair::Repairable;
use self::table::Entry;
use self::view::RegistryView;
use crate::poll::Poller;

/// How long a registry gets to show a change that it has confirmed.
const CATCHING_UP: SignedDuration = SignedDuration::from_secs(5);
/// How long a registry gets if it does not show an object as the gateway's, while the name is
/// taken.
const SLOWEST_CATCHING_UP: SignedDuration = SignedDuration::from_hours(1);

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Store(#[from] store::Error),
    #[error("cannot compare the {kind} {name}: {cause}")]
    Registry {
        kind: Kind,
        name: String,
        cause: backend::Error,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Compare,
    Repair,
}

/// What came of one object.
pub enum Finding {
    Agrees,
    /// A command, a message or the registry's decision is about to change it.
    InFlux,
    Differs(Divergence),
}

pub struct Divergence {
    pub kind: Kind,
    pub record: Record,
    pub repaired: Vec<Difference>,
    pub remaining: Vec<Difference>,
}

pub struct Reconciler {
    store: Store,
    backend: Arc<Backend>,
    poller: Poller,
}

impl Reconciler {
    pub fn new(store: Store, backend: Arc<Backend>) -> Self {
        Self {
            poller: Poller::new(store.clone(), backend.clone()),
            store,
            backend,
        }
    }

    /// Handles the registry's waiting messages, which say better than a comparison what happened.
    pub async fn read_messages(&self) -> store::Result<()> {
        while self.poller.read_messages().await? {}
        Ok(())
    }

    /// Returns the id of the registry's object that follows `object`, or of its first for 0.
    pub async fn next_after(&self, object: i64) -> store::Result<Option<i64>> {
        let registry = self.backend.id.clone();
        self.store
            .scan(move |tx| table::next_object(tx, &registry, object))
            .await
    }

    /// Compares one object, and stores what remains different for the console.
    pub async fn examine(&self, object: i64, mode: Mode) -> Result<Finding, Error> {
        let Some(entry) = self.store.read(move |tx| table::entry(tx, object)).await? else {
            return Ok(Finding::Agrees);
        };
        match entry.kind {
            Kind::Contact => self.examine_as::<Contact>(&entry, mode).await,
            Kind::Host => self.examine_as::<Host>(&entry, mode).await,
            Kind::Domain => self.examine_as::<Domain>(&entry, mode).await,
            Kind::Email => self.examine_as::<Email>(&entry, mode).await,
            Kind::Watch => self.examine_as::<Watch>(&entry, mode).await,
            Kind::Protection => self.examine_as::<Protection>(&entry, mode).await,
        }
    }

    async fn examine_as<O: Repairable>(&self, entry: &Entry, mode: Mode) -> Result<Finding, Error> {
        let Some(comparison) = self.ask::<O>(entry).await? else {
            return Ok(Finding::InFlux);
        };
        let found = match comparison.clone().judge(&self.store).await? {
            Finding::Differs(found) if mode == Mode::Repair => found,
            finding => return Ok(finding),
        };
        self.repair(comparison).await?;
        let remaining = self.remaining::<O>(entry, &found).await?;
        let mut repaired = found.remaining;
        repaired.retain(|old| remaining.iter().all(|new| new.aspect != old.aspect));
        Ok(Finding::Differs(Divergence {
            repaired,
            remaining,
            ..found
        }))
    }

    /// Returns what a repair has left of the differences that were `found`.
    async fn remaining<O: Repairable>(
        &self,
        entry: &Entry,
        found: &Divergence,
    ) -> Result<Vec<Difference>, Error> {
        let finding = match self.ask::<O>(entry).await? {
            Some(comparison) => comparison.judge(&self.store).await?,
            None => Finding::InFlux,
        };
        let object = found.record.id;
        Ok(match finding {
            Finding::Agrees => Vec::new(),
            Finding::Differs(now) => now.remaining,
            // The record has ended, or a command has come. Its stored differences went with a repair.
            Finding::InFlux => {
                self.store
                    .read(move |tx| table::of_object(tx, object))
                    .await?
            }
        })
    }

    /// Asks the registry about the record, unless the record is changing or gone.
    async fn ask<O: Repairable>(&self, entry: &Entry) -> Result<Option<Comparison<O>>, Error> {
        let backend = self.backend.clone();
        let name = entry.name.clone();
        let reading = self
            .store
            .read(move |tx| Stored::<O>::at_rest(tx, &backend, &name));
        let Some(stored) = reading.await? else {
            return Ok(None);
        };
        let age = self.store.now().duration_since(entry.since);
        let is_awaited = stored.local_data.is_presumed && age < SLOWEST_CATCHING_UP;
        if is_awaited {
            let wait = CATCHING_UP - age;
            tokio::time::sleep(wait.min(CATCHING_UP).try_into().unwrap_or_default()).await;
        }
        let failure = |cause| Error::Registry {
            kind: O::KIND,
            name: entry.name.clone(),
            cause,
        };
        let view = RegistryView::ask(&self.backend, &stored.record)
            .await
            .map_err(failure)?;
        let may_lag = match view {
            RegistryView::Gone if is_awaited && O::KIND == Kind::Domain => {
                view::is_taken(&self.backend, &entry.name)
                    .await
                    .map_err(failure)?
            }
            RegistryView::Foreign(_) => is_awaited,
            _ => false,
        };
        if may_lag {
            return Ok(None);
        }
        Ok(Some(Comparison {
            backend: self.backend.clone(),
            stored,
            view,
        }))
    }
}
