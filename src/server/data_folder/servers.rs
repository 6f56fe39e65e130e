//! Whether a server is working on a store, and so relies on its identity as recorded.

use std::fs::{File, TryLockError};
use std::path::PathBuf;

use gateway::store_identity;
use store::{Result, Transaction};

/// How to find the servers other than this process.
#[derive(Clone)]
pub(super) enum Servers {
    /// This process holds the lock that admits a single server, so there is no other.
    None,
    /// A running server holds this lock file.
    InFolder(PathBuf),
    /// Running nodes hold leases. A lease under this process's own lock is a dead predecessor's.
    Nodes { own_home: Option<String> },
}

impl Servers {
    pub fn are_running(&self, tx: &Transaction<'_>) -> Result<bool> {
        match self {
            Self::None => Ok(false),
            Self::InFolder(lock) => Ok(File::open(lock)
                .is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))),
            Self::Nodes { own_home } => {
                let homes = store_identity::homes_of_running_nodes(tx)?;
                Ok(homes.iter().any(|home| home.is_none() || home != own_home))
            }
        }
    }
}
