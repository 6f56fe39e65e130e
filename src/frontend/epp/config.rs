//! The `[epp]` table of the configuration.

use std::time::Duration;

use common::config::positive::{count, seconds};
use eppgate_epp_client::frame;
use eppgate_epp_client::link::Transport;
use serde::Deserialize;

/// The limits of an EPP session. Those of connections and writes are in `[transport]`.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct EppConfig {
    /// When TLS begins, and how frames are told apart.
    pub transport: Transport,
    /// The sessions that one registrar may have at once.
    #[serde(deserialize_with = "count")]
    pub sessions: usize,
    /// The logins that may be tried on one connection. The last failure closes it.
    #[serde(deserialize_with = "count")]
    pub login_attempts: usize,
    #[serde(deserialize_with = "count")]
    pub frame_bytes: usize,
    /// From connecting to being logged in.
    #[serde(rename = "login_seconds", deserialize_with = "seconds")]
    pub login_timeout: Duration,
    /// The wait for the next frame.
    #[serde(rename = "idle_seconds", deserialize_with = "seconds")]
    pub idle_timeout: Duration,
    /// The time in which a frame, once begun, must have arrived.
    #[serde(rename = "frame_seconds", deserialize_with = "seconds")]
    pub frame_timeout: Duration,
}

impl Default for EppConfig {
    fn default() -> Self {
        Self {
            transport: Transport::default(),
            sessions: 64,
            login_attempts: 3,
            frame_bytes: frame::DEFAULT_LIMIT_BYTES,
            login_timeout: Duration::from_secs(60),
            idle_timeout: Duration::from_secs(600),
            frame_timeout: Duration::from_secs(30),
        }
    }
}
