//! The short wait for a remote registry whose answers lag behind its changes.

use std::time::Duration;

use registrar::backend::Backend;
use tokio::time::Instant;

const FIRST_PAUSE: Duration = Duration::from_millis(100);
/// The longest wait. Slow answers count too, so a registry that stalls is asked only once.
const LIMIT: Duration = Duration::from_millis(2500);

pub(super) struct Patience {
    pause: Duration,
    end: Instant,
}

impl Patience {
    pub fn with(backend: &Backend) -> Self {
        let limit = if backend.is_remote() {
            LIMIT
        } else {
            Duration::ZERO
        };
        Self {
            pause: FIRST_PAUSE,
            end: Instant::now() + limit,
        }
    }

    /// Waits until it is worth asking again. Returns false once the time is up.
    pub async fn pause(&mut self) -> bool {
        let now = Instant::now();
        if now >= self.end {
            return false;
        }
        tokio::time::sleep_until(self.end.min(now + self.pause)).await;
        self.pause *= 2;
        true
    }
}
