//! The HTTP front end.

mod accounts;
mod anonymous;
mod approval;
mod body;
mod console;
mod coregw;
mod form;
mod head_clock;
mod headers;
mod json;
mod notation;
mod origin;
mod payload;
mod probes;
mod rdap;
mod router;
#[cfg(test)]
mod tests;
mod upload;

use std::convert::Infallible;
use std::io;
use std::pin::pin;

use eppgate_payload_spec::{Refusal, ResultCode};
use hyper::StatusCode;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::io::AsyncWriteExt;
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use self::head_clock::{HeadClock, Progress};
use crate::net::connection::Socket;
use crate::net::listener;
use crate::net::listener::{Context, Setup, Transport};
use crate::net::refusals::{refusal_text, too_slow};

const HEADER_BYTES: usize = 64 << 10;

/// Serves HTTP until `stop`, and returns when the requests under way have been answered.
pub async fn serve(listener: TcpListener, setup: Setup, stop: CancellationToken) {
    listener::serve::<Http>(listener, setup, stop).await;
}

struct Http;

impl Transport for Http {
    fn turn_away(refusal: &Refusal) -> String {
        let (status, retry) = match refusal.code {
            ResultCode::SESSION_LIMIT_EXCEEDED => {
                (StatusCode::TOO_MANY_REQUESTS, "retry-after: 1\r\n")
            }
            _ => (StatusCode::BAD_REQUEST, ""),
        };
        let text = refusal_text(refusal);
        format!(
            "HTTP/1.1 {status}\r\ncontent-type: {}\r\ncontent-length: {}\r\n\
             {retry}connection: close\r\n\r\n{text}",
            body::PLAIN_TEXT,
            text.len(),
        )
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let progress = Progress::default();
        let patience = context.limits.payload_timeout;
        let clocked = HeadClock::new(&mut *socket, patience, &progress);
        let outcome = answer_all(clocked, &progress, context).await;
        if progress.is_overdue() {
            let refusal = too_slow("request's header", patience);
            return socket.write_all(Self::turn_away(&refusal).as_bytes()).await;
        }
        outcome.map_err(io::Error::other)
    }
}

async fn answer_all(
    socket: impl Socket,
    progress: &Progress,
    context: &Context,
) -> hyper::Result<()> {
    let service = service_fn(|request| async {
        let response = progress.serving(router::route(request, context)).await;
        let response = response.map(|body| body.counted(&context.slot));
        context.slot.end_request();
        Ok::<_, Infallible>(response)
    });
    let mut connection = pin!(
        http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(context.limits.idle_timeout)
            .max_header_size(HEADER_BYTES)
            .max_buf_size(HEADER_BYTES)
            // Otherwise each response is copied to a buffer that never shrinks.
            .writev(true)
            // Otherwise a client that closes its sending side cancels its own submission.
            .half_close(true)
            .serve_connection(TokioIo::new(socket), service)
    );
    if let Some(result) = context.stop.run_until_cancelled(connection.as_mut()).await {
        return result;
    }
    connection.as_mut().graceful_shutdown();
    connection.await
}
