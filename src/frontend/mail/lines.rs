//! What a line of a mail's text is, and what mail programs did to it.

use eppgate_payload_spec::{is_field_line, is_known_key};

const PGP_MESSAGE: &str = "-----BEGIN PGP SIGNED MESSAGE-----";
const PGP_SIGNATURE: &str = "-----BEGIN PGP SIGNATURE-----";
/// The first word of a quoted header, which mail programs translate.
const FROM_LABELS: [&str; 7] = ["From", "Von", "De", "Da", "Van", "Od", "Från"];

/// How sure it is that a line belongs to a payload.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    Prose,
    /// `Note: urgent`, or a web address.
    Colon,
    /// `Phone: 123` or `nmae: x`: a field, or else a line of a signature.
    Possible,
    /// `ns.1.name: x` or `name: x`.
    Certain,
}

pub(super) fn likeness(line: &str) -> Likeness {
    let Some((key, value)) = field(line) else { return Likeness::Prose };
    let lower_case = !key.contains(char::is_uppercase);
    let known = is_known_key(key);
    if !known && !value.starts_with(char::is_whitespace) {
        if is_dotted(key) { Likeness::Possible } else { Likeness::Colon }
    } else if is_dotted(key) || known && (lower_case || key.contains('-')) {
        Likeness::Certain
    } else if known || lower_case {
        Likeness::Possible
    } else {
        Likeness::Colon
    }
}

/// True of `ns.1.name`, but not of `P.S.` or `Tel.`.
fn is_dotted(key: &str) -> bool {
    key.contains('.') && !key.ends_with('.') && key.len() > "P.S".len()
}

/// The key and the untrimmed value.
pub(super) fn field(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':').filter(|_| is_field_line(line))?;
    Some((key.trim(), value))
}

/// Whether the sender's own words end here, at a signature or at an earlier message that is
/// quoted without `>`, as Outlook does.
pub(super) fn ends_text(line: &str, next: &str) -> bool {
    let line = line.trim();
    let is_rule_saying = |words| line.starts_with("---") && line.to_lowercase().contains(words);
    let label = line.split_once(':').map(|(label, _)| label.trim_matches([' ', '*']));
    line == "--"
        || line == PGP_SIGNATURE
        || is_rule_saying("original message")
        || is_rule_saying("forwarded message")
        || label.is_some_and(|label| FROM_LABELS.contains(&label))
            && next.contains(':')
            && likeness(next) != Likeness::Certain
}

/// The lines of `text`, with PGP's clear-signing undone (RFC 9580 section 7) and its header made
/// empty, so that line numbers stay true. The signature is not checked and proves nothing.
pub(super) fn without_armour(text: &str) -> impl Iterator<Item = &str> {
    let (mut signed, mut in_header) = (false, false);
    text.lines().map(move |line| {
        in_header = line.trim() == PGP_MESSAGE || in_header && !line.trim().is_empty();
        signed |= in_header;
        match line.strip_prefix("- ") {
            _ if in_header => "",
            Some(unescaped) if signed => unescaped,
            _ => line,
        }
    })
}

/// Makes no-break spaces plain and drops invisible ones.
pub(super) fn plain_spaces(line: &str) -> String {
    line.replace(['\u{a0}', '\u{2007}', '\u{202f}'], " ")
        .replace(['\u{200b}', '\u{2060}', '\u{feff}'], "")
}

/// Drops the link that a mail program added to a name or an address, as in
/// `example.shop <http://example.shop/>`.
pub(super) fn without_link(line: &str) -> &str {
    let repeated = || {
        let (text, link) = line.strip_suffix('>')?.rsplit_once('<')?;
        let schemes = ["mailto:", "tel:", "http://", "https://"];
        let target = schemes.into_iter().find_map(|scheme| link.strip_prefix(scheme))?;
        let shown = text.trim_end().trim_end_matches('/').to_lowercase();
        shown.ends_with(&target.trim_end_matches('/').to_lowercase()).then(|| text.trim_end())
    };
    repeated().unwrap_or(line)
}
