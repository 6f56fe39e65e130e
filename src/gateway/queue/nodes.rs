//! Decides which nodes may work on commands, and when others take over.
//!
//! On a shared store a node works under a lease. A lease that has run out is never renewed: the
//! node comes back under a new identity, and its old tasks keep the old one. A SQLite store admits
//! one server at a time, which needs no lease.

use std::sync::Arc;
use std::time::Instant;

use jiff::Timestamp;
use parking_lot::Mutex;
use store::{Error, Result, Store, Transaction, clock, lease};

use crate::commands;

/// One identity of this process.
#[derive(Debug)]
pub(super) struct Lease {
    /// The id that marks the node's claims in the queue.
    pub node: i64,
    /// When the node stops relying on its lease. This is absent if the store is not shared.
    trusted_until: Option<Mutex<Instant>>,
}

impl Lease {
    fn new(trusted_until: Option<Instant>) -> Arc<Self> {
        let node = rand::random_range(1..i64::MAX);
        Arc::new(Self {
            node,
            trusted_until: trusted_until.map(Mutex::new),
        })
    }

    fn trust_until(&self, instant: Instant) {
        if let Some(until) = &self.trusted_until {
            *until.lock() = instant;
        }
    }

    /// Returns whether other nodes may work on the same store.
    pub fn has_rivals(&self) -> bool {
        self.trusted_until.is_some()
    }

    pub fn is_trusted(&self) -> bool {
        self.trusted_until
            .as_ref()
            .is_none_or(|until| Instant::now() < *until.lock())
    }

    /// Fails if the lease has run out, whether or not another node has taken over yet.
    pub fn check(&self, tx: &Transaction<'_>) -> Result<()> {
        let sql = "SELECT 1 FROM nodes WHERE id = ?1 AND expires > ?2";
        if self.has_rivals() && !tx.exists(sql, &[&self.node, &lease::now(tx)?])? {
            return Err(Error::Unexpected("this node has lost its lease".into()));
        }
        Ok(())
    }
}

/// This process among the nodes of its store.
pub(super) struct Membership {
    store: Store,
    current: Mutex<Option<Arc<Lease>>>,
}

impl Membership {
    pub fn new(store: Store) -> Self {
        Self {
            current: (!store.is_shared()).then(|| Lease::new(None)).into(),
            store,
        }
    }

    /// Returns the latest lease, whose term may be over.
    pub fn lease(&self) -> Option<Arc<Lease>> {
        self.current.lock().clone()
    }

    /// Holds a lease for as long as `work` lasts, and then gives it up.
    pub async fn during(&self, work: impl Future<Output = ()>) -> Result<()> {
        if !self.store.is_shared() {
            work.await;
            return Ok(());
        }
        tokio::select! {
            () = work => {}
            () = self.keep_renewing() => {}
        }
        let Some(lease) = self.current.lock().take() else {
            return Ok(());
        };
        let sql = "DELETE FROM nodes WHERE id = ?1";
        self.store
            .write(move |tx| tx.execute(sql, &[&lease.node]))
            .await?;
        Ok(())
    }

    async fn keep_renewing(&self) {
        loop {
            if let Err(error) = self.renew().await {
                tracing::error!(%error, "cannot renew this node's lease");
            }
            tokio::time::sleep(lease::RENEWAL).await;
        }
    }

    async fn renew(&self) -> Result<()> {
        if let Some(lease) = self.lease() {
            let node = lease.node;
            let until = Instant::now() + lease::TRUSTED_TERM;
            if self.store.write(move |tx| extend(tx, node)).await? {
                lease.trust_until(until);
                return Ok(());
            }
            lease.trust_until(Instant::now());
            tracing::warn!(node, "this node has lost its lease, and joins anew");
        }
        let lease = Lease::new(Some(Instant::now() + lease::TRUSTED_TERM));
        let node = lease.node;
        let home = self.store.home();
        self.store.write(move |tx| join(tx, node, home)).await?;
        tracing::info!(node, "joined the store's nodes");
        *self.current.lock() = Some(lease);
        Ok(())
    }
}

/// Adds a node, and clears away the nodes that have left nothing to take over.
fn join(tx: &Transaction<'_>, node: i64, home: Option<String>) -> Result<()> {
    let now = lease::now(tx)?;
    let sql = "DELETE FROM nodes
               WHERE expires <= ?1 AND NOT EXISTS (SELECT 1 FROM queue WHERE node = nodes.id)";
    tx.execute(sql, &[&now])?;
    let sql = "INSERT INTO nodes (id, home, expires) VALUES (?1, ?2, ?3)";
    tx.execute(sql, &[&node, &home, &lease::expiry(now)])?;
    Ok(())
}

fn extend(tx: &Transaction<'_>, node: i64) -> Result<bool> {
    let sql = "UPDATE nodes SET expires = ?3 WHERE id = ?1 AND expires > ?2";
    let now = lease::now(tx)?;
    Ok(tx.execute(sql, &[&node, &now, &lease::expiry(now)])? > 0)
}

/// Returns the claimed commands of nodes that have left, or whose lease has run out. A frame that
/// left in a lease's last moment gets the time that its sender would have waited for the answer.
pub(super) fn abandoned(tx: &Transaction<'_>) -> Result<Vec<i64>> {
    let now = lease::now(tx)?;
    let claims: Vec<(i64, Option<Timestamp>, Option<String>)> = tx.all(
        "SELECT queue.id, expires, journal FROM queue LEFT JOIN nodes ON nodes.id = node
         WHERE node IS NOT NULL AND (expires IS NULL OR expires <= ?1)",
        &[&now],
    )?;
    let settled = claims.into_iter().filter(|(_, expired, journal)| {
        let wait = journal
            .as_deref()
            .map(commands::frame_timeout)
            .unwrap_or_default();
        expired.is_none_or(|expired| clock::after(expired, wait) <= now)
    });
    Ok(settled.map(|(command, ..)| command).collect())
}
