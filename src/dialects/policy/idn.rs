//! Which language table an internationalized name can be registered under.

use super::Policy;
use crate::idn::{Language, mixes_scripts, unicode_label};

impl Policy {
    /// Returns whether an internationalized name must be registered under a table.
    pub fn uses_idn_tables(&self) -> bool {
        self.idn_tags().next().is_some()
    }

    /// Returns the tag of the table for a language tag such as `de-AT`, or for a table's own tag.
    pub fn idn_table_for(&self, language: &str) -> Option<&str> {
        let primary = language.split('-').next().unwrap_or(language);
        let known = self
            .profile
            .languages
            .iter()
            .find(|known| known.code.eq_ignore_ascii_case(primary));
        known
            .map(|known| known.tag)
            .or_else(|| self.idn_tag(language))
            .or_else(|| self.idn_tag(primary))
    }

    /// Lists the languages to choose from, for a refusal.
    pub fn idn_languages(&self) -> String {
        let unlisted = self
            .idn_tables
            .tags()
            .filter(|tag| self.language(tag).is_none());
        let codes = self.profile.languages.iter().map(|language| language.code);
        codes.chain(unlisted).collect::<Vec<_>>().join(", ")
    }

    /// Says why `label`, in Unicode, cannot be registered under the table `tag`.
    pub fn idn_advice(&self, tag: &str, label: &str) -> Option<String> {
        if !self.profile.allows_two_character_idn && label.chars().count() == 2 {
            return Some("an internationalized name cannot have just two characters".into());
        }

        let stray = match (self.idn_tables.table(tag), self.language(tag)) {
            (Some(table), _) => label.chars().find(|character| !table.has(*character)),
            (None, language) => language?.stray_in(label),
        };
        if let Some(stray) = stray {
            let code = u32::from(stray);
            return Some(format!(
                "the table {tag} lacks {stray} (U+{code:04X}); choose another language or name"
            ));
        }
        let is_mixed = !self.profile.allows_mixed_scripts && mixes_scripts(label);
        is_mixed.then(|| "write the whole name in one script".into())
    }

    /// Returns whether `name` could be registered under some table, or needs none.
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
        listed.chain(self.idn_tables.tags())
    }

    fn language(&self, tag: &str) -> Option<&'static Language> {
        self.profile
            .languages
            .iter()
            .find(|language| language.tag.eq_ignore_ascii_case(tag))
    }
}
