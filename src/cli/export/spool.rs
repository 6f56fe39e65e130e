//! Holds an export until its snapshot is closed.
//!
//! SQLite cannot start its write-ahead log again while a snapshot is open, so a reader that stalls
//! would let the log grow without bound.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use anyhow::Context;

use crate::cli::Site;

/// A file without a name, in the data folder, since the system's temporary one may lie in memory.
pub struct Spool(File);

impl Spool {
    pub fn new(site: &Site) -> anyhow::Result<Self> {
        let file = tempfile::tempfile_in(site.folder().path());
        Ok(Self(file.context(
            "cannot make a temporary file in the data folder",
        )?))
    }

    pub fn writer(&self) -> io::Result<BufWriter<File>> {
        Ok(BufWriter::new(self.0.try_clone()?))
    }

    /// Prints all that its writers have flushed.
    pub fn print(mut self) -> anyhow::Result<()> {
        self.0.rewind()?;
        let mut output = io::stdout().lock();
        io::copy(&mut self.0, &mut output)?;
        Ok(output.flush()?)
    }
}
