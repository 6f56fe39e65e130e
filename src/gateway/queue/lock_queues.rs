//! Who waits for whom.
//!
//! For each of its subjects a command stands in its member's own line, in the order of intake. Only
//! at the head of all those does it draw a ticket for the lines that members share, so one member's
//! backlog is never ahead of another. Changes stand in a line exclusively, and references together.

use eppgate_payload_spec::Request;
use registrar::backend::Registries;
use registrar::objects::Kind;
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::composite::Progress;
use crate::commands;
use crate::commands::{Lock, LockSet, lock_name};

/// No member id can be this.
const EVERYONE: &str = "*";
const NEAREST_ROWS: usize = 64;

/// What decides when a command may start.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Place {
    /// The commands before it on its connection or in its mail.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub follows: Vec<i64>,
    pub subjects: Vec<Lock>,
    /// Whether it may touch any object, and so keeps its order with all of its member's commands.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_barrier: bool,
    /// Only a composite has this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub progress: Option<Progress>,
}

/// A command's turn in one set of lines.
#[derive(Clone, Copy)]
pub(super) struct Turn<'a> {
    owner: &'a str,
    number: i64,
    subjects: &'a [Lock],
    is_barrier: bool,
}

impl Place {
    pub fn own_turn<'a>(&'a self, member: &'a str, command: i64) -> Turn<'a> {
        Turn {
            owner: member,
            number: command,
            subjects: &self.subjects,
            is_barrier: self.is_barrier,
        }
    }

    pub fn shared_turn(&self, ticket: i64) -> Turn<'_> {
        let subjects = self.current_subjects();
        Turn {
            owner: EVERYONE,
            number: ticket,
            subjects,
            is_barrier: false,
        }
    }

    /// Of a composite, only those of the subrequest whose turn it is.
    pub fn current_subjects(&self) -> &[Lock] {
        self.progress
            .as_ref()
            .map_or(&self.subjects, |progress| &progress.subjects)
    }

    /// A command of the same member that must end before `command` starts.
    pub fn own_blocker(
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
        if !self.subjects.is_empty()
            && let Some(barrier) = nearest_ahead(tx, &barrier_line(member), true, command)?
        {
            return Ok(Some(barrier));
        }
        self.own_turn(member, command).blocker(tx)
    }
}

/// What a request needs if it is to follow the member's queued commands.
pub(super) fn lock_set(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
) -> Result<LockSet> {
    commands::lock_set(tx, registries, request, member, &|subject| {
        has_change(tx, member, subject)
    })
}

/// Whether a command is changing the object, or is the next to.
pub fn is_changing(tx: &Transaction<'_>, registry: &str, kind: Kind, name: &str) -> Result<bool> {
    has_change(tx, EVERYONE, &lock_name(registry, kind, name))
}

fn has_change(tx: &Transaction<'_>, owner: &str, subject: &str) -> Result<bool> {
    let line = [owner, " ", subject].concat();
    tx.exists(
        "SELECT 1 FROM queue_lines WHERE line = ?1 AND is_exclusive = 1 LIMIT 1",
        &[&line],
    )
}

pub(super) fn is_queued(tx: &Transaction<'_>, command: i64) -> Result<bool> {
    tx.exists("SELECT 1 FROM queue WHERE id = ?1", &[&command])
}

/// The member's last queued command before `command`. The index by member has to read its whole
/// backlog, and one by member and id would slow every command, so the nearest rows are tried first.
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

/// Only barriers stand in this line. Other commands just look at it, which costs them no write.
fn barrier_line(member: &str) -> String {
    [member, " barrier"].concat()
}

fn nearest_ahead(
    tx: &Transaction<'_>,
    line: &str,
    is_exclusive: bool,
    turn: i64,
) -> Result<Option<i64>> {
    let sql = "SELECT command FROM queue_lines WHERE line = ?1 AND is_exclusive = ?2 AND turn < ?3
               ORDER BY turn DESC LIMIT 1";
    tx.optional(sql, &[&line, &is_exclusive, &turn])
}

impl Turn<'_> {
    /// Each line, and whether the command needs it for itself.
    fn lines(self) -> impl Iterator<Item = (String, bool)> {
        let subjects = self
            .subjects
            .iter()
            .filter(move |subject| subject.is_contested || self.owner != EVERYONE);
        subjects
            .map(move |subject| {
                (
                    [self.owner, " ", &subject.name].concat(),
                    subject.is_changed,
                )
            })
            .chain(self.is_barrier.then(|| (barrier_line(self.owner), true)))
    }

    pub fn join(self, tx: &Transaction<'_>, command: i64) -> Result<()> {
        let sql =
            "INSERT INTO queue_lines (line, is_exclusive, turn, command) VALUES (?1, ?2, ?3, ?4)";
        self.lines().try_for_each(|(line, is_exclusive)| {
            tx.execute(sql, &[&line, &is_exclusive, &self.number, &command])
                .map(drop)
        })
    }

    pub fn leave(self, tx: &Transaction<'_>) -> Result<()> {
        let sql = "DELETE FROM queue_lines WHERE line = ?1 AND is_exclusive = ?2 AND turn = ?3";
        self.lines().try_for_each(|(line, is_exclusive)| {
            tx.execute(sql, &[&line, &is_exclusive, &self.number])
                .map(drop)
        })
    }

    /// The nearest command ahead that this one cannot run beside.
    pub fn blocker(self, tx: &Transaction<'_>) -> Result<Option<i64>> {
        for (line, is_exclusive) in self.lines() {
            let rivals: &[bool] = if is_exclusive {
                &[true, false]
            } else {
                &[true]
            };
            for rival in rivals {
                if let Some(command) = nearest_ahead(tx, &line, *rival, self.number)? {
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
            let barrier = Place {
                is_barrier: true,
                ..Place::default()
            };
            let cases = [
                ("M-1", 5),
                ("M-1", far),
                ("M-2", far),
                ("M-2", 3),
                ("M-3", far),
            ];
            Ok::<_, Error>(cases.map(|(member, id)| barrier.own_blocker(tx, member, id).unwrap()))
        });
        assert_eq!(
            looking.await.unwrap(),
            [Some(2), Some(2), Some(far - 1), None, None]
        );
    }
}
