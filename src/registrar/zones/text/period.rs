//! TTLs and the times of an SOA record.

use super::words::decimal;

/// Reads seconds, or numbers with units as in `1h30m`.
pub fn read(text: &str) -> Option<u32> {
    if let Some(seconds) = decimal(text) {
        return Some(seconds);
    }
    let mut parts = text.split_inclusive(|letter: char| !letter.is_ascii_digit());
    parts.try_fold(0_u32, |sum, part| {
        let (count, unit) = part.split_at_checked(part.len() - 1)?;
        let seconds = match unit {
            "s" | "S" => 1,
            "m" | "M" => 60,
            "h" | "H" => 3600,
            "d" | "D" => 86_400,
            "w" | "W" => 7 * 86_400,
            _ => return None,
        };
        sum.checked_add(decimal::<u32>(count)?.checked_mul(seconds)?)
    })
}
