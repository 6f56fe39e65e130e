//! The store's errors.
//!
//! Each text includes that of its cause. No error names a `source` as well, since a printed chain
//! would then say everything twice.

use std::error::Error as _;
use std::io;
use std::path::PathBuf;
use std::sync::Arc;

use eppgate_epp_client::link::explain_tls;
use tokio_postgres::error::SqlState;

const TRUST_ADVICE: &str = "add sslrootcert=FILE to the URL, or check that file and the host";

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why the store could not do its work. All writes of a failed batch get a clone of one error.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    #[error("the database failed: {0}")]
    Database(Arc<DatabaseError>),
    #[error("the store holds an unexpected value: {0}")]
    Json(Arc<serde_json::Error>),
    #[error("the store holds an unexpected value: {0}")]
    Unexpected(String),
    #[error(
        "the store has schema version {found}, but this program knows only {known}: \
         run a newer eppgate"
    )]
    TooNew { found: i64, known: i64 },
    #[error("the database already has tables: name an empty one")]
    InUse,
    #[error("a transaction panicked and was rolled back")]
    Panicked,
    #[error("the store is closed")]
    Closed,
}

/// How the database, or the way to it, failed.
#[derive(Debug, thiserror::Error)]
pub enum DatabaseError {
    /// SQLite failed. The cause has its result code.
    #[error("{0}")]
    Sqlite(rusqlite::Error),
    /// PostgreSQL refused a statement. The server's details are left out, as they quote rows.
    #[error("{message}")]
    PostgresRefused { sqlstate: SqlState, message: String },
    /// PostgreSQL's client failed without a word from the server.
    #[error("{}", explain_client_failure(.0))]
    PostgresClient(tokio_postgres::Error),
    #[error("{0}")]
    Io(io::Error),
    #[error("{}: {cause}", path.display())]
    FileNotCreated { path: PathBuf, cause: io::Error },
    #[error("sslrootcert {}: {cause}", path.display())]
    CaFileUnreadable { path: PathBuf, cause: io::Error },
    #[error("sslrootcert {}: it holds no certificate in PEM form", path.display())]
    CaFileWithoutCertificate { path: PathBuf },
    #[error("{0}")]
    TlsSetup(Box<dyn std::error::Error + Send + Sync>),
    #[error("it does not answer")]
    NoAnswer,
    #[error("its encoding is not UTF8: create it with ENCODING 'UTF8'")]
    WrongEncoding,
    #[error("it stayed locked: try again")]
    StayedLocked,
    #[error("the transaction was rolled back")]
    RolledBack,
    #[error("a statement was run while rows were being read")]
    NestedStatement,
    #[error("wrong number of parameters: {sql}")]
    ParameterCount { sql: &'static str },
}

impl Error {
    /// Wraps a failure of the operating system.
    pub fn io(cause: io::Error) -> Self {
        DatabaseError::Io(cause).into()
    }
}

impl From<DatabaseError> for Error {
    fn from(error: DatabaseError) -> Self {
        Self::Database(Arc::new(error))
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::Json(Arc::new(error))
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        DatabaseError::Sqlite(error).into()
    }
}

impl From<tokio_postgres::Error> for Error {
    fn from(error: tokio_postgres::Error) -> Self {
        let Some(refusal) = error.as_db_error() else {
            return DatabaseError::PostgresClient(error).into();
        };
        Self::from(DatabaseError::PostgresRefused {
            sqlstate: refusal.code().clone(),
            message: refusal.message().into(),
        })
    }
}

fn explain_client_failure(error: &tokio_postgres::Error) -> String {
    let Some(cause) = error.source() else {
        return error.to_string();
    };
    let link = cause.downcast_ref::<io::Error>();
    let explanation = link.and_then(|link| explain_tls(link, TRUST_ADVICE));
    explanation.unwrap_or_else(|| format!("{error}: {cause}"))
}
