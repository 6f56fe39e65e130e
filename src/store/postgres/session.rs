//! One network connection, driven by the thread that uses it.
//!
//! Statements that only steer a transaction are deferred, and travel with the next one.

use std::collections::HashMap;
use std::error::Error as _;
use std::pin::pin;
use std::time::Duration;
use std::{fs, io};

use eppgate_epp_client::link::{Trust, explain_tls};
use futures_util::TryStreamExt;
use futures_util::future::join;
use tokio::runtime::{Builder, Runtime};
use tokio_postgres::types::Type;
use tokio_postgres::{Client, RowStream, SimpleQueryMessage, Statement};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::values::type_of;
use super::{PostgresUrl, dialect};
use crate::{Error, Result, Row, Value};

const CONNECT_WAIT: Duration = Duration::from_secs(15);
const TRUST_ADVICE: &str = "add sslrootcert=FILE to the URL, or check that file and the host";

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
        let (driver, tls) = (Driver::new()?, tls(url)?);
        let client = driver.wait(async {
            let connecting = tokio::time::timeout(CONNECT_WAIT, url.config.connect(tls)).await;
            let (client, connection) = connecting.map_err(|_| failure("it does not answer"))??;
            tokio::spawn(connection);
            Ok(client)
        })?;
        let (statements, deferred) = Default::default();
        let mut session = Self {
            client,
            driver,
            statements,
            deferred,
            broken: None,
        };
        if session.steer(SETTINGS)? != ["UTF8"] {
            return Err(failure(
                "its encoding is not UTF8: create it with ENCODING 'UTF8'",
            ));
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

    /// The values give the parameters' types. That of a NULL is inferred, until a value disagrees.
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
        self.broken
            .clone()
            .map_or_else(|| Ok(std::mem::take(&mut self.deferred)), Err)
    }
}

async fn run(client: &Client, script: &str) -> Result<Vec<String>> {
    if script.is_empty() {
        return Ok(Vec::new());
    }
    let last_row = client
        .simple_query(script)
        .await?
        .into_iter()
        .rev()
        .find_map(|message| {
            let SimpleQueryMessage::Row(row) = message else {
                return None;
            };
            Some(
                (0..row.len())
                    .map(|index| row.get(index).unwrap_or_default().to_owned())
                    .collect(),
            )
        });
    Ok(last_row.unwrap_or_default())
}

/// A runtime without threads. Unlike a bare one, it may be dropped on an async thread.
struct Driver(Option<Runtime>);

impl Driver {
    fn new() -> Result<Self> {
        Ok(Self(Some(
            Builder::new_current_thread()
                .enable_all()
                .build()
                .map_err(failure)?,
        )))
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
            let unusable = |why: &str| failure(format!("sslrootcert {}: {why}", path.display()));
            let pem = fs::read(path).map_err(|error| unusable(&error.to_string()))?;
            Trust::from_pem(&pem).map_err(|_| unusable("it holds no certificate in PEM form"))?
        }
        None => Trust::public_roots(),
    };
    Ok(MakeRustlsConnect::new(
        trust.client_config().map_err(failure)?,
    ))
}

fn failure(cause: impl ToString) -> Error {
    Error::Database(cause.to_string())
}

/// Leaves out the server's details, which quote rows.
impl From<tokio_postgres::Error> for Error {
    fn from(error: tokio_postgres::Error) -> Self {
        match (error.as_db_error(), error.source()) {
            (Some(refusal), _) => failure(refusal.message()),
            (None, Some(cause)) => {
                let link = cause.downcast_ref::<io::Error>();
                let words = link.and_then(|link| explain_tls(link, TRUST_ADVICE));
                failure(words.unwrap_or_else(|| format!("{error}: {cause}")))
            }
            (None, None) => failure(error),
        }
    }
}
