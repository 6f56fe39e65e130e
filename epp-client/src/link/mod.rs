//! The link to a registry: a pool of logged-in TLS sessions (RFC 5734).
//!
//! ```no_run
//! use eppgate_epp_client::domain;
//! use eppgate_epp_client::link::{Pool, Settings, Tls};
//!
//! # async fn example() -> Result<(), Box<dyn std::error::Error>> {
//! let tls = Tls::new("epp.registry.example", None, None)?;
//! let pool = Pool::new(Settings::new("epp.registry.example:700", tls, "registrar", "secret-1"));
//! let check = domain::Check { names: vec!["shop.example".into()], ..Default::default() };
//! println!("{:?}", pool.send(&check, "order-17").await?.data.results);
//! pool.close().await;
//! # Ok(())
//! # }
//! ```

mod call;
mod failure;
mod opening;
mod pool;
mod quota;
mod received;
mod session;
mod shared;
mod tls;
mod transport;
mod upkeep;

use std::sync::Arc;
use std::time::Duration;

pub use self::call::{Call, Exchange};
pub use self::pool::Pool;
pub use self::tls::{
    Fingerprint, FingerprintError, Identity, Tls, TlsError, Trust, crypto_provider, explain_tls,
    keys,
};
pub use self::transport::Transport;
use crate::{Refusal, frame, namespace};

/// Why a command got no successful answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The registry said no, and did nothing.
    #[error("the registry refused: {0}")]
    Refused(Refusal),
    /// The frame has certainly not left.
    #[error("the registry is unreachable: {0}")]
    Unreachable(String),
    /// The registry may have carried out the command.
    #[error("the registry's answer was lost: {0}")]
    Lost(String),
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        match error {
            crate::Error::Refused(refusal) => Self::Refused(refusal),
            unreadable => Self::Lost(unreadable.to_string()),
        }
    }
}

/// Sees every frame as it is on the wire, passwords included.
pub trait Observer: Send + Sync {
    /// `command` is about to be written.
    fn sending(&self, command: &[u8]);

    /// `answer` was read. A connection's first greeting answers an empty `command`.
    fn answered(&self, command: &[u8], answer: &[u8]);
}

/// Where a registry is, and how to treat it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Settings {
    /// The registry's address, as `HOST:PORT`.
    pub address: String,
    /// The server certificates to trust, and the client certificate to show.
    pub tls: Tls,
    /// When TLS begins, and how frames are told apart.
    pub transport: Transport,
    /// The registrar's id.
    pub client_id: String,
    /// The registrar's password.
    pub password: String,
    /// The most sessions that are open at once.
    pub sessions: usize,
    /// The extensions to log in with, as far as the registry offers them.
    pub extensions: Vec<String>,
    /// The time limit for the connection, the handshake and the greeting together.
    pub connect_timeout: Duration,
    /// The time limit for one command and its answer.
    pub response_timeout: Duration,
    /// How often an idle session sends a hello.
    pub keep_alive: Duration,
    /// The largest answer that is read whole. Of a longer one only the result counts, and the id of
    /// a poll message.
    pub frame_limit_bytes: usize,
    /// Who is shown the frames.
    pub observer: Option<Arc<dyn Observer>>,
}

impl Settings {
    /// Returns settings for four sessions, with every extension that this crate knows.
    pub fn new(address: &str, tls: Tls, client_id: &str, password: &str) -> Self {
        Self {
            address: address.into(),
            tls,
            transport: Transport::default(),
            client_id: client_id.into(),
            password: password.into(),
            sessions: 4,
            extensions: namespace::EXTENSIONS
                .iter()
                .map(|&uri| uri.into())
                .collect(),
            connect_timeout: Duration::from_secs(10),
            response_timeout: Duration::from_secs(30),
            keep_alive: Duration::from_secs(60),
            frame_limit_bytes: frame::DEFAULT_LIMIT_BYTES,
            observer: None,
        }
    }
}
