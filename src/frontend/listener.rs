//! The accept loop that all transports share.

use std::io;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use eppgate_payload_spec::Refusal;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::connection::{Connection, Socket};
use super::{Limits, handshake, needs_tls, too_busy};
use crate::public::Directory;
use crate::queue::Gateway;
use crate::tls::Certificate;

/// How many connections beyond the limit are told so at a time. Any more are just closed.
const REFUSALS: usize = 64;
/// Accepting fails when file descriptors run out, and retrying at once would spin.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// What a listener for payloads works with.
pub struct Setup {
    pub gateway: Gateway,
    pub directory: Directory,
    pub limits: Limits,
    /// Absent for plain text alone.
    pub tls: Option<Certificate>,
}

/// What the handler of one connection works with.
pub(super) struct Context {
    pub gateway: Gateway,
    pub directory: Directory,
    pub limits: Limits,
    pub tls: Option<Certificate>,
    pub peer: IpAddr,
    /// The fingerprint of the client's certificate.
    pub certificate: Option<String>,
    pub stop: CancellationToken,
}

/// A protocol that a listener speaks.
pub(super) trait Transport: 'static {
    /// Whether TLS waits for the client to ask for it.
    const STARTS_PLAIN: bool = false;

    /// All that a connection gets that is not served.
    fn turn_away(refusal: &Refusal) -> String;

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
    setup: Setup,
    stop: CancellationToken,
) {
    let attend = |mut connection: Connection<TcpStream>, Visit { peer, stop, is_admitted }| {
        let (gateway, limits, tls) =
            (setup.gateway.clone(), setup.limits.clone(), setup.tls.clone());
        let directory = setup.directory.clone();
        let context = Context { gateway, directory, limits, tls, peer, certificate: None, stop };
        async move { (open::<T>(&mut connection, context, is_admitted).await, connection) }
    };
    accept(listener, &setup.limits, stop, attend).await;
}

async fn open<T: Transport>(
    socket: &mut impl Socket,
    mut context: Context,
    is_admitted: bool,
) -> io::Result<()> {
    let Some(tls) = context.tls.as_ref().filter(|_| !T::STARTS_PLAIN) else {
        return receive::<T>(socket, &context, is_admitted).await;
    };
    let patience = context.limits.handshake_timeout;
    if let Some(mut stream) = handshake::accept(&mut *socket, tls, patience, &context.stop).await? {
        context.certificate = handshake::client_certificate(&stream);
        return receive::<T>(&mut stream, &context, is_admitted).await.and(stream.shutdown().await);
    }
    socket.write_all(T::turn_away(&needs_tls()).as_bytes()).await
}

async fn receive<T: Transport>(
    socket: &mut impl Socket,
    context: &Context,
    is_admitted: bool,
) -> io::Result<()> {
    if is_admitted {
        T::converse(socket, context).await
    } else {
        socket.write_all(T::turn_away(&too_busy()).as_bytes()).await
    }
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
