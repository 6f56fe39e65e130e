//! Who may read on, and who gives way, when the listeners' memory is short.

use std::cmp::Reverse;
use std::net::IpAddr;
use std::task::{Context, Poll};
use std::time::{Duration, Instant};

use super::crowding::Holdings;
use super::entry::{COMMAND_BYTES, Cause, Entry, Phase, Stage};
use super::table::{Id, Table};

/// An upload that makes no headway for so long gives way to one that waits.
const LAG: Duration = Duration::from_millis(500);
/// An upload that has waited so long is refused, before its own time is up.
const LONGEST_PAUSE: Duration = Duration::from_secs(20);
/// Few uploads are resumed at a time, as it is better that some finish than that all grow.
const ROOM_PER_RESUMED_UPLOAD: usize = 2 << 20;

/// How `memory_bytes` is divided.
#[derive(Clone, Copy)]
pub(super) struct Shares {
    pub parsing: usize,
    /// The rest of the memory: connections, requests on their way in, and responses on their way
    /// out.
    pub transit: usize,
    /// The part of `transit` for uploads. One upload at a time may overdraw it by as much again.
    pub uploads: usize,
    /// A number of pipelined commands, which are in transit too.
    pub commands: usize,
}

impl Shares {
    pub fn of(bytes: usize) -> Self {
        let parsing = bytes / 10 * 3;
        let commands = bytes / 5 / COMMAND_BYTES;
        Self {
            parsing,
            transit: bytes - parsing,
            uploads: bytes / 4,
            commands,
        }
    }
}

impl Table {
    /// Pauses an upload until there is memory for it. An ordinary request never waits here.
    pub fn poll_room(&mut self, id: Id, context: &Context<'_>) -> Poll<()> {
        if self.usage.upload_bytes < self.shares.uploads && self.usage.paused == 0 {
            return Poll::Ready(());
        }
        let Some(entry) = self.entries.get(&id).filter(|entry| entry.is_uploading()) else {
            return Poll::Ready(());
        };
        if entry.pause.is_none() {
            if self.usage.paused == 0 {
                self.overdraft.get_or_insert(id);
            }
            if self.overdraft == Some(id) || self.usage.upload_bytes < self.shares.uploads {
                return Poll::Ready(());
            }
        }
        self.record(id, |entry| entry.pause = Some(context.waker().clone()));
        Poll::Pending
    }

    /// Lets paused uploads go on as far as there is room, or room can fairly be made.
    ///
    /// The address with the fewest uploads comes first, and there the newest: those that have
    /// waited longest are the likeliest to be part of a flood.
    pub fn resume_uploads(&mut self) {
        if self.usage.paused == 0 {
            return;
        }
        let uploads = Holdings::of(self.uploads().map(|(_, entry)| entry), |_| 1);
        let mut paused: Vec<_> = self
            .uploads()
            .filter(|(_, entry)| entry.pause.is_some())
            .collect();
        paused.sort_by_cached_key(|(_, entry)| {
            (uploads.total(entry.address), Reverse(entry.request_began))
        });
        let paused: Vec<_> = paused
            .iter()
            .map(|(id, entry)| (*id, entry.address))
            .collect();
        let mut promised = 0;
        for (id, address) in paused {
            if !self.make_room(id, address, promised, &uploads) {
                break;
            }
            if self.overdraft != Some(id) {
                promised += ROOM_PER_RESUMED_UPLOAD;
            }
            self.record(id, Entry::resume);
        }
        let overdue = self
            .uploads()
            .filter(|(_, entry)| entry.pause.is_some() && entry.since.elapsed() > LONGEST_PAUSE);
        for id in overdue.map(|(id, _)| id).collect::<Vec<_>>() {
            self.dismiss(id, Cause::Memory);
        }
    }

    fn uploads(&self) -> impl Iterator<Item = (Id, &Entry)> {
        self.entries
            .iter()
            .map(|(id, entry)| (*id, entry))
            .filter(|(_, entry)| entry.is_uploading())
    }

    fn make_room(&mut self, id: Id, address: IpAddr, promised: usize, uploads: &Holdings) -> bool {
        loop {
            if !self.entries.get(&id).is_some_and(Entry::is_uploading) {
                return false;
            }
            if *self.overdraft.get_or_insert(id) == id
                || self.usage.upload_bytes + promised < self.shares.uploads
            {
                return true;
            }
            let Some(victim) = self.hindrance(address, uploads) else {
                return false;
            };
            self.dismiss(victim, Cause::Memory);
        }
    }

    /// Finds an upload that must give way to `waiter`: a lagging upload of an address that has at
    /// least as many, or the overdraft of an address that has many more.
    fn hindrance(&self, waiter: IpAddr, uploads: &Holdings) -> Option<Id> {
        let own = uploads.total(waiter);
        let now = Instant::now();
        let is_in_the_way = |id: Id, entry: &Entry| {
            let held = uploads.total(entry.address);
            let lags = matches!(entry.stage, Stage::Open)
                && entry.pause.is_none()
                && now.saturating_duration_since(entry.since) > LAG
                && !entry.link.has_input();
            let hogs = self.overdraft == Some(id)
                && held > own + 1
                && now.saturating_duration_since(entry.request_began) > LAG;
            entry.phase() != Phase::Working && (lags && held >= own || hogs)
        };
        let hindrances = self
            .uploads()
            .filter(|(id, entry)| is_in_the_way(*id, entry));
        hindrances
            .max_by_key(|(_, entry)| uploads.rank(entry))
            .map(|(id, _)| id)
    }

    /// Closes connections if too many bytes are in transit. Only what cannot wait exceeds that
    /// limit: connections themselves, ordinary requests, and responses.
    pub fn shed(&mut self) {
        if self.usage.bytes <= self.shares.transit {
            return;
        }
        // A margin keeps the next byte from starting all this again.
        let target = self.shares.transit - self.shares.transit / 32;
        let bytes = |entry: &Entry| entry.usage(self.shares.uploads).bytes;
        let holdings = Holdings::of(self.entries.values(), bytes);
        let open = self
            .entries
            .iter()
            .filter(|(_, entry)| entry.phase() != Phase::Closing);
        let mut ranked: Vec<_> = open.collect();
        ranked.sort_by_cached_key(|(_, entry)| Reverse(holdings.rank(entry)));
        for id in ranked.iter().map(|(id, _)| **id).collect::<Vec<_>>() {
            if self.usage.bytes <= target {
                break;
            }
            self.dismiss(id, Cause::Memory);
        }
    }
}
