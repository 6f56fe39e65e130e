//! Copies the write-ahead log into the database on a thread of its own. SQLite would do it in a
//! commit, and every command would wait for that.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use parking_lot::Mutex;
use rusqlite::{Connection, OpenFlags};

const PAUSE: Duration = Duration::from_millis(250);
/// Under load the checkpointer works in small portions, since the log's flushes wait behind each
/// flush of the database.
const PAUSE_UNDER_LOAD: Duration = Duration::from_millis(40);
const LOADED_PAGES_PER_PAUSE: i64 = 300;
/// Beyond this the log is made to start again from its beginning.
const LONG_LOG_PAGES: i64 = 16_000;
/// A restart holds up the writer while it copies the rest, so each pass must first leave less.
const CATCH_UP_PASSES: usize = 3;
/// How long a restart waits for the writer and for readers.
const PATIENCE: Duration = Duration::from_millis(20);
const PATIENCE_STEP: Duration = Duration::from_micros(50);

/// A handle on the thread, which ends when the handle is dropped.
pub(super) struct Checkpointer {
    _alive: mpsc::Sender<()>,
}

impl Checkpointer {
    pub fn start(path: PathBuf) -> std::io::Result<Self> {
        let (alive, dropped) = mpsc::channel();
        std::thread::Builder::new()
            .name("store-checkpoints".into())
            .spawn(move || run(&path, &dropped))?;
        Ok(Self { _alive: alive })
    }
}

fn run(path: &Path, dropped: &mpsc::Receiver<()>) {
    let mut open = None;
    let mut log = Log::default();
    while dropped.recv_timeout(log.pause()) == Err(RecvTimeoutError::Timeout) {
        match checkpoint(open.take(), &mut log, path) {
            Ok(connection) => open = Some(connection),
            Err(error) => tracing::debug!(%error, "a checkpoint failed and will be repeated"),
        }
    }
}

/// Returns the connection for the next pass. A failure closes it.
fn checkpoint(open: Option<Connection>, log: &mut Log, path: &Path) -> anyhow::Result<Connection> {
    let connection = match open {
        Some(connection) => connection,
        None => connect(path)?,
    };
    log.catch_up(&connection, path)?;
    Ok(connection)
}

fn connect(path: &Path) -> anyhow::Result<Connection> {
    let mut connection =
        Connection::open_with_flags(path, OpenFlags::default() - OpenFlags::SQLITE_OPEN_CREATE)?;
    connection.execute_batch("PRAGMA synchronous = FULL")?;
    connection.busy_handler(Some(|attempts| {
        super::pause(attempts, PATIENCE_STEP, PATIENCE)
    }))?;
    Ok(connection)
}

/// What the last pass saw.
#[derive(Default)]
struct Log {
    pages: i64,
    is_under_load: bool,
}

impl Log {
    fn pause(&self) -> Duration {
        if self.is_under_load {
            PAUSE_UNDER_LOAD
        } else {
            PAUSE
        }
    }

    fn catch_up(&mut self, connection: &Connection, path: &Path) -> anyhow::Result<()> {
        let log_pages = |sql| connection.query_row(sql, [], |row| row.get::<_, i64>(1));
        for _ in 0..CATCH_UP_PASSES {
            let pages = log_pages("PRAGMA wal_checkpoint(PASSIVE)")?;
            self.is_under_load = (pages - self.pages).abs() >= LOADED_PAGES_PER_PAUSE;
            self.pages = pages;
            if self.is_under_load {
                flush_ahead(path)?;
            }
            if pages < LONG_LOG_PAGES {
                return Ok(());
            }
        }
        log_pages("PRAGMA wal_checkpoint(RESTART)")?;
        Ok(())
    }
}

/// SQLite flushes the database only when it has copied the whole log, which under load is in the
/// restart. Flushing ahead leaves little for that flush. Nothing relies on it.
fn flush_ahead(path: &Path) -> std::io::Result<()> {
    /// These files are never closed, since closing any handle would drop all of this process's
    /// locks on the file.
    static DATABASES: Mutex<BTreeMap<PathBuf, File>> = Mutex::new(BTreeMap::new());
    let mut databases = DATABASES.lock();
    match databases.get(path) {
        Some(database) => database.sync_data(),
        None => databases
            .entry(path.into())
            .or_insert(File::open(path)?)
            .sync_data(),
    }
}
