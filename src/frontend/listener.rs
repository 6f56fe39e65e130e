//! The accept loop that all transports share.

use std::io;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use tokio::io::AsyncWriteExt;
use tokio::net::TcpListener;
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

/// Accepts until `stop`, then waits for the open connections.
pub(super) async fn serve<T: Transport>(
    listener: TcpListener,
    gateway: Gateway,
    limits: Limits,
    stop: CancellationToken,
) {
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
        let connection = Connection::new(socket, limits.write_timeout);
        if let Ok(place) = places.clone().try_acquire_owned() {
            let context = Context {
                gateway: gateway.clone(),
                limits: limits.clone(),
                peer: address.ip().to_canonical(),
                // A token of its own, as polling one takes its lock.
                stop: stop.child_token(),
            };
            tasks.spawn(async move {
                attend::<T>(connection, context).await;
                drop(place);
            });
        } else if let Ok(place) = refusals.clone().try_acquire_owned() {
            tasks.spawn(async move {
                turn_away::<T>(connection).await;
                drop(place);
            });
        }
    }
    drop(listener);
    tasks.close();
    tasks.wait().await;
}

async fn attend<T: Transport>(mut connection: Connection<impl Socket>, context: Context) {
    if let Err(error) = T::converse(&mut connection, &context).await {
        tracing::debug!(peer = %context.peer, %error, "a connection broke off");
    }
    connection.close().await;
}

async fn turn_away<T: Transport>(mut connection: Connection<impl Socket>) {
    let _ = connection.write_all(T::busy().as_bytes()).await;
    connection.close().await;
}
