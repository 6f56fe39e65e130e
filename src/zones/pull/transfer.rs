//! One AXFR from a master (RFC 5936).

use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use hickory_proto::op::{Message, MessageType, Query, ResponseCode};
use hickory_proto::rr::{Name, RecordType};
use tokio::net::TcpStream;
use tokio::time::timeout;

use super::tsig::Exchange;
use crate::zones::records::soa_of;
use crate::zones::{Content, Master, Settings, wire};

const CONNECT_TIME: Duration = Duration::from_secs(2);
const TRANSFER_TIME: Duration = Duration::from_secs(20);
const MOST_BYTES: usize = 16 << 20;

/// The master's records, or none if its serial is the `known` one. An error is for the member.
pub async fn fetch(
    origin: &Name,
    master: &Master,
    known: Option<u32>,
    settings: &Settings,
) -> Result<Option<Content>, String> {
    // The operator may have taken the permission back since the zone was stored.
    let address = master.address.to_canonical();
    settings.check_master(address)?;
    let transferring = async {
        let connecting = timeout(CONNECT_TIME, TcpStream::connect((address, settings.master_port)));
        let stream = connecting.await.ok().and_then(Result::ok);
        let stream = stream.context("takes no connection: check its address and firewall")?;
        let content = Content::new(origin.clone(), settings);
        let reading = timeout(TRANSFER_TIME, transfer(stream, origin, master, known, content));
        reading.await.ok().with_context(|| format!("took longer than {TRANSFER_TIME:?}"))?
    };
    transferring.await.map_err(|error| format!("the master {address} {error}"))
}

async fn transfer(
    mut stream: TcpStream,
    origin: &Name,
    master: &Master,
    known: Option<u32>,
    mut content: Content,
) -> anyhow::Result<Option<Content>> {
    const BROKE_OFF: &str = "closed the connection before the zone's end";
    let mut query = Message::query();
    query.add_query(Query::query(origin.clone(), RecordType::AXFR));
    let signing = master.key.as_ref().map(|key| Exchange::begin(key, &mut query));
    let mut exchange = signing.transpose()?;
    wire::send(&mut stream, &query.to_vec()?).await.context(BROKE_OFF)?;

    let (mut first, mut received) = (None, 0);
    loop {
        let bytes = wire::receive(&mut stream).await.context(BROKE_OFF)?;
        received += bytes.len();
        ensure!(received <= MOST_BYTES, "sent more than {MOST_BYTES} bytes");
        let message = read_reply(&bytes, &query)?;
        let is_trusted = exchange.as_mut().map_or(Ok(true), |it| it.verify(&bytes, &message))?;
        for record in message.answers {
            let serial = soa_of(&record).filter(|_| record.name == *origin).map(|soa| soa.serial);
            match (first, serial) {
                (None, None) => anyhow::bail!("did not start with the zone's SOA record"),
                (None, _) if serial == known => return Ok(None),
                (None, _) => first = serial,
                (_, None) => {}
                (_, Some(_)) => {
                    ensure!(first == serial, "changed its serial during the transfer");
                    ensure!(is_trusted, "did not sign its last message");
                    return Ok(Some(content));
                }
            }
            let (name, kind) = (record.name.to_ascii(), record.record_type());
            content
                .add(record)
                .map_err(|why| anyhow!("sent a bad record, {name} {kind}: {why}"))?;
        }
    }
}

fn read_reply(bytes: &[u8], query: &Message) -> anyhow::Result<Message> {
    let is_reply = |it: &Message| it.id == query.id && it.message_type == MessageType::Response;
    let message = Message::from_vec(bytes).ok().filter(is_reply);
    let message = message.context("sent something that is no answer to the query")?;
    if let Some(error) = message.signature().and_then(|signature| signature.data.error) {
        anyhow::bail!("refused the TSIG key ({error:?}): check src.tsig.* and the master's clock");
    }
    let code = message.response_code;
    ensure!(
        code == ResponseCode::NoError,
        "answered \"{code}\": let it give the gateway this zone"
    );
    Ok(message)
}
