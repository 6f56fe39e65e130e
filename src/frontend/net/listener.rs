//! The accept loop that all transports share.

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use common::tls::Certificate;
use eppgate_payload_spec::Refusal;
use gateway::queue::Gateway;
use socket2::{SockRef, TcpKeepalive};
use tokio::io::AsyncWriteExt;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

use super::capacity::{Capacity, Slot};
use super::connection::{Connection, Socket};
use super::handshake;
use crate::net::limits::Limits;
use crate::net::refusals::{needs_tls, too_busy};
use crate::rdds::Directory;

/// How many connections beyond the limit are told so at a time. Any more are just closed.
const REFUSALS: usize = 64;
/// Accepting fails when file descriptors run out, and retrying at once would spin.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);
/// Connections that the system holds until they are accepted. A burst beyond it costs a second.
const BACKLOG: i32 = 1024;
/// A peer that has vanished, or has closed what seemed only half closed, shows when it is probed.
const KEEPALIVE: TcpKeepalive = TcpKeepalive::new()
    .with_time(Duration::from_secs(30))
    .with_interval(Duration::from_secs(10));

/// What a listener for payloads works with.
pub struct Setup {
    pub gateway: Gateway,
    pub directory: Directory,
    pub limits: Limits,
    pub capacity: Capacity,
    /// The certificate, unless the listener speaks only plain text.
    pub tls: Option<Certificate>,
}

/// What the handler of one connection works with.
pub(crate) struct Context {
    pub gateway: Gateway,
    pub directory: Directory,
    pub limits: Limits,
    pub tls: Option<Certificate>,
    pub peer: IpAddr,
    /// The fingerprint of the client's certificate.
    pub certificate: Option<String>,
    pub slot: Slot,
    pub stop: CancellationToken,
}

/// A protocol that a listener speaks.
pub(crate) trait Transport: 'static {
    /// Whether TLS waits for the client to ask for it.
    const STARTS_PLAIN: bool = false;

    /// Returns the only text that a refused connection gets.
    fn turn_away(refusal: &Refusal) -> String;

    /// Serves one connection until it ends, or until it has finished its work after a stop.
    fn converse(
        socket: &mut impl Socket,
        context: &Context,
    ) -> impl Future<Output = io::Result<()>> + Send;
}

/// One accepted connection.
pub(crate) struct Client {
    pub peer: IpAddr,
    pub slot: Slot,
    pub stop: CancellationToken,
    /// A connection beyond the limit is only told so.
    pub is_admitted: bool,
}

/// Takes payloads until `stop`, then waits for the open connections.
pub(crate) async fn serve<T: Transport>(
    listener: TcpListener,
    setup: Setup,
    stop: CancellationToken,
) {
    let capacity = setup.capacity.clone();
    let limits = setup.limits.clone();
    let attend = move |mut connection: Connection, client: Client| {
        let Client {
            peer,
            slot,
            stop,
            is_admitted,
        } = client;
        let mut context = Context {
            gateway: setup.gateway.clone(),
            directory: setup.directory.clone(),
            limits: setup.limits.clone(),
            tls: setup.tls.clone(),
            peer,
            certificate: None,
            slot,
            stop,
        };
        async move { open::<T>(&mut connection, &mut context, is_admitted).await }
    };
    accept(listener, &limits, &capacity, stop, attend).await;
}

/// Serves a connection with or without TLS. The boxes spare it the memory of the path that it does
/// not take.
async fn open<T: Transport>(
    socket: &mut impl Socket,
    context: &mut Context,
    is_admitted: bool,
) -> io::Result<()> {
    match context.tls.clone().filter(|_| !T::STARTS_PLAIN) {
        Some(tls) => Box::pin(open_secure::<T>(socket, &tls, context, is_admitted)).await,
        None => receive::<T>(socket, context, is_admitted).await,
    }
}

async fn open_secure<T: Transport>(
    socket: &mut impl Socket,
    tls: &Certificate,
    context: &mut Context,
    is_admitted: bool,
) -> io::Result<()> {
    let patience = context.limits.handshake_timeout;
    let handshake = Box::pin(handshake::accept(
        &mut *socket,
        tls,
        patience,
        &context.stop,
    ));
    if let Some(mut stream) = handshake.await? {
        context.certificate = handshake::client_certificate(&stream);
        return receive::<T>(&mut stream, context, is_admitted)
            .await
            .and(stream.shutdown().await);
    }
    socket
        .write_all(T::turn_away(&needs_tls()).as_bytes())
        .await
}

async fn receive<T: Transport>(
    socket: &mut impl Socket,
    context: &Context,
    is_admitted: bool,
) -> io::Result<()> {
    if !is_admitted {
        return socket.write_all(T::turn_away(&too_busy()).as_bytes()).await;
    }
    match context
        .slot
        .unless_dismissed(Box::pin(T::converse(socket, context)))
        .await
    {
        Some(outcome) => outcome,
        None => bid_farewell::<T>(socket, &context.slot).await,
    }
}

/// Tells a dismissed client why, if it may be told.
pub(crate) async fn bid_farewell<T: Transport>(
    socket: &mut impl Socket,
    slot: &Slot,
) -> io::Result<()> {
    let Some(refusal) = slot.farewell() else {
        return Ok(());
    };
    socket.write_all(T::turn_away(&refusal).as_bytes()).await
}

/// Accepts until `stop`, then waits for the open connections.
pub(crate) async fn accept<F>(
    listener: TcpListener,
    limits: &Limits,
    capacity: &Capacity,
    stop: CancellationToken,
    attend: impl Fn(Connection, Client) -> F + Send + Sync + 'static,
) where
    F: Future<Output = io::Result<()>> + Send + 'static,
{
    let Ok(own_address) =
        prepare(&listener).inspect_err(|error| tracing::error!(%error, "cannot listen"))
    else {
        return;
    };
    let attend = Arc::new(attend);
    let write_timeout = limits.write_timeout;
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
        let peer = address.ip().to_canonical();
        let slot = capacity.enter(socket, peer, own_address);
        let mut refusal = None;
        if !slot.admit().await {
            let Ok(permit) = refusals.clone().try_acquire_owned() else {
                continue;
            };
            refusal = Some(permit);
        }
        // Each connection gets its own token, as polling one takes its lock.
        let stop = stop.child_token();
        let attend = attend.clone();
        tasks.spawn(async move {
            if refusal.is_some() && slot.admit_later().await {
                refusal = None;
            }
            let client = Client {
                peer,
                slot: slot.clone(),
                stop,
                is_admitted: refusal.is_none(),
            };
            // The future is boxed, so that its memory is free while the connection lingers.
            let attending = Box::pin(attend(Connection::new(slot.clone(), write_timeout), client));
            if let Err(error) = until_dismissed(attending, &slot).await {
                tracing::debug!(%peer, %error, "a connection broke off");
            }
            Connection::new(slot, write_timeout).close().await;
            drop(refusal);
        });
    }
    drop(listener);
    tasks.close();
    tasks.wait().await;
}

/// Accepted sockets inherit the listener's options.
fn prepare(listener: &TcpListener) -> io::Result<SocketAddr> {
    let socket = SockRef::from(listener);
    if let Err(error) = socket
        .set_tcp_keepalive(&KEEPALIVE)
        .and(socket.listen(BACKLOG))
    {
        tracing::warn!(%error, "cannot set a listener's keep-alive and backlog");
    }
    listener.local_addr()
}

/// A dismissed conversation gets one more turn for its last words, and no time to wait.
async fn until_dismissed(
    attending: impl Future<Output = io::Result<()>>,
    slot: &Slot,
) -> io::Result<()> {
    let last_turn = async {
        slot.dismissed().await;
        tokio::task::yield_now().await;
    };
    tokio::select! {
        biased;
        outcome = attending => outcome,
        () = last_turn => Err(io::ErrorKind::ConnectionAborted.into()),
    }
}
