//! The other spellings of keys and types.
//!
//! The printed specification lost pieces of many words (`domain.check` reads `domaineck`). Clients
//! written from it work all the same, because these tables are applied on the way in and out.

use std::borrow::Cow;

use crate::pattern::{is_under, lower_case, pattern_of};

/// A request that names its member with this key is answered in the printed spelling.
pub(crate) const PRINTED_MEMBER_KEY: &str = "CCLLCmber.id";

/// A native run of segments and its other spellings, the printed one first.
/// A run that starts with a dot is joined to the word before it. The first row that fits wins.
type Spelling = (&'static str, &'static [&'static str]);

const KEYS: &[Spelling] = &[
    (
        "effective.member.id",
        &["effectivember.id", "effectivemember.id"],
    ),
    (
        "member.id",
        &[
            PRINTED_MEMBER_KEY,
            "CCLLC.member.id",
            "CCLLCmember.id",
            "core.member.id",
        ],
    ),
    (".organization", &["anization"]),
    ("expiration.date", &["exation.date"]),
    ("account.change", &["accountange"]),
    (
        "ens.intended.use",
        &["enstended.use", "extended.use", "eligibility.intended-use"],
    ),
    ("transfer.initiation.date", &["transferitiation.date"]),
    ("transfer.member.decision", &["transfermber.decision"]),
    ("msg.transfer.invalidity", &["msg.transfervalidity"]),
    ("nexus.category", &["nexusegory"]),
    ("th.instance", &["thstance", "th.stance"]),
];

const TYPES: &[Spelling] = &[
    (
        "member.inquire",
        &[
            "CCLLCmberquire",
            "CCLLC.member.inquire",
            "core.member.inquire",
        ],
    ),
    (".inquire", &["quire"]),
    ("domain.check", &["domaineck"]),
    ("domain.auction.history", &["domain.history"]),
    ("domain.auction.bid.create", &["domain.bid.create"]),
    ("contact.verification.change", &["contact.verificationange"]),
];

/// Types whose printed spelling is, or is part of, another type's. That spelling is written but
/// never read.
const AMBIGUOUS_TYPES: &[(&str, &str)] = &[
    ("domain.auction.inquire", "domainquire"),
    ("transfer.invalidity", "transfer"),
];

/// Keys under these are printed with a dot in front, where a registry's name was lost.
const AFTER_A_DOT: &[&str] = &[
    "admin",
    "ced",
    "consent",
    "entrycount",
    "ipr",
    "nexus",
    "operation",
    "reg",
    "sponsor.email",
    "submitter",
    "th",
    "trademark",
    "uin",
    "verification",
    "whois",
];

/// These are printed with their last dot doubled, for the same reason.
const WITH_TWO_DOTS: &[&str] = &[
    "suggestion.tlds",
    "domain.#.status",
    "domain.#.availabledate",
];

/// The rest of such a key is the member's own, and is never respelled.
const FREE_PREFIX: &str = "addon.";

/// Turns any spelling of a key into the native one, in lower case.
pub(crate) fn native_key(key: &str) -> Cow<'_, str> {
    let key = lower_case(key);
    if key.starts_with(FREE_PREFIX) {
        return key;
    }
    let key = key.strip_prefix('.').unwrap_or(&key);
    let undoubled = key.replacen("..", ".", 1);
    if is_printed_with_two_dots(&undoubled) {
        return undoubled.into();
    }
    to_native(key, KEYS)
        .unwrap_or_else(|| key.to_owned())
        .into()
}

/// Returns a native key as the specification prints it.
pub(crate) fn printed_key(native: &str) -> Cow<'_, str> {
    if native.starts_with(FREE_PREFIX) {
        return native.into();
    }
    let printed = to_printed(native, KEYS);
    if is_printed_after_a_dot(native) {
        return format!(".{printed}").into();
    }
    match native.rsplit_once('.') {
        Some((head, last)) if is_printed_with_two_dots(native) => format!("{head}..{last}").into(),
        _ => printed,
    }
}

/// Turns any spelling of a request or message type into the native one, in lower case.
pub(crate) fn native_type(name: &str) -> Cow<'_, str> {
    let name = lower_case(name);
    to_native(&name, TYPES).map_or(name, Cow::Owned)
}

/// Returns a native request or message type as the specification prints it.
pub(crate) fn printed_type(native: &str) -> Cow<'_, str> {
    match AMBIGUOUS_TYPES.iter().find(|(name, _)| *name == native) {
        Some((_, printed)) => Cow::Borrowed(printed),
        None => to_printed(native, TYPES),
    }
}

fn is_printed_after_a_dot(native: &str) -> bool {
    AFTER_A_DOT.iter().any(|prefix| is_under(native, prefix))
}

fn is_printed_with_two_dots(native: &str) -> bool {
    WITH_TWO_DOTS.contains(&pattern_of(native).as_str())
}

fn to_native(text: &str, table: &[Spelling]) -> Option<String> {
    table.iter().find_map(|(native, others)| {
        let is_joined = native.starts_with('.');
        if is_joined && text.contains(native) {
            return None;
        }
        others
            .iter()
            .find_map(|other| replace_run(text, other, native, is_joined))
    })
}

fn to_printed<'a>(text: &'a str, table: &[Spelling]) -> Cow<'a, str> {
    let printed = table.iter().find_map(|(native, others)| {
        replace_run(text, native, others.first()?, native.starts_with('.'))
    });
    printed.map_or(text.into(), Cow::Owned)
}

/// Replaces `old` where it ends a segment and, unless it is joined, also starts one.
fn replace_run(text: &str, old: &str, new: &str, is_joined: bool) -> Option<String> {
    let ends = text
        .match_indices('.')
        .map(|(position, _)| position)
        .chain([text.len()]);
    ends.filter_map(|end| text.split_at_checked(end))
        .find_map(|(head, after)| {
            let (before, run) = head.split_at_checked(head.len().checked_sub(old.len())?)?;
            let is_start = is_joined || before.is_empty() || before.ends_with('.');
            (is_start && run.eq_ignore_ascii_case(old)).then(|| [before, new, after].concat())
        })
}
