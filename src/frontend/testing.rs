//! A front end on a loopback port, before a real gateway.

use std::net::SocketAddr;
use std::time::Duration;

use common::money::Money;
use gateway::queue::Gateway;
use registrar::accounts::members;
use store::Store;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;

use crate::embedded;
use crate::net::capacity::{Capacity, Slot};
use crate::net::limits::Limits;
use crate::net::listener::Setup;
use crate::rdds::Directory;

/// The length of a time-out that a test waits for.
pub(crate) const MOMENT: Duration = Duration::from_millis(50);
pub(crate) const ATP_LINE: &str = "transaction.atp: example-password\n";
/// This limit only keeps a broken test from hanging.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct Server {
    pub gateway: Gateway,
    pub folder: tempfile::TempDir,
    address: SocketAddr,
    stop: CancellationToken,
    task: JoinHandle<()>,
}

impl Server {
    pub(crate) async fn start<F: Future<Output = ()> + Send + 'static>(
        serve: fn(TcpListener, Setup, CancellationToken) -> F,
        limits: Limits,
    ) -> Self {
        let (gateway, folder) = running_gateway().await;
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let address = listener.local_addr().unwrap();
        let stop = CancellationToken::new();
        let store = gateway.store().clone();
        let registries = gateway.registries().clone();
        let directory = Directory::new(store, registries, Default::default());
        let capacity = Capacity::new(&limits, 1);
        let setup = Setup {
            gateway: gateway.clone(),
            directory,
            limits,
            capacity,
            tls: None,
        };
        let task = tokio::spawn(serve(listener, setup, stop.clone()));
        Self {
            gateway,
            folder,
            address,
            stop,
            task,
        }
    }

    /// Connects and sends, and leaves the connection open.
    pub(crate) async fn send(&self, request: impl AsRef<[u8]>) -> TcpStream {
        let mut socket = TcpStream::connect(self.address).await.unwrap();
        socket.write_all(request.as_ref()).await.unwrap();
        socket
    }

    /// Sends, closes the sending side, and reads all that comes back.
    pub(crate) async fn exchange(&self, request: impl AsRef<[u8]>) -> String {
        let mut socket = self.send(request).await;
        socket.shutdown().await.unwrap();
        read_all(socket).await
    }

    /// Repeats `request` without ever reading, until the server hangs up.
    pub(crate) async fn assert_drops_deaf_client(&self, request: &str) {
        let socket = TcpSocket::new_v4().unwrap();
        socket.set_recv_buffer_size(1024).unwrap();
        let mut socket = socket.connect(self.address).await.unwrap();
        let requests = request.repeat(100);
        let sending = async { while socket.write_all(requests.as_bytes()).await.is_ok() {} };
        tokio::time::timeout(PATIENCE, sending).await.unwrap();
    }

    pub(crate) async fn stop(self) {
        self.stop.cancel();
        tokio::time::timeout(PATIENCE, self.task)
            .await
            .unwrap()
            .unwrap();
    }
}

/// Returns the slot of a new loopback connection that counts as coming from `peer`, and its other
/// end.
pub(crate) async fn slot(capacity: &Capacity, peer: &str) -> (Slot, TcpStream) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let client = TcpStream::connect(listener.local_addr().unwrap())
        .await
        .unwrap();
    let (socket, _) = listener.accept().await.unwrap();
    (
        capacity.enter(socket, peer.parse().unwrap(), ([127, 0, 0, 1], 0).into()),
        client,
    )
}

pub(crate) async fn read_all(mut socket: TcpStream) -> String {
    let mut text = String::new();
    tokio::time::timeout(PATIENCE, socket.read_to_string(&mut text))
        .await
        .unwrap()
        .unwrap();
    text
}

pub(crate) async fn read_until(socket: &mut TcpStream, end: &str) -> String {
    let mut bytes = Vec::new();
    while !bytes.ends_with(end.as_bytes()) {
        bytes.push(
            tokio::time::timeout(PATIENCE, socket.read_u8())
                .await
                .unwrap()
                .unwrap(),
        );
    }
    String::from_utf8(bytes).unwrap()
}

/// Returns an authenticated request that any gateway answers with success.
pub(crate) fn payload(transaction_id: &str) -> String {
    format!(
        "request.type: member.inquire\npayload.version: 2.0\nmember.id: M-1\n\
         transaction.id: {transaction_id}\n{ATP_LINE}"
    )
}

/// Returns the value of each line with this key.
pub(crate) fn values<'a>(text: &'a str, key: &str) -> Vec<&'a str> {
    text.lines()
        .filter_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
        .collect()
}

/// Returns what came back, in order: `acknowledge` for each of those, and each response's result
/// code.
pub(crate) fn outcomes(text: &str) -> Vec<&str> {
    let is_acknowledge = |line| line == "response.type: acknowledge";
    let telling = text
        .lines()
        .filter(|line| is_acknowledge(*line) || line.starts_with("result.code:"));
    telling
        .filter_map(|line| Some(line.split_once(": ")?.1))
        .collect()
}

/// Returns a gateway with the member `M-1`, whose ATP is `example-password`.
async fn running_gateway() -> (Gateway, tempfile::TempDir) {
    let (store, folder) = Store::temporary().await.unwrap();
    members::add_for_test(&store, "M-1", "example-password", Money::whole(100))
        .await
        .unwrap();
    let registries = embedded::registries(&store, &[Default::default()], None).unwrap();
    let gateway = Gateway::new(store, registries, Default::default());
    let running = gateway.clone();
    tokio::spawn(async move { running.run(CancellationToken::new()).await });
    (gateway, folder)
}
