//! What a profile demands of the passwords of objects, and new ones that meet every demand.

use std::ops::RangeInclusive;

use rand::distr::{Alphanumeric, SampleString};
use rand::seq::IndexedRandom;

/// So many letters and digits hold 128 bits.
const RANDOM_CHARACTERS: usize = 22;
/// A new password ends with one character of each class.
const CLASSES: [&[u8]; 5] = [
    b"ABCDEFGHJKLMNPQRSTUVWXYZ",
    b".:!@",
    b"abcdefghijkmnopqrstuvwxyz",
    b".:!@",
    b"23456789",
];

/// A password of letters, digits and `specials`.
pub struct Rule {
    pub length: RangeInclusive<usize>,
    pub specials: &'static str,
    pub least_specials: usize,
    pub least_digits: usize,
}

impl Rule {
    /// Says what would be right, if `password` breaks the rule. The advice never quotes it.
    pub(crate) fn advice(&self, password: &str) -> Option<String> {
        let Self {
            length,
            specials,
            least_specials,
            least_digits,
        } = self;
        let is_special = |character: &char| specials.contains(*character);
        let is_allowed =
            |character: char| character.is_ascii_alphanumeric() || is_special(&character);
        let is_right = length.contains(&password.len())
            && password.chars().all(is_allowed)
            && password.chars().filter(is_special).count() >= *least_specials
            && password.chars().filter(char::is_ascii_digit).count() >= *least_digits;
        if is_right {
            return None;
        }
        let least = length.start();
        let most = length.end();
        Some(format!(
            "use {least} to {most} of A-Z, a-z, 0-9 and {specials} with at least \
             {least_digits} digit and {least_specials} of those special characters"
        ))
    }
}

/// Makes a password with 128 random bits where `rule` allows the length, and with each class of
/// character that some registry insists on. It ends in a digit, so that nobody takes its end for
/// that of a sentence.
pub(crate) fn generate(rule: Option<&Rule>) -> String {
    let longest = rule.map_or(usize::MAX, |rule| *rule.length.end());
    let length = RANDOM_CHARACTERS.min(longest.saturating_sub(CLASSES.len()));
    let mut random = rand::rng();
    let mut password = Alphanumeric.sample_string(&mut random, length);
    let drawn = CLASSES.iter().filter_map(|class| class.choose(&mut random));
    password.extend(drawn.map(|byte| char::from(*byte)));
    password
}
