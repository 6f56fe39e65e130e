//! The memory for parsing large requests and checking their passwords.
//!
//! Only complete requests come here, so no client decides how long its share is held.

use std::hash::{BuildHasher, RandomState};
use std::net::IpAddr;
use std::sync::Arc;

use tokio::sync::{Mutex, OwnedSemaphorePermit, Semaphore};

/// A request of many short fields grows this much when it is parsed.
pub(super) const GROWTH: usize = 16;
/// A request up to this size does not queue.
pub(super) const SMALL_BYTES: usize = 2 << 10;
const DOORS: usize = 256;

pub(super) struct Workroom {
    bytes: Arc<Semaphore>,
    /// The largest request leaves some room for others beside it.
    largest_share: u32,
    /// An address has one request at a time in the queue for `bytes`, so addresses take turns.
    doors: [Mutex<()>; DOORS],
    door_chooser: RandomState,
}

impl Workroom {
    pub fn new(bytes: usize) -> Self {
        Self {
            bytes: Arc::new(Semaphore::new(bytes)),
            largest_share: u32::try_from(bytes - bytes / 8).unwrap_or(u32::MAX),
            doors: std::array::from_fn(|_| Mutex::new(())),
            door_chooser: RandomState::new(),
        }
    }

    pub async fn enter(
        &self,
        address: IpAddr,
        request_bytes: usize,
    ) -> Option<OwnedSemaphorePermit> {
        let share = u32::try_from(request_bytes.saturating_mul(GROWTH)).unwrap_or(u32::MAX);
        let _door = self.doors[self.door_chooser.hash_one(address) as usize % DOORS]
            .lock()
            .await;
        self.bytes
            .clone()
            .acquire_many_owned(share.min(self.largest_share))
            .await
            .ok()
    }
}
