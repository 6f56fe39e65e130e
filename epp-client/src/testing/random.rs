//! Seeded values of the schemas' simple types.

use std::net::IpAddr;

use jiff::Timestamp;
use proptest::prelude::{Strategy, any};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::xml::{Bounds, Keyword};

/// Markup, and characters of each length in UTF-8.
const CHARACTERS: &[char] = &[
    'a', 'Z', '0', '-', '.', '&', '<', '>', '"', '\'', ']', ';', '#', 'ß', '\u{85}', '\u{A0}',
    '語', '\u{2028}', '\u{FF21}', '🦀',
];

/// The same values on every run.
pub struct Random(TestRunner);

impl Random {
    pub fn seeded() -> Self {
        Self(TestRunner::deterministic())
    }

    pub fn draw<S: Strategy>(&mut self, strategy: S) -> S::Value {
        strategy.new_tree(&mut self.0).unwrap().current()
    }

    pub fn flag(&mut self) -> bool {
        self.draw(any::<bool>())
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.draw(0..choices.len())].clone()
    }

    pub fn keyword<K: Keyword>(&mut self) -> K {
        self.pick(K::WORDS).1
    }

    pub fn maybe<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.flag().then(|| make(self))
    }

    /// Favours the bounds, where the faults are.
    pub fn list<T>(&mut self, count: Bounds, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let choices = [*count.start(), *count.end(), self.draw(count)];
        (0..self.pick(&choices)).map(|_| make(self)).collect()
    }

    /// Text with single blanks within it.
    pub fn token(&mut self, length: Bounds) -> String {
        let mut characters = self.list(length, |random| random.pick(CHARACTERS));
        if let [_, second, _, ..] = &mut characters[..] {
            *second = self.pick(&[' ', *second]);
        }
        characters.into_iter().collect()
    }

    /// Text with blanks anywhere.
    pub fn line(&mut self) -> String {
        [
            self.pick(&["", "  "]),
            &self.token(1..=20),
            self.pick(&["", " "]),
        ]
        .concat()
    }

    /// Text with line breaks.
    pub fn paragraph(&mut self) -> String {
        self.list(0..=3, Self::line)
            .join(self.pick(&["\n", "\r\n", "\t"]))
    }

    /// Anything, even what XML cannot carry.
    pub fn hostile(&mut self) -> String {
        let parts = [
            "\0", "\u{1B}", "\u{FFFF}", " ", "\n", "]]>", "<!--", "&#0;", "a:b", "xml", "é",
        ];
        self.list(0..=40, |random| random.pick(&parts)).concat()
    }

    pub fn name(&mut self) -> String {
        self.token(1..=40)
    }

    pub fn id(&mut self) -> String {
        self.token(3..=16)
    }

    pub fn email(&mut self) -> String {
        format!("{}@{}", self.id(), self.dns_name())
    }

    /// A name in the one spelling that a client makes of a server's.
    pub fn dns_name(&mut self) -> String {
        format!(
            "{}{}.test",
            self.pick(&["a", "ns.b-", "xn--4ca."]),
            self.draw(0..99)
        )
    }

    pub fn repository_id(&mut self) -> String {
        format!("D{}-TEST", self.draw(any::<u32>()))
    }

    pub fn time(&mut self) -> Timestamp {
        let nanoseconds = self.pick(&[0, 500_000_000, 123_456_789]);
        Timestamp::new(self.draw(0..9_000_000_000_i64), nanoseconds).unwrap()
    }

    pub fn addresses(&mut self) -> Vec<IpAddr> {
        self.list(0..=3, |random| {
            let (short, long) = random.draw(any::<([u8; 4], [u16; 8])>());
            random.pick(&[short.into(), long.into(), [0_u16; 8].into()])
        })
    }
}
