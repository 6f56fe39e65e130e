//! Records as zone files have them (RFC 1035, section 5).
//!
//! Hickory reads each record's data. Its reader of whole files is not given members' text: that one
//! follows `$INCLUDE`, stops at the first mistake and does not say where.

mod data;
#[cfg(test)]
mod tests;
mod words;

use hickory_proto::rr::{DNSClass, Name, Record};
use hickory_proto::serialize::txt::parse_ttl;

use self::words::{Entries, Entry, Word};
use super::Content;
use super::records::DEFAULT_TTL;

/// Reading ends after so many.
pub const MOST_MISTAKES: usize = 20;
const SHOWN_CHARACTERS: usize = 200;

/// A record that cannot be taken.
pub struct Mistake {
    /// Where it starts, from 1.
    pub line: usize,
    /// The start of that line.
    pub text: String,
    pub reason: String,
}

/// What earlier lines have set for later ones.
pub struct Reader {
    origin: Name,
    owner: Name,
    ttl: u32,
}

impl Reader {
    pub fn new(origin: Name) -> Self {
        Self { owner: origin.clone(), origin, ttl: DEFAULT_TTL }
    }

    /// Adds the good records of `text` to `content`, and gives the others.
    pub fn read(&mut self, text: &str, content: &mut Content) -> Vec<Mistake> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let mistakes = Entries::new(&text).filter_map(|(line, entry)| {
            let reason = entry.and_then(|entry| self.take(&entry, content)).err()?;
            let shown = text.lines().nth(line - 1).unwrap_or_default().trim();
            Some(Mistake { line, text: shorten(shown), reason: shorten(&reason) })
        });
        mistakes.take(MOST_MISTAKES).collect()
    }

    fn take(&mut self, entry: &Entry<'_>, content: &mut Content) -> Result<(), String> {
        let Some((first, rest)) = entry.words.split_first() else { return Ok(()) };
        if first.text.starts_with('$') {
            return self.obey(&first.text.to_ascii_uppercase(), rest);
        }
        if !entry.is_indented {
            self.owner = data::name(first.text, &self.origin)?;
        }
        content.add(self.record(if entry.is_indented { &entry.words } else { rest })?)
    }

    fn obey(&mut self, directive: &str, arguments: &[Word<'_>]) -> Result<(), String> {
        match (directive, arguments) {
            ("$ORIGIN", [name]) => self.origin = data::name(name.text, &self.origin)?,
            ("$TTL", [ttl]) => self.ttl = seconds(ttl.text)?,
            ("$ORIGIN" | "$TTL", _) => return Err(format!("{directive} takes one value")),
            _ => return Err(format!("{directive} is not allowed: give the records themselves")),
        }
        Ok(())
    }

    /// `words` are those after the owner.
    fn record(&self, mut words: &[Word<'_>]) -> Result<Record, String> {
        let mut ttl = None;
        while let Some((word, rest)) = words.split_first() {
            let upper = word.text.to_ascii_uppercase();
            if ttl.is_none() && upper.starts_with(|first: char| first.is_ascii_digit()) {
                ttl = Some(seconds(word.text)?);
            } else if matches!(upper.as_str(), "CH" | "HS" | "CS") {
                return Err("the class must be IN".into());
            } else if upper != "IN" {
                let data = data::read(&upper, rest, &self.origin)?;
                return Ok(Record::from_rdata(self.owner.clone(), ttl.unwrap_or(self.ttl), data));
            }
            words = rest;
        }
        Err(format!("its type is missing: {FORM}"))
    }
}

const FORM: &str = "write name, type and data, as in www IN A 192.0.2.1";

fn seconds(text: &str) -> Result<u32, String> {
    parse_ttl(text).map_err(|_| format!("{text} is neither a type nor a TTL: {FORM}"))
}

fn shorten(text: &str) -> String {
    text.chars().take(SHOWN_CHARACTERS).collect()
}

/// One line that reads as the same record again.
pub fn write(record: &Record) -> String {
    let (name, ttl) = (record.name.to_ascii(), record.ttl);
    format!("{name} {ttl} {} {}", DNSClass::IN, data::write(&record.data))
}
