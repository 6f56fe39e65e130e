//! A connection's hold on the server's capacity. Its transport reports here what it is doing.

use std::future::pending;
use std::net::IpAddr;
use std::sync::Arc;
use std::task::{Context, Poll};
use std::time::{Duration, Instant};

use eppgate_payload_spec::Refusal;
use parking_lot::MutexGuard;
use tokio::net::TcpStream;

use super::Capacity;
use super::crowding::{Admission, RESPONSE_GRACE};
use super::entry::{BUFFER_BYTES, Cause, Entry, Stage};
use super::link::Link;
use super::parsing_memory::{GROWTH, SMALL_BYTES};
use super::table::{Id, Table};
use crate::net::refusals::{short_of_memory, too_busy};

/// An evicted connection is gone after one turn of its task, unless that is in the midst of work.
const EVICTION_PATIENCE: Duration = Duration::from_millis(20);
/// A connection may pipeline this many commands, however many other connections have.
const ASSURED_COMMANDS: usize = 4;

/// One connection's share of the capacity. The socket closes with the last clone.
#[derive(Clone)]
pub struct Slot(Arc<Hold>);

struct Hold {
    capacity: Capacity,
    id: Id,
    address: IpAddr,
    link: Arc<Link>,
}

impl Drop for Hold {
    fn drop(&mut self) {
        self.capacity.0.table.lock().remove(self.id);
    }
}

/// The methods for the accept loop.
impl Slot {
    pub(super) fn new(capacity: Capacity, id: Id, address: IpAddr, link: Arc<Link>) -> Self {
        Self(Arc::new(Hold {
            capacity,
            id,
            address,
            link,
        }))
    }

    /// Returns whether the connection may be served, if need be in place of another.
    pub async fn admit(&self) -> bool {
        let admission = self.table().admit(self.0.id);
        if let Admission::After(closed) = &admission {
            // Otherwise a flood would open files faster than it closes them.
            let _ = tokio::time::timeout(EVICTION_PATIENCE, closed.cancelled()).await;
        }
        !matches!(admission, Admission::Denied)
    }

    /// Tries again, when the connections that were in the way have had time to be answered.
    pub async fn admit_later(&self) -> bool {
        tokio::time::sleep(RESPONSE_GRACE).await;
        self.admit().await
    }

    /// Waits until the conversation has to make way for others.
    pub async fn dismissed(&self) {
        self.0.link.dismissed.cancelled().await;
    }

    /// Runs `closing`, unless the slot is needed first.
    pub async fn close(&self, closing: impl Future<Output = ()>) {
        self.change(|entry| entry.stage = Stage::Closing);
        self.0.link.evicted.run_until_cancelled(closing).await;
    }

    fn table(&self) -> MutexGuard<'_, Table> {
        self.0.capacity.0.table.lock()
    }

    fn change(&self, change: impl FnOnce(&mut Entry)) {
        self.table().change(self.0.id, change);
    }
}

/// The methods for the socket.
impl Slot {
    pub fn socket(&self) -> MutexGuard<'_, TcpStream> {
        self.0.link.socket.lock()
    }

    pub fn poll_room(&self, context: &Context<'_>) -> Poll<()> {
        self.table().poll_room(self.0.id, context)
    }

    pub fn note_received(&self, bytes: usize) {
        self.change(|entry| entry.receive(bytes));
    }

    /// Records that the peer has stopped reading, so the buffers before the socket fill up.
    pub fn note_stall(&self) {
        self.change(|entry| {
            entry.buffer_bytes = BUFFER_BYTES;
            entry.since = Instant::now();
        });
    }
}

/// The methods for transports.
impl Slot {
    /// Runs `conversation`. After a dismissal, this polls it once more and returns `None`. It comes
    /// pinned, as a future that is moved here would take its size twice.
    pub async fn unless_dismissed<T>(
        &self,
        conversation: impl Future<Output = T> + Unpin,
    ) -> Option<T> {
        tokio::select! {
            biased;
            outcome = conversation => Some(outcome),
            () = self.dismissed() => None,
        }
    }

    /// Returns what a dismissed client is told, if it could not mistake that for the outcome of a
    /// command.
    pub fn farewell(&self) -> Option<Refusal> {
        let dismissal = self.table().entries.get(&self.0.id)?.dismissal?;
        dismissal.may_be_told.then(|| match dismissal.cause {
            Cause::Connections => too_busy(),
            Cause::Memory => short_of_memory(),
        })
    }

    /// Waits for the memory to work on a complete request. After a dismissal it never ends, as the
    /// client is told that nothing was done.
    pub async fn begin_work(&self, request_bytes: usize) {
        let stage = if request_bytes <= SMALL_BYTES {
            Stage::Working {
                _share: None,
                bytes: request_bytes * GROWTH,
            }
        } else {
            self.change(|entry| entry.stage = Stage::Queued);
            let share = self
                .0
                .capacity
                .0
                .parsing_memory
                .enter(self.0.address, request_bytes)
                .await;
            Stage::Working {
                _share: share,
                bytes: 0,
            }
        };
        let mut has_begun = false;
        self.change(|entry| {
            has_begun = entry.dismissal.is_none();
            entry.stage = stage;
            entry.resume();
        });
        if !has_begun {
            pending::<()>().await;
        }
    }

    /// Releases the memory of the current request. The caller must have recorded the answers that
    /// it owes by now.
    pub fn end_request(&self) {
        self.change(Entry::end_request);
    }

    /// Returns whether a connection with `awaited` commands may have one more.
    pub fn may_pipeline(&self, awaited: usize) -> bool {
        awaited < ASSURED_COMMANDS || {
            let table = self.table();
            table.usage.awaited < table.shares.commands
        }
    }

    /// Records a wait for a response, which the client may sit out with its sending side closed.
    pub fn awaiting(&self) -> Awaited {
        self.await_with(true)
    }

    /// Records a wait for a response in a protocol whose clients close their sending side when they
    /// give up.
    pub fn awaiting_while_open(&self) -> Awaited {
        self.await_with(false)
    }

    fn await_with(&self, may_half_close: bool) -> Awaited {
        self.change(|entry| {
            entry.awaited += 1;
            entry.may_half_close = may_half_close;
            entry.was_half_closed = may_half_close && entry.link.is_half_closed();
        });
        Awaited(self.clone())
    }

    /// Records bytes that are held until the client has taken them.
    pub fn sending(&self, bytes: usize) -> Unsent {
        self.change(|entry| {
            // A refusal must not follow or replace what may be the outcome of a command.
            if let Some(dismissal) = &mut entry.dismissal {
                dismissal.may_be_told = false;
            }
            entry.unsent_texts += 1;
            entry.unsent_bytes += bytes;
            if entry.unsent_bytes == bytes {
                entry.since = Instant::now();
            }
        });
        Unsent {
            slot: self.clone(),
            bytes,
        }
    }
}

#[must_use]
pub struct Awaited(Slot);

impl Drop for Awaited {
    fn drop(&mut self) {
        self.0.change(|entry| entry.awaited -= 1);
    }
}

#[must_use]
pub struct Unsent {
    slot: Slot,
    bytes: usize,
}

impl Drop for Unsent {
    fn drop(&mut self) {
        self.slot.change(|entry| {
            entry.unsent_texts -= 1;
            entry.unsent_bytes -= self.bytes;
        });
    }
}
