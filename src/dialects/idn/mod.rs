//! Which internationalized names a registry takes: each under one language table (idn-1.0).

mod file;
mod languages;
pub mod variants;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context as _, ensure};
use common::text_file;
use serde::Deserialize;

use self::file::Table;
pub use self::languages::{Language, language};
use self::variants::Variants;
use super::Policy;
use super::names::first_label;

/// The configured files by their tags and, once they are loaded, what they say.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(transparent)]
pub struct Tables {
    files: BTreeMap<String, PathBuf>,
    #[serde(skip)]
    loaded: Arc<BTreeMap<String, Table>>,
    #[serde(skip)]
    variants: Arc<Variants>,
}

impl Tables {
    /// Reads the files, whose paths start from `folder`.
    pub fn load(&mut self, folder: &Path) -> anyhow::Result<()> {
        let mut loaded = BTreeMap::<String, Table>::new();
        for (tag, file) in &self.files {
            let is_word = tag
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
            ensure!(
                is_word && !tag.is_empty(),
                "IDN table `{tag}`: use letters, digits and hyphens"
            );
            let is_new = !loaded.keys().any(|known| known.eq_ignore_ascii_case(tag));
            ensure!(is_new, "the IDN table {tag} is named twice: keep one");
            let path = folder.join(file);
            let table = Table::parse(&text_file::read(&path)?);
            loaded.insert(
                tag.clone(),
                table.with_context(|| path.display().to_string())?,
            );
        }
        self.variants = Variants::new(loaded.values().flat_map(|table| &table.variants)).into();
        self.loaded = loaded.into();
        Ok(())
    }

    pub fn has_variants(&self) -> bool {
        !self.variants.is_empty()
    }

    /// The spelling that stands for all of a name's or a label's, if any table has variants.
    pub fn base(&self, name: &str) -> Option<String> {
        self.has_variants().then(|| {
            let (label, rest) = name.split_at(first_label(name).len());
            self.variants
                .base_of(unicode_label(name).as_deref().unwrap_or(label))
                + rest
        })
    }

    /// Whether two labels are spellings of one name.
    pub fn are_variants(&self, one: &str, other: &str) -> bool {
        self.variants.base_of(one) == self.variants.base_of(other)
    }
}

/// The first label of `name` in Unicode, if it is internationalized.
pub fn unicode_label(name: &str) -> Option<String> {
    idna::punycode::decode_to_string(name.split('.').next()?.strip_prefix("xn--")?)
}

impl Policy {
    /// Whether an internationalized name must be registered under a table.
    pub fn uses_idn_tables(&self) -> bool {
        self.idn_tags().next().is_some()
    }

    /// The tag of the table for a language tag such as `de-AT`, or for a table's own tag.
    pub fn idn_table_for(&self, language: &str) -> Option<&str> {
        let primary = language.split('-').next().unwrap_or(language);
        let known = self
            .profile
            .languages
            .iter()
            .find(|it| it.code.eq_ignore_ascii_case(primary));
        known
            .map(|it| it.tag)
            .or_else(|| self.idn_tag(language))
            .or_else(|| self.idn_tag(primary))
    }

    /// What to choose from, for a refusal.
    pub fn idn_languages(&self) -> String {
        let unlisted = self
            .idn_tables
            .loaded
            .keys()
            .filter(|tag| self.language(tag).is_none());
        let codes = self.profile.languages.iter().map(|language| language.code);
        codes
            .chain(unlisted.map(String::as_str))
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// Why `label`, in Unicode, cannot be registered under the table `tag`.
    pub fn idn_advice(&self, tag: &str, label: &str) -> Option<String> {
        if !self.profile.allows_two_character_idn && label.chars().count() == 2 {
            return Some("an internationalized name cannot have just two characters".into());
        }
        let file = self
            .idn_tables
            .loaded
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(tag));
        let stray = match (file, self.language(tag)) {
            (Some((_, table)), _) => label.chars().find(|character| !table.has(*character)),
            (None, language) => language?.stray_in(label),
        };
        if let Some(stray) = stray {
            let code = u32::from(stray);
            return Some(format!(
                "the table {tag} lacks {stray} (U+{code:04X}); choose another language or name"
            ));
        }
        let is_mixed = !self.profile.allows_mixed_scripts && languages::mixes_scripts(label);
        is_mixed.then(|| "write the whole name in one script".into())
    }

    /// Whether `name` could be registered under some table, or needs none.
    pub fn has_idn_table_for(&self, name: &str) -> bool {
        let label = unicode_label(name).filter(|_| self.uses_idn_tables());
        label.is_none_or(|label| {
            self.idn_tags()
                .any(|tag| self.idn_advice(tag, &label).is_none())
        })
    }

    pub fn idn_tag(&self, given: &str) -> Option<&str> {
        self.idn_tags().find(|tag| tag.eq_ignore_ascii_case(given))
    }

    pub fn idn_tags(&self) -> impl Iterator<Item = &str> {
        let listed = self.profile.languages.iter().map(|language| language.tag);
        listed.chain(self.idn_tables.loaded.keys().map(String::as_str))
    }

    fn language(&self, tag: &str) -> Option<&'static Language> {
        self.profile
            .languages
            .iter()
            .find(|language| language.tag.eq_ignore_ascii_case(tag))
    }
}
