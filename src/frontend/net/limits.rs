//! How much a connection may ask of the server.

use std::time::Duration;

use common::config::positive::{count, seconds};
use common::network::Peers;
use serde::Deserialize;

/// The limits of the transports. Those of a payload are the gateway's.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    /// Open connections on each listener.
    #[serde(deserialize_with = "count")]
    pub connections: usize,
    /// The memory of all listeners together: their connections, and the requests and responses on
    /// them.
    #[serde(deserialize_with = "count")]
    pub memory_bytes: usize,
    /// Unanswered commands on one TCP connection, beyond which it is not read.
    #[serde(deserialize_with = "count")]
    pub pipelined_commands: usize,
    #[serde(deserialize_with = "count")]
    pub mail_bytes: usize,
    #[serde(deserialize_with = "count")]
    pub mail_payloads: usize,
    /// The time in which a TLS handshake must be complete.
    #[serde(rename = "handshake_seconds", deserialize_with = "seconds")]
    pub handshake_timeout: Duration,
    /// The wait for the next request.
    #[serde(rename = "idle_seconds", deserialize_with = "seconds")]
    pub idle_timeout: Duration,
    /// The time in which a payload, once begun, must have arrived.
    #[serde(rename = "payload_seconds", deserialize_with = "seconds")]
    pub payload_timeout: Duration,
    /// The time in which a mail, once begun, must have arrived.
    #[serde(rename = "mail_seconds", deserialize_with = "seconds")]
    pub mail_timeout: Duration,
    /// The wait for a client that has stopped reading.
    #[serde(rename = "write_seconds", deserialize_with = "seconds")]
    pub write_timeout: Duration,
    /// The only peers whose word on an HTTP client's address is taken.
    pub proxies: Peers,
    /// Who may read the metrics, beside loopback.
    pub metrics_networks: Peers,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            connections: 1024,
            memory_bytes: 80 << 20,
            pipelined_commands: 256,
            mail_bytes: 10 << 20,
            mail_payloads: 100,
            handshake_timeout: Duration::from_secs(10),
            idle_timeout: Duration::from_secs(300),
            payload_timeout: Duration::from_secs(30),
            mail_timeout: Duration::from_secs(300),
            write_timeout: Duration::from_secs(30),
            proxies: Peers::default(),
            metrics_networks: Peers::default(),
        }
    }
}
