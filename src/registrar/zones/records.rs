//! The records that a zone publishes: those that were given, and what they lack.

use hickory_proto::rr::{Name, RecordType};
use hickory_proto::serialize::binary::BinDecoder;
use store::{Error, FromRow, Result, Row, Transaction};

use super::rr::{Record, name_to_wire};
use super::{Content, Settings, Zone, path};

pub(super) const DEFAULT_TTL: u32 = 3600;
const REFRESH_SECONDS: u32 = 3600;
const RETRY_SECONDS: u32 = 600;
const EXPIRE_SECONDS: u32 = 14 * 86_400;
const NEGATIVE_TTL: u32 = 300;

impl FromRow for Record {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let wire: Vec<u8> = row.get(0)?;
        let record = Self::read(&mut BinDecoder::new(&wire));
        record.ok_or_else(|| Error::Unexpected("a zone's record is damaged".into()))
    }
}

/// Replaces the zone's records and sets its serial. The caller saves the zone.
pub(super) fn publish(
    tx: &Transaction<'_>,
    zone: &mut Zone,
    content: Content,
    settings: &Settings,
) -> Result<()> {
    clear(tx, zone.number)?;
    let origin = zone.origin();
    let mut records = content.into_records().peekable();
    let top = std::iter::from_fn(|| records.next_if(|record| record.name == origin)).collect();
    publish_top(tx, zone, top, settings)?;
    for (position, record) in records.enumerate() {
        insert(tx, zone, position, false, &record)?;
    }
    Ok(())
}

/// Works like [`publish`] with the records that the zone has. Only those of its top can change.
pub(super) fn republish(tx: &Transaction<'_>, zone: &mut Zone, settings: &Settings) -> Result<()> {
    let top = given_at_top(tx, zone)?;
    let sql = "DELETE FROM zone_records WHERE zone = ?1 AND path = ?2";
    tx.execute(sql, &[&zone.number, &path::of(&zone.origin())])?;
    publish_top(tx, zone, top, settings)
}

fn publish_top(
    tx: &Transaction<'_>,
    zone: &mut Zone,
    mut top: Vec<Record>,
    settings: &Settings,
) -> Result<()> {
    let given_count = top.len();
    add_name_servers(&mut top, zone, settings);
    if top.iter().all(|record| record.kind != RecordType::SOA) {
        top.push(new_soa(tx, &top, zone.origin()));
    }
    for (position, record) in top.iter_mut().enumerate() {
        if record.kind == RecordType::SOA {
            settle_serial(record, zone);
        }
        insert(tx, zone, position, position >= given_count, record)?;
    }
    Ok(())
}

fn insert(
    tx: &Transaction<'_>,
    zone: &Zone,
    position: usize,
    is_generated: bool,
    record: &Record,
) -> Result<()> {
    tx.execute(
        "INSERT INTO zone_records (zone, path, place, is_generated, wire)
         VALUES (?1, ?2, ?3, ?4, ?5)",
        &[
            &zone.number,
            &path::of(&record.name),
            &position,
            &is_generated,
            &record.to_wire(),
        ],
    )?;
    Ok(())
}

fn add_name_servers(top: &mut Vec<Record>, zone: &Zone, settings: &Settings) {
    let own = top.iter().find(|record| record.kind == RecordType::NS);
    let names = match own {
        Some(_) if zone.master.is_some() => return,
        None if zone.name_servers.is_empty() => &settings.name_servers,
        _ => &zone.name_servers,
    };
    let ttl = own.map_or(DEFAULT_TTL, |record| record.ttl);
    for name in names {
        let data = name_to_wire(&path::absolute(name));
        let record = Record {
            name: zone.origin(),
            kind: RecordType::NS,
            ttl,
            data,
        };
        if !top.iter().any(|other| other.repeats(&record)) {
            top.push(record);
        }
    }
}

/// Makes an SOA record. Its serial is the time, so that a zone that is made again goes on above its
/// old serials.
fn new_soa(tx: &Transaction<'_>, top: &[Record], origin: Name) -> Record {
    let primary = top
        .iter()
        .find_map(Record::name_server)
        .unwrap_or_else(|| origin.clone());
    let mailbox = origin
        .prepend_label("hostmaster")
        .unwrap_or_else(|_| origin.clone());
    let serial = tx.now().as_second() as u32;
    let numbers = [
        serial,
        REFRESH_SECONDS,
        RETRY_SECONDS,
        EXPIRE_SECONDS,
        NEGATIVE_TTL,
    ];
    let mut data = [name_to_wire(&primary), name_to_wire(&mailbox)].concat();
    data.extend(numbers.into_iter().flat_map(u32::to_be_bytes));
    Record {
        name: origin,
        kind: RecordType::SOA,
        ttl: DEFAULT_TTL,
        data,
    }
}

/// Sets the serial of the record and the zone. Secondaries take a change only under a later serial
/// (RFC 1982).
fn settle_serial(soa: &mut Record, zone: &mut Zone) {
    // An SOA record ends in five numbers, of which the serial is the first.
    let Some(bytes) = soa
        .data
        .last_chunk_mut::<20>()
        .and_then(|end| end.first_chunk_mut())
    else {
        return;
    };
    let given = u32::from_be_bytes(*bytes);
    let is_stale = |last: &u32| given.wrapping_sub(*last).cast_signed() <= 0;
    let overtaken = zone
        .serial
        .filter(is_stale)
        .filter(|_| zone.master.is_none());
    let serial = overtaken.map_or(given, |last| last.wrapping_add(1));
    *bytes = serial.to_be_bytes();
    zone.serial = Some(serial);
}

pub(super) fn clear(tx: &Transaction<'_>, zone: i64) -> Result<()> {
    tx.execute("DELETE FROM zone_records WHERE zone = ?1", &[&zone])?;
    Ok(())
}

/// Shows every record to `visit` without keeping any. The SOA record comes first.
pub fn each(tx: &Transaction<'_>, zone: i64, mut visit: impl FnMut(Record)) -> Result<()> {
    let top = "SELECT wire FROM zone_records WHERE zone = ?1
               AND path = (SELECT path FROM zones WHERE number = ?1)";
    tx.each(top, &[&zone], |record: Record| {
        if record.kind == RecordType::SOA {
            visit(record);
        }
    })?;
    let all = "SELECT wire FROM zone_records WHERE zone = ?1 ORDER BY path, place";
    tx.each(all, &[&zone], |record: Record| {
        if record.kind != RecordType::SOA {
            visit(record);
        }
    })
}

/// Returns the size of all records on the wire.
pub fn bytes(tx: &Transaction<'_>, zone: i64) -> Result<usize> {
    tx.one(
        "SELECT COALESCE(SUM(LENGTH(wire)), 0) FROM zone_records WHERE zone = ?1",
        &[&zone],
    )
}

/// Returns the records of the zone's top that came from its member or its master.
pub fn given_at_top(tx: &Transaction<'_>, zone: &Zone) -> Result<Vec<Record>> {
    let sql = "SELECT wire FROM zone_records
               WHERE zone = ?1 AND path = ?2 AND is_generated = 0 ORDER BY place";
    tx.all(sql, &[&zone.number, &path::of(&zone.origin())])
}

pub fn at_top(tx: &Transaction<'_>, zone: &Zone) -> Result<Vec<Record>> {
    at(tx, zone.number, &path::of(&zone.origin()))
}

pub(super) fn at(tx: &Transaction<'_>, zone: i64, path: &str) -> Result<Vec<Record>> {
    let sql = "SELECT wire FROM zone_records WHERE zone = ?1 AND path = ?2 ORDER BY place";
    tx.all(sql, &[&zone, &path])
}

/// Returns whether there is a record at or below this path.
pub(super) fn reach(tx: &Transaction<'_>, zone: i64, path: &str) -> Result<bool> {
    let sql = "SELECT 1 FROM zone_records WHERE zone = ?1 AND path >= ?2 AND path < ?3
               ORDER BY path LIMIT 1";
    tx.exists(sql, &[&zone, &path, &path::end(path)])
}
