//! `POST /coregw/request`: the form that clients of CORE's gateway send.

use eppgate_payload_spec::{Credentials, Refusal, ResultCode, decode};
use hyper::body::Incoming;
use hyper::header::CONNECTION;
use hyper::{HeaderMap, Request, StatusCode};
use percent_encoding::percent_decode;

use super::body::{Response, plain};
use super::{headers, origin, payload};
use crate::frontend::listener::Context;
use crate::frontend::refusal_text;
use crate::queue::Submission;

/// Any byte of the payload may come as `%XX`.
const BYTES_PER_ENCODED_BYTE: usize = 3;
const OTHER_FIELDS_BYTES: usize = 4096;

pub(super) async fn post(request: Request<Incoming>, context: &Context) -> Response {
    let (head, body) = request.into_parts();
    match payload::read(body, form_bytes(context), context).await {
        Ok(bytes) => {
            let answer = submit(&head.headers, &bytes, context).await;
            plain(StatusCode::OK, answer.unwrap_or_else(|refusal| refusal_text(&refusal)))
        }
        Err((_, refusal)) => {
            payload::with(plain(StatusCode::OK, refusal_text(&refusal)), CONNECTION, "close")
        }
    }
}

/// How large a form with a payload in it can be.
pub(super) fn form_bytes(context: &Context) -> usize {
    let payload_bytes = context.gateway.payload_limits().payload_bytes;
    payload_bytes.saturating_mul(BYTES_PER_ENCODED_BYTE).saturating_add(OTHER_FIELDS_BYTES)
}

async fn submit(head: &HeaderMap, form: &[u8], context: &Context) -> Result<String, Refusal> {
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
    let carried =
        Credentials { member: text_of("id")?, atp: text_of("atp")?, otp: text_of("otp")? };
    let submission = Submission {
        text: &text,
        peer: Some(origin::client(head, context.peer, &context.limits.proxies)?),
        basic: headers::basic(head)?,
        certificate: headers::certificate(head, context),
        stream: None,
        sender_waits: true,
    };
    Ok(match context.gateway.submit_with(submission, carried).await {
        Ok(accepted) => accepted.response.await.unwrap_or(accepted.acknowledge),
        Err(refused) => refused.response,
    })
}

/// Form libraries assume UTF-8, and would damage text in any other charset.
fn field(form: &[u8], name: &str, charset: Option<&str>) -> Result<Option<String>, Refusal> {
    let mut values = form
        .split(|byte| *byte == b'&')
        .filter_map(|pair| pair.strip_prefix(name.as_bytes())?.strip_prefix(b"="))
        .filter(|value| !value.is_empty());
    let Some(value) = values.next() else { return Ok(None) };
    if values.any(|other| other != value) {
        let advice = "the form has this field twice with different values: keep one";
        return Err(Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice).key(name));
    }
    let spaced: Vec<_> = value.iter().map(|&byte| if byte == b'+' { b' ' } else { byte }).collect();
    let bytes: Vec<_> = percent_decode(&spaced).collect();
    decode(&bytes, charset).map(Some).map_err(|refusal| refusal.key(name))
}
