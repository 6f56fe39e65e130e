//! From the bytes of a query to those of its answer.

use hickory_proto::op::{
    Edns, Header, Message, MessageType, Metadata, OpCode, Query, ResponseCode,
};
use hickory_proto::rr::{DNSClass, Name, Record, RecordType};
use hickory_proto::serialize::binary::{BinDecodable, BinEncodable};

use crate::store::{self, Store};
use crate::zones::lookup;

/// The largest datagram that is sent: it passes any path unfragmented.
const DATAGRAM_BYTES: u16 = 1232;
/// A message of a transfer ends with the record that takes it past this size.
const TRANSFER_BYTES: usize = 12_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Asker {
    Datagram,
    Stream,
    /// On a stream, and from an address that may transfer zones.
    Secondary,
}

/// One message, several for a transfer, and none for what is not a query.
pub async fn respond(store: &Store, bytes: &[u8], asker: Asker) -> Vec<Vec<u8>> {
    let header = Header::from_bytes(bytes).ok();
    let Some(header) = header.filter(|it| it.metadata.message_type == MessageType::Query) else {
        return Vec::new();
    };
    let mut blank = Message::response(header.metadata.id, header.metadata.op_code);
    blank.metadata = Metadata::response_from_request(&header.metadata);
    let Ok(query) = Message::from_vec(bytes) else {
        return failure(blank, ResponseCode::FormErr).to_vec().into_iter().collect();
    };
    blank.queries.extend(query.queries.first().cloned());
    blank.edns = query.edns.as_ref().map(|theirs| {
        let mut edns = Edns::new();
        edns.set_max_payload(DATAGRAM_BYTES).set_dnssec_ok(theirs.flags().dnssec_ok);
        edns
    });
    let messages = match question(&query) {
        Ok(question) => answer(store, question, asker, blank.clone()).await,
        Err(code) => Ok(vec![failure(blank.clone(), code)]),
    };
    let messages = messages.unwrap_or_else(|error| {
        tracing::error!(%error, "cannot answer a DNS query");
        vec![failure(blank, ResponseCode::ServFail)]
    });
    let room = match asker {
        Asker::Datagram => query.max_payload().min(DATAGRAM_BYTES),
        Asker::Stream | Asker::Secondary => u16::MAX,
    };
    messages.into_iter().map_while(|message| encode(message, room.into())).collect()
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
) -> store::Result<Vec<Message>> {
    let name = question.name.clone();
    let kind = match (question.query_type, asker) {
        // An IXFR may be answered with the whole zone, or the SOA alone (RFC 1995, sections 2, 4).
        (RecordType::AXFR | RecordType::IXFR, Asker::Secondary) => {
            return transfer(store, name, response).await;
        }
        (RecordType::IXFR, Asker::Datagram) => RecordType::SOA,
        (RecordType::AXFR | RecordType::IXFR, _) => {
            return Ok(vec![failure(response, ResponseCode::Refused)]);
        }
        (kind, _) => kind,
    };
    store
        .read(move |tx| lookup::answer(tx, &name, kind, &mut response).map(|()| vec![response]))
        .await
}

async fn transfer(store: &Store, name: Name, mut blank: Message) -> store::Result<Vec<Message>> {
    let records = store.scan(move |tx| lookup::whole_zone(tx, &name)).await?;
    let Some(soa) = records.first().cloned() else {
        return Ok(vec![failure(blank, ResponseCode::NotAuth)]);
    };
    blank.metadata.authoritative = true;
    let size = |record: &Record| record.to_bytes().map_or(0, |wire| wire.len());
    let (mut messages, mut message, mut bytes) = (Vec::new(), blank.clone(), 0);
    for record in records.into_iter().chain([soa]) {
        if bytes > TRANSFER_BYTES {
            messages.push(std::mem::replace(&mut message, blank.clone()));
            bytes = 0;
        }
        bytes += size(&record);
        message.answers.push(record);
    }
    messages.push(message);
    Ok(messages)
}

fn failure(mut response: Message, code: ResponseCode) -> Message {
    response.metadata.response_code = code;
    response
}

/// What does not fit is asked again over TCP. Only a referral needs its addresses (RFC 9471).
fn encode(mut message: Message, room: usize) -> Option<Vec<u8>> {
    let fitting = |message: &Message| message.to_vec().ok().filter(|bytes| bytes.len() <= room);
    fitting(&message).or_else(|| {
        if message.authorities.is_empty() {
            message.additionals.clear();
        }
        fitting(&message).or_else(|| fitting(&message.truncate()))
    })
}
