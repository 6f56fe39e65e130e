//! Several payloads in one stream, each ended by a line that holds only `.`.

use crate::syntax::{split_at_closing_quote, split_key, split_line, trim_blanks};

/// Follows a stream line by line to tell a terminator from a `.` inside a quoted value.
#[derive(Clone, Debug, Default)]
pub struct Splitter {
    in_quotes: bool,
}

impl Splitter {
    /// Makes a splitter at the start of a payload.
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes the next line, with or without its line end, and says whether it ends the payload.
    pub fn is_terminator(&mut self, line: impl AsRef<[u8]>) -> bool {
        let line = String::from_utf8_lossy(line.as_ref());
        let line = line.trim_end_matches(['\r', '\n']);
        let quoted = if self.in_quotes {
            Some(line)
        } else {
            split_key(line).and_then(|(_, value)| value.strip_prefix('"'))
        };
        self.in_quotes = quoted.is_some_and(|text| split_at_closing_quote(text).is_none());
        quoted.is_none() && trim_blanks(line) == "."
    }

    /// Returns true if the last line left a quoted value open.
    pub fn in_quotes(&self) -> bool {
        self.in_quotes
    }
}

/// Returns the payloads of a text, without their terminators. Those that hold only blanks are left
/// out.
pub fn split(text: &str) -> Vec<&str> {
    let mut splitter = Splitter::new();
    let mut payloads = Vec::new();
    let mut payload = text;
    let mut rest = text;
    while !rest.is_empty() {
        let (line, after) = split_line(rest);
        if splitter.is_terminator(line) {
            payloads.extend(payload.get(..payload.len() - rest.len()));
            payload = after;
        }
        rest = after;
    }
    payloads.push(payload);
    payloads.retain(|payload| !payload.trim().is_empty());
    payloads
}
