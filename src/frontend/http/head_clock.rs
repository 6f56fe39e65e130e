//! Times a request's header from its first byte. Hyper's own timer cannot tell slow from idle.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::time::{Sleep, sleep};

use crate::net::connection::Socket;

const READ_BYTES: usize = 15 << 10;

/// What a connection's service and its socket know of each other.
#[derive(Default)]
pub(super) struct Progress {
    is_serving: AtomicBool,
    is_overdue: AtomicBool,
}

impl Progress {
    /// What is read during `work` is a body, which has a time limit of its own.
    pub(super) async fn serving<T>(&self, work: impl Future<Output = T>) -> T {
        self.is_serving.store(true, Relaxed);
        let outcome = work.await;
        self.is_serving.store(false, Relaxed);
        outcome
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.is_overdue.load(Relaxed)
    }
}

/// A socket whose reads fail once a header has been under way for too long.
pub(super) struct HeadClock<'a, S> {
    socket: S,
    patience: Duration,
    progress: &'a Progress,
    has_begun: bool,
    /// Only a header that comes in pieces costs a timer.
    deadline: Option<Pin<Box<Sleep>>>,
}

impl<'a, S> HeadClock<'a, S> {
    pub(super) fn new(socket: S, patience: Duration, progress: &'a Progress) -> Self {
        Self {
            socket,
            patience,
            progress,
            has_begun: false,
            deadline: None,
        }
    }
}

impl<S: Socket> AsyncRead for HeadClock<'_, S> {
    fn poll_read(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let this = self.get_mut();
        let read = read_little(&mut this.socket, context, buffer);
        this.has_begun =
            (this.has_begun || read.is_ready()) && !this.progress.is_serving.load(Relaxed);
        if read.is_ready() || !this.has_begun {
            return read;
        }
        let deadline = this
            .deadline
            .get_or_insert_with(|| Box::pin(sleep(this.patience)));
        ready!(deadline.as_mut().poll(context));
        this.progress.is_overdue.store(true, Relaxed);
        Poll::Ready(Err(io::ErrorKind::TimedOut.into()))
    }
}

/// Hyper doubles its buffer whenever a read fills it, and keeps it.
fn read_little(
    socket: &mut impl Socket,
    context: &mut Context<'_>,
    buffer: &mut ReadBuf<'_>,
) -> Poll<io::Result<()>> {
    if buffer.remaining() <= READ_BYTES {
        return Pin::new(socket).poll_read(context, buffer);
    }
    let mut part = ReadBuf::new(buffer.initialize_unfilled_to(READ_BYTES));
    ready!(Pin::new(socket).poll_read(context, &mut part))?;
    let length = part.filled().len();
    buffer.advance(length);
    Poll::Ready(Ok(()))
}

impl<S: Socket> AsyncWrite for HeadClock<'_, S> {
    fn poll_write(
        self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(context, &[IoSlice::new(bytes)])
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        // A response means that its request's header was complete.
        self.has_begun = false;
        self.deadline = None;
        Pin::new(&mut self.socket).poll_write_vectored(context, slices)
    }

    fn is_write_vectored(&self) -> bool {
        self.socket.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.socket).poll_shutdown(context)
    }
}
