//! `eppgate backup`.

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::Args;

use super::{Site, note, print};

#[derive(Args)]
pub struct Backup {
    /// The copy, which must not exist yet
    file: PathBuf,
}

impl Backup {
    pub fn run(self, site: &Site) -> anyhow::Result<()> {
        let config = site.config()?;
        ensure!(
            config.store.is_none(),
            "this gateway's store is in PostgreSQL: back it up with pg_dump"
        );
        let store = site.folder().store_file();
        let name = self.file.display();
        site.folder().ensure_store_file()?;
        ensure!(
            self.file.symlink_metadata().is_err(),
            "{name} exists already: name a new file"
        );
        // SQLite would apply another database's log to the copy.
        let mut log = self.file.clone();
        log.as_mut_os_string().push("-wal");
        ensure!(
            !log.exists(),
            "{} would spoil the copy: choose another name",
            log.display()
        );
        write_whole(&store, &self.file).with_context(|| format!("cannot write {name}"))?;
        if let Some(file) = config.file {
            note(format_args!(
                "{} is not in the copy: keep it too",
                file.display()
            ));
        }
        Ok(print(format_args!("the store is copied to {name}"))?)
    }
}

/// The copy gets its name only once it is on disk. Only its owner can read it.
fn write_whole(store: &Path, file: &Path) -> anyhow::Result<()> {
    let file = std::path::absolute(file)?;
    let folder = file.parent().context("name a file")?;
    let partial = tempfile::Builder::new()
        .prefix(".eppgate-partial-")
        .tempfile_in(folder)?;
    store::back_up(store, partial.path())?;
    partial.as_file().sync_all()?;
    partial
        .persist_noclobber(&file)
        .map_err(|failure| failure.error)?;
    Ok(File::open(folder)?.sync_all()?)
}
