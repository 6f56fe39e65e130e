//! What a pool does in the background. Neither task outlives it by more than one pause.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use tokio::time::sleep;

use super::opening::Outage;
use super::pool::Shared;

const SHORTEST_PAUSE: Duration = Duration::from_millis(100);
const EARLY_PAUSE: Duration = Duration::from_secs(2);
const LONG_OUTAGE: Duration = Duration::from_secs(300);
const LATE_PAUSE: Duration = Duration::from_secs(15);

pub fn start_keep_alive(shared: &Arc<Shared>) {
    let pause = shared.settings.keep_alive.max(SHORTEST_PAUSE);
    let pool = Arc::downgrade(shared);
    tokio::spawn(async move {
        while let Some(shared) = after(pause, &pool).await {
            greet_resting(&shared).await;
        }
    });
}

/// Even a busy pool sends one hello, whose answer keeps the registry's clock from drifting.
async fn greet_resting(shared: &Shared) {
    if shared.logged_in() == 0 {
        return;
    }
    let resting = shared.state.lock().idle.len();
    for _ in 0..resting.max(1) {
        let _turn = shared.turns.take().await;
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
    let (pool, began) = (Arc::downgrade(shared), Instant::now());
    tokio::spawn(async move {
        while let Some(shared) = after(back_off(began.elapsed()), &pool).await
            && keeps_probing(&shared)
        {
            let _turn = shared.turns.take().await;
            if let Ok(session) = shared.open().await {
                shared.give_back(session);
            }
        }
    });
}

fn keeps_probing(shared: &Shared) -> bool {
    let mut state = shared.state.lock();
    state.is_probing = matches!(state.outage, Some(Outage::Passing(_)));
    state.is_probing
}

/// Waiting as long as the outage has lasted doubles each pause.
fn back_off(lasted: Duration) -> Duration {
    if lasted < LONG_OUTAGE {
        lasted.clamp(SHORTEST_PAUSE, EARLY_PAUSE)
    } else {
        LATE_PAUSE
    }
}

async fn after(pause: Duration, pool: &Weak<Shared>) -> Option<Arc<Shared>> {
    sleep(pause).await;
    pool.upgrade()
}
