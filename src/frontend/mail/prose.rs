//! Payloads among greetings, quotations and signatures.
//!
//! A paragraph is payload or prose as a whole. Prose may come before or after a payload; any that
//! touches or interrupts one is refused, as it may be the rest of a wrapped value.

use eppgate_payload_spec::{Refusal, Splitter};

use super::lines::{self, Likeness};
use super::{too_many_payloads, unreadable};

/// The payloads of a text with LF line ends, at most `limit` of them.
pub(super) fn payloads(text: &str, limit: usize) -> Result<Vec<String>, Refusal> {
    let mut payloads = Vec::new();
    let mut section = Section::default();
    let mut lines = (1..).zip(lines::without_armour(text)).peekable();
    while let Some((number, raw)) = lines.next() {
        let plain = lines::plain_spaces(raw);
        let line = plain.trim();
        if lines::ends_text(line, lines.peek().map_or("", |(_, next)| next)) {
            break;
        } else if line == "." {
            payloads.extend(std::mem::take(&mut section).finish()?);
        } else if line.is_empty() || line.starts_with('>') {
            section.end_paragraph()?;
        } else {
            let likeness = lines::likeness(line);
            let value = lines::field(line).map_or("", |(_, value)| value.trim_start());
            if likeness >= Likeness::Possible && value.starts_with('"') {
                let field = quoted_field(raw, lines.by_ref().map(|(_, line)| line));
                section.paragraph.add(number, likeness, &field);
            } else {
                section.paragraph.add(number, likeness, lines::without_link(line));
            }
        }
        if payloads.len() > limit {
            return Err(too_many_payloads(limit));
        }
    }
    payloads.extend(section.finish()?);
    if payloads.len() > limit { Err(too_many_payloads(limit)) } else { Ok(payloads) }
}

/// A field with a quoted value, untouched up to its closing quote on whichever line that is.
fn quoted_field<'a>(first: &str, mut rest: impl Iterator<Item = &'a str>) -> String {
    let mut splitter = Splitter::new();
    let mut field = first.to_owned();
    splitter.is_terminator(first);
    while splitter.in_quotes()
        && let Some(line) = rest.next()
    {
        field.extend(["\n", line]);
        splitter.is_terminator(line);
    }
    field.trim().to_owned()
}

/// The text between two `.` lines.
#[derive(Default)]
struct Section {
    payload: String,
    /// Whether any line of it is surely a field.
    certain: bool,
    paragraph: Paragraph,
    /// The first line of prose since the payload began.
    interruption: Option<usize>,
}

impl Section {
    fn end_paragraph(&mut self) -> Result<(), Refusal> {
        let paragraph = std::mem::take(&mut self.paragraph);
        if !paragraph.is_payload() {
            if !self.payload.is_empty() {
                self.interruption = self.interruption.or(paragraph.first_line);
            }
            return Ok(());
        }
        // What looked like fields, above the prose above the payload, was a letterhead.
        if !self.certain && self.interruption.take().is_some() {
            self.payload.clear();
        }
        if let Some(number) = paragraph.first_prose.or(self.interruption) {
            return Err(stray_line(number));
        }
        self.certain |= paragraph.certain;
        self.payload.push_str(&paragraph.text);
        Ok(())
    }

    fn finish(mut self) -> Result<Option<String>, Refusal> {
        self.end_paragraph()?;
        Ok(self.certain.then_some(self.payload))
    }
}

#[derive(Default)]
struct Paragraph {
    text: String,
    first_line: Option<usize>,
    first_prose: Option<usize>,
    possible: bool,
    certain: bool,
}

impl Paragraph {
    fn add(&mut self, number: usize, likeness: Likeness, line: &str) {
        self.text.extend([line, "\n"]);
        self.first_line.get_or_insert(number);
        match likeness {
            Likeness::Prose => self.first_prose = self.first_prose.or(Some(number)),
            Likeness::Colon => {}
            Likeness::Possible => self.possible = true,
            Likeness::Certain => self.certain = true,
        }
    }

    fn is_payload(&self) -> bool {
        self.certain || self.possible && self.first_prose.is_none()
    }
}

/// The line is not quoted, as it may be part of a password.
fn stray_line(number: usize) -> Refusal {
    unreadable(format!(
        "line {number} of the text is not a field but touches the payload or lies inside it: if \
         it is a wrapped value, send the payload as an attachment; if it is prose, put it before \
         or after the payload, with an empty line between"
    ))
}
