//! One AXFR from a master (RFC 5936).

use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use hickory_proto::op::{Message, Query};
use hickory_proto::rr::{Name, RecordType};
use tokio::net::TcpStream;
use tokio::time::{Instant, timeout, timeout_at};

use super::reply::Reply;
use super::tsig::Exchange;
use crate::zones::room::{Reservation, Room, SMALL_BYTES};
use crate::zones::rr::Record;
use crate::zones::text::{write_name, write_type};
use crate::zones::{Content, Master, Settings, wire};

const CONNECT_TIME: Duration = Duration::from_secs(2);
/// The wait for room does not count. Both together end well within the zone's lease.
const TRANSFER_TIME: Duration = Duration::from_secs(20);
const WAIT_FOR_ROOM: Duration = Duration::from_secs(45);
const MOST_BYTES: usize = 16 << 20;
const BROKE_OFF: &str = "closed the connection before the zone's end";

pub enum Fetched {
    /// A large zone keeps its room until it is stored.
    Zone(Box<Content>, Option<[Reservation; 2]>),
    /// The master has the serial that is known.
    Unchanged,
    /// Other large zones left no room for this one, which is no fault of the master.
    CrowdedOut,
    /// The transfer failed, for this reason in the member's terms.
    Failed(String),
}

/// A large zone needs its member's room first, so that no member fills the queue for the shared
/// room.
pub struct Rooms {
    pub own: Room,
    pub shared: Room,
}

pub async fn fetch(
    origin: &Name,
    master: &Master,
    known: Option<u32>,
    settings: &Settings,
    rooms: Rooms,
) -> Fetched {
    // The operator may have taken the permission back since the zone was stored.
    let address = master.address.to_canonical();
    if let Err(error) = settings.check_master(address) {
        return Fetched::Failed(error.to_string());
    }
    let transferring = async {
        let connecting = timeout(
            CONNECT_TIME,
            TcpStream::connect((address, settings.master_port)),
        );
        let stream = connecting.await.ok().and_then(Result::ok);
        let stream = stream.context("takes no connection: check its address and firewall")?;
        let deadline = Instant::now() + TRANSFER_TIME;
        let content = Box::new(Content::new(origin.clone(), settings));
        Transfer {
            stream,
            deadline,
            received: 0,
            rooms,
        }
        .run(origin, master, known, content)
        .await
    };
    let fetched = transferring.await;
    fetched.unwrap_or_else(|error| Fetched::Failed(format!("the master {address} {error}")))
}

struct Transfer {
    stream: TcpStream,
    deadline: Instant,
    received: usize,
    rooms: Rooms,
}

impl Transfer {
    async fn run(
        mut self,
        origin: &Name,
        master: &Master,
        known: Option<u32>,
        mut content: Box<Content>,
    ) -> anyhow::Result<Fetched> {
        let mut query = Message::query();
        query.add_query(Query::query(origin.clone(), RecordType::AXFR));
        let signing = master
            .key
            .as_ref()
            .map(|key| Exchange::begin(key, &mut query));
        let mut exchange = signing.transpose()?;
        wire::send(&mut self.stream, &query.to_vec()?)
            .await
            .context(BROKE_OFF)?;

        let mut first = None;
        let mut room = None;
        loop {
            let bytes = self.receive().await?;
            let reply = Reply::read(&bytes, query.id)?;
            let is_trusted = match &mut exchange {
                Some(exchange) => exchange.verify(&bytes, reply.signature.is_some())?,
                None => true,
            };
            for record in reply {
                let serial = record
                    .soa()
                    .filter(|_| record.name == *origin)
                    .map(|soa| soa.serial);
                match (first, serial) {
                    (None, None) => anyhow::bail!("did not start with the zone's SOA record"),
                    (None, _) if serial == known => return Ok(Fetched::Unchanged),
                    (None, _) => first = serial,
                    (_, None) => {}
                    (_, Some(_)) => {
                        ensure!(first == serial, "changed its serial during the transfer");
                        ensure!(is_trusted, "did not sign its last message");
                        return Ok(Fetched::Zone(content, room));
                    }
                }
                add(&mut content, record)?;
                if room.is_none() && content.bytes() > SMALL_BYTES {
                    room = self.reserve(content.bytes()).await;
                    if room.is_none() {
                        return Ok(Fetched::CrowdedOut);
                    }
                }
            }
            // A master that never pauses must not keep the thread.
            tokio::task::yield_now().await;
        }
    }

    async fn receive(&mut self) -> anyhow::Result<Vec<u8>> {
        let receiving = timeout_at(self.deadline, wire::receive(&mut self.stream)).await;
        let in_time = receiving.ok().filter(|_| Instant::now() < self.deadline);
        let seconds = TRANSFER_TIME.as_secs();
        let bytes = in_time.with_context(|| format!("took longer than {seconds} seconds"))?;
        let bytes = bytes.context(BROKE_OFF)?;
        self.received += bytes.len();
        ensure!(
            self.received <= MOST_BYTES,
            "sent more than {MOST_BYTES} bytes"
        );
        Ok(bytes)
    }

    async fn reserve(&mut self, bytes: usize) -> Option<[Reservation; 2]> {
        let began = Instant::now();
        let Rooms { own, shared } = &self.rooms;
        let reserving = async { [own.reserve(bytes).await, shared.reserve(bytes).await] };
        let reserved = timeout(WAIT_FOR_ROOM, reserving).await.ok();
        self.deadline += began.elapsed();
        reserved
    }
}

fn add(content: &mut Content, record: Record) -> anyhow::Result<()> {
    let name = record.name.clone();
    let kind = record.kind;
    content.add(record).map_err(|flaw| {
        anyhow!(
            "sent a bad record, {} {}: {flaw}",
            write_name(&name),
            write_type(kind)
        )
    })
}
