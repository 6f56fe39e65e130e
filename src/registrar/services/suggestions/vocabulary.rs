//! The word lists of each language: the built-in ones, or those of the operator's files.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use common::{config::toml_text, text_file};
use eppgate_payload_spec::DomainName;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    #[default]
    English,
    German,
    Spanish,
    Portuguese,
}

const LANGUAGES: [(Language, &str, &str); 4] = [
    (
        Language::English,
        "english",
        include_str!("words/english.toml"),
    ),
    (
        Language::German,
        "german",
        include_str!("words/german.toml"),
    ),
    (
        Language::Spanish,
        "spanish",
        include_str!("words/spanish.toml"),
    ),
    (
        Language::Portuguese,
        "portuguese",
        include_str!("words/portuguese.toml"),
    ),
];

/// Each request walks the lists, so their size bounds its work.
const MOST_WORDS: usize = 10_000;

/// A `[registry.suggestions]` table.
pub type WordFiles = HashMap<Language, PathBuf>;

/// A list that a file leaves out stays the built-in one.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    prefixes: Option<Vec<Word>>,
    suffixes: Option<Vec<Word>>,
    topical: Option<Vec<Word>>,
    objectionable: Option<Vec<Word>>,
    related: Option<Vec<Vec<Word>>>,
}

/// A part of a label, in the form that labels have.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Word(String);

pub struct Words {
    pub prefixes: Vec<String>,
    pub suffixes: Vec<String>,
    pub topical: Vec<String>,
    pub objectionable: Vec<String>,
    /// Groups of words of similar meaning.
    pub related: Vec<Vec<String>>,
}

pub struct Vocabulary(Vec<(&'static str, Words)>);

impl Vocabulary {
    pub fn load(files: &WordFiles) -> anyhow::Result<Self> {
        let each = LANGUAGES.iter().map(|(language, name, built_in)| {
            let own = files
                .get(language)
                .map(|path| File::read(path))
                .transpose()?;
            Ok((
                *name,
                own.unwrap_or_default().over(toml_text::parse(built_in)?),
            ))
        });
        each.collect::<anyhow::Result<_>>().map(Self)
    }

    pub fn of(&self, language: &str) -> Option<&Words> {
        self.0
            .iter()
            .find(|(name, _)| *name == language)
            .map(|(_, words)| words)
    }

    /// Returns the objectionable words of all languages, because a name is read in all of them,
    /// whichever it was made in.
    pub fn objectionable(&self) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .flat_map(|(_, words)| &words.objectionable)
            .map(String::as_str)
    }
}

impl File {
    fn read(path: &Path) -> anyhow::Result<Self> {
        let name = || path.display().to_string();
        let file: Self = toml_text::parse(&text_file::read(path)?).with_context(name)?;
        let plain = [
            &file.prefixes,
            &file.suffixes,
            &file.topical,
            &file.objectionable,
        ];
        let lists = plain
            .into_iter()
            .flatten()
            .chain(file.related.iter().flatten());
        let count: usize = lists.map(Vec::len).sum();
        ensure!(
            count <= MOST_WORDS,
            "{}: keep at most {MOST_WORDS} of its {count} words",
            name()
        );
        Ok(file)
    }

    fn over(self, built_in: Self) -> Words {
        let texts = |words: Vec<Word>| words.into_iter().map(|Word(text)| text).collect();
        let list = |own: Option<_>, built_in| texts(own.or(built_in).unwrap_or_default());
        Words {
            prefixes: list(self.prefixes, built_in.prefixes),
            suffixes: list(self.suffixes, built_in.suffixes),
            topical: list(self.topical, built_in.topical),
            objectionable: list(self.objectionable, built_in.objectionable),
            related: self
                .related
                .or(built_in.related)
                .into_iter()
                .flatten()
                .map(texts)
                .collect(),
        }
    }
}

impl TryFrom<String> for Word {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let word = DomainName::parse(text.trim())
            .ok()
            .map(|name| name.unicode().to_owned());
        let word = word.filter(|word| !word.contains(['.', '-']));
        word.map(Self)
            .ok_or_else(|| format!("{text:?} is not one word of letters and digits"))
    }
}

impl Words {
    pub fn knows(&self, word: &str) -> bool {
        let lists = [&self.prefixes, &self.suffixes, &self.topical].into_iter();
        lists
            .chain(&self.related)
            .flatten()
            .any(|known| known == word)
    }

    pub fn relatives<'a>(&'a self, word: &'a str) -> impl Iterator<Item = &'a String> {
        let groups = self
            .related
            .iter()
            .filter(move |group| group.iter().any(|other| other == word));
        groups.flatten().filter(move |other| *other != word)
    }
}
