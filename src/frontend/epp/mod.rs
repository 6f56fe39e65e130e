//! EPP over TLS (RFC 5734), by which outside registrars reach the embedded registries.

mod config;
mod passwords;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use anyhow::Context;
use common::tls::Certificate;
use eppgate_epp_client::frame::Framing;
use eppgate_epp_client::link::Transport;
use eppgate_epp_client::{Refusal, ResultCode};
use registrar::accounts::Authenticator;
use registrar::backend::{Registries, TraceFolder};
use registry::session::{Answer, Channel, Conversation, Peer, Reception};
use tokio::io::{AsyncBufRead, AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::time::{Instant, timeout};
use tokio_util::sync::CancellationToken;

pub use self::config::EppConfig;
use self::passwords::Passwords;
use crate::embedded::MaybeEmbedded;
use crate::net::capacity::{Capacity, Slot};
use crate::net::connection::Socket;
use crate::net::limits::Limits;
use crate::net::listener::Client;
use crate::net::{handshake, listener};

/// Stands in a trace file's name where the gateway's own frames have their registry's id.
const TRACE_LABEL: &str = "listener";

/// What follows a conversation on its connection.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sequel {
    StartTls,
    Close,
}

/// The EPP listener.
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
        config: &EppConfig,
        limits: &Limits,
        tls: Certificate,
    ) -> anyhow::Result<Self> {
        let embedded = registries
            .iter()
            .filter_map(|backend| backend.core().cloned())
            .collect();
        let reception = Reception::new(
            embedded,
            config.sessions,
            config.login_attempts,
            Box::new(Passwords(authenticator.clone())),
        )
        .context("the EPP listener serves embedded registries, and none is configured")?;
        let handshake_timeout = limits.handshake_timeout.min(config.login_timeout);
        let trace = registries.trace.clone();
        Ok(Self {
            reception,
            tls,
            handshake_timeout,
            config: config.clone(),
            trace,
        })
    }

    /// Serves until `stop`, and returns when the commands under way have been answered.
    pub async fn serve(
        self,
        listener: TcpListener,
        limits: Limits,
        capacity: Capacity,
        stop: CancellationToken,
    ) {
        let service = Arc::new(self);
        let attend = move |mut connection, client: Client| {
            let service = service.clone();
            async move { service.attend(&mut connection, &client).await }
        };
        listener::accept(listener, &limits, &capacity, stop, attend).await;
    }

    async fn attend(&self, mut socket: impl Socket, client: &Client) -> io::Result<()> {
        let login_deadline = Instant::now() + self.config.login_timeout;
        let starts_in_clear = self.config.transport == Transport::StartTls;
        if starts_in_clear {
            let peer = Peer {
                address: client.peer,
                server_name: None,
                certificate: None,
                channel: Channel::Clear,
            };
            // The buffer ends here, so that nothing sent in the clear can count within TLS.
            let mut clear = BufReader::new(&mut socket);
            let sequel = self
                .converse(&mut clear, peer, true, login_deadline, client)
                .await?;
            if sequel == Sequel::Close {
                return Ok(());
            }
        }
        let accepting = self.tls.acceptor().accept(socket);
        // The future is boxed, so that an open session does not carry its memory.
        let handshake = Box::pin(handshake::bounded(
            accepting,
            self.handshake_timeout,
            &client.stop,
        ));
        let mut stream = handshake.await?;
        let peer = Peer {
            address: client.peer,
            server_name: stream.get_ref().1.server_name().map(String::from),
            certificate: handshake::client_certificate(&stream),
            channel: if self.framing() == Framing::Stream {
                Channel::Stream
            } else {
                Channel::Tls
            },
        };
        self.converse(&mut stream, peer, !starts_in_clear, login_deadline, client)
            .await?;
        stream.shutdown().await
    }

    fn framing(&self) -> Framing {
        if self.config.transport == Transport::Stream {
            Framing::Stream
        } else {
            Framing::Length
        }
    }

    /// Answers frames until the conversation ends. The session has left its quota by then.
    async fn converse(
        &self,
        stream: &mut (impl Socket + AsyncBufRead),
        peer: Peer,
        greets: bool,
        login_deadline: Instant,
        client: &Client,
    ) -> io::Result<Sequel> {
        let is_clear = peer.channel == Channel::Clear;
        let mut conversation = self.reception.receive(peer);
        let first = if client.is_admitted {
            greets.then(|| conversation.greeting())
        } else {
            let reason = "too many connections are open; try again shortly";
            Some(conversation.refuse(Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, reason)))
        };
        let exchange = self.exchange(
            stream,
            &mut conversation,
            first,
            is_clear,
            login_deadline,
            client,
        );
        if let Some(outcome) = client.slot.unless_dismissed(Box::pin(exchange)).await {
            return outcome;
        }
        if let Some(farewell) = client.slot.farewell() {
            let reasons = farewell.faults.iter().map(|fault| fault.message.as_str());
            let reason: String = reasons.collect();
            let answer =
                conversation.refuse(Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, reason));
            self.trace(None, &answer);
            self.framing()
                .write(stream, answer.frame.as_bytes())
                .await?;
        }
        Ok(Sequel::Close)
    }

    async fn exchange(
        &self,
        stream: &mut (impl Socket + AsyncBufRead),
        conversation: &mut Conversation<'_>,
        mut next: Option<Answer>,
        is_clear: bool,
        login_deadline: Instant,
        client: &Client,
    ) -> io::Result<Sequel> {
        if let Some(answer) = &next {
            self.trace(None, answer);
        }
        loop {
            if let Some(answer) = next {
                // The frame is copied once, to go out in one piece with its length.
                let _unsent = client.slot.sending(2 * answer.frame.len());
                client.slot.end_request();
                self.framing()
                    .write(stream, answer.frame.as_bytes())
                    .await?;
                if is_clear && answer.code == Some(ResultCode::SUCCESS) {
                    return Ok(Sequel::StartTls);
                }
                if answer.code.is_some_and(ResultCode::ends_session) {
                    return Ok(Sequel::Close);
                }
            }
            let mut deadline = Instant::now() + self.config.idle_timeout;
            if !conversation.is_logged_in() {
                deadline = deadline.min(login_deadline);
            }
            if !frame_begins(stream, self.framing(), deadline, &client.stop).await? {
                return Ok(Sequel::Close);
            }
            next = Some(self.answer_next(stream, conversation, &client.slot).await?);
        }
    }

    async fn answer_next(
        &self,
        stream: &mut (impl Socket + AsyncBufRead),
        conversation: &mut Conversation<'_>,
        slot: &Slot,
    ) -> io::Result<Answer> {
        let EppConfig {
            frame_bytes,
            frame_timeout,
            ..
        } = self.config;
        let advice = match self.framing() {
            Framing::Length => "a frame starts with its whole length in four bytes",
            _ => "a frame ends with </epp>",
        };
        let reason = match timeout(frame_timeout, self.framing().read(stream, frame_bytes)).await {
            Ok(Ok(command)) => {
                slot.begin_work(command.len()).await;
                // Any refusal would imply that nothing happened, so the line just goes dead.
                let answer = Box::pin(conversation.answer(&command))
                    .await
                    .map_err(|error| {
                        tracing::error!(%error, "cannot answer an EPP command");
                        io::Error::other(error)
                    })?;
                self.trace(Some(&command), &answer);
                return Ok(answer);
            }
            Ok(Err(error)) if error.kind() == io::ErrorKind::InvalidData => {
                format!("{error}; {advice}")
            }
            Ok(Err(error)) => return Err(error),
            Err(_) => format!(
                "the frame was not complete after {} seconds; {advice}",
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
        let Some(trace) = self.trace.as_ref().filter(|_| is_news) else {
            return;
        };
        if let Some(command) = command {
            trace.record(TRACE_LABEL, "command", command);
        }
        trace.record(TRACE_LABEL, "response", answer.frame.as_bytes());
    }
}

/// Waits for a frame. Returns false if the client hangs up, the deadline passes or the server stops
/// first.
async fn frame_begins(
    stream: &mut (impl Socket + AsyncBufRead),
    framing: Framing,
    deadline: Instant,
    stop: &CancellationToken,
) -> io::Result<bool> {
    loop {
        let bytes = tokio::select! {
            biased;
            () = stop.cancelled() => return Ok(false),
            () = tokio::time::sleep_until(deadline) => return Ok(false),
            bytes = stream.fill_buf() => bytes?,
        };
        match framing.padding(bytes) {
            0 => return Ok(!bytes.is_empty()),
            padding => stream.consume(padding),
        }
    }
}
