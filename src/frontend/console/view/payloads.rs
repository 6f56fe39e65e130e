//! Requests, responses and messages.

use eppgate_payload_spec::{Payload, is_secret_key};
use maud::{Markup, html};

use super::{Tone, badge};

/// The keys that can name what a request is about, the most telling first.
const SUBJECT_KEYS: &[&str] = &[
    "domain.name",
    "domain.id",
    "application.id",
    "host.name",
    "host.id",
    "contact.id",
    "ens.auth.id",
    "ens.auth.name",
    "reg.name",
    "zone.id",
    "email.address",
    "email.id",
    "watch.id",
    "watch.pattern.match",
    "protection.id",
    "protection.pattern.match",
    "th.user.name",
    "domain.1.name",
];

/// The gateway wrote the text, so it parses.
pub fn parse(text: &str) -> Payload {
    Payload::parse(text).unwrap_or_default()
}

pub fn fields(payload: &Payload) -> Markup {
    html! { dl.payload { @for (key, value) in payload.iter() { dt { (key) } dd { (value) } } } }
}

/// For pages that are opened for other reasons than to read an authinfo.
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
    let Some(code) = response.get("result.code") else {
        return badge(Tone::Warning, "pending");
    };
    let tone = if code.starts_with('1') {
        Tone::Good
    } else {
        Tone::Bad
    };
    html! { span title=[response.get("result.msg")] { (badge(tone, code)) } }
}

pub fn subject(request: &Payload) -> &str {
    SUBJECT_KEYS
        .iter()
        .find_map(|key| request.get(key))
        .unwrap_or_default()
}
