//! What every transport does with a connection: count what it reads, bound its writes and close it
//! without loss.

use std::future::poll_fn;
use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, AsyncWriteExt, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::{Sleep, sleep, timeout};

use super::capacity::Slot;

/// How long a closing connection may go on sending, and the silence that ends the wait sooner.
const LINGER: Duration = Duration::from_secs(5);
const LINGER_SILENCE: Duration = Duration::from_millis(500);

/// A byte stream, encrypted or not.
pub(crate) trait Socket: AsyncRead + AsyncWrite + Unpin + Send {}

impl<S: AsyncRead + AsyncWrite + Unpin + Send> Socket for S {}

/// A socket whose reads wait for memory, and whose writes fail once the peer has taken nothing for
/// too long.
pub(crate) struct Connection {
    slot: Slot,
    write_timeout: Duration,
    stall: Option<Pin<Box<Sleep>>>,
}

impl Connection {
    pub(crate) fn new(slot: Slot, write_timeout: Duration) -> Self {
        Self {
            slot,
            write_timeout,
            stall: None,
        }
    }

    /// Closing with input unread resets the connection, which can destroy our last words before
    /// the peer has read them (RFC 9112 section 9.6). So the input is drained for a moment first.
    pub(crate) async fn close(mut self) {
        let slot = self.slot.clone();
        let drain = async {
            let _ = self.shutdown().await;
            let discard = || poll_fn(|context| self.poll_discard(context));
            while let Ok(Ok(1..)) = timeout(LINGER_SILENCE, discard()).await {}
        };
        slot.close(async { timeout(LINGER, drain).await.unwrap_or_default() })
            .await;
    }

    /// The buffer is on the stack, so that a lingering connection holds none.
    fn poll_discard(&self, context: &mut Context<'_>) -> Poll<io::Result<usize>> {
        let mut bytes = [0; 16 << 10];
        let mut buffer = ReadBuf::new(&mut bytes);
        let read = Pin::new(&mut *self.slot.socket()).poll_read(context, &mut buffer);
        read.map_ok(|()| buffer.filled().len())
    }

    fn poll_bounded<T>(
        &mut self,
        context: &mut Context<'_>,
        write: impl FnOnce(Pin<&mut TcpStream>, &mut Context<'_>) -> Poll<io::Result<T>>,
    ) -> Poll<io::Result<T>> {
        let progress = write(Pin::new(&mut *self.slot.socket()), context);
        if progress.is_ready() {
            self.stall = None;
            return progress;
        }
        let stall = self.stall.get_or_insert_with(|| {
            self.slot.note_stall();
            Box::pin(sleep(self.write_timeout))
        });
        ready!(stall.as_mut().poll(context));
        Poll::Ready(Err(io::ErrorKind::TimedOut.into()))
    }
}

impl AsyncRead for Connection {
    fn poll_read(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        ready!(self.slot.poll_room(context));
        let before = buffer.filled().len();
        let read = Pin::new(&mut *self.slot.socket()).poll_read(context, buffer);
        if buffer.filled().len() > before {
            self.slot.note_received(buffer.filled().len() - before);
        }
        read
    }
}

impl AsyncWrite for Connection {
    fn poll_write(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.poll_bounded(context, |socket, context| socket.poll_write(context, bytes))
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        self.poll_bounded(context, |socket, context| {
            socket.poll_write_vectored(context, slices)
        })
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    /// A socket has no buffer of ours.
    fn poll_flush(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<io::Result<()>> {
        Poll::Ready(Ok(()))
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.poll_bounded(context, |socket, context| socket.poll_shutdown(context))
    }
}
