//! `POST /payload`.

use eppgate_payload_spec::{Refusal, ResultCode, decode};
use futures_util::FutureExt;
use hyper::body::Incoming;
use hyper::header::{CONNECTION, HeaderName};
use hyper::{HeaderMap, Request, StatusCode};

use super::body::{Response, in_two_parts, plain, with};
use super::notation::Notation;
use super::{headers, json, origin, upload};
use crate::frontend::listener::Context;
use crate::frontend::refusal_text;
use crate::metrics::commands::{OTHER, count_refusal};
use crate::queue::{Accepted, Submission};

pub(super) async fn post(request: Request<Incoming>, context: &Context) -> Response {
    let (head, body) = request.into_parts();
    let (mut bytes, limit_bytes) = (Vec::new(), context.gateway.payload_limits().payload_bytes);
    // What may be JSON is begun even if it is too large, to learn the notation for the refusal.
    let outcome = match headers::declares_json(&head.headers) {
        true => upload::read_into(&mut bytes, body, limit_bytes, context).await,
        false => upload::read(body, limit_bytes, context).await.map(|whole| bytes = whole),
    };
    let notation = Notation::of(&bytes);
    if let Err((status, refusal)) = outcome {
        count_refusal(OTHER, refusal.code);
        // The rest of the body is in the way of any further request.
        return with(notation.respond(status, refusal_text(&refusal)), CONNECTION, "close");
    }
    submit(&head.headers, &bytes, notation, context).await.unwrap_or_else(|refusal| {
        count_refusal(OTHER, refusal.code);
        notation.refuse(refusal.into())
    })
}

async fn submit(
    head: &HeaderMap,
    bytes: &[u8],
    notation: Notation,
    context: &Context,
) -> Result<Response, Refusal> {
    let text = decode(bytes, headers::charset(head))?;
    let text = if notation == Notation::Json { json::to_text(&text)? } else { text };
    check_line_breaks(&text)?;
    let sender_waits = !headers::prefers_async(head);
    let submission = submission(&text, head, sender_waits, context)?;
    Ok(match context.gateway.submit(submission).await {
        Ok(accepted) if !sender_waits => {
            let response = notation.respond(StatusCode::ACCEPTED, accepted.acknowledge);
            with(response, HeaderName::from_static("preference-applied"), "respond-async")
        }
        Ok(accepted) if notation == Notation::Text => answer(accepted),
        Ok(accepted) => match accepted.response.await {
            Some(response) => notation.respond(StatusCode::OK, response),
            None => notation.respond(StatusCode::ACCEPTED, accepted.acknowledge),
        },
        Err(refused) => notation.refuse(refused),
    })
}

/// `text`, with all that the request's head says of its sender.
pub(super) fn submission<'a>(
    text: &'a str,
    head: &'a HeaderMap,
    sender_waits: bool,
    context: &'a Context,
) -> Result<Submission<'a>, Refusal> {
    Ok(Submission {
        text,
        peer: Some(origin::client(head, context.peer, &context.limits.proxies)?),
        basic: headers::basic(head)?,
        certificate: headers::certificate(head, context),
        stream: None,
        sender_waits,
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
