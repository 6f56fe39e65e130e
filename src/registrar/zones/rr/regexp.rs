//! The syntax of a NAPTR record's substitution expression (RFC 3402, section 3.2).

use crate::zones::Flaw;

const CLASSES: &str = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit";

pub(super) fn check(expression: &[u8]) -> Result<(), Flaw> {
    if expression.is_empty() {
        return Ok(());
    }
    let (pattern, replacement) = parts(expression)
        .ok_or("its expression must be empty or !pattern!replacement!, and only i may follow")?;
    let groups = count_groups(pattern).ok_or(
        "its pattern must be a POSIX extended regular expression: \
         check its brackets, put a - first in them, and write \\\\+ for a plus sign",
    )?;
    let mut bytes = replacement.iter();
    while bytes.any(|byte| *byte == b'\\') {
        if let Some(digit) = bytes.next().filter(|byte| byte.is_ascii_digit())
            && !(1..=groups).contains(&usize::from(digit - b'0'))
        {
            let group = char::from(*digit);
            return Err(
                format!("its replacement uses group {group}, which its pattern lacks").into(),
            );
        }
    }
    Ok(())
}

/// Returns the pattern and the replacement.
fn parts(expression: &[u8]) -> Option<(&[u8], &[u8])> {
    let (delimiter, rest) = expression.split_first()?;
    if matches!(delimiter, b'0'..=b'9' | b'\\' | b'i') || expression.contains(&0) {
        return None;
    }
    let mut is_escaped = false;
    let parts = rest.split(|byte| {
        let is_delimiter = byte == delimiter && !is_escaped;
        is_escaped = *byte == b'\\' && !is_escaped;
        is_delimiter
    });
    match parts.collect::<Vec<_>>()[..] {
        [pattern, replacement, flags] if flags.iter().all(|flag| *flag == b'i') => {
            Some((pattern, replacement))
        }
        _ => None,
    }
}

/// What came last in a pattern.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Opening,
    Bar,
    Repeatable,
    /// An anchor or a repetition.
    Unrepeatable,
}

/// Counts the pattern's groups. Returns `None` for an invalid pattern.
fn count_groups(mut pattern: &[u8]) -> Option<usize> {
    let mut groups = 0;
    let mut depth = 0_usize;
    let mut last = Last::Opening;
    while let Some(byte) = pattern.split_off_first() {
        let is_bound = *byte == b'{' && pattern.first().is_some_and(u8::is_ascii_digit);
        last = match byte {
            b'(' => {
                groups += 1;
                depth += 1;
                Last::Opening
            }
            b')' if depth > 0 && last == Last::Bar => return None,
            b')' => {
                depth = depth.saturating_sub(1);
                Last::Repeatable
            }
            b'|' if matches!(last, Last::Opening | Last::Bar) => return None,
            b'|' => Last::Bar,
            b'^' | b'$' => Last::Unrepeatable,
            b'*' | b'+' | b'?' if last != Last::Repeatable => return None,
            b'*' | b'+' | b'?' => Last::Unrepeatable,
            _ if is_bound && last != Last::Repeatable => return None,
            _ if is_bound => {
                pattern = after_bound(pattern)?;
                Last::Unrepeatable
            }
            b'[' => {
                pattern = after_brackets(pattern)?;
                Last::Repeatable
            }
            b'\\' => match pattern.split_off_first()? {
                digit @ b'1'..=b'9' if usize::from(digit - b'0') > groups => return None,
                _ => Last::Repeatable,
            },
            _ => Last::Repeatable,
        };
    }
    (depth == 0 && matches!(last, Last::Repeatable | Last::Unrepeatable)).then_some(groups)
}

/// Passes the rest of `{2}`, `{2,}` or `{2,5}`.
fn after_bound(pattern: &[u8]) -> Option<&[u8]> {
    let end = pattern
        .iter()
        .position(|byte| !matches!(byte, b'0'..=b'9' | b','))?;
    let (bound, rest) = pattern.split_at(end);
    let bound = str::from_utf8(bound).ok()?;
    let (least, most) = bound.split_once(',').unwrap_or((bound, ""));
    let least: u8 = least.parse().ok()?;
    let is_in_order = most.is_empty() || most.parse::<u8>().ok()? >= least;
    rest.strip_prefix(b"}").filter(|_| is_in_order)
}

/// Passes the rest of a list such as `[^a-z[:digit:]]`.
fn after_brackets(pattern: &[u8]) -> Option<&[u8]> {
    let mut rest = pattern.strip_prefix(b"^").unwrap_or(pattern);
    let mut is_after_range = false;
    loop {
        rest = match rest {
            [b'[', mark @ (b':' | b'.' | b'='), inner @ ..] => {
                let end = inner.windows(2).position(|pair| pair == [*mark, b']'])?;
                let name = inner.get(..end).filter(|name| !name.is_empty())?;
                let is_class = CLASSES.split(' ').any(|class| class.as_bytes() == name);
                inner.get(end + 2..).filter(|_| is_class || *mark != b':')?
            }
            // POSIX allows this at the list's end, but BIND would refuse the zone.
            [b'-', ..] if is_after_range => return None,
            [first, b'-', last, after @ ..] if *last != b']' => {
                if first > last {
                    return None;
                }
                is_after_range = true;
                after
            }
            [_, after @ ..] => {
                is_after_range = false;
                after
            }
            [] => return None,
        };
        if let [b']', after @ ..] = rest {
            return Some(after);
        }
    }
}
