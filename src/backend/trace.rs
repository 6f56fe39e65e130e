//! Writes each EPP frame to a file of its own.

use std::fs::{DirBuilder, OpenOptions};
use std::io::Write;
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::Context;
use eppgate_epp_client::mask_secrets;
use jiff::Timestamp;

pub struct Trace {
    folder: PathBuf,
    /// Keeps the files of one run apart from those of another, and in order.
    started: String,
    frames: AtomicU64,
}

impl Trace {
    pub fn new(folder: PathBuf) -> anyhow::Result<Self> {
        (DirBuilder::new().recursive(true).mode(0o700).create(&folder))
            .with_context(|| format!("cannot create the trace folder {}", folder.display()))?;
        let started = Timestamp::now().strftime("%Y%m%dT%H%M%S%.3f").to_string();
        Ok(Self { folder, started, frames: AtomicU64::new(1) })
    }

    /// A trace that cannot be written never fails a command.
    pub fn record(&self, registry: &str, direction: &str, frame: &[u8]) {
        let number = self.frames.fetch_add(1, Ordering::Relaxed);
        let name = format!("{}-{number:08}-{registry}-{direction}.xml", self.started);
        let masked = mask_secrets(&String::from_utf8_lossy(frame));
        let file = OpenOptions::new()
            .write(true)
            .create_new(true)
            .mode(0o600)
            .open(self.folder.join(name));
        if let Err(error) = file.and_then(|mut file| file.write_all(masked.as_bytes())) {
            tracing::warn!(%error, "cannot write an EPP trace");
        }
    }
}
