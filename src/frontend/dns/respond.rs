//! From the bytes of a query to those of its answer.

use std::ops::Deref;
use std::sync::{Arc, LazyLock};

use hickory_proto::op::{
    Edns, Header, Message, MessageType, Metadata, OpCode, Query, ResponseCode,
};
use hickory_proto::rr::{DNSClass, Name, RecordType};
use hickory_proto::serialize::binary::BinDecodable;
use registrar::zones::room::{Reservation, Room};
use registrar::zones::{lookup, records};
use store::{Store, Transaction};

/// The largest datagram that is sent: it passes any path unfragmented.
const DATAGRAM_BYTES: u16 = 1232;
/// A message of a transfer ends with the record that takes it past this size.
const TRANSFER_BYTES: usize = 12_000;

/// The memory for the transfers that wait to be read by their secondaries.
static ROOM: LazyLock<Room> = LazyLock::new(|| Room::for_zones(8));

/// A message as it is sent. A large transfer keeps its room until the last is dropped.
pub struct Encoded {
    bytes: Vec<u8>,
    _room: Option<Arc<Reservation>>,
}

impl Deref for Encoded {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Asker {
    Datagram,
    Stream,
    /// A client on a stream, from an address that may transfer zones.
    Secondary,
}

/// Returns one message, several for a transfer, and none for what is not a query.
pub async fn respond(store: &Store, bytes: &[u8], asker: Asker) -> Vec<Encoded> {
    let header = Header::from_bytes(bytes).ok();
    let Some(header) = header.filter(|header| header.metadata.message_type == MessageType::Query)
    else {
        return Vec::new();
    };
    let mut blank = Message::response(header.metadata.id, header.metadata.op_code);
    blank.metadata = Metadata::response_from_request(&header.metadata);
    let Ok(query) = Message::from_vec(bytes) else {
        return single(failure(blank, ResponseCode::FormErr), DATAGRAM_BYTES);
    };
    blank.queries.extend(query.queries.first().cloned());
    blank.edns = query.edns.as_ref().map(|theirs| {
        let mut edns = Edns::new();
        edns.set_max_payload(DATAGRAM_BYTES)
            .set_dnssec_ok(theirs.flags().dnssec_ok);
        edns
    });
    let size = match asker {
        Asker::Datagram => query.max_payload().min(DATAGRAM_BYTES),
        Asker::Stream | Asker::Secondary => u16::MAX,
    };
    let messages = match question(&query) {
        // An IXFR may be answered with the whole zone (RFC 1995, section 4).
        Ok(Query {
            name,
            query_type: RecordType::AXFR | RecordType::IXFR,
            ..
        }) if asker == Asker::Secondary => transfer(store, name.clone(), blank.clone()).await,
        Ok(question) => answer(store, question, asker, blank.clone())
            .await
            .map(|answer| single(answer, size)),
        Err(code) => Ok(single(failure(blank.clone(), code), size)),
    };
    messages.unwrap_or_else(|error| {
        tracing::error!(%error, "cannot answer a DNS query");
        single(failure(blank, ResponseCode::ServFail), size)
    })
}

fn question(query: &Message) -> Result<&Query, ResponseCode> {
    match query.queries.as_slice() {
        _ if query.version() > 0 => Err(ResponseCode::BADVERS),
        _ if query.op_code != OpCode::Query => Err(ResponseCode::NotImp),
        // The gateway has no key to check it with.
        _ if query.signature().is_some() => Err(ResponseCode::NotAuth),
        [one] if matches!(one.query_class, DNSClass::IN | DNSClass::ANY) => Ok(one),
        [_] => Err(ResponseCode::Refused),
        _ => Err(ResponseCode::FormErr),
    }
}

async fn answer(
    store: &Store,
    question: &Query,
    asker: Asker,
    mut response: Message,
) -> store::Result<Message> {
    let name = question.name.clone();
    let kind = match (question.query_type, asker) {
        // The SOA alone tells a secondary to ask again over TCP (RFC 1995, section 2).
        (RecordType::IXFR, Asker::Datagram) => RecordType::SOA,
        (RecordType::AXFR | RecordType::IXFR, _) => {
            return Ok(failure(response, ResponseCode::Refused));
        }
        (kind, _) => kind,
    };
    store
        .read(move |tx| lookup::answer(tx, &name, kind, &mut response).map(|()| response))
        .await
}

async fn transfer(store: &Store, name: Name, blank: Message) -> store::Result<Vec<Encoded>> {
    let top = name.clone();
    let measuring = store.scan(move |tx| match lookup::zone_at(tx, &top)? {
        Some(zone) => records::bytes(tx, zone),
        None => Ok(0),
    });
    let room = Arc::new(ROOM.reserve(measuring.await?).await);
    let messages = store.scan(move |tx| whole_zone(tx, &name, blank)).await?;
    Ok(messages
        .into_iter()
        .map(|bytes| Encoded {
            bytes,
            _room: Some(room.clone()),
        })
        .collect())
}

/// Encodes each message as soon as it is full, which is far smaller than its records.
fn whole_zone(
    tx: &Transaction<'_>,
    name: &Name,
    mut blank: Message,
) -> store::Result<Vec<Vec<u8>>> {
    let refusal = failure(blank.clone(), ResponseCode::NotAuth);
    blank.metadata.authoritative = true;
    let mut encoded = Vec::new();
    let mut message = blank.clone();
    let mut bytes = 0;
    let mut soa = None;
    if let Some(zone) = lookup::zone_at(tx, name)? {
        records::each(tx, zone, |record| {
            if bytes > TRANSFER_BYTES {
                encoded.push(encode(
                    std::mem::replace(&mut message, blank.clone()),
                    u16::MAX,
                ));
                bytes = 0;
            }
            bytes += record.to_wire().len();
            soa.get_or_insert_with(|| record.clone());
            message.answers.push(record.into_answer());
        })?;
    }
    match soa {
        Some(soa) => message.answers.push(soa.into_answer()),
        None => message = refusal,
    }
    encoded.push(encode(message, u16::MAX));
    Ok(encoded.into_iter().map_while(|message| message).collect())
}

fn single(message: Message, size: u16) -> Vec<Encoded> {
    encode(message, size)
        .map(|bytes| Encoded { bytes, _room: None })
        .into_iter()
        .collect()
}

fn failure(mut response: Message, code: ResponseCode) -> Message {
    response.metadata.response_code = code;
    response
}

/// What does not fit is asked again over TCP. Only a referral needs its addresses (RFC 9471).
fn encode(mut message: Message, size: u16) -> Option<Vec<u8>> {
    let fitting = |message: &Message| {
        message
            .to_vec()
            .ok()
            .filter(|bytes| bytes.len() <= size.into())
    };
    fitting(&message).or_else(|| {
        if message.authorities.is_empty() {
            message.additionals.clear();
        }
        fitting(&message).or_else(|| fitting(&message.truncate()))
    })
}
