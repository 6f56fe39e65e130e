//! Payloads among greetings, quotations and signatures.
//!
//! A paragraph is payload or prose as a whole. Prose may come before or after a payload; any that
//! touches or interrupts one is refused, as it may be the rest of a wrapped value.

use eppgate_payload_spec::Refusal;

use super::found::Found;
use super::lines::{self, Likeness};
use super::quotations::{Quotations, Voice};
use super::refusals::{too_many_payloads, unreadable};
use super::{links, quoted};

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
    /// A plain-text body, which may be wrapped, double-spaced and signed.
    PlainBody,
    /// An HTML body, which may be double-spaced and signed.
    Html,
    /// An attachment, which is as its sender saved it.
    File,
}

/// Returns what a text with LF line ends holds, with at most `limit` payloads.
pub(super) fn read(text: &str, origin: Origin, limit: usize) -> Result<Found, Refusal> {
    let old_keys = lines::has_old_keys(text);
    let mut reader = Reader {
        origin,
        old_keys,
        limit,
        found: Found::default(),
        section: Section::default(),
    };
    let mut quotations = Quotations::default();
    let mut lines = (1..).zip(lines::without_armour(text));
    while let Some((number, raw)) = lines.next() {
        let plain = lines::plain_spaces(raw);
        let line = plain.trim();
        let voice = quotations.voice(raw, &plain, lines.clone().map(|(_, next)| next));
        reader.found.may_repeat |= voice != Voice::Own;
        match voice {
            Voice::Own if line.is_empty() => reader.end_paragraph()?,
            Voice::Own if line == "." => reader.end_at_dot()?,
            Voice::Own if !lines::begins_signature(line) => {
                reader.add(number, raw, line, lines.by_ref().map(|(_, next)| next));
            }
            Voice::Quoted => {
                reader.pass_over(line);
                reader.end_paragraph()?;
                reader.section.is_above_quotation = reader.section.has_type;
            }
            Voice::Own | Voice::QuotedToTheEnd => {
                reader.pass_over(line);
                for (_, rest) in lines.by_ref() {
                    reader.pass_over(rest);
                }
            }
        }
    }
    reader.end_without_dot()?;
    Ok(reader.found)
}

/// Gathers the sender's own lines into payloads.
struct Reader {
    origin: Origin,
    old_keys: bool,
    limit: usize,
    found: Found,
    section: Section,
}

impl Reader {
    /// A quoted value takes its further lines from `below`.
    fn add<'a>(
        &mut self,
        number: usize,
        raw: &'a str,
        line: &str,
        below: impl Iterator<Item = &'a str>,
    ) {
        let likeness = lines::likeness(line, self.old_keys);
        let value = lines::field(line).map_or("", |(_, value)| value.trim_start());
        if likeness == Likeness::Prose {
            self.pass_over(line);
        } else {
            self.section.paragraph.has_type |= lines::names_request_type(line);
        }
        let section = &mut self.section;
        if self.old_keys && self.origin != Origin::File && lines::suits_signature(line) {
            section.paragraph.first_label.get_or_insert(number);
        }
        if likeness >= Likeness::Ambiguous && value.starts_with('"') {
            let field = quoted::field(raw, below);
            if section.may_have_added_break(&field, self.origin) {
                section
                    .paragraph
                    .damage
                    .get_or_insert((number, ADDED_BREAK));
            }
            section.paragraph.add(number, likeness, &field);
        } else {
            section.paragraph.add_unquoted(number, likeness, line);
        }
    }

    fn pass_over(&mut self, line: &str) {
        self.found.passed_over += usize::from(lines::names_request_type(line));
    }

    fn end_paragraph(&mut self) -> Result<(), Refusal> {
        if self.section.paragraph.first_line.is_none() {
            return Ok(());
        }
        if self.section.paragraph.is_payload() {
            self.found.may_repeat |= self.found.has_prose;
        } else {
            self.found.has_prose = true;
        }
        // A quotation between two orders parts them as a `.` line would.
        if self.section.is_above_quotation && self.section.paragraph.has_type {
            let paragraph = std::mem::take(&mut self.section.paragraph);
            self.end_without_dot()?;
            self.section.paragraph = paragraph;
        }
        self.section.end_paragraph()
    }

    fn end_at_dot(&mut self) -> Result<(), Refusal> {
        self.end_paragraph()?;
        let payload = std::mem::take(&mut self.section).finish();
        self.keep(payload)
    }

    fn end_without_dot(&mut self) -> Result<(), Refusal> {
        self.end_paragraph()?;
        let payload = std::mem::take(&mut self.section).finish_without_dot()?;
        self.keep(payload)
    }

    fn keep(&mut self, payload: Option<String>) -> Result<(), Refusal> {
        self.found.payloads.extend(payload);
        if self.found.payloads.len() > self.limit {
            return Err(too_many_payloads(self.limit));
        }
        Ok(())
    }
}

/// The text between two `.` lines.
#[derive(Default)]
struct Section {
    payload: String,
    /// Whether any line of it is surely a field.
    certain: bool,
    has_type: bool,
    /// Whether it names a request's type, and a quotation has come since its last field.
    is_above_quotation: bool,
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
        self.append(paragraph)
    }

    fn append(&mut self, paragraph: Paragraph) -> Result<(), Refusal> {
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
        self.has_type |= paragraph.has_type;
        self.is_above_quotation = false;
        if self.payload.is_empty() {
            self.payload = paragraph.text;
        } else {
            self.payload.push_str(&paragraph.text);
        }
        Ok(())
    }

    /// Without a `.` line, nothing shows where the payload ends and a signature begins.
    fn finish_without_dot(self) -> Result<Option<String>, Refusal> {
        match self.doubt {
            Some(number) if self.certain => Err(faulty_line(number, FIELD_OR_SIGNATURE)),
            _ => Ok(self.finish()),
        }
    }

    fn finish(self) -> Option<String> {
        self.certain.then_some(self.payload)
    }
}

#[derive(Default)]
struct Paragraph {
    text: String,
    first_line: Option<usize>,
    first_prose: Option<usize>,
    has_type: bool,
    /// The first line whose key would suit a signature as well.
    first_label: Option<usize>,
    /// The likeness of the line which is most like a field.
    likeness: Option<Likeness>,
    /// The first line whose value a program has changed beyond repair, and how.
    damage: Option<(usize, &'static str)>,
}

impl Paragraph {
    fn add(&mut self, number: usize, likeness: Likeness, line: &str) {
        self.text.reserve(line.len() + 1);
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
