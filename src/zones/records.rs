//! The records that a zone publishes: those that were given, and what they lack.

use std::collections::HashMap;

use hickory_proto::rr::rdata::{NS, SOA};
use hickory_proto::rr::{Name, RData, Record, RecordType};
use hickory_proto::serialize::binary::{BinDecodable, BinEncodable};

use super::{Settings, Zone, path};
use crate::store::{Error, FromRow, Result, Row, Transaction};

pub(super) const DEFAULT_TTL: u32 = 3600;
const REFRESH_SECONDS: i32 = 3600;
const RETRY_SECONDS: i32 = 600;
const EXPIRE_SECONDS: i32 = 14 * 86_400;
const NEGATIVE_TTL: u32 = 300;

impl FromRow for Record {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        Self::from_bytes(&row.get::<Vec<u8>>(0)?).map_err(damaged)
    }
}

fn damaged(error: impl ToString) -> Error {
    Error::Unexpected(error.to_string())
}

/// Replaces the zone's records and sets its serial. The caller saves the zone.
pub(super) fn publish(
    tx: &Transaction<'_>,
    zone: &mut Zone,
    given: Vec<Record>,
    settings: &Settings,
) -> Result<()> {
    let (given_count, mut records) = (given.len(), given);
    add_name_servers(&mut records, zone, settings);
    if records.iter().all(|record| soa_of(record).is_none()) {
        records.push(new_soa(tx, &records, zone.origin()));
    }
    for record in &mut records {
        let RData::SOA(soa) = &mut record.data else { continue };
        // Secondaries take a change only under a later serial (RFC 1982).
        let is_stale = |last: &u32| soa.serial.wrapping_sub(*last).cast_signed() <= 0;
        if let Some(last) = zone.serial.filter(is_stale).filter(|_| zone.master.is_none()) {
            soa.serial = last.wrapping_add(1);
        }
        zone.serial = Some(soa.serial);
    }
    level_ttls(&mut records);
    clear(tx, zone.number)?;
    for (place, record) in records.iter().enumerate() {
        let (path, wire) = (path::of(&record.name), record.to_bytes().map_err(damaged)?);
        tx.execute(
            "INSERT INTO zone_records (zone, path, place, is_generated, wire)
             VALUES (?1, ?2, ?3, ?4, ?5)",
            &[&zone.number, &path, &place, &(place >= given_count), &wire],
        )?;
    }
    Ok(())
}

fn add_name_servers(records: &mut Vec<Record>, zone: &Zone, settings: &Settings) {
    let origin = zone.origin();
    let own = records.iter().find(|it| it.name == origin && it.record_type() == RecordType::NS);
    let names = match own {
        Some(_) if zone.master.is_some() => return,
        None if zone.name_servers.is_empty() => &settings.name_servers,
        _ => &zone.name_servers,
    };
    let ttl = own.map_or(DEFAULT_TTL, |record| record.ttl);
    for name in names {
        let record = Record::from_rdata(origin.clone(), ttl, RData::NS(NS(path::absolute(name))));
        if !records.contains(&record) {
            records.push(record);
        }
    }
}

/// Its serial is the time, so that a zone that is made again goes on above its old serials.
fn new_soa(tx: &Transaction<'_>, records: &[Record], origin: Name) -> Record {
    let primary = records.iter().find_map(|record| match &record.data {
        RData::NS(server) if record.name == origin => Some(server.0.clone()),
        _ => None,
    });
    let soa = SOA::new(
        primary.unwrap_or_else(|| origin.clone()),
        origin.prepend_label("hostmaster").unwrap_or_else(|_| origin.clone()),
        tx.now().as_second() as u32,
        REFRESH_SECONDS,
        RETRY_SECONDS,
        EXPIRE_SECONDS,
        NEGATIVE_TTL,
    );
    Record::from_rdata(origin, DEFAULT_TTL, RData::SOA(soa))
}

/// Records of one name and type get the least of their TTLs (RFC 2181, section 5.2).
fn level_ttls(records: &mut [Record]) {
    let set = |record: &Record| (record.name.clone(), record.record_type());
    let mut least = HashMap::new();
    for record in records.iter().filter(|record| record.record_type() != RecordType::RRSIG) {
        let ttl = least.entry(set(record)).or_insert(record.ttl);
        *ttl = record.ttl.min(*ttl);
    }
    for record in records {
        record.ttl = least.get(&set(record)).copied().unwrap_or(record.ttl);
    }
}

pub(super) fn soa_of(record: &Record) -> Option<&SOA> {
    match &record.data {
        RData::SOA(soa) => Some(soa),
        _ => None,
    }
}

pub(super) fn clear(tx: &Transaction<'_>, zone: i64) -> Result<()> {
    tx.execute("DELETE FROM zone_records WHERE zone = ?1", &[&zone]).map(drop)
}

/// The SOA record comes first.
pub fn all(tx: &Transaction<'_>, zone: i64) -> Result<Vec<Record>> {
    let sql = "SELECT wire FROM zone_records WHERE zone = ?1 ORDER BY path, place";
    let mut records: Vec<Record> = tx.all(sql, &[&zone])?;
    records.sort_by_key(|record| soa_of(record).is_none());
    Ok(records)
}

pub(super) fn given(tx: &Transaction<'_>, zone: i64) -> Result<Vec<Record>> {
    let sql = "SELECT wire FROM zone_records WHERE zone = ?1 AND is_generated = 0 ORDER BY place";
    tx.all(sql, &[&zone])
}

pub(super) fn at(tx: &Transaction<'_>, zone: i64, path: &str) -> Result<Vec<Record>> {
    let sql = "SELECT wire FROM zone_records WHERE zone = ?1 AND path = ?2 ORDER BY place";
    tx.all(sql, &[&zone, &path])
}

/// Whether there is a record at or below this path.
pub(super) fn reach(tx: &Transaction<'_>, zone: i64, path: &str) -> Result<bool> {
    let sql = "SELECT 1 FROM zone_records WHERE zone = ?1 AND path >= ?2 AND path < ?3 LIMIT 1";
    tx.exists(sql, &[&zone, &path, &path::end(path)])
}
