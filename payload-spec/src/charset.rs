//! Bytes to text, without guessing.

use encoding_rs::{Encoding, UTF_8};

use crate::syntax::count_line_breaks;
use crate::value::excerpt;
use crate::{Refusal, ResultCode};

/// `encoding_rs` reads these as Windows-1252, which for 8-bit text would be a guess.
const ASCII_LABELS: [&str; 3] = ["us-ascii", "ascii", "ansi_x3.4-1968"];

/// Reads bytes as their byte-order mark says, or else as `charset` says, or else as UTF-8.
pub fn decode(bytes: &[u8], charset: Option<&str>) -> Result<String, Refusal> {
    let label =
        charset.map(|label| label.trim().trim_matches('"')).filter(|label| !is_ascii(label));
    let declared = label.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    let (text, encoding, is_malformed) = declared.unwrap_or(UTF_8).decode(bytes);
    if !is_malformed {
        return Ok(text.into_owned());
    }
    let readable = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let problem =
        format!("Line {} is not valid {}", count_line_breaks(readable) + 1, encoding.name());
    let remedy = "send UTF-8, or declare the charset that the text is in";
    let message = match label.filter(|_| declared.is_none()) {
        Some(label) => format!("{problem} and the charset {} is unknown; {remedy}", excerpt(label)),
        None => format!("{problem}; {remedy}"),
    };
    Err(Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message))
}

fn is_ascii(label: &str) -> bool {
    ASCII_LABELS.iter().any(|ascii| label.eq_ignore_ascii_case(ascii))
}
