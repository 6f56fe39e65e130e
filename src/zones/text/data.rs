//! A record's type and data, from words and back.

use hickory_proto::rr::rdata::TXT;
use hickory_proto::rr::{Name, RData, RecordType};
use hickory_proto::serialize::binary::{
    BinDecoder, BinEncodable, BinEncoder, NameEncoding, Restrict,
};
use hickory_proto::serialize::txt::Parser;

use super::FORM;
use super::words::{Entries, Word};

const LONGEST_STRING: usize = 255;

pub fn name(text: &str, origin: &Name) -> Result<Name, String> {
    if text == "@" {
        return Ok(origin.clone());
    }
    // The first takes Unicode, and the second an underscore anywhere.
    let name = Name::parse(plain(text)?, Some(origin)).or_else(|_| {
        Name::from_ascii(text)
            .and_then(|it| if it.is_fqdn() { Ok(it) } else { it.append_domain(origin) })
    });
    let name = name.ok().filter(|_| !text.is_empty());
    name.ok_or_else(|| {
        format!("{text} is not a name: its labels have 1 to 63 letters, digits or -")
    })
}

/// Hickory would read such an escape as octal.
fn plain(text: &str) -> Result<&str, String> {
    if text.as_bytes().windows(2).any(|pair| matches!(pair, [b'\\', b'0'..=b'9'])) {
        return Err("a \\DDD escape can stand only in quoted text".into());
    }
    Ok(text)
}

pub fn read(kind: &str, words: &[Word<'_>], origin: &Name) -> Result<RData, String> {
    let numbered = kind.strip_prefix("TYPE").and_then(|number| number.parse::<u16>().ok());
    let is_word = kind.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let kind = numbered.map(RecordType::from).or_else(|| is_word.then(|| kind.parse().ok())?);
    let kind = kind.ok_or_else(|| format!("its type is unknown: {FORM}"))?;
    match (words, parts(kind)) {
        ([], _) => Err("its data is missing".into()),
        ([Word { text: "\\#", is_quoted: false }, length, digits @ ..], _) => {
            generic(kind, length, digits).ok_or_else(|| {
                format!("after \\# come the length and the hexadecimal data of a {kind} record")
            })
        }
        _ if kind == RecordType::TXT => strings(words),
        (_, Some(parts)) if parts.split(", ").count() != words.len() => {
            Err(format!("{kind} takes just this data: {parts}"))
        }
        _ => by_hickory(kind, words, origin),
    }
}

/// Of the types whose further words Hickory would pass over.
fn parts(kind: RecordType) -> Option<&'static str> {
    Some(match kind {
        RecordType::A | RecordType::AAAA => "one address",
        RecordType::NS | RecordType::CNAME | RecordType::PTR => "one name",
        RecordType::MX => "preference, host",
        RecordType::SRV => "priority, weight, port, host",
        RecordType::CAA => "flags, tag, value",
        RecordType::HINFO => "processor, system",
        RecordType::NAPTR => "order, preference, flags, services, expression, replacement",
        RecordType::SOA => "server, mailbox, serial, refresh, retry, expire, minimum",
        _ => return None,
    })
}

/// RFC 3597, section 5.
fn generic(kind: RecordType, length: &Word<'_>, digits: &[Word<'_>]) -> Option<RData> {
    let bytes = hex::decode(digits.iter().map(|word| word.text).collect::<String>()).ok()?;
    let length = length.text.parse::<u16>().ok().filter(|it| usize::from(*it) == bytes.len())?;
    RData::read(&mut BinDecoder::new(&bytes), kind, Restrict::new(length)).ok()
}

/// A string that is too long, as DKIM keys are, is cut into several.
fn strings(words: &[Word<'_>]) -> Result<RData, String> {
    let strings = words.iter().map(Word::bytes).collect::<Result<Vec<_>, _>>()?;
    let mut pieces = Vec::new();
    for string in &strings {
        pieces.extend(string.chunks(LONGEST_STRING).chain(string.is_empty().then_some(&[][..])));
    }
    TXT::try_new(pieces.into_iter()).map(RData::TXT).map_err(|error| error.to_string())
}

/// Each word goes in quotes, so none can become a directive.
fn by_hickory(kind: RecordType, words: &[Word<'_>], origin: &Name) -> Result<RData, String> {
    let mut line = format!("@ 0 {kind}");
    for word in words {
        let text = match word.text {
            _ if word.is_quoted => String::from_utf8(word.bytes()?).map_err(|it| it.to_string())?,
            "@" => origin.to_ascii(),
            text => plain(text)?.to_owned(),
        };
        line += &format!(" \"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""));
    }
    let parsed = Parser::new(line, None, Some(origin.clone())).parse();
    let (_, sets) = parsed.map_err(|error| format!("this is no valid {kind} data ({error})"))?;
    let mut records = sets.into_values().flat_map(|set| set.into_parts().records);
    records.next().map(|record| record.data).ok_or_else(|| "its data is missing".into())
}

/// The type and the data, in the generic form if no other reads as the same again.
pub fn write(data: &RData) -> String {
    let kind = match data.record_type() {
        RecordType::Unknown(number) => format!("TYPE{number}"),
        known => known.to_string(),
    };
    let usual = usual_form(data);
    let entry = Entries::new(&usual).next().and_then(|(_, entry)| entry.ok());
    if entry.is_some_and(|it| read(&kind, &it.words, &Name::root()).as_ref() == Ok(data)) {
        return format!("{kind} {}", usual.trim_end());
    }
    let mut bytes = Vec::new();
    let mut encoder = BinEncoder::new(&mut bytes);
    encoder.set_name_encoding(NameEncoding::Uncompressed);
    // It was encoded before it was stored.
    let _ = data.emit(&mut encoder);
    format!("{kind} \\# {} {}", bytes.len(), hex::encode(&bytes))
}

fn usual_form(data: &RData) -> String {
    match data {
        RData::TXT(text) => text.txt_data.iter().map(|string| quoted(string)).collect(),
        RData::NS(name) => name.to_ascii(),
        RData::CNAME(name) => name.to_ascii(),
        RData::MX(mail) => format!("{} {}", mail.preference, mail.exchange.to_ascii()),
        // Hickory ends each list with a comma.
        RData::HTTPS(_) | RData::SVCB(_) => format!("{data} ").replace(", ", " "),
        other => other.to_string(),
    }
}

fn quoted(string: &[u8]) -> String {
    let escape = |&byte: &u8| match byte {
        b'"' | b'\\' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).to_string(),
        _ => format!("\\{byte:03}"),
    };
    format!("\"{}\" ", string.iter().map(escape).collect::<String>())
}
