//! Holds a message back until earlier messages about its object are done, and while a command is
//! changing that object.

use registrar::objects::Kind;
use store::{Result, Transaction};

use super::table;
use crate::commands::lock_name;
use crate::queue;

#[derive(Clone)]
pub(super) struct Gate {
    /// The message's id. This is absent if the gateway looks at the object unasked.
    message: Option<i64>,
    registry: String,
    kind: Kind,
    name: String,
    /// The key under which the message is filed.
    object_key: String,
}

impl Gate {
    pub fn new(message: Option<i64>, registry: &str, kind: Kind, name: &str) -> Self {
        let object_key = lock_name(registry, kind, name);
        Self {
            message,
            registry: registry.into(),
            kind,
            name: name.into(),
            object_key,
        }
    }

    /// Adapts the gate to a message that has another name for the object.
    pub fn called(self, name: &str) -> Self {
        Self {
            object_key: lock_name(&self.registry, self.kind, name),
            ..self
        }
    }

    pub fn is_open(&self, tx: &Transaction<'_>) -> Result<bool> {
        Ok(
            table::first_pending_on(tx, &self.object_key)? == self.message
                && !queue::is_changing(tx, &self.registry, self.kind, &self.name)?,
        )
    }

    /// Does `work` and marks the message as done. Returns false if the message has to wait after
    /// all.
    pub fn pass(&self, tx: &Transaction<'_>, work: impl FnOnce() -> Result<()>) -> Result<bool> {
        if !self.is_open(tx)? {
            return Ok(false);
        }
        work()?;
        if let Some(id) = self.message {
            table::mark_done(tx, id)?;
        }
        Ok(true)
    }
}
