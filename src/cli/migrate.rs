//! `eppgate migrate`.

use anyhow::Context;
use clap::Args;
use store::PostgresUrl;

use super::{Site, note, print};

#[derive(Args)]
pub struct Migrate {
    /// An empty database. Its password may come from PGPASSWORD
    // This is a string, because clap would quote a value that it cannot parse.
    #[arg(long, value_name = "postgres://USER@HOST/DATABASE")]
    to: String,
}

impl Migrate {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let url: PostgresUrl = self.to.parse()?;
        let folder = site.folder();
        let file = folder.store_file();
        folder.ensure_store_file()?;
        let _lock = folder
            .lock_for_serving()
            .context("a store in use cannot be moved")?;

        let failed = format!("cannot copy {} to {url}", file.display());
        let copying = tokio::task::spawn_blocking(move || store::copy(&file, &url));
        for (table, count) in copying.await?.context(failed)? {
            print(format_args!("{count:>10} {table}"))?;
        }
        note(format_args!(
            "The copy is complete. Put this line, with the URL that you gave, at the top of {}:\n\n    \
             store = \"postgres://...\"\n\n\
             Never serve from {} again: its queued commands would run twice.",
            site.config
                .clone()
                .unwrap_or_else(|| folder.config_file())
                .display(),
            folder.store_file().display(),
        ));
        Ok(())
    }
}
