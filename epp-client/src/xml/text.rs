//! White space and characters, as XML defines them.

use std::borrow::Cow;

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_space)
}

/// Returns whether XML 1.0 can carry this character at all.
pub fn is_legal(character: char) -> bool {
    is_space(character) || (character >= ' ' && !matches!(character, '\u{FFFE}' | '\u{FFFF}'))
}

/// Returns the value of a `token`: no white space at the ends, and single blanks within.
pub fn collapse(text: &str) -> Cow<'_, str> {
    let text = text.trim_matches(is_space);
    if text.bytes().all(|byte| byte > b' ') {
        return text.into();
    }
    text.split(is_space)
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
        .into()
}

/// Returns the first `length` characters.
pub fn clip(text: &str, length: usize) -> &str {
    text.char_indices()
        .nth(length)
        .and_then(|(end, _)| text.get(..end))
        .unwrap_or(text)
}
