//! The page behind the link in a form of authorisation. Only a POST decides anything.

use http_body_util::{BodyExt, Limited};
use hyper::body::Incoming;
use hyper::header::HeaderValue;
use hyper::{Method, Request, StatusCode};
use quick_xml::escape::escape;
use registrar::transfers::forms::{PATH, Visit};
use registrar::transfers::wording::{ENGLISH, Wording};
use registrar::transfers::{Decision, forms, wording};

use super::body::{Response, plain};
use crate::net::listener::Context;

const BODY_BYTES: usize = 1024;
const HEADERS: [(&str, &str); 5] = [
    ("content-type", "text/html; charset=utf-8"),
    (
        "content-security-policy",
        "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
    ),
    // The address is the secret.
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
    ("x-robots-tag", "noindex"),
];

pub(super) async fn serve(request: Request<Incoming>, context: &Context) -> Response {
    let secret = request
        .uri()
        .path()
        .strip_prefix(PATH)
        .unwrap_or_default()
        .to_owned();
    let store = context.gateway.store();
    let mut visit = {
        let secret = secret.clone();
        store.read(move |tx| forms::visit(tx, &secret)).await
    };
    if request.method() == Method::POST && matches!(visit, Ok(Some(_))) {
        let Some(decision) = decision(request, context).await else {
            return notice(
                StatusCode::BAD_REQUEST,
                "Please use one of the form's two buttons.",
            );
        };
        visit = store
            .write(move |tx| forms::answer(tx, &secret, decision))
            .await;
    }
    match visit {
        Ok(Some(visit)) => show(&visit),
        Ok(None) => notice(
            StatusCode::NOT_FOUND,
            "There is no such form. Is the link complete?",
        ),
        Err(error) => {
            tracing::error!(%error, "a form cannot be served");
            notice(
                StatusCode::SERVICE_UNAVAILABLE,
                "Nothing was recorded. Please try again later.",
            )
        }
    }
}

pub(super) async fn decision(request: Request<Incoming>, context: &Context) -> Option<Decision> {
    let reading = Limited::new(request.into_body(), BODY_BYTES).collect();
    let body = tokio::time::timeout(context.limits.payload_timeout, reading)
        .await
        .ok()?
        .ok()?;
    let body = body.to_bytes();
    context.slot.begin_work(body.len()).await;
    match body.trim_ascii() {
        b"decision=approve" => Some(Decision::Approve),
        b"decision=reject" => Some(Decision::Reject),
        _ => None,
    }
}

fn show(visit: &Visit) -> Response {
    let languages = wording::languages(&visit.transfer);
    let first = languages.first().copied().unwrap_or(&ENGLISH);
    let is_open = visit.form.decision == Decision::Undecided && !visit.is_closed;
    let mut content = format!("<h1>{}</h1>\n", escape(&visit.transfer.name));
    content.extend(languages.iter().map(|wording| section(visit, wording)));
    if is_open {
        let label = |word: fn(&Wording) -> &'static str| {
            languages
                .iter()
                .map(|wording| word(wording))
                .collect::<Vec<_>>()
                .join(" / ")
        };
        content += &buttons(
            &label(|wording| wording.approve),
            &label(|wording| wording.reject),
        );
    }
    let is_missed = visit.is_closed && visit.form.decision == Decision::Undecided;
    page(
        if is_missed {
            StatusCode::GONE
        } else {
            StatusCode::OK
        },
        first,
        &content,
    )
}

pub(super) fn buttons(approve: &str, reject: &str) -> String {
    format!(
        "<form method=\"post\">\n\
         <button name=\"decision\" value=\"approve\">{approve}</button>\n\
         <button name=\"decision\" value=\"reject\">{reject}</button>\n</form>"
    )
}

fn section(visit: &Visit, wording: &Wording) -> String {
    let text = match visit.form.decision {
        Decision::Approve => wording.approved.into(),
        Decision::Reject => wording.rejected.into(),
        Decision::Undecided if visit.is_closed => wording.closed.into(),
        Decision::Undecided => wording.question(&visit.transfer).join(" "),
    };
    format!("<p lang=\"{}\">{}</p>\n", wording.tag, escape(&text))
}

pub(super) fn notice(status: StatusCode, text: &str) -> Response {
    page(status, &ENGLISH, &format!("<p>{text}</p>"))
}

pub(super) fn page(status: StatusCode, wording: &Wording, content: &str) -> Response {
    let frame = include_str!("form.html").replace("{language}", wording.tag);
    let html = frame
        .replace("{title}", wording.title)
        .replace("{content}", content);
    let mut response = plain(status, html);
    for (name, value) in HEADERS {
        response
            .headers_mut()
            .insert(name, HeaderValue::from_static(value));
    }
    response
}
