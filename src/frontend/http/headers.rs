//! The request headers that matter to a payload.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use eppgate_payload_spec::{Refusal, ResultCode};
use hyper::HeaderMap;
use hyper::header::{AUTHORIZATION, CONTENT_TYPE, ORIGIN};

use crate::net::listener::Context;

/// Returns the member id and ATP of Basic authentication (RFC 7617). Other schemes are a proxy's
/// business.
pub(super) fn basic(headers: &HeaderMap) -> Result<Option<(String, String)>, Refusal> {
    let value = headers
        .get(AUTHORIZATION)
        .and_then(|value| value.to_str().ok())
        .unwrap_or("");
    let (scheme, encoded) = value.split_once(' ').unwrap_or((value, ""));
    if !scheme.eq_ignore_ascii_case("basic") {
        return Ok(None);
    }
    let pair = STANDARD
        .decode(encoded.trim())
        .ok()
        .and_then(|bytes| String::from_utf8(bytes).ok());
    let (member, atp) = pair
        .as_deref()
        .and_then(|pair| pair.split_once(':'))
        .ok_or_else(|| {
            let message = "Basic credentials must be MEMBER:ATP, in UTF-8 and Base64";
            Refusal::new(ResultCode::AUTHENTICATION_ERROR, message)
        })?;
    Ok(Some((member.into(), atp.into())))
}

/// A proxy's certificate says nothing of its clients, and a browser shows one for any page that
/// makes it post.
pub(super) fn certificate<'a>(headers: &HeaderMap, context: &'a Context) -> Option<&'a str> {
    let is_borrowed =
        context.limits.proxies.contains(&context.peer) || headers.contains_key(ORIGIN);
    context.certificate.as_deref().filter(|_| !is_borrowed)
}

pub(super) fn charset(headers: &HeaderMap) -> Option<&str> {
    let parameters = headers.get(CONTENT_TYPE)?.to_str().ok()?.split(';');
    let mut pairs = parameters.filter_map(|parameter| parameter.split_once('='));
    let (_, label) = pairs.find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))?;
    Some(label.trim().trim_matches('"'))
}

pub(super) fn declares_json(headers: &HeaderMap) -> bool {
    let value = headers
        .get(CONTENT_TYPE)
        .and_then(|value| value.to_str().ok());
    let media_type = value.and_then(|value| value.split(';').next());
    media_type.is_some_and(|name| name.trim().eq_ignore_ascii_case(super::json::CONTENT_TYPE))
}

/// Returns true if the client asks not to wait for the response (RFC 7240 section 4.1).
pub(super) fn prefers_async(headers: &HeaderMap) -> bool {
    let values = headers
        .get_all("prefer")
        .into_iter()
        .filter_map(|value| value.to_str().ok());
    values
        .flat_map(|value| value.split([',', ';']))
        .any(|preference| preference.trim().eq_ignore_ascii_case("respond-async"))
}
