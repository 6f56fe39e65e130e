//! The choice between the plain text and the HTML of one message.

use eppgate_payload_spec::Refusal;

use super::links;

/// Line breaks, and the marks for bold, italic and underlined text.
const ADDITIONS: [char; 4] = ['\n', '*', '/', '_'];

/// The payloads of the first readable form, unless a program made that from a later one and
/// added something on the way: where it wrapped the plain text, the HTML has the lines whole.
pub(super) fn choose(
    forms: impl Iterator<Item = Result<Vec<String>, Refusal>>,
) -> Result<Vec<String>, Refusal> {
    let (mut chosen, mut first_refusal) = (Vec::new(), None);
    for form in forms {
        match form {
            Ok(payloads) if chosen.is_empty() || is_original(&payloads, &chosen) => {
                chosen = payloads;
            }
            Ok(_) => {}
            Err(refusal) => first_refusal = first_refusal.or(Some(refusal)),
        }
    }
    first_refusal.filter(|_| chosen.is_empty()).map_or(Ok(chosen), Err)
}

fn is_original(candidate: &[String], chosen: &[String]) -> bool {
    let (original, copy) = (candidate.concat(), chosen.concat());
    let additions = |text: &str| text.matches(ADDITIONS).count() + text.matches('<').count();
    candidate.len() == chosen.len()
        && additions(&original) < additions(&copy)
        && essence(&original) == essence(&copy)
}

fn essence(text: &str) -> String {
    let is_addition = |letter: char| letter.is_whitespace() || ADDITIONS.contains(&letter);
    links::without_repeats(text).replace(is_addition, "")
}
