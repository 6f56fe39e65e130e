//! The languages of .CAM, and the tags of their tables.

use icu_properties::props::Script;

use crate::idn::{Language, language};

pub const ALL: &[Language] = &[
    language("ar", "AR", &[Script::Arabic]),
    language("az", "AZ", &[Script::Latin]),
    language("bg", "BG", &[Script::Cyrillic]),
    language("bs", "BS", &[Script::Latin]),
    language("ca", "CAT", &[Script::Latin]),
    language("cs", "CZ", &[Script::Latin]),
    language("da", "DA", &[Script::Latin]),
    Language {
        without: "ß",
        ..language("de", "GER", &[Script::Latin])
    },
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
    language(
        "ja",
        "JP",
        &[
            Script::Han,
            Script::Hiragana,
            Script::Katakana,
            Script::Latin,
        ],
    ),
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
