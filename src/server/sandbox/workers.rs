//! Sees queued commands through while the clock advances, with or without a server.

use std::fs::File;
use std::time::{Duration, Instant};

use gateway::queue;
use gateway::queue::Gateway;
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;

use crate::server::data_folder::DataFolder;

const CHECK_INTERVAL: Duration = Duration::from_millis(5);
/// How long the queue may fail to get shorter.
const PATIENCE: Duration = Duration::from_secs(5);

pub struct Workers {
    folder: DataFolder,
    gateway: Gateway,
    /// The workers of this process, with the lock that a server would hold.
    own: Option<(JoinHandle<store::Result<()>>, File)>,
    stop: CancellationToken,
    has_given_up: bool,
}

impl Workers {
    pub fn new(folder: &DataFolder, gateway: Gateway) -> Self {
        Self {
            folder: folder.clone(),
            gateway,
            own: None,
            stop: CancellationToken::new(),
            has_given_up: false,
        }
    }

    /// Waits until no command is ready or running, and tells whether any was. Once a wait has been
    /// in vain, later calls return at once.
    pub async fn drain(&mut self) -> store::Result<bool> {
        let mut shortest = None;
        let mut progressed = Instant::now();
        while !self.has_given_up && self.gateway.store().read(queue::is_busy).await? {
            self.start_unless_served();
            let depth = self.gateway.store().read(queue::depth).await?;
            if shortest.is_none_or(|shortest| depth < shortest) {
                shortest = Some(depth);
                progressed = Instant::now();
            } else if progressed.elapsed() > PATIENCE {
                tracing::warn!("going on without the queued commands, which make no progress");
                self.has_given_up = true;
            }
            tokio::time::sleep(CHECK_INTERVAL).await;
        }
        Ok(shortest.is_some())
    }

    fn start_unless_served(&mut self) {
        if self.own.is_none()
            && let Ok(lock) = self.folder.lock_for_serving()
        {
            let gateway = self.gateway.clone();
            let stop = self.stop.clone();
            self.own = Some((tokio::spawn(async move { gateway.run(stop).await }), lock));
        }
    }

    /// A command that is cut off here is taken up again by the next server.
    pub async fn stop(self) {
        self.stop.cancel();
        if let Some((running, _lock)) = self.own {
            drop(tokio::time::timeout(PATIENCE, running).await);
        }
    }
}
