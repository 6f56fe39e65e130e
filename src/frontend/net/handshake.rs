//! The start of TLS on a connection.

use std::io;
use std::time::Duration;

use common::tls;
use common::tls::Certificate;
use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::time::timeout;
use tokio_rustls::server::TlsStream;
use tokio_util::sync::CancellationToken;

use super::connection::Socket;

/// The first byte that a TLS client sends (RFC 8446 section 5.1).
const HANDSHAKE_RECORD: u8 = 22;

/// Starts TLS. Returns `None` if the client speaks plain text, and so can be answered only in plain
/// text.
pub(crate) async fn accept<S: Socket>(
    socket: S,
    certificate: &Certificate,
    patience: Duration,
    stop: &CancellationToken,
) -> io::Result<Option<TlsStream<BufReader<S>>>> {
    let handshake = async {
        let mut socket = BufReader::with_capacity(1, socket);
        if socket
            .fill_buf()
            .await?
            .first()
            .is_some_and(|byte| *byte != HANDSHAKE_RECORD)
        {
            return Ok(None);
        }
        certificate.acceptor().accept(socket).await.map(Some)
    };
    bounded(handshake, patience, stop).await
}

/// Gives a handshake up when its time is over or the server stops, and logs why one failed.
pub(crate) async fn bounded<T>(
    handshake: impl Future<Output = io::Result<T>>,
    patience: Duration,
    stop: &CancellationToken,
) -> io::Result<T> {
    let outcome = stop.run_until_cancelled(timeout(patience, handshake)).await;
    outcome
        .ok_or(io::ErrorKind::ConnectionAborted)??
        .inspect_err(|error| {
            if let Some(reason) = tls::explain_refusal(error) {
                tracing::warn!("a client's TLS handshake failed: {reason}");
            }
        })
}

/// Returns the fingerprint of the certificate whose key the client has proved to hold.
pub(crate) fn client_certificate<S>(stream: &TlsStream<S>) -> Option<String> {
    stream
        .get_ref()
        .1
        .peer_certificates()
        .and_then(<[_]>::first)
        .map(tls::fingerprint)
}
