//! The rules that a zone's records must keep together, wherever they come from.

use std::collections::BTreeMap;

use hickory_proto::rr::{DNSClass, Name, RData, Record, RecordType};
use hickory_proto::serialize::binary::{BinDecodable, BinEncodable};

use super::{Settings, path};

/// So that the work for one query is small, and any answer fits one message.
const MOST_RECORDS_OF_A_NAME: usize = 256;
const MOST_BYTES_OF_A_NAME: usize = 48_000;
const MOST_BYTES: usize = 4 << 20;
/// RFC 2181, section 8.
const LONGEST_TTL: u32 = i32::MAX as u32;

/// Records that can be served as one zone.
pub struct Content {
    origin: Name,
    nodes: BTreeMap<String, Node>,
    most_records: usize,
    count: usize,
    bytes: usize,
}

/// The records of one name.
#[derive(Default)]
struct Node {
    records: Vec<Record>,
    bytes: usize,
}

impl Content {
    pub fn new(origin: Name, settings: &Settings) -> Self {
        let most_records = settings.max_records;
        Self { origin, nodes: BTreeMap::new(), most_records, count: 0, bytes: 0 }
    }

    /// Takes a record, or says what is wrong with it. A repeat counts once.
    pub(super) fn add(&mut self, record: Record) -> Result<(), String> {
        self.check_alone(&record)?;
        let wire = record.to_bytes().ok().filter(|wire| Record::from_bytes(wire).is_ok());
        let bytes = wire.ok_or("its data is incomplete or too long")?.len();
        let node = self.nodes.entry(path::of(&record.name)).or_default();
        if node.records.contains(&record) {
            return Ok(());
        }
        node.records.iter().try_for_each(|other| check_beside(&record, other))?;
        if node.records.len() >= MOST_RECORDS_OF_A_NAME || node.bytes + bytes > MOST_BYTES_OF_A_NAME
        {
            return Err(format!(
                "one name has at most {MOST_RECORDS_OF_A_NAME} records, \
                 of {MOST_BYTES_OF_A_NAME} bytes together"
            ));
        }
        if self.count >= self.most_records || self.bytes + bytes > MOST_BYTES {
            let most = self.most_records;
            return Err(format!(
                "a zone has at most {most} records, of {MOST_BYTES} bytes together"
            ));
        }
        node.records.push(record);
        node.bytes += bytes;
        self.count += 1;
        self.bytes += bytes;
        Ok(())
    }

    fn check_alone(&self, record: &Record) -> Result<(), String> {
        let (name, origin, kind) = (&record.name, &self.origin, record.record_type());
        let is_top = name == origin;
        let reason = match kind {
            _ if !origin.zone_of(name) => format!("{name} lies outside the zone {origin}"),
            _ if record.dns_class != DNSClass::IN => "the class must be IN".into(),
            _ if record.ttl > LONGEST_TTL => format!("a TTL is at most {LONGEST_TTL} seconds"),
            _ if matches!(record.data, RData::Update0(_)) => "its data is missing".into(),
            RecordType::SOA if !is_top => "an SOA record belongs at the zone's top, @".into(),
            RecordType::CNAME if is_top => "the zone's top cannot be a CNAME: use A or AAAA".into(),
            RecordType::NS if name.is_wildcard() => "a wildcard cannot be delegated".into(),
            _ if !is_servable(kind) => format!("the gateway does not serve {kind} records"),
            _ => return Ok(()),
        };
        Err(reason)
    }

    pub(super) fn into_records(self) -> Vec<Record> {
        self.nodes.into_values().flat_map(|node| node.records).collect()
    }
}

/// Not the types of queries and messages (RFC 6895, section 3.1), nor those that rewrite answers.
fn is_servable(kind: RecordType) -> bool {
    use RecordType::{ANAME, DNAME, OPT, SIG};
    !matches!(kind, ANAME | DNAME | OPT | SIG) && !matches!(u16::from(kind), 0 | 128..=255)
}

fn check_beside(record: &Record, other: &Record) -> Result<(), String> {
    use RecordType::{CNAME, NSEC, RRSIG, SOA};
    match (record.record_type(), other.record_type()) {
        (SOA, SOA) => Err("a zone has only one SOA record".into()),
        (RRSIG | NSEC, _) | (_, RRSIG | NSEC) => Ok(()),
        (CNAME, _) | (_, CNAME) => {
            Err(format!("{} has a CNAME record, and so can have no other", record.name))
        }
        _ => Ok(()),
    }
}
