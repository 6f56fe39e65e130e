//! What every transport does with a connection: bound its writes and close it without loss.

use std::io;
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, ReadBuf};
use tokio::time::{Sleep, sleep, timeout};

/// How long a closing connection may go on sending, and the silence that ends the wait sooner.
const LINGER: Duration = Duration::from_secs(5);
const LINGER_SILENCE: Duration = Duration::from_millis(500);

/// A byte stream, encrypted or not.
pub(super) trait Socket: AsyncRead + AsyncWrite + Unpin + Send {}

impl<S: AsyncRead + AsyncWrite + Unpin + Send> Socket for S {}

/// A socket whose writes fail once the peer has taken nothing for too long.
pub(super) struct Connection<S> {
    socket: S,
    write_timeout: Duration,
    stall: Option<Pin<Box<Sleep>>>,
}

impl<S: Socket> Connection<S> {
    pub(super) fn new(socket: S, write_timeout: Duration) -> Self {
        Self { socket, write_timeout, stall: None }
    }

    /// Closing with input unread resets the connection, which can destroy our last words before
    /// the peer has read them (RFC 9112 section 9.6). So the input is drained for a moment first.
    pub(super) async fn close(mut self) {
        let drain = async {
            let _ = self.shutdown().await;
            let mut discarded = vec![0; 16 << 10];
            while let Ok(Ok(1..)) = timeout(LINGER_SILENCE, self.read(&mut discarded)).await {}
        };
        let _ = timeout(LINGER, drain).await;
    }

    fn poll_bounded<T>(
        &mut self,
        context: &mut Context<'_>,
        write: impl FnOnce(Pin<&mut S>, &mut Context<'_>) -> Poll<io::Result<T>>,
    ) -> Poll<io::Result<T>> {
        let progress = write(Pin::new(&mut self.socket), context);
        if progress.is_ready() {
            self.stall = None;
            return progress;
        }
        let stall = self.stall.get_or_insert_with(|| Box::pin(sleep(self.write_timeout)));
        ready!(stall.as_mut().poll(context));
        Poll::Ready(Err(io::ErrorKind::TimedOut.into()))
    }
}

impl<S: Socket> AsyncRead for Connection<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_read(context, buffer)
    }
}

impl<S: Socket> AsyncWrite for Connection<S> {
    fn poll_write(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.poll_bounded(context, |socket, context| socket.poll_write(context, bytes))
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.poll_bounded(context, S::poll_flush)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.poll_bounded(context, S::poll_shutdown)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_peer_that_never_reads_is_given_up() {
        let (socket, _peer) = tokio::io::duplex(16);
        let mut connection = Connection::new(socket, Duration::from_millis(10));

        let error = connection.write_all(&[0; 32]).await.unwrap_err();

        assert_eq!(error.kind(), io::ErrorKind::TimedOut);
    }
}
