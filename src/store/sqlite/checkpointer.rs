//! Copies the write-ahead log into the database on a thread of its own. SQLite would do it in a
//! commit, and every command would wait for that.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use rusqlite::{Connection, OpenFlags};

const PAUSE: Duration = Duration::from_millis(250);
/// Beyond this the log is made to start again from its beginning.
const LONG_LOG_PAGES: i64 = 16_000;
/// A restart holds up the writer while it copies the rest, so each pass must first leave less.
const CATCH_UP_PASSES: usize = 3;
/// How long a restart waits for the writer and for readers.
const PATIENCE: Duration = Duration::from_millis(20);
const PATIENCE_STEP: Duration = Duration::from_micros(50);

/// Its thread ends when it is dropped.
pub(super) struct Checkpointer {
    _alive: mpsc::Sender<()>,
}

impl Checkpointer {
    pub fn start(path: PathBuf) -> std::io::Result<Self> {
        let (alive, dropped) = mpsc::channel();
        std::thread::Builder::new().name("store-checkpoints".into()).spawn(move || {
            let mut open = None;
            while dropped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                let connection = open.take().map_or_else(|| connect(&path), Ok);
                match connection.and_then(|connection| catch_up(&connection).map(|()| connection)) {
                    Ok(connection) => open = Some(connection),
                    Err(error) => {
                        tracing::debug!(%error, "a checkpoint failed and will be repeated")
                    }
                }
            }
        })?;
        Ok(Self { _alive: alive })
    }
}

fn connect(path: &Path) -> rusqlite::Result<Connection> {
    let mut connection =
        Connection::open_with_flags(path, OpenFlags::default() - OpenFlags::SQLITE_OPEN_CREATE)?;
    connection.execute_batch("PRAGMA synchronous = FULL")?;
    connection.busy_handler(Some(|attempts| super::pause(attempts, PATIENCE_STEP, PATIENCE)))?;
    Ok(connection)
}

fn catch_up(connection: &Connection) -> rusqlite::Result<()> {
    let log_pages = |sql| connection.query_row(sql, [], |row| row.get::<_, i64>(1));
    for _ in 0..CATCH_UP_PASSES {
        if log_pages("PRAGMA wal_checkpoint(PASSIVE)")? < LONG_LOG_PAGES {
            return Ok(());
        }
    }
    log_pages("PRAGMA wal_checkpoint(RESTART)").map(drop)
}
