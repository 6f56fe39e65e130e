//! Telephone numbers in EPP's `+CC.number` form (RFC 5733, section 2.5).

use crate::pattern::is_digits;

const MAX_CHARACTERS: usize = 17;

/// What may stand between digits, including the no-break space, hyphens and dash of editors.
const SEPARATORS: [char; 10] = [
    ' ', '-', '.', '/', '(', ')', '\u{a0}', '\u{2010}', '\u{2011}', '\u{2013}',
];

/// In E.164, the country codes 1 and 7 have one digit, these have two, and the rest three.
const TWO_DIGIT_CODES: [u8; 44] = [
    20, 27, 30, 31, 32, 33, 34, 36, 39, 40, 41, 43, 44, 45, 46, 47, 48, 49, 51, 52, 53, 54, 55, 56,
    57, 58, 60, 61, 62, 63, 64, 65, 66, 81, 82, 84, 86, 90, 91, 92, 93, 94, 95, 98,
];

pub(crate) fn is_valid(text: &str) -> bool {
    let parts = text
        .strip_prefix('+')
        .and_then(|digits| digits.split_once('.'));
    text.len() <= MAX_CHARACTERS
        && parts
            .is_some_and(|(code, number)| code.len() <= 3 && is_digits(code) && is_digits(number))
}

/// Returns the valid form of an international number written another way, where that is
/// unambiguous.
pub(crate) fn repair(text: &str) -> Option<String> {
    let international = text.strip_prefix('+').or_else(|| text.strip_prefix("00"))?;
    let digits = international.replace("(0)", "").replace(SEPARATORS, "");
    let code_length = match digits.get(..2)?.parse().ok()? {
        0..=9 => return None,
        10..=19 | 70..=79 => 1,
        start if TWO_DIGIT_CODES.contains(&start) => 2,
        _ => 3,
    };
    let (code, number) = digits.split_at_checked(code_length)?;
    let repaired = format!("+{code}.{number}");
    is_valid(&repaired).then_some(repaired)
}
