//! Carries the console's calls and replies over HTTP.

use std::pin::pin;
use std::time::Duration;

use common::mail::public_url;
use hyper::body::Incoming;
use hyper::header::{
    CONNECTION, CONTENT_DISPOSITION, CONTENT_TYPE, COOKIE, HeaderName, HeaderValue, LOCATION,
    SET_COOKIE,
};
use hyper::{HeaderMap, Method, Request, StatusCode};

use super::body::{Response, plain, streamed, with};
use super::{origin, upload};
use crate::console;
use crate::console::{Call, Content, Problem, ROOT, Reply};
use crate::net::listener::Context;

const COOKIE_NAME: &str = "eppgate_session";
/// A page that takes longer is waiting for a registry.
const WORKING_TIME: Duration = Duration::from_secs(1);
/// A waiting page holds its form as it came, as fields, and as a payload.
const FORM_COPIES: usize = 3;
const SAFEGUARDS: [(&str, &str); 4] = [
    (
        "content-security-policy",
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; \
         base-uri 'none'; frame-ancestors 'none'",
    ),
    // An invitation's address is a secret.
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
    ("x-content-type-options", "nosniff"),
];

pub(super) async fn serve(request: Request<Incoming>, context: &Context) -> Response {
    let (reply, is_unread) = match call(request, context).await {
        Ok(call) => (answer(call, context).await, false),
        Err(problem) => (problem.into(), true),
    };
    let Reply { content, secret } = reply;
    let mut response = respond(content);
    if let Some(secret) = secret {
        let secure = if is_secure(context).await {
            "; Secure"
        } else {
            ""
        };
        let cookie = format!("{COOKIE_NAME}={secret}; Path={ROOT}; HttpOnly; SameSite=Lax{secure}");
        response = with_text(response, SET_COOKIE, cookie);
    }
    for (name, value) in SAFEGUARDS {
        response = with(response, HeaderName::from_static(name), value);
    }
    if is_unread {
        with(response, CONNECTION, "close")
    } else {
        response
    }
}

/// A slow registry must not hold up the memory for parsing, which all senders share.
async fn answer(call: Call, context: &Context) -> Reply {
    let form_bytes = call.form.as_ref().map_or(0, Vec::len);
    let mut answering = pin!(console::answer(call));
    if let Ok(reply) = tokio::time::timeout(WORKING_TIME, &mut answering).await {
        return reply;
    }
    let _awaited = context.slot.awaiting_while_open();
    let _held = context.slot.sending(FORM_COPIES * form_bytes);
    context.slot.end_request();
    answering.await
}

async fn call(request: Request<Incoming>, context: &Context) -> Result<Call, Problem> {
    let (head, body) = request.into_parts();
    let peer = origin::client(&head.headers, context.peer, &context.limits.proxies)
        .map_err(|refusal| Problem::new(StatusCode::BAD_REQUEST, refusal))?;
    let form = upload::read_form(body, context).await;
    let form = form.map_err(|(status, refusal)| Problem::new(status, refusal))?;
    Ok(Call {
        gateway: context.gateway.clone(),
        page: head
            .uri
            .path()
            .strip_prefix(ROOT)
            .unwrap_or_default()
            .trim_matches('/')
            .to_owned(),
        query: head.uri.query().unwrap_or_default().to_owned(),
        form: (head.method == Method::POST).then_some(form),
        secret: secret(&head.headers),
        peer,
    })
}

fn secret(headers: &HeaderMap) -> Option<String> {
    let lines = headers
        .get_all(COOKIE)
        .into_iter()
        .filter_map(|line| line.to_str().ok());
    let mut cookies = lines
        .flat_map(|line| line.split(';'))
        .filter_map(|cookie| cookie.trim().split_once('='));
    cookies
        .find(|(name, _)| *name == COOKIE_NAME)
        .map(|(_, value)| value.to_owned())
}

/// Behind a proxy, the public URL tells whether the browser speaks TLS.
async fn is_secure(context: &Context) -> bool {
    let public = context.gateway.store().read(public_url::read).await;
    context.tls.is_some()
        || public
            .ok()
            .flatten()
            .is_some_and(|url| url.starts_with("https:"))
}

fn respond(content: Content) -> Response {
    match content {
        Content::Page(status, html) => with(
            plain(status, html.into_string()),
            CONTENT_TYPE,
            "text/html; charset=utf-8",
        ),
        Content::Asset(media_type, text) => {
            with(plain(StatusCode::OK, text), CONTENT_TYPE, media_type)
        }
        Content::Redirect(address) => {
            with_text(plain(StatusCode::SEE_OTHER, ""), LOCATION, address)
        }
        Content::Csv(name, rows) => {
            let file = with(
                streamed(String::new(), rows),
                CONTENT_TYPE,
                "text/csv; charset=utf-8",
            );
            with_text(
                file,
                CONTENT_DISPOSITION,
                format!("attachment; filename=\"{name}\""),
            )
        }
    }
}

fn with_text(mut response: Response, name: HeaderName, value: String) -> Response {
    if let Ok(value) = HeaderValue::try_from(value) {
        response.headers_mut().extend([(name, value)]);
    }
    response
}
