//! The choice between the plain text and the HTML of one message.

use eppgate_payload_spec::Refusal;

use super::found::Found;
use super::links;

/// Line breaks, and the marks for bold, italic and underlined text.
const ADDITIONS: [char; 4] = ['\n', '*', '/', '_'];

/// Returns the payloads of the first readable form, unless a program made that from a later one and
/// added something on the way: where it wrapped the plain text, the HTML has the lines whole.
pub(super) fn choose(
    forms: impl Iterator<Item = Result<Found, Refusal>>,
) -> Result<Found, Refusal> {
    let mut chosen = Found::default();
    let mut first_refusal = None;
    for form in forms {
        match form {
            Ok(mut form) => {
                form.may_repeat |= chosen.may_repeat;
                form.has_prose |= chosen.has_prose;
                chosen.may_repeat = form.may_repeat;
                if is_better(&form, &chosen) {
                    chosen = form;
                }
            }
            Err(refusal) => first_refusal = first_refusal.or(Some(refusal)),
        }
    }
    match first_refusal {
        Some(refusal) if chosen.payloads.is_empty() => Err(refusal),
        _ => Ok(chosen),
    }
}

fn is_better(candidate: &Found, chosen: &Found) -> bool {
    if chosen.payloads.is_empty() {
        // A quotation that only the earlier form shows is a quotation all the same.
        return chosen.passed_over == 0 || candidate.passed_over > 0;
    }
    is_original(&candidate.payloads, &chosen.payloads)
}

fn is_original(candidate: &[String], chosen: &[String]) -> bool {
    let additions = |payloads: &[String]| -> usize {
        let count = |text: &String| text.matches(ADDITIONS).count() + text.matches('<').count();
        payloads.iter().map(count).sum()
    };
    candidate.len() == chosen.len()
        && additions(candidate) < additions(chosen)
        && candidate
            .iter()
            .zip(chosen)
            .all(|(original, copy)| essence(original) == essence(copy))
}

fn essence(text: &str) -> String {
    let is_addition = |letter: char| letter.is_whitespace() || ADDITIONS.contains(&letter);
    links::without_repeats(text).replace(is_addition, "")
}
