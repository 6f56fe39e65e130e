//! One connection, with one command in flight at a time.
//!
//! Each exchange takes the session and gives it back only with the matching answer. An exchange
//! that fails or is cancelled therefore closes the connection, and no late answer can reach another
//! command.

use std::future::poll_fn;
use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use tokio::io::{AsyncBufRead, AsyncWriteExt};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_rustls::client::TlsStream;

use super::failure::Failure;
use super::received::Received;
use super::{Call, Exchange, Settings};
use crate::{Greeting, HELLO, Logout, ResultCode};

const LOGOUT_TIMEOUT: Duration = Duration::from_secs(1);

pub struct Session {
    stream: TlsStream<TcpStream>,
    settings: Arc<Settings>,
    /// This clone counts the session among its pool's logged-in ones until it is dropped.
    pub login_counter: Option<Arc<()>>,
}

impl Session {
    pub async fn connect(settings: &Arc<Settings>) -> Result<(Self, Greeting), Failure> {
        let connecting = async {
            let stream = settings.transport.connect(settings).await?;
            let mut session = Self {
                stream,
                settings: settings.clone(),
                login_counter: None,
            };
            let greeting = session.read(b"").await?;
            Ok((session, greeting))
        };
        let (session, greeting) = within(settings.connect_timeout, connecting).await?;
        if let Some(excess) = greeting.excess() {
            return Err(Failure::TooLong(excess));
        }
        Ok((session, Greeting::parse(&greeting.bytes)?))
    }

    pub async fn send(self, call: &mut dyn Exchange) -> Result<(Self, ResultCode), Failure> {
        let (session, received) = self.exchange(call.frame()).await?;
        let excess = received.excess().map(|excess| excess.to_string());
        let summary = call.take(&received.bytes, excess)?;
        let id = call.id();
        match summary.client_transaction_id {
            Some(other) if other != id && !id.is_empty() => Err(Failure::OtherTransaction {
                answered: other,
                sent: id.into(),
            }),
            _ => Ok((session, summary.code)),
        }
    }

    /// Sends a hello. Returns `None` if the answer is anything but a greeting.
    pub async fn hello(self) -> Option<(Self, Greeting)> {
        let (session, frame) = self.exchange(HELLO.as_bytes()).await.ok()?;
        Some((session, Greeting::parse(&frame.bytes).ok()?))
    }

    /// Logs out. This is a courtesy to the registry, so any failure is ignored.
    pub async fn log_out(self) {
        let leaving = async {
            let (mut session, _) = self.send(&mut Call::new(&Logout, "")).await.ok()?;
            session.stream.shutdown().await.ok()
        };
        timeout(LOGOUT_TIMEOUT, leaving).await.ok();
    }

    /// Returns whether the registry has hung up, or said something that nobody asked for.
    pub async fn is_stale(&mut self) -> bool {
        let framing = self.settings.transport.framing();
        let mut stream = Pin::new(&mut self.stream);
        poll_fn(|context| {
            Poll::Ready(match stream.as_mut().poll_fill_buf(context) {
                Poll::Pending => false,
                Poll::Ready(Ok(bytes)) => bytes.is_empty() || framing.padding(bytes) < bytes.len(),
                Poll::Ready(Err(_)) => true,
            })
        })
        .await
    }

    async fn exchange(mut self, command: &[u8]) -> Result<(Self, Received), Failure> {
        if let Some(observer) = &self.settings.observer {
            observer.sending(command);
        }
        within(self.settings.response_timeout, async move {
            self.settings
                .transport
                .framing()
                .write(&mut self.stream, command)
                .await?;
            let answer = self.read(command).await?;
            Ok((self, answer))
        })
        .await
    }

    async fn read(&mut self, command: &[u8]) -> io::Result<Received> {
        let framing = self.settings.transport.framing();
        let answer =
            Received::read(&mut self.stream, framing, self.settings.frame_limit_bytes).await?;
        if let Some(observer) = &self.settings.observer {
            observer.answered(command, answer.beginning());
        }
        Ok(answer)
    }
}

async fn within<T>(
    limit: Duration,
    work: impl Future<Output = io::Result<T>>,
) -> Result<T, Failure> {
    match timeout(limit, work).await {
        Ok(result) => result.map_err(Failure::Io),
        Err(_) => Err(Failure::Timeout(limit)),
    }
}
