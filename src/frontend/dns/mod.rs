//! The authoritative name server for members' zones, over UDP and TCP.

mod respond;

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use common::network::Peers;
use registrar::zones::wire;
use store::Store;
use tokio::io::AsyncReadExt;
use tokio::net::{TcpListener, UdpSocket};
use tokio::sync::Semaphore;
use tokio::time::timeout;
use tokio_util::sync::CancellationToken;

use self::respond::{Asker, respond};
use crate::net::capacity::{Capacity, Slot};
use crate::net::connection::Connection;
use crate::net::limits::Limits;
use crate::net::listener;
use crate::net::listener::Client;

/// Datagrams that are answered at once. More wait in the socket's buffer, or are lost.
const DATAGRAMS: usize = 64;
const LONGEST_DATAGRAM: usize = 4096;
/// The time in which a connection's next query must arrive (RFC 7766, section 6.2.3).
const IDLE_TIME: Duration = Duration::from_secs(10);
/// A port that is free for TCP may be taken for UDP.
const BIND_ATTEMPTS: usize = 16;

/// One port, for both protocols.
pub struct Sockets {
    tcp: TcpListener,
    udp: UdpSocket,
}

impl Sockets {
    pub async fn bind(address: &str) -> io::Result<Self> {
        let attempt = || async {
            let tcp = TcpListener::bind(address).await?;
            Ok(Self {
                udp: UdpSocket::bind(tcp.local_addr()?).await?,
                tcp,
            })
        };
        for _ in 1..BIND_ATTEMPTS {
            if let Ok(sockets) = attempt().await {
                return Ok(sockets);
            }
        }
        attempt().await
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.tcp.local_addr()
    }

    /// Answers until `stop`. Only `secondaries` get whole zones.
    pub async fn serve(
        self,
        store: Store,
        secondaries: Peers,
        limits: Limits,
        capacity: Capacity,
        stop: CancellationToken,
    ) {
        let datagram_store = store.clone();
        let attend = move |mut connection, client: Client| {
            let Client {
                peer,
                slot,
                stop,
                is_admitted,
            } = client;
            let store = store.clone();
            let asker = asker(&secondaries, peer);
            async move {
                if !is_admitted {
                    return Ok(());
                }
                let conversation = converse(&mut connection, &slot, &store, asker);
                stop.run_until_cancelled(conversation)
                    .await
                    .unwrap_or(Ok(()))
            }
        };
        tokio::join!(
            stop.run_until_cancelled(answer_datagrams(self.udp, &datagram_store)),
            listener::accept(self.tcp, &limits, &capacity, stop.clone(), attend),
        );
    }
}

fn asker(secondaries: &Peers, peer: IpAddr) -> Asker {
    if secondaries.contains(&peer) {
        Asker::Secondary
    } else {
        Asker::Stream
    }
}

async fn converse(
    connection: &mut Connection,
    slot: &Slot,
    store: &Store,
    asker: Asker,
) -> io::Result<()> {
    while let Ok(Ok(query)) = timeout(IDLE_TIME, receive(connection)).await {
        slot.begin_work(query.len()).await;
        let messages = respond(store, &query, asker).await;
        drop(query);
        let _unsent = slot.sending(messages.iter().map(|message| message.len()).sum());
        slot.end_request();
        if messages.is_empty() {
            break;
        }
        for message in messages {
            wire::send(connection, &message).await?;
        }
    }
    Ok(())
}

/// The buffer grows with what arrives, and not with the length that a stranger announces.
async fn receive(connection: &mut Connection) -> io::Result<Vec<u8>> {
    let length = connection.read_u16().await?;
    let mut query = Vec::new();
    let received = connection
        .take(length.into())
        .read_to_end(&mut query)
        .await?;
    if received < usize::from(length) {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    Ok(query)
}

async fn answer_datagrams(socket: UdpSocket, store: &Store) {
    let socket = Arc::new(socket);
    let permits = Arc::new(Semaphore::new(DATAGRAMS));
    let mut buffer = vec![0; LONGEST_DATAGRAM];
    while let Ok(permit) = permits.clone().acquire_owned().await {
        let Ok((length, peer)) = socket.recv_from(&mut buffer).await else {
            continue;
        };
        let query = buffer.get(..length).unwrap_or_default().to_vec();
        let socket = socket.clone();
        let store = store.clone();
        tokio::spawn(async move {
            for message in respond(&store, &query, Asker::Datagram).await {
                // The asker repeats a query whose answer is lost.
                let _ = socket.send_to(&message, peer).await;
            }
            drop(permit);
        });
    }
}
