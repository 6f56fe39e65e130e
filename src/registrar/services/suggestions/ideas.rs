//! The ways from keywords to other sequences of words. Each gives its best first.

use super::keywords::Keyword;
use super::vocabulary::Words;

pub type Idea = Vec<String>;

const NUMBERS: [&str; 3] = ["24", "365", "1"];
const SOUNDALIKES: [(&str, &str); 8] = [
    ("ph", "f"),
    ("ck", "k"),
    ("c", "k"),
    ("s", "z"),
    ("i", "y"),
    ("oo", "u"),
    ("er", "r"),
    ("f", "ph"),
];

pub fn plain(keywords: &[Keyword]) -> Idea {
    keywords
        .iter()
        .map(|keyword| keyword.text.clone())
        .collect()
}

/// Returns the keywords with a prefix, a suffix or a number, in turn.
pub fn basic(keywords: &[Keyword], words: &Words, most: usize) -> Vec<Idea> {
    let with = |position| {
        let suffixes = [
            words.suffixes.get(position).map(String::as_str),
            NUMBERS.get(position).copied(),
        ];
        let prefixed = words
            .prefixes
            .get(position)
            .map(String::as_str)
            .and_then(|word| added(keywords, word, true));
        let suffixed = suffixes
            .into_iter()
            .flatten()
            .filter_map(|word| added(keywords, word, false));
        prefixed.into_iter().chain(suffixed)
    };
    (0..most).flat_map(with).take(most).collect()
}

pub fn topical(keywords: &[Keyword], words: &Words, most: usize) -> Vec<Idea> {
    let ideas = |is_first| {
        words
            .topical
            .iter()
            .filter_map(move |word| added(keywords, word, is_first))
    };
    ideas(true).chain(ideas(false)).take(most).collect()
}

pub fn related(keywords: &[Keyword], words: &Words, most: usize) -> Vec<Idea> {
    replaced(keywords, most, |word| {
        words.relatives(word).take(most).cloned().collect()
    })
}

/// Returns the keywords in another order, with a word less, or in another spelling.
pub fn similar(keywords: &[Keyword], _: &Words, most: usize) -> Vec<Idea> {
    let mut ideas = Vec::new();
    if keywords.len() > 1 {
        ideas.push(plain(keywords).into_iter().rev().collect());
        for (position, _) in keywords
            .iter()
            .enumerate()
            .filter(|(_, keyword)| !keyword.is_required)
        {
            let mut shorter = plain(keywords);
            shorter.remove(position);
            ideas.push(shorter);
        }
    }
    ideas.extend(replaced(keywords, most, spellings));
    ideas.truncate(most);
    ideas
}

fn spellings(word: &str) -> Vec<String> {
    let number = word
        .strip_suffix('s')
        .map_or_else(|| format!("{word}s"), str::to_owned);
    let sounds = SOUNDALIKES
        .iter()
        .map(|(usual, other)| word.replacen(usual, other, 1));
    let endings = ["ly", "io", "ify", "o"].map(|ending| format!("{word}{ending}"));
    let all = [number].into_iter().chain(sounds).chain(endings);
    all.filter(|spelling| spelling != word && !spelling.is_empty())
        .collect()
}

fn added(keywords: &[Keyword], word: &str, is_first: bool) -> Option<Idea> {
    let mut idea = plain(keywords);
    let is_new = idea.iter().all(|present| present != word);
    idea.insert(if is_first { 0 } else { idea.len() }, word.into());
    is_new.then_some(idea)
}

/// Returns the keywords with one of them replaced. Each keyword's best substitute comes before any
/// keyword's second best.
fn replaced(
    keywords: &[Keyword],
    most: usize,
    substitutes: impl Fn(&str) -> Vec<String>,
) -> Vec<Idea> {
    let mut ranked = Vec::new();
    for (position, keyword) in keywords
        .iter()
        .enumerate()
        .filter(|(_, keyword)| !keyword.is_required)
    {
        for (rank, substitute) in substitutes(&keyword.text).into_iter().enumerate() {
            let mut idea = plain(keywords);
            idea.splice(position..=position, [substitute]);
            ranked.push((rank, idea));
        }
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked
        .into_iter()
        .map(|(_, idea)| idea)
        .take(most)
        .collect()
}
