//! Reads a language table in the text forms that registries publish (RFC 3743 and 4290).

use std::ops::RangeInclusive;

use anyhow::{Context, bail, ensure};

const FORMS: &str = "write a code point such as U+00E4 or a range such as U+0061..U+007A, any \
                     variants after a |, and # before a comment";
/// The first words of those lines of RFC 3743 that list no character.
const HEADINGS: [&str; 2] = ["reference", "version"];

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Table {
    ranges: Vec<RangeInclusive<char>>,
    /// A character, and another way to write it.
    pub variants: Vec<(char, String)>,
}

impl Table {
    pub fn parse(text: &str) -> anyhow::Result<Self> {
        ensure!(
            !text.trim_start().starts_with('<'),
            "a table in XML cannot be read: {FORMS}"
        );
        let mut table = Self::default();
        for (number, line) in (1..).zip(text.replace("\r\n", "\n").split(['\n', '\r'])) {
            table.add(line).with_context(|| format!("line {number}"))?;
        }
        ensure!(!table.ranges.is_empty(), "it lists no character: {FORMS}");
        Ok(table)
    }

    pub fn has(&self, character: char) -> bool {
        self.ranges.iter().any(|range| range.contains(&character))
    }

    fn add(&mut self, line: &str) -> anyhow::Result<()> {
        let line = without_references(line.split('#').next().unwrap_or_default());
        let first_word = line
            .split_whitespace()
            .next()
            .unwrap_or_default()
            .trim_end_matches(':');
        if first_word.is_empty()
            || HEADINGS
                .iter()
                .any(|heading| heading.eq_ignore_ascii_case(first_word))
        {
            return Ok(());
        }
        let (base, others) = line.split_once(['|', ';']).unwrap_or((&line, ""));
        let (first, last) = base.split_once("..").unwrap_or((base, base));
        let range = code_point(first)?..=code_point(last)?;
        ensure!(
            !range.is_empty(),
            "the range runs backwards: begin with its lowest code point"
        );
        for other in others
            .split([':', ';', ','])
            .filter(|other| !other.trim().is_empty())
        {
            ensure!(
                first == last,
                "a range cannot have variants: give each character a line"
            );
            let parts =
                other.split(|character: char| character == '-' || character.is_whitespace());
            let spelling = parts.filter(|part| !part.is_empty()).map(code_point);
            let spelling: String = spelling.collect::<anyhow::Result<_>>()?;
            ensure!(!spelling.is_empty(), "a variant is empty: {FORMS}");
            self.variants.push((*range.start(), spelling));
        }
        self.ranges.push(range);
        Ok(())
    }
}

/// Drops the numbers of sources, as in `U+4E00(1,3)`.
fn without_references(line: &str) -> String {
    let mut kept = String::new();
    let mut rest = line;
    while let Some((before, inner)) = rest.split_once('(')
        && let Some((_, after)) = inner.split_once(')')
    {
        kept += before;
        rest = after;
    }
    kept + rest
}

fn code_point(text: &str) -> anyhow::Result<char> {
    let text = text.trim();
    let digits = text
        .strip_prefix("U+")
        .or_else(|| text.strip_prefix("u+"))
        .unwrap_or(text);
    let is_number =
        (4..=6).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let character = u32::from_str_radix(digits, 16)
        .ok()
        .and_then(char::from_u32);
    match character {
        Some(character) if is_number => Ok(character),
        _ => bail!("{:?} is not a code point: {FORMS}", format!("{text:.40}")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_published_forms_and_names_the_line_of_a_fault() {
        let text = "Version 1 20300101\r\nU+0061 .. U+0063 # a to c\r u+00e4\u{a0}| U+0061-U+0065:U+00E6\n\n\
                    53F0(1,2);53F0(1);81FA(2),98B1(2)\n";
        let table = Table::parse(text).unwrap();
        assert!(
            "abcä台".chars().all(|character| table.has(character))
                && !table.has('d')
                && !table.has('æ')
        );
        let variants: Vec<_> = table
            .variants
            .iter()
            .map(|(_, spelling)| spelling.as_str())
            .collect();
        assert_eq!(variants, ["ae", "æ", "台", "臺", "颱"]);
        for (text, fault) in [
            ("U+0061\r\nä", "line 2: \"ä\" is not a code point"),
            ("U+0061 U+0062", "line 1"),
            ("U+D800", "line 1"),
            ("U+007A..U+0061", "backwards"),
            ("U+0061..U+007A|U+00E4", "a range cannot"),
            ("# nothing", "no character"),
            ("<lgr/>", "XML"),
        ] {
            let error = format!("{:#}", Table::parse(text).unwrap_err());
            assert!(error.contains(fault), "{error}");
        }
    }
}
