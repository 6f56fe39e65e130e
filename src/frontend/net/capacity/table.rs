//! All open connections, and the sum of what they use.

use std::collections::BTreeMap;

use super::entry::{Cause, Entry, Stage, Usage};
use super::memory::Shares;

pub(super) type Id = u64;

pub(super) struct Table {
    pub entries: BTreeMap<Id, Entry>,
    pub usage: Usage,
    /// The upload that may go on when the uploads' share is spent, so that one can always finish.
    pub overdraft: Option<Id>,
    pub per_listener: usize,
    /// Connections on all listeners together, as far as the limit on open files allows.
    pub in_all: usize,
    pub shares: Shares,
    last_id: Id,
}

impl Table {
    pub fn new(per_listener: usize, in_all: usize, shares: Shares) -> Self {
        Self {
            entries: BTreeMap::new(),
            usage: Usage::default(),
            overdraft: None,
            per_listener,
            in_all,
            shares,
            last_id: 0,
        }
    }

    pub fn insert(&mut self, entry: Entry) -> Id {
        self.last_id += 1;
        self.usage
            .replace(Usage::default(), entry.usage(self.shares.uploads));
        self.entries.insert(self.last_id, entry);
        self.shed();
        self.last_id
    }

    pub fn remove(&mut self, id: Id) {
        self.change(id, |entry| entry.stage = Stage::Closing);
        self.entries.remove(&id);
    }

    /// Changes an entry, and then makes the room that it takes or hands on the room that it left.
    pub fn change(&mut self, id: Id, change: impl FnOnce(&mut Entry)) {
        let upload_bytes = self.usage.upload_bytes;
        self.record(id, change);
        self.shed();
        if self.usage.upload_bytes < upload_bytes {
            self.resume_uploads();
        }
    }

    /// Changes an entry and no other.
    pub fn record(&mut self, id: Id, change: impl FnOnce(&mut Entry)) {
        let Some(entry) = self.entries.get_mut(&id) else {
            return;
        };
        let before = entry.usage(self.shares.uploads);
        change(entry);
        self.usage.replace(before, entry.usage(self.shares.uploads));
        self.overdraft
            .take_if(|holder| *holder == id && !entry.is_uploading());
    }

    /// Dismisses a connection. Its memory counts as free at once, as its task needs just one more
    /// turn to drop it.
    pub fn dismiss(&mut self, id: Id, cause: Cause) {
        self.record(id, |entry| entry.dismiss(cause));
    }
}
