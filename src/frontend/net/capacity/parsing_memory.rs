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
const LANES: usize = 256;

pub(super) struct ParsingMemory {
    bytes: Arc<Semaphore>,
    /// The largest request leaves some room for others beside it.
    largest_share: u32,
    /// An address has one request at a time in the queue for `bytes`, so addresses take turns.
    lanes: [Mutex<()>; LANES],
    lane_chooser: RandomState,
}

impl ParsingMemory {
    pub fn new(bytes: usize) -> Self {
        Self {
            bytes: Arc::new(Semaphore::new(bytes)),
            largest_share: u32::try_from(bytes - bytes / 8).unwrap_or(u32::MAX),
            lanes: std::array::from_fn(|_| Mutex::new(())),
            lane_chooser: RandomState::new(),
        }
    }

    pub async fn enter(
        &self,
        address: IpAddr,
        request_bytes: usize,
    ) -> Option<OwnedSemaphorePermit> {
        let share = u32::try_from(request_bytes.saturating_mul(GROWTH)).unwrap_or(u32::MAX);
        let _lane = self.lanes[self.lane_chooser.hash_one(address) as usize % LANES]
            .lock()
            .await;
        self.bytes
            .clone()
            .acquire_many_owned(share.min(self.largest_share))
            .await
            .ok()
    }
}
