//! What the zones say about a name (RFC 1034, section 4.3.2; for wildcards, RFC 4592).

use hickory_proto::op::{Message, ResponseCode};
use hickory_proto::rr::{Name, RData, Record, RecordType};
use store::{Result, Transaction};

use super::{path, records, rr, table};

const MOST_ALIASES: usize = 8;
const MOST_GLUED_SERVERS: usize = 13;

/// Puts the answer into `response`. It never leaves the zone in which `name` lies.
pub fn answer(
    tx: &Transaction<'_>,
    name: &Name,
    kind: RecordType,
    response: &mut Message,
) -> Result<()> {
    // A zone's DS records are its parent's.
    let mut nearest = None;
    if kind == RecordType::DS {
        nearest = Served::around(tx, &name.base_name())?;
    }
    if nearest.is_none() {
        nearest = Served::around(tx, name)?;
    }
    let Some(zone) = nearest else {
        response.metadata.response_code = ResponseCode::Refused;
        return Ok(());
    };
    let Some(soa) = zone.negative_soa()? else {
        response.metadata.response_code = ResponseCode::ServFail;
        return Ok(());
    };
    response.metadata.authoritative = true;
    let mut name = name.clone();
    while let Some(target) = zone.step(&name, kind, &soa, response)? {
        let is_loop = response.answers.iter().any(|record| record.name == target);
        let is_inside =
            Served::around(tx, &target)?.is_some_and(|nearest| nearest.number == zone.number);
        if is_loop || !is_inside || response.answers.len() >= MOST_ALIASES {
            break;
        }
        name = target;
    }
    Ok(())
}

/// Returns the number of the zone that is served with `name` at its top.
pub fn zone_at(tx: &Transaction<'_>, name: &Name) -> Result<Option<i64>> {
    Ok(table::served_at(tx, &path::of(name))?.map(|(number, _)| number))
}

struct Served<'a> {
    tx: &'a Transaction<'a>,
    number: i64,
    path: String,
}

enum Node {
    /// The name's records. There are none if only names below it have any.
    Records(Vec<Record>),
    Delegated(Vec<Record>),
    Missing,
}

impl<'a> Served<'a> {
    /// Returns the nearest zone at or above `name`.
    fn around(tx: &'a Transaction<'a>, name: &Name) -> Result<Option<Self>> {
        for path in path::lineage(&path::of(name)).rev() {
            if let Some((number, _)) = table::served_at(tx, path)? {
                return Ok(Some(Self {
                    tx,
                    number,
                    path: path.into(),
                }));
            }
        }
        Ok(None)
    }

    fn at(&self, path: &str) -> Result<Vec<Record>> {
        let records = records::at(self.tx, self.number, path)?;
        Ok(records.into_iter().map(rr::Record::into_answer).collect())
    }

    /// Returns the SOA record with the TTL of a negative answer (RFC 2308, section 3). A zone that
    /// waits for its master has none.
    fn negative_soa(&self) -> Result<Option<Record>> {
        let top = records::at(self.tx, self.number, &self.path)?;
        Ok(top.into_iter().find_map(|mut record| {
            record.ttl = record.ttl.min(record.soa()?.minimum);
            Some(record.into_answer())
        }))
    }

    /// Answers for one name, and returns the next if it is an alias.
    fn step(
        &self,
        name: &Name,
        kind: RecordType,
        soa: &Record,
        response: &mut Message,
    ) -> Result<Option<Name>> {
        let mut records = match self.descend(&path::of(name), kind)? {
            Node::Records(records) => records,
            Node::Delegated(servers) => {
                response.metadata.authoritative = !response.answers.is_empty();
                response.additionals = self.glue(&servers)?;
                response.authorities = servers;
                return Ok(None);
            }
            Node::Missing => {
                response.metadata.response_code = ResponseCode::NXDomain;
                Vec::new()
            }
        };
        let given = match records.first() {
            // One set is enough (RFC 8482), and makes a poor amplifier.
            Some(first) if kind == RecordType::ANY => first.record_type(),
            _ if records.iter().any(|record| record.record_type() == kind) => kind,
            _ => RecordType::CNAME,
        };
        records.retain(|record| record.record_type() == given);
        for record in &mut records {
            record.name = name.clone();
        }
        let target = match records.first().map(|record| &record.data) {
            Some(RData::CNAME(target)) if kind != given && kind != RecordType::ANY => {
                Some(target.0.clone())
            }
            Some(_) => None,
            None => {
                response.authorities.push(soa.clone());
                None
            }
        };
        response.additionals = self.glue(&records)?;
        response.answers.extend(records);
        Ok(target)
    }

    /// Goes down from the zone's top to `path`, as far as there are names and no delegation.
    fn descend(&self, path: &str, kind: RecordType) -> Result<Node> {
        let mut encloser = self.path.as_str();
        for step in path::lineage(path).filter(|step| step.len() > self.path.len()) {
            let Node::Records(mut records) = self.node(step)? else {
                return self.node(&format!("{encloser}*."));
            };
            let is_server = |record: &Record| record.record_type() == RecordType::NS;
            if records.iter().any(is_server) && !(step == path && kind == RecordType::DS) {
                records.retain(is_server);
                return Ok(Node::Delegated(records));
            }
            if step == path {
                return Ok(Node::Records(records));
            }
            encloser = step;
        }
        self.node(path)
    }

    fn node(&self, path: &str) -> Result<Node> {
        let records = self.at(path)?;
        let exists = !records.is_empty() || records::reach(self.tx, self.number, path)?;
        Ok(if exists {
            Node::Records(records)
        } else {
            Node::Missing
        })
    }

    /// Returns the addresses that this zone has for the name servers among `records`.
    fn glue(&self, records: &[Record]) -> Result<Vec<Record>> {
        let mut glue = Vec::new();
        for record in records.iter().take(MOST_GLUED_SERVERS) {
            let RData::NS(server) = &record.data else {
                continue;
            };
            let known = self.at(&path::of(server))?.into_iter();
            glue.extend(known.filter(|record| matches!(record.data, RData::A(_) | RData::AAAA(_))));
        }
        Ok(glue)
    }
}
