//! TOML as people write it.

use anyhow::anyhow;
use serde::de::DeserializeOwned;

use crate::text_file;

/// Serde's terms, and what they are to someone who writes TOML.
const PLAIN_WORDS: [(&str, &str); 9] = [
    ("unknown field", "unknown key"),
    ("missing field", "missing key"),
    ("unknown variant", "unknown value"),
    ("expected a string", "expected a value in quotes"),
    (
        "expected a sequence",
        "expected a [list], or a [[table]] in double brackets",
    ),
    ("expected usize", "expected a whole number"),
    ("expected u16", "expected a whole number up to 65535"),
    ("expected u32", "expected a whole number"),
    ("expected u64", "expected a whole number"),
];

/// Parses TOML. An error gives the line's number and not its text, which may hold a password.
pub fn parse<T: DeserializeOwned>(text: &str) -> anyhow::Result<T> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    toml::from_str(&text).map_err(|error| {
        let start = error.span().map_or(0, |span| span.start);
        let number = 1 + text_file::count_lines(text.get(..start).unwrap_or_default());
        let line = text.lines().nth(number - 1).unwrap_or_default();
        let mut message = error.message().to_owned();
        for (term, plain) in PLAIN_WORDS {
            message = message.replace(term, plain);
        }
        anyhow!("line {number}: {message}{}", hint(line))
    })
}

/// Names what word processors and web pages put into text, as it is hard to see.
fn hint(line: &str) -> &'static str {
    let is_odd_space = |character: char| {
        !character.is_ascii() && character.is_whitespace() || character == '\u{200b}'
    };
    if line.contains(['“', '”', '„', '‘', '’']) {
        " (the line has typographic quotes: use plain ones)"
    } else if line.contains(is_odd_space) {
        " (the line has a no-break or invisible space: use a plain one)"
    } else {
        ""
    }
}
