//! A commit whose answer is lost may have happened. Each commit leaves a receipt, which tells
//! whether it did.

use std::time::{Duration, Instant};

use super::session::Session;
use super::{BEGIN_BATCH, PostgresUrl};
use crate::{Error, Result};

const INQUIRY_TIME: Duration = Duration::from_secs(30);
const INQUIRY_PAUSE: Duration = Duration::from_millis(200);

const NOW_SECONDS: &str = "extract(epoch FROM now())::bigint";
const KEPT_SECONDS: u32 = 24 * 60 * 60;

/// Names one connection's latest commit.
pub(super) struct Receipt {
    writer: i64,
    number: u64,
}

impl Receipt {
    pub(super) fn new() -> Self {
        Self {
            writer: rand::random(),
            number: 0,
        }
    }

    pub(super) fn commit(&mut self, session: &mut Session, url: &PostgresUrl) -> Result<()> {
        if self.number == 0 {
            session.defer(&format!(
                "DELETE FROM commit_receipts WHERE written < {NOW_SECONDS} - {KEPT_SECONDS}"
            ));
        }
        self.number += 1;
        let Self { writer, number } = self;
        let was_broken = session.is_broken();
        let committed = session.steer(&format!(
            "INSERT INTO commit_receipts VALUES ({writer}, {number}, {NOW_SECONDS})
             ON CONFLICT (writer) DO UPDATE SET number = {number}, written = excluded.written;
             COMMIT"
        ));
        match committed {
            Ok(_) => Ok(()),
            Err(error) if was_broken => Err(error),
            Err(error) => self.inquire(session, url, error),
        }
    }

    fn inquire(&self, session: &mut Session, url: &PostgresUrl, cause: Error) -> Result<()> {
        let start = Instant::now();
        while start.elapsed() < INQUIRY_TIME {
            match self.is_stored(session, url) {
                Ok(true) => return Ok(()),
                Ok(false) => return Err(cause),
                Err(_) => std::thread::sleep(INQUIRY_PAUSE),
            }
        }
        tracing::error!(%cause, "cannot learn whether a commit happened");
        Err(cause)
    }

    /// The lock is free only when the transaction in doubt has ended, one way or the other.
    fn is_stored(&self, session: &mut Session, url: &PostgresUrl) -> Result<bool> {
        let Self { writer, number } = self;
        *session = Session::open(url)?;
        session.defer(BEGIN_BATCH);
        let found = session.steer(&format!(
            "SELECT COUNT(*) FROM commit_receipts WHERE writer = {writer} AND number = {number};
             ROLLBACK"
        ))?;
        Ok(found == ["1"])
    }
}
