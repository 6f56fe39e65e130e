//! When a message may be handled: after earlier ones about its object, and while no command is
//! changing that.

use registrar::objects::Kind;
use store::{Result, Transaction};

use super::table;
use crate::commands::lock_name;
use crate::queue;

#[derive(Clone)]
pub(super) struct Turn {
    /// Absent if the gateway looks at the object unasked.
    message: Option<i64>,
    registry: String,
    kind: Kind,
    name: String,
    /// What the message is filed under.
    subject: String,
}

impl Turn {
    pub fn new(message: Option<i64>, registry: &str, kind: Kind, name: &str) -> Self {
        let subject = lock_name(registry, kind, name);
        Self {
            message,
            registry: registry.into(),
            kind,
            name: name.into(),
            subject,
        }
    }

    /// For a message that has another name for the object.
    pub fn called(self, name: &str) -> Self {
        Self {
            subject: lock_name(&self.registry, self.kind, name),
            ..self
        }
    }

    pub fn has_come(&self, tx: &Transaction<'_>) -> Result<bool> {
        Ok(table::first_pending_on(tx, &self.subject)? == self.message
            && !queue::is_changing(tx, &self.registry, self.kind, &self.name)?)
    }

    /// Does `work` and marks the message as done, unless it has to wait after all.
    pub fn take(&self, tx: &Transaction<'_>, work: impl FnOnce() -> Result<()>) -> Result<bool> {
        if !self.has_come(tx)? {
            return Ok(false);
        }
        work()?;
        self.message
            .map_or(Ok(()), |id| table::mark_done(tx, id))
            .map(|()| true)
    }
}
