//! `eppgate accept-configuration`.

use super::{Site, print, printable};

pub async fn run(site: &Site) -> anyhow::Result<()> {
    let config = site.config()?;
    let folder = site.folder();
    let store = folder.open_store(config.store.as_ref()).await?;
    let conflicts = folder.accept_configuration(&store, &config).await?;
    if conflicts.is_empty() {
        return Ok(print("the configuration fits the store")?);
    }
    print("the store goes by this configuration now, although:")?;
    for conflict in conflicts {
        print(format_args!("  {}", printable(&conflict)))?;
    }
    Ok(())
}
