//! Payloads among greetings, quotations and signatures.
//!
//! A paragraph is payload or prose as a whole. Prose may come before or after a payload; any that
//! touches or interrupts one is refused, as it may be the rest of a wrapped value.

use eppgate_payload_spec::{Refusal, Splitter};

use super::lines::{self, Likeness};
use super::{links, too_many_payloads, unreadable};

const STRAY: &str = "is not a field but touches the payload or lies inside it: if it is a wrapped \
    value, send the payload as an attachment; if it is prose, put it before or after the payload, \
    with an empty line between";
const FIELD_OR_SIGNATURE: &str = "could be a field or a part of a signature: write a field's key \
    in lower case, and put a line that holds only `--` above a signature";
const FOREIGN_LINK: &str = "has a link that a mail program or filter seems to have put in: send \
    the payload as an attachment, or put the value in double quotes if the link belongs to it";
const JOINED_FIELDS: &str = "holds two fields, as if a line break was lost: put each on its own \
    line, or put the value in double quotes if it is meant so";

/// The payloads of a text with LF line ends, at most `limit` of them.
pub(super) fn payloads(text: &str, limit: usize) -> Result<Vec<String>, Refusal> {
    let mut payloads = Vec::new();
    let mut section = Section::default();
    let mut lines = (1..).zip(lines::without_armour(text));
    let old_keys = lines::has_old_keys(text);
    while let Some((number, raw)) = lines.next() {
        let plain = lines::plain_spaces(raw);
        let line = plain.trim();
        if lines::ends_text(line, lines.clone().map(|(_, next)| next)) {
            break;
        } else if line == "." {
            payloads.extend(std::mem::take(&mut section).finish()?);
        } else if line.is_empty() || line.starts_with('>') {
            section.end_paragraph()?;
        } else {
            let likeness = lines::likeness(line, old_keys);
            let value = lines::field(line).map_or("", |(_, value)| value.trim_start());
            if likeness >= Likeness::Ambiguous && value.starts_with('"') {
                let field = quoted_field(raw, lines.by_ref().map(|(_, line)| line));
                section.paragraph.add(number, likeness, &field);
            } else {
                section.paragraph.add_unquoted(number, likeness, line);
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
    /// Whether its last paragraph was one capitalised line, as Outlook makes of every field.
    is_spread_out: bool,
}

impl Section {
    fn end_paragraph(&mut self) -> Result<(), Refusal> {
        let paragraph = std::mem::take(&mut self.paragraph);
        let is_ambiguous = paragraph.likeness == Some(Likeness::Ambiguous);
        if !paragraph.is_payload() || is_ambiguous && self.interruption.is_some() {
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
            return Err(faulty_line(number, STRAY));
        }
        if let Some(number) = paragraph.first_line
            && is_ambiguous
            && self.certain
            && !self.is_spread_out
        {
            return Err(faulty_line(number, FIELD_OR_SIGNATURE));
        }
        if let Some((number, problem)) = paragraph.damage {
            return Err(faulty_line(number, problem));
        }
        self.certain |= paragraph.likeness == Some(Likeness::Certain);
        self.is_spread_out =
            paragraph.text.lines().count() == 1 && paragraph.text.starts_with(char::is_uppercase);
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
    /// That of the line which is most like a field.
    likeness: Option<Likeness>,
    /// The first line whose value a program has changed beyond repair, and how.
    damage: Option<(usize, &'static str)>,
}

impl Paragraph {
    fn add(&mut self, number: usize, likeness: Likeness, line: &str) {
        self.text.extend([line, "\n"]);
        self.first_line.get_or_insert(number);
        self.likeness = self.likeness.max(Some(likeness));
        if likeness == Likeness::Prose {
            self.first_prose.get_or_insert(number);
        }
    }

    fn add_unquoted(&mut self, number: usize, likeness: Likeness, line: &str) {
        let line = links::without_repeats(line);
        let value = lines::field(&line).map_or("", |(_, value)| value);
        if links::has_foreign(value) {
            self.damage.get_or_insert((number, FOREIGN_LINK));
        } else if lines::holds_field(value) {
            self.damage.get_or_insert((number, JOINED_FIELDS));
        }
        self.add(number, likeness, &line);
    }

    fn is_payload(&self) -> bool {
        self.likeness == Some(Likeness::Certain)
            || self.likeness >= Some(Likeness::Ambiguous) && self.first_prose.is_none()
    }
}

/// The line is not quoted, as it may be part of a password.
fn faulty_line(number: usize, problem: &str) -> Refusal {
    unreadable(format!("line {number} of the text {problem}"))
}
