//! Payloads among greetings, quotations and signatures.
//!
//! A paragraph is payload or prose as a whole. Prose may come before or after a payload; any that
//! touches or interrupts one is refused, as it may be the rest of a wrapped value.

use eppgate_payload_spec::Refusal;

use super::lines::{self, Likeness};
use super::{links, quoted, too_many_payloads, unreadable};

const STRAY: &str = "is not a field but touches the payload or lies inside it: if it is a wrapped \
    value, send the payload as an attachment; if it is prose, put it before or after the payload, \
    with an empty line between";
const FIELD_OR_SIGNATURE: &str = "could be a field or a part of a signature: write a field's key \
    in lower case, and end the payload with a line that holds only `.`, above any signature";
const ADDED_BREAK: &str = "starts a quoted value with a line break that a mail program may have \
    put in: send the payload as an attachment";
const FOREIGN_LINK: &str = "has a link that a mail program or filter seems to have put in: send \
    the payload as an attachment, or put the value in double quotes if the link belongs to it";
const JOINED_FIELDS: &str = "holds two fields, as if a line break was lost: put each on its own \
    line, or put the value in double quotes if it is meant so";

/// Where a text stood in its message, which tells what a mail program may have done to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    /// It may be wrapped, double-spaced and signed.
    PlainBody,
    /// It may be double-spaced and signed.
    Html,
    /// It is as its sender saved it.
    File,
}

/// The payloads of a text with LF line ends, at most `limit` of them.
pub(super) fn payloads(text: &str, origin: Origin, limit: usize) -> Result<Vec<String>, Refusal> {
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
            if old_keys && origin != Origin::File && lines::suits_signature(line) {
                section.paragraph.first_label.get_or_insert(number);
            }
            if likeness >= Likeness::Ambiguous && value.starts_with('"') {
                let field = quoted::field(raw, lines.by_ref().map(|(_, line)| line));
                if section.may_have_added_break(&field, origin) {
                    section.paragraph.damage.get_or_insert((number, ADDED_BREAK));
                }
                section.paragraph.add(number, likeness, &field);
            } else {
                section.paragraph.add_unquoted(number, likeness, line);
            }
        }
        if payloads.len() > limit {
            return Err(too_many_payloads(limit));
        }
    }
    payloads.extend(section.finish_without_dot()?);
    if payloads.len() > limit { Err(too_many_payloads(limit)) } else { Ok(payloads) }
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
    /// Whether its last paragraph was one line, as when line breaks are doubled.
    is_double_spaced: bool,
    /// Whether that line was also capitalised, as Outlook makes of every field.
    is_spread_out: bool,
    /// The first line that may be a signature's, as no sure field has followed it yet.
    doubt: Option<usize>,
}

impl Section {
    fn may_have_added_break(&self, field: &str, origin: Origin) -> bool {
        let stands_alone =
            self.paragraph.text.is_empty() && (self.is_double_spaced || self.payload.is_empty());
        origin == Origin::PlainBody && quoted::may_be_wrapped(field)
            || origin != Origin::File && stands_alone && quoted::is_double_spaced(field)
    }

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
            self.doubt = None;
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
        self.append(&paragraph)
    }

    fn append(&mut self, paragraph: &Paragraph) -> Result<(), Refusal> {
        if paragraph.likeness != Some(Likeness::Certain) {
            self.doubt = self.doubt.or(paragraph.first_label);
        } else if let Some(number) = self.doubt.take()
            && !self.certain
        {
            // Above the first sure field, it may be a letterhead.
            return Err(faulty_line(number, FIELD_OR_SIGNATURE));
        } else {
            self.certain = true;
        }
        self.is_double_spaced = paragraph.text.lines().count() == 1;
        self.is_spread_out =
            self.is_double_spaced && paragraph.text.starts_with(char::is_uppercase);
        self.payload.push_str(&paragraph.text);
        Ok(())
    }

    /// Without a `.` line, nothing shows where the payload ends and a signature begins.
    fn finish_without_dot(mut self) -> Result<Option<String>, Refusal> {
        self.end_paragraph()?;
        match self.doubt {
            Some(number) if self.certain => Err(faulty_line(number, FIELD_OR_SIGNATURE)),
            _ => self.finish(),
        }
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
    /// The first line whose key would suit a signature as well.
    first_label: Option<usize>,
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
