//! The folder that holds one gateway's store, outgoing mail and configuration.

mod review;
mod servers;

use std::fs::{self, DirBuilder, File, OpenOptions, Permissions, TryLockError};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use store::clock::Clock;
use store::{Location, PostgresUrl, Store};

const CONFIG_FILE: &str = "eppgate.toml";
const OWNER_ONLY: u32 = 0o700;

#[derive(Clone, Debug)]
pub struct DataFolder(PathBuf);

impl DataFolder {
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn config_file(&self) -> PathBuf {
        self.0.join(CONFIG_FILE)
    }

    /// Where mail goes when there is no relay.
    pub fn outbox(&self) -> PathBuf {
        self.0.join("outbox")
    }

    /// Where the store is, unless the configuration names a database.
    pub fn store_file(&self) -> PathBuf {
        self.0.join("store.db")
    }

    /// Fails if there is no store yet, and makes none.
    pub async fn ensure_store(&self, database: Option<&PostgresUrl>) -> anyhow::Result<()> {
        let Some(url) = database else {
            return self.ensure_store_file();
        };
        let asked = url.clone();
        let asking = tokio::task::spawn_blocking(move || asked.has_store());
        let has_store = asking
            .await?
            .with_context(|| format!("cannot open {url}"))?;
        ensure!(
            has_store,
            "there is no store at {url}: check `store` in the configuration"
        );
        Ok(())
    }

    /// Fails if this folder holds no SQLite store yet, and makes none.
    pub fn ensure_store_file(&self) -> anyhow::Result<()> {
        let file = self.store_file();
        let name = file.display();
        match file.metadata() {
            // SQLite would take an empty file for a new database.
            Ok(found) if found.len() == 0 => {
                bail!("there is no store at {name}, only an empty file: copy the backup again")
            }
            Ok(_) => Ok(()),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                bail!("there is no store at {name}: check --data")
            }
            Err(error) => Err(error).with_context(|| format!("cannot open {name}")),
        }
    }

    /// Opens the store, making the folder and the store if they are not there yet.
    pub async fn open_store(&self, database: Option<&PostgresUrl>) -> anyhow::Result<Store> {
        self.prepare()?;
        let in_folder = || Location::Sqlite(self.store_file());
        let location = database.cloned().map_or_else(in_folder, Location::Postgres);
        let failed = || format!("cannot open {location}");
        let store = Store::open(location.clone(), Clock::default())
            .await
            .with_context(failed)?;
        registrar::objects::uses::restore(&store)
            .await
            .with_context(failed)?;
        Ok(store)
    }

    /// Keeps other servers out of this folder until the file is closed or the process ends.
    pub fn lock_for_serving(&self) -> anyhow::Result<File> {
        self.prepare()?;
        let path = self.lock_file();
        let failed = || format!("cannot lock {}", path.display());
        let file = OpenOptions::new()
            .append(true)
            .create(true)
            .mode(0o600)
            .open(&path);
        let file = file.with_context(failed)?;
        match file.try_lock() {
            Ok(()) => Ok(file),
            Err(TryLockError::WouldBlock) => bail!(
                "another eppgate is already serving {}: stop it, or give this one its own --data",
                self.0.display()
            ),
            Err(TryLockError::Error(error)) => Err(error).with_context(failed),
        }
    }

    fn lock_file(&self) -> PathBuf {
        self.0.join("serve.lock")
    }

    fn prepare(&self) -> anyhow::Result<()> {
        create_private(&self.0)
            .with_context(|| format!("cannot use {} as the data folder", self.0.display()))
    }
}

/// Returns a name that no other lock has, not even in a copy of the folder or on another machine.
/// Only Linux provides such a name.
pub fn lock_name(lock: &File) -> Option<String> {
    let boot = fs::read_to_string("/proc/sys/kernel/random/boot_id").ok()?;
    let file = lock.metadata().ok()?;
    Some(format!("{} {} {}", boot.trim(), file.dev(), file.ino()))
}

/// Makes a folder that only its owner can enter. An existing folder is made private on first use,
/// unless it holds anything but the configuration, since it may be shared on purpose. The gateway's
/// own files in it are private either way.
fn create_private(path: &Path) -> io::Result<()> {
    DirBuilder::new()
        .recursive(true)
        .mode(OWNER_ONLY)
        .create(path)?;
    let is_new = fs::read_dir(path)?
        .flatten()
        .all(|entry| entry.file_name() == CONFIG_FILE);
    if is_new && let Err(error) = fs::set_permissions(path, Permissions::from_mode(OWNER_ONLY)) {
        tracing::warn!(%error, "cannot make the data folder private");
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_folder_becomes_private_unless_it_has_other_uses() {
        for (present, expected_mode) in [(CONFIG_FILE, 0o700), ("notes.txt", 0o755)] {
            let folder = tempfile::tempdir().unwrap();
            fs::set_permissions(&folder, Permissions::from_mode(0o755)).unwrap();
            fs::write(folder.path().join(present), "").unwrap();
            DataFolder::new(folder.path())
                .open_store(None)
                .await
                .unwrap();
            assert_eq!(
                fs::metadata(&folder).unwrap().permissions().mode() & 0o777,
                expected_mode
            );
        }
    }

    #[test]
    fn admits_one_server_at_a_time() {
        let parent = tempfile::tempdir().unwrap();
        let folder = DataFolder::new(parent.path().join("data"));
        let first = folder.lock_for_serving().unwrap();
        assert!(
            folder
                .lock_for_serving()
                .unwrap_err()
                .to_string()
                .contains("already serving")
        );
        drop(first);
        folder.lock_for_serving().unwrap();
    }
}
