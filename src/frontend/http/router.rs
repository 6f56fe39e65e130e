//! Which path does what.

use hyper::body::Incoming;
use hyper::header::{ALLOW, CONTENT_TYPE, HeaderValue};
use hyper::{HeaderMap, Method, Request, StatusCode};

use super::body::{Response, plain};
use super::{coregw, form, origin, payload};
use crate::frontend::listener::Context;
use crate::metrics;
use crate::transfers::forms;

pub(super) async fn route(request: Request<Incoming>, context: &Context) -> Response {
    match (request.uri().path(), request.method()) {
        ("/payload", &Method::POST) => payload::post(request, context).await,
        ("/coregw/request", &Method::POST) => coregw::post(request, context).await,
        ("/payload" | "/coregw/request", _) => wrong_method("POST"),
        ("/healthz", &Method::GET | &Method::HEAD) => health(context).await,
        ("/metrics", &Method::GET | &Method::HEAD) => metrics(request.headers(), context).await,
        ("/healthz" | "/metrics", _) => wrong_method("GET, HEAD"),
        (path, &Method::GET | &Method::HEAD | &Method::POST) if path.starts_with(forms::PATH) => {
            form::serve(request, context).await
        }
        _ => plain(StatusCode::NOT_FOUND, "no such path: POST payloads to /payload\n"),
    }
}

async fn health(context: &Context) -> Response {
    let sql = "SELECT 1 FROM migrations LIMIT 1";
    match context.gateway.store().read(move |transaction| transaction.exists(sql, &[])).await {
        Ok(_) => plain(StatusCode::OK, "ok\n"),
        Err(error) => {
            tracing::error!(%error, "the health check failed");
            plain(StatusCode::SERVICE_UNAVAILABLE, "the store cannot be read\n")
        }
    }
}

async fn metrics(headers: &HeaderMap, context: &Context) -> Response {
    if !origin::is_local(headers, context.peer, &context.limits.proxies) {
        return plain(
            StatusCode::FORBIDDEN,
            "metrics are served to loopback only, and through no proxy\n",
        );
    }
    let Ok(report) = metrics::report(context.gateway.store()).await else {
        return plain(StatusCode::SERVICE_UNAVAILABLE, "the store cannot be read\n");
    };
    let mut response = plain(StatusCode::OK, report);
    response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(metrics::CONTENT_TYPE));
    response
}

fn wrong_method(allowed: &'static str) -> Response {
    let mut response = plain(StatusCode::METHOD_NOT_ALLOWED, format!("use {allowed} here\n"));
    response.headers_mut().insert(ALLOW, HeaderValue::from_static(allowed));
    response
}
