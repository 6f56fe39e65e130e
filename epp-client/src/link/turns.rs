//! The right to use a session, handed out in the order of asking.

use std::sync::Arc;

use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

pub struct Turns {
    free: Arc<Semaphore>,
    count: Mutex<Count>,
    /// Each who waits for a turn holds a clone.
    waiting: Arc<()>,
}

struct Count {
    wanted: usize,
    /// Above `wanted` after a cut, until enough turns have ended.
    issued: usize,
}

pub struct Turn {
    turns: Arc<Turns>,
    permit: Option<OwnedSemaphorePermit>,
}

impl Turns {
    pub fn new(count: usize) -> Arc<Self> {
        let none = Count {
            wanted: 0,
            issued: 0,
        };
        let turns = Self {
            free: Semaphore::new(0).into(),
            count: none.into(),
            waiting: Arc::default(),
        };
        turns.resize(count);
        turns.into()
    }

    pub fn count(&self) -> usize {
        self.count.lock().wanted
    }

    pub fn issued(&self) -> usize {
        self.count.lock().issued
    }

    pub fn is_awaited(&self) -> bool {
        Arc::strong_count(&self.waiting) > 1
    }

    pub fn resize(&self, wanted: usize) {
        let mut count = self.count.lock();
        count.wanted = wanted.min(Semaphore::MAX_PERMITS);
        self.free
            .add_permits(count.wanted.saturating_sub(count.issued));
        count.issued = count.issued.max(count.wanted);
        count.issued -= self.free.forget_permits(count.issued - count.wanted);
    }

    pub async fn take(self: &Arc<Self>) -> Turn {
        let _waiting = self.waiting.clone();
        // The semaphore is never closed, so there is always a permit.
        Turn {
            permit: self.free.clone().acquire_owned().await.ok(),
            turns: self.clone(),
        }
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        let mut count = self.turns.count.lock();
        if let Some(permit) = self.permit.take()
            && count.issued > count.wanted
        {
            count.issued -= 1;
            permit.forget();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_cut_takes_effect_as_turns_end() {
        let turns = Turns::new(4);
        let mut taken = vec![turns.take().await, turns.take().await, turns.take().await];
        turns.resize(1);
        taken.pop();
        assert_eq!(turns.free.available_permits(), 0);
        turns.resize(3);
        assert_eq!(turns.free.available_permits(), 1);
        turns.resize(0);
        assert_eq!(turns.issued(), 2);
        taken.clear();
        assert_eq!((turns.issued(), turns.free.available_permits()), (0, 0));
    }
}
