//! `eppgate registry balance`.

use std::io;
use std::time::Duration;

use anyhow::anyhow;
use common::money::Money;
use common::report::{Cell, Format, Report, printable};
use eppgate_payload_spec::format_instant;
use gateway::poll;
use gateway::poll::Account;

use crate::cli::{Site, note};

const COLUMNS: [&str; 9] = [
    "registry",
    "currency",
    "balance",
    "credit_limit",
    "available",
    "threshold",
    "low",
    "as_of",
    "warned",
];
const PATIENCE: Duration = Duration::from_secs(15);

/// Asks each remote registry. A registry that does not answer is shown with its last figures.
pub async fn run(site: &Site, format: Format) -> anyhow::Result<()> {
    let (store, registries) = site.open_registries().await?;
    let mut rows = Vec::new();
    for backend in registries.iter() {
        // The nodes of a shared store hold all the sessions that there are.
        if !store.is_shared() {
            let asking = tokio::time::timeout(PATIENCE, poll::refresh_account(&store, backend));
            let asked = asking
                .await
                .unwrap_or_else(|_| Err(anyhow!("it does not answer")));
            if let Err(error) = asked {
                note(printable(&format!(
                    "{} could not be asked: {error}",
                    backend.id
                )));
            }
        }
        let id = backend.id.clone();
        if let Some(account) = store.read(move |tx| poll::account(tx, &id)).await? {
            rows.push(row(&account));
        }
    }
    registries.close().await;
    if rows.is_empty() {
        note("No remote registry has told of an account.");
    }
    Ok(Report::new(io::stdout(), format, COLUMNS).finish(&rows)?)
}

fn row(account: &Account) -> [Cell; COLUMNS.len()] {
    let Account {
        registry,
        seen,
        balance,
        credit,
        warned,
    } = account;
    [
        Cell::text(registry),
        Cell::Text(credit.currency.clone()),
        Cell::Amount(balance.and_then(Money::at_least)),
        Cell::Amount(Money::at_least(credit.limit)),
        Cell::Amount(Money::at_least(credit.available)),
        Cell::Amount(Money::at_least(credit.threshold)),
        Cell::Flag(account.is_low()),
        Cell::text(format_instant(*seen)),
        Cell::Text(warned.map(format_instant)),
    ]
}
