//! `eppgate audit`.

use anyhow::ensure;

use super::{Site, print, printable};

pub async fn run(site: &Site) -> anyhow::Result<()> {
    let (store, registries) = site.open_registries().await?;
    let findings = crate::server::audit::run(&store, &registries).await?;
    for finding in &findings {
        print(printable(finding))?;
    }
    ensure!(
        findings.is_empty(),
        "the audit failed; disagreements: {}",
        findings.len()
    );
    Ok(print("ledger, holds, queue and registry agree")?)
}
