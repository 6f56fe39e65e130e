//! Requests, responses and messages.

use eppgate_payload_spec::{Payload, is_secret_key, keys};
use maud::{Markup, html};

use super::{Tone, badge};

/// The keys that can name what a request is about, the most telling first.
const SUBJECT_KEYS: &[&str] = &[
    keys::DOMAIN_NAME.as_str(),
    keys::DOMAIN_ID.as_str(),
    keys::APPLICATION_ID.as_str(),
    keys::HOST_NAME.as_str(),
    keys::HOST_ID.as_str(),
    keys::CONTACT_ID.as_str(),
    keys::ENS_AUTH_ID.as_str(),
    keys::ENS_AUTH_NAME.as_str(),
    keys::REG_NAME.as_str(),
    keys::ZONE_ID.as_str(),
    keys::EMAIL_ADDRESS.as_str(),
    keys::EMAIL_ID.as_str(),
    keys::WATCH_ID.as_str(),
    keys::WATCH_PATTERN_MATCH.as_str(),
    keys::PROTECTION_ID.as_str(),
    keys::PROTECTION_PATTERN_MATCH.as_str(),
    keys::TH_USER_NAME.as_str(),
    "domain.1.name",
];

/// The gateway wrote the text, so it parses.
pub fn parse(text: &str) -> Payload {
    Payload::parse(text).unwrap_or_default()
}

pub fn fields(payload: &Payload) -> Markup {
    html! { dl.payload { @for (key, value) in payload.iter() { dt { (key) } dd { (value) } } } }
}

/// Shows a payload without its secrets, for pages that are opened for other reasons than to read an
/// authinfo.
pub fn masked(payload: &Payload) -> Markup {
    let hide = |(key, value)| {
        (
            key,
            if is_secret_key(key) {
                "••••••"
            } else {
                value
            },
        )
    };
    fields(&payload.iter().map(hide).collect())
}

pub fn result(response: &Payload) -> Markup {
    let Some(code) = response.get(&keys::RESULT_CODE) else {
        return badge(Tone::Warning, "pending");
    };
    let tone = if code.starts_with('1') {
        Tone::Good
    } else {
        Tone::Bad
    };
    html! { span title=[response.get(&keys::RESULT_MSG)] { (badge(tone, code)) } }
}

pub fn subject(request: &Payload) -> &str {
    SUBJECT_KEYS
        .iter()
        .find_map(|key| request.get(key))
        .unwrap_or_default()
}
