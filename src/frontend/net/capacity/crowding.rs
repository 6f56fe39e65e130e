//! Which connection gives way when too many are open.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::net::IpAddr;
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;

use super::entry::{Cause, Entry, Phase};
use super::table::{Id, Table};

/// An address's only connection is safe until it has made no headway for so long.
const SOLE_CONNECTION_GRACE: Duration = Duration::from_secs(10);
/// Most responses come within this time. A newcomer waits that long, so that it does not cost its
/// own address a response.
pub(super) const RESPONSE_GRACE: Duration = Duration::from_millis(250);
/// How long an HTTP client that sends no more is taken to be still listening.
const HALF_CLOSE_GRACE: Duration = Duration::from_secs(3);

pub(super) enum Admission {
    Granted,
    /// Another connection makes room. It has closed when this token is cancelled.
    After(CancellationToken),
    Denied,
}

/// What each address holds, in all and in each phase.
#[derive(Default)]
pub(super) struct Holdings(BTreeMap<IpAddr, [usize; Phase::Working as usize + 1]>);

impl Holdings {
    pub fn of<'a>(
        entries: impl Iterator<Item = &'a Entry>,
        weight: impl Fn(&Entry) -> usize,
    ) -> Self {
        let mut holdings = Self::default();
        for entry in entries {
            holdings.0.entry(entry.address).or_default()[entry.phase() as usize] += weight(entry);
        }
        holdings
    }

    pub fn total(&self, address: IpAddr) -> usize {
        self.0.get(&address).map_or(0, |phases| phases.iter().sum())
    }

    /// The connection with the greatest rank gives way first. Within one address that is a
    /// connection of the kind that holds most, so that a flood displaces its own kind and not its
    /// neighbours.
    pub fn rank(&self, entry: &Entry) -> impl Ord + use<> {
        let phase = entry.phase();
        let in_phase = self
            .0
            .get(&entry.address)
            .map_or(0, |phases| phases[phase as usize]);
        let kind = (phase != Phase::Working, in_phase, Reverse(phase));
        (
            self.total(entry.address),
            kind,
            entry.seems_abandoned(),
            Reverse(entry.since),
        )
    }
}

impl Table {
    pub fn admit(&mut self, id: Id) -> Admission {
        let Some(newcomer) = self.entries.get(&id) else {
            return Admission::Denied;
        };
        let admission = match self.rivals(newcomer) {
            None => Admission::Granted,
            Some(rivals) => match choose(&rivals, newcomer.address) {
                Some(victim) => self.evict(victim),
                None => return Admission::Denied,
            },
        };
        self.record(id, |entry| entry.is_admitted = true);
        admission
    }

    /// Returns the connections of which one must go, if any must.
    fn rivals(&self, newcomer: &Entry) -> Option<Vec<(Id, &Entry)>> {
        if self.entries.len() <= self.per_listener.min(self.in_all) {
            return None;
        }
        let all = || {
            let admitted = self.entries.iter().filter(|(_, entry)| entry.is_admitted);
            admitted.map(|(id, entry)| (*id, entry))
        };
        let beside = || all().filter(|(_, entry)| entry.listener == newcomer.listener);
        if beside().count() >= self.per_listener {
            return Some(beside().collect());
        }
        (all().count() >= self.in_all).then(|| all().collect())
    }

    fn evict(&mut self, id: Id) -> Admission {
        self.dismiss(id, Cause::Connections);
        let Some(entry) = self.entries.get_mut(&id) else {
            return Admission::Granted;
        };
        entry.is_admitted = false;
        entry.link.evicted.cancel();
        Admission::After(entry.link.closed.clone())
    }

    /// Nobody reads a connection that waits for a response, so it would not notice its peer's end.
    pub fn dismiss_abandoned(&mut self) {
        let is_abandoned = |entry: &Entry| {
            let is_over = !entry.may_half_close && entry.since.elapsed() > HALF_CLOSE_GRACE;
            entry.awaited > 0 && (entry.link.is_broken() || is_over && entry.seems_abandoned())
        };
        let abandoned = self.entries.iter().filter(|(_, entry)| is_abandoned(entry));
        for id in abandoned.map(|(id, _)| *id).collect::<Vec<_>>() {
            self.dismiss(id, Cause::Connections);
        }
    }
}

fn choose(rivals: &[(Id, &Entry)], newcomer: IpAddr) -> Option<Id> {
    let is_over = |entry: &Entry| match entry.phase() {
        Phase::Closing => true,
        Phase::Waiting => entry.link.is_broken(),
        _ => false,
    };
    if let Some((id, _)) = rivals.iter().find(|(_, entry)| is_over(entry)) {
        return Some(*id);
    }
    let holdings = Holdings::of(rivals.iter().map(|(_, entry)| *entry), |_| 1);
    let own = holdings.total(newcomer);
    let now = Instant::now();
    let may_give_way = |entry: &Entry| {
        let held = holdings.total(entry.address);
        let stood_still = now.saturating_duration_since(entry.since);
        match entry.phase() {
            _ if held < own => false,
            _ if held > own + 1 => true,
            Phase::Working => false,
            _ if entry.seems_abandoned() => true,
            _ if held == 1 => stood_still > SOLE_CONNECTION_GRACE,
            Phase::Waiting | Phase::Sending => stood_still > RESPONSE_GRACE,
            _ => true,
        }
    };
    // Ranked among all, so that a young crowd of waiters is waited for and no bystander goes.
    let first = rivals.iter().max_by_key(|(_, entry)| holdings.rank(entry));
    let is_stale = |entry: &Entry| {
        entry.seems_abandoned() || holdings.total(entry.address) == 1 && may_give_way(entry)
    };
    let victim = first.filter(|(_, entry)| may_give_way(entry));
    victim
        .or_else(|| rivals.iter().find(|(_, entry)| is_stale(entry)))
        .map(|(id, _)| *id)
}
