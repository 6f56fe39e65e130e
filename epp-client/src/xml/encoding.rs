//! The characters of a server's frame, whatever its bytes are.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::Reader;
use quick_xml::events::Event;

use super::text::is_legal;

/// A server's frame as text.
pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Whether some bytes were no characters of XML, and stand in `text` as `\xNN`.
    pub has_stray_bytes: bool,
}

impl<'a> Decoded<'a> {
    pub fn of(frame: &'a [u8]) -> Self {
        let (encoding, mark_bytes) =
            Encoding::for_bom(frame).unwrap_or_else(|| (unmarked_encoding(frame), 0));
        let bytes = frame.get(mark_bytes..).unwrap_or_default();
        if encoding != UTF_8 {
            let (text, is_lossy) = encoding.decode_without_bom_handling(bytes);
            let is_illegal = !text.chars().all(is_legal);
            return Self {
                text: escape(text.as_bytes()),
                has_stray_bytes: is_lossy || is_illegal,
            };
        }
        match str::from_utf8(bytes) {
            Ok(text) if is_plain(text) => Self {
                text: text.into(),
                has_stray_bytes: false,
            },
            _ => Self {
                text: escape(bytes),
                has_stray_bytes: true,
            },
        }
    }
}

/// The text of a server's frame, decoded as the frame declares. A byte that is no character of XML
/// is written as `\xNN`.
pub fn frame_text(frame: &[u8]) -> Cow<'_, str> {
    Decoded::of(frame).text
}

fn unmarked_encoding(frame: &[u8]) -> &'static Encoding {
    match frame {
        [0, b'<', ..] => UTF_16BE,
        [b'<', 0, ..] => UTF_16LE,
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        _ => declared_encoding(frame).map_or(UTF_8, Encoding::output_encoding),
    }
}

fn declared_encoding(frame: &[u8]) -> Option<&'static Encoding> {
    let first_tag = frame
        .trim_ascii_start()
        .split_inclusive(|byte| *byte == b'>')
        .next()?;
    let Event::Decl(declaration) = Reader::from_str(str::from_utf8(first_tag).ok()?)
        .read_event()
        .ok()?
    else {
        return None;
    };
    Encoding::for_label_no_replacement(declaration.encoding()?.ok()?.as_bytes())
}

/// Returns whether XML can carry every character.
pub(super) fn is_plain(text: &str) -> bool {
    // The fold has no branches, so that plain ASCII passes many bytes at a time.
    let is_suspect = |byte: u8| (byte < b' ') | (byte == 0xEF);
    !text
        .bytes()
        .fold(false, |found, byte| found | is_suspect(byte))
        || text.chars().all(is_legal)
}

fn escape(bytes: &[u8]) -> Cow<'static, str> {
    let escaped = |byte: &u8| format!("\\x{byte:02X}");
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            if is_legal(character) {
                text.push(character);
            } else {
                text.extend(character.to_string().as_bytes().iter().map(escaped));
            }
        }
        text.extend(chunk.invalid().iter().map(escaped));
    }
    text.into()
}
