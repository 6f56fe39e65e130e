//! The HTTP front end.

mod body;
mod coregw;
mod form;
mod headers;
mod payload;
mod router;
#[cfg(test)]
mod tests;

use std::convert::Infallible;
use std::io;
use std::pin::pin;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use super::connection::Socket;
use super::listener::{self, Context, Transport};
use super::{Limits, refusal_text, too_busy};
use crate::queue::Gateway;

const HEADER_BYTES: usize = 64 << 10;

/// Serves HTTP until `stop`, and returns when the requests under way have been answered.
pub async fn serve(
    listener: TcpListener,
    gateway: Gateway,
    limits: Limits,
    stop: CancellationToken,
) {
    listener::serve::<Http>(listener, gateway, limits, stop).await;
}

struct Http;

impl Transport for Http {
    fn busy() -> String {
        let text = refusal_text(&too_busy());
        format!(
            "HTTP/1.1 429 Too Many Requests\r\ncontent-type: {}\r\ncontent-length: {}\r\n\
             retry-after: 1\r\nconnection: close\r\n\r\n{text}",
            body::PLAIN_TEXT,
            text.len(),
        )
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let service = service_fn(|request| async {
            Ok::<_, Infallible>(router::route(request, context).await)
        });
        let mut connection = pin!(
            http1::Builder::new()
                .timer(TokioTimer::new())
                .header_read_timeout(context.limits.idle_timeout)
                .max_header_size(HEADER_BYTES)
                // Otherwise a client that closes its sending side cancels its own submission.
                .half_close(true)
                .serve_connection(TokioIo::new(socket), service)
        );
        if let Some(result) = context.stop.run_until_cancelled(connection.as_mut()).await {
            return result.map_err(io::Error::other);
        }
        connection.as_mut().graceful_shutdown();
        connection.await.map_err(io::Error::other)
    }
}
