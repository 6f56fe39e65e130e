//! One network connection, driven by the thread that uses it.
//!
//! Statements that only steer a transaction are deferred, and travel with the next one.

use std::collections::HashMap;
use std::fs;
use std::pin::pin;
use std::time::Duration;

use eppgate_epp_client::link::Trust;
use futures_util::TryStreamExt;
use futures_util::future::join;
use tokio::runtime::{Builder, Runtime};
use tokio_postgres::types::Type;
use tokio_postgres::{Client, RowStream, SimpleQueryMessage, Statement};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::values::type_of;
use super::{PostgresUrl, dialect};
use crate::{DatabaseError, Error, Result, Row, Value};

const CONNECT_WAIT: Duration = Duration::from_secs(15);

/// Scans are off because a plan that was made for an empty table is kept while the table grows.
const SETTINGS: &str = "
    SET lock_timeout = '30s'; SET idle_in_transaction_session_timeout = '1h';
    SET enable_seqscan = off; SET jit = off; SET client_min_messages = error;
    SELECT set_config('synchronous_commit', 'on', false)
        WHERE current_setting('synchronous_commit') = 'off';
    SELECT current_setting('server_encoding')";

pub(super) struct Session {
    client: Client,
    driver: Driver,
    statements: HashMap<&'static str, Statement>,
    deferred: String,
    /// Why the state of the transaction is no longer known.
    broken: Option<Error>,
}

impl Session {
    pub(super) fn open(url: &PostgresUrl) -> Result<Self> {
        let driver = Driver::new()?;
        let tls = tls(url)?;
        let client = driver.wait(async {
            let connecting = tokio::time::timeout(CONNECT_WAIT, url.config.connect(tls)).await;
            let (client, connection) = connecting.map_err(|_| DatabaseError::NoAnswer)??;
            tokio::spawn(connection);
            Ok(client)
        })?;

        let mut session = Self {
            client,
            driver,
            statements: HashMap::new(),
            deferred: String::new(),
            broken: None,
        };
        if session.steer(SETTINGS)? != ["UTF8"] {
            return Err(DatabaseError::WrongEncoding.into());
        }
        Ok(session)
    }

    pub(super) fn is_broken(&self) -> bool {
        self.broken.is_some()
    }

    pub(super) fn defer(&mut self, sql: &str) {
        self.deferred.extend([sql, ";"]);
    }

    /// Runs statements that must not fail, and gives the last row that they select.
    pub(super) fn steer(&mut self, sql: &str) -> Result<Vec<String>> {
        self.defer(sql);
        self.flush()
    }

    /// Runs statements that may fail.
    pub(super) fn script(&mut self, sql: &str) -> Result<()> {
        self.flush()?;
        self.driver
            .wait(async { Ok(self.client.batch_execute(sql).await?) })
    }

    /// Sends a statement. Its rows are then to be read with [`Self::finish`].
    pub(super) fn start(&mut self, sql: &'static str, values: &[Value<'_>]) -> Result<RowStream> {
        let statement = self.prepare(sql, values)?;
        let deferred = self.take_deferred()?;
        let both = join(
            run(&self.client, &deferred),
            self.client.query_raw(&statement, values),
        );
        let (steered, rows) = self.driver.wait(async { Ok(both.await) })?;
        self.broken = steered.as_ref().err().cloned();
        steered.and(rows.map_err(Error::from))
    }

    /// Shows rows to `visit` as they arrive, and counts those that were changed.
    pub(super) fn finish(
        &self,
        rows: RowStream,
        visit: &mut dyn FnMut(&Row<'_>) -> Result<()>,
    ) -> Result<u64> {
        self.driver.wait(async {
            let mut rows = pin!(rows);
            while let Some(row) = rows.try_next().await? {
                visit(&Row(&row))?;
            }
            Ok(rows.rows_affected().unwrap_or(0))
        })
    }

    /// The values give the parameters' types. The type of a NULL is inferred, until a value
    /// disagrees.
    fn prepare(&mut self, sql: &'static str, values: &[Value<'_>]) -> Result<Statement> {
        let known = self.statements.get(sql);
        let known_types = known.map_or(&[][..], Statement::params);
        let types = values.iter().enumerate().map(|(index, value)| {
            type_of(value)
                .or_else(|| known_types.get(index).cloned())
                .unwrap_or(Type::UNKNOWN)
        });
        let types: Vec<_> = types.collect();
        if let Some(statement) = known.filter(|statement| statement.params() == types) {
            return Ok(statement.clone());
        }
        self.flush()?;
        let translated = dialect::statement(sql);
        let preparing = self.client.prepare_typed(&translated, &types);
        let statement = self.driver.wait(async { Ok(preparing.await?) })?;
        self.statements.insert(sql, statement.clone());
        Ok(statement)
    }

    fn flush(&mut self) -> Result<Vec<String>> {
        let deferred = self.take_deferred()?;
        let steered = self.driver.wait(run(&self.client, &deferred));
        self.broken = steered.as_ref().err().cloned();
        steered
    }

    fn take_deferred(&mut self) -> Result<String> {
        if let Some(error) = &self.broken {
            return Err(error.clone());
        }
        Ok(std::mem::take(&mut self.deferred))
    }
}

async fn run(client: &Client, script: &str) -> Result<Vec<String>> {
    if script.is_empty() {
        return Ok(Vec::new());
    }
    for message in client.simple_query(script).await?.iter().rev() {
        if let SimpleQueryMessage::Row(row) = message {
            let text = |index: usize| row.get(index).unwrap_or_default().to_owned();
            return Ok((0..row.len()).map(text).collect());
        }
    }
    Ok(Vec::new())
}

/// A runtime without threads. Unlike a bare one, it may be dropped on an async thread.
struct Driver(Option<Runtime>);

impl Driver {
    fn new() -> Result<Self> {
        let runtime = Builder::new_current_thread().enable_all().build();
        Ok(Self(Some(runtime.map_err(Error::io)?)))
    }

    fn wait<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        self.0.as_ref().ok_or(Error::Closed)?.block_on(work)
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        if let Some(runtime) = self.0.take() {
            runtime.shutdown_background();
        }
    }
}

fn tls(url: &PostgresUrl) -> Result<MakeRustlsConnect> {
    let trust = match &url.ca_file {
        Some(path) => {
            let pem = fs::read(path).map_err(|cause| DatabaseError::CaFileUnreadable {
                path: path.clone(),
                cause,
            })?;
            Trust::from_pem(&pem)
                .map_err(|_| DatabaseError::CaFileWithoutCertificate { path: path.clone() })?
        }
        None => Trust::public_roots(),
    };
    let config = trust
        .client_config()
        .map_err(|cause| DatabaseError::TlsSetup(cause.into()))?;
    Ok(MakeRustlsConnect::new(config))
}
