//! Which internationalized names a registry takes: each under one language table (idn-1.0).

mod file;
mod languages;
mod variants;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context as _, ensure};
use common::text_file;
use serde::Deserialize;

use self::file::Table;
pub use self::languages::Language;
pub(crate) use self::languages::{language, mixes_scripts};
use self::variants::Variants;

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

    pub(crate) fn tags(&self) -> impl Iterator<Item = &str> {
        self.loaded.keys().map(String::as_str)
    }

    pub(crate) fn table(&self, tag: &str) -> Option<&Table> {
        let (_, table) = self
            .loaded
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(tag))?;
        Some(table)
    }

    pub fn has_variants(&self) -> bool {
        !self.variants.is_empty()
    }

    /// Returns the spelling that stands for all spellings of a name or a label, if any table has
    /// variants.
    pub fn base(&self, name: &str) -> Option<String> {
        self.has_variants().then(|| {
            let (label, rest) = name.split_at(first_label(name).len());
            self.variants
                .base_of(unicode_label(name).as_deref().unwrap_or(label))
                + rest
        })
    }

    /// Returns whether two labels are spellings of one name.
    pub fn are_variants(&self, one: &str, other: &str) -> bool {
        self.variants.base_of(one) == self.variants.base_of(other)
    }
}

/// Returns the first label of `name` in Unicode, if it is internationalized.
pub fn unicode_label(name: &str) -> Option<String> {
    idna::punycode::decode_to_string(name.split('.').next()?.strip_prefix("xn--")?)
}
