//! Lines, keys and quotes: text to fields and back.

use std::borrow::Cow;

use crate::{Fault, ResultCode};

const LINE_ENDS: [char; 2] = ['\n', '\r'];
const OPENING_CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '‚', '«', '»'];
const CLOSING_CURLY_QUOTES: [char; 7] = ['”', '“', '’', '‘', '»', '«', '"'];

/// One `key: value`, as it was written.
pub(crate) struct RawField<'a> {
    pub key: &'a str,
    /// The value without its quotes and the blanks around it.
    pub value: Cow<'a, str>,
    pub is_quoted: bool,
    pub has_trailing_blanks: bool,
}

impl<'a> RawField<'a> {
    /// Makes a field that does not come from text. An empty value leaves the field open, which
    /// means that it is present but its value is not known yet.
    pub fn exact(key: &'a str, value: impl Into<Cow<'a, str>>) -> Self {
        Self {
            key,
            value: value.into(),
            is_quoted: true,
            has_trailing_blanks: false,
        }
    }

    pub fn find<'b>(fields: &'b [Self], key: &str) -> Option<&'b Self> {
        fields
            .iter()
            .find(|field| field.key.eq_ignore_ascii_case(key))
    }
}

/// Yields each field of a text, and a fault for each line that is not one.
///
/// The faults give the line's number and never its text, which may hold a password.
pub(crate) struct Scanner<'a> {
    rest: &'a str,
    line_number: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            line_number: 0,
        }
    }

    fn take_line(&mut self) -> &'a str {
        let (line, rest) = split_line(self.rest);
        self.rest = rest;
        line
    }

    /// Reads a quoted value. `text` starts after the opening quote and runs to the end of the
    /// payload.
    fn quoted_field(&mut self, key: &'a str, text: &'a str) -> Result<RawField<'a>, Fault> {
        let Some((inside, after)) = split_at_closing_quote(text) else {
            return Err(self.fault("opens a quote that is never closed; end the value with \""));
        };
        self.rest = after;
        self.line_number += count_line_breaks(inside);
        let after = self.take_line();
        if !trim_blanks(after).is_empty() {
            return Err(self.fault(
                "goes on after a closing quote; quote the whole value and double the quotes in it",
            ));
        }
        let value = if inside.contains('"') {
            inside.replace("\"\"", "\"").into()
        } else {
            inside.into()
        };
        Ok(RawField {
            key,
            value,
            is_quoted: true,
            has_trailing_blanks: !after.is_empty(),
        })
    }

    fn fault(&self, problem: &str) -> Fault {
        Fault::new(
            ResultCode::COMMAND_SYNTAX_ERROR,
            format!("Line {} {problem}", self.line_number),
        )
    }
}

impl<'a> Iterator for Scanner<'a> {
    type Item = Result<RawField<'a>, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        let text = loop {
            if self.rest.is_empty() {
                return None;
            }
            let text = self.rest;
            self.line_number += 1;
            if !trim_blanks(self.take_line()).is_empty() {
                break text;
            }
        };
        let Some((key, tail)) = split_key(text) else {
            return Some(Err(self.fault(
                "is not of the form \"key: value\"; a key has no blanks, \
                 and a value of several lines needs double quotes around it",
            )));
        };
        if let Some(quoted) = tail.strip_prefix('"') {
            return Some(self.quoted_field(key, quoted));
        }
        let (padded, _) = split_line(tail);
        let value = trim_blanks(padded);
        let has_trailing_blanks = value.len() < padded.len();
        Some(Ok(RawField {
            key,
            value: value.into(),
            is_quoted: false,
            has_trailing_blanks,
        }))
    }
}

/// Returns true if a line has the form `key: value`, with any key.
pub fn is_field_line(line: &str) -> bool {
    split_key(line).is_some()
}

/// Returns the key at the start of `text`, and all that follows its colon and the blanks after
/// that.
pub(crate) fn split_key(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches(is_blank);
    let (key, tail) = text.split_at_checked(text.find(|letter| !is_key_character(letter))?)?;
    let tail = tail.trim_start_matches(is_blank).strip_prefix(':')?;
    (!key.is_empty()).then(|| (key, tail.trim_start_matches(is_blank)))
}

fn is_key_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '.' | '-' | '_' | '*' | '#')
}

/// Returns the first line without its end, and the text after that end.
pub(crate) fn split_line(text: &str) -> (&str, &str) {
    let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
    let (line, rest) = end
        .and_then(|end| text.split_at_checked(end))
        .unwrap_or((text, ""));
    let after_end = rest
        .strip_prefix("\r\n")
        .or_else(|| rest.strip_prefix(LINE_ENDS))
        .unwrap_or(rest);
    (line, after_end)
}

/// Returns what lies before and after the first quote that is not doubled.
pub(crate) fn split_at_closing_quote(text: &str) -> Option<(&str, &str)> {
    let mut rest = text;
    loop {
        let (_, after) = rest.split_once('"')?;
        match after.strip_prefix('"') {
            Some(after_pair) => rest = after_pair,
            None => return Some((text.get(..text.len() - after.len() - 1)?, after)),
        }
    }
}

pub(crate) fn count_line_breaks(text: &str) -> usize {
    text.matches(LINE_ENDS).count() - text.matches("\r\n").count()
}

/// Returns true for any space but a line end, including the invisible ones that editors leave
/// behind.
pub(crate) fn is_blank(character: char) -> bool {
    match character {
        '\n' | '\r' => false,
        '\u{200b}' | '\u{2060}' | '\u{feff}' => true,
        _ => character.is_whitespace(),
    }
}

pub(crate) fn trim_blanks(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// Returns true if an editor seems to have replaced the double quotes around a value.
pub(crate) fn has_curly_quotes(value: &str) -> bool {
    value
        .strip_prefix(OPENING_CURLY_QUOTES)
        .is_some_and(|rest| rest.ends_with(CLOSING_CURLY_QUOTES))
}

/// Appends one field, in quotes if its value would not survive without them.
pub(crate) fn write_field(text: &mut String, key: &str, value: &str) {
    if needs_quotes(value) {
        text.extend([key, ": \"", &value.replace('"', "\"\""), "\"\n"]);
    } else {
        text.extend([key, ": ", value, "\n"]);
    }
}

fn needs_quotes(value: &str) -> bool {
    // Other programs end lines at more characters than this crate does.
    let may_end_line =
        |letter: char| letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}');
    value.starts_with('"')
        || trim_blanks(value).len() < value.len()
        || value.contains(may_end_line)
        || has_curly_quotes(value)
}
