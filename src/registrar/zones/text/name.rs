//! Names, from text to the wire format and back.

use super::words::{escape, next_byte};
use crate::zones::Flaw;
use crate::zones::rr::layout::{LONGEST_LABEL, LONGEST_NAME};

/// Reads a name. One without a final dot lies under `origin`. Its labels may hold any byte.
pub fn read(text: &str, origin: &[u8]) -> Result<Vec<u8>, Flaw> {
    match text {
        "@" => return Ok(origin.to_vec()),
        "." => return Ok(vec![0]),
        _ if !text.is_ascii() => return read(&punycode(text)?, origin),
        _ => {}
    }
    let mut wire = Vec::new();
    let mut rest = text.as_bytes();
    let ending = loop {
        let label = next_label(&mut rest)?;
        if !(1..=LONGEST_LABEL).contains(&label.len()) {
            let rule = format!("a name has 1 to {LONGEST_LABEL} characters between its dots");
            return Err(format!("{rule}, and {text} does not").into());
        }
        wire.push(label.len() as u8);
        wire.extend(label);
        match rest {
            [] => break origin,
            [_dot] => break &[0],
            [_dot, after @ ..] => rest = after,
        }
    };
    wire.extend(ending);
    if wire.len() > LONGEST_NAME {
        return Err(format!("a name has at most {LONGEST_NAME} bytes, with its origin").into());
    }
    Ok(wire)
}

/// Takes all up to the next dot off `text`.
fn next_label(text: &mut &[u8]) -> Result<Vec<u8>, Flaw> {
    if text.starts_with(b"\\[") {
        return Err("bit-string labels are obsolete: write [ without a backslash".into());
    }
    let mut label = Vec::new();
    while !text.starts_with(b".")
        && let Some(byte) = next_byte(text)?
    {
        label.push(byte);
    }
    Ok(label)
}

fn punycode(text: &str) -> Result<String, Flaw> {
    let ascii = idna::domain_to_ascii(text)
        .ok()
        .filter(|_| !text.contains('\\'));
    ascii.ok_or_else(|| format!("{text} is no valid Unicode name: give it in Punycode").into())
}

/// Writes a name with a final dot.
pub fn write<'a>(labels: impl Iterator<Item = &'a [u8]>) -> String {
    let is_special = |byte| matches!(byte, b'"' | b'(' | b')' | b'.' | b';' | b'\\' | b'@' | b'$');
    let mut text = String::new();
    for label in labels.filter(|label| !label.is_empty()) {
        escape(&mut text, label, is_special);
        text.push('.');
    }
    if text.is_empty() {
        ".".into()
    } else {
        text.replace(' ', "\\032")
    }
}
