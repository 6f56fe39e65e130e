//! The page on which an administrative contact approves or rejects a request at an embedded
//! registry.

use eppgate_epp_client::TransferStatus;
use hyper::body::Incoming;
use hyper::{Method, Request, StatusCode};
use quick_xml::escape::escape;
use registrar::transfers::Decision;
use registrar::transfers::wording::ENGLISH;
use registry::{APPROVAL_PATH, Question};

use super::body::Response;
use super::form::{buttons, decision, notice, page};
use crate::embedded::MaybeEmbedded;
use crate::net::listener::Context;

pub(super) async fn serve(request: Request<Incoming>, context: &Context) -> Response {
    let unknown = || {
        notice(
            StatusCode::NOT_FOUND,
            "This request has been carried out, or the link is incomplete.",
        )
    };
    let link = request
        .uri()
        .path()
        .strip_prefix(APPROVAL_PATH)
        .unwrap_or_default()
        .to_owned();
    let (name, secret) = link.split_once('/').unwrap_or_default();
    let backend = context.gateway.registries().serving(name);
    let Some(registry) = backend.and_then(|backend| backend.core()) else {
        return unknown();
    };
    let mut approval = None;
    if request.method() == Method::POST {
        let Some(decision) = decision(request, context).await else {
            return notice(
                StatusCode::BAD_REQUEST,
                "Please use one of the form's two buttons.",
            );
        };
        approval = Some(decision == Decision::Approve);
    }
    match registry.visit_link(name.to_owned(), secret, approval).await {
        Ok(Some(question)) => show(name, &question),
        Ok(None) => unknown(),
        Err(error) => {
            tracing::error!(%error, "an approval cannot be served");
            notice(
                StatusCode::SERVICE_UNAVAILABLE,
                "Nothing was recorded. Please try again later.",
            )
        }
    }
}

fn show(name: &str, question: &Question) -> Response {
    let (status, rest) = match question.status {
        TransferStatus::Pending => (StatusCode::OK, buttons(ENGLISH.approve, ENGLISH.reject)),
        TransferStatus::ClientApproved => (StatusCode::OK, "<p>This is approved.</p>".into()),
        TransferStatus::ClientRejected => (StatusCode::OK, "<p>This is rejected.</p>".into()),
        _ => (StatusCode::GONE, "<p>This request is closed.</p>".into()),
    };
    let content = format!(
        "<h1>{}</h1>\n<p>{}</p>\n{rest}",
        escape(name),
        escape(&question.text)
    );
    page(status, &ENGLISH, &content)
}
