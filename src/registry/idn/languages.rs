//! The languages of .CAM. Without its file, a table is known only by its scripts.

use icu_properties::CodePointMapData;
use icu_properties::props::Script;

pub struct Language {
    /// Of ISO 639, as a payload gives it.
    pub code: &'static str,
    /// The registry's name for its table.
    pub tag: &'static str,
    scripts: &'static [Script],
    /// Letters of those scripts that the table is known to lack.
    without: &'static str,
}

const fn language(code: &'static str, tag: &'static str, scripts: &'static [Script]) -> Language {
    Language { code, tag, scripts, without: "" }
}

pub const CAM: &[Language] = &[
    language("ar", "AR", &[Script::Arabic]),
    language("az", "AZ", &[Script::Latin]),
    language("bg", "BG", &[Script::Cyrillic]),
    language("bs", "BS", &[Script::Latin]),
    language("ca", "CAT", &[Script::Latin]),
    language("cs", "CZ", &[Script::Latin]),
    language("da", "DA", &[Script::Latin]),
    Language { without: "ß", ..language("de", "GER", &[Script::Latin]) },
    language("el", "GR", &[Script::Greek]),
    language("es", "ES", &[Script::Latin]),
    language("et", "ET", &[Script::Latin]),
    language("fi", "FI", &[Script::Latin]),
    language("fr", "FR", &[Script::Latin]),
    language("hr", "SCR", &[Script::Latin]),
    language("hu", "HU", &[Script::Latin]),
    language("hy", "AM", &[Script::Armenian]),
    language("is", "IS", &[Script::Latin]),
    language("it", "IT", &[Script::Latin]),
    language("ja", "JP", &[Script::Han, Script::Hiragana, Script::Katakana, Script::Latin]),
    language("ka", "KA", &[Script::Georgian]),
    language("ko", "KO", &[Script::Hangul, Script::Han, Script::Latin]),
    language("la", "LAT", &[Script::Latin]),
    language("lb", "LU", &[Script::Latin]),
    language("lt", "LT", &[Script::Latin]),
    language("lv", "LV", &[Script::Latin]),
    language("mk", "MK", &[Script::Cyrillic]),
    language("mo", "MD", &[Script::Latin, Script::Cyrillic]),
    language("nl", "NL", &[Script::Latin]),
    language("no", "NO", &[Script::Latin]),
    language("pl", "PL", &[Script::Latin]),
    language("pt", "PT", &[Script::Latin]),
    language("ro", "RO", &[Script::Latin]),
    language("ru", "RU", &[Script::Cyrillic]),
    language("sk", "SK", &[Script::Latin]),
    language("sl", "SI", &[Script::Latin]),
    language("sq", "AL", &[Script::Latin]),
    language("sr", "SR", &[Script::Cyrillic, Script::Latin]),
    language("sv", "SE", &[Script::Latin]),
    language("th", "THA", &[Script::Thai]),
    language("tr", "TR", &[Script::Latin]),
    language("uk", "UKR", &[Script::Cyrillic]),
];

/// Japanese and Korean are each written in several scripts at once.
const BLENDS: [&[Script]; 2] = [
    &[Script::Han, Script::Hiragana, Script::Katakana, Script::Latin],
    &[Script::Hangul, Script::Han, Script::Latin],
];

impl Language {
    /// The first character of `label` that is foreign to it.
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

/// None for digits, hyphens and marks, which go with any script.
fn script(character: char) -> Option<Script> {
    Some(CodePointMapData::<Script>::new().get(character))
        .filter(|script| ![Script::Common, Script::Inherited].contains(script))
}
