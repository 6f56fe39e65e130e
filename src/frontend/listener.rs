//! The accept loop that all transports share.

use std::io;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::Limits;
use super::connection::{Connection, Socket};
use crate::queue::Gateway;

/// How many connections beyond the limit are told so at a time. Any more are just closed.
const REFUSALS: usize = 64;
/// Accepting fails when file descriptors run out, and retrying at once would spin.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// What the handler of one connection works with.
pub(super) struct Context {
    pub gateway: Gateway,
    pub limits: Limits,
    pub peer: IpAddr,
    pub stop: CancellationToken,
}

/// A protocol that a listener speaks.
pub(super) trait Transport: 'static {
    /// All that a connection beyond the limit gets.
    fn busy() -> String;

    /// Serves one connection until it ends, or until it has finished its work after a stop.
    fn converse(
        socket: &mut impl Socket,
        context: &Context,
    ) -> impl Future<Output = io::Result<()>> + Send;
}

/// One accepted connection.
pub(super) struct Visit {
    pub peer: IpAddr,
    pub stop: CancellationToken,
    /// A connection beyond the limit is only told so.
    pub is_admitted: bool,
}

/// Takes payloads until `stop`, then waits for the open connections.
pub(super) async fn serve<T: Transport>(
    listener: TcpListener,
    gateway: Gateway,
    limits: Limits,
    stop: CancellationToken,
) {
    let attend = |mut connection: Connection<TcpStream>, Visit { peer, stop, is_admitted }| {
        let context = Context { gateway: gateway.clone(), limits: limits.clone(), peer, stop };
        async move {
            let outcome = if is_admitted {
                T::converse(&mut connection, &context).await
            } else {
                connection.write_all(T::busy().as_bytes()).await
            };
            (outcome, connection)
        }
    };
    accept(listener, &limits, stop, attend).await;
}

/// Accepts until `stop`, then waits for the open connections. `attend` hands each back for closing.
pub(super) async fn accept<F>(
    listener: TcpListener,
    limits: &Limits,
    stop: CancellationToken,
    attend: impl Fn(Connection<TcpStream>, Visit) -> F,
) where
    F: Future<Output = (io::Result<()>, Connection<TcpStream>)> + Send + 'static,
{
    let places = Arc::new(Semaphore::new(limits.connections));
    let refusals = Arc::new(Semaphore::new(REFUSALS));
    let tasks = TaskTracker::new();
    while let Some(accepted) = stop.run_until_cancelled(listener.accept()).await {
        let Ok((socket, address)) =
            accepted.inspect_err(|error| tracing::warn!(%error, "cannot accept a connection"))
        else {
            tokio::time::sleep(ACCEPT_PAUSE).await;
            continue;
        };
        // Otherwise a response would wait for the peer's TCP to confirm the acknowledge.
        let _ = socket.set_nodelay(true);
        let place = places.clone().try_acquire_owned();
        let (peer, is_admitted) = (address.ip().to_canonical(), place.is_ok());
        let Ok(place) = place.or_else(|_| refusals.clone().try_acquire_owned()) else { continue };
        // A token of its own, as polling one takes its lock.
        let visit = Visit { peer, stop: stop.child_token(), is_admitted };
        let attending = attend(Connection::new(socket, limits.write_timeout), visit);
        tasks.spawn(async move {
            let (outcome, connection) = attending.await;
            if let Err(error) = outcome {
                tracing::debug!(%peer, %error, "a connection broke off");
            }
            connection.close().await;
            drop(place);
        });
    }
    drop(listener);
    tasks.close();
    tasks.wait().await;
}
