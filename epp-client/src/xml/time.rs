//! Reads times and days.

use jiff::civil::{Date, DateTime};
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};

use super::{Fault, Node};

impl Node<'_> {
    /// Reads a `dateTime`. A time without a zone is taken as UTC.
    pub fn time(self) -> Result<Timestamp, Fault> {
        let text = self.collapsed_text();
        let time = parse_time(&text).or_else(|| parse_rare_time(&text));
        time.or_else(|| parse_start(&text).filter(|_| !self.is_strict()))
            .ok_or_else(|| self.malformed("must be a time such as 2030-01-31T12:00:00Z"))
    }

    /// Reads the time in the child of this name. An empty child counts as absent, and so does a
    /// server's that cannot be read.
    pub fn optional_time(self, name: &str) -> Result<Option<Timestamp>, Fault> {
        let child = self
            .child(name)
            .filter(|child| !child.collapsed_text().is_empty());
        self.or_default_if_lenient(child.map(Self::time).transpose())
    }

    /// Returns the time in the child of this name, if the server gives one that can be read.
    pub fn readable_time(self, name: &str) -> Option<Timestamp> {
        self.child(name)?.time().ok()
    }

    /// Returns the day on which the time in the child of this name falls in the sender's own zone.
    pub fn optional_day(self, name: &str) -> Option<Date> {
        self.child(name)?
            .collapsed_text()
            .get(..DAY_LENGTH)?
            .parse()
            .ok()
    }

    /// Reads a `date`. Its zone, if it has one, is not used.
    pub fn day(self) -> Result<Date, Fault> {
        let text = self.collapsed_text();
        text.split_at_checked(DAY_LENGTH)
            .filter(|(_, zone)| is_zone(zone))
            .and_then(|(day, _)| day.parse().ok())
            .ok_or_else(|| self.malformed("must be a day such as 2030-01-31"))
    }
}

fn parse_time(text: &str) -> Option<Timestamp> {
    text.parse()
        .or_else(|_| Offset::UTC.to_timestamp(text.parse::<DateTime>()?))
        .ok()
}

/// Reads the rare forms that XML Schema also allows: the hour 24, and fractions finer than
/// nanoseconds.
fn parse_rare_time(text: &str) -> Option<Timestamp> {
    if let Some((day, rest)) = text.split_once("T24:00:00") {
        let midnight = parse_time(&format!("{day}T00:00:00{rest}"))?;
        return midnight.checked_add(SignedDuration::from_hours(24)).ok();
    }
    let (seconds, rest) = text.split_once('.')?;
    let zone = rest.trim_start_matches(|digit: char| digit.is_ascii_digit());
    parse_time(&format!(
        "{seconds}.{}{zone}",
        rest.strip_suffix(zone)?.get(..9)?
    ))
}

/// Reads a server's time up to where it strays from the schema, as in `2030-01-31 12:00:00 UTC`.
fn parse_start(text: &str) -> Option<Timestamp> {
    [TIME_LENGTH, DAY_LENGTH]
        .into_iter()
        .find_map(|length| parse_time(text.get(..length)?))
}

const TIME_LENGTH: usize = "2030-01-31T12:00:00".len();
const DAY_LENGTH: usize = "2030-01-31".len();

fn is_zone(text: &str) -> bool {
    matches!(
        text.as_bytes(),
        [] | [b'Z']
            | [
                b'+' | b'-',
                b'0'..=b'1',
                b'0'..=b'9',
                b':',
                b'0'..=b'5',
                b'0'..=b'9'
            ]
    )
}
