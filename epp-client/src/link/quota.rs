//! The session quota: permits to use a session, handed out first come, first served.

use std::sync::Arc;

use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

pub struct Quota {
    free: Arc<Semaphore>,
    count: Mutex<Count>,
    /// Each task that waits for a permit holds a clone.
    waiting: Arc<()>,
}

struct Count {
    limit: usize,
    /// The number of permits in existence. After the limit is lowered, this stays above it until
    /// enough permits have come back.
    issued: usize,
}

/// The right to use or open one session. Dropping the permit gives it back.
pub struct Permit {
    quota: Arc<Quota>,
    held: Option<OwnedSemaphorePermit>,
}

impl Quota {
    pub fn new(count: usize) -> Arc<Self> {
        let none = Count {
            limit: 0,
            issued: 0,
        };
        let quota = Self {
            free: Semaphore::new(0).into(),
            count: none.into(),
            waiting: Arc::default(),
        };
        quota.resize(count);
        quota.into()
    }

    pub fn limit(&self) -> usize {
        self.count.lock().limit
    }

    pub fn issued(&self) -> usize {
        self.count.lock().issued
    }

    pub fn is_awaited(&self) -> bool {
        Arc::strong_count(&self.waiting) > 1
    }

    pub fn resize(&self, limit: usize) {
        let mut count = self.count.lock();
        count.limit = limit.min(Semaphore::MAX_PERMITS);
        self.free
            .add_permits(count.limit.saturating_sub(count.issued));
        count.issued = count.issued.max(count.limit);
        count.issued -= self.free.forget_permits(count.issued - count.limit);
    }

    pub async fn take(self: &Arc<Self>) -> Permit {
        let _waiting = self.waiting.clone();
        // The semaphore is never closed, so there is always a permit.
        Permit {
            held: self.free.clone().acquire_owned().await.ok(),
            quota: self.clone(),
        }
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let mut count = self.quota.count.lock();
        if let Some(held) = self.held.take()
            && count.issued > count.limit
        {
            count.issued -= 1;
            held.forget();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_lower_limit_takes_effect_as_permits_return() {
        let quota = Quota::new(4);
        let mut taken = vec![quota.take().await, quota.take().await, quota.take().await];
        quota.resize(1);
        taken.pop();
        assert_eq!(quota.free.available_permits(), 0);
        quota.resize(3);
        assert_eq!(quota.free.available_permits(), 1);
        quota.resize(0);
        assert_eq!(quota.issued(), 2);
        taken.clear();
        assert_eq!((quota.issued(), quota.free.available_permits()), (0, 0));
    }
}
