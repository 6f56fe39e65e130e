//! Ranked labels for some keywords. Whether they are free is not asked here.

mod ideas;
mod keywords;
mod vocabulary;

use std::collections::HashSet;

use eppgate_payload_spec::DomainName;

use self::ideas::Idea;
use self::keywords::Keyword;
use self::vocabulary::Words;
pub use self::vocabulary::{Vocabulary, WordFiles};

/// Penalties, against which each letter of a label counts one.
const PER_LEVEL: usize = 30;
const PER_PLACE: usize = 4;
const FOR_HYPHENS: usize = 25;
/// A shorter objectionable word counts only at the start of a word, which spares `sussex`.
const SHORTEST_SOUGHT_INSIDE: usize = 5;

/// How much weight a way of finding ideas has.
#[derive(Clone, Copy)]
pub enum Level {
    Off,
    Low,
    Medium,
    High,
}

pub struct Wishes<'a> {
    pub keywords: &'a str,
    pub language: &'a str,
    pub basic: Level,
    pub related: Level,
    pub similar: Level,
    pub topical: Level,
    pub is_decent: bool,
    pub allows_hyphens: bool,
    pub allows_numbers: bool,
    pub longest: usize,
}

pub struct Label {
    /// The label in Punycode.
    pub text: String,
    /// The label's penalty. A lower one is better.
    pub penalty: usize,
}

type Way = fn(&[Keyword], &Words, usize) -> Vec<Idea>;

impl Level {
    /// Returns how many ideas the level takes, and the penalty of the first.
    fn count_and_penalty(self) -> (usize, usize) {
        match self {
            Self::Off => (0, 0),
            Self::Low => (3, 3 * PER_LEVEL),
            Self::Medium => (8, 2 * PER_LEVEL),
            Self::High => (20, PER_LEVEL),
        }
    }
}

impl Wishes<'_> {
    /// Returns the labels, the best first, or `None` if the keywords have no word that a label
    /// could hold.
    pub fn labels(&self, vocabulary: &Vocabulary) -> Option<Vec<Label>> {
        let words = vocabulary.of(self.language)?;
        let mut keywords = keywords::read(self.keywords, words);
        if keywords.is_empty() {
            return None;
        }
        let is_offensive = |idea: &[String]| self.is_decent && offends(idea, vocabulary);
        // Offensive keywords are dropped first, or a respelling would smuggle them past the filter.
        let dropped: Vec<_> = keywords
            .extract_if(.., |keyword| {
                is_offensive(std::slice::from_ref(&keyword.text))
            })
            .collect();
        if keywords.is_empty() || dropped.iter().any(|keyword| keyword.is_required) {
            return Some(Vec::new());
        }
        let ways: [(Way, Level); 4] = [
            (ideas::basic, self.basic),
            (ideas::related, self.related),
            (ideas::similar, self.similar),
            (ideas::topical, self.topical),
        ];
        let mut ideas = vec![(0, ideas::plain(&keywords))];
        for (way, level) in ways {
            let (count, penalty) = level.count_and_penalty();
            ideas.extend(
                (penalty..)
                    .step_by(PER_PLACE)
                    .zip(way(&keywords, words, count)),
            );
        }
        ideas.retain(|(_, idea)| !is_offensive(idea));

        let mut labels: Vec<_> = ideas
            .iter()
            .flat_map(|(penalty, idea)| self.spell(idea, *penalty))
            .collect();
        labels.sort_by_key(|label| label.penalty);
        let mut seen = HashSet::new();
        labels.retain(|label| seen.insert(label.text.clone()));
        Some(labels)
    }

    /// Spells an idea joined and with hyphens, each also without accents.
    fn spell(&self, idea: &Idea, penalty: usize) -> impl Iterator<Item = Label> {
        let joined = [
            (idea.concat(), penalty),
            (idea.join("-"), penalty + FOR_HYPHENS),
        ];
        let spellings = joined.into_iter().flat_map(|(text, penalty)| {
            let unaccented = deunicode::deunicode(&self.without_umlauts(&text)).replace(' ', "");
            [(text, penalty), (unaccented, penalty + PER_PLACE)]
        });
        spellings.filter_map(|(text, penalty)| {
            let label = DomainName::parse(&text).ok()?;
            let text = label.ascii().to_owned();
            // Punycode is what a member's program gets, so it must meet the wishes too.
            let fits = text.len() <= self.longest
                && !text.contains('.')
                && (self.allows_hyphens || !text.contains('-'))
                && (self.allows_numbers
                    || !text.contains(|character: char| character.is_ascii_digit()));
            fits.then(|| Label {
                text,
                penalty: penalty + label.unicode().chars().count(),
            })
        })
    }

    fn without_umlauts(&self, text: &str) -> String {
        match self.language {
            "german" => text
                .replace('ä', "ae")
                .replace('ö', "oe")
                .replace('ü', "ue"),
            _ => text.into(),
        }
    }
}

fn offends(idea: &[String], vocabulary: &Vocabulary) -> bool {
    let joined = idea.concat();
    vocabulary.objectionable().any(|bad| {
        let is_part = |word: &String| word.starts_with(bad);
        idea.iter().any(is_part) || (bad.len() >= SHORTEST_SOUGHT_INSIDE && joined.contains(bad))
    })
}
