//! Tells the sender's own lines from those of an earlier message.
//!
//! Mail programs translate their words, but keep their shapes: a block of headers with an address
//! and a date, or a line that says who wrote when. Lists of words only add to that.

use eppgate_payload_spec::{is_field_line, is_known_key};

use super::cues::{self, Cues};
use super::lines::{self, Likeness};

/// A single blank before a line is too often an accident.
const INDENT_COLUMNS: usize = 2;
const TAB_COLUMNS: usize = 8;
const HEADER_LINES: usize = 8;
const LABEL_CHARACTERS: usize = 24;
const LABEL_WORDS: usize = 3;
/// A longer line is no attribution, and only so much of a rule is searched for cues.
const LINE_BYTES: usize = 1000;
const COLONS: [char; 2] = [':', '：'];
const RULES: [&str; 4] = ["--", "__", "==", "——"];

/// Whose a line is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Voice {
    Own,
    Quoted,
    /// A quotation begins that has no mark for its end, so all that follows belongs to it.
    QuotedToTheEnd,
}

/// Follows a text line by line.
#[derive(Default)]
pub(super) struct Quotations<'a> {
    above: &'a str,
    is_below_header: bool,
    /// The attribution that the last line with any text was.
    attribution: Option<Attribution>,
    /// The column at which quoted lines start, once an attribution has introduced one.
    margin: Option<usize>,
}

/// A line such as "On Monday at 9:31, Alex wrote:".
#[derive(Clone, Copy)]
struct Attribution {
    indent: usize,
    /// An attribution that is not sure might introduce a new order, so it quotes only what is
    /// indented.
    is_sure: bool,
}

impl<'a> Quotations<'a> {
    /// `plain` is `raw` with plain spaces.
    pub fn voice(
        &mut self,
        raw: &'a str,
        plain: &str,
        below: impl Iterator<Item = &'a str>,
    ) -> Voice {
        let above = std::mem::replace(&mut self.above, raw);
        let line = plain.trim();
        if line.is_empty() {
            return Voice::Own;
        }
        let attribution = self.attribution.take();
        let indent = indent(plain);
        if line.starts_with('>') || self.margin.is_some_and(|margin| indent >= margin) {
            return Voice::Quoted;
        }
        match attribution {
            Some(attribution) if indent >= attribution.indent + INDENT_COLUMNS => {
                self.margin = Some(attribution.indent + INDENT_COLUMNS);
                return Voice::Quoted;
            }
            Some(attribution) if attribution.is_sure => return Voice::QuotedToTheEnd,
            _ => {}
        }
        if self.opens_message(line, above, below) {
            return Voice::QuotedToTheEnd;
        }
        self.attribution = Attribution::read(line, above, indent);
        match self.attribution {
            Some(attribution) if attribution.is_sure => Voice::Quoted,
            _ => Voice::Own,
        }
    }

    /// Returns whether an earlier message starts here, with its headers or with a rule above them.
    fn opens_message(
        &mut self,
        line: &str,
        above: &str,
        below: impl Iterator<Item = &'a str>,
    ) -> bool {
        let label = header_label(line);
        let is_below_header = std::mem::replace(&mut self.is_below_header, label.is_some());
        let mut below = below.map(str::trim).filter(|next| !next.is_empty());
        let Some(label) = label else {
            if !is_rule(line) {
                return false;
            }
            let mut below = below.peekable();
            let next_label = below.peek().and_then(|next| header_label(next));
            return names_message(line)
                || next_label.is_some_and(cues::is_from_label)
                || Block::read(below).follows_rule();
        };
        if cues::is_from_label(label) {
            let is_header = |next: &str| {
                next.contains(COLONS) && lines::likeness(next, true) != Likeness::Certain
            };
            return below.next().is_some_and(is_header);
        }
        // Unknown keys at the end of a payload are faults to report, and must not be cut off.
        !is_below_header
            && !label.starts_with(char::is_lowercase)
            && lines::likeness(above, true) != Likeness::Certain
            && Block::read(below).with(line).stands_alone()
    }
}

/// Returns whether any line of a text with LF line ends is quoted.
pub(super) fn occur_in(text: &str) -> bool {
    let mut quotations = Quotations::default();
    let mut below = text.lines();
    while let Some(raw) = below.next() {
        if quotations.voice(raw, &lines::plain_spaces(raw), below.clone()) != Voice::Own {
            return true;
        }
    }
    false
}

impl Attribution {
    fn read(line: &str, above: &str, indent: usize) -> Option<Self> {
        let has_shape = line.ends_with(COLONS) || is_rule(line);
        if !has_shape || line.len() > LINE_BYTES || lines::likeness(line, true) > Likeness::Colon {
            return None;
        }
        let mut cues = Cues::of(line);
        let may_be_wrapped =
            above.len() <= LINE_BYTES && !is_field_line(above) && !above.starts_with('>');
        if may_be_wrapped {
            cues = cues.and(Cues::of(above));
        }
        let has_verb = cues::says_wrote(line);
        let is_dated = cues.has_date && cues.has_time;
        let is_sure = cues::ends_with_wrote(line)
            || has_verb && (cues.has_date || cues.has_time || cues.has_mailbox)
            || is_dated && cues.has_mailbox;
        (is_sure || has_verb || is_dated || cues.has_mailbox).then_some(Self { indent, is_sure })
    }
}

/// Lines of the form `Label: value` that follow each other.
#[derive(Default)]
struct Block {
    lines: usize,
    cues: Cues,
}

impl Block {
    fn read<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let headers = lines
            .take(HEADER_LINES)
            .take_while(|line| header_label(line).is_some());
        headers.fold(Self::default(), Self::with)
    }

    fn with(self, line: &str) -> Self {
        Self {
            lines: self.lines + 1,
            cues: self.cues.and(Cues::of(line)),
        }
    }

    fn follows_rule(&self) -> bool {
        let Cues {
            has_address,
            has_date,
            has_time,
            ..
        } = self.cues;
        self.stands_alone() || self.lines >= 2 && has_address && (has_date || has_time)
    }

    /// A letterhead has labels and a date too, but no time of day. A short block must show more.
    fn stands_alone(&self) -> bool {
        let Cues {
            has_address,
            has_date,
            has_time,
            ..
        } = self.cues;
        match self.lines {
            0..=2 => false,
            3 => has_address && has_date && has_time,
            _ => has_date && has_time,
        }
    }
}

/// Returns the label of a line that could be a header, and is neither a field nor a signature's.
fn header_label(line: &str) -> Option<&str> {
    let (label, value) = line.split_once(COLONS)?;
    let label = label.trim_matches(|letter: char| letter.is_whitespace() || letter == '*');
    let suits_label = |letter: char| {
        !letter.is_ascii() || letter.is_ascii_alphabetic() || matches!(letter, ' ' | '-')
    };
    let is_header = label.starts_with(char::is_alphabetic)
        && label.chars().all(suits_label)
        && label.chars().count() <= LABEL_CHARACTERS
        && label.split_whitespace().count() <= LABEL_WORDS
        && !value.starts_with("//")
        && !lines::is_signature_label(label)
        && !is_known_key(label);
    is_header.then_some(label)
}

fn is_rule(line: &str) -> bool {
    RULES.iter().any(|rule| line.starts_with(rule))
}

/// Returns whether a rule has a title such as "Original Message", or all headers in its own line.
fn names_message(rule: &str) -> bool {
    let start = rule
        .get(..rule.floor_char_boundary(LINE_BYTES))
        .unwrap_or_default();
    let cues = Cues::of(start);
    cues::says_earlier_message(start)
        || cues.has_address && cues.has_date && start.matches(COLONS).count() > 3
}

fn indent(line: &str) -> usize {
    let blanks = line.chars().take_while(|letter| letter.is_whitespace());
    blanks
        .map(|blank| if blank == '\t' { TAB_COLUMNS } else { 1 })
        .sum()
}
