//! Keys and their patterns: `ns.2.name` is an instance of `ns.#.name`.

use std::borrow::Cow;

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads an index. An index counts from 1 and has no leading zero, so that each field has one key.
pub(crate) fn parse_index(segment: &str) -> Option<u32> {
    if is_digits(segment) && !segment.starts_with('0') {
        segment.parse().ok()
    } else {
        None
    }
}

pub(crate) fn lower_case(key: &str) -> Cow<'_, str> {
    if key.bytes().any(|byte| byte.is_ascii_uppercase()) {
        key.to_ascii_lowercase().into()
    } else {
        key.into()
    }
}

/// Returns the key with `#` for each index.
pub(crate) fn pattern_of(key: &str) -> String {
    map_segments(key, |segment| {
        if parse_index(segment).is_some() {
            "#"
        } else {
            segment
        }
    })
}

/// Fills a pattern with the indexes of `sibling`, and with 1 where `sibling` has no more.
pub(crate) fn instance_of<'a>(pattern: &'a str, sibling: &str) -> Cow<'a, str> {
    if !pattern.contains('#') {
        return pattern.into();
    }
    let mut indexes = sibling
        .split('.')
        .filter(|segment| parse_index(segment).is_some());
    map_segments(pattern, |part| {
        if part == "#" {
            indexes.next().unwrap_or("1")
        } else {
            part
        }
    })
    .into()
}

/// Returns true if a key is `prefix` itself or lies below it.
pub(crate) fn is_under(key: &str, prefix: &str) -> bool {
    key.strip_prefix(prefix)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn map_segments<'a>(key: &'a str, mut change: impl FnMut(&'a str) -> &'a str) -> String {
    let mut changed = String::with_capacity(key.len() + 1);
    for segment in key.split('.') {
        changed.push_str(change(segment));
        changed.push('.');
    }
    changed.pop();
    changed
}
