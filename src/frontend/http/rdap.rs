//! RDAP's use of HTTP (RFC 7480).

use common::mail::public_url;
use hyper::body::Incoming;
use hyper::header::{ACCESS_CONTROL_ALLOW_ORIGIN, CONTENT_TYPE, RETRY_AFTER};
use hyper::{Request, StatusCode};

use super::body::{Response, plain, with};
use super::origin;
use crate::net::listener::Context;
use crate::rdds::rdap;
use crate::rdds::rdap::Answer;

pub(super) async fn get(request: Request<Incoming>, context: &Context) -> Response {
    if !context.directory.offers_rdap() {
        return respond(Answer::error(
            501,
            "Not offered",
            "The operator has turned RDAP off.",
        ));
    }
    let Ok(client) = origin::client(request.headers(), context.peer, &context.limits.proxies)
    else {
        let advice = "Forwarded and X-Forwarded-For must name one client: send neither yourself.";
        return respond(Answer::error(400, "Unknown client address", advice));
    };
    if let Err(seconds) = context.directory.admit(client) {
        let advice = format!("Try again in {seconds} s.");
        let mut response = respond(Answer::error(429, "Query rate limit exceeded", &advice));
        response.headers_mut().insert(RETRY_AFTER, seconds.into());
        return response;
    }
    let path = request
        .uri()
        .path()
        .strip_prefix("/rdap/")
        .unwrap_or_default();
    respond(look_up(context, path).await.unwrap_or_else(|error| {
        tracing::error!(%error, "an RDAP query failed");
        Answer::error(503, "The registry cannot be read", "Try again later.")
    }))
}

async fn look_up(context: &Context, path: &str) -> anyhow::Result<Answer> {
    let base = context
        .gateway
        .store()
        .read(public_url::read)
        .await?
        .unwrap_or_default();
    rdap::answer(&context.directory, &base, path).await
}

fn respond(Answer(status, document): Answer) -> Response {
    let status = StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    let response = with(
        plain(status, format!("{document}\n")),
        CONTENT_TYPE,
        rdap::CONTENT_TYPE,
    );
    with(response, ACCESS_CONTROL_ALLOW_ORIGIN, "*")
}
