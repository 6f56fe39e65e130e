//! Who holds how many of a registry's seats, and who is to.
//!
//! The holders stand in a row, latest arrival first, and the seats are dealt from its front. With
//! more holders than seats, one that got none and needs one moves to the front. A modest one
//! takes one seat at most.

use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use store::{Result, Transaction, clock, lease};

/// How long a holder keeps its only seat against one that waits, so that logins stay rare.
const SHORTEST_STAY: SignedDuration = SignedDuration::from_secs(2);

/// What a process says of itself.
pub(super) struct Request {
    pub registry: Arc<str>,
    pub holder: i64,
    pub home: Option<String>,
    pub limit: usize,
    /// The sessions that it has open, or may open without asking.
    pub occupied: usize,
    pub is_in_need: bool,
    pub is_modest: bool,
}

pub(super) struct Grant {
    /// What it is to have once the others have made room.
    pub share: usize,
    /// What it may use now.
    pub usable: usize,
    /// Whether the store already says all this.
    pub is_recorded: bool,
    row: Holder,
}

#[derive(Clone, Copy, PartialEq)]
struct Holder {
    id: i64,
    arrived: Timestamp,
    held: usize,
    is_waiting: bool,
    is_modest: bool,
}

impl Request {
    pub fn consider(&self, tx: &Transaction<'_>) -> Result<Grant> {
        let now = lease::now(tx)?;
        let rows = tx.all(
            "SELECT holder, arrived, held, is_waiting, is_modest FROM registry_seats
             WHERE registry = ?1 AND expires > ?2 ORDER BY arrived DESC, holder",
            &[&&*self.registry, &now],
        )?;
        let holder = |(id, arrived, held, is_waiting, is_modest)| Holder {
            id,
            arrived,
            held,
            is_waiting,
            is_modest,
        };
        Ok(self.deal(rows.into_iter().map(holder).collect(), now))
    }

    pub fn record(&self, tx: &Transaction<'_>) -> Result<Grant> {
        let (grant, now) = (self.consider(tx)?, lease::now(tx)?);
        let Holder {
            id,
            arrived,
            held,
            is_waiting,
            is_modest,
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
                &is_modest,
            ],
        )?;
        Ok(grant)
    }

    pub fn withdraw(&self, tx: &Transaction<'_>) -> Result<()> {
        tx.execute(
            "DELETE FROM registry_seats WHERE holder = ?1",
            &[&self.holder],
        )
        .map(drop)
    }

    fn deal(&self, mut others: Vec<Holder>, now: Timestamp) -> Grant {
        let found = others.iter().position(|holder| holder.id == self.holder);
        let recorded = found.map(|place| others.remove(place));
        let (place, arrived) = match found.zip(recorded) {
            Some((place, row)) if !self.moves_up(place, &others, now) => (place, row.arrived),
            _ => (0, now),
        };
        let share = self.share(place, &others);
        let taken = others.iter().map(|other| other.held).sum();
        let usable = share.min(self.limit.saturating_sub(taken));
        let (held, is_waiting) = (usable.max(self.occupied), share == 0 && self.is_in_need);
        let row = Holder {
            id: self.holder,
            arrived,
            held,
            is_waiting,
            is_modest: self.is_modest,
        };
        Grant {
            share,
            usable,
            is_recorded: recorded == Some(row),
            row,
        }
    }

    /// Each gets one seat while they last. The rest is divided among those that are not modest.
    fn share(&self, place: usize, others: &[Holder]) -> usize {
        let first = usize::from(place < self.limit);
        if self.is_modest {
            return first;
        }
        let rest = self.limit.saturating_sub(others.len() + 1);
        let is_rival = |other: &&Holder| !other.is_modest;
        let count = others.iter().filter(is_rival).count() + 1;
        let ahead = others.iter().take(place).filter(is_rival).count();
        first + rest / count + usize::from(ahead < rest % count)
    }

    /// Of those that wait, the one that was served longest ago goes first.
    fn moves_up(&self, place: usize, others: &[Holder], now: Timestamp) -> bool {
        let last_seated = others.get(self.limit.saturating_sub(1));
        self.is_in_need
            && place >= self.limit
            && last_seated.is_some_and(|it| clock::after(it.arrived, SHORTEST_STAY) <= now)
            && !others.iter().skip(place).any(|other| other.is_waiting)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The share of each holder in a row, given which of them are modest.
    fn shares(limit: usize, row: &[bool]) -> Vec<usize> {
        let arrived = Timestamp::UNIX_EPOCH;
        let holder = |(id, &is_modest)| Holder {
            id,
            arrived,
            held: 0,
            is_waiting: false,
            is_modest,
        };
        let row: Vec<_> = (0..).zip(row).map(holder).collect();
        let request = |holder: &Holder| Request {
            registry: "dotShop".into(),
            holder: holder.id,
            home: None,
            limit,
            occupied: 0,
            is_in_need: false,
            is_modest: holder.is_modest,
        };
        row.iter()
            .map(|holder| request(holder).deal(row.clone(), arrived).share)
            .collect()
    }

    #[test]
    fn a_modest_holder_leaves_all_seats_but_one_to_the_others() {
        assert_eq!(shares(8, &[false, false, false]), [3, 3, 2]);
        assert_eq!(shares(8, &[true, false]), [1, 7]);
        assert_eq!(shares(8, &[false, true, false]), [4, 1, 3]);
        assert_eq!(shares(2, &[true, false, false]), [1, 1, 0]);
    }
}
