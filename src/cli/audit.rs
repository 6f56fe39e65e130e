//! `eppgate audit`.

use anyhow::ensure;

use super::{Site, print, printable};
use crate::backend::Registries;

pub async fn run(site: &Site) -> anyhow::Result<()> {
    let (config, store) = site.open().await?;
    let registries = Registries::new(&store, &config.registries, None)?;
    let findings = crate::audit::run(&store, &registries).await?;
    findings.iter().try_for_each(|finding| print(printable(finding)))?;
    ensure!(findings.is_empty(), "the audit failed; disagreements: {}", findings.len());
    Ok(print("ledger, holds, queue and registry agree")?)
}
