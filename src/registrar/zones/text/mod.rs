//! Records as zone files have them (RFC 1035, section 5). Where that leaves room, BIND decides.
//!
//! Hickory's reader is not used. It follows `$INCLUDE`, stops at the first mistake without saying
//! where, and reads much data otherwise than BIND does.

mod data;
mod mnemonics;
mod name;
mod parameters;
mod period;
#[cfg(test)]
mod tests;
mod words;

use std::borrow::Cow;

use hickory_proto::rr::Name;
use hickory_proto::serialize::binary::BinDecodable;

pub use self::mnemonics::write_type;
use self::words::{Entries, Entry, Word};
use super::content::check_type;
use super::records::DEFAULT_TTL;
use super::rr::{Record, name_to_wire};
use super::{Content, Flaw};

/// Reading ends after this many mistakes.
pub const MOST_MISTAKES: usize = 20;
const SHOWN_CHARACTERS: usize = 200;
const FORM: &str = "write name, type and data, as in www IN A 192.0.2.1";

/// A record that cannot be taken.
pub struct Mistake {
    /// The line on which the record starts, counted from 1.
    pub line: usize,
    /// The start of that line.
    pub text: String,
    pub reason: String,
}

/// What earlier lines have set for later ones.
pub struct Reader {
    /// The origin, in the wire format.
    origin: Vec<u8>,
    owner: Name,
    default_ttl: Option<u32>,
    last_ttl: Option<u32>,
    has_soa: bool,
}

impl Reader {
    pub fn new(origin: Name) -> Self {
        Self {
            origin: name_to_wire(&origin),
            owner: origin,
            default_ttl: None,
            last_ttl: None,
            has_soa: false,
        }
    }

    /// Adds the good records of `text` to `content`, and returns the others.
    pub fn read(&mut self, text: &str, content: &mut Content) -> Vec<Mistake> {
        let mut text = Cow::from(text);
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n").into();
        }
        let mistakes = Entries::new(&text).filter_map(|(line, entry)| {
            let flaw = entry.and_then(|entry| self.take(&entry, content)).err()?;
            let shown = text.lines().nth(line - 1).unwrap_or_default().trim();
            Some(Mistake {
                line,
                text: shorten(shown),
                reason: shorten(&flaw.to_string()),
            })
        });
        mistakes.take(MOST_MISTAKES).collect()
    }

    fn take(&mut self, entry: &Entry<'_>, content: &mut Content) -> Result<(), Flaw> {
        let Some((first, rest)) = entry.words.split_first() else {
            return Ok(());
        };
        if first.text.starts_with('$') {
            return self.obey(&first.text.to_ascii_uppercase(), rest, entry.is_indented);
        }
        if !entry.is_indented {
            let wire = name::read(first.text, &self.origin)?;
            self.owner = Name::from_bytes(&wire).map_err(|_| "its name is too long")?;
        }
        let words = if entry.is_indented {
            &entry.words
        } else {
            rest
        };
        content.add(self.record(words)?)
    }

    fn obey(
        &mut self,
        directive: &str,
        values: &[Word<'_>],
        is_indented: bool,
    ) -> Result<(), Flaw> {
        match (directive, values) {
            ("$ORIGIN" | "$TTL", _) if is_indented => {
                return Err(format!("{directive} must start its line").into());
            }
            ("$ORIGIN", [name]) => self.origin = name::read(name.bare()?, &self.origin)?,
            ("$TTL", [ttl]) => self.default_ttl = Some(seconds(ttl.bare()?)?),
            ("$ORIGIN" | "$TTL", _) => return Err(format!("{directive} takes one value").into()),
            _ => return Err(format!("{directive} is not allowed: give each record itself").into()),
        }
        Ok(())
    }

    /// Reads one record. `words` are those after the owner. The TTL and the class may come in
    /// either order.
    fn record(&mut self, mut words: &[Word<'_>]) -> Result<Record, Flaw> {
        let mut ttl = None;
        let mut has_class = false;
        let kind = loop {
            let word = words
                .split_off_first()
                .ok_or_else(|| format!("its type is missing: {FORM}"));
            let word = word?.bare()?;
            if ttl.is_none() && word.starts_with(|first: char| first.is_ascii_digit()) {
                ttl = Some(seconds(word)?);
            } else if !has_class && is_class(word)? {
                has_class = true;
            } else {
                let kind = mnemonics::read_type(word);
                break kind.ok_or_else(|| format!("its type is unknown: {FORM}"))?;
            }
        };
        check_type(kind)?;
        let data = data::read(kind, words, &self.origin)?;
        let mut record = Record {
            name: self.owner.clone(),
            kind,
            ttl: DEFAULT_TTL,
            data,
        };
        record.ttl = self.settle_ttl(ttl, &record);
        Ok(record)
    }

    /// Returns the record's TTL. Without `$TTL`, a whole zone file goes on with the last TTL that
    /// it gave, or else with its SOA's minimum. Records that come without an SOA do not affect each
    /// other.
    fn settle_ttl(&mut self, given: Option<u32>, record: &Record) -> u32 {
        self.last_ttl = given.or(self.last_ttl);
        if let Some(soa) = record.soa() {
            self.has_soa = true;
            if self.last_ttl.is_none() {
                self.default_ttl.get_or_insert(soa.minimum);
            }
        }
        let inherited = self.last_ttl.filter(|_| self.has_soa);
        given
            .or(self.default_ttl)
            .or(inherited)
            .unwrap_or(DEFAULT_TTL)
    }
}

/// Refuses any class but IN.
fn is_class(word: &str) -> Result<bool, Flaw> {
    match (
        word.to_ascii_uppercase().as_str(),
        mnemonics::number_after("CLASS", word),
    ) {
        ("IN", _) | (_, Some(1)) => Ok(true),
        ("CH" | "CHAOS" | "HS" | "HESIOD" | "CS" | "NONE" | "ANY", _) | (_, Some(_)) => {
            Err("the class must be IN".into())
        }
        _ => Ok(false),
    }
}

fn seconds(text: &str) -> Result<u32, Flaw> {
    period::read(text)
        .ok_or_else(|| format!("{text} is no TTL: write it like 5400 or 1h30m").into())
}

fn shorten(text: &str) -> String {
    text.chars().take(SHOWN_CHARACTERS).collect()
}

/// Returns one line of ASCII that reads as the same record again.
pub fn write(record: &Record) -> String {
    let Record {
        name,
        kind,
        ttl,
        data,
    } = record;
    format!(
        "{} {ttl} IN {} {}",
        write_name(name),
        write_type(*kind),
        data::write(*kind, data)
    )
}

pub fn write_name(name: &Name) -> String {
    name::write(name.iter())
}
