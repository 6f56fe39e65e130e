//! Decides which commands wait for which.
//!
//! A command takes a read or write lock on each object that it names: first among its member's
//! commands, then among all members'. Each object has a lock queue for each member, in the order of
//! intake, and one that all members share. A command joins the shared queues only when it has all
//! of its member's locks, so one member's backlog is never ahead of another member. A change needs
//! its lock alone, while commands that only refer to an object hold it together.
//!
//! The store calls a lock queue a `line`, a position in it a `turn`, a position in the shared
//! queues a `ticket`, and a command's dependencies its `place`.

use eppgate_payload_spec::Request;
use registrar::backend::Registries;
use registrar::objects::Kind;
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::composite::Progress;
use crate::commands;
use crate::commands::{Lock, LockSet, lock_name};

/// The owner of the shared lock queues. No member can have this id.
const EVERYONE: &str = "*";
const NEAREST_ROWS: usize = 64;

/// What decides when a command may start.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Dependencies {
    /// The commands before this one on its connection or in its mail.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub follows: Vec<i64>,
    #[serde(rename = "subjects")]
    pub locks: Vec<Lock>,
    /// Whether the command may touch any object, and so keeps its order with all of its member's
    /// commands.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_barrier: bool,
    /// How far the command has come, if it is a composite.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub progress: Option<Progress>,
}

/// A command's request for its locks, either in its member's lock queues or in the shared ones.
#[derive(Clone, Copy)]
pub(super) struct LockRequest<'a> {
    owner: &'a str,
    position: i64,
    locks: &'a [Lock],
    is_barrier: bool,
}

impl Dependencies {
    pub fn member_lock_request<'a>(&'a self, member: &'a str, command: i64) -> LockRequest<'a> {
        LockRequest {
            owner: member,
            position: command,
            locks: &self.locks,
            is_barrier: self.is_barrier,
        }
    }

    pub fn shared_lock_request(&self, shared_position: i64) -> LockRequest<'_> {
        let locks = self.current_locks();
        LockRequest {
            owner: EVERYONE,
            position: shared_position,
            locks,
            is_barrier: false,
        }
    }

    /// Returns the command's locks. For a composite, these are only the locks of its current
    /// subrequest.
    pub fn current_locks(&self) -> &[Lock] {
        self.progress
            .as_ref()
            .map_or(&self.locks, |progress| &progress.locks)
    }

    /// Returns a command of the same member that must end before `command` starts.
    pub fn member_blocker(
        &self,
        tx: &Transaction<'_>,
        member: &str,
        command: i64,
    ) -> Result<Option<i64>> {
        for earlier in &self.follows {
            if is_queued(tx, *earlier)? {
                return Ok(Some(*earlier));
            }
        }
        if self.is_barrier {
            return latest_before(tx, member, command);
        }
        if !self.locks.is_empty()
            && let Some(barrier) = nearest_ahead(tx, &barrier_queue(member), true, command)?
        {
            return Ok(Some(barrier));
        }
        self.member_lock_request(member, command).blocker(tx)
    }
}

/// Returns the locks that a request needs if it is to follow the member's queued commands.
pub(super) fn lock_set(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
) -> Result<LockSet> {
    commands::lock_set(tx, registries, request, member, &|name| {
        has_change(tx, member, name)
    })
}

/// Returns whether a command is changing the object, or is the next to do so.
pub fn is_changing(tx: &Transaction<'_>, registry: &str, kind: Kind, name: &str) -> Result<bool> {
    has_change(tx, EVERYONE, &lock_name(registry, kind, name))
}

fn has_change(tx: &Transaction<'_>, owner: &str, name: &str) -> Result<bool> {
    let queue = [owner, " ", name].concat();
    tx.exists(
        "SELECT 1 FROM queue_lines WHERE line = ?1 AND is_exclusive = 1 LIMIT 1",
        &[&queue],
    )
}

pub(super) fn is_queued(tx: &Transaction<'_>, command: i64) -> Result<bool> {
    tx.exists("SELECT 1 FROM queue WHERE id = ?1", &[&command])
}

/// Returns the member's last queued command before `command`. The index by member has to read the
/// member's whole backlog, and an index by member and id would slow every command, so the nearest
/// rows are tried first.
fn latest_before(tx: &Transaction<'_>, member: &str, command: i64) -> Result<Option<i64>> {
    let sql = "SELECT id, member FROM queue WHERE id < ?1 ORDER BY id DESC LIMIT ?2";
    let nearest: Vec<(i64, String)> = tx.all(sql, &[&command, &NEAREST_ROWS])?;
    let found = nearest
        .iter()
        .find(|(_, owner)| owner == member)
        .map(|(id, _)| *id);
    if found.is_some() || nearest.len() < NEAREST_ROWS {
        return Ok(found);
    }
    tx.one(
        "SELECT MAX(id) FROM queue WHERE member = ?1 AND id < ?2",
        &[&member, &command],
    )
}

/// Only barriers join this lock queue. Other commands just look at it, which costs them no write.
fn barrier_queue(member: &str) -> String {
    [member, " barrier"].concat()
}

fn nearest_ahead(
    tx: &Transaction<'_>,
    queue: &str,
    is_exclusive: bool,
    position: i64,
) -> Result<Option<i64>> {
    let sql = "SELECT command FROM queue_lines WHERE line = ?1 AND is_exclusive = ?2 AND turn < ?3
               ORDER BY turn DESC LIMIT 1";
    tx.optional(sql, &[&queue, &is_exclusive, &position])
}

impl LockRequest<'_> {
    /// Lists each lock queue, and whether the command needs that lock alone.
    fn queues(self) -> impl Iterator<Item = (String, bool)> {
        let locks = self
            .locks
            .iter()
            .filter(move |lock| lock.is_contested || self.owner != EVERYONE);
        locks
            .map(move |lock| ([self.owner, " ", &lock.name].concat(), lock.is_changed))
            .chain(self.is_barrier.then(|| (barrier_queue(self.owner), true)))
    }

    pub fn join(self, tx: &Transaction<'_>, command: i64) -> Result<()> {
        let sql =
            "INSERT INTO queue_lines (line, is_exclusive, turn, command) VALUES (?1, ?2, ?3, ?4)";
        for (queue, is_exclusive) in self.queues() {
            tx.execute(sql, &[&queue, &is_exclusive, &self.position, &command])?;
        }
        Ok(())
    }

    pub fn leave(self, tx: &Transaction<'_>) -> Result<()> {
        let sql = "DELETE FROM queue_lines WHERE line = ?1 AND is_exclusive = ?2 AND turn = ?3";
        for (queue, is_exclusive) in self.queues() {
            tx.execute(sql, &[&queue, &is_exclusive, &self.position])?;
        }
        Ok(())
    }

    /// Returns the nearest command ahead that this one cannot run beside.
    pub fn blocker(self, tx: &Transaction<'_>) -> Result<Option<i64>> {
        for (queue, is_exclusive) in self.queues() {
            let rivals: &[bool] = if is_exclusive {
                &[true, false]
            } else {
                &[true]
            };
            for rival in rivals {
                if let Some(command) = nearest_ahead(tx, &queue, *rival, self.position)? {
                    return Ok(Some(command));
                }
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use store::{Error, Store};

    use super::*;

    #[tokio::test]
    async fn a_barrier_waits_for_its_members_last_command_however_far_ahead() {
        let (store, _folder) = Store::temporary().await.unwrap();
        let far = 3 * NEAREST_ROWS as i64;
        let looking = store.write(move |tx| {
            let sql = "INSERT INTO queue (id, member, submitted, request, lane, place)
                       VALUES (?1, ?2, 0, '', 'lane', '{}')";
            for id in 1..=far {
                tx.execute(sql, &[&id, &if id <= 2 { "M-1" } else { "M-2" }])?;
            }
            let barrier = Dependencies {
                is_barrier: true,
                ..Dependencies::default()
            };
            let cases = [
                ("M-1", 5),
                ("M-1", far),
                ("M-2", far),
                ("M-2", 3),
                ("M-3", far),
            ];
            Ok::<_, Error>(
                cases.map(|(member, id)| barrier.member_blocker(tx, member, id).unwrap()),
            )
        });
        assert_eq!(
            looking.await.unwrap(),
            [Some(2), Some(2), Some(far - 1), None, None]
        );
    }
}
