//! The words in `suggestion.keyword`.

use eppgate_payload_spec::DomainName;

use super::vocabulary::Words;

/// Shorter parts of a compound are more often chance than meaning.
const SHORTEST_PART: usize = 3;

#[derive(Clone)]
pub struct Keyword {
    pub text: String,
    /// Whether every suggestion must have it unchanged.
    pub is_required: bool,
}

/// Cuts the text into keywords. Without blanks the text is a domain name, of which only the label
/// counts.
pub fn read(text: &str, words: &Words) -> Vec<Keyword> {
    let mut keywords = Vec::new();
    for term in text.split_whitespace() {
        let is_required = term.starts_with('+');
        let name = term.trim_start_matches('+');
        let name = DomainName::parse(name).map_or_else(|_| name.to_lowercase(), unicode);
        let label = name.strip_prefix("www.").unwrap_or(&name).split('.').next();
        let pieces = label
            .unwrap_or_default()
            .split(['-', ',', '_', '/', '&', '+']);
        for piece in
            pieces.filter_map(|piece| DomainName::parse(&piece.replace(['\'', '’'], "")).ok())
        {
            let piece = piece.unicode();
            let parts = if is_required {
                vec![piece]
            } else {
                parts(piece, words)
            };
            keywords.extend(parts.into_iter().map(|part| Keyword {
                text: part.into(),
                is_required,
            }));
        }
    }
    keywords
}

fn unicode(name: DomainName) -> String {
    name.unicode().to_owned()
}

/// Cuts a compound in two where the lists know its parts best.
fn parts<'a>(word: &'a str, words: &Words) -> Vec<&'a str> {
    let cuts = word
        .char_indices()
        .filter_map(|(at, _)| word.split_at_checked(at));
    let cuts = cuts.filter(|(head, tail)| head.len().min(tail.len()) >= SHORTEST_PART);
    let known = |part: &str| if words.knows(part) { part.len() } else { 0 };
    let best = cuts
        .map(|(head, tail)| (known(head) + known(tail), head, tail))
        .max();
    match best {
        Some((letters, head, tail)) if letters > 0 && !words.knows(word) => vec![head, tail],
        _ => vec![word],
    }
}
