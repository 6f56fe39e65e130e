//! Points in time as payloads write them.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;

/// Writes an instant in UTC, with tenths of a second: `2027-05-17T22:00:00.0Z`.
pub fn format_instant(instant: Timestamp) -> String {
    format!("{instant:.1}")
}

/// Reads an RFC 3339 instant, or a bare date as the start of that day in UTC.
pub fn parse_instant(text: &str) -> Option<Timestamp> {
    if text.len() != "2027-05-17".len() {
        return text.parse().ok();
    }
    Offset::UTC
        .to_timestamp(text.parse::<Date>().ok()?.into())
        .ok()
}
