//! A socket that its own task uses, and whose state others may look at.

use futures_util::FutureExt;
use parking_lot::Mutex;
use tokio::io::{Interest, Ready};
use tokio::net::TcpStream;
use tokio_util::sync::{CancellationToken, DropGuard};

pub(super) struct Link {
    pub socket: Mutex<TcpStream>,
    /// The conversation must end.
    pub dismissed: CancellationToken,
    /// The socket must close too, without lingering.
    pub evicted: CancellationToken,
    pub closed: CancellationToken,
    /// Dropped after the socket.
    _closing: DropGuard,
}

impl Link {
    pub fn new(socket: TcpStream) -> Self {
        let closed = CancellationToken::new();
        Self {
            socket: Mutex::new(socket),
            dismissed: CancellationToken::new(),
            evicted: CancellationToken::new(),
            _closing: closed.clone().drop_guard(),
            closed,
        }
    }

    pub fn has_input(&self) -> bool {
        self.readiness().is_readable()
    }

    /// Returns true if the peer sends no more. Whether it still reads shows only when something is
    /// sent to it.
    pub fn is_half_closed(&self) -> bool {
        self.readiness().is_read_closed()
    }

    pub fn is_broken(&self) -> bool {
        self.readiness().is_write_closed()
    }

    /// Returns what the runtime last heard of the socket, which takes no system call.
    fn readiness(&self) -> Ready {
        let known = self
            .socket
            .lock()
            .ready(Interest::READABLE | Interest::WRITABLE)
            .now_or_never();
        known.and_then(Result::ok).unwrap_or(Ready::EMPTY)
    }
}
