//! `POST /payload`.

use eppgate_payload_spec::{Refusal, ResultCode, decode};
use futures_util::FutureExt;
use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{CONNECTION, HeaderName, HeaderValue, RETRY_AFTER, WWW_AUTHENTICATE};
use hyper::{HeaderMap, Request, StatusCode};

use super::body::{Response, in_two_parts, plain};
use super::{headers, origin};
use crate::frontend::listener::Context;
use crate::frontend::{refusal_text, too_large, too_slow};
use crate::queue::{Accepted, Submission};

pub(super) async fn post(request: Request<Incoming>, context: &Context) -> Response {
    let (head, body) = request.into_parts();
    match read(body, context.gateway.payload_limits().payload_bytes, context).await {
        Ok(bytes) => submit(&head.headers, &bytes, context)
            .await
            .unwrap_or_else(|refusal| refuse(refusal.code, refusal_text(&refusal))),
        // The rest of the body is in the way of any further request.
        Err((status, refusal)) => with(plain(status, refusal_text(&refusal)), CONNECTION, "close"),
    }
}

pub(super) async fn read(
    body: Incoming,
    limit_bytes: usize,
    context: &Context,
) -> Result<Bytes, (StatusCode, Refusal)> {
    let oversize = || (StatusCode::PAYLOAD_TOO_LARGE, too_large("payload", limit_bytes));
    if body.size_hint().lower() > limit_bytes as u64 {
        return Err(oversize());
    }
    let patience = context.limits.payload_timeout;
    match tokio::time::timeout(patience, Limited::new(body, limit_bytes).collect()).await {
        Ok(Ok(collected)) => Ok(collected.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(oversize()),
        Ok(Err(_)) => {
            let message = "the request's body is cut short or wrongly chunked: send it again";
            Err((StatusCode::BAD_REQUEST, Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message)))
        }
        Err(_) => Err((StatusCode::BAD_REQUEST, too_slow("payload", patience))),
    }
}

async fn submit(head: &HeaderMap, bytes: &[u8], context: &Context) -> Result<Response, Refusal> {
    let text = decode(bytes, headers::charset(head))?;
    check_line_breaks(&text)?;
    let sender_waits = !headers::prefers_async(head);
    let submission = Submission {
        text: &text,
        peer: Some(origin::client(head, context.peer, &context.limits.proxies)?),
        basic: headers::basic(head)?,
        certificate: headers::certificate(head, context),
        stream: None,
        sender_waits,
    };
    Ok(match context.gateway.submit(submission).await {
        Ok(accepted) if sender_waits => answer(accepted),
        Ok(accepted) => {
            let applied = HeaderName::from_static("preference-applied");
            with(plain(StatusCode::ACCEPTED, accepted.acknowledge), applied, "respond-async")
        }
        Err(refused) => refuse(refused.code, refused.response),
    })
}

/// `curl -d @FILE` joins a file's lines, and the missing fields would be a riddle.
fn check_line_breaks(text: &str) -> Result<(), Refusal> {
    if text.contains(['\n', '\r']) || text.matches(':').count() < 2 {
        return Ok(());
    }
    let message = "the payload has no line breaks: write one field a line, and with curl use \
                   --data-binary instead of -d";
    Err(Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message))
}

fn answer(Accepted { mut acknowledge, mut response }: Accepted) -> Response {
    match response.as_mut().now_or_never() {
        Some(Some(text)) => {
            acknowledge.extend(["\n", &text]);
            plain(StatusCode::OK, acknowledge)
        }
        Some(None) => plain(StatusCode::ACCEPTED, acknowledge),
        None => in_two_parts(acknowledge, response),
    }
}

fn refuse(code: ResultCode, text: String) -> Response {
    match code {
        ResultCode::AUTHENTICATION_ERROR => {
            let challenge = r#"Basic realm="eppgate", charset="UTF-8""#;
            with(plain(StatusCode::UNAUTHORIZED, text), WWW_AUTHENTICATE, challenge)
        }
        ResultCode::AUTHORIZATION_ERROR => plain(StatusCode::FORBIDDEN, text),
        ResultCode::SESSION_LIMIT_EXCEEDED => {
            with(plain(StatusCode::TOO_MANY_REQUESTS, text), RETRY_AFTER, "1")
        }
        ResultCode::COMMAND_FAILED | ResultCode::SERVER_SHUTTING_DOWN => {
            plain(StatusCode::SERVICE_UNAVAILABLE, text)
        }
        _ => plain(StatusCode::BAD_REQUEST, text),
    }
}

pub(super) fn with(mut response: Response, name: HeaderName, value: &'static str) -> Response {
    response.headers_mut().insert(name, HeaderValue::from_static(value));
    response
}
