//! The parameters of SVCB and HTTPS records as text (RFC 9460, section 2.1 and appendix A).

use std::collections::BTreeMap;
use std::net::{Ipv4Addr, Ipv6Addr};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::words::{Word, decimal, quoted, unescape};
use crate::zones::Flaw;
use crate::zones::rr::layout::strings;
use crate::zones::rr::parameters::{
    ALPN, ECH, IPV4_HINT, IPV6_HINT, KEYS, MANDATORY, PORT, bad_value, numbers, split,
};

/// Reads the parameters, whose keys may come in any order.
pub fn read(words: &[Word<'_>]) -> Result<Vec<u8>, Flaw> {
    let mut parameters = BTreeMap::new();
    let mut words = words.iter().peekable();
    while let Some(word) = words.next() {
        let text = word.bare()?;
        let (name, value) = text.split_once('=').unwrap_or((text, ""));
        let is_open = value.is_empty() && text.ends_with('=');
        let in_quotes = words.next_if(|next| is_open && next.is_quoted && next.is_attached);
        let value = in_quotes.map_or(value, |next| next.text);
        let key = read_key(name).ok_or_else(|| {
            let names = KEYS.map(|(name, _)| name).join(", ");
            format!("its keys are {names} and key0 to key65535, not {name}")
        })?;
        let bytes = unescape(value)?;
        // Under its number, even a known key has its value as the wire has it.
        let wire = if name.starts_with("key") {
            Some(bytes)
        } else {
            read_value(key, value, bytes)
        };
        if parameters
            .insert(key, wire.ok_or_else(|| bad_value(key))?)
            .is_some()
        {
            return Err(format!("it has {name} twice: give each key once").into());
        }
    }
    let mut data = Vec::new();
    for (key, value) in parameters {
        data.extend(key.to_be_bytes());
        data.extend(
            u16::try_from(value.len())
                .map_err(|_| bad_value(key))?
                .to_be_bytes(),
        );
        data.extend(value);
    }
    Ok(data)
}

fn read_key(name: &str) -> Option<u16> {
    match name.strip_prefix("key") {
        Some(digits) => decimal(digits).filter(|key: &u16| key.to_string() == digits),
        None => (0..)
            .zip(KEYS)
            .find(|(_, (known, _))| *known == name)
            .map(|(key, _)| key),
    }
}

/// Returns the value's wire form. `bytes` is `text` with its escapes resolved, which only some keys
/// allow.
fn read_value(key: u16, text: &str, bytes: Vec<u8>) -> Option<Vec<u8>> {
    let mut wire = Vec::new();
    match key {
        MANDATORY => {
            let mut keys = text.split(',').map(read_key).collect::<Option<Vec<_>>>()?;
            keys.sort_unstable();
            wire.extend(keys.into_iter().flat_map(u16::to_be_bytes));
        }
        ALPN => {
            for protocol in read_list(&bytes)? {
                wire.push(protocol.len().try_into().ok()?);
                wire.extend(protocol);
            }
        }
        PORT => wire.extend(decimal::<u16>(text)?.to_be_bytes()),
        IPV4_HINT => {
            for address in text.split(',') {
                wire.extend(address.parse::<Ipv4Addr>().ok()?.octets());
            }
        }
        IPV6_HINT => {
            for address in text.split(',') {
                wire.extend(address.parse::<Ipv6Addr>().ok()?.octets());
            }
        }
        ECH => wire = BASE64_STANDARD.decode(text.replace([' ', '\t'], "")).ok()?,
        _ => wire = bytes,
    }
    Some(wire)
}

/// Cuts a list at its commas. It has a second level of escapes, for commas inside an item.
fn read_list(mut bytes: &[u8]) -> Option<Vec<Vec<u8>>> {
    let mut items = vec![Vec::new()];
    while let Some(byte) = bytes.split_off_first() {
        match byte {
            b',' => items.push(Vec::new()),
            b'\\' => items.last_mut()?.push(*bytes.split_off_first()?),
            _ => items.last_mut()?.push(*byte),
        }
    }
    Some(items)
}

pub fn write(data: &[u8]) -> Option<String> {
    let mut words = Vec::new();
    for (key, value) in split(data)? {
        words.push(match value {
            [] => write_key(key),
            _ => format!("{}={}", write_key(key), write_value(key, value)?),
        });
    }
    Some(words.join(" "))
}

/// Returns a key's text. Keys that came after RFC 9460 go by their numbers, which older programs
/// read too.
fn write_key(key: u16) -> String {
    let known = KEYS.get(usize::from(key)).filter(|_| key <= IPV6_HINT);
    known.map_or_else(|| format!("key{key}"), |(name, _)| (*name).into())
}

fn write_value(key: u16, value: &[u8]) -> Option<String> {
    let items: Vec<String> = match key {
        MANDATORY => numbers(value)?.into_iter().map(write_key).collect(),
        ALPN => vec![write_list(&strings(value)?)],
        PORT => numbers(value)?.iter().map(u16::to_string).collect(),
        IPV4_HINT => value
            .as_chunks::<4>()
            .0
            .iter()
            .map(|bytes| Ipv4Addr::from(*bytes).to_string())
            .collect(),
        IPV6_HINT => value
            .as_chunks::<16>()
            .0
            .iter()
            .map(|bytes| Ipv6Addr::from(*bytes).to_string())
            .collect(),
        ECH => vec![BASE64_STANDARD.encode(value)],
        _ => vec![quoted(value)],
    };
    Some(items.join(","))
}

/// Writes a list, in quotes only if it needs them.
fn write_list(items: &[&[u8]]) -> String {
    let mut list = Vec::new();
    for item in items {
        for byte in *item {
            if matches!(byte, b',' | b'\\') {
                list.push(b'\\');
            }
            list.push(*byte);
        }
        list.push(b',');
    }
    list.pop();
    let is_plain = list
        .iter()
        .all(|byte| byte.is_ascii_alphanumeric() || b",-./".contains(byte));
    if is_plain {
        String::from_utf8_lossy(&list).into()
    } else {
        quoted(&list)
    }
}
