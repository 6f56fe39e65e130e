//! A record's data, from words to the wire format and back.

use std::collections::BTreeMap;
use std::net::{Ipv4Addr, Ipv6Addr};

use base64::prelude::{BASE64_STANDARD, Engine};
use hickory_proto::rr::RecordType;

use super::mnemonics::{
    ALGORITHMS, CERTIFICATE_TYPES, DIGEST_TYPES, KEY_FLAGS, read_type, write_type,
};
use super::words::{Word, decimal, quoted, unescape};
use super::{name, parameters, period};
use crate::zones::Flaw;
use crate::zones::rr::layout::Field;
use crate::zones::rr::{checked_fields, layout};

const LONGEST_STRING: usize = 255;

pub fn read(kind: RecordType, mut words: &[Word<'_>], origin: &[u8]) -> Result<Vec<u8>, Flaw> {
    if let [
        Word {
            text: "\\#",
            is_quoted: false,
            ..
        },
        rest @ ..,
    ] = words
    {
        // In a TXT record, the mark may also be the start of the text.
        let has_length = rest
            .first()
            .is_some_and(|word| decimal::<u32>(word.text).is_some());
        if has_length || kind != RecordType::TXT {
            return read_generic(rest);
        }
    }
    let Some(layout) = layout::of(kind) else {
        let kind = write_type(kind);
        return Err(
            format!("give {kind} data in the generic form, as in {kind} \\# 2 abcd").into(),
        );
    };
    let form = || {
        format!(
            "{} takes just this data: {}",
            write_type(kind),
            layout.field_names()
        )
    };
    let mut data = Vec::new();
    for (label, field) in layout.fields {
        let own = words
            .split_off(..word_count(*field, words.len()))
            .ok_or_else(form)?;
        let value = read_field(*field, own, origin)?;
        data.extend(value.ok_or_else(|| format!("its {label} must be {}", expected(*field)))?);
    }
    if words.is_empty() {
        Ok(data)
    } else {
        Err(form().into())
    }
}

/// Reads data in the generic form of RFC 3597, section 5.
fn read_generic(words: &[Word<'_>]) -> Result<Vec<u8>, Flaw> {
    const FORM: &str = "after \\# come the number of bytes, and two hexadecimal digits for each";
    let (length, digits) = words.split_first().ok_or(FORM)?;
    let length = decimal(length.bare()?);
    let data = hex::decode(joined(digits)?)
        .ok()
        .filter(|data| Some(data.len()) == length);
    Ok(data.ok_or(FORM)?)
}

/// Returns how many words a field takes of those that are `left`.
fn word_count(field: Field, left: usize) -> usize {
    match field {
        Field::Fingerprint | Field::Types | Field::Parameters => left,
        Field::Strings | Field::Hex | Field::Base64 => left.max(1),
        _ => 1,
    }
}

/// Returns `None` if the words are not what [`expected`] says.
fn read_field(field: Field, words: &[Word<'_>], origin: &[u8]) -> Result<Option<Vec<u8>>, Flaw> {
    let first = words.first().map_or("", |word| word.text);
    let byte = |number: u16| Some(vec![number.try_into().ok()?]);
    let short = |number: u16| number.to_be_bytes().to_vec();
    let long = |number: u32| number.to_be_bytes().to_vec();
    let bare = || joined(words);
    Ok(match field {
        Field::U8 => decimal(&bare()?).and_then(byte),
        Field::U16 => decimal(&bare()?).map(short),
        Field::U32 => decimal(&bare()?).map(long),
        Field::Period => period::read(&bare()?).map(long),
        Field::Algorithm => ALGORITHMS.number(&bare()?).and_then(byte),
        Field::DigestType => DIGEST_TYPES.number(&bare()?).and_then(byte),
        Field::CertificateType => CERTIFICATE_TYPES.number(&bare()?).map(short),
        Field::KeyFlags => bare()?
            .split('|')
            .try_fold(0, |all, one| Some(all | KEY_FLAGS.number(one)?))
            .map(short),
        Field::Ipv4 => bare()?
            .parse()
            .ok()
            .map(|address: Ipv4Addr| address.octets().into()),
        Field::Ipv6 => bare()?
            .parse()
            .ok()
            .map(|address: Ipv6Addr| address.octets().into()),
        Field::Name => Some(name::read(&bare()?, origin)?),
        Field::String => with_length(&unescape(first)?),
        Field::Tag => with_length(bare()?.as_bytes()),
        Field::Strings => Some(read_strings(words)?),
        Field::Text => Some(unescape(first)?),
        Field::Hex | Field::Fingerprint => hex::decode(bare()?).ok(),
        Field::Base64 => BASE64_STANDARD.decode(bare()?).ok(),
        Field::Types => read_types(words),
        Field::Parameters => Some(parameters::read(words)?),
    })
}

fn expected(field: Field) -> &'static str {
    match field {
        Field::U8 => "a number from 0 to 255",
        Field::U16 | Field::KeyFlags => "a number from 0 to 65535",
        Field::U32 => "a number from 0 to 4294967295",
        Field::Period => "seconds, or a time such as 1h30m",
        Field::Algorithm => "a number from 0 to 255, or a name such as RSASHA256",
        Field::DigestType => "a number from 0 to 255, or a name such as SHA-256",
        Field::CertificateType => "a number from 0 to 65535, or a name such as PKIX",
        Field::Ipv4 => "like 192.0.2.1, without leading zeros",
        Field::Ipv6 => "like 2001:db8::1",
        Field::Name => "a name",
        Field::String | Field::Tag => "at most 255 bytes long",
        Field::Strings | Field::Text => "text",
        Field::Hex | Field::Fingerprint => "an even number of hexadecimal digits",
        Field::Base64 => "Base64, with its padding",
        Field::Types => "names such as A, NS or TYPE999, without quotes",
        Field::Parameters => "like alpn=h2 port=443",
    }
}

fn joined(words: &[Word<'_>]) -> Result<String, Flaw> {
    words.iter().map(Word::bare).collect()
}

fn with_length(string: &[u8]) -> Option<Vec<u8>> {
    Some([&[u8::try_from(string.len()).ok()?], string].concat())
}

/// Reads strings. One that is too long, as DKIM keys are, is cut into several.
fn read_strings(words: &[Word<'_>]) -> Result<Vec<u8>, Flaw> {
    let mut data = Vec::new();
    for word in words {
        let string = unescape(word.text)?;
        for piece in string
            .chunks(LONGEST_STRING)
            .chain(string.is_empty().then_some(&[][..]))
        {
            data.push(piece.len() as u8);
            data.extend(piece);
        }
    }
    Ok(data)
}

fn read_types(words: &[Word<'_>]) -> Option<Vec<u8>> {
    let mut windows = BTreeMap::<u8, Vec<u8>>::new();
    for word in words {
        let [window, bit] = u16::from(read_type(word.bare().ok()?)?).to_be_bytes();
        let bytes = windows.entry(window).or_default();
        let index = usize::from(bit / 8);
        bytes.resize(bytes.len().max(index + 1), 0);
        *bytes.get_mut(index)? |= 0x80 >> (bit % 8);
    }
    let mut data = Vec::new();
    for (window, bytes) in windows {
        data.push(window);
        data.extend(with_length(&bytes)?);
    }
    Some(data)
}

/// Writes data as text. Opaque data has the generic form. So has data that was stored before it was
/// checked as now.
pub fn write(kind: RecordType, data: &[u8]) -> String {
    let values = checked_fields(kind, data).ok().flatten();
    let words = values.and_then(|values| values.into_iter().map(write_field).collect());
    let mut words: Vec<String> =
        words.unwrap_or_else(|| vec!["\\#".into(), data.len().to_string(), hex::encode(data)]);
    words.retain(|word| !word.is_empty());
    words.join(" ")
}

fn write_field((field, value): (Field, &[u8])) -> Option<String> {
    let spaced = |words: Vec<String>| words.join(" ");
    Some(match field {
        Field::U8
        | Field::U16
        | Field::U32
        | Field::Period
        | Field::Algorithm
        | Field::DigestType
        | Field::CertificateType
        | Field::KeyFlags => value
            .iter()
            .fold(0, |number, byte| (number << 8) | u32::from(*byte))
            .to_string(),
        Field::Ipv4 => Ipv4Addr::from(*value.first_chunk::<4>()?).to_string(),
        Field::Ipv6 => Ipv6Addr::from(*value.first_chunk::<16>()?).to_string(),
        Field::Name => name::write(layout::strings(value)?.into_iter()),
        Field::String | Field::Strings => {
            spaced(layout::strings(value)?.into_iter().map(quoted).collect())
        }
        Field::Tag => String::from_utf8_lossy(value.get(1..)?).into(),
        Field::Text => quoted(value),
        Field::Hex | Field::Fingerprint => hex::encode_upper(value),
        Field::Base64 => BASE64_STANDARD.encode(value),
        Field::Types => spaced(
            layout::types(value)?
                .into_iter()
                .map(|kind| write_type(kind.into()))
                .collect(),
        ),
        Field::Parameters => parameters::write(value)?,
    })
}
