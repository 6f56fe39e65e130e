//! Starts the commands that could not start at intake, lane after lane.

use std::sync::atomic::Ordering;
use std::time::Duration;

use store::{Result, Transaction};
use tokio::time::{MissedTickBehavior, interval};
use tokio_util::sync::CancellationToken;

use super::lanes::Slot;
use super::{Gateway, interruptions, nodes, table};

/// How soon this process notices what another stored, and what fell due.
const PATROL: Duration = Duration::from_millis(100);
const LANES_PER_ROUND: usize = 256;
/// This limit keeps one lane from taking all of a registry's slots while others wait.
const SLOTS_PER_ROUND: usize = 16;

/// A claimed command that nobody works on.
enum Orphan {
    OfDeadServer(i64),
    OfFailedCommit(i64),
}

impl Orphan {
    fn release(self, tx: &Transaction<'_>) -> Result<()> {
        match self {
            Self::OfDeadServer(command) => interruptions::recover(tx, command),
            Self::OfFailedCommit(command) => {
                table::set_open_attempts(tx, command, 0)?;
                table::release_claim(tx, command)
            }
        }
    }
}

impl Gateway {
    /// Runs commands until `stop`, then refuses new ones and lets the running ones end.
    pub async fn run(&self, stop: CancellationToken) -> Result<()> {
        let left = self.0.membership.during(self.work_until(stop)).await;
        self.0.stopped.cancel();
        left.and(self.0.store.catch_up().await)
    }

    async fn work_until(&self, stop: CancellationToken) {
        let shared = &self.0;
        shared.is_working.store(true, Ordering::Relaxed);
        let mut patrol = interval(PATROL);
        patrol.set_missed_tick_behavior(MissedTickBehavior::Delay);
        let mut cursor = String::new();
        loop {
            let patrolled = tokio::select! {
                biased;
                () = stop.cancelled() => break,
                _ = patrol.tick() => self.patrol().await,
                () = shared.lanes.changed.notified() => Ok(()),
            };
            if let Err(error) = patrolled.and(self.dispatch(&mut cursor).await) {
                tracing::error!(%error, "cannot start commands");
                patrol.tick().await;
            }
        }
        shared.stopping.cancel();
        shared.is_working.store(false, Ordering::Relaxed);
        shared.tasks.close();
        shared.tasks.wait().await;
    }

    pub(super) fn slot_in(&self, lane: &str) -> Option<Slot> {
        let lease = self.0.membership.lease()?;
        let may_work = self.0.is_working.load(Ordering::Relaxed) && lease.is_trusted();
        if !may_work {
            return None;
        }
        self.0.lanes.take_slot(lane, lease)
    }

    /// Wakes what is due, and frees claims that nobody works on: those of an earlier run or a dead
    /// node, and those that a failed commit left behind.
    async fn patrol(&self) -> Result<()> {
        let gateway = self.clone();
        let looking = self
            .0
            .store
            .read(move |tx| Ok(table::has_due(tx)? || !gateway.orphans(tx)?.is_empty()));
        let has_work: Result<bool> = looking.await;
        if !has_work? {
            return Ok(());
        }
        let gateway = self.clone();
        let tidying = self.0.store.write_unflushed(move |tx| {
            for orphan in gateway.orphans(tx)? {
                orphan.release(tx)?;
            }
            table::wake_due(tx)
        });
        tidying.await
    }

    fn orphans(&self, tx: &Transaction<'_>) -> Result<Vec<Orphan>> {
        let is_shared = self.0.store.is_shared();
        let own_node = self
            .0
            .membership
            .lease()
            .filter(|lease| lease.is_trusted())
            .map(|lease| lease.node);
        let abandoned = if is_shared {
            nodes::abandoned(tx)?
        } else {
            Vec::new()
        };
        let mut orphans: Vec<_> = abandoned.into_iter().map(Orphan::OfDeadServer).collect();
        for (command, node) in table::claims(tx)? {
            let is_own = own_node == Some(node);
            if (is_own || !is_shared) && !self.0.lanes.is_running(command) {
                orphans.push(if is_own {
                    Orphan::OfFailedCommit(command)
                } else {
                    Orphan::OfDeadServer(command)
                });
            }
        }
        Ok(orphans)
    }

    /// Makes one round over the lanes, from where the last round stopped.
    async fn dispatch(&self, cursor: &mut String) -> Result<()> {
        let start = cursor.clone();
        let lanes = self.0.store.read(move |tx| ready_lanes(tx, &start)).await?;
        let mut offers = Vec::new();
        for lane in &lanes {
            let slots: Vec<_> = std::iter::from_fn(|| self.slot_in(lane))
                .take(SLOTS_PER_ROUND)
                .collect();
            if !slots.is_empty() {
                lane.clone_into(cursor);
                offers.push((lane.clone(), slots));
            }
        }
        if offers.is_empty() {
            *cursor = lanes.get(LANES_PER_ROUND - 1).unwrap_or(cursor).clone();
            return Ok(());
        }
        let claiming = self.0.store.write_unflushed(move |tx| {
            let mut started = Vec::new();
            for (lane, slots) in offers {
                let Some(lease) = slots.first().map(|slot| slot.lease.clone()) else {
                    continue;
                };
                for (entry, mut slot) in table::claim(tx, &lane, slots.len(), &lease)?
                    .into_iter()
                    .zip(slots)
                {
                    slot.fill(entry.id);
                    started.push((entry, slot));
                }
            }
            Ok(started)
        });
        let started: Result<Vec<_>> = claiming.await;
        for (entry, slot) in started? {
            let gateway = self.clone();
            self.0
                .tasks
                .spawn(async move { gateway.work(entry, slot, None).await });
        }
        self.0.lanes.changed.notify_one();
        Ok(())
    }
}

/// Returns the lanes with a ready command, in a circle that begins after `start`.
fn ready_lanes(tx: &Transaction<'_>, start: &str) -> Result<Vec<String>> {
    let mut lanes: Vec<String> = Vec::new();
    while lanes.len() < LANES_PER_ROUND {
        let next = match table::next_ready_lane(tx, lanes.last().map_or(start, String::as_str))? {
            None => table::next_ready_lane(tx, "")?,
            next => next,
        };
        match next.filter(|next| lanes.first() != Some(next)) {
            Some(next) => lanes.push(next),
            None => break,
        }
    }
    Ok(lanes)
}
