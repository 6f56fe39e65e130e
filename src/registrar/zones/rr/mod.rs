//! A resource record whose data stays in the wire format, so that it is served byte for byte.

mod checks;
pub mod layout;
pub mod parameters;
mod regexp;

use hickory_proto::rr::rdata::{NULL, SOA};
use hickory_proto::rr::{self, DNSClass, Name, RData, RecordType};
use hickory_proto::serialize::binary::{BinDecodable, BinDecoder, Restrict};

pub use self::checks::checked_fields;
use self::layout::Field;

/// A record of class IN.
#[derive(Clone)]
pub struct Record {
    pub name: Name,
    pub kind: RecordType,
    pub ttl: u32,
    /// The data, in which no name is compressed.
    pub data: Vec<u8>,
}

impl Record {
    /// Reads the next record of a message, or a stored one. Returns `None` for another class than
    /// IN.
    pub fn read(decoder: &mut BinDecoder<'_>) -> Option<Self> {
        let name = Name::read(decoder).ok()?;
        let kind = RecordType::read(decoder).ok()?;
        if DNSClass::read(decoder).ok()? != DNSClass::IN {
            return None;
        }
        let ttl = decoder.read_u32().ok()?.unverified();
        let length = decoder.read_u16().ok()?.unverified();
        let start = decoder.clone(decoder.index().try_into().ok()?);
        let data = decoder.read_slice(length.into()).ok()?.unverified();
        let data = decompress(kind, start, data).unwrap_or_else(|| data.to_vec());
        Some(Self {
            name,
            kind,
            ttl,
            data,
        })
    }

    /// Returns the record as the store has it.
    pub fn to_wire(&self) -> Vec<u8> {
        let mut wire = name_to_wire(&self.name);
        wire.extend(u16::from(self.kind).to_be_bytes());
        wire.extend(u16::from(DNSClass::IN).to_be_bytes());
        wire.extend(self.ttl.to_be_bytes());
        wire.extend((self.data.len() as u16).to_be_bytes());
        wire.extend(&self.data);
        wire
    }

    /// Converts the record for a message. Hickory gets to see only the data whose names it may
    /// compress (RFC 3597, section 4), and addresses. It would refuse or alter some of the rest.
    pub fn into_answer(self) -> rr::Record {
        use RecordType::{A, AAAA, CNAME, MX, NS, PTR, SOA};
        let is_classic = matches!(self.kind, A | AAAA | CNAME | MX | NS | PTR | SOA);
        let decoded = if is_classic {
            decode(self.kind, &self.data)
        } else {
            None
        };
        let data = match decoded {
            Some(data) => data,
            // This is how Hickory writes empty data.
            None if self.data.is_empty() => RData::Update0(self.kind),
            None => RData::Unknown {
                code: self.kind,
                rdata: NULL::with(self.data),
            },
        };
        rr::Record::from_rdata(self.name, self.ttl, data)
    }

    pub fn soa(&self) -> Option<SOA> {
        if self.kind != RecordType::SOA {
            return None;
        }
        match decode(self.kind, &self.data)? {
            RData::SOA(soa) => Some(soa),
            _ => None,
        }
    }

    pub fn name_server(&self) -> Option<Name> {
        if self.kind != RecordType::NS {
            return None;
        }
        Name::from_bytes(&self.data).ok()
    }

    /// Returns whether type and data are the same. Letter case counts except in names.
    pub fn repeats(&self, other: &Self) -> bool {
        if self.kind != other.kind || !self.data.eq_ignore_ascii_case(&other.data) {
            return false;
        }
        let fields = |data| layout::of(self.kind)?.split(data);
        let (Some(ours), Some(theirs)) = (fields(&self.data), fields(&other.data)) else {
            return self.data == other.data;
        };
        ours.iter()
            .zip(&theirs)
            .all(|(ours, theirs)| ours.0 == Field::Name || ours == theirs)
    }
}

pub fn name_to_wire(name: &Name) -> Vec<u8> {
    let mut wire = Vec::with_capacity(name.len() + 1);
    for label in name.iter() {
        wire.push(label.len() as u8);
        wire.extend(label);
    }
    wire.push(0);
    wire
}

fn decode(kind: RecordType, data: &[u8]) -> Option<RData> {
    let length = Restrict::new(data.len().try_into().ok()?);
    RData::read(&mut BinDecoder::new(data), kind, length).ok()
}

/// Follows the pointers of the names in `data`, at whose start `decoder` stands.
fn decompress(kind: RecordType, mut decoder: BinDecoder<'_>, data: &[u8]) -> Option<Vec<u8>> {
    let start = decoder.index();
    let mut whole = Vec::new();
    for (_, field) in layout::of(kind)?.fields {
        if *field == Field::Name {
            whole.extend(name_to_wire(&Name::read(&mut decoder).ok()?));
        } else {
            let length = field.length(data.get(decoder.index() - start..)?)?;
            whole.extend(decoder.read_slice(length).ok()?.unverified());
        }
    }
    (decoder.index() - start == data.len()).then_some(whole)
}
