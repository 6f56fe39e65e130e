//! What a profile demands of the passwords of objects, and new ones that meet every demand.

use std::ops::RangeInclusive;

use rand::distr::{Alphanumeric, SampleString};
use rand::seq::IndexedRandom;

use super::Policy;

/// So many letters and digits hold 128 bits.
const RANDOM_CHARACTERS: usize = 22;
/// A new password ends with one of each.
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

impl Policy {
    /// What would be right, if the registry refuses `password`. It never quotes the password.
    pub fn password_advice(&self, password: &str) -> Option<String> {
        let Rule {
            length,
            specials,
            least_specials,
            least_digits,
        } = self.profile.passwords.as_ref()?;
        let is_right = length.contains(&password.len())
            && password
                .chars()
                .all(|it| it.is_ascii_alphanumeric() || specials.contains(it))
            && password.chars().filter(|it| specials.contains(*it)).count() >= *least_specials
            && password.chars().filter(char::is_ascii_digit).count() >= *least_digits;
        let (least, most) = (length.start(), length.end());
        (!is_right).then(|| {
            format!(
                "use {least} to {most} of A-Z, a-z, 0-9 and {specials} with at least \
                 {least_digits} digit and {least_specials} of those special characters"
            )
        })
    }

    /// Has 128 random bits where the profile allows the length, and each class of character that some
    /// registry insists on. It ends in a digit, so that nobody takes its end for that of a sentence.
    pub fn generate_password(&self) -> String {
        let longest = self
            .profile
            .passwords
            .as_ref()
            .map_or(usize::MAX, |rule| *rule.length.end());
        let length = RANDOM_CHARACTERS.min(longest.saturating_sub(CLASSES.len()));
        let mut random = rand::rng();
        let mut password = Alphanumeric.sample_string(&mut random, length);
        let drawn = CLASSES.iter().filter_map(|class| class.choose(&mut random));
        password.extend(drawn.map(|byte| char::from(*byte)));
        password
    }
}
