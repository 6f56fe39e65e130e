//! `format=flowed` (RFC 3676): a line that ends in a blank goes on in the next.

use eppgate_payload_spec::is_field_line;

/// Joins the lines that the sender's program broke. With `delete_space`, it added the blank.
pub(super) fn join(text: &str, delete_space: bool) -> String {
    let mut joined = String::with_capacity(text.len());
    let mut lines = text.lines().peekable();
    while let Some(stuffed) = lines.next() {
        let line = unstuff(stuffed);
        let is_soft = line.ends_with(' ') && !stands_alone(stuffed);
        if is_soft && lines.peek().is_some_and(|next| continues(next)) {
            joined.push_str(
                line.strip_suffix(' ')
                    .filter(|_| delete_space)
                    .unwrap_or(line),
            );
        } else {
            joined.extend([line, "\n"]);
        }
    }
    joined
}

fn unstuff(line: &str) -> &str {
    line.strip_prefix(' ').unwrap_or(line)
}

fn stands_alone(line: &str) -> bool {
    line.starts_with('>') || matches!(line.trim(), "" | "." | "--")
}

/// A stray blank after a value must not swallow the field below it.
fn continues(line: &str) -> bool {
    !stands_alone(line) && !is_field_line(line)
        || line
            .split_once("://")
            .is_some_and(|(scheme, _)| matches!(scheme, "http" | "https"))
}
