//! Links that mail programs and mail filters put into values.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;

const SCHEMES: [&str; 4] = ["mailto:", "tel:", "http://", "https://"];
const SAFE_LINKS: &str = ".safelinks.protection.outlook.com/";
/// Filters that replace a web address with one of their own.
const REWRITERS: [&str; 3] = [
    SAFE_LINKS,
    "//urldefense.com/",
    "//urldefense.proofpoint.com/",
];

/// Drops each link that repeats the text beside it, as in `example.shop <http://example.shop/>`.
pub(super) fn without_repeats(text: &str) -> Cow<'_, str> {
    if !text.contains('<') || !text.contains('>') {
        return text.into();
    }
    let mut pieces = text.split('<');
    let mut before = pieces.next().unwrap_or_default();
    let mut clean = before.to_owned();
    for piece in pieces {
        let link = piece
            .split_once('>')
            .and_then(|(link, after)| Some((target(link)?, after)));
        match link {
            Some((target, after)) if letters(before).ends_with(&target) => {
                clean.truncate(clean.trim_end_matches(' ').len());
                clean.push_str(after);
            }
            // Outlook also puts the link first.
            Some((target, after)) if letters(after).starts_with(&target) => {
                clean.truncate(clean.trim_end_matches(' ').len());
                clean.extend([" ", after.trim_start()]);
            }
            _ => clean.extend(["<", piece]),
        }
        before = piece;
    }
    clean.into()
}

/// Returns whether a program has left a link in this text, or put one in the place of the sender's.
pub(super) fn has_foreign(text: &str) -> bool {
    text.split('<')
        .skip(1)
        .any(|rest| without_scheme(rest).is_some())
        || REWRITERS.iter().any(|host| text.contains(host))
}

/// Returns the letters and digits of the address that a link leads to.
fn target(link: &str) -> Option<String> {
    let inner = link
        .split_once(SAFE_LINKS)
        .and_then(|(_, query)| query.split_once("url="));
    let link = inner
        .and_then(|(_, rest)| rest.split('&').next())
        .unwrap_or(link);
    let link = percent_decode_str(link).decode_utf8_lossy();
    // Gmail leaves out the scheme of a telephone number.
    let address = without_scheme(&link).or_else(|| link.strip_prefix('+'))?;
    Some(letters(address)).filter(|letters| !letters.is_empty())
}

fn without_scheme(link: &str) -> Option<&str> {
    SCHEMES.iter().find_map(|scheme| link.strip_prefix(scheme))
}

/// Programs change a link's case and punctuation as they like.
fn letters(text: &str) -> String {
    text.to_lowercase()
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .collect()
}
