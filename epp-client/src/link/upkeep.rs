//! A pool's two background tasks. Neither outlives the pool by more than one pause.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use tokio::time::sleep;

use super::failure::Outage;
use super::shared::Shared;

const SHORTEST_PAUSE: Duration = Duration::from_millis(100);
const EARLY_PAUSE: Duration = Duration::from_secs(2);
const LONG_OUTAGE: Duration = Duration::from_secs(300);
const LATE_PAUSE: Duration = Duration::from_secs(15);

pub fn start_keep_alive(shared: &Arc<Shared>) {
    let pause = shared.settings.keep_alive.max(SHORTEST_PAUSE);
    let pool = Arc::downgrade(shared);
    tokio::spawn(async move {
        while let Some(shared) = upgrade_after(pause, &pool).await {
            greet_idle(&shared).await;
        }
    });
}

/// Sends a hello on each idle session. Even a busy pool sends one, because the answer keeps its
/// copy of the registry's clock from drifting.
async fn greet_idle(shared: &Shared) {
    if shared.logged_in() == 0 {
        return;
    }
    let idle = shared.state.lock().idle.len();
    for _ in 0..idle.max(1) {
        let _permit = shared.quota.take().await;
        let Some(session) = shared.take_live().await else {
            return;
        };
        if let Some((session, greeting)) = session.hello().await {
            shared.set_clock(&greeting);
            shared.give_back(session);
        }
    }
}

/// Tries to log in until the outage is over or final.
pub fn start_probing(shared: &Arc<Shared>) {
    let pool = Arc::downgrade(shared);
    let began = Instant::now();
    tokio::spawn(async move {
        while let Some(shared) = upgrade_after(back_off(began.elapsed()), &pool).await
            && keeps_probing(&shared)
        {
            let _permit = shared.quota.take().await;
            if let Ok(session) = shared.open().await {
                shared.give_back(session);
            }
        }
    });
}

fn keeps_probing(shared: &Shared) -> bool {
    let mut state = shared.state.lock();
    state.is_probing = matches!(state.outage, Some(Outage::Temporary(_)));
    state.is_probing
}

/// Returns the pause before the next login. Waiting as long as the outage has lasted doubles each
/// pause.
fn back_off(lasted: Duration) -> Duration {
    if lasted < LONG_OUTAGE {
        lasted.clamp(SHORTEST_PAUSE, EARLY_PAUSE)
    } else {
        LATE_PAUSE
    }
}

async fn upgrade_after(pause: Duration, pool: &Weak<Shared>) -> Option<Arc<Shared>> {
    sleep(pause).await;
    pool.upgrade()
}
