//! A copy of a SQLite store as it was at one instant.

use std::path::Path;
use std::time::Duration;

use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, OpenFlags};

use super::{DatabaseError, Error, Result};

const LOCK_WAIT: Duration = Duration::from_secs(30);
/// One step reads one snapshot. With several, each commit of a server would restart the copy.
const ALL_PAGES: i32 = -1;

/// Fills the empty file `target` and checks it, without holding up writers or migrating the store.
/// The caller flushes the file.
pub fn back_up(store: &Path, target: &Path) -> Result<()> {
    let open = |path| Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_WRITE);
    let source = open(store)?;
    let mut copy = open(target)?;
    source.busy_timeout(LOCK_WAIT)?;
    copy.execute_batch("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")?;
    if Backup::new(&source, &mut copy)?.step(ALL_PAGES)? != StepResult::Done {
        return Err(DatabaseError::StayedLocked.into());
    }
    // Without a log, reading the copy leaves no files beside it.
    copy.execute_batch("PRAGMA journal_mode = DELETE")?;
    let finding: String = copy.query_row("PRAGMA quick_check(1)", [], |row| row.get(0))?;
    if finding != "ok" {
        return Err(Error::Unexpected(finding));
    }
    Ok(())
}
