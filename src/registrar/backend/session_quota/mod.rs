//! Divides a registry's `sessions` among the processes that share a store.
//!
//! A process opens a session only after the store shows that part of the quota as free, and shows a
//! part as free only after its session is closed.

mod table;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use eppgate_epp_client::link::Pool;
use store::{Result, Store, lease};
use tokio_util::sync::{CancellationToken, DropGuard};
use tokio_util::task::TaskTracker;

use self::table::{Grant, Request};

const CHECK_INTERVAL: Duration = Duration::from_millis(100);

/// Keeps one pool at the size that its process is entitled to.
pub(super) struct SessionQuota {
    is_standing_by: Arc<AtomicBool>,
    wants_only_one: Arc<AtomicBool>,
    keeper: TaskTracker,
    stop: DropGuard,
}

impl SessionQuota {
    /// Starts the task that sizes `pool`. The pool must start without sessions, and gets none until
    /// something asks it for one.
    pub fn keep(store: &Store, registry: &str, limit: usize, pool: &Pool) -> Self {
        let stop = CancellationToken::new();
        let tasks = TaskTracker::new();
        let is_standing_by = Arc::<AtomicBool>::default();
        let wants_only_one = Arc::<AtomicBool>::default();
        let keeper = Keeper {
            store: store.clone(),
            pool: pool.clone(),
            registry: registry.into(),
            process_id: rand::random_range(1..i64::MAX),
            limit,
            renewed: None,
            is_standing_by: is_standing_by.clone(),
            wants_only_one: wants_only_one.clone(),
        };
        tasks.spawn(keeper.run(stop.clone()));
        tasks.close();
        Self {
            is_standing_by,
            wants_only_one,
            keeper: tasks,
            stop: stop.drop_guard(),
        }
    }

    /// Returns whether other processes have the whole quota, so that a frame would cost one of them
    /// its own.
    pub fn is_standing_by(&self) -> bool {
        self.is_standing_by.load(Ordering::Relaxed)
    }

    /// Gives the process's share back. The pool must be closed first.
    pub async fn give_up(&self) {
        self.stop.token().cancel();
        self.keeper.wait().await;
    }

    /// Limits a process that sends one frame at a time to one session. The others keep the rest of
    /// its share.
    pub fn keep_to_one_session(&self) {
        self.wants_only_one.store(true, Ordering::Relaxed);
    }
}

struct Keeper {
    store: Store,
    pool: Pool,
    registry: Arc<str>,
    process_id: i64,
    limit: usize,
    /// When the last successful write of the process's row began.
    renewed: Option<Instant>,
    is_standing_by: Arc<AtomicBool>,
    wants_only_one: Arc<AtomicBool>,
}

impl Keeper {
    async fn run(mut self, stop: CancellationToken) {
        let mut pause = CHECK_INTERVAL;
        while stop
            .run_until_cancelled(tokio::time::sleep(pause))
            .await
            .is_some()
        {
            let outcome = self.adjust().await;
            pause = if outcome.is_ok() {
                CHECK_INTERVAL
            } else {
                lease::RENEWAL
            };
            self.log_failure(outcome);
        }
        if self.renewed.is_some() {
            let request = self.request();
            self.log_failure(self.store.write(move |tx| request.withdraw(tx)).await);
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
        // The sessions end before the process's share lapses, even if the store does not answer at
        // all.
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
        let request = self.request();
        let began = Instant::now();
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
            process_id: self.process_id,
            home: self.store.home(),
            limit: self.limit,
            occupied: self.pool.occupied(),
            needs_session: self.pool.is_awaited(),
            wants_only_one: self.wants_only_one.load(Ordering::Relaxed),
        }
    }

    fn log_failure(&self, outcome: Result<()>) {
        if let Err(error) = outcome {
            tracing::error!(registry = &*self.registry, %error, "cannot share out the sessions");
        }
    }
}
