//! What a profile demands of the passwords of objects, and new ones that meet every demand.

use std::ops::RangeInclusive;

use rand::distr::{Alphanumeric, SampleString};
use rand::seq::IndexedRandom;

use super::{Policy, Profile};

/// A password of letters, digits and `specials`.
struct Rule {
    length: RangeInclusive<usize>,
    specials: &'static str,
    least_specials: usize,
    least_digits: usize,
}

const CAM: Rule = Rule { length: 6..=16, specials: "@%$.:;,!", least_specials: 2, least_digits: 1 };

impl Policy {
    /// What would be right, if the registry refuses `password`. It never quotes the password.
    pub fn password_advice(&self, password: &str) -> Option<String> {
        let Rule { length, specials, least_specials, least_digits } =
            (self.profile == Profile::Cam).then_some(CAM)?;
        let is_right = length.contains(&password.len())
            && password.chars().all(|it| it.is_ascii_alphanumeric() || specials.contains(it))
            && password.chars().filter(|it| specials.contains(*it)).count() >= least_specials
            && password.chars().filter(char::is_ascii_digit).count() >= least_digits;
        let (least, most) = length.into_inner();
        (!is_right).then(|| {
            format!(
                "use {least} to {most} of A-Z, a-z, 0-9 and {specials} with at least \
                 {least_digits} digit and {least_specials} of those special characters"
            )
        })
    }
}

/// Has each class of character that some registry insists on, and some 80 random bits. It ends in a
/// digit, so that nobody takes its end for the end of a sentence.
pub fn generate_password() -> String {
    const CLASSES: [&[u8]; 5] =
        [b"ABCDEFGHJKLMNPQRSTUVWXYZ", b".:!@", b"abcdefghijkmnopqrstuvwxyz", b".:!@", b"23456789"];
    let mut random = rand::rng();
    let mut password = Alphanumeric.sample_string(&mut random, 11);
    let drawn = CLASSES.iter().filter_map(|class| class.choose(&mut random));
    password.extend(drawn.map(|byte| char::from(*byte)));
    password
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_generated_password_passes_the_strictest_rule() {
        let policy = Policy::of(Profile::Cam, toml::Table::new()).unwrap();
        (0..1000).for_each(|_| assert_eq!(policy.password_advice(&generate_password()), None));
    }
}
