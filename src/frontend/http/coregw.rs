//! `POST /coregw/request`: the form that clients of CORE's gateway send.

use eppgate_payload_spec::{Credentials, Refusal, ResultCode, decode};
use hyper::body::Incoming;
use hyper::header::CONNECTION;
use hyper::{HeaderMap, Request, StatusCode};
use percent_encoding::percent_decode;

use super::body::{Response, plain, with};
use super::{headers, payload, upload};
use crate::net::listener::Context;
use crate::net::refusals::refusal_text;

pub(super) async fn post(request: Request<Incoming>, context: &Context) -> Response {
    let (head, body) = request.into_parts();
    match upload::read_form(body, context).await {
        Ok(bytes) => {
            let answer = submit(head.headers, bytes, context).await;
            plain(
                StatusCode::OK,
                answer.unwrap_or_else(|refusal| refusal_text(&refusal)),
            )
        }
        Err((_, refusal)) => with(
            plain(StatusCode::OK, refusal_text(&refusal)),
            CONNECTION,
            "close",
        ),
    }
}

async fn submit(head: HeaderMap, form: Vec<u8>, context: &Context) -> Result<String, Refusal> {
    let (text, carried) = read(&head, &form)?;
    let submission = payload::submission(&text, &head, true, context)?;
    let accepted = match context.gateway.submit_with(submission, carried).await {
        Ok(accepted) => accepted,
        Err(refused) => return Ok(refused.response),
    };
    drop((head, form, text));
    let accepted = payload::while_connected(accepted, context);
    Ok(accepted.response.await.unwrap_or(accepted.acknowledge))
}

/// Returns the payload, and the credentials beside it.
fn read(head: &HeaderMap, form: &[u8]) -> Result<(String, Credentials), Refusal> {
    let declared = field(form, "_charset_", None)?;
    let charset = declared.as_deref().or_else(|| headers::charset(head));
    let text_of = |name| field(form, name, charset);
    let text = text_of("request")?.ok_or_else(|| {
        let advice = "send an application/x-www-form-urlencoded form with the payload in request";
        Refusal::new(ResultCode::REQUIRED_PARAMETER_MISSING, advice).key("request")
    })?;
    if !text_of("action")?.is_some_and(|action| action.eq_ignore_ascii_case("execute")) {
        let advice = "the form needs action=execute";
        return Err(Refusal::new(ResultCode::UNKNOWN_COMMAND, advice).key("action"));
    }
    let carried = Credentials {
        member: text_of("id")?,
        atp: text_of("atp")?,
        otp: text_of("otp")?,
    };
    Ok((text, carried))
}

/// Form libraries assume UTF-8, and would damage text in any other charset.
fn field(form: &[u8], name: &str, charset: Option<&str>) -> Result<Option<String>, Refusal> {
    let mut values = form
        .split(|byte| *byte == b'&')
        .filter_map(|pair| pair.strip_prefix(name.as_bytes())?.strip_prefix(b"="))
        .filter(|value| !value.is_empty());
    let Some(value) = values.next() else {
        return Ok(None);
    };
    if values.any(|other| other != value) {
        let advice = "the form has this field twice with different values: keep one";
        return Err(Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice).key(name));
    }
    let spaced: Vec<_> = value
        .iter()
        .map(|&byte| if byte == b'+' { b' ' } else { byte })
        .collect();
    let bytes: Vec<_> = percent_decode(&spaced).collect();
    decode(&bytes, charset)
        .map(Some)
        .map_err(|refusal| refusal.key(name))
}
