//! EPP over TLS (RFC 5734), by which outside registrars reach the embedded registries.

mod config;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Context;
use eppgate_epp_client::{Refusal, ResultCode, frame};
use tokio::io::{AsyncBufReadExt, AsyncWriteExt};
use tokio::net::TcpListener;
use tokio::time::{Instant, timeout};
use tokio_rustls::server::TlsStream;
use tokio_util::sync::CancellationToken;

pub use self::config::EppConfig;
use super::Limits;
use super::connection::Socket;
use super::handshake;
use super::listener::{self, Visit};
use crate::accounts::Authenticator;
use crate::backend::{Registries, TraceFolder};
use crate::config::Config;
use crate::registry::session::{Answer, Conversation, Peer, Reception};
use crate::tls::Certificate;

/// Stands in a trace file's name where the gateway's own frames have their registry's id.
const TRACE_LABEL: &str = "listener";

pub struct Service {
    reception: Reception,
    tls: Certificate,
    handshake_timeout: Duration,
    config: EppConfig,
    trace: Option<Arc<TraceFolder>>,
}

impl Service {
    pub fn new(
        registries: &Registries,
        authenticator: &Authenticator,
        config: &Config,
        tls: Certificate,
    ) -> anyhow::Result<Self> {
        let embedded = registries.iter().filter_map(|backend| backend.core().cloned()).collect();
        let reception = Reception::new(
            embedded,
            config.epp.sessions,
            config.epp.login_attempts,
            authenticator.clone(),
        )
        .context("the EPP listener serves embedded registries, and none is configured")?;
        let handshake_timeout = config.transport.handshake_timeout.min(config.epp.login_timeout);
        let trace = registries.trace.clone();
        Ok(Self { reception, tls, handshake_timeout, config: config.epp.clone(), trace })
    }

    /// Serves until `stop`, and returns when the commands under way have been answered.
    pub async fn serve(self, listener: TcpListener, limits: Limits, stop: CancellationToken) {
        let service = Arc::new(self);
        let attend = |mut connection, visit: Visit| {
            let service = service.clone();
            async move { (service.attend(&mut connection, &visit).await, connection) }
        };
        listener::accept(listener, &limits, stop, attend).await;
    }

    async fn attend(&self, socket: impl Socket, visit: &Visit) -> io::Result<()> {
        let login_deadline = Instant::now() + self.config.login_timeout;
        let accepting = self.tls.acceptor().accept(socket);
        let mut stream = handshake::bounded(accepting, self.handshake_timeout, &visit.stop).await?;
        let mut conversation = self.reception.receive(Peer {
            address: visit.peer,
            server_name: stream.get_ref().1.server_name().map(String::from),
            certificate: handshake::client_certificate(&stream),
        });
        let mut answer = if visit.is_admitted {
            conversation.greeting()
        } else {
            let reason = "too many connections are open; try again shortly";
            conversation.refuse(Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, reason))
        };
        self.trace(None, &answer);
        loop {
            frame::write(&mut stream, answer.frame.as_bytes()).await?;
            let mut deadline = Instant::now() + self.config.idle_timeout;
            if !conversation.is_logged_in() {
                deadline = deadline.min(login_deadline);
            }
            let is_over = answer.code.is_some_and(ResultCode::ends_session);
            if is_over || !frame_begins(&mut stream, deadline, &visit.stop).await? {
                // Its seat is free by the time the client sees the end.
                drop(conversation);
                return stream.shutdown().await;
            }
            answer = self.answer_next(&mut stream, &mut conversation).await?;
        }
    }

    async fn answer_next(
        &self,
        stream: &mut impl Socket,
        conversation: &mut Conversation<'_>,
    ) -> io::Result<Answer> {
        let EppConfig { frame_bytes, frame_timeout, .. } = self.config;
        let reason = match timeout(frame_timeout, frame::read(stream, frame_bytes)).await {
            Ok(Ok(command)) => {
                // Any refusal would claim that nothing happened, so the line just goes dead.
                let answer = conversation.answer(&command).await.map_err(|error| {
                    tracing::error!(%error, "cannot answer an EPP command");
                    io::Error::other(error)
                })?;
                self.trace(Some(&command), &answer);
                return Ok(answer);
            }
            Ok(Err(error)) if error.kind() == io::ErrorKind::InvalidData => {
                format!("{error}; a frame starts with its whole length in four bytes")
            }
            Ok(Err(error)) => return Err(error),
            Err(_) => format!(
                "the frame was not complete after {} seconds; check the length in its header",
                frame_timeout.as_secs()
            ),
        };
        let answer = conversation.refuse(Refusal::new(ResultCode::COMMAND_FAILED_CLOSING, reason));
        self.trace(None, &answer);
        Ok(answer)
    }

    /// Polls that find nothing are left out: they would bury everything else.
    fn trace(&self, command: Option<&[u8]>, answer: &Answer) {
        let is_news = answer.code != Some(ResultCode::NO_MESSAGES);
        let Some(trace) = self.trace.as_ref().filter(|_| is_news) else { return };
        if let Some(command) = command {
            trace.record(TRACE_LABEL, "command", command);
        }
        trace.record(TRACE_LABEL, "response", answer.frame.as_bytes());
    }
}

/// False if the client hangs up, the deadline passes or the server stops first.
async fn frame_begins(
    stream: &mut TlsStream<impl Socket>,
    deadline: Instant,
    stop: &CancellationToken,
) -> io::Result<bool> {
    tokio::select! {
        biased;
        () = stop.cancelled() => Ok(false),
        () = tokio::time::sleep_until(deadline) => Ok(false),
        bytes = stream.fill_buf() => Ok(!bytes?.is_empty()),
    }
}
