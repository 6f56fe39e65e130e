//! Bytes to text, without guessing.

use encoding_rs::{Encoding, UTF_8};

use crate::syntax::count_line_breaks;
use crate::value::excerpt;
use crate::{Refusal, ResultCode};

/// `encoding_rs` reads these as Windows-1252, which for 8-bit text would be a guess.
const ASCII_LABELS: [&str; 4] = ["us-ascii", "ascii", "ansi_x3.4-1968", "iso646-us"];
/// `encoding_rs` cannot read these charsets, and their text may pass for UTF-8 while it means
/// something else. Each word is the start of a label, without its punctuation.
const UNDECODABLE_LABELS: &str = "utf7 xutf7 csutf7 unicode11utf7 csunicode11utf7 xunicode20utf7 \
    ximap4modifiedutf7 utf32 ucs4 iso10646ucs4 iso2022 csiso2022 xiso2022 cp5022 hz iso646 din66003 \
    ns4551 sen850200 nfz62010 bs4730 viqr ebcdic ibm037 cp037 ibm273 cp273 ibm500 cp500 ibm1047 cp1047";

/// Reads bytes as their byte-order mark says, or else as `charset` says, or else as UTF-8.
pub fn decode(bytes: &[u8], charset: Option<&str>) -> Result<String, Refusal> {
    let label = charset
        .map(|label| label.trim().trim_matches(['"', '\'']).trim())
        .filter(|label| !is_ascii(label));
    let declared = label.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    if let Some(label) = label.filter(|label| declared.is_none() && is_undecodable(label))
        && Encoding::for_bom(bytes).is_none()
    {
        let message = format!(
            "The charset {} cannot be decoded; send UTF-8",
            excerpt(label)
        );
        return Err(Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message));
    }
    let (text, encoding, is_malformed) = declared.unwrap_or(UTF_8).decode(bytes);
    if !is_malformed {
        return Ok(text.into_owned());
    }
    let readable = text
        .split(char::REPLACEMENT_CHARACTER)
        .next()
        .unwrap_or_default();
    let problem = format!(
        "Line {} is not valid {}",
        count_line_breaks(readable) + 1,
        encoding.name()
    );
    let remedy = "send UTF-8, or declare the charset that the text is in";
    let message = match label.filter(|_| declared.is_none()) {
        Some(label) => format!(
            "{problem} and the charset {} is unknown; {remedy}",
            excerpt(label)
        ),
        None => format!("{problem}; {remedy}"),
    };
    Err(Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message))
}

fn is_undecodable(label: &str) -> bool {
    let mut bare = label.to_ascii_lowercase();
    bare.retain(|letter| letter.is_ascii_alphanumeric());
    UNDECODABLE_LABELS
        .split(' ')
        .any(|start| bare.starts_with(start))
}

fn is_ascii(label: &str) -> bool {
    ASCII_LABELS
        .iter()
        .any(|ascii| label.eq_ignore_ascii_case(ascii))
}
