//! Bounds the memory of all the large zones that are in hand at once.

use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// Work on a zone up to this size needs no room, so it never waits behind large ones.
pub const SMALL_BYTES: usize = 32 << 10;

/// Space for a number of large zones. Clones share it.
#[derive(Clone)]
pub struct Room(Arc<Semaphore>);

/// A reservation gives its space back when it is dropped.
pub struct Reservation {
    _permit: Option<OwnedSemaphorePermit>,
}

impl Room {
    pub fn for_zones(count: usize) -> Self {
        Self(Semaphore::new(count).into())
    }

    /// Waits for room, unless a zone of this many `bytes` is small.
    pub async fn reserve(&self, bytes: usize) -> Reservation {
        if bytes <= SMALL_BYTES {
            return Reservation { _permit: None };
        }
        Reservation {
            _permit: self.0.clone().acquire_owned().await.ok(),
        }
    }
}
