//! The PostgreSQL engine: one advisory lock puts the write transactions of all nodes in a row.

mod dialect;
mod presence;
mod receipt;
mod session;
#[cfg(test)]
mod tests;
mod url;
mod values;

use std::cell::{Cell, RefCell, RefMut};
use std::ops::RangeInclusive;

use jiff::Timestamp;

use self::receipt::Receipt;
use self::session::Session;
pub use self::url::PostgresUrl;
use super::engine::{Connection, Durability};
use super::{DatabaseError, Error, Result, Row, ToSql};

/// Each statement after the lock sees all that its earlier holders wrote. The two time-outs take
/// the lock from a client that has stopped sending, or reading, before the others' leases
/// run out for want of it. Each schema has its own lock.
const BEGIN_BATCH: &str = "
    BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL idle_in_transaction_session_timeout = '5s'; SET LOCAL tcp_user_timeout = '5s';
    SELECT pg_advisory_xact_lock(1701867623, hashtext(current_schema()));
    SELECT (extract(epoch FROM statement_timestamp()) * 1000)::bigint,
           (extract(epoch FROM clock_timestamp()) * 1000)::bigint";
const BEGIN_READ: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";

pub(crate) struct Postgres {
    url: PostgresUrl,
    session: RefCell<Session>,
    progress: RefCell<Progress>,
    receipt: RefCell<Receipt>,
    clock_lead: Cell<Option<RangeInclusive<i64>>>,
}

/// How far the transaction has come.
#[derive(Default)]
struct Progress {
    /// A read that has seen nothing yet can move to another connection.
    is_fresh_read: bool,
    write_has_changes: bool,
    write_failure: Option<Error>,
    batch_has_changes: bool,
}

impl Postgres {
    pub(crate) fn open(url: &PostgresUrl) -> Result<Self> {
        Ok(Self {
            url: url.clone(),
            session: Session::open(url)?.into(),
            progress: RefCell::default(),
            receipt: Receipt::new().into(),
            clock_lead: Cell::default(),
        })
    }

    fn session(&self) -> Result<RefMut<'_, Session>> {
        let nested = |_| DatabaseError::NestedStatement.into();
        self.session.try_borrow_mut().map_err(nested)
    }

    fn lock(&self, session: &mut Session) -> Result<()> {
        let sent = Timestamp::now().as_millisecond();
        let times = session.steer(BEGIN_BATCH)?;
        let received = Timestamp::now().as_millisecond();
        let times: Vec<i64> = times.iter().filter_map(|time| time.parse().ok()).collect();
        if let [arrived, left] = times[..] {
            // Either clock's reading is rounded.
            self.clock_lead
                .set(Some(left - received - 1..=arrived - sent));
        }
        Ok(())
    }

    fn run(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<u64> {
        let values = parameters
            .iter()
            .map(|parameter| parameter.to_sql())
            .collect::<Result<Vec<_>>>()?;
        let mut session = self.session()?;
        let is_fresh_read = std::mem::take(&mut self.progress.borrow_mut().is_fresh_read);
        let mut rows = session.start(sql, &values);
        if is_fresh_read && session.is_broken() {
            *session = Session::open(&self.url)?;
            session.defer(BEGIN_READ);
            rows = session.start(sql, &values);
        }
        self.note(sql, rows.and_then(|rows| session.finish(rows, visit)))
    }

    fn note<T>(&self, sql: &str, result: Result<T>) -> Result<T> {
        let mut progress = self.progress.borrow_mut();
        progress.write_has_changes |= !sql.trim_start().starts_with("SELECT");
        if let Err(error @ Error::Database(_)) = &result {
            progress.write_failure.get_or_insert_with(|| error.clone());
        }
        result
    }
}

impl Connection for Postgres {
    fn begin_read(&self) -> Result<()> {
        self.progress.replace(Progress {
            is_fresh_read: true,
            ..Progress::default()
        });
        self.session()?.defer(BEGIN_READ);
        Ok(())
    }

    fn end_read(&self) -> Result<()> {
        self.session()?.steer("ROLLBACK")?;
        Ok(())
    }

    /// Every commit is flushed. The database can crash while this process lives on, which would
    /// then build on a commit that is gone.
    fn begin_batch(&self, _: Durability) -> Result<()> {
        self.progress.take();
        let mut session = self.session()?;
        // The connection may have died while it was idle.
        self.lock(&mut session).or_else(|_| {
            *session = Session::open(&self.url)?;
            self.lock(&mut session)
        })
    }

    fn begin_write(&self) -> Result<()> {
        self.session()?.defer("SAVEPOINT job");
        Ok(())
    }

    fn write_failure(&self) -> Option<Error> {
        self.progress.borrow().write_failure.clone()
    }

    fn end_write(&self, is_kept: bool) -> Result<()> {
        let Progress {
            write_has_changes,
            batch_has_changes,
            ..
        } = self.progress.take();
        self.progress.borrow_mut().batch_has_changes =
            batch_has_changes || is_kept && write_has_changes;
        self.session()?.defer(if is_kept {
            "RELEASE job"
        } else {
            "ROLLBACK TO job; RELEASE job"
        });
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        let mut session = self.session()?;
        if !self.progress.take().batch_has_changes {
            session.steer("COMMIT")?;
            return Ok(());
        }
        self.receipt.borrow_mut().commit(&mut session, &self.url)
    }

    fn take_clock_lead(&self) -> Option<RangeInclusive<i64>> {
        self.clock_lead.take()
    }

    fn execute(&self, sql: &'static str, parameters: &[&dyn ToSql]) -> Result<u64> {
        self.run(sql, parameters, &mut |_| Ok(()))
    }

    fn query(
        &self,
        sql: &'static str,
        parameters: &[&dyn ToSql],
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<()> {
        self.run(sql, parameters, visit)?;
        Ok(())
    }

    fn define(&self, script: &str) -> Result<()> {
        self.note(script, self.session()?.script(&dialect::schema(script)))
    }
}
