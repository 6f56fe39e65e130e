//! The server's own comparison: a slow pass over each remote registry, which repairs nothing.

use std::sync::Arc;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::SignedDuration;
use registrar::backend::Backend;
use serde::Deserialize;
use store::clock::after;
use store::scheduler::Job;
use store::{Result, Store, Transaction};

use super::table::{self, Progress};
use super::{Error, Finding, Mode, Reconciler};

/// The first pass waits, since a new gateway has more urgent questions for its registries.
const BEFORE_FIRST_PASS: SignedDuration = SignedDuration::from_hours(1);
const BETWEEN_PASSES: SignedDuration = SignedDuration::from_hours(24);
const MINUTE: SignedDuration = SignedDuration::from_mins(1);
/// How long other nodes leave an object to the one that is comparing it.
const LONGEST_TURN: SignedDuration = SignedDuration::from_mins(1);

/// The `[reconciliation]` table of the configuration.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// The rate for each registry, which all nodes share. With 0 the server compares nothing.
    objects_per_minute: u16,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            objects_per_minute: 20,
        }
    }
}

pub struct Patrol {
    reconciler: Reconciler,
    /// The time from one object to the next.
    interval: SignedDuration,
}

impl Patrol {
    /// Returns `None` for an embedded registry, which `audit` checks, and where the settings want
    /// none.
    pub fn of(store: &Store, backend: &Arc<Backend>, settings: Settings) -> Option<Self> {
        let interval = MINUTE.checked_div(settings.objects_per_minute.into())?;
        let reconciler = Reconciler::new(store.clone(), backend.clone());
        backend.is_remote().then_some(Self {
            reconciler,
            interval,
        })
    }

    /// The stored progress moves on only after the comparison, so that a restart passes over
    /// nothing.
    async fn compare_next(&self) -> Result<bool> {
        let Reconciler { store, backend, .. } = &self.reconciler;
        if backend.is_down() || backend.is_left_to_others() {
            return Ok(false);
        }
        let Some(turn) = self.take_turn().await? else {
            return Ok(false);
        };
        let next = self.reconciler.next_after(turn.last_object).await?;
        if let Some(object) = next {
            let registry = &backend.id;
            match self.reconciler.examine(object, Mode::Compare).await {
                Ok(Finding::Agrees | Finding::InFlux) => {}
                Ok(Finding::Differs(found)) => {
                    let kind = found.kind.name();
                    let name = found.record.name;
                    tracing::warn!(registry, kind, name, "a record differs from its registry");
                }
                Err(Error::Store(error)) => return Err(error),
                Err(Error::Registry { .. }) if backend.is_down() => return Ok(false),
                // One object that the registry cannot show must not end all comparing.
                Err(error) => {
                    tracing::warn!(registry, %error, "an object is left for the next pass")
                }
            }
        }
        let registry = backend.id.clone();
        store
            .write_unflushed(move |tx| move_on(tx, &registry, turn, next))
            .await?;
        Ok(true)
    }

    /// Takes the turn to compare one object, if it is due and no other node has taken it. Returns
    /// the progress so far, with the time of the following turn.
    async fn take_turn(&self) -> Result<Option<Progress>> {
        let Reconciler { store, backend, .. } = &self.reconciler;
        let registry = backend.id.clone();
        let seen = store.read(move |tx| Progress::of(tx, &registry)).await?;
        if seen.is_some_and(|progress| progress.due > store.now()) {
            return Ok(None);
        }
        let registry = backend.id.clone();
        let interval = self.interval;
        let taking = store.write_unflushed(move |tx| {
            if Progress::of(tx, &registry)? != seen {
                return Ok(None);
            }
            let Some(progress) = seen else {
                let due = after(tx.now(), BEFORE_FIRST_PASS);
                let start = Progress {
                    last_object: 0,
                    due,
                    finished: None,
                };
                start.save(tx, &registry)?;
                return Ok(None);
            };
            // After a pause the patrol makes up for one minute at most.
            let due = after(progress.due.max(after(tx.now(), -MINUTE)), interval);
            let taken = Progress {
                due: after(tx.now(), LONGEST_TURN),
                ..progress
            };
            taken.save(tx, &registry)?;
            Ok(Some(Progress { due, ..progress }))
        });
        taking.await
    }
}

/// Notes that `next` has been compared, or without one that the pass is over.
fn move_on(tx: &Transaction<'_>, registry: &str, turn: Progress, next: Option<i64>) -> Result<()> {
    let place = |progress: Progress| (progress.last_object, progress.finished);
    if Progress::of(tx, registry)?.map(place) != Some(place(turn)) {
        return Ok(());
    }
    if let Some(last_object) = next {
        let moved = Progress {
            last_object,
            ..turn
        };
        return moved.save(tx, registry);
    }
    table::forget_outdated(tx)?;
    let due = after(tx.now(), BETWEEN_PASSES);
    let end = Progress {
        last_object: 0,
        due,
        finished: Some(tx.now()),
    };
    end.save(tx, registry)
}

impl Job for Patrol {
    fn name(&self) -> &'static str {
        "reconciliation"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        self.compare_next().boxed()
    }

    fn has_peer(&self) -> bool {
        true
    }
}
