//! The spellings of a name. All spellings of a name share one base.

use std::collections::BTreeMap;

/// Leads from each spelling of a character towards the one that stands for all.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Variants {
    steps: BTreeMap<String, String>,
    /// The sequences that another sequence stands for.
    sequences: Vec<String>,
}

impl Variants {
    pub fn new<'a>(pairs: impl Iterator<Item = &'a (char, String)>) -> Self {
        let mut variants = Self::default();
        for (character, other) in pairs {
            let mut ends = [
                variants.end(character.to_string()),
                variants.end(other.clone()),
            ];
            // A sequence stands for the rest, since a label is mapped a character at a time.
            ends.sort_by_key(|end| (end.chars().count() == 1, end.clone()));
            let [kept, joined] = ends;
            if kept != joined {
                if joined.chars().count() > 1 {
                    variants.sequences.push(joined.clone());
                }
                variants.steps.insert(joined, kept);
            }
        }
        variants
    }

    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    fn end(&self, mut spelling: String) -> String {
        while let Some(next) = self.steps.get(&spelling) {
            spelling.clone_from(next);
        }
        spelling
    }

    /// Returns the spelling that stands for all of `label`'s. The second round is for the
    /// characters of a sequence.
    pub fn base_of(&self, label: &str) -> String {
        let round = |text: &str| {
            text.chars()
                .map(|character| self.end(character.into()))
                .collect::<String>()
        };
        let mut base = round(&round(label));
        for sequence in &self.sequences {
            base = base.replace(&round(sequence), &round(&self.end(sequence.clone())));
        }
        base
    }
}
