//! Values in double quotes, and line breaks in them that the sender may not have typed.

use eppgate_payload_spec::Splitter;

/// Mail programs wrap at 65 to 80 columns unless they are told otherwise.
const NARROWEST_WRAP_COLUMNS: usize = 60;

/// Returns a field with a quoted value, untouched up to its closing quote on whichever line that
/// is.
pub(super) fn field<'a>(first: &str, mut rest: impl Iterator<Item = &'a str>) -> String {
    let mut splitter = Splitter::new();
    let mut field = first.to_owned();
    splitter.is_terminator(first);
    while splitter.in_quotes()
        && let Some(line) = rest.next()
    {
        field.extend(["\n", line]);
        splitter.is_terminator(line);
    }
    field.trim().to_owned()
}

/// Returns whether a line ends where its next word might not have fitted. Some programs count
/// bytes.
pub(super) fn may_be_wrapped(field: &str) -> bool {
    let lines = field.lines().filter(|line| !line.trim().is_empty());
    lines.clone().zip(lines.skip(1)).any(|(line, next)| {
        let word = next.split_ascii_whitespace().next().unwrap_or_default();
        line.len() + " ".len() + word.len() > NARROWEST_WRAP_COLUMNS
    })
}

/// Returns whether it has line breaks, and an empty line at each of them.
pub(super) fn is_double_spaced(field: &str) -> bool {
    field.contains('\n')
        && field
            .lines()
            .skip(1)
            .step_by(2)
            .all(|line| line.trim().is_empty())
}
