//! How many of a registry's sessions each process has, and how many it is to have.
//!
//! The processes are ranked, the latest arrival first, and the sessions are allotted in that order.
//! With more processes than sessions, a process that got none and needs one moves to the front. A
//! process that wants only one session gets at most one.

use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use store::{Result, Transaction, clock, lease};

/// How long a process keeps its only session against a process that waits, so that logins stay
/// rare.
const SHORTEST_TENURE: SignedDuration = SignedDuration::from_secs(2);

/// What a process says of itself.
pub(super) struct Request {
    pub registry: Arc<str>,
    pub process_id: i64,
    pub home: Option<String>,
    pub limit: usize,
    /// The sessions that the process has open, or may open without asking.
    pub occupied: usize,
    pub needs_session: bool,
    pub wants_only_one: bool,
}

pub(super) struct Grant {
    /// The sessions that the process is to have once the others have made room.
    pub share: usize,
    /// The sessions that the process may use now.
    pub usable: usize,
    /// Whether the store already says all this.
    pub is_recorded: bool,
    row: Process,
}

#[derive(Clone, Copy, PartialEq)]
struct Process {
    id: i64,
    arrived: Timestamp,
    held: usize,
    is_waiting: bool,
    wants_only_one: bool,
}

impl Request {
    pub fn consider(&self, tx: &Transaction<'_>) -> Result<Grant> {
        let now = lease::now(tx)?;
        let rows = tx.all(
            "SELECT holder, arrived, held, is_waiting, is_modest FROM registry_seats
             WHERE registry = ?1 AND expires > ?2 ORDER BY arrived DESC, holder",
            &[&&*self.registry, &now],
        )?;
        let process = |(id, arrived, held, is_waiting, wants_only_one)| Process {
            id,
            arrived,
            held,
            is_waiting,
            wants_only_one,
        };
        Ok(self.allot(rows.into_iter().map(process).collect(), now))
    }

    pub fn record(&self, tx: &Transaction<'_>) -> Result<Grant> {
        let grant = self.consider(tx)?;
        let now = lease::now(tx)?;
        let Process {
            id,
            arrived,
            held,
            is_waiting,
            wants_only_one,
        } = grant.row;
        tx.execute(
            "DELETE FROM registry_seats WHERE holder = ?1 OR expires <= ?2",
            &[&id, &now],
        )?;
        tx.execute(
            "INSERT INTO registry_seats
                 (holder, registry, arrived, held, is_waiting, expires, home, is_modest)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
            &[
                &id,
                &&*self.registry,
                &arrived,
                &held,
                &is_waiting,
                &lease::expiry(now),
                &self.home,
                &wants_only_one,
            ],
        )?;
        Ok(grant)
    }

    pub fn withdraw(&self, tx: &Transaction<'_>) -> Result<()> {
        tx.execute(
            "DELETE FROM registry_seats WHERE holder = ?1",
            &[&self.process_id],
        )?;
        Ok(())
    }

    fn allot(&self, mut others: Vec<Process>, now: Timestamp) -> Grant {
        let found = others
            .iter()
            .position(|process| process.id == self.process_id);
        let recorded = found.map(|rank| others.remove(rank));
        let (rank, arrived) = match found.zip(recorded) {
            Some((rank, row)) if !self.moves_up(rank, &others, now) => (rank, row.arrived),
            _ => (0, now),
        };
        let share = self.share(rank, &others);
        let taken = others.iter().map(|other| other.held).sum();
        let usable = share.min(self.limit.saturating_sub(taken));
        let held = usable.max(self.occupied);
        let is_waiting = share == 0 && self.needs_session;
        let row = Process {
            id: self.process_id,
            arrived,
            held,
            is_waiting,
            wants_only_one: self.wants_only_one,
        };
        Grant {
            share,
            usable,
            is_recorded: recorded == Some(row),
            row,
        }
    }

    /// Returns this process's share. Each process gets one session while they last. The rest is
    /// divided among the processes that want more than one.
    fn share(&self, rank: usize, others: &[Process]) -> usize {
        let first = usize::from(rank < self.limit);
        if self.wants_only_one {
            return first;
        }
        let rest = self.limit.saturating_sub(others.len() + 1);
        let wants_more = |other: &&Process| !other.wants_only_one;
        let count = others.iter().filter(wants_more).count() + 1;
        let ahead = others.iter().take(rank).filter(wants_more).count();
        first + rest / count + usize::from(ahead < rest % count)
    }

    /// Returns whether this process moves to the front. Of the processes that wait, the one that
    /// was served longest ago goes first.
    fn moves_up(&self, rank: usize, others: &[Process], now: Timestamp) -> bool {
        let last_served = others.get(self.limit.saturating_sub(1));
        self.needs_session
            && rank >= self.limit
            && last_served.is_some_and(|last| clock::after(last.arrived, SHORTEST_TENURE) <= now)
            && !others.iter().skip(rank).any(|other| other.is_waiting)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the share of each process in order of rank, given which of them want only one
    /// session.
    fn shares(limit: usize, row: &[bool]) -> Vec<usize> {
        let arrived = Timestamp::UNIX_EPOCH;
        let process = |(id, &wants_only_one)| Process {
            id,
            arrived,
            held: 0,
            is_waiting: false,
            wants_only_one,
        };
        let row: Vec<_> = (0..).zip(row).map(process).collect();
        let request = |process: &Process| Request {
            registry: "dotShop".into(),
            process_id: process.id,
            home: None,
            limit,
            occupied: 0,
            needs_session: false,
            wants_only_one: process.wants_only_one,
        };
        row.iter()
            .map(|process| request(process).allot(row.clone(), arrived).share)
            .collect()
    }

    #[test]
    fn a_process_that_wants_only_one_session_leaves_the_rest_to_the_others() {
        assert_eq!(shares(8, &[false, false, false]), [3, 3, 2]);
        assert_eq!(shares(8, &[true, false]), [1, 7]);
        assert_eq!(shares(8, &[false, true, false]), [4, 1, 3]);
        assert_eq!(shares(2, &[true, false, false]), [1, 1, 0]);
    }
}
