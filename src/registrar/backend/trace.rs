//! Writes each EPP frame to a file of its own.

use std::fs::DirBuilder;
use std::io::{self, Write};
use std::os::unix::fs::DirBuilderExt;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::Context;
use eppgate_epp_client::link::Observer;
use eppgate_epp_client::{decode, frame_text, mask_secrets, poll};
use jiff::Timestamp;
use tempfile::NamedTempFile;

/// How the codec begins the request for a message.
const POLL_REQUEST: &str = r#"<poll op="req""#;

/// The frames of one registry. A poll that finds nothing is left out, as it would flood the folder.
pub struct Trace {
    pub folder: Arc<TraceFolder>,
    pub registry: String,
}

impl Observer for Trace {
    fn sending(&self, command: &[u8]) {
        if !is_poll_request(command) {
            self.folder.record(&self.registry, "command", command);
        }
    }

    fn answered(&self, command: &[u8], answer: &[u8]) {
        if is_poll_request(command) {
            if decode::<poll::Request>(answer).is_ok_and(|response| response.data.is_none()) {
                return;
            }
            self.folder.record(&self.registry, "command", command);
        }
        self.folder.record(&self.registry, "response", answer);
    }
}

fn is_poll_request(command: &[u8]) -> bool {
    str::from_utf8(command).is_ok_and(|command| command.contains(POLL_REQUEST))
}

pub struct TraceFolder {
    folder: PathBuf,
    /// The start time, which keeps the files of one run in order and apart from those of another.
    started: String,
    frames: AtomicU64,
}

impl TraceFolder {
    pub fn new(folder: PathBuf) -> anyhow::Result<Self> {
        DirBuilder::new()
            .recursive(true)
            .mode(0o700)
            .create(&folder)
            .with_context(|| format!("cannot create the trace folder {}", folder.display()))?;
        let started = Timestamp::now().strftime("%Y%m%dT%H%M%S%.3f").to_string();
        Ok(Self {
            folder,
            started,
            frames: AtomicU64::new(1),
        })
    }

    /// Writes a frame to its file. A trace that cannot be written never fails a command.
    pub fn record(&self, registry: &str, direction: &str, frame: &[u8]) {
        let number = self.frames.fetch_add(1, Ordering::Relaxed);
        let name = format!("{}-{number:08}-{registry}-{direction}.xml", self.started);
        let masked = mask_secrets(&frame_text(frame));
        let write = || {
            // Neither a reader nor a crash may find half a frame under a frame's name.
            let mut file = NamedTempFile::new_in(&self.folder)?;
            file.write_all(masked.as_bytes())?;
            io::Result::Ok(file.persist(self.folder.join(name))?)
        };
        if let Err(error) = write() {
            tracing::warn!(%error, "cannot write an EPP trace");
        }
    }
}
