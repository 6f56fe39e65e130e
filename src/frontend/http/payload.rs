//! `POST /payload`.

use eppgate_payload_spec::{Refusal, ResultCode, decode};
use futures_util::FutureExt;
use gateway::counters::{OTHER, count_refusal};
use gateway::queue::{Accepted, Refused, Submission};
use hyper::body::Incoming;
use hyper::header::{CONNECTION, HeaderName};
use hyper::{HeaderMap, Request, StatusCode};

use super::body::{Response, in_two_parts, plain, with};
use super::notation::Notation;
use super::{anonymous, headers, json, origin, upload};
use crate::net::listener::Context;
use crate::net::refusals::refusal_text;

pub(super) async fn post(request: Request<Incoming>, context: &Context) -> Response {
    let (head, body) = request.into_parts();
    let mut bytes = Vec::new();
    let limit_bytes = context.gateway.payload_limits().payload_bytes;
    // What may be JSON is begun even if it is too large, to learn the notation for the refusal.
    let outcome = if headers::declares_json(&head.headers) {
        upload::read_into(&mut bytes, body, limit_bytes, context).await
    } else {
        upload::read(body, limit_bytes, context)
            .await
            .map(|whole| bytes = whole)
    };
    let notation = Notation::of(&bytes);
    if let Err((status, refusal)) = outcome {
        count_refusal(OTHER, refusal.code);
        // The rest of the body is in the way of any further request.
        return with(
            notation.respond(status, refusal_text(&refusal)),
            CONNECTION,
            "close",
        );
    }
    let sender_waits = !headers::prefers_async(&head.headers);
    let accepted = match submit(&head.headers, &bytes, notation, sender_waits, context).await {
        Ok(accepted) => accepted,
        Err(refused) => return notation.refuse(refused),
    };
    drop((head, bytes));
    if !sender_waits {
        let response = notation.respond(StatusCode::ACCEPTED, accepted.acknowledge);
        return with(
            response,
            HeaderName::from_static("preference-applied"),
            "respond-async",
        );
    }
    if notation == Notation::Text {
        return answer(accepted, context);
    }
    let Accepted {
        acknowledge,
        response,
    } = while_connected(accepted, context);
    match response.await {
        Some(response) => notation.respond(StatusCode::OK, response),
        None => notation.respond(StatusCode::ACCEPTED, acknowledge),
    }
}

async fn submit(
    head: &HeaderMap,
    bytes: &[u8],
    notation: Notation,
    sender_waits: bool,
    context: &Context,
) -> Result<Accepted, Refused> {
    let count = |refusal: &Refusal| count_refusal(OTHER, refusal.code);
    let text = text_of(head, bytes, notation).inspect_err(count)?;
    let submission = submission(&text, head, sender_waits, context).inspect_err(count)?;
    let is_bare = submission.basic.is_none() && submission.certificate.is_none();
    let outcome = context.gateway.submit(submission).await;
    outcome.map_err(|refused| {
        if is_bare {
            anonymous::challenge(refused, &text)
        } else {
            refused
        }
    })
}

fn text_of(head: &HeaderMap, bytes: &[u8], notation: Notation) -> Result<String, Refusal> {
    let text = decode(bytes, headers::charset(head))?;
    let text = if notation == Notation::Json {
        json::to_text(&text)?
    } else {
        text
    };
    check_line_breaks(&text)?;
    Ok(text)
}

/// Gives the request's memory back for the wait, which ends early if the client hangs up or its
/// connection is needed. The command goes on.
pub(super) fn while_connected(accepted: Accepted, context: &Context) -> Accepted {
    let slot = context.slot.clone();
    let awaited = slot.awaiting_while_open();
    slot.end_request();
    let response = async move {
        let _awaited = awaited;
        slot.unless_dismissed(accepted.response).await.flatten()
    };
    Accepted {
        acknowledge: accepted.acknowledge,
        response: Box::pin(response),
    }
}

/// Joins `text` with all that the request's head says of its sender.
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

fn answer(mut accepted: Accepted, context: &Context) -> Response {
    match accepted.response.as_mut().now_or_never() {
        Some(Some(text)) => plain(
            StatusCode::OK,
            [&accepted.acknowledge, "\n", &text].concat(),
        ),
        Some(None) => plain(StatusCode::ACCEPTED, accepted.acknowledge),
        None => {
            let Accepted {
                acknowledge,
                response,
            } = while_connected(accepted, context);
            in_two_parts(acknowledge, response)
        }
    }
}
