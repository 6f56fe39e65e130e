//! Asks about objects that are past their date or were never shown, in case a registry keeps quiet.

use jiff::{SignedDuration, Timestamp};
use registrar::objects::{Kind, Record};
use registrar::{alerts, objects, ownership};
use store::clock::after;
use store::{Result, Transaction};

use super::Poller;
use super::case::Case;

/// This pause is long enough for the registry's next messages to be read first.
const SHORT_PAUSE: SignedDuration = SignedDuration::from_secs(5);
/// How long a registry may hide what it has confirmed before the operator is told.
const PATIENCE: SignedDuration = SignedDuration::from_hours(1);
const KINDS: [Kind; 6] = [
    Kind::Contact,
    Kind::Host,
    Kind::Domain,
    Kind::Email,
    Kind::Watch,
    Kind::Protection,
];

impl Poller {
    /// Returns whether a record was due.
    pub(super) async fn look_at_overdue(&self) -> Result<bool> {
        let registry = self.backend.id.clone();
        let due = self.store.read(move |tx| first_due(tx, &registry)).await?;
        let Some((kind, record)) = due.filter(|_| !self.backend.is_down()) else {
            return Ok(false);
        };
        self.adopt(kind, record.name.clone()).await?;
        self.store
            .write_unflushed(move |tx| put_off(tx, kind, &record))
            .await?;
        Ok(true)
    }
}

fn first_due(tx: &Transaction<'_>, registry: &str) -> Result<Option<(Kind, Record)>> {
    let Some(record) = objects::first_due(tx, registry)? else {
        return Ok(None);
    };
    let name = record.kind(tx)?;
    let kind = KINDS
        .into_iter()
        .find(|kind| Some(kind.name()) == name.as_deref());
    Ok(kind.map(|kind| (kind, record)))
}

/// Sets the time of the next look, unless a new version has set it.
fn put_off(tx: &Transaction<'_>, kind: Kind, record: &Record) -> Result<()> {
    if objects::find(tx, &record.registry, kind, &record.name)?.as_ref() != Some(record) {
        return Ok(());
    }
    let local_data = record.local_data(tx)?;
    if !local_data.is_presumed || local_data.pending_create.is_some() {
        return ownership::look_again_later(tx, record);
    }
    let since: Timestamp = tx.one("SELECT since FROM objects WHERE id = ?1", &[&record.id])?;
    let waited = tx.now().duration_since(since);
    if waited < PATIENCE {
        // Each pause is as long as all before it.
        let due = after(tx.now(), waited.max(SHORT_PAUSE)).min(after(since, PATIENCE));
        return set_due(tx, record, due);
    }
    let text = format!(
        "A command of {} on it was carried out, but for an hour the registry has not shown it as \
         the gateway's. It stays the member's, and is asked for daily. Ask the registry about it.",
        record.member
    );
    alerts::raise(tx, &record.registry, kind, &record.name, &text)?;
    ownership::look_again_later(tx, record)
}

fn set_due(tx: &Transaction<'_>, record: &Record, due: Timestamp) -> Result<()> {
    tx.execute(
        "UPDATE objects SET due = ?2 WHERE id = ?1",
        &[&record.id, &due],
    )?;
    Ok(())
}

impl<O> Case<'_, O> {
    /// Schedules another look at an object that the registry does not show. A message that is still
    /// to come may say why.
    pub(super) fn look_again_soon(&self) -> Result<()> {
        if !self.backend.is_remote() {
            return Ok(());
        }
        set_due(self.tx, &self.record, after(self.tx.now(), SHORT_PAUSE))
    }
}
