//! Digests of the passwords that matched, which spare each further request its Argon2 run.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use common::password_hash::AtpHash;
use parking_lot::RwLock;
use subtle::ConstantTimeEq;
use tokio::sync::Mutex;
use tokio::time::{Instant, sleep_until};

use crate::accounts::{Digest, Key, keyed_digest};

const REMEMBERED_ATPS: usize = 16_384;
const QUEUES: usize = 256;
pub(super) const PAUSE_AFTER_MISS: Duration = Duration::from_millis(50);

/// The digests are filed under the stored hash, which each request reads afresh, so a password that
/// any process changes stops working at once.
pub(super) struct Verified {
    key: Key,
    digests: RwLock<HashMap<AtpHash, Digest>>,
    /// When each queue may move on. All ids, known and unknown alike, share a fixed number of
    /// queues.
    queues: [Mutex<Instant>; QUEUES],
    queue_chooser: RandomState,
}

impl Verified {
    pub fn new() -> Self {
        Self {
            key: rand::random(),
            digests: RwLock::default(),
            queues: std::array::from_fn(|_| Mutex::new(Instant::now())),
            queue_chooser: RandomState::new(),
        }
    }

    pub fn digest(&self, password: &str) -> Digest {
        keyed_digest(&self.key, password)
    }

    pub fn contains(&self, hash: &AtpHash, digest: &Digest) -> bool {
        self.digests
            .read()
            .get(hash)
            .is_some_and(|known| known.ct_eq(digest).into())
    }

    /// Works like [`Self::contains`], but pauses after a miss. It serves senders with no failures
    /// left, who could otherwise guess at the speed of the network. The pause comes before the next
    /// look, so neither hanging up nor more connections avoid it.
    pub async fn contains_in_turn(&self, id: &str, hash: &AtpHash, digest: &Digest) -> bool {
        let queue = self.queue_chooser.hash_one(id) as usize % QUEUES;
        let mut next_look = self.queues[queue].lock().await;
        if *next_look > Instant::now() {
            sleep_until(*next_look).await;
        }
        let is_known = self.contains(hash, digest);
        if !is_known {
            *next_look = Instant::now() + PAUSE_AFTER_MISS;
        }
        is_known
    }

    pub fn insert(&self, hash: AtpHash, digest: Digest) {
        let mut digests = self.digests.write();
        if digests.len() >= REMEMBERED_ATPS {
            // The map's order is random, so this forgets a random one.
            digests.extract_if(|_, _| true).next();
        }
        digests.insert(hash, digest);
    }
}
