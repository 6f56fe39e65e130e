//! The rules that a zone's records must keep together, wherever they come from.

use std::collections::BTreeMap;

use hickory_proto::rr::{Name, RecordType};

use super::rr::{Record, checked_fields};
use super::text::{self, write_name, write_type};
use super::{Flaw, Settings, path};

/// These limits keep the work for one query small, and let any answer fit one message.
const MOST_RECORDS_OF_A_NAME: usize = 256;
const MOST_BYTES_OF_A_NAME: usize = 48_000;
/// The size limit, as `zone.inquire` shows the records. Its other fields fit into what is left of 4
/// MiB.
const MOST_BYTES: usize = 3_900_000;
/// What a response adds to a record: its key, even in a composite, and a longer TTL.
const BYTES_AROUND_A_RECORD: usize = 40;
/// The limit of RFC 2181, section 8.
const LONGEST_TTL: u32 = i32::MAX as u32;

/// Records that can be served as one zone.
pub struct Content {
    origin: Name,
    /// The path of `origin`.
    top: String,
    nodes: BTreeMap<String, Node>,
    run: Run,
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

/// The latest records that came in a row for one name.
#[derive(Default)]
struct Run {
    path: String,
    kinds: Vec<RecordType>,
}

impl Content {
    pub fn new(origin: Name, settings: &Settings) -> Self {
        Self {
            top: path::of(&origin),
            origin,
            nodes: BTreeMap::new(),
            run: Run::default(),
            most_records: settings.max_records,
            count: 0,
            bytes: 0,
        }
    }

    /// Takes a record, or says what is wrong with it. A repeat counts once.
    pub fn add(&mut self, mut record: Record) -> Result<(), Flaw> {
        let path = path::of(&record.name);
        self.check_alone(&record, &path)?;
        let is_first_of_run = self.run.extend(&path, record.kind);
        let node = self.nodes.entry(path).or_default();
        node.level_ttl(&mut record, is_first_of_run);
        if node.records.iter().any(|other| other.repeats(&record)) {
            return Ok(());
        }
        for other in &node.records {
            check_beside(&record, other)?;
        }
        let wire_bytes = node.bytes + record.to_wire().len();
        if node.records.len() >= MOST_RECORDS_OF_A_NAME || wire_bytes > MOST_BYTES_OF_A_NAME {
            return Err(Flaw::from(format!(
                "one name has at most {MOST_RECORDS_OF_A_NAME} records, \
                 of {MOST_BYTES_OF_A_NAME} bytes together"
            )));
        }
        if self.count >= self.most_records {
            return Err(format!("a zone has at most {} records", self.most_records).into());
        }
        let bytes = self.bytes + text::write(&record).len() + BYTES_AROUND_A_RECORD;
        if bytes > MOST_BYTES {
            return Err(Flaw::from(format!(
                "a zone has at most {MOST_BYTES} bytes as zone.inquire shows it, \
                 with every name in full: delegate a part of it"
            )));
        }
        // Most names have one record, and a vector would make room for four.
        record.data.shrink_to_fit();
        node.records.reserve_exact(1);
        node.records.push(record);
        node.bytes = wire_bytes;
        self.count += 1;
        self.bytes = bytes;
        Ok(())
    }

    fn check_alone(&self, record: &Record, path: &str) -> Result<(), Flaw> {
        let Record { name, kind, .. } = record;
        check_type(*kind)?;
        let is_top = path == self.top;
        let reason = match kind {
            _ if !path.starts_with(&self.top) => {
                format!(
                    "{} lies outside the zone {}",
                    write_name(name),
                    write_name(&self.origin)
                )
            }
            _ if record.ttl > LONGEST_TTL => format!("a TTL is at most {LONGEST_TTL} seconds"),
            RecordType::SOA if !is_top => "an SOA record belongs at the zone's top, @".into(),
            RecordType::CNAME if is_top => "the zone's top cannot be a CNAME: use A or AAAA".into(),
            RecordType::DS if is_top => "the zone's own DS records belong to its domain".into(),
            RecordType::NS if name.is_wildcard() => "a wildcard cannot be delegated".into(),
            _ => {
                checked_fields(*kind, &record.data)?;
                return Ok(());
            }
        };
        Err(reason.into())
    }

    /// Returns whether the zone's top has a record of this type.
    pub fn has_at_top(&self, kind: RecordType) -> bool {
        let top = self.nodes.get(&self.top);
        top.is_some_and(|node| node.records.iter().any(|record| record.kind == kind))
    }

    /// Returns the records' size as `zone.inquire` would show it.
    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    /// Returns the records, those of the zone's top first.
    pub(super) fn into_records(self) -> impl Iterator<Item = Record> {
        self.nodes.into_values().flat_map(|node| node.records)
    }
}

impl Run {
    /// Adds a record to the run, and returns whether it is the run's first of this type.
    fn extend(&mut self, path: &str, kind: RecordType) -> bool {
        if self.path != path {
            *self = Self {
                path: path.into(),
                kinds: Vec::new(),
            };
        }
        let is_first = !self.kinds.contains(&kind);
        if is_first {
            self.kinds.push(kind);
        }
        is_first
    }
}

impl Node {
    /// Records of one name and type share a TTL (RFC 2181, section 5.2). BIND takes that of the
    /// first, and starts anew where a file comes back to the name.
    fn level_ttl(&mut self, record: &mut Record, is_first_of_run: bool) {
        let kind = record.kind;
        let is_in_set = |other: &&mut Record| other.kind == kind && kind != RecordType::RRSIG;
        for other in self.records.iter_mut().filter(is_in_set) {
            if is_first_of_run {
                other.ttl = record.ttl;
            } else {
                record.ttl = other.ttl;
            }
        }
    }
}

/// Refuses the types of queries and messages (RFC 6895, section 3.1), the obsolete MD and MF, and
/// DNAME, which rewrites answers.
pub(super) fn check_type(kind: RecordType) -> Result<(), Flaw> {
    use RecordType::{DNAME, OPT, SIG};
    if matches!(kind, DNAME | OPT | SIG) || matches!(u16::from(kind), 0 | 3 | 4 | 128..=255) {
        return Err(format!("the gateway does not serve {} records", write_type(kind)).into());
    }
    Ok(())
}

fn check_beside(record: &Record, other: &Record) -> Result<(), Flaw> {
    use RecordType::{CNAME, KEY, NSEC, RRSIG, SOA};
    match (record.kind, other.kind) {
        (SOA, SOA) => Err("a zone has only one SOA record".into()),
        (KEY | NSEC | RRSIG, _) | (_, KEY | NSEC | RRSIG) => Ok(()),
        (CNAME, _) | (_, CNAME) => {
            let name = write_name(&record.name);
            Err(format!("{name} has a CNAME record, and so can have no other").into())
        }
        _ => Ok(()),
    }
}
