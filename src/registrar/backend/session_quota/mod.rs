//! Divides a registry's `sessions` among the processes that share a store.
//!
//! A seat is the right to one session. A process takes one only after the store shows it free, and
//! shows one as free only after its session is closed.

mod table;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use eppgate_epp_client::link::Pool;
use store::{Result, Store, lease};
use tokio_util::sync::{CancellationToken, DropGuard};
use tokio_util::task::TaskTracker;

use self::table::{Grant, Request};

const GLANCE: Duration = Duration::from_millis(100);

/// Keeps one pool at the size that its process is entitled to.
pub(super) struct SessionQuota {
    is_standing_by: Arc<AtomicBool>,
    is_modest: Arc<AtomicBool>,
    keeper: TaskTracker,
    stop: DropGuard,
}

impl SessionQuota {
    /// `pool` must start without sessions. It gets none until something asks it for one.
    pub fn keep(store: &Store, registry: &str, limit: usize, pool: &Pool) -> Self {
        let (stop, tasks) = (CancellationToken::new(), TaskTracker::new());
        let is_standing_by = Arc::<AtomicBool>::default();
        let is_modest = Arc::<AtomicBool>::default();
        let keeper = Keeper {
            store: store.clone(),
            pool: pool.clone(),
            registry: registry.into(),
            holder: rand::random_range(1..i64::MAX),
            limit,
            renewed: None,
            is_standing_by: is_standing_by.clone(),
            is_modest: is_modest.clone(),
        };
        tasks.spawn(keeper.run(stop.clone()));
        tasks.close();
        Self {
            is_standing_by,
            is_modest,
            keeper: tasks,
            stop: stop.drop_guard(),
        }
    }

    /// Whether other processes have all the seats, so that a frame would cost one of them its own.
    pub fn is_standing_by(&self) -> bool {
        self.is_standing_by.load(Ordering::Relaxed)
    }

    /// To be called once the pool is closed.
    pub async fn give_up(&self) {
        self.stop.token().cancel();
        self.keeper.wait().await;
    }

    /// For a process that sends one frame at a time: the others keep the rest of its share.
    pub fn keep_to_one_session(&self) {
        self.is_modest.store(true, Ordering::Relaxed);
    }
}

struct Keeper {
    store: Store,
    pool: Pool,
    registry: Arc<str>,
    holder: i64,
    limit: usize,
    /// When the last successful write of its row began.
    renewed: Option<Instant>,
    is_standing_by: Arc<AtomicBool>,
    is_modest: Arc<AtomicBool>,
}

impl Keeper {
    async fn run(mut self, stop: CancellationToken) {
        let mut pause = GLANCE;
        while stop
            .run_until_cancelled(tokio::time::sleep(pause))
            .await
            .is_some()
        {
            let outcome = self.adjust().await;
            pause = if outcome.is_ok() {
                GLANCE
            } else {
                lease::RENEWAL
            };
            self.complain(outcome);
        }
        if self.renewed.is_some() {
            let request = self.request();
            self.complain(self.store.write(move |tx| request.withdraw(tx)).await);
        }
    }

    async fn adjust(&mut self) -> Result<()> {
        let Some(renewed) = self.renewed else {
            return if self.pool.is_awaited() {
                self.renew().await
            } else {
                Ok(())
            };
        };
        let pool = self.pool.clone();
        let following = async {
            let request = self.request();
            let grant = self.store.read(move |tx| request.consider(tx)).await?;
            if grant.is_recorded && renewed.elapsed() < lease::RENEWAL {
                self.follow(&grant).await;
                return Ok(());
            }
            self.renew().await
        };
        // Also when the store does not answer at all, the sessions end before the seats do.
        let lapse = async {
            tokio::time::sleep_until((renewed + lease::TRUSTED_TERM).into()).await;
            pool.resize(0).await;
        };
        let mut following = std::pin::pin!(following);
        tokio::select! {
            biased;
            () = lapse => following.await,
            outcome = &mut following => outcome,
        }
    }

    async fn renew(&mut self) -> Result<()> {
        let (request, began) = (self.request(), Instant::now());
        let grant = self.store.write(move |tx| request.record(tx)).await?;
        self.renewed = Some(began);
        self.follow(&grant).await;
        Ok(())
    }

    async fn follow(&self, grant: &Grant) {
        self.is_standing_by
            .store(grant.share == 0, Ordering::Relaxed);
        self.pool.resize(grant.usable).await;
    }

    fn request(&self) -> Request {
        Request {
            registry: self.registry.clone(),
            holder: self.holder,
            home: self.store.home(),
            limit: self.limit,
            occupied: self.pool.occupied(),
            is_in_need: self.pool.is_awaited(),
            is_modest: self.is_modest.load(Ordering::Relaxed),
        }
    }

    fn complain(&self, outcome: Result<()>) {
        if let Err(error) = outcome {
            tracing::error!(registry = &*self.registry, %error, "cannot share out the sessions");
        }
    }
}
