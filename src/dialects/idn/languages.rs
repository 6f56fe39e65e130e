//! Languages and their scripts, by which a table is known when its file is missing.

use icu_properties::CodePointMapData;
use icu_properties::props::Script;

pub struct Language {
    /// The code of ISO 639, as a payload gives it.
    pub code: &'static str,
    /// The registry's name for its table.
    pub tag: &'static str,
    pub scripts: &'static [Script],
    /// Letters of those scripts that the table is known to lack.
    pub without: &'static str,
}

pub const fn language(
    code: &'static str,
    tag: &'static str,
    scripts: &'static [Script],
) -> Language {
    Language {
        code,
        tag,
        scripts,
        without: "",
    }
}

/// Japanese and Korean are each written in several scripts at once.
const BLENDS: [&[Script]; 2] = [
    &[
        Script::Han,
        Script::Hiragana,
        Script::Katakana,
        Script::Latin,
    ],
    &[Script::Hangul, Script::Han, Script::Latin],
];

impl Language {
    /// Returns the first character of `label` that is foreign to the language.
    pub fn stray_in(&self, label: &str) -> Option<char> {
        label.chars().find(|character| {
            self.without.contains(*character)
                || script(*character).is_some_and(|script| !self.scripts.contains(&script))
        })
    }
}

pub fn mixes_scripts(label: &str) -> bool {
    let scripts: Vec<_> = label.chars().filter_map(script).collect();
    let is_blend = |blend: &&[Script]| scripts.iter().all(|script| blend.contains(script));
    scripts.iter().any(|script| Some(script) != scripts.first()) && !BLENDS.iter().any(is_blend)
}

/// Returns `None` for digits, hyphens and marks, which go with any script.
fn script(character: char) -> Option<Script> {
    Some(CodePointMapData::<Script>::new().get(character))
        .filter(|script| ![Script::Common, Script::Inherited].contains(script))
}
