//! The gateway's own account at a registry that tells of it.

use std::time::Duration;

use eppgate_epp_client::balance::{Credit, Info};
use eppgate_epp_client::namespace::BALANCE;
use jiff::Timestamp;
use registrar::backend::Backend;
use rust_decimal::Decimal;
use store::{Json, Result, Store, Transaction};
use tokio::time::Instant;

use super::Poller;

const REFRESH_INTERVAL: Duration = Duration::from_secs(300);

/// What a registry last said of the account.
pub struct Account {
    pub registry: String,
    pub seen: Timestamp,
    pub balance: Option<Decimal>,
    pub credit: Credit,
    /// When the registry's latest warning came.
    pub warned: Option<Timestamp>,
}

impl Account {
    pub fn is_low(&self) -> bool {
        self.credit.available < self.credit.threshold || self.warned == Some(self.seen)
    }
}

impl Poller {
    /// Asks for the account now and then, on a session that is open anyway.
    pub(super) async fn look_at_account(&self) {
        let has_session = self.backend.pool().is_some_and(|pool| pool.logged_in() > 0);
        if !has_session || Instant::now() < *self.next_look.lock() {
            return;
        }
        *self.next_look.lock() = Instant::now() + REFRESH_INTERVAL;
        if let Err(error) = refresh_account(&self.store, &self.backend).await {
            tracing::warn!(registry = self.backend.id, %error, "cannot read the account");
        }
    }
}

/// Asks a remote registry for the account, if it offers that, and stores the answer.
pub async fn refresh_account(store: &Store, backend: &Backend) -> anyhow::Result<()> {
    if !backend.is_remote() || !backend.offers(BALANCE).await? {
        return Ok(());
    }
    let registry = backend.id.clone();
    let data = backend.send(&Info).await?.data;
    let storing = store.write(move |tx| {
        tx.execute(
            "INSERT INTO registry_accounts (registry, seen, balance, credit) VALUES (?1, ?2, ?3, ?4)
             ON CONFLICT (registry) DO UPDATE SET seen = ?2, balance = ?3, credit = ?4",
            &[&registry, &tx.now(), &Json(data.balance), &Json(data.credit)],
        )
    });
    storing.await?;
    Ok(())
}

/// Stores a warning. It has no balance, and the earlier balance is cleared because it would
/// mislead.
pub(super) fn note_warning(tx: &Transaction<'_>, registry: &str, credit: &Credit) -> Result<()> {
    tracing::warn!(registry, available = %credit.available, "the account runs low: add funds");
    let sql = "INSERT INTO registry_accounts (registry, seen, credit, warned) VALUES (?1, ?2, ?3, ?2)
               ON CONFLICT (registry) DO UPDATE SET seen = ?2, balance = NULL, credit = ?3, warned = ?2";
    tx.execute(sql, &[&registry, &tx.now(), &Json(credit)])?;
    Ok(())
}

pub fn account(tx: &Transaction<'_>, registry: &str) -> Result<Option<Account>> {
    let sql = "SELECT seen, balance, credit, warned FROM registry_accounts WHERE registry = ?1";
    let read = |(seen, balance, Json(credit), warned): (_, Option<Json<Decimal>>, _, _)| Account {
        registry: registry.into(),
        seen,
        balance: balance.map(|Json(balance)| balance),
        credit,
        warned,
    };
    Ok(tx.optional(sql, &[&registry])?.map(read))
}
