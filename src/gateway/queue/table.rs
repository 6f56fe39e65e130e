//! The rows of the queue, from intake to the response.

use std::sync::Arc;

use eppgate_payload_spec::Request;
use jiff::Timestamp;
use registrar::accounts::ledger;
use store::{FromRow, Json, Result, Row, Transaction};

use super::claim::NodeClaim;
use super::lock_queues::Dependencies;
use super::nodes::Lease;
use crate::command_log;

/// A command in the queue.
#[derive(Debug)]
pub(super) struct Entry {
    pub id: i64,
    pub member: String,
    pub submitted: Timestamp,
    /// The request in its stored form.
    pub request: String,
    pub dependencies: Dependencies,
    /// The command's position in the shared lock queues, once it has joined them.
    pub shared_position: Option<i64>,
    /// How often the command has been claimed since intake.
    pub round: u32,
    /// How many attempts have failed.
    pub attempts: u32,
    /// How many attempts in a row have begun and not ended, the present one included.
    pub open_attempts: u32,
    pub journal: Option<String>,
}

impl FromRow for Entry {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, member, submitted, request, Json(dependencies), shared_position) =
            FromRow::from_row(row)?;
        Ok(Self {
            id,
            member,
            submitted,
            request,
            dependencies,
            shared_position,
            round: row.get(8)?,
            attempts: row.get(6)?,
            open_attempts: row.get(9)?,
            journal: row.get(7)?,
        })
    }
}

/// Whether a command runs or waits.
#[derive(Clone, Copy)]
pub(super) enum Standing {
    /// The dispatcher has yet to look at the command.
    Ready,
    /// The command waits for the end of another.
    Blocked {
        by: i64,
    },
    Claimed {
        node: i64,
    },
}

impl Standing {
    /// Returns the value of the column `node`.
    fn node(self) -> Option<i64> {
        match self {
            Self::Claimed { node } => Some(node),
            Self::Ready | Self::Blocked { .. } => None,
        }
    }

    /// Returns the value of the column `waits_for`.
    fn waits_for(self) -> Option<i64> {
        match self {
            Self::Blocked { by } => Some(by),
            Self::Ready | Self::Claimed { .. } => None,
        }
    }
}

impl Entry {
    pub fn new(
        tx: &Transaction<'_>,
        id: i64,
        member: &str,
        request: &Request,
        dependencies: Dependencies,
    ) -> Self {
        Self {
            id,
            member: member.into(),
            submitted: tx.now(),
            request: request.to_stored(),
            dependencies,
            shared_position: None,
            round: 0,
            attempts: 0,
            open_attempts: 0,
            journal: None,
        }
    }

    /// Claims the command for `node` if nothing is ahead of it, and else finds what to wait for.
    /// `next_position` must give a number later than any given before.
    pub fn advance(
        &mut self,
        tx: &Transaction<'_>,
        node: i64,
        next_position: impl FnOnce() -> Result<i64>,
    ) -> Result<Standing> {
        let shared_position = match self.shared_position {
            Some(shared_position) => shared_position,
            None => {
                if let Some(by) = self
                    .dependencies
                    .member_blocker(tx, &self.member, self.id)?
                {
                    return Ok(Standing::Blocked { by });
                }
                let shared_position = *self.shared_position.insert(next_position()?);
                self.dependencies
                    .shared_lock_request(shared_position)
                    .join(tx, self.id)?;
                shared_position
            }
        };
        if let Some(by) = self
            .dependencies
            .shared_lock_request(shared_position)
            .blocker(tx)?
        {
            return Ok(Standing::Blocked { by });
        }
        self.open_attempts += 1;
        Ok(Standing::Claimed { node })
    }

    pub fn claim(&self, lease: &Arc<Lease>) -> NodeClaim {
        NodeClaim {
            command: self.id,
            lease: lease.clone(),
            round: self.round,
        }
    }

    pub fn insert(
        &self,
        tx: &Transaction<'_>,
        lane: &str,
        transaction_id: Option<&str>,
        standing: Standing,
    ) -> Result<()> {
        self.dependencies
            .member_lock_request(&self.member, self.id)
            .join(tx, self.id)?;
        tx.execute(
            "INSERT INTO queue (id, member, transaction_id, submitted, request, lane, place, ticket,
                                node, waits_for, open_attempts)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
            &[
                &self.id,
                &self.member,
                &transaction_id,
                &self.submitted,
                &self.request,
                &lane,
                &Json(&self.dependencies),
                &self.shared_position,
                &standing.node(),
                &standing.waits_for(),
                &self.open_attempts,
            ],
        )?;
        Ok(())
    }

    /// Moves the command from the queue to the log, and lets those behind it go.
    pub fn complete(&self, tx: &Transaction<'_>, claim: &NodeClaim, response: &str) -> Result<()> {
        command_log::record_queued(tx, self.id, response)?;
        let sql = "DELETE FROM queue WHERE id = ?1 AND node = ?2 AND round = ?3";
        claim.confirm(
            tx,
            tx.execute(sql, &[&self.id, &claim.lease.node, &claim.round])?,
        )?;
        self.dependencies
            .member_lock_request(&self.member, self.id)
            .leave(tx)?;
        tx.execute(
            "UPDATE queue_sizes SET size = size - 1 WHERE member = ?1",
            &[&self.member],
        )?;
        self.release(tx)
    }

    /// Queues a composite's next subrequest, with no attempts and no journal. The composite stays
    /// in its member's lock queues.
    pub fn requeue(
        &self,
        tx: &Transaction<'_>,
        claim: &NodeClaim,
        lane: &str,
        dependencies: &Dependencies,
        part: &str,
    ) -> Result<()> {
        let changed_rows = tx.execute(
            "UPDATE queue SET lane = ?4, place = ?5, node = NULL, ticket = NULL, attempts = 0,
                 open_attempts = 0, trouble = NULL, journal = NULL, request = ?6
             WHERE id = ?1 AND node = ?2 AND round = ?3",
            &[
                &self.id,
                &claim.lease.node,
                &claim.round,
                &lane,
                &Json(dependencies),
                &part,
            ],
        )?;
        claim.confirm(tx, changed_rows)?;
        self.release(tx)
    }

    /// Releases the shared locks and the held funds, and has the commands that wait for this one
    /// look again.
    fn release(&self, tx: &Transaction<'_>) -> Result<()> {
        if let Some(shared_position) = self.shared_position {
            self.dependencies
                .shared_lock_request(shared_position)
                .leave(tx)?;
        }
        tx.execute(
            "UPDATE queue SET waits_for = NULL WHERE waits_for = ?1",
            &[&self.id],
        )?;
        ledger::release(tx, self.id)
    }

    /// Gives up the claim until `due`. The command keeps its positions in the lock queues, and its
    /// funds stay held if it has a journal.
    pub fn postpone(
        &self,
        tx: &Transaction<'_>,
        claim: &NodeClaim,
        due: Timestamp,
        trouble: &str,
    ) -> Result<()> {
        let changed_rows = tx.execute(
            "UPDATE queue SET node = NULL, due = ?3, attempts = attempts + 1, open_attempts = 0,
                 trouble = ?4, journal = ?5
             WHERE id = ?1 AND node = ?2 AND round = ?6",
            &[
                &self.id,
                &claim.lease.node,
                &due,
                &trouble,
                &self.journal,
                &claim.round,
            ],
        )?;
        claim.confirm(tx, changed_rows)?;
        if self.journal.is_none() {
            ledger::release(tx, self.id)?;
        }
        Ok(())
    }
}

/// Counts one more command for the member. Returns false if the member has `limit` already.
pub(super) fn take_room(tx: &Transaction<'_>, member: &str, limit: usize) -> Result<bool> {
    let sql = "INSERT INTO queue_sizes (member, size) VALUES (?1, 1)
               ON CONFLICT (member) DO UPDATE SET size = queue_sizes.size + 1 WHERE queue_sizes.size < ?2";
    Ok(tx.execute(sql, &[&member, &limit])? > 0)
}

/// Returns how many commands are acknowledged and not yet answered.
pub fn depth(tx: &Transaction<'_>) -> Result<i64> {
    tx.one(
        "SELECT CAST(COALESCE(SUM(size), 0) AS BIGINT) FROM queue_sizes",
        &[],
    )
}

/// Builds a query over the commands that are ready: not blocked, not paused and not claimed.
macro_rules! ready {
    ($select:literal, $rest:literal) => {
        concat!(
            $select,
            " FROM queue WHERE waits_for IS NULL AND due IS NULL AND node IS NULL ",
            $rest
        )
    };
}

pub(super) fn has_ready(tx: &Transaction<'_>, lane: &str) -> Result<bool> {
    tx.exists(ready!("SELECT 1", "AND lane = ?1 LIMIT 1"), &[&lane])
}

/// Returns the first lane after `lane` in which a command is ready.
pub(super) fn next_ready_lane(tx: &Transaction<'_>, lane: &str) -> Result<Option<String>> {
    tx.optional(
        ready!("SELECT lane", "AND lane > ?1 ORDER BY lane LIMIT 1"),
        &[&lane],
    )
}

/// Looks at the lane's oldest `count` ready commands, and gives those that the node may now run.
pub(super) fn claim(
    tx: &Transaction<'_>,
    lane: &str,
    count: usize,
    lease: &Lease,
) -> Result<Vec<Entry>> {
    macro_rules! oldest {
        ($locking:literal) => {
            concat!(
                ready!(
                    "SELECT id, member, submitted, request, place, ticket, attempts, journal, round,
                            open_attempts",
                    "AND lane = ?1 ORDER BY id LIMIT ?2 "
                ),
                $locking
            )
        };
    }
    let sql = if lease.has_rivals() {
        oldest!("FOR UPDATE SKIP LOCKED")
    } else {
        oldest!("")
    };
    let mut claimed = Vec::new();
    for mut entry in tx.all::<Entry>(sql, &[&lane, &count])? {
        let standing = entry.advance(tx, lease.node, || command_log::next_id(tx))?;
        entry.round = entry.round.wrapping_add(1);
        tx.execute(
            "UPDATE queue SET ticket = ?2, node = ?3, waits_for = ?4, round = ?5, open_attempts = ?6
             WHERE id = ?1",
            &[
                &entry.id,
                &entry.shared_position,
                &standing.node(),
                &standing.waits_for(),
                &entry.round,
                &entry.open_attempts,
            ],
        )?;
        if let Standing::Claimed { .. } = standing {
            claimed.push(entry);
        }
    }
    Ok(claimed)
}

/// Claims a command whatever its state, which voids any other claim on it.
pub(super) fn seize(tx: &Transaction<'_>, id: i64, lease: &Lease) -> Result<Entry> {
    let sql = "UPDATE queue SET node = ?2, due = NULL, round = round + 1 WHERE id = ?1";
    tx.execute(sql, &[&id, &lease.node])?;
    let sql = "SELECT id, member, submitted, request, place, ticket, attempts, journal, round,
                      open_attempts
               FROM queue WHERE id = ?1";
    tx.one(sql, &[&id])
}

/// Makes a seized command ready to run again at once, from this journal.
pub(super) fn restart(tx: &Transaction<'_>, id: i64, journal: &str) -> Result<()> {
    let sql =
        "UPDATE queue SET node = NULL, attempts = 0, open_attempts = 0, trouble = NULL, journal = ?2
         WHERE id = ?1";
    tx.execute(sql, &[&id, &journal])?;
    Ok(())
}

pub(super) fn has_due(tx: &Transaction<'_>) -> Result<bool> {
    tx.exists("SELECT 1 FROM queue WHERE due <= ?1 LIMIT 1", &[&tx.now()])
}

/// Returns whether any command runs, or could run now.
pub fn is_busy(tx: &Transaction<'_>) -> Result<bool> {
    Ok(next_ready_lane(tx, "")?.is_some() || has_due(tx)? || !claims(tx)?.is_empty())
}

pub(super) fn wake_due(tx: &Transaction<'_>) -> Result<()> {
    tx.execute("UPDATE queue SET due = NULL WHERE due <= ?1", &[&tx.now()])?;
    Ok(())
}

/// Returns every claim, as the command and its node.
pub(super) fn claims(tx: &Transaction<'_>) -> Result<Vec<(i64, i64)>> {
    tx.all("SELECT id, node FROM queue WHERE node IS NOT NULL", &[])
}

pub(super) fn release_claim(tx: &Transaction<'_>, id: i64) -> Result<()> {
    tx.execute("UPDATE queue SET node = NULL WHERE id = ?1", &[&id])?;
    Ok(())
}

pub(super) fn set_open_attempts(tx: &Transaction<'_>, id: i64, count: u32) -> Result<()> {
    tx.execute(
        "UPDATE queue SET open_attempts = ?2 WHERE id = ?1",
        &[&id, &count],
    )?;
    Ok(())
}
