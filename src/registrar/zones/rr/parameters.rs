//! The parameters of SVCB and HTTPS records on the wire (RFC 9460, sections 2.2, 7 and 8).

use super::layout::strings;
use crate::zones::Flaw;

pub const MANDATORY: u16 = 0;
pub const ALPN: u16 = 1;
pub const NO_DEFAULT_ALPN: u16 = 2;
pub const PORT: u16 = 3;
pub const IPV4_HINT: u16 = 4;
pub const ECH: u16 = 5;
pub const IPV6_HINT: u16 = 6;
pub const DOH_PATH: u16 = 7;
pub const OHTTP: u16 = 8;

/// Each key's name, at its number, and what its value must be.
pub const KEYS: [(&str, &str); 9] = [
    (
        "mandatory",
        "other keys of the record, each once, as in mandatory=alpn,port",
    ),
    ("alpn", "protocols, as in alpn=h2,h3"),
    ("no-default-alpn", "no value, and needs alpn beside it"),
    ("port", "a number up to 65535, as in port=443"),
    ("ipv4hint", "addresses, as in ipv4hint=192.0.2.1,192.0.2.2"),
    ("ech", "Base64"),
    (
        "ipv6hint",
        "addresses, as in ipv6hint=2001:db8::1,2001:db8::2",
    ),
    (
        "dohpath",
        "a path with the variable dns, as in dohpath=/query{?dns}",
    ),
    ("ohttp", "no value"),
];

/// Cuts `data` into keys and values.
pub fn split(mut data: &[u8]) -> Option<Vec<(u16, &[u8])>> {
    let mut parameters = Vec::new();
    while !data.is_empty() {
        let key = *numbers(data.split_off(..2)?)?.first()?;
        let length = *numbers(data.split_off(..2)?)?.first()?;
        parameters.push((key, data.split_off(..usize::from(length))?));
    }
    Some(parameters)
}

/// Reads a list of numbers of two bytes each.
pub fn numbers(value: &[u8]) -> Option<Vec<u16>> {
    let (pairs, rest) = value.as_chunks();
    rest.is_empty()
        .then(|| pairs.iter().copied().map(u16::from_be_bytes).collect())
}

pub fn bad_value(key: u16) -> Flaw {
    match KEYS.get(usize::from(key)) {
        Some((name, value)) => format!("{name} takes {value}").into(),
        None => format!("key{key} takes at most 65535 bytes").into(),
    }
}

pub(super) fn check(data: &[u8]) -> Result<(), Flaw> {
    let parameters = split(data).ok_or("its last parameter is cut short")?;
    if !parameters.is_sorted_by(|(first, _), (second, _)| first < second) {
        return Err("its parameters must have each key once, in rising order".into());
    }
    let has = |key: &u16| {
        parameters
            .binary_search_by_key(key, |(key, _)| *key)
            .is_ok()
    };
    for (key, value) in &parameters {
        let is_valid = match *key {
            NO_DEFAULT_ALPN => value.is_empty() && has(&ALPN),
            OHTTP => value.is_empty(),
            MANDATORY | ALPN | IPV4_HINT | IPV6_HINT if value.is_empty() => false,
            MANDATORY => numbers(value).is_some_and(|keys| {
                let is_rising = keys.is_sorted_by(|first, second| first < second);
                is_rising && !keys.contains(&MANDATORY) && keys.iter().all(has)
            }),
            ALPN => strings(value).is_some_and(|ids| ids.iter().all(|id| !id.is_empty())),
            PORT => value.len() == 2,
            IPV4_HINT => value.len().is_multiple_of(4),
            IPV6_HINT => value.len().is_multiple_of(16),
            DOH_PATH => str::from_utf8(value).is_ok_and(is_doh_path),
            _ => true,
        };
        if !is_valid {
            return Err(bad_value(*key));
        }
    }
    Ok(())
}

/// Returns whether this is a relative URI template (RFC 6570) that has the variable `dns` (RFC
/// 9461, section 5).
fn is_doh_path(template: &str) -> bool {
    let expressions = template
        .split('{')
        .skip(1)
        .map(|rest| Some(rest.split_once('}')?.0));
    let Some(expressions) = expressions.collect::<Option<Vec<_>>>() else {
        return false;
    };
    let mut variables = expressions.into_iter().flat_map(|expression| {
        expression
            .strip_prefix(['+', '#', '.', '/', ';', '?', '&'])
            .unwrap_or(expression)
            .split(',')
    });
    template.starts_with('/')
        && variables.any(|variable| variable.split([':', '*']).next() == Some("dns"))
}
